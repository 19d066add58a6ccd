package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.Field;
import io.github.docrange.Fields;
import io.github.docrange.Matches;
import io.github.docrange.Range;
import io.github.docrange.find.Query;
import java.util.List;

/** Marks each mention of a list's terms for the index, under the list's spelling. */
public final class IndexEntries {
    private IndexEntries() {}

    /** Gives the number of new entries. A mention that has an entry keeps that one. */
    public static int run(Doc doc, List<String> terms) {
        Fields entries = doc.fields().ofType("XE");
        List<Range> listings = doc
                .fields()
                .where(field -> List.of("TOC", "INDEX").contains(field.type()))
                .stream()
                .map(Field::range)
                .toList();
        Matches mentions = doc.body()
                .find(Query.anyOf(terms).wholeWord().ignoreCase())
                .where(hit -> entries.in(hit).isEmpty() && listings.stream().noneMatch(hit::overlaps));
        mentions.forEach(hit -> doc.fields().addIndexEntry(hit, hit.term()));
        return mentions.count();
    }
}
