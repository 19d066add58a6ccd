package io.github.docrange.examples.samples;

import io.github.docrange.Doc;
import io.github.docrange.field.FieldCode;
import io.github.docrange.format.Alignment;
import io.github.docrange.format.Length;
import io.github.docrange.format.ParagraphFormat;
import io.github.docrange.section.Margins;
import io.github.docrange.section.PageSize;
import java.util.List;

/** Samples for the recipes on forms and templates. */
public final class FormSamples {
    private FormSamples() {}

    /** A form with markers for boxes and blanks. */
    public static Doc form() {
        return new Draft("Booking Form")
                .text("Name: {...}", "Town: {…}", "{□} Breakfast   {□} Parking")
                .done();
    }

    /** A checklist with Wingdings boxes, and a tick that is no box. */
    public static Doc wingdings() {
        Doc doc = new Draft("Packing List")
                .text("? Passport", "? Tickets", "? Done")
                .done();
        for (int code : List.of(0xFE, 0xA8, 0xFC)) {
            Draft.first(doc, "?").delete().insertSymbol("Wingdings", code);
        }
        return doc;
    }

    /** A column of stars and blanks, and one where a star is text. */
    public static Doc stars() {
        return new Draft("Attendance")
                .table("* Left early.", "Team|Present|Remark", "Design|*|*", "Sales| |Travelling", "Support| * |")
                .done();
    }

    /** A letter with placeholders in the body and the header, and merge fields. */
    public static Doc letter() {
        Doc doc = new Draft("Order Confirmation")
                .text("Dear **{{name}}**,", "We will deliver to CITY on {{date}}.")
                .done();
        doc.fields().add(Draft.first(doc, "CITY"), FieldCode.of("MERGEFIELD").withArgument("city"), "«city»");
        doc.sections().get(0).header().getOrCreate().range().setText("Our reference: {{ reference }}");
        return doc;
    }

    /** An invoice with a logo, a row for each item and a clause that only some clients get. */
    public static Doc invoice() {
        Doc doc = new Draft("Invoice {{number}}")
                .text("**{{client.name}}**", "{{client.address}}", "Date: {{date | d MMMM yyyy}}")
                .table(
                        "Please pay within 30 days.",
                        "No.|Item|Quantity|Price|Amount",
                        "{{#items}}{{@number}}|{{name}}|{{quantity}}|{{price / currency}}|{{amount / currency}}{{/items}}",
                        " |**Total**| | |**{{total / currency}}**")
                .text(
                        "{{#overdue}}",
                        "__An earlier invoice over {{amount | currency}} is still open.__",
                        "{{/overdue}}",
                        "Thank you for your order.")
                .done();
        // A bar would have divided the cells above.
        doc.findText(" / ").replaceWith(" | ");
        for (int column = 2; column < 5; column++) {
            doc.tables()
                    .get(0)
                    .column(column)
                    .cells()
                    .forEach(cell -> cell.range().format(ParagraphFormat.of().alignment(Alignment.RIGHT)));
        }
        doc.sections().get(0).setPageSize(PageSize.A4).setMargins(Margins.all(Length.cm(2.2)));
        doc.sections()
                .get(0)
                .header()
                .getOrCreate()
                .range()
                .setText("{{logo}}")
                .format(ParagraphFormat.of().alignment(Alignment.RIGHT));
        doc.sections().get(0).footer().getOrCreate().range().setText("Invoice {{number}} for {{client.name}}");
        return doc;
    }
}
