package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.find.Query;
import io.github.docrange.format.Highlight;

/** Highlights each {@code [...]} that nobody has filled in. */
public final class HighlightBlanks {
    private HighlightBlanks() {}

    /** Gives the number of blanks. Word often turns three dots into one character, so both spellings count. */
    public static int run(Doc doc) {
        return doc.find(Query.anyOf("[...]", "[…]")).highlight(Highlight.YELLOW).count();
    }
}
