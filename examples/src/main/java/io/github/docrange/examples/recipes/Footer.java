package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.HeaderFooter;
import io.github.docrange.Range;
import io.github.docrange.Story;
import io.github.docrange.field.FieldCode;
import io.github.docrange.format.Border;
import io.github.docrange.format.Length;
import io.github.docrange.format.ParagraphFormat;
import io.github.docrange.format.TabStop;
import io.github.docrange.section.HeaderKind;
import java.util.List;
import java.util.stream.Stream;

/** Replaces the footers by one with a rule above it, the page number on the left and a bold text on the right. */
public final class Footer {
    private Footer() {}

    /** Gives the number of footers written. Sections that are linked share one. */
    public static int run(Doc doc, String text) {
        List<Story> footers = doc.sections().stream()
                .flatMap(section -> Stream.of(HeaderKind.values()).map(section::footer))
                .filter(HeaderFooter::isEnabled)
                .map(HeaderFooter::getOrCreate)
                .distinct()
                .toList();
        for (Story footer : footers) {
            Range line = footer.range().delete().insertAfter("Page ").clearFormatting().style("Footer");
            line.format(ParagraphFormat.of().topBorder(Border.SINGLE.space(Length.points(4))));
            doc.fields().add(line.collapseToEnd(), FieldCode.of("PAGE"), "1");
            footer.range().insertAlignmentTab(TabStop.Kind.RIGHT);
            footer.range().insertAfter(text).bold();
        }
        return footers.size();
    }
}
