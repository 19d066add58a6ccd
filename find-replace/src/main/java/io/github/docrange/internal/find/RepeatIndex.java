package io.github.docrange.internal.find;

import java.util.BitSet;

/**
 * Tells whether a substring occurs again later in a text. A group that a back-reference must repeat can stop growing
 * once its text does not. Without this, Word's usual patterns for doubled words and paragraphs, {@code (<*>) \1} and
 * {@code (*^13)\1}, would run from every start to the end of the story.
 */
final class RepeatIndex {
    /** The length from which a stretch of prose is seldom repeated. */
    static final int SHORTEST = 32;

    private static final long BASE = 1_000_003;

    /** How many characters {@code indexOf} passes in the time of one step. */
    private static final int CHARACTERS_PER_STEP = 64;

    private final String text;
    private final Budget budget;

    /** The positions whose next {@link #SHORTEST} characters have the same hash as a substring that starts later. */
    private final BitSet repeated = new BitSet();

    RepeatIndex(String text, Budget budget) {
        this.text = text;
        this.budget = budget;
        long leaving = 1;
        for (int i = 0; i < SHORTEST; i++) {
            leaving *= BASE;
        }
        int[] seen = new int[text.length() + text.length() / 2 + 1];
        long hash = 0;
        for (int at = text.length() - 1; at >= 0; at--) {
            hash = hash * BASE + text.charAt(at);
            if (at + SHORTEST < text.length()) {
                hash -= leaving * text.charAt(at + SHORTEST);
            }
            if (!add(seen, Trie.mix(hash))) {
                repeated.set(at);
            }
        }
    }

    /** Returns false only if the stretch, of at least {@link #SHORTEST} characters, does not come again after its end. */
    boolean mayRecur(int start, int end) {
        if (!repeated.get(start)) {
            return false;
        }
        int again = text.indexOf(text.substring(start, end), end);
        budget.spend(((again < 0 ? text.length() : again) - start) / CHARACTERS_PER_STEP, start);
        return again >= 0;
    }

    private static boolean add(int[] table, long hash) {
        int mark = (int) hash | 1;
        int slot = (int) (((hash >>> Integer.SIZE) * table.length) >>> Integer.SIZE);
        while (table[slot] != 0 && table[slot] != mark) {
            slot = slot + 1 == table.length ? 0 : slot + 1;
        }
        boolean isNew = table[slot] == 0;
        table[slot] = mark;
        return isNew;
    }
}
