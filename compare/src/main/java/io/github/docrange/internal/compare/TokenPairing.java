package io.github.docrange.internal.compare;

import io.github.docrange.internal.diff.Difference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/** Pairs the tokens that a passage keeps, so that the rest are changes which a person can read. */
final class TokenPairing {
    /** A lone kept word between two changes is a coincidence if both are this many times as long. */
    private static final int DWARFED = 4;

    private final List<Token> old;
    private final List<Token> now;

    private TokenPairing(List<Token> old, List<Token> now) {
        this.old = old;
        this.now = now;
    }

    /** Pairs all but the last marks. Spaces are left out of the diff, which would otherwise keep them in preference to words. */
    static void pair(List<Token> old, List<Token> now) {
        List<Token> before = withoutSpaces(old);
        List<Token> after = withoutSpaces(now);
        BlockAlignment.eachKept(
                keys(before), keys(after), (i, j) -> before.get(i).pairWith(after.get(j)));
        TokenPairing pairing = new TokenPairing(old, now);
        changes(old, now).forEach(pairing::pairEnds);
        pairing.dropCoincidences();
        for (Difference change : changes(old, now)) {
            if (change.oldStart() == change.oldEnd()) {
                slide(now, change.newStart(), change.newEnd(), old, change.oldStart());
            } else if (change.newStart() == change.newEnd()) {
                slide(old, change.oldStart(), change.oldEnd(), now, change.newStart());
            }
        }
    }

    private static List<Token> withoutSpaces(List<Token> tokens) {
        List<Token> rest = new ArrayList<>(tokens.subList(0, tokens.size() - 1));
        rest.removeIf(token -> token.type == Token.Type.SPACE);
        return rest;
    }

    private static int[] keys(List<Token> tokens) {
        int[] keys = new int[tokens.size()];
        Arrays.setAll(keys, i -> tokens.get(i).key);
        return keys;
    }

    private void pairEnds(Difference change) {
        int i = change.oldStart();
        int j = change.newStart();
        while (i < change.oldEnd() && j < change.newEnd() && old.get(i).key == now.get(j).key) {
            old.get(i++).pairWith(now.get(j++));
        }
        for (int k = change.oldEnd() - 1, l = change.newEnd() - 1;
                k >= i && l >= j && old.get(k).key == now.get(l).key;
                k--, l--) {
            old.get(k).pairWith(now.get(l));
        }
    }

    /** Lists the stretches of tokens that have no partners. */
    static List<Difference> changes(List<Token> old, List<Token> now) {
        List<Difference> changes = new ArrayList<>();
        for (int i = 0, j = 0; i < old.size() || j < now.size(); i++, j++) {
            int oldStart = i;
            int newStart = j;
            while (i < old.size() && old.get(i).partner == null) {
                i++;
            }
            while (j < now.size() && now.get(j).partner == null) {
                j++;
            }
            if (i > oldStart || j > newStart) {
                changes.add(new Difference(oldStart, i, newStart, j));
            }
        }
        return changes;
    }

    /** Makes one change of two between which too little is kept to be worth reading. */
    private void dropCoincidences() {
        int[] oldWidths = widths(old);
        int[] newWidths = widths(now);
        Deque<Difference> done = new ArrayDeque<>();
        for (Difference next : changes(old, now)) {
            Difference change = next;
            while (!done.isEmpty() && isCoincidence(done.element(), change, oldWidths, newWidths)) {
                Difference first = done.pop();
                old.subList(first.oldEnd(), change.oldStart()).forEach(Token::unpair);
                change = new Difference(first.oldStart(), change.oldEnd(), first.newStart(), change.newEnd());
            }
            done.push(change);
        }
    }

    private boolean isCoincidence(Difference first, Difference second, int[] oldWidths, int[] newWidths) {
        int words = 0;
        for (Token token : old.subList(first.oldEnd(), second.oldStart())) {
            words += token.type == Token.Type.WORD ? 1 : 0;
            if (!token.isText() || words > 1) {
                return false;
            }
        }
        boolean deletes = first.oldStart() < first.oldEnd() || second.oldStart() < second.oldEnd();
        boolean inserts = first.newStart() < first.newEnd() || second.newStart() < second.newEnd();
        int kept = oldWidths[second.oldStart()] - oldWidths[first.oldEnd()];
        int smaller = Math.min(size(first, oldWidths, newWidths), size(second, oldWidths, newWidths));
        return deletes && inserts && ((words == 0 && kept <= 2) || DWARFED * kept <= smaller);
    }

    private static int size(Difference change, int[] oldWidths, int[] newWidths) {
        return Math.max(
                oldWidths[change.oldEnd()] - oldWidths[change.oldStart()],
                newWidths[change.newEnd()] - newWidths[change.newStart()]);
    }

    /** Gives the width of all that precedes each token. */
    private static int[] widths(List<Token> tokens) {
        int[] sums = new int[tokens.size() + 1];
        for (int i = 0; i < tokens.size(); i++) {
            sums[i + 1] = sums[i] + tokens.get(i).width();
        }
        return sums;
    }

    /**
     * Shifts a mere insertion or deletion over equal tokens to where its edges read best, so that "He waits. " is inserted and
     * not "waits. He ".
     *
     * @param place the index at which the other side lacks these tokens
     */
    private static void slide(List<Token> side, int from, int to, List<Token> other, int place) {
        int best = 0;
        for (int by = -1; maySwap(side, from + by, to + by, other, place + by); by--) {
            best = edges(side, from + by, to + by) > edges(side, from + best, to + best) ? by : best;
        }
        for (int by = 1; maySwap(side, to + by - 1, from + by - 1, other, place + by - 1); by++) {
            best = edges(side, from + by, to + by) > edges(side, from + best, to + best) ? by : best;
        }
        for (int by = -1; by >= best; by--) {
            swap(side.get(from + by), side.get(to + by));
        }
        for (int by = 0; by < best; by++) {
            swap(side.get(to + by), side.get(from + by));
        }
    }

    /** Tells whether a token is text that is kept at an index of the other side, and equals the one that would take its place. */
    private static boolean maySwap(List<Token> side, int kept, int free, List<Token> other, int partner) {
        return Math.min(kept, partner) >= 0
                && kept < side.size()
                && partner < other.size()
                && side.get(kept).isText()
                && side.get(kept).partner == other.get(partner)
                && side.get(kept).key == side.get(free).key;
    }

    private static void swap(Token kept, Token free) {
        Token partner = Objects.requireNonNull(kept.partner);
        kept.unpair();
        free.pairWith(partner);
    }

    private static int edges(List<Token> tokens, int from, int to) {
        return edge(tokens, from) + edge(tokens, to);
    }

    /** Rates the place before a token: the edge of a paragraph is best, then what follows punctuation, then a space. */
    private static int edge(List<Token> tokens, int at) {
        Token.Type before = typeAt(tokens, at - 1);
        Token.Type after = typeAt(tokens, at);
        if (before == Token.Type.MARK || after == Token.Type.MARK) {
            return 3;
        }
        Token.Type last = before == Token.Type.SPACE ? typeAt(tokens, at - 2) : before;
        return (before == Token.Type.SPACE || after == Token.Type.SPACE ? 1 : 0)
                + (last == Token.Type.PUNCTUATION ? 1 : 0);
    }

    private static Token.Type typeAt(List<Token> tokens, int index) {
        return index < 0 || index >= tokens.size() ? Token.Type.MARK : tokens.get(index).type;
    }
}
