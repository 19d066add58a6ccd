package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.Matches;

/** Takes spaces off both ends of every paragraph and cell. A tab at the start stays, as an indent. */
public final class TrimParagraphs {
    private TrimParagraphs() {}

    /** Gives the number of places trimmed. Spaces in a field stay: they may be all that a form field holds. */
    public static int run(Doc doc) {
        Matches spaces = doc.findRegex("^[ \\xA0]+|(?<![ \\xA0\\t])[ \\xA0\\t]++$")
                .where(hit -> doc.fields().in(hit).isEmpty());
        spaces.delete();
        return spaces.count();
    }
}
