package io.github.docrange.internal.story;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Describes how a text changed, as stretches of the old text, each with the length of what took its place. The stretches
 * are in order and do not overlap.
 */
public final class Splices {
    private static final int WIDTH = 4;

    /** For each splice: old start, old end, new start, new end. */
    private int[] data = new int[WIDTH];

    private int count;
    private int growth;
    private @Nullable MovedStretches moved;

    /** Adds a splice at or after the end of the last, and gives where its new text starts. */
    public int add(int from, int to, int length) {
        int start = from + growth;
        if (from < to || length > 0) {
            put(from, to, start, start + length);
        }
        return start;
    }

    /** Says that a stretch of the old text now stands elsewhere. The spans that lie wholly in it go there, whatever the splices say. */
    public void carry(int from, int to, int newStart) {
        moved = moved != null ? moved : new MovedStretches();
        moved.add(from, to, newStart);
    }

    @Nullable
    MovedStretches moved() {
        return moved;
    }

    private void put(int from, int to, int newFrom, int newTo) {
        if (data.length == count * WIDTH) {
            data = Arrays.copyOf(data, data.length * 2);
        }
        int at = WIDTH * count++;
        data[at] = from;
        data[at + 1] = to;
        data[at + 2] = newFrom;
        data[at + 3] = newTo;
        growth = newTo - to;
    }

    int count() {
        return count;
    }

    /** Tells whether no splice has any new text. */
    boolean onlyDeletes() {
        for (int at = 0; at < count * WIDTH; at += WIDTH) {
            if (data[at + 2] < data[at + 3]) {
                return false;
            }
        }
        return true;
    }

    int growth() {
        return growth;
    }

    int from(int i) {
        return data[i * WIDTH];
    }

    int to(int i) {
        return data[i * WIDTH + 1];
    }

    Splices inverse() {
        Splices inverse = new Splices();
        for (int at = 0; at < count * WIDTH; at += WIDTH) {
            inverse.put(data[at + 2], data[at + 3], data[at], data[at + 1]);
        }
        inverse.moved = moved == null ? null : moved.inverse();
        return inverse;
    }

    /**
     * Maps a position. Text inserted at it, or put in place of text around it, ends up before a range's start and after
     * a range's end: outside the range.
     */
    int map(int position, boolean isStart) {
        int low = 0;
        int high = count;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (to(middle) <= position && (isStart || from(middle) < position)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        if (low < count && from(low) < position) {
            return data[low * WIDTH + (isStart ? 3 : 2)];
        }
        return low == 0 ? position : position + data[low * WIDTH - 1] - to(low - 1);
    }

    /** Gives the end of the series of positions, from one on, that {@link #map} either shifts alike or takes to one place. */
    int edgeAfter(int position) {
        int low = 0;
        int high = count;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (to(middle) < position) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        if (low == count || position < from(low)) {
            return low == count ? Integer.MAX_VALUE : from(low);
        }
        return from(low) < position && position < to(low) ? to(low) : position + 1;
    }
}
