package io.github.docrange.examples.samples;

import io.github.docrange.Doc;
import io.github.docrange.field.FieldCode;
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
}
