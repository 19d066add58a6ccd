package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.format.Alignment;
import io.github.docrange.format.Border;
import io.github.docrange.format.Color;
import io.github.docrange.format.Font;
import io.github.docrange.format.Length;
import io.github.docrange.notation.Shared;
import io.github.docrange.table.CellFormat;
import io.github.docrange.table.Edge;
import io.github.docrange.table.HeightRule;
import io.github.docrange.table.StyleOption;
import io.github.docrange.table.TablePart;
import io.github.docrange.table.TableStyle;
import io.github.docrange.table.VerticalAlignment;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

/** Widths, borders and styles. */
class TableFormatTest {
    private static final Border RED = Border.single(Length.points(1), Color.RED);

    private static List<String> values(Doc doc, String part, String element, String attribute) {
        List<Element> found = Saved.of(doc).elements("word/" + part + ".xml", element);
        return found.stream().map(each -> each.getAttribute("w:" + attribute)).toList();
    }

    @Test
    void widthsReachTheGridAndEveryCell() {
        Doc doc = TableSketch.doc("a:2 / b c");
        Table table = doc.tables().get(0);
        table.column(0).width(Length.points(150));
        assertThat(values(doc, "document", "tcW", "w")).containsExactly("4000", "3000", "1000");
        table.width(Length.points(100));
        assertThat(values(doc, "document", "gridCol", "w")).containsExactly("1500", "500");
        table.fitToWindow().columnWidthsPercent(40, 60);
        assertThat(values(doc, "document", "tcW", "w")).containsExactly("5000", "2000", "3000");
        assertThat(values(doc, "document", "tblW", "type")).containsExactly("pct");
        table.fitToContent();
        assertThat(values(doc, "document", "tcW", "type")).containsOnly("auto");
        assertThatThrownBy(() -> table.columnWidthsPercent(50)).hasMessageContaining("2 percentages");
    }

    @Test
    void rowsRepeatKeepTogetherAndHaveAHeight() {
        Doc doc = TableSketch.doc("a / b / c");
        Table table = doc.tables().get(0).repeatHeaderRows(3).repeatHeaderRows(2);
        table.row(2).allowBreakAcrossPages(false).rowHeight(Length.points(20), HeightRule.AT_LEAST);
        assertThat(Saved.of(doc).body())
                .isEqualTo(
                        "⟦table:⟦row:«tblHeader»⟦cell:a⟧⟧⟦row:«tblHeader»⟦cell:b⟧⟧⟦row:«cantSplit trHeight=400»⟦cell:c⟧⟧⟧");
        assertThat(values(doc, "document", "trHeight", "hRule")).containsExactly("atLeast");
        assertThat(table.toRecords()).containsExactly(Map.of("b", "c"));
    }

    @Test
    void bordersAreThoseOfTheGroupAndReachItsNeighbours() {
        Doc doc = TableSketch.doc("a b c / d e f");
        Table table = doc.tables().get(0);
        table.cell(0, 2).borders(Border.SINGLE, Edge.LEFT);
        CellFormat fill = CellFormat.of()
                .shading(Color.YELLOW)
                .verticalAlignment(VerticalAlignment.CENTER)
                .margins(Length.points(1), Length.points(2));
        table.block(0, 0, 1, 1).borders(RED, Edge.TOP, Edge.RIGHT).format(fill);
        table.column(2).bold();
        Table saved = Saved.of(doc).reopen().tables().get(0);
        assertThat(saved.cell(0, 1).cellFormat()).isEqualTo(fill.borders(RED, Edge.TOP, Edge.RIGHT));
        assertThat(saved.cell(1, 0).cellFormat()).isEqualTo(fill);
        assertThat(saved.cell(0, 2).cellFormat()).isEqualTo(CellFormat.of().borders(RED, Edge.LEFT));
        assertThat(saved.cells())
                .filteredOn(cell -> cell.font().isBold())
                .extracting(Cell::text)
                .containsExactly("c", "f");
        assertThat(table.borders(Border.SINGLE).cell(0, 1).cellFormat()).isEqualTo(fill);
        assertThat(values(doc, "document", "insideV", "val")).containsExactly("single");
    }

    @Test
    void oneStyleGoesOnAllTablesAndItsPartsAreSwitched() {
        Doc doc = Fixture.ofXml((TableSketch.xml("a b / c d") + "<w:p/>").repeat(2))
                .open();
        doc.tables().get(1).shading(Color.YELLOW);
        doc.tables()
                .defineStyle(TableStyle.named("Ours")
                        .format(TablePart.LAST_ROW, Font.of().italic())
                        .format(TablePart.ODD_COLUMNS, CellFormat.of().shading(Color.GRAY)))
                .tableStyle("ours");
        doc.tables().get(0).styleOptions(Set.of(StyleOption.TOTAL_ROW)).styleOption(StyleOption.BANDED_COLUMNS, true);
        assertThat(values(doc, "styles", "tblStylePr", "type")).containsExactly("band1Vert", "lastRow");
        assertThat(values(doc, "document", "tblLook", "val")).containsExactly("0240");
        assertThat(values(doc, "document", "shd", "fill")).isEmpty();
        assertThat(Saved.of(doc).reopen().tables())
                .extracting(table -> table.tableStyleName().orElseThrow())
                .containsExactly("Ours", "Ours");
        assertThatThrownBy(() -> doc.tables().tableStyle("Normal")).hasMessageContaining("not a table style");
    }

    @Test
    void aLookIsCopiedToATableOfAnotherSizeInAnotherDocument() {
        Table model = TableSketch.doc("h i / a b / c d / t u")
                .tables()
                .get(0)
                .tableStyle(TableStyle.LINED)
                .styleOptions(Set.of(StyleOption.TOTAL_ROW));
        model.row(0).shading(Color.BLUE);
        model.row(2).shading(Color.GRAY);
        Doc doc = TableSketch.doc("1 / 2 / 3 / 4 / 5 / 6");
        doc.tables().get(0).shading(Color.RED).copyLookFrom(model);
        Table saved = Saved.of(doc).reopen().tables().get(0);
        assertThat(saved.cells())
                .extracting(
                        cell -> cell.cellFormat().shading().map(Color::toHex).orElse(""))
                .containsExactly("0000FF", "", "808080", "", "808080", "");
        assertThat(saved.tableStyleName()).contains("Lined Table");
        assertThat(saved.styleOptions()).containsExactly(StyleOption.TOTAL_ROW);
    }

    @Test
    void presetsAndFormatsPassTheValidatorTrackedOrNot() {
        Doc doc = Fixture.doc("");
        for (TableStyle preset : List.of(
                TableStyle.LIGHT_GRID, TableStyle.BANDED, TableStyle.LINED, TableStyle.ACADEMIC, TableStyle.MINIMAL)) {
            doc.tables()
                    .add(doc.range(doc.body().end(), doc.body().end()), 3, 3)
                    .tableStyle(preset)
                    .repeatHeaderRows(1);
        }
        Consumer<Table> format = table -> table.borders(RED)
                .cellMargins(Length.ZERO, Length.cm(1))
                .width(Length.cm(10))
                .tableAlignment(Alignment.CENTER)
                .row(1)
                .shading(Color.GRAY)
                .borders(RED)
                .rowHeight(Length.cm(1), HeightRule.EXACT);
        format.accept(doc.tables().get(0));
        doc.tracking("Ed", () -> format.accept(doc.tables().get(1)));
        assertThat(values(doc, "document", "tblPrChange", "author")).containsExactly("Ed");
        Shared.assertValid(doc.toBytes());
    }
}
