package io.github.docrange;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.text.StoryKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The body, or one header, footer, note, comment or text box: a text with positions of its own.
 *
 * <pre>{@code
 * for (Story story : doc.stories()) {
 *     if (story.kind() == StoryKind.HEADER) {
 *         story.findText("Draft").replaceWith("Final");
 *     }
 * }
 * }</pre>
 */
public final class Story extends Searchable {
    private final Doc doc;
    private final TextStory story;

    Story(Doc doc, TextStory story) {
        this.doc = doc;
        this.story = story;
    }

    /** Tells what this story is. */
    public StoryKind kind() {
        return story.kind();
    }

    /** Gives the whole story, with its last paragraph mark. */
    public Range range() {
        return range(0, story.length());
    }

    /**
     * Gives a part of the story.
     *
     * @throws DocException if that is no part of it
     */
    public Range range(int start, int end) {
        return doc.range(story.span(start, end));
    }

    /** Gives the story's top-level tables. */
    public Tables tables() {
        return new Tables(doc, range().span);
    }

    @Override
    Doc owner() {
        return doc;
    }

    @Override
    List<Span> spans() {
        return List.of(range().span);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Story that && that.story == story;
    }

    @Override
    public int hashCode() {
        return story.hashCode();
    }

    @Override
    public String toString() {
        return story.name();
    }
}
