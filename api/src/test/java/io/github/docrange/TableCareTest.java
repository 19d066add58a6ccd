package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.format.Length;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Table edits on forms, ragged rows and nested tables lose nothing, and the list of tables stays true. */
class TableCareTest {
    private static final String BOX = "‹begin›‹code FORMCHECKBOX›‹end›";
    private static final String BLANK = "‹begin›‹code FORMTEXT›‹sep›\u2002\u2002‹end›";

    private static String row(String... cells) {
        return "⟦table:⟦row:⟦cell:" + String.join("⟧⟦cell:", cells) + "⟧⟧⟧";
    }

    @Test
    void trimmingKeepsFieldsAndControlsThatShowOnlySpace() {
        Saved.assertEdit(
                row(
                        " " + BOX + " ",
                        " " + BLANK + " ¶",
                        " " + BOX + " yes ",
                        "Name: " + BLANK,
                        " ⟦sdt:  ⟧ ",
                        "⟦sdt: a ⟧"),
                doc -> doc.tables().get(0).trimCells(),
                row(BOX, BLANK, BOX + " yes", "Name: " + BLANK, "⟦sdt:  ⟧", "⟦sdt:a⟧"));
    }

    @Test
    void aDeletedFieldIsBlank() {
        assertThat(Fixture.doc(row("⟦del:" + BOX + "⟧", BOX)).tables().get(0).cells())
                .extracting(Cell::isBlank)
                .containsExactly(true, false);
    }

    @Test
    void columnsThatOnlyShapeMergedCellsAreNotEmpty() {
        TableSketch.assertTable(
                "h:3 i / a:2 b:2 / c:3 d", table -> table.deleteEmptyColumns(), "h < < i / a < b < / c < < d");
        TableSketch.assertTable("h i j / a _ b / total:3", table -> table.deleteEmptyColumns(), "h j / a b / total <");
    }

    @Test
    void aRejectedCellLeavesARaggedRowAsItWas() {
        List<Consumer<Table>> edits = List.of(
                table -> table.column(0).insertAfter(),
                table -> table.cell(1, 2).setText("x"));
        for (Consumer<Table> edit : edits) {
            Doc doc = Fixture.ofXml(TableSketch.xml("a b c / d e") + "<w:p/>").open();
            doc.tracking("Ed", () -> edit.accept(doc.tables().get(0)));
            Doc rejected = Saved.of(doc).reopen().revisions().rejectAll();
            assertThat(TableSketch.of(rejected.tables().get(0))).isEqualTo("a b c / d e .");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "a:v b / n:v o / ^ c, ins, a b / ^ c",
        "a b / n:v o / ^ c, ins, a b / _ c",
        "a:v b / n:v o / ^ c, del, a b / _ c"
    })
    void aRowThatGoesPassesOnItsMergeUnlessItHadInterruptedOne(String before, String markup, String after) {
        String[] rows = TableSketch.xml(before).split("<w:trPr>", -1);
        rows[2] = "<w:" + markup + " w:id=\"1\" w:author=\"Ed\"/>" + rows[2];
        Doc doc = Fixture.ofXml(String.join("<w:trPr>", rows) + "<w:p/>").open();
        doc.revisions().forEach(markup.equals("ins") ? Revision::reject : Revision::accept);
        assertThat(TableSketch.of(Saved.of(doc).reopen().tables().get(0))).isEqualTo(after);
    }

    @Test
    void trackedConversionToTextGivesTheUntrackedText() {
        for (String table : List.of(row("only"), row("a", row("b", "c")), row("b¶c", "«jc=center»¶"))) {
            Doc plain = Fixture.doc(table + "end");
            plain.tables().get(0).convertToText(";");
            Doc tracked = Fixture.doc(table + "end");
            tracked.tracking("Ed", () -> tracked.tables().get(0).convertToText(";"));
            assertThat(Saved.of(tracked.revisions().acceptAll()).body())
                    .isEqualTo(Saved.of(plain).body());
        }
    }

    @Test
    void aSeparatorInsideAFieldIsRefused() {
        Doc doc = Fixture.doc("‹begin›‹code REF x›‹sep›a;b‹end›,c");
        assertThatThrownBy(() -> doc.tables().convertFromText(doc.body(), ";")).hasMessageContaining("inside a field");
        assertThat(doc.tables().convertFromText(doc.body(), ",").toRows()).containsExactly(List.of("a;b", "c"));
    }

    @Test
    void sortingGoesWordByWordAndKnowsAccountantsNegatives() {
        Doc doc = Doc.create();
        Table table = doc.tables().add(doc.range(0, 0), 1, 1);
        Stream.of("Newark", "5", "New York", "$-4", "(a)", "(1,200)", "-3", "+6")
                .forEach(table::appendRow);
        assertThat(table.sortBy(0).cells().stream().skip(1).map(Cell::text))
                .containsExactly("(1,200)", "$-4", "-3", "5", "+6", "(a)", "New York", "Newark");
    }

    @Test
    void aListFillsARowAndNumbersHaveNoExponent() {
        Table table = TableSketch.doc("a b c").tables().get(0);
        assertThat(table.appendRow(List.of(12_500_000.0, 0.0001, 3.5)).texts())
                .containsExactly("12500000", "0.0001", "3.5");
    }

    @Test
    void theListOfTablesFollowsEveryKindOfChange() {
        Doc doc = Fixture.doc(row("a") + "x¶⟦block:" + row("b") + "y⟧z");
        Supplier<List<String>> firsts = () ->
                doc.tables().stream().map(table -> table.cell(0, 0).text()).toList();
        Table first = doc.tables().get(0);
        first.appendRow("more").cell(0).setText("edited");
        assertThat(doc.tables().get(0)).as("not listed again").isSameAs(first);
        doc.tracking("Ed", first::delete);
        assertThat(firsts.get()).containsExactly("b");
        doc.revisions().rejectAll();
        assertThat(firsts.get()).containsExactly("a", "b");
        assertThatThrownBy(() -> doc.transaction(() -> {
                    doc.tables().get(1).convertToText(";");
                    assertThat(firsts.get()).containsExactly("a");
                    throw new IllegalStateException("undo");
                }))
                .hasMessage("undo");
        doc.tables().add(doc.body().collapseToEnd(), List.of(List.of("c")));
        assertThat(firsts.get()).containsExactly("a", "b", "c");
    }

    @Test
    void aTrackedColumnIsAllOneAuthorsWithItsChangeToTheGrid() {
        Doc doc = Fixture.doc("⟦table:⟦row:⟦cell:a⟧⟧⟦row:⟦cell:b⟧⟧⟧");
        doc.tracking("Bo", () -> doc.tables().get(0).column(0).insertAfter());
        byte[] redline = doc.toBytes();
        assertThat(Doc.open(redline).revisions()).map(Revision::author).containsOnly("Bo");
        assertThat(Doc.open(redline).revisions().by("Bo").acceptAll().revisions())
                .isEmpty();
        Saved rejected = Saved.of(Doc.open(redline).revisions().by("Bo").rejectAll());
        assertThat(rejected.elements("word/document.xml", "gridCol")).hasSize(1);
        assertThat(rejected.reopen().revisions()).isEmpty();
        OneAtATimeTest.assertListsFollowDecisions(redline, new Random(1));
    }

    @Test
    void aTableIsAsWideAsAColumnOfItsOwnSection() {
        String section = "<w:sectPr><w:pgSz w:w='%d' w:h='12000'/><w:pgMar w:left='1000' w:right='1000'/>%s</w:sectPr>";
        Doc doc = Fixture.ofXml("<w:p><w:pPr>" + section.formatted(16_000, "") + "</w:pPr></w:p><w:p><w:pPr>"
                        + section.formatted(12_000, "<w:cols w:num='2' w:space='400'/>") + "</w:pPr></w:p><w:p/>")
                .open();
        doc.tables().add(doc.range(1, 1), 1, 2);
        doc.tables().add(doc.range(0, 0), 1, 2);
        assertThat(Saved.of(doc).reopen().tables())
                .map(table -> table.column(0).width())
                .containsExactly(Length.points(350), Length.points(120));
    }

    @Test
    void tablesAndRowsAreDeletedByTest() {
        Doc doc =
                Fixture.doc("⟦table:⟦row:⟦cell:a⟧⟧⟧x¶⟦table:⟦row:⟦cell:h⟧⟧⟦row:⟦cell:c⟧⟧⟦row:⟦cell:⟧⟧⟦row:⟦cell:b⟧⟧⟧y");
        assertThat(doc.tables().deleteIf(table -> table.rowCount() == 1)).isEqualTo(1);
        Table table = doc.tables().get(0);
        assertThat(table.deleteRowsIf(Row::isBlank)).isEqualTo(1);
        assertThat(table.sortBy("h").column(0).texts()).containsExactly("h", "b", "c");
        assertThat(table.sortBy("h", Comparator.reverseOrder()).column(0).texts())
                .containsExactly("h", "c", "b");
        assertThat(Saved.of(doc.tables().deleteAll()).body()).isEqualTo("x¶y");
    }

    @Test
    void anUnknownStyleIsRefusedWithThoseThatThereAre() {
        Table table = Fixture.doc("⟦table:⟦row:⟦cell:a⟧⟧⟧").tables().get(0);
        assertThatThrownBy(() -> table.tableStyle("Grid Table 4"))
                .hasMessageContainingAll("\"Grid Table 4\"", "Banded Table", "Table Grid");
    }

    @ParameterizedTest
    @ValueSource(strings = {"⟦table:⟦row:⟦cell:x⟧⟧⟧y", "⟦block:x⟧y"})
    void aTrackedConversionToTextStaysOutOfWhatFollows(String following) {
        String before = "⟦table:⟦row:⟦cell:a⟧⟦cell:b⟧⟧⟦row:⟦cell:c⟧⟦cell:d«jc=center»¶⟧⟧⟧" + following;
        Doc doc = Fixture.doc(before);
        doc.tracking(
                "Bo",
                () -> assertThat(doc.tables().get(0).convertToText(";").text()).isEqualTo("a;b\rc;d\r"));
        Saved redline = Saved.of(doc);
        assertThat(Saved.of(redline.reopen().revisions().acceptAll()).body())
                .isEqualTo("a|;|b¶c|;|d«jc=center»¶" + following);
        assertThat(Saved.of(redline.reopen().revisions().rejectAll()).body()).isEqualTo(before);
    }

    @Test
    void rowsThatRepeatABookmarkKeepEachPairInOrder() {
        String row = "⟦row:⟦cell:‹bm a›x‹/bm a›⟧⟧";
        Saved.assertEdit(
                "⟦table:" + row + row + "⟧",
                doc -> doc.tables().get(0).column(0).merge(),
                "⟦table:⟦row:⟦cell:‹bm a›x‹/bm a›¶‹bm a›x‹/bm a›⟧⟧⟦row:⟦cell:⟧⟧⟧");
    }

    @Test
    void whatCoversSeveralRowsStaysInPlaceThroughASort() {
        Doc doc = Fixture.ofXml(TableSketch.xml("h i / z 1 / y 2 / x 3") + "<w:p/>")
                .open();
        Table table = doc.tables().get(0);
        doc.bookmarks().add(table.row(1).range().through(table.row(3).range()), "data");
        doc.bookmarks().add(table.cell(1, 0).range(), "cell");
        doc.comments().add(table.range(), "All", "Ed");
        table.sortBy(0);
        Doc again = Saved.of(doc).reopen();
        assertThat(again.bookmarks())
                .map(mark -> mark.range().text().replace("\u0007", ""))
                .containsExactly("x3y2z1", "z");
        assertThat(again.comments().get(0).scope().orElseThrow().text().replace("\u0007", ""))
                .isEqualTo("hix3y2z1");
    }

    @Test
    void aTrackedSortDoesNotCopyAnotherAuthorsChange() {
        Doc doc = Fixture.ofXml(TableSketch.xml("h i / z 1 / y 2") + "<w:p/>").open();
        Table table = doc.tables().get(0);
        doc.tracking("Bo", () -> table.cell(1, 1).setText("9"));
        assertThatThrownBy(() -> doc.tracking("Ed", () -> table.sortBy(0))).hasMessageContaining("another author");
        assertThat(TableSketch.of(Saved.of(doc).reopen().tables().get(0))).isEqualTo("h i / z 9 / y 2");
    }
}
