package io.github.docrange.internal.table;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.CellContentEdits;
import io.github.docrange.internal.model.table.Area;
import io.github.docrange.internal.model.table.Grid;
import io.github.docrange.internal.model.table.GridCell;
import io.github.docrange.internal.model.table.GridRow;
import io.github.docrange.internal.model.table.Slot;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.xml.Node;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Merges and splits cells. */
public final class Merges {
    private Merges() {}

    /** Makes one cell of an area, with the contents as its paragraphs in reading order. */
    public static void merge(Grid grid, Area area) {
        for (GridCell cell : grid.cells(area)) {
            if (!area.holds(cell.area())) {
                throw new DocException("Cannot merge these cells of " + grid.place() + ": the merged cell at row "
                        + cell.row() + ", column " + cell.column()
                        + " lies partly outside them. Take it in whole, or split it first.");
            }
        }
        TableEditor.on(grid, editor -> {
            for (int row = area.top(); row < area.bottom(); row++) {
                ColumnEdits.fillGaps(grid, row, area.left(), area.right());
            }
            List<Integer> widths = Widths.of(grid);
            List<GridRow> rows = IntStream.range(area.top(), Math.min(area.bottom() + 1, grid.rowCount()))
                    .mapToObj(grid::row)
                    .toList();
            grid.patch(area.top(), area.top() + rows.size(), () -> {
                int height = area.bottom() - area.top();
                List<Node> cells = rows.subList(0, height).stream()
                        .flatMap(row -> cellsIn(row, area).stream())
                        .toList();
                editor.contents.append(cells.subList(1, cells.size()), cells.get(0));
                EditProgress progress = new EditProgress(grid.document(), height);
                for (int i = 0; i < height; i++) {
                    mergeRow(editor, rows.get(i), area, widths, i > 0 ? "continue" : height > 1 ? "restart" : null);
                    progress.reached(i + 1);
                }
                Slot below = rows.size() > height ? rows.get(height).at(area.left()) : null;
                if (below != null && below.continues && below.column == area.left() && below.end() == area.right()) {
                    editor.setMerge(below.node(), "restart");
                }
                List<Node> nodes = rows.stream().map(row -> row.node).toList();
                RowAnchors.putInOrder(nodes);
                return nodes;
            });
        });
    }

    /** Splits a cell into rows by columns of cells, adding grid lines where it covers too few. The first keeps the content. */
    public static void split(GridCell original, int rows, int columns) {
        Grid grid = original.grid;
        Node node = original.node();
        if (rows < 1 || columns < 1) {
            throw new DocException(
                    "Cannot split a cell into " + rows + " rows and " + columns + " columns: each must be at least 1.");
        }
        TableEditor.on(grid, editor -> {
            Area area = cell(grid, node).area();
            int missing = columns - (area.right() - area.left());
            if (missing > 0) {
                Grid.checkWidth(grid.columnCount() + missing);
                editor.tidy();
                for (int i = 0; i < missing; i++) {
                    ColumnEdits.subdivide(editor, area.right() - 1);
                }
                List<Integer> widths = Widths.of(grid);
                List<Integer> parts = widths.subList(area.right() - 1, area.right() + missing);
                Collections.fill(parts, Widths.sum(parts, 0, parts.size()) / parts.size());
                Widths.declare(grid, widths);
            }
            EditProgress progress = new EditProgress(grid.document(), area.top() + rows - area.bottom());
            for (int bottom = area.bottom(); bottom < area.top() + rows; bottom++) {
                RowEdits.insert(editor, bottom - 1, true, true);
                progress.reached(bottom + 1 - area.bottom());
            }
            divide(editor, cell(grid, node), rows, columns);
        });
    }

    private static void mergeRow(
            TableEditor editor, GridRow row, Area area, List<Integer> widths, @Nullable String how) {
        List<Node> cells = cellsIn(row, area);
        cells.subList(1, cells.size()).forEach(editor::removeEmptied);
        if ("continue".equals(how)) {
            new CellContentEdits(editor.grid).releaseBookmarks(cells.get(0));
        }
        editor.parts.changeCell(cells.get(0), format -> {
            editor.span(format.drop("hMerge"), widths, area.left(), area.right());
            TableEditor.merge(format, how);
        });
    }

    private static List<Node> cellsIn(GridRow row, Area area) {
        return row.slots.stream()
                .filter(slot -> area.left() <= slot.column && slot.column < area.right())
                .flatMap(slot -> slot.nodes.stream())
                .toList();
    }

    private static void divide(TableEditor editor, GridCell cell, int rows, int columns) {
        Grid grid = editor.grid;
        List<Integer> widths = Widths.of(grid);
        int height = cell.rowSpan();
        BitSet starts = new BitSet();
        for (int part = 0; part <= rows; part++) {
            starts.set((int) ((long) part * height / rows));
        }
        grid.patch(cell.row(), cell.row() + height, () -> {
            EditProgress progress = new EditProgress(grid.document(), height);
            for (int i = 0; i < height; i++) {
                String how = !starts.get(i) ? "continue" : starts.get(i + 1) ? null : "restart";
                Node piece = editor.unify(cell.slots.get(i));
                for (int part = 0; part < columns; part++) {
                    int from = cell.column() + part * cell.columnSpan() / columns;
                    int to = cell.column() + (part + 1) * cell.columnSpan() / columns;
                    if (part == 0) {
                        editor.setSpan(piece, widths, from, to);
                    } else {
                        piece = editor.addCell(piece, true, widths, from, to);
                    }
                    editor.setMerge(piece, how);
                }
                progress.reached(i + 1);
            }
            return cell.slots.stream().map(slot -> slot.row.node).toList();
        });
    }

    private static GridCell cell(Grid grid, Node node) {
        return Objects.requireNonNull(grid.cellOf(node));
    }
}
