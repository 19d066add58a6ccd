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
    public static List<Stretch> raw(String old, String now) {
        Stretch all = new Stretch(0, old.length(), 0, now.length());
        if (Math.max(old.length(), now.length()) <= Alignment.WINDOW) {
            return compare(old, now, all, false);
        }
        List<Stretch> stretches = new ArrayList<>();
        for (Stretch words : compare(old, now, all, true)) {
            stretches.addAll(compare(old, now, words, false));
        }
        return stretches;
    }

    /** Gives what a reader would mark: unrelated words whole, and a row of them as one stretch. */
    public static List<Stretch> readable(String old, String now, Marking marking) {
        Stretch all = new Stretch(0, old.length(), 0, now.length());
        if (marking == Marking.WHOLE) {
            return old.isEmpty() && now.isEmpty() ? List.of() : List.of(all);
        }
        List<Stretch> stretches = new ArrayList<>();
        boolean afterWhole = false;
        for (Stretch words : compare(old, now, all, true)) {
            List<Stretch> letters = marking == Marking.CHARACTERS ? respelling(old, now, words) : List.of();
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

    private static List<Stretch> compare(String old, String now, Stretch part, boolean words) {
        return Alignment.of(
                new Tokens(old, part.oldStart(), part.oldEnd(), words),
                new Tokens(now, part.newStart(), part.newEnd(), words));
    }

    /** Gives the letters that differ if most stay, and otherwise nothing. */
    private static List<Stretch> respelling(String old, String now, Stretch words) {
        int longer = Math.max(words.oldLength(), words.newLength());
        int shorter = Math.min(words.oldLength(), words.newLength());
        if (shorter * 2 < longer) {
            return List.of();
        }
        List<Stretch> letters = new ArrayList<>();
        for (Stretch next : compare(old, now, words, false)) {
            int last = letters.size() - 1;
            if (last >= 0 && next.oldStart() - letters.get(last).oldEnd() < SHORTEST_ISLAND) {
                letters.set(last, letters.get(last).through(next));
            } else {
                letters.add(next);
            }
        }
        int kept = words.oldLength();
        for (Stretch stretch : letters) {
            kept -= stretch.oldLength();
        }
        return kept * 2 > longer || kept == shorter ? letters : List.of();
    }

    /** Two changes with one space between them read as one, unless each only adds, or only takes away. */
    private static boolean belongTogether(String old, Stretch first, Stretch second) {
        return second.oldStart() - first.oldEnd() == 1
                && old.charAt(first.oldEnd()) == ' '
                && first.oldLength() + second.oldLength() > 0
                && first.newLength() + second.newLength() > 0;
    }
}
