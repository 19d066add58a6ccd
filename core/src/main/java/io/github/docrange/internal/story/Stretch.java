package io.github.docrange.internal.story;

/** Two positions in a story's present text. Unlike a span, it does not follow edits. */
public record Stretch(int start, int end) {
    public static Stretch of(Span span) {
        return new Stretch(span.start(), span.end());
    }

    public boolean isEmpty() {
        return start == end;
    }

    public Span in(TextStory story) {
        return story.span(start, end);
    }
}
