package io.github.docrange;

import static io.github.docrange.TableSketch.assertTable;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.error.OpenException;
import io.github.docrange.format.Border;
import io.github.docrange.notation.Shared;
import io.github.docrange.table.TableStyle;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Reading tables. */
class TableGridTest {
    @Test
    void everyPositionOfAMergedCellGivesThatCell() {
        Table table = TableSketch.doc("a:2:v b / ^:2 c / d e:h <").tables().get(0);
        assertThat(TableSketch.of(table)).isEqualTo("a < b / ^ ^ c / d e <");
        assertThat(table.cell(1, 1)).isEqualTo(table.cell(0, 0));
        assertThat(List.of(table.cell(1, 1).rowSpan(), table.cell(2, 2).columnSpan()))
                .containsExactly(2, 2);
        assertThat(table.toRows()).containsExactly(List.of("a", "", "b"), List.of("", "", "c"), List.of("d", "e", ""));
        assertThat(table.column(1)).extracting(Cell::text).containsExactly("a", "e");
        assertThat(table.row(1)).extracting(Cell::text).containsExactly("a", "c");
    }

    @Test
    void shortRowsDoNotPullCellsUpFromTheNextRow() {
        assertTable("a b c / . d . / e / f g h", table -> {}, "a b c / . d . / e . . / f g h");
        assertTable(
                "a b c / . . d / e",
                table -> {
                    assertThatThrownBy(() -> table.cell(2, 2).range())
                            .hasMessageContainingAll("Row 2", "no cell in column 2");
                    table.cell(1, 0).setText("x");
                    table.cell(2, 1).setText("y");
                },
                "a b c / x _ d / e y .");
    }

    @Test
    void theCellAboveIsFoundByGridColumn() {
        assertTable("a:v b:2 c:v / ^ d e ^ / . f:2 ^", table -> {}, "a b < c / ^ d e ^ / . f < ^");
        assertTable("^ a / b:2:v / ^ c", table -> {}, "_ a / b < / _ c");
    }

    @Test
    void controlsAroundTablesRowsAndCellsAreTransparentAndTheGridMayBeMissing() {
        String open = "<w:sdt><w:sdtPr/><w:sdtContent>";
        String close = "</w:sdtContent></w:sdt>";
        String xml = TableSketch.xml("h i / z 1 / y 2")
                .replaceAll("<w:tblGrid>.*</w:tblGrid>", "")
                .replaceAll("<w:(tr|tc|tbl)>", open + "$0")
                .replaceAll("</w:(tr|tc|tbl)>", "$0" + close);
        Doc doc = Fixture.ofXml(xml + "<w:p/>").open();
        Table table = doc.tables().get(0);
        assertThat(TableSketch.of(table)).isEqualTo("h i / z 1 / y 2");
        table.sortBy(0).column(0).insertAfter();
        table.column(2).delete();
        table.appendRow("x", 3);
        Saved saved = Saved.of(doc);
        assertThat(TableSketch.of(saved.reopen().tables().get(0))).isEqualTo("h _ / y _ / z _ / x 3");
        assertThat(saved.elements("word/document.xml", "sdt")).hasSize(7);
    }

    @Test
    void rangesStoriesAndCellsGiveTheirTables() {
        Doc doc = Fixture.of("x¶⟦table:⟦row:⟦cell:a¶⟦table:⟦row:⟦cell:in⟧⟧⟧z⟧⟦cell:b⟧⟧⟧y¶⟦table:⟦row:⟦cell:c⟧⟧⟧")
                .header("⟦table:⟦row:⟦cell:top⟧⟧⟧")
                .open();
        Table outer = doc.tables().get(0);
        assertThat(doc.tables().count()).isEqualTo(2);
        assertThat(outer.cell(0, 0).text()).isEqualTo("a\nin\nz");
        assertThat(outer.cell(0, 0).tables().get(0).toRows()).containsExactly(List.of("in"));
        assertThat(outer.cell(0, 0).range().tables())
                .containsExactlyElementsOf(outer.cell(0, 0).tables());
        assertThat(doc.range(0, 3).tables()).containsExactly(outer);
        assertThat(doc.range(0, 2).tables()).isEmpty();
        assertThat(doc.stories().get(1).range().tables().get(0).cell(0, 0).text())
                .isEqualTo("top");
        assertThat(Cell.at(doc, outer.cell(0, 1).range().span)).contains(outer.cell(0, 1));
        assertThat(Cell.at(doc, outer.range().span)).isEmpty();
    }

    @Test
    void columnsAreFoundByHeaderAndSearched() {
        Table table =
                TableSketch.doc("Name Qty Qty _ / x x 1 2 / y x 3 4").tables().get(0);
        assertThat(table.headers()).containsExactly("Name", "Qty", "Qty (2)", "Column 4");
        assertThat(table.toRecords().get(1)).containsEntry("Name", "y").containsEntry("Qty (2)", "3");
        assertThat(table.column(" qty\u00A0").findText("x").count()).isEqualTo(2);
        table.block(1, 0, 1, 1).findText("x").replaceWith("X");
        assertThat(table.column("Qty").texts()).containsExactly("Qty", "X", "x");
        assertThatThrownBy(() -> table.column("Price")).hasMessageContainingAll("Price", "Name, Qty");
        assertThatThrownBy(() -> table.cell(3, 0)).hasMessageContainingAll("no row 3", "3 rows");
    }

    @Test
    void everyTableInTheCorpusReadsAndTakesEdits() {
        List<Path> edited = new ArrayList<>();
        for (Path file : Shared.corpus()) {
            Doc doc;
            try {
                doc = Doc.open(file);
                doc.stories();
            } catch (OpenException notReadable) {
                continue;
            }
            List<Table> tables = new ArrayList<>();
            doc.stories().forEach(story -> story.range().tables().forEach(table -> collect(table, tables)));
            for (Table table : tables) {
                assertThat(table.toRows())
                        .as("%s", file)
                        .hasSize(table.rowCount())
                        .allMatch(row -> row.size() == table.columnCount());
                assertThat(table.toRecords()).hasSize(table.rowCount() - table.headerRowCount());
                table.cells()
                        .forEach(cell -> assertThat(table.cell(cell.rowIndex(), cell.columnIndex()))
                                .isEqualTo(cell));
                if (table.columnCount() > 0 && table.columnCount() < 63) {
                    List<List<String>> before = table.toRows();
                    table.row(0).insertBelow().delete();
                    table.column(0).insertAfter().delete();
                    assertThat(table.toRows()).as("%s", file).isEqualTo(before);
                    table.trimCells()
                            .tableStyle(TableStyle.BANDED)
                            .fitToWindow()
                            .appendRow("new")
                            .borders(Border.SINGLE)
                            .merge();
                }
            }
            if (!tables.isEmpty()) {
                byte[] saved = Saved.of(doc).bytes();
                if (edited.size() % 12 == 0 || file.toString().contains("trict")) {
                    Shared.assertValid(saved, file);
                }
                edited.add(file);
            }
        }
        assertThat(edited).hasSizeGreaterThan(20);
    }

    private static void collect(Table table, List<Table> tables) {
        tables.add(table);
        table.cells().forEach(cell -> cell.tables().forEach(nested -> collect(nested, tables)));
    }
}
