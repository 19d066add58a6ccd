package io.github.docrange.internal.model.table;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.xml.Node;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One cell, or a position where a row has none, which stays the same while rows and columns come and go. It is what a
 * user's handle holds.
 *
 * @param element the {@code w:tc}, or for a position without a cell the {@code w:tr}
 * @param gap for a position without a cell, the {@linkplain Grid#columnToken token} of its column
 */
public record LiveCell(Grid grid, Node element, @Nullable Object gap) {
    public static LiveCell of(GridCell cell) {
        return new LiveCell(cell.grid, cell.node(), null);
    }

    /** Gives what covers a position. */
    public static LiveCell at(Grid grid, int row, int column) {
        GridCell cell = grid.cellAt(row, column);
        return cell != null ? of(cell) : new LiveCell(grid, grid.rowNode(row), grid.columnToken(column));
    }

    /** Gives the innermost cell that holds all of a span. */
    public static Optional<LiveCell> around(Span span) {
        Node cell = TableFinder.cellAround(span);
        Node table = cell == null ? null : cell.ancestor("tbl");
        return cell == null || table == null
                ? Optional.empty()
                : Optional.ofNullable(Grid.of(span.story(), table).cellOf(cell)).map(LiveCell::of);
    }

    /** Gives the cell as it is now, or null if there is none. */
    public @Nullable GridCell find() {
        if (gap == null) {
            return grid.cellOf(element);
        }
        Area position = positionOfGap();
        return position == null ? null : grid.cellAt(position.top(), position.left());
    }

    /** Gives the positions that it covers now, refusing a cell that has gone. */
    public Area area() {
        GridCell cell = find();
        Area area = cell != null ? cell.area() : positionOfGap();
        if (area == null) {
            throw new DocException("The cell has been deleted from " + grid.place() + ", or merged into another.");
        }
        return area;
    }

    private @Nullable Area positionOfGap() {
        int row = gap == null ? -1 : grid.rowIndex(element);
        int column = gap == null ? -1 : grid.columnIndex(gap);
        return row < 0 || column < 0 ? null : new Area(row, column, row + 1, column + 1);
    }
}
