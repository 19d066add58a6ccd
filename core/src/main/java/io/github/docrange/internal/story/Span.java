package io.github.docrange.internal.story;

/** A stretch of a story that follows edits. It is what a range is made of. */
public final class Span {
    private final TextStory story;
    private final LivePosition start;
    private final LivePosition end;

    Span(TextStory story, int from, int to) {
        this.story = story;
        start = new LivePosition(story, from, true);
        end = new LivePosition(story, to, false);
    }

    public TextStory story() {
        return story;
    }

    public int start() {
        return Math.min(end(), start.position(story));
    }

    public int end() {
        story.update();
        return end.position(story);
    }

    public String text() {
        return story.text(start(), end());
    }
}
