package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.find.Query;
import io.github.docrange.format.Highlight;
import io.github.docrange.text.Unit;
import java.util.List;

/** Highlights the text between two tags, and drops the tags. */
public final class HighlightBetweenTags {
    private HighlightBetweenTags() {}

    /** Gives each tag that has no partner, with the sentence that it stands in. */
    public static List<String> run(Doc doc, String opening, String closing, boolean acrossParagraphs) {
        Query pair = Query.between(opening, closing);
        doc.find(acrossParagraphs ? pair.acrossParagraphs() : pair).unwrap().highlight(Highlight.YELLOW);
        return doc.find(Query.anyOf(opening, closing)).stream()
                .map(tag ->
                        tag.text() + " in \"" + tag.expand(Unit.SENTENCE).trim().plainText() + "\"")
                .toList();
    }
}
