package io.github.docrange.internal.story;

/** Two positions in a story's present text; the end is exclusive. Unlike a {@link Span}, it does not follow edits. */
public record Stretch(int start, int end) {
    /** Gives where a span stands now. */
    public static Stretch of(Span span) {
        return new Stretch(span.start(), span.end());
    }

    public boolean isEmpty() {
        return start == end;
    }

    public int length() {
        return end - start;
    }

    /** Tells whether this lies wholly between two positions. */
    public boolean liesIn(int from, int to) {
        return from <= start && end <= to;
    }

    /** Tells whether all between two positions lies in this. */
    public boolean holds(int from, int to) {
        return start <= from && to <= end;
    }

    /** Tells whether each starts before the other ends. */
    public boolean overlaps(Stretch other) {
        return start < other.end && other.start < end;
    }

    /** Tells whether two stretches share a character or, where either is empty, touch. This is what {@code in(range)} asks. */
    public boolean meets(Stretch other) {
        return (isEmpty() || other.isEmpty()) ? (start <= other.end && other.start <= end) : overlaps(other);
    }

    /** Makes a span of this, which follows edits from now on. */
    public Span in(TextStory story) {
        return story.span(start, end);
    }
}
