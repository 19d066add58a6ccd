package io.github.docrange.internal.footnotes;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.model.note.NoteIndex;
import io.github.docrange.internal.model.note.NoteMark;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.xml.Node;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A note that stays valid through edits. Finding its mark reads only the paragraph where it was last seen, unless the
 * mark has been replaced since.
 */
public final class LiveNote {
    private final Document document;
    private final Node note;
    private final Part part;
    private Span lastSeen;

    /** Follows a note whose mark starts at a position of the body. */
    public LiveNote(Document document, Node note, int position) {
        this.document = document;
        this.note = note;
        part = Objects.requireNonNull(document.parts().find(type().part));
        lastSeen = document.body().span(position, position + 1);
    }

    /** Follows the note of a mark. */
    public LiveNote(Document document, NoteMark mark) {
        this(document, mark.note(), mark.start());
    }

    public NoteType type() {
        return NoteType.of(note);
    }

    /** Gives the mark as it stands now, or null if the note has been deleted. */
    public @Nullable NoteMark find() {
        if (note.parent() == null) {
            return null;
        }
        NoteMark mark = NoteMark.at(document.body(), lastSeen.start());
        if (mark == null || mark.note() != note) {
            mark = NoteIndex.of(document).markOf(note);
            lastSeen = mark == null ? lastSeen : document.body().span(mark.start(), mark.start() + 1);
        }
        return mark;
    }

    public NoteMark mark() {
        return present(find());
    }

    public String number() {
        return present(NoteIndex.of(document).numberOf(note));
    }

    /** Gives the note's story, and where its text lies in it. */
    public NoteText text() {
        return new NoteText(document.stories().of(part, note), mark());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LiveNote that && note == that.note;
    }

    @Override
    public int hashCode() {
        return note.hashCode();
    }

    private <T> T present(@Nullable T found) {
        if (found == null) {
            throw new DocException("The " + type().element + " has been deleted, or turned into something else.");
        }
        return found;
    }
}
