package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.Heading;
import io.github.docrange.Range;
import java.util.List;

/** Adds a list of links to the headings, just before the first of them. */
public final class HeadingLinks {
    private HeadingLinks() {}

    /** Gives the number of headings listed. */
    public static int run(Doc doc) {
        List<Heading> headings =
                doc.headings().stream().filter(it -> !it.text().isBlank()).toList();
        for (Heading heading : headings) {
            Range line = headings.get(0)
                    .range()
                    .trim()
                    .collapseToEnd()
                    .insertParagraphBefore(heading.fullText().replaceAll("\\s+", " "));
            line.clearFormatting().style("TOC " + heading.level());
            doc.hyperlinks().add(line.trim(), heading.range().trim());
        }
        return headings.size();
    }
}
