package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.format.Length;

/** Removes stray spaces and empty paragraphs from notes, and lines their text up after a tab. */
public final class TidyNotes {
    private TidyNotes() {}

    /** Gives the number of notes. */
    public static int run(Doc doc) {
        doc.footnotes().tidy().separator("\t", Length.cm(0.5));
        doc.endnotes().tidy().separator("\t", Length.cm(0.5));
        return doc.footnotes().count() + doc.endnotes().count();
    }
}
