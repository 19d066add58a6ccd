package io.github.docrange;

import static io.github.docrange.TableSketch.assertTable;
import static io.github.docrange.testing.Saved.assertEdit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.table.SortOrder;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Edits to rows, columns and cells. */
class TableEditTest {
    private static void assertFirst(String before, Consumer<Table> action, String after) {
        assertEdit(before, doc -> action.accept(doc.tables().get(0)), after);
    }

    @Test
    void aNewRowTakesItsNeighboursFormatting() {
        assertFirst(
                "⟦table:⟦row:«cantSplit»⟦cell:«b»a«jc=right»¶⟧⟧⟧",
                table -> {
                    table.row(0).insertBelow().cell(0).setText("x");
                    table.appendRow("y");
                },
                "⟦table:⟦row:«cantSplit»⟦cell:«b»a«jc=right»¶⟧⟧⟦row:«cantSplit»⟦cell:«b»x«jc=right b»¶⟧⟧⟦row:«cantSplit»⟦cell:«b»y«jc=right b»¶⟧⟧⟧");
    }

    @Test
    void handlesAndRangesFollowEdits() {
        Table table =
                TableSketch.doc("h i j / z:v 1 _ / ^ 2 _ / y 3 _").tables().get(0);
        Cell z = table.cell(1, 0);
        Range three = table.cell(3, 1).range();
        Range text = z.range();
        Column numbers = table.column(1);
        table.sortBy(0).row(2).delete();
        table.column(0).insertBefore();
        table.columns().stream().filter(column -> column.cell(1).isBlank()).forEach(Column::delete);
        assertThat(TableSketch.of(table)).isEqualTo("h i / y 3 / z 2");
        assertThat(List.of(z.text(), text.text(), three.text(), numbers.header()))
                .containsExactly("z", "z", "3", "i");
        assertThat(z.rowIndex()).isEqualTo(2);
        z.row().delete();
        assertThat(z.exists()).isFalse();
        assertThatThrownBy(z::text).hasMessageContaining("deleted");
    }

    @Test
    void everyCellEndsWithAParagraph() {
        assertFirst(
                "⟦table:⟦row:⟦cell:a¶b⟧⟦cell: ¶ ⟧⟦cell:⟦table:⟦row:⟦cell:n⟧⟧⟧⟧⟧⟧",
                table -> {
                    table.cell(0, 0).range().delete();
                    table.cell(0, 2).tables().get(0).delete();
                    table.trimCells();
                    assertThat(table.range().text()).isEqualTo("\u0007\u0007\u0007");
                },
                "⟦table:⟦row:⟦cell:⟧⟦cell:⟧⟦cell:⟧⟧⟧");
    }

    @Test
    void deletingKeepsAnchorsAndTakesNotesAlong() {
        Doc doc = Fixture.of("⟦table:⟦row:⟦cell:h⟧⟧⟦row:⟦cell:‹bm k›x‹fn 1›⟧⟧⟦row:⟦cell:y‹/bm k›⟧⟧⟧")
                .footnote("n")
                .open();
        doc.tables().get(0).deleteRowsIf(row -> !row.cell("h").text().equals("y"));
        Saved saved = Saved.of(doc);
        assertThat(saved.body()).isEqualTo("⟦table:⟦row:⟦cell:h⟧⟧⟦row:⟦cell:‹bm k›y‹/bm k›⟧⟧⟧");
        assertThat(saved.items("footnote")).isEmpty();
        assertFirst("a¶⟦table:⟦row:⟦cell:x⟧⟧⟧b", table -> table.column(0).delete(), "a¶b");
    }

    @Test
    void mergingAndSplitting() {
        assertTable("_ a b / c _ d", table -> table.cell(0, 0).mergeWith(table.cell(1, 1)), "a+c < b / ^ ^ d");
        assertTable("a b / c d", table -> table.cell(0, 0).split(2, 3), "a _ _ b / _ _ _ ^ / c < < d");
        assertTable(
                "a:2 b / c d e",
                table -> assertThatThrownBy(() -> table.column(0).merge())
                        .hasMessageContaining("row 0, column 0 lies partly outside"),
                "a < b / c d e");
    }

    @Test
    void sortingComparesNumbersByValueAndMovesTiedRowsTogether() {
        assertTable("h / b / _ / 1,200 / A / -$5 / 30", table -> table.sortBy(0), "h / -$5 / 30 / 1,200 / A / b / _");
        assertTable(
                "h i / a:v 1 / ^ 2 / _ 0 / b 3",
                table -> table.sortBy("h", SortOrder.DESCENDING),
                "h i / b 3 / a 1 / ^ 2 / _ 0");
        assertTable(
                "bb / c / aaa / x",
                table -> table.sortBy(0, Comparator.comparing(String::length), 0, 3),
                "c / bb / aaa / x");
    }

    @Test
    void sortingKeepsNotesInOrderAndBookmarksTheRightWayRound() {
        Doc doc = Fixture.of("⟦table:⟦row:⟦cell:h⟧⟧⟦row:⟦cell:‹bm k›b‹fn 1›⟧⟧⟦row:⟦cell:a‹fn 2›‹/bm k›⟧⟧⟧")
                .footnote("B")
                .footnote("A")
                .open();
        doc.tables().get(0).sortBy(0);
        Saved saved = Saved.of(doc);
        assertThat(saved.items("footnote")).containsExactly("A", "B");
        assertThat(saved.body())
                .isEqualTo("⟦table:⟦row:⟦cell:h⟧⟧⟦row:⟦cell:‹bm k›a‹fn 1›⟧⟧⟦row:⟦cell:b‹fn 2›‹/bm k›⟧⟧⟧");
    }

    @Test
    void emptyColumnsGoButAPictureIsNotEmpty() {
        assertFirst(
                "⟦table:⟦row:⟦cell:a⟧⟦cell:b⟧⟦cell:c⟧⟧⟦row:⟦cell:\u00A0¶⟧⟦cell:‹pic›⟧⟦cell:⟧⟧⟧",
                Table::deleteEmptyColumns,
                "⟦table:⟦row:⟦cell:b⟧⟧⟦row:⟦cell:‹pic›⟧⟧⟧");
        assertTable("a b c / _ 1 _ / note:3", Table::deleteEmptyColumns, "b / 1 / note");
        Doc blank = TableSketch.doc("a b / _ _");
        assertThat(blank.tables().get(0).deleteEmptyColumns().columnCount()).isEqualTo(2);
        assertThat(blank.warnings()).singleElement().asString().contains("all are empty");
    }

    @Test
    void trimmingKeepsFormatting() {
        assertFirst(
                "⟦table:⟦row:⟦cell:¶\u00A0|«b» a |«i»b\t«jc=right»¶ ⟧⟧⟧",
                Table::trimCells,
                "⟦table:⟦row:⟦cell:«b»a |«i»b«jc=right»¶⟧⟧⟧");
    }

    @Test
    void textBecomesATableAndBackWithItsFormatting() {
        Doc doc = Fixture.doc("x¶a;|«b»b;c¶‹bm k›d‹/bm k›");
        Range c = doc.findText("c").iterator().next();
        Table table = doc.tables().convertFromText(doc.range(3, doc.body().end()), ";");
        assertThat(Saved.of(doc).body())
                .isEqualTo("x¶⟦table:⟦row:⟦cell:a⟧⟦cell:«b»b⟧⟦cell:«b»c⟧⟧⟦row:⟦cell:‹bm k›d‹/bm k›⟧⟦cell:⟧⟦cell:⟧⟧⟧");
        assertThat(table.convertToText(", ").text()).isEqualTo("a, b, c\rd, , \r");
        assertThat(Saved.of(doc).body()).isEqualTo("x¶a|, |«b»b|, |«b»c¶‹bm k›d‹/bm k›, |, ¶");
        assertThat(c.text()).isEqualTo("c");
    }

    @Test
    void rowEditsAreTracked() {
        assertEdit(
                "⟦table:⟦row:⟦cell:a⟧⟧⟦row:⟦cell:b⟧⟧⟧",
                doc -> doc.tracking("Ed", () -> {
                    Table table = doc.tables().get(0);
                    table.row(0).delete();
                    table.appendRow("gone").delete();
                    table.appendRow("c");
                    assertThat(TableSketch.of(table)).isEqualTo("b / c");
                }),
                "⟦table:⟦row:«del»⟦cell:⟦del:a⟧«del»¶⟧⟧⟦row:⟦cell:b⟧⟧⟦row:«ins»⟦cell:⟦ins:c⟧«ins»¶⟧⟧⟧");
    }

    @Test
    void trackedConversionsSortsAndNewTablesCanBeAcceptedOrRejected() {
        String before = "x¶a;b¶c;d¶y¶⟦table:⟦row:⟦cell:h⟧⟦cell:i⟧⟧⟦row:⟦cell:2⟧⟦cell:«b»q⟧⟧⟦row:⟦cell:1⟧⟦cell:p⟧⟧⟧z";
        List<Consumer<Doc>> edits = List.of(
                doc -> doc.tables().convertFromText(doc.range(2, 9), ";"),
                doc -> doc.tables().get(0).convertToText(";"),
                doc -> doc.tables().get(0).sortBy(0),
                doc -> doc.tables().get(0).delete(),
                doc -> doc.tables().add(doc.range(2, 2), List.of(List.of("m"), List.of("n"))));
        for (Consumer<Doc> edit : edits) {
            Doc plain = Fixture.doc(before);
            edit.accept(plain);
            Doc doc = Fixture.doc(before);
            Saved saved = Saved.of(doc.tracking("Ed", () -> edit.accept(doc)));
            Doc accepted = saved.reopen();
            accepted.revisions().acceptAll();
            assertThat(accepted.body().text()).isEqualTo(plain.body().text());
            Doc rejected = saved.reopen();
            rejected.revisions().rejectAll();
            assertThat(Saved.of(rejected).body()).isEqualTo(before);
        }
    }

    @Test
    void aFailedTransactionLeavesTheGridAndItsHandles() {
        Doc doc = TableSketch.doc("a:v b / ^ c");
        Table table = doc.tables().get(0);
        Column second = table.column(1);
        assertThatThrownBy(() -> doc.transaction(() -> {
                    table.row(0).delete();
                    table.column(0).insertBefore();
                    table.appendRows(List.of(List.of(1), List.of(2)));
                    table.appendRow(1, 2, 3, 4);
                }))
                .hasMessageContainingAll("4 values", "3 columns");
        assertThat(TableSketch.of(table)).isEqualTo("a b / ^ c");
        assertThat(second.index()).isEqualTo(1);
    }
}
