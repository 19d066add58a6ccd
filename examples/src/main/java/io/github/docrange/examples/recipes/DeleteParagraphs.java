package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.Matches;
import io.github.docrange.find.Query;
import io.github.docrange.text.Unit;
import java.util.List;

/** Deletes the paragraphs of the body that open with certain words. */
public final class DeleteParagraphs {
    private DeleteParagraphs() {}

    /** Gives the number deleted. */
    public static int run(Doc doc, List<String> openings) {
        Matches paragraphs = doc.body()
                .find(Query.anyOf(openings).wholeWord())
                .where(hit -> hit.start() == hit.startOf(Unit.PARAGRAPH).start())
                .map(hit -> hit.expand(Unit.PARAGRAPH));
        paragraphs.delete();
        return paragraphs.count();
    }
}
