package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.Matches;

/** Turns each {@code {Tab}} into a real tab. */
public final class MarkersToTabs {
    private MarkersToTabs() {}

    /** Gives the number of new tabs. */
    public static int run(Doc doc) {
        Matches markers = doc.findText("{Tab}");
        markers.replaceWith("\t");
        return markers.count();
    }
}
