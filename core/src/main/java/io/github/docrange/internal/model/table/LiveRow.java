package io.github.docrange.internal.model.table;

import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.xml.Node;
import java.util.List;
import java.util.function.IntFunction;

/** One row, which stays the same while others come, go or are sorted. It is what a user's handle holds. */
public record LiveRow(Grid grid, Node element) {
    /** Gives the row at a zero-based index. */
    public static LiveRow at(Grid grid, int index) {
        return new LiveRow(grid, grid.rowNode(index));
    }

    /** Gives the rows that there are now, by index. Later edits do not change which row an index gives. */
    public static IntFunction<LiveRow> snapshot(Grid grid) {
        List<Node> rows = grid.rowNodes();
        return index -> new LiveRow(grid, rows.get(index));
    }

    /** Gives the present zero-based index, or -1 if the row has been deleted. */
    public int index() {
        return grid.rowIndex(element);
    }

    /** Gives the row's text, with the marks of its cells. */
    public Span span() {
        return grid.span(element);
    }
}
