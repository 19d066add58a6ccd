package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;

/** Moves footnotes into the text, for a translator or a typesetter. {@link MarkersToFootnotes} brings them back. */
public final class FootnotesToMarkers {
    private FootnotesToMarkers() {}

    /** Gives the number of new markers. */
    public static int run(Doc doc) {
        int before = doc.footnotes().count();
        doc.footnotes().toMarkers("{FN:", "}");
        return before - doc.footnotes().count();
    }
}
