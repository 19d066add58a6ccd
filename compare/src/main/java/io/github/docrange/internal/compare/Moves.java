package io.github.docrange.internal.compare;

import io.github.docrange.internal.edit.Redline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Finds the stretches that are deleted in one place of a story and inserted in another. */
final class Moves {
    /** A whole paragraph counts as moved from this many characters on. */
    static final int SHORTEST_PARAGRAPH = 12;

    /** The same for a part of a paragraph, which is more often equal by chance. */
    private static final int SHORTEST_PART = 40;

    /** Stretches are looked up by this many tokens at their start. */
    private static final int WINDOW = 8;

    /** So many places are tried for each stretch, which bounds the work on repetitive text. */
    private static final int TRIES = 4;

    /** The tokens that have no partners. A null parts those that are no neighbours. */
    private final List<@Nullable Token> deleted = new ArrayList<>();

    private final List<@Nullable Token> inserted = new ArrayList<>();
    private final Set<Token> paragraphStarts = new HashSet<>();
    private final Set<Token> paragraphEnds = new HashSet<>();

    private Moves() {}

    static void find(List<Passage> passages, Redline redline) {
        readCandidates(passages);
        Moves moves = new Moves();
        for (Passage passage : passages) {
            moves.gather(passage, passage.old, moves.deleted);
            moves.gather(passage, passage.now, moves.inserted);
        }
        moves.pair(redline);
    }

    /** Cuts into tokens those paragraphs of one version alone that share a phrase, or all their text, with a changed one. */
    private static void readCandidates(List<Passage> passages) {
        if (passages.stream().allMatch(Passage::isRead)) {
            return;
        }
        long[] old = signs(passages, passage -> passage.oldBlocks);
        long[] now = signs(passages, passage -> passage.newBlocks);
        Set<Long> shared = new HashSet<>();
        for (int i = 0, j = 0; i < old.length && j < now.length; ) {
            if (old[i] < now[j]) {
                i++;
            } else if (old[i] > now[j]) {
                j++;
            } else {
                shared.add(old[i++]);
            }
        }
        boolean afterCandidate = false;
        for (Passage passage : shared.isEmpty() ? List.<Passage>of() : passages) {
            if (!passage.isRead()) {
                Block block = (passage.oldBlocks.isEmpty() ? passage.newBlocks : passage.oldBlocks).get(0);
                // A short paragraph goes along with the one before it.
                if (signs(block).anyMatch(shared::contains)
                        || (afterCandidate && passage.followsPrevious && block.text.length() < SHORTEST_PARAGRAPH)) {
                    passage.read();
                }
            }
            afterCandidate = passage.isRead();
        }
    }

    private static long[] signs(List<Passage> passages, Function<Passage, List<Block>> side) {
        return passages.stream()
                .filter(passage -> !passage.isRead() || !passage.changes().isEmpty())
                .flatMap(passage -> side.apply(passage).stream())
                .flatMapToLong(Moves::signs)
                .sorted()
                .toArray();
    }

    /** Gives hashes of a paragraph's text and of its phrases. */
    private static LongStream signs(Block block) {
        if (block.text.length() < SHORTEST_PARAGRAPH) {
            return LongStream.empty();
        }
        long[] phrases = Words.phrases(block.words());
        return phrases.length == 0 ? LongStream.of(block.key) : Arrays.stream(phrases);
    }

    private void gather(Passage passage, List<Token> tokens, List<@Nullable Token> free) {
        if (!passage.followsPrevious || tokens.isEmpty()) {
            separate(free);
        }
        Token previous = null;
        for (Token token : tokens) {
            if (token.type == Token.Type.MARK && previous != null) {
                paragraphEnds.add(previous);
            }
            // The key of a text box says nothing of its text, so a move would hide a change to that.
            if (token.partner != null || token.endsSection() || isControl(token) || token.holdsTextBox()) {
                separate(free);
            } else {
                free.add(token);
                if (previous == null || previous.type == Token.Type.MARK) {
                    paragraphStarts.add(token);
                }
            }
            previous = token;
        }
    }

    /** A control is inserted or deleted with all its text, so that the two are decided together. */
    private static boolean isControl(Token token) {
        for (Token at = token; at != null; at = at.wrapper) {
            if (at.element != null && at.element.is("sdt")) {
                return true;
            }
        }
        return false;
    }

    private static void separate(List<@Nullable Token> free) {
        if (!free.isEmpty() && free.get(free.size() - 1) != null) {
            free.add(null);
        }
    }

    private void pair(Redline redline) {
        Map<Long, Deque<Integer>> places = new HashMap<>();
        for (int i = 0; i < deleted.size() && !inserted.isEmpty(); i++) {
            if (mayStart(deleted.get(i))) {
                places.computeIfAbsent(window(deleted, i), absent -> new ArrayDeque<>(1))
                        .add(i);
            }
        }
        for (int j = 0; j < inserted.size() && !places.isEmpty(); j++) {
            Deque<Integer> candidates = mayStart(inserted.get(j)) ? places.get(window(inserted, j)) : null;
            if (candidates == null) {
                continue;
            }
            while (!candidates.isEmpty() && at(deleted, candidates.element()).move != null) {
                candidates.remove();
            }
            int best = 0;
            int longest = 0;
            Iterator<Integer> next = candidates.iterator();
            for (int tries = 0; tries < TRIES && next.hasNext(); tries++) {
                int i = next.next();
                int length = lengthOfMove(i, j);
                best = length > longest ? i : best;
                longest = Math.max(longest, length);
            }
            if (longest > 0) {
                Redline.Move move = redline.move();
                assign(deleted, best, longest, move);
                assign(inserted, j, longest, move);
                j += longest - 1;
            }
        }
    }

    /** A move starts with no space, and neither starts nor ends inside a wrapper. */
    private static boolean mayStart(@Nullable Token token) {
        return token != null
                && token.type != Token.Type.MARK
                && token.type != Token.Type.SPACE
                && token.wrapper == null;
    }

    private static long window(List<@Nullable Token> tokens, int from) {
        long hash = 0;
        for (int i = from; i < Math.min(tokens.size(), from + WINDOW); i++) {
            Token token = tokens.get(i);
            if (token == null || token.type == Token.Type.MARK) {
                break;
            }
            hash = (hash + token.key) * 0x9E3779B97F4A7C15L;
        }
        return hash;
    }

    /** Gives the number of tokens that have moved from one place to another, or 0 if too few are the same there. */
    private int lengthOfMove(int i, int j) {
        boolean fromStart = paragraphStarts.contains(deleted.get(i)) && paragraphStarts.contains(inserted.get(j));
        int length = 0;
        int width = 0;
        int open = 0;
        int sinceMark = 0;
        boolean afterMark = false;
        for (int k = 0; i + k < deleted.size() && j + k < inserted.size(); k++) {
            Token from = deleted.get(i + k);
            Token to = inserted.get(j + k);
            if (from == null || to == null || from.key != to.key || from.move != null) {
                break;
            }
            if (from.companions.size() > 1) {
                int place = from.companions.indexOf(from);
                open += place == 0 ? 1 : place == from.companions.size() - 1 ? -1 : 0;
                if (open < 0) {
                    break;
                }
            }
            boolean isMark = from.type == Token.Type.MARK;
            width += from.width();
            sinceMark = isMark ? 0 : sinceMark + from.width();
            afterMark |= isMark;
            boolean whole = isMark || (paragraphEnds.contains(from) && paragraphEnds.contains(to));
            boolean longEnough = width >= (fromStart && whole ? SHORTEST_PARAGRAPH : SHORTEST_PART);
            // A few equal words at the start of the next paragraph are not part of the move.
            if (open == 0 && longEnough && (whole || !afterMark || sinceMark >= SHORTEST_PART)) {
                length = k + 1;
            }
        }
        return length;
    }

    private static void assign(List<@Nullable Token> tokens, int from, int length, Redline.Move move) {
        for (int i = from; i < from + length; i++) {
            at(tokens, i).move = move;
        }
        at(tokens, from).startsMove = true;
        at(tokens, from + length - 1).endsMove = true;
    }

    private static Token at(List<@Nullable Token> tokens, int index) {
        return Objects.requireNonNull(tokens.get(index));
    }
}
