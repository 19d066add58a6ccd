package io.github.docrange.internal.table;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.LossReports;
import io.github.docrange.internal.model.section.TextWidth;
import io.github.docrange.internal.model.table.Area;
import io.github.docrange.internal.model.table.Grid;
import io.github.docrange.internal.model.table.GridCell;
import io.github.docrange.internal.model.table.GridRow;
import io.github.docrange.internal.model.table.Slot;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.RevisionElement;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Inserts and deletes columns of the grid. Rows whose deletion is tracked follow, so that they still fit if it is rejected. */
public final class ColumnEdits {
    private ColumnEdits() {}

    /** Inserts a column beside one whose formatting it takes. A merged cell that it falls within grows. */
    public static void insert(Grid grid, int beside, boolean after) {
        Grid.checkWidth(grid.columnCount() + 1);
        TableEditor.on(grid, editor -> {
            editor.tidy();
            int index = after ? beside + 1 : beside;
            List<Integer> widths = Widths.of(grid);
            int most = Math.max(Widths.sum(widths, 0, widths.size()), TextWidth.at(grid.story(), grid.node()));
            widths.add(index, widths.get(beside));
            if (Widths.sum(widths, 0, widths.size()) > most) {
                Widths.scale(widths, most);
            }
            for (GridRow row : EditProgress.of(grid.document(), grid.everyRow())) {
                Slot slot = row.at(beside);
                if (slot == null) {
                    widenGap(editor, row, beside, widths);
                } else if (slot.column < index && index < slot.end()) {
                    editor.setSpan(editor.unify(slot), widths, slot.column, slot.end() + 1);
                } else {
                    editor.addCell(after ? slot.lastNode() : slot.node(), after, widths, index, index + 1);
                }
            }
            grid.shiftColumns(index, true);
            finish(editor, widths);
        });
    }

    /** Deletes a column. A merged cell lives on in the columns it has left, and a row left without cells goes. */
    public static void delete(Grid grid, int index) {
        TableEditor.on(grid, editor -> {
            editor.tidy();
            List<Integer> widths = Widths.of(grid);
            widths.remove(index);
            List<Integer> emptied = IntStream.range(0, grid.rowCount())
                    .filter(row -> hasOnly(grid.row(row), index))
                    .boxed()
                    .toList();
            boolean all = emptied.size() == grid.rowCount();
            if (!editor.document.isTracking()) {
                emptied.stream()
                        .flatMap(row -> grid.rowNode(row).descendants("cellDel").stream())
                        .forEach(deletion -> LossReports.revisionLost(
                                editor.document,
                                deletion,
                                "deleted a cell, which goes for good with the last column of its row"));
            }
            RowEdits.delete(grid, emptied);
            if (all) {
                return;
            }
            for (GridRow row : EditProgress.of(grid.document(), grid.everyRow())) {
                Slot slot = row.at(index);
                if (hasOnly(row, index)) {
                    editor.parts.removeRow(row.node);
                } else if (slot != null && slot.span > 1) {
                    editor.setSpan(editor.unify(slot), widths, slot.column, slot.end() - 1);
                } else if (slot != null) {
                    editor.parts.removeCell(slot.node());
                } else if (index < row.before) {
                    editor.setGap(row, "Before", widths, 0, row.before - 1);
                } else if (index < row.end + row.after) {
                    editor.setGap(row, "After", widths, row.end, row.end + row.after - 1);
                }
            }
            grid.shiftColumns(index, false);
            finish(editor, widths);
        });
    }

    /**
     * Deletes the columns that are blank below some rows. A merged cell with content keeps one of its columns, and loses
     * another only where a blank cell goes whole, so columns that merely shape merged cells stay.
     */
    public static void deleteEmpty(Grid grid, int headerRows) {
        if (headerRows >= grid.rowCount()) {
            return;
        }
        int count = grid.columnCount();
        BitSet needed = new BitSet();
        BitSet kept = new BitSet();
        List<GridCell> blank = new ArrayList<>();
        List<GridCell> cells = grid.cells(new Area(headerRows, 0, grid.rowCount(), count));
        cells.sort(Comparator.comparingInt(GridCell::columnSpan));
        for (GridCell cell : cells) {
            // Text whose deletion is pending may come back.
            if (cell.row() < headerRows
                    || (cell.isBlank() && cell.node().peek("del", "moveFrom").isEmpty())) {
                blank.add(cell);
                continue;
            }
            kept.set(cell.column(), cell.area().right());
            if (needed.get(cell.column(), cell.area().right()).isEmpty()) {
                needed.set(cell.column());
            }
        }
        for (GridCell cell : blank) {
            if (needed.get(cell.column(), cell.area().right()).isEmpty()) {
                kept.clear(cell.column(), cell.area().right());
            }
        }
        grid.document().atomically(() -> {
            if (kept.isEmpty()) {
                grid.span()
                        .report(
                                DiagnosticKind.SKIPPED,
                                "No column of " + grid.place()
                                        + " was deleted: all are empty, so no table would be left.");
                return;
            }
            if (kept.cardinality() < count && !grid.document().isTracking()) {
                Blocks.parts(grid.node(), "tr").stream()
                        .map(row -> row.at("trPr", "del"))
                        .filter(Objects::nonNull)
                        .forEach(deletion -> LossReports.revisionLost(
                                grid.document(),
                                deletion,
                                "deleted a row, which loses its cells in the empty columns for good"));
            }
            for (int column = kept.previousClearBit(count - 1);
                    column >= 0;
                    column = kept.previousClearBit(column - 1)) {
                if (column < grid.columnCount()) {
                    reportChangesIn(grid, column);
                    delete(grid, column);
                }
            }
        });
    }

    /** Reports the tracked changes that go with the cells of a column. The marks in an inserted row are part of that row's change. */
    private static void reportChangesIn(Grid grid, int column) {
        for (int index = 0; index < grid.rowCount() && !grid.document().isTracking(); index++) {
            GridRow row = grid.row(index);
            Slot slot = row.at(column);
            if (slot != null && slot.span == 1 && RevisionMarkup.mayHoldRevision(slot.node())) {
                boolean inserted = row.node.at("trPr", "ins") != null;
                slot.node().descendants(RevisionElement.namesAnd()).stream()
                        .filter(change -> !(inserted && change.is("ins")))
                        .findFirst()
                        .ifPresent(change ->
                                LossReports.revisionLost(grid.document(), change, "went with its empty column"));
            }
        }
    }

    /** Makes two columns of one, so that every cell over it covers both and nothing looks different. */
    static void subdivide(TableEditor editor, int index) {
        Grid grid = editor.grid;
        Grid.checkWidth(grid.columnCount() + 1);
        List<Integer> widths = Widths.of(grid);
        int half = widths.get(index) / 2;
        widths.set(index, widths.get(index) - half);
        widths.add(index + 1, half);
        for (GridRow row : EditProgress.of(grid.document(), grid.everyRow())) {
            Slot slot = row.at(index);
            if (slot == null) {
                widenGap(editor, row, index, widths);
            } else {
                editor.setSpan(editor.unify(slot), widths, slot.column, slot.end() + 1);
            }
        }
        grid.shiftColumns(index + 1, true);
        Widths.declare(grid, widths);
    }

    /** Gives a row cells where it has none, from one column to another and up to the cells that it has. */
    public static void fillGaps(Grid grid, int index, int from, int to) {
        GridRow row = grid.row(index);
        if (row.before <= from && to <= row.end) {
            return;
        }
        if (row.slots.isEmpty()) {
            throw new DocException(
                    "Row " + index + " of " + grid.place() + " has no cells at all. Delete it, and insert another.");
        }
        List<Integer> widths = Widths.of(grid);
        TableEditor.on(
                grid,
                editor -> grid.patch(index, index + 1, () -> {
                    Node first = row.nearest(0).node();
                    for (int column = row.before - 1; column >= from; column--) {
                        first = editor.addCell(first, false, widths, column, column + 1);
                    }
                    Node last = row.nearest(row.end).lastNode();
                    for (int column = row.end; column < to; column++) {
                        last = editor.addCell(last, true, widths, column, column + 1);
                    }
                    editor.setGap(row, "Before", widths, 0, Math.min(from, row.before));
                    int end = Math.max(to, row.end);
                    editor.setGap(row, "After", widths, end, Math.max(end, row.end + row.after));
                    return List.of(row.node);
                }));
    }

    private static boolean hasOnly(GridRow row, int column) {
        return row.before == column && row.end == column + 1;
    }

    private static void widenGap(TableEditor editor, GridRow row, int column, List<Integer> widths) {
        if (column < row.before) {
            editor.setGap(row, "Before", widths, 0, row.before + 1);
        } else if (column < row.end + row.after) {
            editor.setGap(row, "After", widths, row.end, row.end + row.after + 1);
        }
    }

    private static void finish(TableEditor editor, List<Integer> widths) {
        Widths.declare(editor.grid, widths);
        Widths.refit(editor.grid, widths);
    }
}
