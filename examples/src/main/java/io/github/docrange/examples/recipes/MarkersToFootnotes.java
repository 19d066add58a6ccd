package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.find.Query;
import java.util.List;

/** Turns markers typed in the text into real footnotes, which keep their formatting. */
public final class MarkersToFootnotes {
    private MarkersToFootnotes() {}

    /** Gives the number of new notes. Markers that had to stay are named in {@code doc.warnings()}. */
    public static int run(Doc doc, boolean acrossParagraphs) {
        int before = doc.footnotes().count();
        for (Query marker : List.of(Query.marker("<FN:*>"), Query.marker("{FN:*}"))) {
            doc.find(acrossParagraphs ? marker.acrossParagraphs() : marker).toFootnotes();
        }
        return doc.footnotes().count() - before;
    }
}
