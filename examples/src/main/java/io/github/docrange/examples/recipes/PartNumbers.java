package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.Heading;
import io.github.docrange.Match;
import io.github.docrange.Range;
import io.github.docrange.find.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Lists the part numbers that start with a prefix, each with the heading that it stands under. */
public final class PartNumbers {
    private PartNumbers() {}

    /** Gives a header row and a row for each mention. */
    public static List<List<String>> run(Doc doc, String prefix) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Part", "Section", "Heading"));
        for (Match hit : doc.find(Query.text(prefix).prefix())) {
            Range part = hit.moveEndUntil(" \u00A0\t\r\u000B\f,;:!?)]\"'”’»…").moveEndWhile(".\u0002", Range.BACKWARD);
            Optional<Heading> heading = part.enclosingHeadings().stream().reduce((outer, inner) -> inner);
            rows.add(List.of(
                    part.plainText(),
                    heading.map(Heading::number).orElse(""),
                    heading.map(Heading::text).orElse("")));
        }
        return rows;
    }
}
