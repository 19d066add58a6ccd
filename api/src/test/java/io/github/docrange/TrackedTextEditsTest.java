package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.revision.Marking;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rare edits of text, each of which gives the same document untracked as it does tracked and accepted. */
class TrackedTextEditsTest {
    private static void assertBothWays(Supplier<Doc> before, Consumer<Doc> edit, String after) {
        Doc untracked = before.get();
        edit.accept(untracked);
        Doc tracked = before.get();
        tracked.tracking("Bo", Marking.WHOLE, () -> edit.accept(tracked));
        for (Doc doc : List.of(untracked, tracked)) {
            assertThat(Saved.of(Saved.of(doc).reopen().revisions().acceptAll())
                            .body()
                            .replace("|", ""))
                    .isEqualTo(after);
        }
    }

    private static void assertBothWays(String before, Consumer<Doc> edit, String after) {
        assertBothWays(() -> Fixture.of(before).footnote("‹ref›note").open(), edit, after);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ‹bm a›John Smith‹/bm a›‹fn 1›;           (John)( Smith); ‹bm a› SmithJohn‹/bm a›‹fn 1›
            ‹bm a›x.‹bm n›‹fn 1›‹/bm n›‹/bm a›y;     (\\.)(\\x02);   ‹bm a›x‹bm n›‹fn 1›‹/bm n›.‹/bm a›y
            x‹bm a›‹bm n›‹fn 1›‹/bm n›.y‹/bm a›;     (\\x02)(\\.);   x‹bm a›.‹bm n›‹fn 1›‹/bm n›y‹/bm a›
            ‹bm a›x.‹fn 1›‹/bm a›y;                  (\\.)(\\x02y);  ‹bm a›x‹fn 1›‹/bm a›y.
            """)
    void groupsThatChangePlacesLeaveABookmarkTheSameText(String before, String pattern, String after) {
        assertBothWays(before, doc -> doc.findRegex(pattern).replaceWithPattern("$2$1"), after);
    }

    @Test
    void rewritingAcrossADeletedMarkLeavesABookmarkItsText() {
        assertBothWays(
                "‹bm a›ab‹/bm a›«del»¶cd‹fn 1›",
                doc -> doc.findText("abcd").rewrite(match -> "ABCD"),
                "‹bm a›AB‹/bm a›CD‹fn 1›");
    }

    @Test
    void emptyRangeAfterADeletedMarkFormatsNothing() {
        assertBothWays("a‹fn 1›b¶c", doc -> doc.range(2, 5).setText("").italic(), "a‹fn 1›");
    }

    @Test
    void simpleFieldOutlivesSeveralMatchesAsAComplexOneDoes() {
        Doc doc = Fixture.doc("x⟦field AUTHOR:ab⟧");
        doc.findRegex("[ab]").delete();
        assertThat(Saved.of(doc).body()).isEqualTo("x⟦field AUTHOR:⟧");
    }

    @Test
    void markerWithADeletedNoteInItStays() {
        assertBothWays("<FN:a⟦del:‹fn 1›⟧b>", doc -> doc.find("<FN:*>").toFootnotes(), "<FN:ab>");
    }

    @Test
    void deletionAfterAMarkersLastParagraphAddsNoParagraphToItsNote() {
        Doc doc = Fixture.doc("x a¶⟦del:b⟧c d");
        doc.findRegex("(a\\r)c").toFootnotes();
        assertThat(Saved.of(doc).reopen().footnotes().get(0).text()).isEqualTo("a");
    }

    @Test
    void noteInPlaceOfASimpleFieldIsFormattedAsIfThatWereComplex() {
        assertBothWays(
                () -> Fixture.doc("x ⟦field AUTHOR:«b»ab⟧ y"),
                doc -> doc.findRegex("(ab)").toFootnotes(),
                "x «rStyle=FootnoteReference»‹fn 1› y");
    }

    @Test
    void controlThatSeveralMatchesTakeApartIsReported() {
        Doc doc = Fixture.doc("a¶⟦block:b¶c d⟧e");
        doc.findRegex("b?\\r(?=[ce])").delete();
        assertThat(Saved.of(doc).body().replace("|", "")).isEqualTo("a¶c de");
        assertThat(doc.diagnostics()).extracting(Diagnostic::kind).containsExactly(DiagnosticKind.CONTROL_REMOVED);
    }

    @Test
    void controlThatSeveralMatchesEmptyStays() {
        assertBothWays("a⟦sdt:bc⟧d‹fn 1›", doc -> doc.findRegex("ab|cd").delete(), "⟦sdt:⟧‹fn 1›");
    }

    @Test
    void markThatAPendingDeletionKeepsBeforeATableIsReported() {
        Doc doc = Fixture.doc("a⟦del:b⟧¶⟦table:⟦row:⟦cell:c⟧⟧⟧d");
        doc.range(0, 2).delete();
        assertThat(Saved.of(doc).body()).isEqualTo("⟦del:b⟧¶⟦table:⟦row:⟦cell:c⟧⟧⟧d");
        assertThat(doc.diagnostics()).extracting(Diagnostic::kind).containsExactly(DiagnosticKind.SKIPPED);
    }

    @Test
    void bookmarkThatShrinksOutOfACellIsReported() {
        Doc doc = Fixture.doc("⟦table:⟦row:⟦cell:‹bm a›b⟧⟦cell:c‹/bm a›⟧⟧⟧d");
        doc.tracking("Bo", () -> doc.bookmarks().get("a").setText("x"));
        assertThat(Saved.of(doc).body()).isEqualTo("⟦table:⟦row:⟦cell:‹bm a›⟦del:b⟧⟦ins:x⟧‹/bm a›⟧⟦cell:⟦del:c⟧⟧⟧⟧d");
        assertThat(doc.diagnostics()).extracting(Diagnostic::kind).containsExactly(DiagnosticKind.NOT_TRACKED);
    }

    @Test
    void trackedCopyNamesBothTheAnchorsAndTheChangesThatItLacks() {
        Doc doc = Fixture.of("a‹fn 1›").footnote("‹ref›‹bm a›b⟦ins:c⟧‹/bm a›").open();
        doc.tracking("Bo", () -> doc.footnotes().toMarkers("<FN:", ">"));
        assertThat(doc.warnings()).singleElement().asString().contains("bookmarks", "other authors");
    }
}
