package io.github.docrange.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.internal.container.Container;
import io.github.docrange.internal.model.table.Area;
import io.github.docrange.internal.model.table.Grid;
import io.github.docrange.internal.model.table.TableFinder;
import io.github.docrange.internal.story.Author;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wiring.Features;
import io.github.docrange.io.OpenOptions;
import io.github.docrange.io.SaveOptions;
import io.github.docrange.notation.DocxBuilder;
import io.github.docrange.notation.DocxContents;
import io.github.docrange.revision.Marking;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The rules of the engine itself. A table is written with its rows apart by {@code /} and its cells by commas. */
class TableEditsTest {
    private static final OpenOptions OPTIONS = OpenOptions.defaults();

    @Test
    void aMergedCellHoldsItsPartsInReadingOrder() {
        assertEdit("a,b/c,d/e,f", grid -> Merges.merge(grid, new Area(0, 0, 2, 2)), "a\nb\nc\nd,/,/e,f");
    }

    @Test
    void aMergedCellKeepsItsTextWhenItsFirstRowGoes() {
        assertEdit(
                "a,b/,d",
                grid -> {
                    Merges.merge(grid, new Area(0, 0, 2, 1));
                    RowEdits.delete(grid, List.of(0));
                },
                "a,d");
    }

    @Test
    void aColumnInsertedWithinAMergedCellWidensIt() {
        assertEdit(
                "a,/c,d",
                grid -> {
                    Merges.merge(grid, new Area(0, 0, 1, 2));
                    ColumnEdits.insert(grid, 0, true);
                    assertThat(grid.cellAt(0, 0).columnSpan()).isEqualTo(3);
                },
                "a,,/c,,d");
    }

    @Test
    void numbersSortByValueBeforeTextAndBlanksComeLast() {
        assertEdit("h//b/10/A/(3)/9", grid -> Sorting.sort(grid, 0, false), "h/(3)/9/10/A/b/");
    }

    @Test
    void onlyColumnsThatAreBlankBelowTheHeaderAreEmpty() {
        assertEdit("h,i,j/a, ,/,,b", grid -> ColumnEdits.deleteEmpty(grid, 1), "h,j/a,/,b");
    }

    @Test
    void anAuthorsOwnRowGoesWithoutARecordUnlessAnotherHasTypedInIt() {
        Grid grid = open(table("a"));
        as(
                "Ann",
                grid,
                () -> RowEdits.append(
                        grid, List.of(List.of("own"), List.of("shared")).iterator()));
        as("Bob", grid, () -> CellEdits.setText(grid, new Area(2, 0, 3, 1), "shared by Bob"));
        as("Ann", grid, () -> RowEdits.delete(grid, List.of(1, 2)));
        assertThat(DocxContents.of(save(grid)).xml("word/document.xml"))
                .contains("by Bob</w:delText>")
                .doesNotContain(">own<");
        assertThat(rows(open(save(grid)))).isEqualTo("a");
    }

    private static void assertEdit(String before, Consumer<Grid> action, String after) {
        Grid grid = open(table(before));
        action.accept(grid);
        assertThat(rows(open(save(grid)))).isEqualTo(after);
    }

    private static void as(String author, Grid grid, Runnable edit) {
        grid.document().as(Author.of(author, OPTIONS.clock(), Marking.CHARACTERS), edit);
    }

    private static byte[] table(String rows) {
        return DocxBuilder.of(
                        "⟦table:⟦row:⟦cell:" + rows.replace(",", "⟧⟦cell:").replace("/", "⟧⟧⟦row:⟦cell:") + "⟧⟧⟧end")
                .bytes();
    }

    private static String rows(Grid grid) {
        return TableData.rows(grid, grid.area()).stream()
                .map(row -> String.join(",", row))
                .collect(Collectors.joining("/"));
    }

    private static Grid open(byte[] file) {
        return TableFinder.in(Features.connect(Document.of(Container.read(file, OPTIONS), OPTIONS))
                        .body())
                .get(0);
    }

    private static byte[] save(Grid grid) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        grid.document().save(out, SaveOptions.defaults());
        return out.toByteArray();
    }
}
