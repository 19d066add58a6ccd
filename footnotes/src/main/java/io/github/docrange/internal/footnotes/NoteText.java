package io.github.docrange.internal.footnotes;

import io.github.docrange.internal.model.note.NoteMark;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import java.util.Objects;

/**
 * The positions of a note's own mark, of the space after it and of its text in the note's story. They are valid until
 * that story changes.
 */
public final class NoteText {
    final TextStory story;

    /** Where the note's own mark starts and ends. Both are 0 if the note does not start with it. */
    final int markStart;

    final int markEnd;

    /** Where the text starts, after the mark and the space that follows it. */
    final int start;

    /** The position of the last paragraph mark. */
    final int end;

    NoteText(TextStory story, NoteMark mark) {
        this.story = story;
        String text = story.text();
        String own = mark.custom() == null ? "" : story.document().body().text(mark.start() + 1, mark.end());
        int first = skipSpace(text, 0);
        int length = text.startsWith("\u0002", first) ? 1 : text.startsWith(own, first) ? own.length() : 0;
        markStart = length == 0 ? 0 : first;
        markEnd = markStart + length;
        end = Math.max(markEnd, text.length() - 1);
        start = skipSpace(text, markEnd);
    }

    static NoteText of(Document document, NoteMark mark) {
        Part part = Objects.requireNonNull(document.parts().find(mark.type().part));
        return new NoteText(document.stories().of(part, mark.note()), mark);
    }

    /** Gives the span of the text. */
    public Span span() {
        return story.span(start, end);
    }

    static boolean isSpace(char c) {
        return c == '\t' || Character.getType(c) == Character.SPACE_SEPARATOR;
    }

    private static int skipSpace(String text, int from) {
        int at = from;
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }
}
