package io.github.docrange;

import static io.github.docrange.testing.Saved.assertEdit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.field.FieldCode;
import io.github.docrange.form.Control;
import io.github.docrange.format.Alignment;
import io.github.docrange.format.ParagraphFormat;
import io.github.docrange.revision.Marking;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Small cases of the laws that tracking changes nothing but the record, and that nothing goes in silence. */
class TrackedAsUntrackedTest {
    private static void assertTracked(String before, Consumer<Doc> action, String after) {
        assertEdit(before, doc -> doc.tracking("Bo", Marking.WHOLE, () -> action.accept(doc)), after);
    }

    /** Compares without run borders, which differ. */
    private static void assertBothGive(String before, Consumer<Doc> action, String after) {
        Doc untracked = Fixture.doc(before);
        action.accept(untracked);
        assertThat(Saved.of(untracked).body().replace("|", "")).as("untracked").isEqualTo(after);
        Doc tracked = Fixture.doc(before);
        tracked.tracking("Bo", Marking.WHOLE, () -> action.accept(tracked))
                .revisions()
                .by("Bo")
                .acceptAll();
        assertThat(Saved.of(tracked).body().replace("|", ""))
                .as("tracked and accepted")
                .isEqualTo(after);
    }

    @Test
    void newTextStandsBeforeTheFirstAnchorInWhatItReplaces() {
        assertTracked("a‹c 1›b‹/c 1›c", doc -> doc.range(0, 2).setText("x"), "⟦del:a⟧⟦ins:x⟧‹c 1›⟦del:b⟧‹/c 1›c");
        assertTracked("a‹proof›bc", doc -> doc.range(0, 2).setText("x"), "⟦del:a⟧‹proof›⟦del:b⟧⟦ins:x⟧c");
        assertBothGive("‹bm m›ab‹/bm m›c", doc -> doc.range(1, 3).setText("x"), "‹bm m›ax‹/bm m›");
    }

    @Test
    void newTextStandsBeforeAnIndexEntryThatStays() {
        assertBothGive("a‹begin›‹code XE a›‹end›bc", doc -> doc.range(0, 2).setText("x"), "x‹begin›‹code XE a›‹end›c");
    }

    @Test
    void textBesideASimpleFieldDoesNotTakeItsStyle() {
        assertBothGive(
                "⟦field PAGE:«rStyle=Term»1⟧",
                doc -> doc.range(0, 0).insertBefore("x"),
                "x⟦field PAGE:«rStyle=Term»1⟧");
    }

    @Test
    void aTableInPlaceOfTextGetsNoEmptyParagraphBeforeIt() {
        assertBothGive("ab", doc -> doc.tables().add(doc.range(0, 2), 1, 1), "⟦table:⟦row:⟦cell:⟧⟧⟧");
        assertBothGive("⟦field PAGE:1⟧b", doc -> doc.tables().add(doc.range(0, 2), 1, 1), "⟦table:⟦row:⟦cell:⟧⟧⟧");
    }

    @Test
    void textTypedWhereTheEndOfALinkWasDeletedIsNoPartOfIt() {
        assertBothGive("⟦link:ab⟧c", doc -> doc.range(1, 2).delete().insertAfter("x"), "⟦link:a⟧xc");
    }

    @Test
    void textAddedAfterAKeptMarkStaysOutOfTheFieldThatFollows() {
        Doc doc = Fixture.doc("a¶‹begin›‹code PAGE›‹sep›1‹end›");
        doc.tracking("Bo", () -> doc.range(0, 2).setText("a\rb"));
        assertThat(Saved.of(doc).body()).isEqualTo("a¶⟦ins:b⟧‹begin›‹code PAGE›‹sep›1‹end›");
    }

    @Test
    void aRewriteKeepsFieldsAndFormattingWhateverTheMarking() {
        assertBothGive(
                "e‹begin›‹code PAGE›‹sep›1‹end›z",
                doc -> doc.findText("e1z").rewrite(match -> "E1z"),
                "E‹begin›‹code PAGE›‹sep›1‹end›z");
        assertBothGive("a|«b»be", doc -> doc.findText("abe").rewrite(match -> "Abe"), "A«b»be");
    }

    @Test
    void rejectingWhatSplitALinkMakesItOneAgain() {
        Doc doc = Fixture.doc("⟦link:abc⟧");
        doc.tracking(
                "Bo",
                () -> doc.contentControls().add(doc.range(1, 2), Control.text().value("x")));
        doc.revisions().rejectAll();
        assertThat(Saved.of(doc).body()).isEqualTo("⟦link:a|b|c⟧");
    }

    @Test
    void aChangeToTheCodeOfAnothersInsertedFieldIsDecidedByItself() {
        String before = "a⟦ins:‹begin›‹code PAGE›‹sep›1‹end›⟧";
        Doc mine = Fixture.doc(before);
        mine.tracking("Bo", () -> mine.fields().get(0).setCode(FieldCode.of("TITLE")));
        Doc theirs = Saved.of(mine).reopen();

        mine.revisions().by("Bo").rejectAll();
        theirs.revisions().by("Ann").rejectAll();

        assertThat(Saved.of(mine).body().replace("⟧⟦ins:", "")).isEqualTo(before);
        assertThat(Saved.of(theirs).body()).isEqualTo("a");
    }

    @Test
    void takingOverAnothersChangeOfFormattingIsReported() {
        Doc doc = Fixture.doc("one");
        doc.tracking(
                "Ann",
                () -> doc.body()
                        .trim()
                        .bold()
                        .italic()
                        .format(ParagraphFormat.of().alignment(Alignment.CENTER)));
        assertThat(doc.diagnostics()).isEmpty();

        doc.tracking("Bo", () -> doc.body().trim().underline());

        assertThat(doc.diagnostics()).map(Diagnostic::kind).containsExactly(DiagnosticKind.REVISION_LOST);
        assertThat(doc.diagnostics().get(0).message()).contains("Ann");
        assertThat(doc.diagnostics().get(0).range().text()).isEqualTo("one\r");
    }

    @Test
    void aControlThatGoesWithItsLastMarkIsReported() {
        Doc doc = Fixture.doc("⟦block:one⟧two");
        doc.range(3, 4).delete();
        assertThat(Saved.of(doc).body()).isEqualTo("one|two");
        assertThat(doc.diagnostics()).map(Diagnostic::kind).containsExactly(DiagnosticKind.CONTROL_REMOVED);

        Doc accepted = Fixture.doc("⟦block:one«del»¶⟧two").revisions().acceptAll();
        assertThat(accepted.diagnostics()).map(Diagnostic::kind).containsExactly(DiagnosticKind.CONTROL_REMOVED);

        Doc asked = Fixture.doc("⟦block:one⟧two");
        asked.range(0, 5).setText("x");
        assertThat(asked.diagnostics()).isEmpty();
    }

    @Test
    void aLinkToABookmarkThatIsDeletedIsReported() {
        for (Consumer<Doc> deletion : List.<Consumer<Doc>>of(
                doc -> doc.bookmarks().get("m").delete(), doc -> doc.footnotes().deleteAll())) {
            Doc doc =
                    Fixture.of("see‹fn 1›").footnote("‹ref› ‹bm m›this‹/bm m›").open();
            doc.hyperlinks().addToBookmark(doc.range(0, 3), "m");
            deletion.accept(doc);
            Saved.of(doc);
            assertThat(doc.diagnostics()).map(Diagnostic::kind).containsExactly(DiagnosticKind.MISSING_SOURCE);
            assertThat(doc.diagnostics().get(0).range().text()).isEqualTo("see");
        }
    }

    @Test
    void aTrackedLinkNeverOverlapsAField() {
        String field = "‹begin›‹code AUTHOR›‹sep›ab‹end›c";
        Doc doc = Fixture.doc(field);
        assertThatThrownBy(() -> doc.tracking("Bo", () -> doc.hyperlinks().add(doc.range(1, 3), Fixture.LINK)))
                .hasMessageContaining("reaches into a field");

        doc.tracking("Bo", () -> doc.hyperlinks().add(doc.range(0, 1), Fixture.LINK));

        assertThat(Saved.of(doc).reopen().fields())
                .map(each -> each.type() + " " + each.result())
                .containsExactly("AUTHOR ab", "HYPERLINK a");
    }

    @Test
    void aTableThatBecomesTextKeepsIndexEntriesAndParagraphFormats() {
        assertBothGive(
                "⟦table:⟦row:⟦cell:a‹begin›‹code XE a›‹end›«jc=center»¶⟧⟦cell:b⟧⟧⟧c",
                doc -> doc.tables().get(0).convertToText("\r"),
                "a‹begin›‹code XE a›‹end›«jc=center»¶b¶c");
    }

    @Test
    void anInsertedRowThatBecomesTextIsReported() {
        Doc doc = Fixture.doc("⟦table:⟦row:«ins»⟦cell:⟦ins:a⟧⟧⟦cell:⟦ins:b⟧⟧⟧⟧c");
        doc.tables().get(0).convertToText(",");
        assertThat(doc.diagnostics()).map(Diagnostic::kind).containsExactly(DiagnosticKind.REVISION_LOST);
    }

    @Test
    void aNoteThatBecomesATableKeepsItsNumber() {
        Doc doc = Fixture.of("a‹fn 1›").footnote("‹ref› b;c").open();
        doc.tracking(
                "Bo", () -> doc.tables().convertFromText(doc.footnotes().get(0).range(), ";"));
        assertThat(Saved.of(doc.revisions().acceptAll())
                        .items("footnote")
                        .get(0)
                        .replace("|", ""))
                .isEqualTo("⟦table:⟦row:⟦cell:‹ref› b⟧⟦cell:c⟧⟧⟧");
    }

    @Test
    void aBookmarkInATextBoxThatATrackedNoteLeavesBehindIsReported() {
        Doc doc = Fixture.doc("<FN:⟦box:‹bm m›a‹/bm m›⟧>");
        doc.tracking("Bo", () -> doc.find("<FN:*>").toFootnotes());
        assertThat(doc.diagnostics()).map(Diagnostic::kind).containsExactly(DiagnosticKind.NOT_COPIED);
    }

    @Test
    void textThatARewriteAddsAfterAMarkStaysOutOfTheFieldThatFollows() {
        assertBothGive(
                "a¶‹begin›‹code PAGE›‹sep›1‹end›",
                doc -> doc.findText("a\r").rewrite(match -> "a\rb"),
                "a¶b‹begin›‹code PAGE›‹sep›1‹end›");
    }

    @Test
    void anEmptyColumnThatRunsThroughADeletedRowIsReported() {
        Doc doc = Fixture.doc("⟦table:⟦row:⟦cell:a⟧⟦cell:⟧⟧⟦row:«del»⟦cell:⟦del:b⟧⟧⟦cell:⟦del:c⟧⟧⟧⟧");
        doc.tables().get(0).deleteEmptyColumns(0);
        assertThat(doc.diagnostics()).map(Diagnostic::kind).containsExactly(DiagnosticKind.REVISION_LOST);
    }

    @Test
    void aControlAroundACellThatIsMergedAwayIsReported() {
        String cell = "<w:tc><w:p><w:r><w:t>a</w:t></w:r></w:p></w:tc>";
        Doc doc = Fixture.ofXml("<w:tbl><w:tblPr/><w:tr>" + cell + "<w:sdt><w:sdtContent>" + cell
                        + "</w:sdtContent></w:sdt></w:tr></w:tbl><w:p/>")
                .open();
        doc.tables().get(0).row(0).merge();
        assertThat(Saved.of(doc).body()).isEqualTo("⟦table:⟦row:⟦cell:a¶a⟧⟧⟧");
        assertThat(doc.diagnostics()).map(Diagnostic::kind).containsExactly(DiagnosticKind.CONTROL_REMOVED);
    }

    @Test
    void aColumnWhoseTextMayComeBackIsNotEmpty() {
        assertEdit(
                "⟦table:⟦row:⟦cell:a⟧⟦cell:⟦del:b⟧⟧⟦cell:⟧⟧⟧",
                doc -> doc.tables().get(0).deleteEmptyColumns(0),
                "⟦table:⟦row:⟦cell:a⟧⟦cell:⟦del:b⟧⟧⟧⟧");
    }
}
