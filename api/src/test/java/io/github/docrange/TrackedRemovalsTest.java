package io.github.docrange;

import static io.github.docrange.testing.Saved.assertEdit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.notation.Notation;
import io.github.docrange.section.SectionStart;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tracked removals spare other authors' changes, and deciding a change leaves no paragraph or placeholder behind. */
class TrackedRemovalsTest {
    private static Doc annsTableWith(Consumer<Table> bobsEdit) {
        Doc doc = Fixture.doc("before¶after");
        doc.tracking("Ann", () -> doc.tables().add(doc.range(7, 7), List.of(List.of("a", "b"), List.of("c", "d"))));
        return doc.tracking("Bob", () -> bobsEdit.accept(doc.tables().get(0)));
    }

    private static Doc annsTableWithBobsText() {
        return annsTableWith(table -> table.cell(1, 1).range().insertAfter("mine"));
    }

    @Test
    void deletingATableEqualsDeletingItsRange() {
        Doc byHandle = annsTableWithBobsText();
        byHandle.tracking("Ann", () -> byHandle.tables().get(0).delete());
        Doc byRange = annsTableWithBobsText();
        byRange.tracking("Ann", () -> byRange.tables().get(0).range().delete());
        assertThat(Saved.of(byHandle).body())
                .isEqualTo(Saved.of(byRange).body())
                .contains("⟦ins:⟦del:mine⟧⟧");
        assertThat(Saved.of(byHandle.revisions().acceptAll()).body()).isEqualTo("before¶after");
    }

    @Test
    void deletingARowColumnOrCellTextKeepsARecordOfAnothersText() {
        List<Consumer<Table>> deletions = List.of(
                table -> table.row(1).delete(),
                table -> table.column(1).delete(),
                table -> table.cell(1, 1).setText(""));
        for (Consumer<Table> deletion : deletions) {
            Doc doc = annsTableWithBobsText();
            doc.tracking("Ann", () -> deletion.accept(doc.tables().get(0)));
            assertThat(Saved.of(doc).body()).contains("⟦ins:⟦del:mine⟧⟧");
            assertThat(doc.body().text()).doesNotContain("mine");
        }
    }

    @Test
    void anothersFormattingCountsAsAChangeToo() {
        Doc doc = annsTableWith(table -> table.cell(0, 0).range().bold());
        doc.tracking("Ann", () -> doc.tables().get(0).delete());
        assertThat(Saved.of(doc).reopen().revisions().by("Bob")).isNotEmpty();
    }

    @Test
    void deletingOnesOwnNoteKeepsARecordOfAnothersTextInIt() {
        Doc doc = Fixture.doc("a<FN:note>");
        doc.tracking("Ann", () -> doc.find("<FN:*>").toFootnotes());
        doc.tracking("Bob", () -> doc.findText("note").get(0).insertAfter(" mine"));
        doc.tracking("Ann", () -> doc.range(1, 2).delete());
        assertThat(Saved.of(doc).items("footnote")).singleElement().asString().contains("⟦ins:⟦del: mine⟧⟧");
        assertThat(Saved.of(doc.revisions().acceptAll()).items("footnote")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"<w:p>%s<w:r><w:t>a</w:t></w:r></w:p>", "%s<w:p><w:r><w:t>a</w:t></w:r></w:p>"})
    void unwrappingAControlTakesItsPlaceholder(String around) {
        String run = "<w:r><w:t>Name?</w:t></w:r>";
        Fixture fixture = Fixture.ofXml(
                around.formatted("<w:sdt><w:sdtPr><w:id w:val='7'/><w:showingPlcHdr/></w:sdtPr><w:sdtContent>"
                        + (around.startsWith("%s") ? "<w:p>" + run + "</w:p>" : run) + "</w:sdtContent></w:sdt>"));
        Doc plain = fixture.open().contentControls().unwrapAll();
        Doc doc = fixture.open();
        Saved redline = Saved.of(doc.tracking("Bo", () -> doc.contentControls().unwrapAll()));
        assertThat(Saved.of(redline.reopen().revisions().acceptAll()).body())
                .isEqualTo(Saved.of(plain).body())
                .doesNotContain("Name?");
        Saved rejected = Saved.of(redline.reopen().revisions().rejectAll());
        assertThat(rejected.body()).isEqualTo(Saved.of(fixture.open()).body());
        assertThat(rejected.elements("word/document.xml", "showingPlcHdr")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"a¶⟦ins:b⟧«ins»¶", "a«ins»¶⟦ins:b⟧", "a¶b«del»¶", "", "⟦table:⟦row:⟦cell:a¶⟦ins:b⟧«ins»¶⟧⟧⟧"})
    void rejectingAddedParagraphsGivesTheOriginal(String before) {
        Doc doc = Fixture.doc(before);
        String original = Saved.of(doc).body();
        Range last = doc.findText("b").first().map(Range.class::cast).orElse(doc.body());
        doc.tracking("Bo", () -> last.insertParagraphAfter("x").insertParagraphAfter("y"));
        assertThat(doc.body().plainText()).contains("x\ny");
        assertThat(Saved.of(Saved.of(doc).reopen().revisions().by("Bo").rejectAll())
                        .body())
                .isEqualTo(original);
    }

    @Test
    void rejectingWhatWasAddedToABodyWithoutParagraphsLeavesNone() {
        List<Consumer<Doc>> edits = List.of(
                doc -> doc.body().insertParagraphAfter("x").insertParagraphAfter("y"),
                doc -> doc.body().setText("x\ry"),
                doc -> doc.tables().add(doc.body(), List.of(List.of("c"))),
                doc -> doc.sections().insertBreak(doc.body(), SectionStart.NEXT_PAGE));
        for (Consumer<Doc> edit : edits) {
            Doc plain = Fixture.ofXml("").open();
            edit.accept(plain);
            Doc doc = Fixture.ofXml("").open();
            Saved redline = Saved.of(doc.tracking("Bo", () -> edit.accept(doc)));
            assertThat(redline.reopen().revisions().acceptAll().body().text())
                    .isEqualTo(plain.body().text());
            assertThat(Saved.of(redline.reopen().revisions().rejectAll()).elements("word/document.xml", "p"))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0123", "3210", "1203", "2013"})
    void rangesFollowWhileParagraphsAreDeletedInTurn(String order) {
        Doc doc = Fixture.doc("head¶a¶b¶c¶d¶tail");
        List<Range> all = doc.body().paragraphs().stream().toList();
        Runnable deleteEach = () -> doc.tracking(
                "Bo", () -> order.chars().forEach(c -> all.get(c - '0' + 1).delete()));
        assertThatThrownBy(() -> doc.transaction(() -> {
                    deleteEach.run();
                    throw new IllegalStateException("undo");
                }))
                .hasMessage("undo");
        assertThat(all).extracting(Range::text).containsExactly("head\r", "a\r", "b\r", "c\r", "d\r", "tail\r");
        deleteEach.run();
        assertThat(all).extracting(Range::start).containsExactly(0, 5, 5, 5, 5, 5);
        assertThat(all).extracting(Range::end).containsExactly(5, 5, 5, 5, 5, 10);
        assertThat(Saved.of(doc).body()).isEqualTo("head¶⟦del:a⟧«del»¶⟦del:b⟧«del»¶⟦del:c⟧«del»¶⟦del:d⟧«del»¶tail");
    }

    @Test
    void theParagraphsBeforeATableCanBeDeletedInTurn() {
        String table = "⟦table:⟦row:⟦cell:c⟧⟧⟧end";
        Doc doc = Fixture.doc("head¶a¶b¶" + table);
        doc.tracking("Bo", () -> doc.range(5, 9).paragraphs().stream().toList().forEach(Range::delete));
        assertThat(Saved.of(doc.revisions().acceptAll()).body()).isEqualTo("head¶" + table);
    }

    @Test
    void aLastParagraphThatIsDeletedWithItsMarkGoesIfOneStandsBeforeIt() {
        Consumer<Doc> accept = doc -> doc.revisions().acceptAll();
        assertEdit("a«jc=right»¶⟦del:b⟧«del»¶", accept, "a«jc=right»¶");
        assertEdit("a¶⟦del:b⟧«del»¶‹bm x›⟦del:c⟧‹/bm x›«del»¶", accept, "a‹bm x›‹/bm x›");
        assertEdit("⟦table:⟦row:⟦cell:a¶⟦del:b⟧«del»¶⟧⟧⟧c", accept, "⟦table:⟦row:⟦cell:a⟧⟧⟧c");
        assertEdit("⟦del:b⟧«del»¶", accept, "");
        assertEdit("⟦table:⟦row:⟦cell:a⟧⟧⟧⟦del:b⟧«del»¶", accept, "⟦table:⟦row:⟦cell:a⟧⟧⟧");
        assertEdit("a¶b«del»¶", accept, "a¶b");
        assertEdit("⟦box:a¶⟦del:b⟧«del»¶⟧", accept, "⟦box:a⟧");
        assertEdit("a¶⟦del:b⟧«del»¶", doc -> doc.revisions().get(0).accept(), "a");
        Doc note = Fixture.of("a‹en 1›").endnote("x¶⟦del:y⟧«del»¶").open();
        assertThat(Saved.of(note.revisions().acceptAll()).items("endnote")).containsExactly("x");
        String moved = new Notation()
                .toXml("a¶⟦del:b⟧«del»¶")
                .replaceAll("w:del\\b", "w:moveFrom")
                .replace("delText", "t");
        assertThat(Saved.of(Fixture.ofXml(moved).open().revisions().acceptAll()).body())
                .isEqualTo("a");
    }
}
