package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.Matches;
import io.github.docrange.Range;
import io.github.docrange.list.ListKind;

/** Turns {@code [#]}, {@code [##]} and so on at the start of a cell's paragraph into the levels of one list. */
public final class ListLevels {
    private ListLevels() {}

    /** Gives the number of list items. */
    public static int run(Doc doc) {
        Matches markers = doc.body().findRegex("^\\[(#{1,9})] *").where(Range::isInTable);
        doc.lists().applyAll(markers, ListKind.OUTLINE);
        markers.forEach(marker -> doc.lists().setLevel(marker, marker.group(1).length()));
        markers.delete();
        return markers.count();
    }
}
