package io.github.docrange.internal.insert;

import io.github.docrange.internal.model.table.Grid;
import io.github.docrange.internal.model.table.GridCell;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Two or more whole cells of one table, row by row, which together are exactly a span.
 *
 * @param isWholeTable whether the cells are all that the table has
 */
record CellRows(Grid grid, List<List<Node>> rows, boolean isWholeTable) {
    /** Reads the cells of a span, or gives null if it is anything but two or more whole cells of one table. */
    static @Nullable CellRows of(Span span) {
        TextStory story = span.story();
        int from = span.start();
        int to = span.end();
        if (from == to || story.charAt(to - 1) != Marks.CELL) {
            return null;
        }
        Node last = Blocks.enclosing(story.paraAt(to - 1).node(), "tc");
        Node table = last == null ? null : Blocks.enclosing(last, "tbl");
        Node first = Blocks.enclosing(story.paraAt(from).node(), "tc");
        while (first != null && Blocks.enclosing(first, "tbl") != table) {
            first = Blocks.enclosing(first, "tc");
        }
        if (table == null || first == null || first == last) {
            return null;
        }
        Grid grid = Grid.of(story, table);
        if (grid.extent(first).start() != from) {
            return null;
        }
        List<List<Node>> rows = new ArrayList<>();
        for (Node row = Blocks.enclosing(first, "tr");
                row != null && grid.extent(row).start() < to;
                row = Blocks.partBeside(row, true)) {
            List<Node> cells = Blocks.parts(row, "tc").stream()
                    .filter(cell -> !RevisionMarkup.deletesCell(cell.child("tcPr")))
                    .filter(cell ->
                            !grid.extent(cell).isEmpty() && grid.extent(cell).liesIn(from, to))
                    .toList();
            if (!cells.isEmpty()) {
                rows.add(cells);
            }
        }
        return rows.isEmpty() ? null : new CellRows(grid, rows, story.covers(from, to, table));
    }

    /** Gives the span of a cell with its mark, or null if there is no cell at these indexes. */
    @Nullable
    Span cell(int row, int index) {
        return row < rows.size() && index < rows.get(row).size()
                ? grid.extent(rows.get(row).get(index)).in(grid.story())
                : null;
    }

    /** Tells whether each of these cells has one at the same indexes in {@code target} that can show its content. */
    boolean fitsInto(CellRows target) {
        for (int row = 0; row < rows.size(); row++) {
            if (row >= target.rows.size()
                    || rows.get(row).size() > target.rows.get(row).size()) {
                return false;
            }
            for (int index = 0; index < rows.get(row).size(); index++) {
                if (target.isMergedAway(row, index)
                        && grid.extent(rows.get(row).get(index)).length() > 1) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Word does not show the content of a {@code w:tc} that continues a merged cell. */
    private boolean isMergedAway(int row, int index) {
        Node node = rows.get(row).get(index);
        GridCell cell = grid.cellOf(node);
        return cell != null && cell.node() != node;
    }
}
