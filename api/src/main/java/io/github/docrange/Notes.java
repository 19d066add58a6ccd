package io.github.docrange;

import io.github.docrange.internal.footnotes.MarkersToNotes;
import io.github.docrange.internal.note.NoteType;
import java.util.List;

/** The document's footnotes, or its endnotes. */
public final class Notes {
    private final Doc doc;
    private final NoteType type;

    Notes(Doc doc, NoteType type) {
        this.doc = doc;
        this.type = type;
    }

    /** Makes a note of each match. */
    void convert(List<Match> matches) {
        MarkersToNotes.convert(doc.document, type,
                matches.stream().map(match -> new MarkersToNotes.Marker(match.span, match.inner())).toList());
    }
}
