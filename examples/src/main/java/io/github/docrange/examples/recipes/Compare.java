package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.Revision;
import io.github.docrange.compare.CompareOptions;
import io.github.docrange.revision.RevisionKind;
import java.util.EnumMap;
import java.util.Map;

/** Compares two versions of a document into a redline, and counts the changes. */
public final class Compare {
    private Compare() {}

    /** Gives a new document, which has the differences as tracked changes. */
    public static Doc run(Doc original, Doc revised, String author, CompareOptions options) {
        return Doc.compare(original, revised, author, options);
    }

    /** Counts the changes of each kind that a redline has. */
    public static Map<RevisionKind, Integer> counts(Doc redline) {
        Map<RevisionKind, Integer> counts = new EnumMap<>(RevisionKind.class);
        for (Revision revision : redline.revisions()) {
            counts.merge(revision.kind(), 1, Integer::sum);
        }
        return counts;
    }
}
