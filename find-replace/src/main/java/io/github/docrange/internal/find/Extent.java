package io.github.docrange.internal.find;

import io.github.docrange.internal.story.Span;

/** Some of a story's present text, by its first position and the one after its last. */
public record Extent(int from, int to) {
    public static Extent of(Span span) {
        return new Extent(span.start(), span.end());
    }

    public boolean overlaps(Extent other) {
        return from < other.to && other.from < to;
    }
}
