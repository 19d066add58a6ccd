package io.github.docrange.internal.story;

import java.util.Objects;
import java.util.function.IntUnaryOperator;

/** The sizes of some groups in a row, kept as a Fenwick tree so that changing one and finding an item take logarithmic time. */
public final class PrefixSums {
    /** Where an item lies: in which group, and at which index in that group. */
    public record Place(int group, int offset) {}

    private final int[] sizes;

    /** Entry {@code i}, counted from 1, sums the last {@code lowestOneBit(i)} sizes up to the {@code i}th. */
    private final int[] sums;

    private int total;

    public PrefixSums(int groups, IntUnaryOperator sizeOf) {
        sizes = new int[groups];
        sums = new int[groups + 1];
        for (int group = 0; group < groups; group++) {
            resize(group, sizeOf.applyAsInt(group));
        }
    }

    /** Counts the items of all groups. */
    public int total() {
        return total;
    }

    public void resize(int group, int size) {
        int change = size - sizes[group];
        sizes[group] = size;
        total += change;
        for (int i = group + 1; i < sums.length; i += Integer.lowestOneBit(i)) {
            sums[i] += change;
        }
    }

    /** Finds the item at a zero-based index among those of all groups. */
    public Place find(int index) {
        int rest = Objects.checkIndex(index, total);
        int group = 0;
        for (int step = Integer.highestOneBit(sizes.length); step > 0; step >>= 1) {
            if (group + step < sums.length && sums[group + step] <= rest) {
                group += step;
                rest -= sums[group];
            }
        }
        return new Place(group, rest);
    }
}
