package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.Fields;
import io.github.docrange.HeaderFooter;
import io.github.docrange.Story;
import io.github.docrange.Table;
import io.github.docrange.field.FieldCode;
import io.github.docrange.format.Alignment;
import io.github.docrange.format.Color;
import io.github.docrange.format.ParagraphFormat;
import io.github.docrange.section.HeaderKind;
import java.util.List;
import java.util.stream.Stream;

/** Adds a header row whose right cell says DRAFT for as long as the document property Status is "Draft". */
public final class DraftHeader {
    private static final FieldCode STATUS = FieldCode.of("DOCPROPERTY").withArgument("Status");
    private static final FieldCode STAMP = FieldCode.of("IF")
            .withArgument(STATUS)
            .withArgument("=")
            .withArgument("Draft")
            .withArgument("DRAFT")
            .withArgument("");

    private DraftHeader() {}

    /** Sets the property and gives what the cell shows. A header that has the cell is only brought up to date. */
    public static String run(Doc doc, String status) {
        doc.properties().set("Status", status);
        Fields stamps = doc.fields().ofType("IF").withCode("Status").withCode("DRAFT");
        List<Story> headers = doc.sections().stream()
                .flatMap(section -> Stream.of(HeaderKind.values()).map(section::header))
                .filter(HeaderFooter::isEnabled)
                .map(HeaderFooter::getOrCreate)
                .toList();
        for (Story header : headers) {
            if (stamps.in(header.range()).isEmpty()) {
                String title = doc.properties().get("Title").orElse("");
                Table table = doc.tables()
                        .add(header.range(0, 0), List.of(List.of(title, "")))
                        .columnWidthsPercent(75, 25);
                table.cell(0, 1)
                        .bold()
                        .color(Color.RED)
                        .format(ParagraphFormat.of().alignment(Alignment.CENTER));
                doc.fields().add(table.cell(0, 1).range(), STAMP);
            }
        }
        stamps.update();
        return stamps.get(0).result();
    }
}
