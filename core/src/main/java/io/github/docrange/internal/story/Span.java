package io.github.docrange.internal.story;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Journal;
import org.jspecify.annotations.Nullable;

/** A stretch of a story that follows edits. It is what a range is made of. */
public final class Span {
    private final TextStory story;
    private final LivePosition start;
    private final LivePosition end;

    /** Keeps this span known to the {@link SpanRefresher} for as long as it is in use. */
    @SuppressWarnings("UnusedVariable")
    private final @Nullable Span @Nullable [] group;

    Span(TextStory story, int from, int to) {
        this.story = story;
        start = new LivePosition(story, from, true);
        end = new LivePosition(story, to, false);
        group = story.document().spanRefresher().register(this);
    }

    /** Makes an empty span that stays at the start of a story. */
    Span(TextStory story) {
        this.story = story;
        start = new LivePosition();
        end = start;
        group = null;
    }

    public TextStory story() {
        return story;
    }

    public int start() {
        return Math.min(end(), start.position(story));
    }

    public int end() {
        story.update();
        if (start.isBehind() || end.isBehind()) {
            Journal journal = story.document().journal();
            if (journal.recording()) {
                start.record(journal);
                end.record(journal);
            }
            catchUp(journal);
        }
        return end.position(story);
    }

    /** Gives the end, or the position before the last character if that is the mark of a paragraph or cell. */
    public int endBeforeMark() {
        int end = end();
        return start() < end && Marks.endsParagraph(story.charAt(end - 1)) ? end - 1 : end;
    }

    public String text() {
        return story.text(start(), end());
    }

    /** Moves both positions to the present versions of their paragraphs, and counts the steps and shortcuts that they took. */
    int catchUp(Journal journal) {
        return LivePosition.catchUp(start, end, journal);
    }

    /** Records a diagnostic about this text. */
    public void report(DiagnosticKind kind, String message) {
        story.document().diagnostics().add(kind, this, message);
    }
}
