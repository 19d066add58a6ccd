package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.field.KeptReason;
import io.github.docrange.format.Color;
import io.github.docrange.format.Length;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Small cases of the laws for the verbs of tables: tracking changes nothing but the record, and nothing goes in silence. */
class TrackedTablesTest {
    private static final String WIDTHS = "<w:(?:gridCol|tcW|tblW) w:w=\"(\\d+)";
    private static final String XE = "‹begin›‹code XE a›‹end›";

    private static String table(String... rows) {
        return Stream.of(rows).map(row -> "⟦row:" + row + "⟧").collect(Collectors.joining("", "⟦table:", "⟧"));
    }

    private static String cells(String... contents) {
        return Stream.of(contents).map(content -> "⟦cell:" + content + "⟧").collect(Collectors.joining());
    }

    /** Makes a table from a sketch, with other markup around the last of its rows or cells, which the notation cannot spell. */
    private static Doc withLast(String element, String sketch, UnaryOperator<String> around) {
        String xml = TableSketch.xml(sketch);
        int from = xml.lastIndexOf("<w:" + element + ">");
        int to = xml.indexOf('>', xml.lastIndexOf("</w:" + element + ">")) + 1;
        return Fixture.ofXml(
                        xml.substring(0, from) + around.apply(xml.substring(from, to)) + xml.substring(to) + "<w:p/>")
                .open();
    }

    private static String inControl(String xml) {
        return "<w:sdt><w:sdtPr/><w:sdtContent>" + xml + "</w:sdtContent></w:sdt>";
    }

    /** Starts a bookmark before a row or cell, and ends it after the text, as Word does. */
    private static String bookmarked(String xml) {
        return "<w:bookmarkStart w:id=\"1\" w:name=\"m\"/>"
                + xml.replace("</w:p>", "<w:bookmarkEnd w:id=\"1\"/></w:p>");
    }

    private static Doc tracked(Doc doc, String author, Consumer<Table> action) {
        return doc.tracking(author, () -> action.accept(doc.tables().get(0)));
    }

    /** Spells the body without run borders, which differ. */
    private static String body(Doc doc) {
        return Saved.of(doc).body().replace("|", "");
    }

    /** Checks the untracked call, and the tracked one after accepting and after rejecting. */
    private static void assertLaw(String before, Consumer<Doc> action, String after) {
        Doc untracked = Fixture.doc(before);
        action.accept(untracked);
        assertThat(body(untracked)).as("untracked").isEqualTo(after);
        Doc doc = Fixture.doc(before);
        Saved pending = Saved.of(doc.tracking("Bo", () -> action.accept(doc)));
        assertThat(body(pending.reopen().revisions().acceptAll()))
                .as("accepted")
                .isEqualTo(after);
        assertThat(body(pending.reopen().revisions().rejectAll()))
                .as("rejected")
                .isEqualTo(before);
    }

    private static void mergeAll(Doc doc) {
        Table table = doc.tables().get(0);
        table.block(0, 0, table.rowCount() - 1, table.columnCount() - 1).merge();
    }

    private static void toText(Doc doc) {
        doc.tables().get(0).convertToText(";");
    }

    private static List<DiagnosticKind> kinds(Doc doc) {
        return doc.diagnostics().stream().map(Diagnostic::kind).toList();
    }

    private static List<String> values(Doc doc, String pattern) {
        return Pattern.compile(pattern)
                .matcher(Saved.of(doc).xml("word/document.xml"))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void aMergeLeavesAnIndexEntryInItsParagraph() {
        assertLaw(table(cells("a" + XE, "b")) + "z", TrackedTablesTest::mergeAll, table(cells("a" + XE + "¶b")) + "z");
        assertLaw(
                table(cells("a"), cells(XE + "b")) + "z",
                TrackedTablesTest::mergeAll,
                table(cells("a¶" + XE + "b"), cells("")) + "z");
    }

    @Test
    void anEmptiedCellKeepsTheFormattingOfItsLastParagraph() {
        assertLaw(
                table(cells("a"), cells("«b»b¶c«jc=center»¶")) + "z",
                TrackedTablesTest::mergeAll,
                table(cells("a¶«b»b¶c«jc=center»¶"), cells("«jc=center»¶")) + "z");
    }

    @Test
    void aMergeKeepsControlsWhole() {
        assertLaw(
                table(cells("", "⟦sdt:a⟧", "⟦block:b¶c¶⟧", "⟦sdt:⟧")) + "z",
                TrackedTablesTest::mergeAll,
                table(cells("⟦sdt:a⟧¶⟦block:b¶c¶⟧⟦sdt:⟧")) + "z");
    }

    @Test
    void aMergedCellWhoseTextIsDeletedAddsNoBlankLine() {
        Doc doc = Fixture.doc(table(cells("⟦del:a⟧", "b", "⟦del:c⟧")) + "z");
        mergeAll(doc);
        assertThat(body(Saved.of(doc).reopen().revisions().acceptAll())).isEqualTo(table(cells("b")) + "z");
        assertThat(body(doc.revisions().rejectAll())).isEqualTo(table(cells("a¶b¶c")) + "z");
    }

    @Test
    void aMergeReportsTheTrackedChangesOfACellThatGoes() {
        Doc doc =
                tracked(TableSketch.doc("a b"), "Ann", table -> table.cell(0, 1).shading(Color.RED));
        mergeAll(doc);
        assertThat(kinds(doc)).containsExactly(DiagnosticKind.REVISION_LOST);
    }

    @Test
    void aMergeReportsTheControlAroundACellOfALaterRow() {
        Doc doc = withLast("tc", "a b / c d", TrackedTablesTest::inControl);
        mergeAll(doc);
        assertThat(kinds(doc)).containsExactly(DiagnosticKind.CONTROL_REMOVED);
    }

    @Test
    void acceptingAMergeBreaksAReferenceToTheBookmarkThatStayedBehind() {
        Doc doc = Fixture.doc(table(cells("a"), cells("‹bm _Ref1›b‹/bm _Ref1›")) + "⟦field PAGEREF _Ref1:1⟧");
        doc.tracking("Bo", () -> mergeAll(doc)).revisions().acceptAll();
        assertThat(doc.fields().update().kept())
                .extracting(kept -> kept.reason())
                .containsExactly(KeptReason.MISSING_SOURCE);
    }

    @Test
    void aSeparatorIsFormattedAsTheMarkThatItReplaces() {
        assertLaw(table(cells("«b»a", "b")) + "z", TrackedTablesTest::toText, "«b»a;b¶z");
    }

    @Test
    void aNestedTableInTheFirstCellGetsNoParagraphBeforeIt() {
        assertLaw(
                table(cells(table(cells("a")) + "b", "c")) + "z",
                TrackedTablesTest::toText,
                table(cells("a")) + "b;c¶z");
    }

    @Test
    void aConversionToTextKeepsControls() {
        assertLaw(
                table(cells("a", "⟦block:b⟧", "⟦block:c¶d¶⟧", "e")) + "z",
                TrackedTablesTest::toText,
                "a;⟦sdt:b⟧¶⟦block:c¶d¶⟧e¶z");
        Doc doc = withLast("tc", "a b", TrackedTablesTest::inControl);
        toText(doc);
        assertThat(body(doc)).isEqualTo("a;⟦sdt:b⟧¶");
    }

    @Test
    void aConversionToTextKeepsABookmarkThatStartsBetweenCells() {
        Doc doc = withLast("tc", "a b", TrackedTablesTest::bookmarked);
        toText(doc);
        assertThat(body(doc)).isEqualTo("a;‹bm m›b‹/bm m›¶");
    }

    @Test
    void aConversionToTextReportsTrackedChangesOfTheTableAndAControlAroundItsRows() {
        Doc doc = withLast("tr", "a b", TrackedTablesTest::inControl);
        toText(tracked(doc, "Ann", table -> table.cell(0, 1).shading(Color.RED)));
        assertThat(kinds(doc)).containsExactly(DiagnosticKind.CONTROL_REMOVED, DiagnosticKind.REVISION_LOST);
    }

    @Test
    void aTrackedConversionReportsABookmarkThatOnlyEndsInTheTable() {
        Doc doc = Fixture.doc("‹bm m›y¶" + table(cells("a‹/bm m›", "b")) + "z");
        doc.tracking("Bo", () -> toText(doc));
        assertThat(kinds(doc)).containsExactly(DiagnosticKind.NOT_COPIED);
    }

    @Test
    void theParagraphAfterAConvertedLastParagraphIsPlain() {
        assertLaw(
                "a;b«jc=center»¶",
                doc -> doc.tables().convertFromText(doc.body(), ";"),
                table(cells("a«jc=center»¶", "b«jc=center»¶")));
    }

    @Test
    void aSeparatorSplitsAControl() {
        assertLaw(
                "⟦sdt:a;b⟧¶z",
                doc -> doc.tables().convertFromText(doc.range(0, 1), ";"),
                table(cells("⟦sdt:a⟧", "⟦sdt:b⟧")) + "z");
    }

    @Test
    void aTableInPlaceOfAFieldWithoutTextGetsNoParagraphBeforeIt() {
        assertLaw(XE + "a¶b", doc -> doc.tables().add(doc.range(0, 3), 1, 1), table(cells("")));
    }

    @Test
    void trackedColumnsGetTheWidthsOfUntrackedOnes() {
        for (Consumer<Table> action : List.<Consumer<Table>>of(
                table -> table.column(0).delete(), table -> table.column(0).insertAfter())) {
            Doc untracked = TableSketch.doc("a b c");
            untracked.tables().get(0).width(Length.points(600));
            Doc doc = Saved.of(untracked).reopen();
            List<String> before = values(doc, WIDTHS);
            action.accept(untracked.tables().get(0));
            Saved pending = Saved.of(tracked(doc, "Bo", action));
            assertThat(values(pending.reopen().revisions().acceptAll(), WIDTHS)).isEqualTo(values(untracked, WIDTHS));
            assertThat(values(pending.reopen().revisions().rejectAll(), WIDTHS)).isEqualTo(before);
        }
    }

    @Test
    void rejectingADeletedColumnRestoresTheGridBesideAnothersShading() {
        Doc doc =
                tracked(TableSketch.doc("a b"), "Ann", table -> table.cell(0, 0).shading(Color.RED));
        tracked(doc, "Bo", table -> table.column(1).delete())
                .revisions()
                .by("Bo")
                .rejectAll();
        assertThat(values(doc, "<w:(gridCol|tblGridChange) ")).containsExactly("gridCol", "gridCol");
    }

    @Test
    void aChangeOfColumnsThatCannotBeToldFromAnothersIsReported() {
        Doc shared = tracked(
                TableSketch.doc("a b c"), "Ann", table -> table.column(0).delete());
        assertThat(kinds(tracked(shared, "Bo", table -> table.column(0).delete())))
                .containsExactly(DiagnosticKind.REVISION_LOST);
        Doc unsigned = tracked(
                TableSketch.doc("a b c"),
                "Ann",
                table -> table.block(0, 0, 0, 1).merge());
        assertThat(kinds(tracked(unsigned, "Bo", table -> table.column(2).delete())))
                .containsExactly(DiagnosticKind.NOT_TRACKED);
    }

    @Test
    void aMergedCellKeepsItsFormattingWhenItsFirstRowIsDeleted() {
        Doc doc = Fixture.ofXml(TableSketch.xml("a:v b / ^ c")
                                .replaceFirst("</w:tcPr>", "<w:vAlign w:val=\"center\"/></w:tcPr>")
                        + "<w:p/>")
                .open();
        tracked(doc, "Bo", table -> table.row(0).delete()).revisions().acceptAll();
        assertThat(TableSketch.of(doc.tables().get(0))).isEqualTo("a c");
        assertThat(values(doc, "<w:vAlign w:val=\"(\\w+)")).containsExactly("center");
    }

    @Test
    void aTableDeletedRowByRowIsOneDeletedWhole() {
        for (Consumer<Table> action : List.<Consumer<Table>>of(
                Table::delete,
                table -> table.range().delete(),
                table -> table.rows().forEach(Row::delete))) {
            Doc doc = tracked(TableSketch.doc("a:v / ^"), "Bo", table -> table.appendRow("own"));
            assertThat(body(tracked(doc, "Bo", action)))
                    .isEqualTo(table("«del»" + cells("⟦del:a⟧«del»¶"), "«del»" + cells("«del»¶")));
        }
    }

    @Test
    void aSortMovesABookmarkThatStartsJustBeforeItsRow() {
        Doc doc = withLast("tr", "h / b / a", TrackedTablesTest::bookmarked);
        doc.tables().get(0).sortBy(0);
        assertThat(body(doc)).isEqualTo(table(cells("h"), "‹bm m›" + cells("a‹/bm m›"), cells("b")));
    }

    @Test
    void aTrackedSortReportsABookmarkThatRejectingCannotMoveBack() {
        Doc doc = Fixture.doc(table(cells("h"), cells("b‹bm m›b"), cells("a")) + "z‹/bm m›");
        assertThat(kinds(tracked(doc, "Bo", table -> table.sortBy(0)))).containsExactly(DiagnosticKind.NOT_TRACKED);
    }

    @Test
    void aTrackedMergeReportsTheCommentOnDeletedTextThatStaysBehind() {
        Doc doc = Fixture.doc(table(cells("a"), cells("‹c 1›⟦del:b⟧‹/c 1›‹cref 1›")) + "z");

        doc.tracking("Bo", () -> mergeAll(doc));

        assertThat(body(doc)).contains(cells("‹c 1›⟦del:b⟧‹/c 1›‹cref 1›"));
        assertThat(kinds(doc)).containsExactly(DiagnosticKind.NOT_COPIED);
    }

    @Test
    void aMergedCellThatStartsInARejectedRowStartsInTheNextWhateverBecameOfItsColumns() {
        List<Consumer<Table>> actions = List.of(
                table -> table.cell(2, 0).split(1, 2), table -> table.column(1).delete());
        for (Consumer<Table> action : actions) {
            Doc doc = tracked(withInsertedRow("a b:v / c ^ / d ^", 0), "Ann", action);

            doc.revisions().rejectAll();

            assertThat(merges(doc)).containsExactly("starts", "continues");
        }
    }

    @Test
    void anEmptyColumnReportsTheTrackedChangesThatGoWithIt() {
        Doc doc = tracked(
                TableSketch.doc("a _ / b _"), "Ann", table -> table.cell(1, 1).shading(Color.RED));

        doc.tables().get(0).deleteEmptyColumns();

        assertThat(body(doc)).isEqualTo(table(cells("a"), cells("b")));
        assertThat(kinds(doc)).containsExactly(DiagnosticKind.REVISION_LOST);
    }

    @Test
    void rejectingOnesFormatOfATableLeavesAnothersChangeOfItsGrid() {
        Doc doc =
                tracked(TableSketch.doc("a b"), "Ann", table -> table.column(1).insertAfter());
        tracked(doc, "Bo", Table::fitToContent);

        doc.revisions().by("Bo").rejectAll();

        assertThat(values(doc, "<w:(tblGridChange) ")).hasSize(1);
        assertThat(values(doc.revisions().acceptAll(), "<w:(gridCol) ")).hasSize(3);
    }

    @Test
    void markedCellsOfAnInsertedRowDoNotHoldBackTheGrid() {
        String cell = "<w:tc><w:tcPr><w:tcW w:w='2000' w:type='dxa'/>%s</w:tcPr><w:p/></w:tc>";
        Doc doc = Fixture.ofXml("<w:tbl><w:tblPr/><w:tblGrid><w:gridCol w:w='2000'/></w:tblGrid><w:tr>"
                        + cell.formatted("") + "</w:tr><w:tr><w:trPr><w:ins w:id='1' w:author='Bob'/></w:trPr>"
                        + cell.formatted("<w:cellIns w:id='2' w:author='Bob'/>") + "</w:tr></w:tbl><w:p/>")
                .open();
        doc.tracking("Ann", () -> doc.tables().get(0).column(0).width(Length.twips(1000)));
        doc.revisions().by("Ann").rejectAll();
        assertThat(Saved.of(doc).elements("word/document.xml", "gridCol"))
                .extracting(column -> column.getAttribute("w:w"))
                .containsExactly("2000");
    }

    /** Makes a table from a sketch, with one row that Ann has inserted. */
    private static Doc withInsertedRow(String sketch, int row) {
        String[] rows = TableSketch.xml(sketch).split("</w:trPr>", -1);
        rows[row] += "<w:ins w:id=\"1\" w:author=\"Ann\"/>";
        return Fixture.ofXml(String.join("</w:trPr>", rows) + "<w:p/>").open();
    }

    private static List<String> merges(Doc doc) {
        return values(doc, "<w:vMerge( w:val=\"restart\"|)").stream()
                .map(value -> value.isEmpty() ? "continues" : "starts")
                .toList();
    }

    @Test
    void aMergedCellKeepsItsStartWhenItsColumnIsRejectedBesideAnotherMergedCell() {
        Doc doc = tracked(
                withInsertedRow("a:v b / ^ c:v / ^ ^", 1),
                "Ann",
                table -> table.column(1).delete());

        Doc rejected = Saved.of(doc).reopen().revisions().rejectAll();

        assertThat(merges(rejected)).containsExactly("starts", "continues", "starts");
    }

    @Test
    void aMergedCellThatOwnRowInterruptedIsOneAgainWhenThatRowIsDeletedAndAllIsRejected() {
        Doc doc = tracked(
                withInsertedRow("a:v / b:v / ^", 1),
                "Ann",
                table -> table.row(1).delete());

        assertThat(TableSketch.of(
                        Saved.of(doc).reopen().revisions().acceptAll().tables().get(0)))
                .isEqualTo("a / b");
        assertThat(TableSketch.of(
                        Saved.of(doc).reopen().revisions().rejectAll().tables().get(0)))
                .isEqualTo("a / ^");
    }

    @Test
    void deletingEachRowIsDeletingTheTableAlsoWhereOwnRowHoldsAPartOfAMergedCell() {
        for (int own = 0; own < 3; own++) {
            Doc whole = tracked(withInsertedRow("a b:v / c:v ^ / ^ ^", own), "Ann", Table::delete);
            Doc byRows = tracked(
                    withInsertedRow("a b:v / c:v ^ / ^ ^", own),
                    "Ann",
                    table -> table.rows().forEach(Row::delete));

            assertThat(body(byRows)).isEqualTo(body(whole));
            assertThat(merges(byRows)).isEqualTo(merges(whole));
        }
    }

    @Test
    void aMergedCellThatASplitCutIsOneAgainInWhateverOrderThatIsRejected() {
        Saved split = Saved.of(tracked(TableSketch.doc("a:v b / ^ c"), "Bo", table -> table.splitAt(1)));
        Doc backwards = split.reopen();

        while (backwards.revisions().count() > 0) {
            backwards.revisions().get(backwards.revisions().count() - 1).reject();
        }

        assertThat(merges(backwards)).containsExactly("starts", "continues");
        assertThat(merges(split.reopen().revisions().rejectAll())).containsExactly("starts", "continues");
    }
}
