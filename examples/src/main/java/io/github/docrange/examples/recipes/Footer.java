package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.HeaderFooter;
import io.github.docrange.Range;
import io.github.docrange.Section;
import io.github.docrange.Story;
import io.github.docrange.field.FieldCode;
import io.github.docrange.format.Border;
import io.github.docrange.format.Length;
import io.github.docrange.format.ParagraphFormat;
import io.github.docrange.format.TabStop;
import io.github.docrange.section.HeaderKind;
import java.util.HashMap;
import java.util.Map;

/** Replaces the footers by one with a rule above it, the page number on the left and a bold text on the right. */
public final class Footer {
    private Footer() {}

    /** Gives the number of footers written. Sections that are linked share one if they are equally wide. */
    public static int run(Doc doc, String text) {
        Map<Story, Length> done = new HashMap<>();
        for (Section section : doc.sections()) {
            Length width = section.pageSize()
                    .width()
                    .minus(section.margins().left())
                    .minus(section.margins().right());
            ParagraphFormat look = ParagraphFormat.of()
                    .topBorder(Border.SINGLE.space(Length.points(4)))
                    .tabStops(TabStop.right(width));
            for (HeaderKind kind : HeaderKind.values()) {
                HeaderFooter place = section.footer(kind);
                if (place.isEnabled() && !width.equals(done.get(place.getOrCreate()))) {
                    done.put(done.containsKey(place.getOrCreate()) ? place.unlink() : place.getOrCreate(), width);
                    Range line = place.getOrCreate().range().delete().insertAfter("Page \t");
                    line.clearFormatting().style("Footer").format(look);
                    line.insertAfter(text).bold();
                    doc.fields().add(line.collapseToStart().moveUntil("\t"), FieldCode.of("PAGE"), "1");
                }
            }
        }
        return done.size();
    }
}
