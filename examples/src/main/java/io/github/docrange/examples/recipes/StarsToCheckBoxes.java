package io.github.docrange.examples.recipes;

import io.github.docrange.Cell;
import io.github.docrange.Column;
import io.github.docrange.Doc;
import io.github.docrange.Range;
import io.github.docrange.Table;
import io.github.docrange.form.Control;
import java.util.ArrayList;
import java.util.List;

/** Turns each table column that holds only stars and blanks into check boxes. */
public final class StarsToCheckBoxes {
    private StarsToCheckBoxes() {}

    /** Gives the number of new check boxes. */
    public static int run(Doc doc) {
        List<Range> places = new ArrayList<>();
        for (Table table : doc.tables()) {
            int header = Math.max(1, table.headerRowCount());
            for (Column column : table.columns()) {
                List<Cell> cells = column.cells().stream()
                        .filter(cell -> cell.exists() && cell.rowIndex() >= header && cell.columnSpan() == 1)
                        .toList();
                List<Cell> filled =
                        cells.stream().filter(cell -> !cell.isBlank()).toList();
                if (!filled.isEmpty()
                        && filled.stream()
                                .allMatch(cell -> cell.range().trim().text().equals("*"))) {
                    cells.forEach(cell -> places.add(cell.trimCells().range()));
                }
            }
        }
        doc.contentControls().addAll(places, place -> Control.checkBox().checked(!place.isEmpty()));
        return places.size();
    }
}
