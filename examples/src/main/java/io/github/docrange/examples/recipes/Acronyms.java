package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.Match;
import io.github.docrange.Range;
import io.github.docrange.Table;
import io.github.docrange.table.TableStyle;
import io.github.docrange.text.Unit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Adds a table of the acronyms in the body, with the meaning of those introduced as "Full Name (FN)". */
public final class Acronyms {
    private Acronyms() {}

    /** Gives the number of acronyms. */
    public static int run(Doc doc) {
        Map<String, String> meanings = new TreeMap<>();
        for (Match hit : doc.body().findWildcards("<[A-Z]{2,}>")) {
            meanings.merge(hit.text(), meaning(hit), (old, now) -> old.isEmpty() ? now : old);
        }
        if (!meanings.isEmpty()) {
            doc.body().insertParagraphAfter("Acronyms").style("Heading 1");
            Table table = doc.tables()
                    .add(doc.body().insertParagraphAfter("").collapseToStart(), List.of(List.of("Acronym", "Meaning")));
            meanings.forEach((acronym, meaning) -> table.appendRow(acronym, meaning));
            table.tableStyle(TableStyle.LINED).columnWidthsPercent(25, 75).repeatHeaderRows(1);
        }
        return meanings.size();
    }

    /** Looks before the bracket for words with the acronym's letters as initials, and small words between them. */
    private static String meaning(Range acronym) {
        String words = acronym.text().replaceAll("[A-Z]", "$0\\\\p{L}*[ -](?:(?:of|and|for|the) )*");
        Range before = acronym.collapseToStart().moveStart(Unit.WORD, -3 * acronym.length());
        Optional<Match> found = before.findRegex("(?i)\\b(" + words + ")\\(").last();
        return found.filter(hit -> hit.end() == acronym.start())
                .map(hit -> hit.group(1).trim().plainText())
                .orElse("");
    }
}
