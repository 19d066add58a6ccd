package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.notation.Shared;
import io.github.docrange.table.SortOrder;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tracked edits that move text keep its notes, bookmarks and comments, or say that they cannot. */
class TrackedMovesTest {
    private static final String HEADER = "⟦table:⟦row:⟦cell:h⟧⟦cell:i⟧⟧";

    private static Doc annotatedTable() {
        return Fixture.of(HEADER + "⟦row:⟦cell:z‹bm z›eb‹/bm z›ra‹fn 1›⟧⟦cell:‹c 1›3‹/c 1›‹cref 1›⟧⟧"
                        + "⟦row:⟦cell:ant⟧⟦cell:1¶x⟦link:y‹bm y›y⟧‹/bm y›‹en 1›⟧⟧⟦row:⟦cell:cat⟧⟦cell:2⟧⟧⟧end")
                .footnote("‹ref›a ‹c 2›note‹/c 2›‹cref 2›")
                .endnote("an ‹bm n›endnote‹/bm n›")
                .comment("on a cell")
                .comment("on a note")
                .open();
    }

    @Test
    void anAcceptedSortHasItsAnchorsWhereAnUntrackedOneHas() {
        Doc plain = annotatedTable();
        plain.tables().get(0).sortBy(0);
        Doc doc = annotatedTable();
        doc.strictly(() -> doc.tracking("Bo", () -> doc.tables().get(0).sortBy(0)));
        assertThat(anchors(doc))
                .isEqualTo(anchors(plain))
                .contains("z=eb", "n=endnote", "on a note=note", "on a cell=3");
        Doc accepted = Saved.of(doc).reopen().revisions().acceptAll();
        assertThat(anchors(accepted)).isEqualTo(anchors(plain));
        assertThat(body(accepted)).isEqualTo(body(plain));
    }

    @Test
    void aRejectedSortGivesTheAnchorsBack() {
        Doc doc = annotatedTable();
        Saved redline = Saved.of(doc.tracking("Bo", () -> doc.tables().get(0).sortBy(0)));
        Doc all = redline.reopen().revisions().rejectAll();
        Doc singly = redline.reopen();
        singly.revisions().forEach(Revision::reject);
        for (Doc rejected : List.of(all, singly)) {
            assertThat(anchors(rejected)).isEqualTo(anchors(annotatedTable()));
            assertThat(body(rejected)).isEqualTo(body(annotatedTable()));
        }
    }

    @Test
    void theAnchorsComeBackAfterASecondSortAndAnEditOfTheCopy() {
        Doc doc = annotatedTable();
        doc.tracking("Bo", () -> {
            doc.tables().get(0).sortBy(0).sortBy(1, SortOrder.DESCENDING);
            doc.findText("ra").replaceWith("u");
        });
        assertThat(anchors(Saved.of(doc).reopen().revisions().rejectAll())).isEqualTo(anchors(annotatedTable()));
    }

    @Test
    void aBookmarkOverSeveralRowsKeepsItsPlace() {
        String before = "⟦table:⟦row:⟦cell:‹bm all›h⟧⟧⟦row:⟦cell:z⟧⟧⟦row:⟦cell:a‹/bm all›⟧⟧⟧end";
        Doc doc = Fixture.doc(before);
        Saved redline = Saved.of(doc.tracking("Bo", () -> doc.tables().get(0).sortBy(0)));
        assertThat(body(redline.reopen().revisions().acceptAll()))
                .isEqualTo("⟦table:⟦row:⟦cell:‹bm all›h⟧⟧⟦row:⟦cell:a⟧⟧⟦row:⟦cell:z‹/bm all›⟧⟧⟧end");
        assertThat(body(redline.reopen().revisions().rejectAll())).isEqualTo(before);
    }

    @Test
    void aTrackedSortWithAnchorsIsValid(@TempDir Path folder) {
        // The validator does not find the comments of a note even before the sort, so only new faults count.
        Path original = folder.resolve("original.docx");
        annotatedTable().save(original);
        Doc doc = annotatedTable();
        Shared.assertValid(
                doc.tracking("Bo", () -> doc.tables().get(0).sortBy(0)).toBytes(), original);
    }

    @Test
    void aSortIsRefusedIfAnotherAuthorHasChangedANoteOfARow() {
        Doc doc = Fixture.of(HEADER + "⟦row:⟦cell:z‹fn 1›⟧⟦cell:⟧⟧⟦row:⟦cell:a⟧⟦cell:⟧⟧⟧end")
                .footnote("‹ref›⟦ins:new⟧")
                .open();
        assertThatThrownBy(() -> doc.tracking("Bo", () -> doc.tables().get(0).sortBy(0)))
                .hasMessageContaining("another author");
    }

    @Test
    void mergedParagraphsKeepTheirFormat() {
        String before = "⟦table:⟦row:⟦cell:a«jc=center»¶⟧⟦cell:b«jc=right»¶⟧⟧⟧end";
        Doc doc = Fixture.doc(before);
        Saved redline =
                Saved.of(doc.tracking("Bo", () -> doc.tables().get(0).row(0).merge()));
        assertThat(body(redline.reopen().revisions().acceptAll())).contains("a«jc=center»¶b«jc=right»¶");
        assertThat(body(redline.reopen().revisions().rejectAll())).isEqualTo(before);
    }

    @Test
    void aMergeOrConversionReportsTheAnchorsThatItsCopyLacks() {
        List<Consumer<Doc>> edits = List.of(
                doc -> doc.tables().get(0).row(1).merge(),
                doc -> doc.tables().get(0).convertToText("\t"));
        for (Consumer<Doc> edit : edits) {
            Doc doc = annotatedTable();
            doc.tracking("Bo", () -> edit.accept(doc));
            assertThat(doc.diagnostics()).extracting(Diagnostic::kind).containsOnlyOnce(DiagnosticKind.NOT_COPIED);
        }
        Doc text = Fixture.doc("a;⟦ins:b⟧¶‹bm x›c‹/bm x›¶end");
        text.tracking("Bo", () -> text.tables().convertFromText(text.range(0, 6), ";"));
        assertThat(text.warnings())
                .singleElement()
                .asString()
                .contains("bookmarks or comments and changes by other authors");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fn", "en"})
    void swappingANoteMarkAndPunctuationMovesOnlyThePunctuation(String kind) {
        String mark = "‹bm _Ref1›«vertAlign=superscript»‹" + kind + " 1›‹/bm _Ref1›";
        assertSwap("a" + mark + ". b", "(^2)([.,;])", "\\2\\1", "a⟦ins:.⟧" + mark + "⟦del:.⟧ b");
        assertSwap("a," + mark + " b", "([.,;])(^2)", "\\2\\1", "a⟦del:,⟧" + mark + "⟦ins:,⟧ b");
        assertSwap("a," + mark + " b", "(a)(,)(^2)", "\\2\\3-\\1", "⟦del:a,⟧⟦ins:,⟧" + mark + "⟦ins:-|a⟧ b");
    }

    @Test
    void aCommentOverSeveralRowsSurvivesTheRejectionOfAMergeAndASort() {
        Doc doc = Fixture.of("⟦table:⟦row:⟦cell:z⟧⟦cell:y⟧⟧⟦row:⟦cell:‹c 1›a⟧⟦cell:b⟧⟧"
                        + "⟦row:⟦cell:⟦block:c¶d⟧⟧⟦cell:e‹/c 1›‹cref 1›⟧⟧⟧end")
                .comment("note")
                .open();
        Table table = doc.tables().get(0);
        doc.tracking("Bo", () -> {
            table.block(1, 0, 2, 1).merge();
            table.sortBy(0, Comparator.naturalOrder(), 0, 3);
        });

        Doc rejected = Saved.of(doc).reopen().revisions().rejectAll();

        assertThat(body(rejected)).matches(".*‹c 1›.*‹/c 1›.*⟧end");
    }

    private static void assertSwap(String before, String find, String replacement, String pending) {
        Fixture fixture = Fixture.of(before).footnote("‹ref›note").endnote("note");
        Doc plain = fixture.open();
        plain.findWildcards(find).replaceWithPattern(replacement);
        Doc doc = fixture.open();
        Saved redline =
                Saved.of(doc.tracking("Bo", () -> doc.findWildcards(find).replaceWithPattern(replacement)));
        assertThat(redline.body()).isEqualTo(pending);
        assertThat(doc.diagnostics()).isEmpty();
        assertThat(Saved.texts(doc)).isEqualTo(Saved.texts(plain));
        assertThat(body(redline.reopen().revisions().acceptAll())).isEqualTo(body(plain));
        assertThat(body(redline.reopen().revisions().rejectAll())).isEqualTo(body(fixture.open()));
    }

    /** Lists each bookmark and comment with its text. */
    private static Set<String> anchors(Doc doc) {
        Set<String> found = new TreeSet<>();
        doc.bookmarks()
                .forEach(bookmark ->
                        found.add(bookmark.name() + "=" + bookmark.range().text()));
        doc.comments()
                .forEach(comment -> found.add(
                        comment.text() + "=" + comment.scope().orElseThrow().text()));
        return found;
    }

    /** Spells the body without run borders and note ids. */
    private static String body(Doc doc) {
        return Saved.of(doc).body().replace("|", "").replaceAll("(‹[fe]n) \\d+", "$1");
    }
}
