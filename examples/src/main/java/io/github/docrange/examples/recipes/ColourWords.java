package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.find.Query;
import io.github.docrange.format.Color;
import java.util.List;

/** Colours every word or phrase of a list, in one pass however long the list is. */
public final class ColourWords {
    private ColourWords() {}

    /** Gives the number of places coloured. */
    public static int run(Doc doc, List<String> words, Color colour) {
        return doc.find(Query.anyOf(words).wholeWord().ignoreCase().looseQuotes())
                .color(colour)
                .count();
    }
}
