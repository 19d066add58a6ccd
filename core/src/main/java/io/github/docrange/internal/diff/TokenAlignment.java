package io.github.docrange.internal.diff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.text.diff.CommandVisitor;
import org.apache.commons.text.diff.StringsComparator;

/**
 * Pairs the equal tokens of two texts. Myers' algorithm is quadratic at worst, so it is given only a window of limited
 * size at a time. Longer texts are first divided at the tokens that occur exactly once in each of them.
 */
final class TokenAlignment {
    static final int WINDOW = 512;

    private final DiffItems old;
    private final DiffItems now;
    private final List<Difference> differences = new ArrayList<>();
    private int oldDone;
    private int newDone;

    private TokenAlignment(DiffItems old, DiffItems now) {
        this.old = old;
        this.now = now;
    }

    static List<Difference> of(DiffItems old, DiffItems now) {
        TokenAlignment alignment = new TokenAlignment(old, now);
        alignment.align(0, old.count(), 0, now.count(), true);
        alignment.pair(old.count(), now.count());
        return alignment.differences;
    }

    private void pair(int i, int j) {
        if (i > oldDone || j > newDone) {
            differences.add(new Difference(old.start(oldDone), old.start(i), now.start(newDone), now.start(j)));
        }
        oldDone = i + 1;
        newDone = j + 1;
    }

    private void align(int oldFrom, int oldTo, int newFrom, int newTo, boolean mayPin) {
        int i = oldFrom;
        int j = newFrom;
        while (i < oldTo && j < newTo && old.same(i, now, j)) {
            pair(i++, j++);
        }
        int tail = 0;
        while (i < oldTo - tail && j < newTo - tail && old.same(oldTo - tail - 1, now, newTo - tail - 1)) {
            tail++;
        }
        if (mayPin && Math.max(oldTo - i, newTo - j) - tail > WINDOW) {
            for (int[] match : uniqueMatches(i, oldTo - tail, j, newTo - tail)) {
                align(i, match[0], j, match[1], false);
                pair(match[0], match[1]);
                i = match[0] + 1;
                j = match[1] + 1;
            }
            align(i, oldTo - tail, j, newTo - tail, false);
        } else if (Math.max(oldTo - i, newTo - j) - tail > 1) {
            compareInWindows(i, oldTo - tail, j, newTo - tail);
        }
        for (; tail > 0; tail--) {
            pair(oldTo - tail, newTo - tail);
        }
    }

    /**
     * Compares window by window. A window's end can cut through a match, so only the first half of each result is kept,
     * except in the last window.
     */
    private void compareInWindows(int oldFrom, int oldTo, int newFrom, int newTo) {
        int[] at = {oldFrom, newFrom};
        while (at[0] < oldTo && at[1] < newTo) {
            boolean last = oldTo - at[0] <= WINDOW && newTo - at[1] <= WINDOW;
            int stop = last ? Integer.MAX_VALUE : at[0] + at[1] + WINDOW;
            Map<Object, Character> codes = new HashMap<>();
            new StringsComparator(encode(old, at[0], oldTo, codes), encode(now, at[1], newTo, codes))
                    .getScript()
                    .visit(new CommandVisitor<>() {
                        @Override
                        public void visitKeepCommand(Character code) {
                            if (at[0] + at[1] < stop) {
                                pair(at[0]++, at[1]++);
                            }
                        }

                        @Override
                        public void visitDeleteCommand(Character code) {
                            at[0] += at[0] + at[1] < stop ? 1 : 0;
                        }

                        @Override
                        public void visitInsertCommand(Character code) {
                            at[1] += at[0] + at[1] < stop ? 1 : 0;
                        }
                    });
        }
    }

    private static String encode(DiffItems tokens, int from, int to, Map<Object, Character> codes) {
        char[] encoded = new char[Math.min(to - from, WINDOW)];
        for (int i = 0; i < encoded.length; i++) {
            char fresh = (char) codes.size();
            encoded[i] = codes.computeIfAbsent(tokens.get(from + i), token -> fresh);
        }
        return new String(encoded);
    }

    /** Gives the longest chain, in order on both sides, of tokens that occur once on each. */
    private Deque<int[]> uniqueMatches(int oldFrom, int oldTo, int newFrom, int newTo) {
        Map<Object, Integer> inOld = uniqueTokens(old, oldFrom, oldTo);
        Map<Object, Integer> inNew = uniqueTokens(now, newFrom, newTo);
        List<int[]> links = new ArrayList<>();
        int[] ends = new int[inOld.size()];
        int[] endLinks = new int[inOld.size()];
        int longest = 0;
        for (Map.Entry<Object, Integer> single : inOld.entrySet()) {
            int j = inNew.getOrDefault(single.getKey(), -1);
            if (j >= 0 && single.getValue() >= 0) {
                int length = -Arrays.binarySearch(ends, 0, longest, j) - 1;
                ends[length] = j;
                endLinks[length] = links.size();
                links.add(new int[] {single.getValue(), j, length == 0 ? -1 : endLinks[length - 1]});
                longest = Math.max(longest, length + 1);
            }
        }
        Deque<int[]> chain = new ArrayDeque<>();
        for (int link = longest == 0 ? -1 : endLinks[longest - 1]; link >= 0; link = links.get(link)[2]) {
            chain.addFirst(links.get(link));
        }
        return chain;
    }

    /** Gives each token's index in order of appearance, or -1 for one that is repeated. */
    private static Map<Object, Integer> uniqueTokens(DiffItems tokens, int from, int to) {
        Map<Object, Integer> indexes = new LinkedHashMap<>();
        for (int i = from; i < to; i++) {
            indexes.merge(tokens.get(i), i, (first, again) -> -1);
        }
        return indexes;
    }
}
