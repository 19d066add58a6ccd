package io.github.docrange.examples.samples;

import io.github.docrange.Doc;
import io.github.docrange.Note;
import io.github.docrange.find.Query;
import io.github.docrange.format.Color;
import io.github.docrange.format.Font;
import io.github.docrange.format.Highlight;
import io.github.docrange.list.ListKind;

/** Samples for the recipes that find, format and rewrite text. */
public final class TextSamples {
    private TextSamples() {}

    /** A contract with tab markers and blanks. */
    public static Doc contract() {
        return new Draft("Lease")
                .text("Tenant:{Tab}[...]", "Rent:{Tab}**[…]** a month", "Term:{Tab}[twelve months]")
                .done();
    }

    /** Links in the body and in a footnote, and one that leads to a heading. */
    public static Doc links() {
        Doc doc = new Draft("Sources")
                .text("Read the __tide__ tables (2026), or go to the top.")
                .done();
        doc.hyperlinks().add(Draft.first(doc, "tide tables (2026)"), "https://example.org/tides?port=1&day=2");
        doc.hyperlinks().add(Draft.first(doc, "the top"), Draft.first(doc, "Sources"));
        Note note = doc.footnotes().add(Draft.first(doc, "."), "Also in the archive.");
        doc.hyperlinks().add(note.range().findText("archive").first().orElseThrow(), "https://example.org/old#1900");
        return doc;
    }

    /** Link markers in the body and in a footnote. */
    public static Doc linkMarkers() {
        Doc doc = new Draft("Sources")
                .text("Read the ::url[https://example.org/tides title(__tide__ tables)].")
                .done();
        doc.footnotes().add(Draft.first(doc, "Read"), "Also in the ::url[https://example.org/old title(archive)].");
        return doc;
    }

    /** Level markers in the cells of a table, and one outside it. */
    public static Doc levels() {
        return new Draft("Test Plan")
                .table(
                        "[#] marks a step.",
                        "Step|Owner",
                        "[#] Prepare|Lab",
                        "[##] Clean the rig|Lab",
                        "[###] Rinse twice|Lab",
                        "[##] Calibrate|Metrology",
                        "[#] Measure|Lab")
                .done();
    }

    /** Pairs of tags, and a tag of each kind with no partner. */
    public static Doc tags() {
        return new Draft("Review")
                .text(
                        "The pump <hl>must be **primed**</hl> before use, and <hl>drained</hl> after.",
                        "This <hl>is never closed.",
                        "This was never opened</hl>.")
                .done();
    }

    /** French, typed on an English keyboard. */
    public static Doc french() {
        return new Draft("Le départ")
                .text(
                        "Elle demande: \"Où est l'hôtel ?\" Personne ne sait; tant pis!",
                        "Le train part à 10:30... Voir https://example.org/?gare=1 ou le \"quai 9\".")
                .done();
    }

    /** A manuscript with stray spaces, empty paragraphs, tabs, notes to self, comments and bookmarks. */
    public static Doc manuscript() {
        Doc doc = new Draft("Manuscript")
                .text(
                        "  It was a **dark** night.  ",
                        "",
                        " ",
                        "1.\tThe ship\tleft\t\tport.",
                        "TODO check the date.",
                        "TODOS is a word, and this TODO opens nothing.",
                        "Note to self: shorten this.")
                .table("The end.", " Ship |Port\u00A0", "Petrel| Leith")
                .done();
        doc.comments().add(Draft.first(doc, "night"), "A cliché.", "Copy Editor");
        doc.comments().add(Draft.first(doc, "ship"), "Which ship?", "Proof Reader");
        doc.bookmarks().add(Draft.first(doc, "dark"), "OLE_LINK1");
        doc.bookmarks().add(Draft.first(doc, "The end."), "Ending");
        return doc;
    }

    /** A chat in two common forms. */
    public static Doc chat() {
        return new Draft("Support Chat")
                .text(
                        "[2026-03-02 09:15] Customer: Is Support there?",
                        "[2026-03-02 09:16] Support: Good morning.",
                        "3/2/26, 9:17 AM - Customer: I wrote to Support: no answer.",
                        "3/2/26, 9:18 AM - Support: Sorry.")
                .done();
    }

    /** Part numbers under numbered headings. */
    public static Doc parts() {
        Doc doc = new Draft("Service Manual")
                .heading("Engine")
                .text("Fit AB-100, then AB-20.5/X. The LAB-7 form is no part.")
                .add("Heading 2", "Fuel pump")
                .text("Replace the seal (AB-311).")
                .done();
        doc.lists().applyAll(doc.find(Query.anyOf("Engine", "Fuel pump")), ListKind.OUTLINE);
        doc.lists().setLevel(Draft.first(doc, "Fuel pump"), 2);
        return doc;
    }

    /** Numbered chapters with footnotes and a comment, under one header. */
    public static Doc handbook() {
        Doc doc = new Draft("Harbour Handbook")
                .text("For all who moor here.")
                .heading("Arriving")
                .text("Call the office first.<FN:On channel 12.>")
                .heading("Fees: day/night")
                .text("Pay by length.<FN:Measured over all.>")
                .add("Heading 2", "Winter")
                .text("Half price from November.")
                .done();
        doc.find("<FN:*>").toFootnotes();
        doc.lists()
                .applyAll(
                        doc.headings().stream().map(heading -> heading.range()).toList(), ListKind.OUTLINE);
        doc.lists().setLevel(Draft.first(doc, "Winter"), 2);
        doc.comments().add(Draft.first(doc, "Half price"), "Is this still so?", "Editor");
        doc.sections().get(0).header().getOrCreate().range().setText("Harbour Handbook");
        return doc;
    }

    /** Questions, one numbered by Word and one by hand. */
    public static Doc blocks() {
        Doc doc = new Draft("Quiz")
                .text(
                        "What causes tides?",
                        "The Moon, mostly.",
                        "The Sun helps.",
                        "2) What is a \"neap\"?",
                        "=A small tide")
                .done();
        doc.lists().apply(Draft.first(doc, "What causes"), ListKind.NUMBERS);
        return doc;
    }

    /** Prose with acronyms, a long sentence and weak words. */
    public static Doc prose() {
        return new Draft("Navigation")
                .text("Every ship has the Global Positioning System (GPS) and a very good VHF radio. Basically, the"
                        + " officer checks the GPS every hour in order to work out an estimated time of arrival (ETA),"
                        + " which is then sent to the port, the owner and the pilot who will meet the ship.")
                .done();
    }

    /** A text with the answers highlighted. */
    public static Doc lesson() {
        Doc doc = new Draft("The Water Cycle")
                .text("The sun warms the sea, and vapour rises. It cools into clouds and falls as rain.")
                .done();
        doc.find(Query.anyOf("vapour ", "clouds", "rain")).highlight(Highlight.GREEN);
        return doc;
    }

    /** A memo with formatting applied by hand. */
    public static Doc memo() {
        Doc doc = new Draft("Memo")
                .heading("Opening hours")
                .text("We open at **nine**. Ring the bell.")
                .done();
        Draft.first(doc, "Opening hours").format(Font.of().size(30).color(Color.GREEN));
        Draft.first(doc, "Ring").format(Font.of().name("Calibri"));
        return doc;
    }

    /** Words with accents, formatted in part. */
    public static Doc accents() {
        return new Draft("Café Menu")
                .text("Our **crè**me brûlée is __déjà__ famous.")
                .done();
    }

    /** Two misspelt words, for the sample's tiny dictionary. */
    public static Doc misspelt() {
        return new Draft("Tides").text("The sea rizes and falls twise a day.").done();
    }
}
