package io.github.docrange.internal.table;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.story.Pace;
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
        Surgery.on(grid, surgery -> {
            for (int row = area.top(); row < area.bottom(); row++) {
                ColumnEdits.fillGaps(grid, row, area.left(), area.right());
            }
            List<Integer> widths = Widths.of(grid);
            List<GridRow> rows = IntStream.range(area.top(), Math.min(area.bottom() + 1, grid.rowCount()))
                    .mapToObj(grid::row)
                    .toList();
            grid.patch(area.top(), area.top() + rows.size(), () -> {
                Node target = rows.get(0).nearest(area.left()).node();
                int height = area.bottom() - area.top();
                Pace pace = new Pace(grid.document(), height);
                for (int i = 0; i < height; i++) {
                    mergeRow(
                            surgery,
                            rows.get(i),
                            area,
                            target,
                            widths,
                            i > 0 ? "continue" : height > 1 ? "restart" : null);
                    pace.reached(i + 1);
                }
                Slot below = rows.size() > height ? rows.get(height).at(area.left()) : null;
                if (below != null && below.continues && below.column == area.left() && below.end() == area.right()) {
                    surgery.setMerge(below.node(), "restart");
                }
                List<Node> nodes = rows.stream().map(row -> row.node).toList();
                RowAnchors.putInOrder(nodes);
                return nodes;
            });
        });
    }

    /** Splits a cell into rows by columns of cells, adding grid lines where it covers too few. The first keeps the content. */
    public static void split(Grid grid, Node node, int rows, int columns) {
        if (rows < 1 || columns < 1) {
            throw new DocException(
                    "Cannot split a cell into " + rows + " rows and " + columns + " columns: each must be at least 1.");
        }
        Surgery.on(grid, surgery -> {
            Area area = cell(grid, node).area();
            int missing = columns - (area.right() - area.left());
            if (missing > 0) {
                Grid.checkWidth(grid.columnCount() + missing);
                surgery.tidy();
                for (int i = 0; i < missing; i++) {
                    ColumnEdits.subdivide(surgery, area.right() - 1);
                }
                List<Integer> widths = Widths.of(grid);
                List<Integer> parts = widths.subList(area.right() - 1, area.right() + missing);
                Collections.fill(parts, Widths.sum(parts, 0, parts.size()) / parts.size());
                Widths.declare(grid, widths);
            }
            Pace pace = new Pace(grid.document(), area.top() + rows - area.bottom());
            for (int bottom = area.bottom(); bottom < area.top() + rows; bottom++) {
                RowEdits.insert(surgery, bottom - 1, true, true);
                pace.reached(bottom + 1 - area.bottom());
            }
            divide(surgery, cell(grid, node), rows, columns);
        });
    }

    private static void mergeRow(
            Surgery surgery, GridRow row, Area area, Node target, List<Integer> widths, @Nullable String how) {
        Node first = row.nearest(area.left()).node();
        for (Slot slot : row.slots) {
            for (Node cell : area.left() <= slot.column && slot.column < area.right() ? slot.nodes : List.<Node>of()) {
                if (cell != target) {
                    surgery.moveContent(cell, target);
                }
                if (cell != first) {
                    surgery.removeCell(cell);
                }
            }
        }
        surgery.changeCell(first, format -> {
            surgery.span(format.drop("hMerge"), widths, area.left(), area.right());
            Surgery.merge(format, how);
        });
    }

    private static void divide(Surgery surgery, GridCell cell, int rows, int columns) {
        Grid grid = surgery.grid;
        List<Integer> widths = Widths.of(grid);
        int height = cell.rowSpan();
        BitSet starts = new BitSet();
        for (int part = 0; part <= rows; part++) {
            starts.set((int) ((long) part * height / rows));
        }
        grid.patch(cell.row(), cell.row() + height, () -> {
            Pace pace = new Pace(grid.document(), height);
            for (int i = 0; i < height; i++) {
                String how = !starts.get(i) ? "continue" : starts.get(i + 1) ? null : "restart";
                Node piece = surgery.unify(cell.slots.get(i));
                for (int part = 0; part < columns; part++) {
                    int from = cell.column() + part * cell.columnSpan() / columns;
                    int to = cell.column() + (part + 1) * cell.columnSpan() / columns;
                    if (part == 0) {
                        surgery.setSpan(piece, widths, from, to);
                    } else {
                        piece = surgery.addCell(piece, true, widths, from, to);
                    }
                    surgery.setMerge(piece, how);
                }
                pace.reached(i + 1);
            }
            return cell.slots.stream().map(slot -> slot.row.node).toList();
        });
    }

    private static GridCell cell(Grid grid, Node node) {
        return Objects.requireNonNull(grid.cellOf(node));
    }
}
