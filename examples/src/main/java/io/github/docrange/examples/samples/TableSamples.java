package io.github.docrange.examples.samples;

import io.github.docrange.Doc;

/** Samples for the recipes on tables. */
public final class TableSamples {
    private TableSamples() {}

    /** Columns lined up with spaces. */
    public static Doc spaces() {
        return new Draft("Timetable")
                .text(
                        "Ferries leave daily.  Book ahead.",
                        "From          To          Leaves",
                        "North Pier    **Island**      08:15",
                        "Island\u2003North Pier\u200317:40",
                        "Times may change.",
                        "One line    alone is no table.")
                .done();
    }

    /** Two tables, one with an empty column. */
    public static Doc tables() {
        return new Draft("Stock")
                .table("On order:", "Item|Remark|Count", "Rope, 10 m||4", "Shackle||12")
                .table("Counted in March.", "Item|Count", "Anchor|=1+1")
                .done();
    }

    /** The start of a report. */
    public static Doc report() {
        return new Draft("Sales Report").text("The first quarter, by product.").done();
    }
}
