package io.github.docrange;

import static io.github.docrange.FieldNotation.field;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.field.CrossReference;
import io.github.docrange.field.KeptReason;
import io.github.docrange.list.ListKind;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A reference whose target is deleted is reported as broken, and never comes to mean the neighbouring paragraph. */
class DeletedTargetsTest {
    private static Doc clauses(String second, String reference) {
        Doc doc = Fixture.doc("One¶" + second + "¶Three¶See " + reference + ".");
        doc.lists().apply(doc.range(0, doc.findText("Three").get(0).end()), ListKind.NUMBERS);
        return doc;
    }

    private static Range second(Doc doc) {
        return doc.body().paragraphs().get(1);
    }

    private static void assertBroken(Doc doc, String result) {
        assertThat(doc.fields().update().kept())
                .extracting(kept -> kept.reason())
                .containsExactly(KeptReason.MISSING_SOURCE);
        assertThat(doc.fields().get(0).result()).isEqualTo(result);
        assertThat(doc.diagnostics()).extracting(Diagnostic::kind).containsExactly(DiagnosticKind.MISSING_SOURCE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ‹bm _Ref1›Two‹/bm _Ref1›;  REF _Ref1 \\r;   2
            ‹bm _Ref1›Two‹/bm _Ref1›;  REF _Ref1;        Two
            ‹bm _Ref1›Two‹/bm _Ref1›;  PAGEREF _Ref1;    7
            ‹bm Fees›Two‹/bm Fees›;    REF fees \\w;    2
            ‹bm Fees›Two‹/bm Fees›;    REF Fees \\p;    above
            ‹bm Fees›‹/bm Fees›Two;    REF Fees \\n;    2
            Two‹bm Fees›‹/bm Fees›;    REF Fees \\n;    2
            """)
    void referenceToDeletedClauseIsKeptAndReported(String clause, String code, String result) {
        List<Consumer<Doc>> deletions = List.of(
                doc -> second(doc).delete(),
                doc -> doc.range(second(doc).start() - 1, second(doc).end() - 1).delete(),
                doc -> doc.range(second(doc).start() - 2, second(doc).end() + 1).setText("x"));
        for (Consumer<Doc> deletion : deletions) {
            for (String how : List.of("untracked", "pending", "accepted")) {
                for (boolean reopened : new boolean[] {false, true}) {
                    Doc doc = clauses(clause, field(code, result));
                    if (how.equals("untracked")) {
                        deletion.accept(doc);
                    } else {
                        doc.tracking("Bo", () -> deletion.accept(doc));
                    }
                    if (how.equals("accepted")) {
                        doc.revisions().acceptAll();
                    }
                    assertBroken(reopened ? Saved.of(doc).reopen() : doc, result);
                }
            }
        }
    }

    @Test
    void rejectingOrRollingBackTheDeletionMendsTheReference() {
        Doc doc = clauses("‹bm _Ref1›Two‹/bm _Ref1›", field("REF _Ref1 \\r", "9"));
        doc.tracking("Bo", () -> second(doc).delete());
        doc.fields().update();
        doc.revisions().rejectAll();
        assertThatThrownBy(() -> doc.transaction(() -> {
                    second(doc).delete();
                    doc.fields().update();
                    throw new IllegalStateException();
                }))
                .isInstanceOf(IllegalStateException.class);
        Doc reopened = Saved.of(doc).reopen();
        assertThat(reopened.fields().update().kept()).isEmpty();
        assertThat(reopened.fields().get(0).result()).isEqualTo("2");
    }

    @Test
    void clauseThatIsEmptiedFirstAndRemovedLaterIsMissedToo() {
        Doc doc = clauses("‹bm _Ref1›Two‹/bm _Ref1›", field("REF _Ref1 \\r", "2"));
        doc.findText("Two").get(0).delete();
        assertThat(doc.fields().update().kept()).isEmpty();
        second(doc).delete();
        assertBroken(Saved.of(doc).reopen(), "2");
    }

    @Test
    void rejectedClauseIsMissed() {
        Doc doc = Fixture.doc("One¶‹bm a›⟦ins:Two⟧‹/bm a›«ins»¶Three " + field("REF a", "Two"));
        doc.revisions().rejectAll();
        assertBroken(Saved.of(doc).reopen(), "Two");
    }

    @Test
    void captionWhoseTextIsDeletedIsMissed() {
        Doc doc = Fixture.doc("‹bm _Ref1›Figure 1‹/bm _Ref1›: Tea¶See " + field("REF _Ref1", "Figure 1"));
        doc.findText("Figure 1: Tea").get(0).delete();
        assertBroken(Saved.of(doc).reopen(), "Figure 1");
    }

    /** Makes an edit untracked, tracked, and tracked and accepted, and checks each result in memory and after saving. */
    private static void inEveryWay(Supplier<Doc> before, Consumer<Doc> edit, Consumer<Doc> check) {
        for (String how : List.of("untracked", "pending", "accepted")) {
            for (boolean reopened : new boolean[] {false, true}) {
                Doc doc = before.get();
                if (how.equals("untracked")) {
                    edit.accept(doc);
                } else {
                    doc.tracking("Bo", () -> edit.accept(doc));
                }
                if (how.equals("accepted")) {
                    doc.revisions().acceptAll();
                }
                check.accept(reopened ? Saved.of(doc).reopen() : doc);
            }
        }
    }

    private static void assertFollows(Doc doc, String result) {
        assertThat(doc.fields().update().kept()).isEmpty();
        assertThat(doc.fields().get(0).result()).isEqualTo(result);
    }

    @Test
    void deletedTextIsMissedAndItsBookmarkCanBeFilledAgain() {
        inEveryWay(
                () -> clauses("The ‹bm Fees›Two‹/bm Fees›.", field("REF Fees", "Two")),
                doc -> doc.findText("Two").get(0).delete(),
                doc -> {
                    assertBroken(doc, "Two");
                    doc.bookmarks().get("Fees").setText("Four");
                    assertFollows(doc, "Four");
                });
    }

    @Test
    void referenceFollowsAnEmptyValue() {
        inEveryWay(
                () -> clauses("The ‹bm Fees›Two‹/bm Fees›.", field("REF Fees", "Two")),
                doc -> doc.bookmarks().get("Fees").setText(""),
                doc -> assertFollows(doc, ""));
        inEveryWay(
                () -> clauses("‹bm Fees›" + field("MERGEFIELD Fees", "Two") + "‹/bm Fees›", field("REF Fees", "Two")),
                doc -> doc.fields().merge(Map.of("Fees", "")),
                doc -> assertFollows(doc, ""));
    }

    @Test
    void emptyValueDoesNotHideALaterDeletion() {
        Doc doc = clauses("‹bm Fees›Two‹/bm Fees›", field("REF Fees", "Two"));
        doc.bookmarks().get("Fees").setText("");
        doc.bookmarks().get("Fees").setText("Four").delete();
        assertBroken(Saved.of(doc).reopen(), "Two");
    }

    @ParameterizedTest
    @ValueSource(strings = {"The ‹bm Fees›Two‹/bm Fees›.¶", "The ‹bm Fees›Two¶‹/bm Fees›"})
    void clauseThatGivesWayToOtherTextIsMissed(String clause) {
        inEveryWay(
                () -> Fixture.doc("One¶" + clause + "Three " + field("PAGEREF Fees", "7")),
                doc -> second(doc).setText("x"),
                doc -> assertBroken(doc, "7"));
    }

    @Test
    void startOfAClauseThatGoesWithTheMarkBeforeItIsMissed() {
        inEveryWay(
                () -> Fixture.doc("One¶‹bm Fees›Two‹/bm Fees› and " + field("PAGEREF Fees", "7")),
                doc -> doc.findText("e\rTwo").get(0).delete(),
                doc -> assertBroken(doc, "7"));
    }

    @Test
    void clauseWhoseMarkWasAlreadyDeletedIsMissed() {
        inEveryWay(
                () -> Fixture.doc("One¶‹bm Fees›Two‹/bm Fees›«del»¶Three " + field("PAGEREF Fees", "7")),
                doc -> doc.findText("Two").get(0).delete(),
                doc -> assertBroken(doc, "7"));
    }

    @ParameterizedTest
    @CsvSource({"The Two, TEXT, Two", "One\\rThe Two, NUMBER, ?"})
    void crossReferenceInPlaceOfItsTargetIsReported(String replaced, CrossReference kind, String result) {
        for (boolean tracked : new boolean[] {false, true}) {
            Doc doc = clauses("The ‹bm Fees›Two‹/bm Fees›", "nothing");
            Runnable add =
                    () -> doc.fields().addCrossReference(doc.findRegex(replaced).get(0), "Fees", kind);
            if (tracked) {
                doc.tracking("Bo", add);
            } else {
                add.run();
            }
            assertThat(doc.diagnostics()).extracting(Diagnostic::kind).containsExactly(DiagnosticKind.MISSING_SOURCE);
            assertBroken(Saved.of(doc.revisions().acceptAll()).reopen(), result);
        }
    }

    @Test
    void crossReferenceInPlaceOfItsTargetCanShowItsOwnParagraphsNumber() {
        Doc doc = clauses("This is Two", "nothing");
        Range place = doc.findText("Two").get(0);
        doc.fields().addCrossReference(place, place, CrossReference.NUMBER);
        assertFollows(Saved.of(doc).reopen(), "2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a‹fn 1› ", "a⟦box:‹bm Term›Two‹/bm Term›⟧ "})
    void textOfADeletedNoteOrBoxIsMissed(String holder) {
        inEveryWay(
                () -> holder.contains("box")
                        ? Fixture.doc(holder + field("REF Term \\p", "old"))
                        : Fixture.of(holder + field("REF Term \\p", "old"))
                                .footnote("‹ref›x‹bm Term›‹/bm Term›")
                                .open(),
                doc -> doc.range(1, 2).delete(),
                doc -> assertBroken(doc, "old"));
    }

    @Test
    void newTextDoesNotHideThatAClauseWentWithItsMarks() {
        inEveryWay(
                () -> Fixture.doc("One¶‹bm Fees›Two‹/bm Fees›¶Three " + field("PAGEREF Fees", "7")),
                doc -> doc.findRegex("\\w*\\r\\w+").replaceWith("x"),
                doc -> assertBroken(doc, "7"));
    }

    @Test
    void clauseThatIsGivenAnEmptyValueKeepsItsBookmark() {
        inEveryWay(
                () -> Fixture.doc("One¶‹bm Fees›Two¶‹/bm Fees›Three " + field("REF Fees", "Two")),
                doc -> doc.bookmarks().get("Fees").setText(""),
                doc -> assertFollows(doc, ""));
    }

    @Test
    void rewordedClauseKeepsItsNumber() {
        inEveryWay(
                () -> clauses("The ‹bm Fees›Two‹/bm Fees›.", field("REF Fees \\r", "9")),
                doc -> second(doc).setText("Other words\r"),
                doc -> assertFollows(doc, "2"));
    }

    @Test
    void deletedRowIsMissed() {
        for (boolean tracked : new boolean[] {false, true}) {
            Doc doc = Fixture.doc("⟦table:⟦row:⟦cell:‹bm a›x‹/bm a›⟧⟧⟦row:⟦cell:y⟧⟧⟧" + field("REF a", "x"));
            Runnable deletion = () -> doc.tables().get(0).rows().get(0).delete();
            if (tracked) {
                doc.tracking("Bo", deletion);
                assertBroken(Saved.of(doc).reopen(), "x");
                doc.revisions().acceptAll();
            } else {
                deletion.run();
            }
            assertBroken(Saved.of(doc).reopen(), "x");
        }
    }

    @Test
    void deletedNoteIsNotMistakenForTheOneBesideIt() {
        Doc doc = Fixture.of("a‹bm _Ref1›‹fn 1›‹/bm _Ref1›‹fn 2› " + field("NOTEREF _Ref1", "1"))
                .footnote("‹ref›one")
                .footnote("‹ref›two")
                .open();
        doc.range(1, 2).delete();
        assertBroken(Saved.of(doc).reopen(), "1");
    }

    @Test
    void linkToDeletedParagraphIsReportedOnSaving() {
        Doc doc = clauses("‹bm Fees›Two‹/bm Fees›", "there");
        doc.hyperlinks().addToBookmark(doc.findText("there").get(0), "Fees");
        second(doc).delete();
        assertThat(Saved.of(doc).reopen().bookmarks().find("Fees")).isEmpty();
        assertThat(doc.warnings()).singleElement().asString().contains("there", "Fees", "leads nowhere");
    }

    @Test
    void bookmarkSurvivesIfNothingLeadsToItOrItWasFilledOrItsParagraphWasBlank() {
        Doc unreferenced = clauses("‹bm Fees›Two‹/bm Fees›", "nothing");
        second(unreferenced).delete();
        Doc filled = clauses("‹bm Fees›Two‹/bm Fees›", field("REF Fees", "Two"));
        second(filled).delete();
        filled.bookmarks().get("Fees").setText("");
        Doc blank = clauses("‹bm Fees›‹/bm Fees›", field("PAGEREF Fees", "1"));
        second(blank).delete();
        for (Doc doc : List.of(unreferenced, filled, blank)) {
            assertThat(Saved.of(doc).reopen().bookmarks().find("Fees")).isPresent();
            assertThat(doc.diagnostics()).isEmpty();
        }
    }

    @Test
    void referenceThatTakesThePlaceOfAControlReportsIt() {
        for (boolean tracked : new boolean[] {false, true}) {
            Doc doc = Fixture.ofXml("<w:p><w:r><w:t>one</w:t></w:r></w:p><w:sdt><w:sdtPr><w:text/></w:sdtPr>"
                            + "<w:sdtContent><w:p><w:r><w:t>two</w:t></w:r></w:p></w:sdtContent></w:sdt><w:p/>")
                    .open();

            edit(
                    doc,
                    tracked,
                    () -> doc.fields().addCrossReference(doc.range(1, 7), doc.range(4, 7), CrossReference.PAGE));

            assertThat(Saved.of(doc).reopen().revisions().acceptAll().contentControls())
                    .isEmpty();
            assertThat(doc.diagnostics()).extracting(Diagnostic::kind).contains(DiagnosticKind.CONTROL_REMOVED);
        }
    }

    @Test
    void commentInAReplacedNoteIsMissed() {
        for (boolean tracked : new boolean[] {false, true}) {
            Doc doc = Fixture.of("a‹fn 1›b").footnote("‹ref›one").open();
            Range remark = doc.comments()
                    .add(doc.footnotes().get(0).range(), "Why?", "Ed")
                    .range();

            edit(doc, tracked, () -> doc.fields().addCrossReference(doc.range(1, 2), remark, CrossReference.NUMBER));

            assertThat(Saved.of(doc).reopen().body().text()).isEqualTo("a?b\r");
            assertThat(doc.diagnostics()).extracting(Diagnostic::kind).contains(DiagnosticKind.MISSING_SOURCE);
        }
    }

    @Test
    void noteNumberInPlaceOfItsBookmarkStillMeansTheNoteThatItIsIn() {
        Doc doc = Fixture.of("a‹fn 1›").footnote("‹ref› see ‹bm m›this‹/bm m›").open();

        doc.fields().addCrossReference(doc.bookmarks().get("m").range(), "m", CrossReference.NOTE_NUMBER);

        assertThat(doc.diagnostics()).isEmpty();
        assertThat(Saved.of(doc).reopen().footnotes().get(0).range().text()).contains("see 1");
    }

    @Test
    void bookmarkWhoseTextBecomesATableMarksThatTable() {
        for (boolean tracked : new boolean[] {false, true}) {
            Doc doc = Fixture.doc("a‹bm m›b‹/bm m›c¶de¶" + field("PAGEREF m", "1"));

            edit(doc, tracked, () -> doc.tables().add(doc.range(1, 5), 1, 1));

            Doc accepted = Saved.of(doc.revisions().acceptAll()).reopen();
            assertThat(accepted.bookmarks().get("m").range().text()).isEqualTo("\r\u0007");
        }
    }

    @Test
    void anEmptyValueStaysOutOfTheDeletionThatItsBookmarkStartsIn() {
        Saved.assertEdit(
                "⟦del:a‹bm m›b⟧c‹/bm m›d", doc -> doc.bookmarks().get("m").setText(""), "⟦del:a⟧‹bm m›⟦del:b⟧‹/bm m›d");
    }

    private static void edit(Doc doc, boolean tracked, Runnable edit) {
        if (tracked) {
            doc.tracking("Bo", edit);
        } else {
            edit.run();
        }
    }
}
