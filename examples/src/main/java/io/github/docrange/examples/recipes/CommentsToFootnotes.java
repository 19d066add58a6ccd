package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;

/** Makes a footnote of each comment with its replies, so that they print with the page. */
public final class CommentsToFootnotes {
    private CommentsToFootnotes() {}

    /** Gives the number of new notes. */
    public static int run(Doc doc) {
        int before = doc.footnotes().count();
        doc.comments().toFootnotes();
        return doc.footnotes().count() - before;
    }
}
