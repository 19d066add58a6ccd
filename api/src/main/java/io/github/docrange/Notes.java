package io.github.docrange;

import io.github.docrange.internal.note.NoteType;
import java.util.List;

/** The document's footnotes, or its endnotes. */
public final class Notes {
    Notes(Doc doc, NoteType type) {}

    /** Makes a note of each match. */
    void convert(List<Match> matches) {
        throw new UnsupportedOperationException();
    }
}
