package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.Match;
import io.github.docrange.Matches;
import io.github.docrange.Range;
import io.github.docrange.find.Query;

/** Turns each {@code ::url[address title(text)]} into a link, in notes too. The text keeps its formatting. */
public final class MarkersToLinks {
    private static final Query MARKER = Query.regex("::url\\[((?:(?!::url\\[).)+?) title\\((.*?)\\)]");

    private MarkersToLinks() {}

    /** Gives the number of new links. */
    public static int run(Doc doc) {
        Matches markers = doc.find(MARKER);
        for (Match marker : markers) {
            String address = marker.group(1).text();
            Range text = marker.group(2);
            text.between(marker.collapseToEnd()).delete();
            marker.collapseToStart().between(text).delete();
            doc.hyperlinks().add(text, address);
        }
        return markers.count();
    }
}
