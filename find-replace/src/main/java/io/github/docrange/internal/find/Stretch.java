package io.github.docrange.internal.find;

import io.github.docrange.internal.story.Span;

/** Some of a story's present text, by its first position and the one after its last. */
public record Stretch(int from, int to) {
    public static Stretch of(Span span) {
        return new Stretch(span.start(), span.end());
    }

    public boolean overlaps(Stretch other) {
        return from < other.to && other.from < to;
    }
}
