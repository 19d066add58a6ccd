package io.github.docrange.internal.diff;

import io.github.docrange.revision.Marking;
import java.util.ArrayList;
import java.util.List;

/**
 * The stretches in which two texts differ, in order and never touching. No edge splits a surrogate pair or a combining
 * sequence. The cost grows in step with the length; in return, the diff of long texts may not be the shortest.
 */
public final class Diff {
    /** Fewer equal characters than this between two changes in a word are taken for chance. */
    private static final int SHORTEST_ISLAND = 3;

    private Diff() {}

    /** Gives only the characters that differ. */
    public static List<Difference> raw(String old, String now) {
        Difference all = new Difference(0, old.length(), 0, now.length());
        if (Math.max(old.length(), now.length()) <= TokenAlignment.WINDOW) {
            return compare(old, now, all, false);
        }
        List<Difference> stretches = new ArrayList<>();
        for (Difference words : compare(old, now, all, true)) {
            stretches.addAll(compare(old, now, words, false));
        }
        return stretches;
    }

    /** Gives what a reader would mark: unrelated words whole, and a row of them as one stretch. */
    public static List<Difference> readable(String old, String now, Marking marking) {
        Difference all = new Difference(0, old.length(), 0, now.length());
        if (marking == Marking.WHOLE) {
            return old.isEmpty() && now.isEmpty() ? List.of() : List.of(all);
        }
        List<Difference> stretches = new ArrayList<>();
        boolean afterWhole = false;
        for (Difference words : compare(old, now, all, true)) {
            List<Difference> letters = marking == Marking.CHARACTERS ? respelling(old, now, words) : List.of();
            int last = stretches.size() - 1;
            if (!letters.isEmpty()) {
                stretches.addAll(letters);
            } else if (afterWhole && belongTogether(old, stretches.get(last), words)) {
                stretches.set(last, stretches.get(last).through(words));
            } else {
                stretches.add(words);
            }
            afterWhole = letters.isEmpty();
        }
        return stretches;
    }

    private static List<Difference> compare(String old, String now, Difference part, boolean words) {
        return TokenAlignment.of(
                new Tokens(old, part.oldStart(), part.oldEnd(), words),
                new Tokens(now, part.newStart(), part.newEnd(), words));
    }

    /** Gives the letters that differ if most stay, and otherwise nothing. */
    private static List<Difference> respelling(String old, String now, Difference words) {
        int longer = Math.max(words.oldLength(), words.newLength());
        int shorter = Math.min(words.oldLength(), words.newLength());
        if (shorter * 2 < longer) {
            return List.of();
        }
        List<Difference> letters = new ArrayList<>();
        for (Difference next : compare(old, now, words, false)) {
            int last = letters.size() - 1;
            if (last >= 0 && next.oldStart() - letters.get(last).oldEnd() < SHORTEST_ISLAND) {
                letters.set(last, letters.get(last).through(next));
            } else {
                letters.add(next);
            }
        }
        int kept = words.oldLength();
        for (Difference stretch : letters) {
            kept -= stretch.oldLength();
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
