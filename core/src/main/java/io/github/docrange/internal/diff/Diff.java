package io.github.docrange.internal.diff;

import io.github.docrange.revision.Marking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the differences between two texts. They come in order and never touch, and no edge splits a surrogate pair or a
 * combining sequence. The cost is linear in the length; in return, the diff of long texts may not be the shortest.
 */
public final class Diff {
    /**
     * If fewer equal characters than this lie between two changes in a word, they count as a coincidence and not as
     * kept text.
     */
    private static final int SHORTEST_COMMON_RUN = 3;

    private Diff() {}

    /** Gives only the characters that differ. */
    public static List<Difference> raw(String old, String now) {
        Difference all = new Difference(0, old.length(), 0, now.length());
        if (Math.max(old.length(), now.length()) <= TokenAlignment.WINDOW) {
            return compare(old, now, all, false);
        }
        List<Difference> differences = new ArrayList<>();
        for (Difference words : compare(old, now, all, true)) {
            differences.addAll(compare(old, now, words, false));
        }
        return differences;
    }

    /**
     * Gives the differences as a person would mark them: unrelated words are replaced whole, and adjacent ones form one
     * difference.
     */
    public static List<Difference> readable(String old, String now, Marking marking) {
        Difference all = new Difference(0, old.length(), 0, now.length());
        if (marking == Marking.WHOLE) {
            return old.isEmpty() && now.isEmpty() ? List.of() : List.of(all);
        }
        List<Difference> differences = new ArrayList<>();
        boolean afterWhole = false;
        for (Difference words : compare(old, now, all, true)) {
            List<Difference> letters = marking == Marking.CHARACTERS ? changedLetters(old, now, words) : List.of();
            int last = differences.size() - 1;
            if (!letters.isEmpty()) {
                differences.addAll(letters);
            } else if (afterWhole && belongTogether(old, differences.get(last), words)) {
                differences.set(last, differences.get(last).through(words));
            } else {
                differences.add(words);
            }
            afterWhole = letters.isEmpty();
        }
        return differences;
    }

    /** Gives the differences between two lists of keys, by their indexes. */
    public static List<Difference> ofKeys(int[] old, int[] now) {
        return TokenAlignment.of(itemsOf(old), itemsOf(now));
    }

    /** Gives where each word or other character starts in a text, and then where the last ends. */
    public static int[] edges(String text) {
        Tokens tokens = new Tokens(text, 0, text.length(), true);
        int[] edges = new int[tokens.count() + 1];
        Arrays.setAll(edges, tokens::start);
        return edges;
    }

    /** Tells whether a character makes one word with its like. Those of scripts without spaces do not. */
    public static boolean isOfWord(int character) {
        return Tokens.isOfWord(character);
    }

    private static DiffItems itemsOf(int[] keys) {
        return new DiffItems() {
            @Override
            public int count() {
                return keys.length;
            }

            @Override
            public int start(int item) {
                return item;
            }

            @Override
            public Object get(int item) {
                return keys[item];
            }
        };
    }

    private static List<Difference> compare(String old, String now, Difference part, boolean words) {
        return TokenAlignment.of(
                new Tokens(old, part.oldStart(), part.oldEnd(), words),
                new Tokens(now, part.newStart(), part.newEnd(), words));
    }

    /** Gives the letters that differ within changed words if most letters are kept, and otherwise an empty list. */
    private static List<Difference> changedLetters(String old, String now, Difference words) {
        int longer = Math.max(words.oldLength(), words.newLength());
        int shorter = Math.min(words.oldLength(), words.newLength());
        if (shorter * 2 < longer) {
            return List.of();
        }
        List<Difference> letters = new ArrayList<>();
        for (Difference next : compare(old, now, words, false)) {
            int last = letters.size() - 1;
            if (last >= 0 && next.oldStart() - letters.get(last).oldEnd() < SHORTEST_COMMON_RUN) {
                letters.set(last, letters.get(last).through(next));
            } else {
                letters.add(next);
            }
        }
        int kept = words.oldLength();
        for (Difference difference : letters) {
            kept -= difference.oldLength();
        }
        return kept * 2 > longer || kept == shorter ? letters : List.of();
    }

    /** Two changes with one space between them read as one, unless each only adds, or only takes away. */
    private static boolean belongTogether(String old, Difference first, Difference second) {
        return second.oldStart() - first.oldEnd() == 1
                && old.charAt(first.oldEnd()) == ' '
                && first.oldLength() + second.oldLength() > 0
                && first.newLength() + second.newLength() > 0;
    }
}
