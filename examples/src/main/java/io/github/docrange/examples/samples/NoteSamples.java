package io.github.docrange.examples.samples;

import io.github.docrange.Doc;

/** Samples for the recipes on notes. */
public final class NoteSamples {
    private NoteSamples() {}

    /** A short essay with markers of both kinds, one of them in a table. */
    public static Doc markers() {
        return new Draft("Why the Sea Rises")
                .text("Twice a day the sea climbs the shore and falls back. Newton traced this to the pull of the Moon"
                        + " and the Sun.<FN:Isaac Newton, __Principia__ (1687), Book III.> Laplace later treated the"
                        + " oceans as water in motion.<FN:Pierre-Simon Laplace, __Mécanique céleste__, Book IV.>")
                .heading("Springs and neaps")
                .text("When Sun and Moon line up, their pulls add and the range is greatest.{FN:These are **spring"
                        + " tides**, whatever the season.} The coast does the rest.")
                .table(
                        "No two harbours are alike, so each has a tide table of its own.",
                        "Place|Greatest range",
                        "Bay of Fundy<FN:In the Minas Basin.>|16 m",
                        "Severn Estuary|15 m")
                .done();
    }

    /** The essay with real footnotes. */
    public static Doc footnotes() {
        return markers().find("<FN:*>").toFootnotes().find("{FN:*}").toFootnotes();
    }

    /** Notes with stray spaces and an empty paragraph. */
    public static Doc untidy() {
        Doc doc = new Draft("Field Notes")
                .text("The swifts came in May and left in August.")
                .done();
        doc.footnotes().add(Draft.first(doc, "May"), "   A week later than last year.  \n");
        doc.footnotes()
                .add(
                        Draft.first(doc, "August"),
                        " The last pair was seen over the church tower on the evening of the"
                                + " twelfth, flying south-west and very high. ");
        return doc;
    }

    /** A comment with a reply, and one without. */
    public static Doc comments() {
        Doc doc = new Draft("Minutes")
                .text("The budget was approved. The roof will be mended in spring.")
                .done();
        doc.comments()
                .add(Draft.first(doc, "approved"), "By how many votes?", "Copy Editor")
                .reply("Seven to two.", "Author");
        doc.comments().add(Draft.first(doc, "spring"), "Name the month.", "Proof Reader");
        return doc;
    }
}
