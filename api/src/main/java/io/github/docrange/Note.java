package io.github.docrange;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.footnotes.LiveNote;
import io.github.docrange.internal.footnotes.NoteEdits;
import io.github.docrange.internal.model.note.NoteMark;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.wml.NoteType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A footnote or an endnote. It follows edits. Once it has been deleted, or turned into something else, all but
 * {@link #exists}, {@link #isEndnote} and {@link #delete} throw a {@link DocException}.
 */
public final class Note {
    private final Doc doc;
    final LiveNote live;

    Note(Doc doc, LiveNote live) {
        this.doc = doc;
        this.live = live;
    }

    /**
     * Gives the number as it is shown, such as "3" or "iv", or the custom mark. Where numbers restart on each page, it
     * follows the page breaks that the file records.
     */
    public String number() {
        return live.number();
    }

    /** Tells whether it has a custom mark in place of a number. */
    public boolean hasCustomMark() {
        return live.mark().isCustom();
    }

    /** Tells whether it is an endnote, and not a footnote. */
    public boolean isEndnote() {
        return live.type() == NoteType.ENDNOTE;
    }

    /** Gives the range of its mark in the body: U+0002, and after that the text of a custom mark. */
    public Range mark() {
        NoteMark mark = live.mark();
        return doc.range(mark.start(), mark.end());
    }

    /** Gives the range of its text, without its own mark, the space after that, and its last paragraph mark. */
    public Range range() {
        return doc.range(live.text().span());
    }

    /** Gives the text of {@link #range}. */
    public String text() {
        return range().text();
    }

    /** Tells whether the body's text still shows its mark. */
    public boolean exists() {
        return live.find() != null;
    }

    /** Deletes it with its mark, if it still exists. */
    public void delete() {
        NoteMark mark = live.find();
        if (mark != null) {
            siblings().takeOut(List.of(this), () -> NoteEdits.delete(doc.document, List.of(mark)));
        }
    }

    /** Puts an endnote with the same content in its place, and gives that. An endnote gives itself. */
    public Note toEndnote() {
        return isEndnote() ? this : swap();
    }

    /** Puts a footnote with the same content in its place, and gives that. A footnote gives itself. */
    public Note toFootnote() {
        return isEndnote() ? swap() : this;
    }

    private Note swap() {
        List<LiveNote> made = new ArrayList<>();
        siblings().takeOut(List.of(this), () -> made.addAll(NoteEdits.swap(doc.document, List.of(live.mark()))));
        return new Note(doc, made.get(0));
    }

    private Notes siblings() {
        return isEndnote() ? doc.endnotes() : doc.footnotes();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Note note && note.live.equals(live);
    }

    @Override
    public int hashCode() {
        return live.hashCode();
    }

    @Override
    public String toString() {
        return exists()
                ? live.type().element + " " + number() + ": " + Marks.quote(text())
                : "deleted " + live.type().element;
    }
}
