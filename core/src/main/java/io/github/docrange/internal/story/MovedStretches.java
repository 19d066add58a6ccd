package io.github.docrange.internal.story;

import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;

/** The stretches of text that one change has moved. A span that lies wholly in one goes along with it. */
final class MovedStretches {

    private static final AtomicLong SERIALS = new AtomicLong();

    /** Grows with each change, so that it tells which of two came first. */
    final long serial = SERIALS.incrementAndGet();

    private record Moved(int length, int newStart) {}

    private final NavigableMap<Integer, Moved> byStart = new TreeMap<>();

    void add(int from, int to, int newStart) {
        byStart.put(from, new Moved(to - from, newStart));
    }

    MovedStretches inverse() {
        MovedStretches inverse = new MovedStretches();
        byStart.forEach((from, moved) -> inverse.add(moved.newStart, moved.newStart + moved.length, from));
        return inverse;
    }

    /** Gives how far the text between two old positions has moved, unless it has not moved as one. A point at an edge has not. */
    OptionalInt shiftOf(int start, int end) {
        Map.Entry<Integer, Moved> entry = byStart.floorEntry(start);
        if (entry == null) {
            return OptionalInt.empty();
        }
        int from = entry.getKey();
        int to = from + entry.getValue().length;
        return start < to && from < end && end <= to
                ? OptionalInt.of(entry.getValue().newStart - from)
                : OptionalInt.empty();
    }
}
