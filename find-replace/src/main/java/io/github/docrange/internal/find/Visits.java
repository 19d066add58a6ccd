package io.github.docrange.internal.find;

import org.jspecify.annotations.Nullable;

/**
 * Records which branching steps of a program have been tried at which positions of a text. It holds one bit for each
 * pair, in pages that are allocated on first use.
 */
final class Visits {
    private static final int PAGE_BITS = 11;
    private static final int WORDS = (1 << PAGE_BITS) / Long.SIZE;

    private final int choices;
    private final long[] @Nullable [] @Nullable [] pages;
    private int firstKept;

    Visits(int choices, int lastPosition) {
        this.choices = choices;
        this.pages = new long[choices == 0 ? 0 : (lastPosition >>> PAGE_BITS) + 1][][];
    }

    /** Records a visit, and tells whether it is the first. */
    boolean add(int choice, int position) {
        long[][] page = pages[position >>> PAGE_BITS];
        if (page == null) {
            page = new long[choices][];
            pages[position >>> PAGE_BITS] = page;
        }
        long[] row = page[choice];
        if (row == null) {
            row = new long[WORDS];
            page[choice] = row;
        }
        long before = row[word(position)];
        row[word(position)] = before | (1L << position);
        return (before & (1L << position)) == 0;
    }

    /** Forgets the visits to one position. */
    void forget(int position) {
        long[][] page = choices == 0 ? null : pages[position >>> PAGE_BITS];
        for (int choice = 0; page != null && choice < choices; choice++) {
            long[] row = page[choice];
            if (row != null) {
                row[word(position)] &= ~(1L << position);
            }
        }
    }

    /** Frees the pages that lie wholly before a position. */
    void releaseBefore(int position) {
        while (choices > 0 && firstKept < position >>> PAGE_BITS) {
            pages[firstKept++] = null;
        }
    }

    private static int word(int position) {
        return (position / Long.SIZE) % WORDS;
    }
}
