package io.github.docrange;

import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.table.Area;
import io.github.docrange.internal.table.Grid;
import io.github.docrange.internal.table.GridCell;
import io.github.docrange.internal.table.TableData;
import java.util.List;

/**
 * A rectangle of a table's grid: the table, a row, a column, a block or one cell. It can be read, searched and formatted
 * like a range. A merged cell belongs to every group that it reaches into.
 *
 * @param <T> the type itself, which every verb returns
 */
public abstract class CellGroup<T extends CellGroup<T>> extends Formattable<T> {
    final Doc doc;
    private final Grid grid;

    CellGroup(Doc doc, Grid grid) {
        this.doc = doc;
        this.grid = grid;
    }

    /** Gives the positions that this covers now. */
    abstract Area area();

    /** Lists the cells in document order, a merged one once. */
    public final List<Cell> cells() {
        return grid().cells(area()).stream().map(cell -> new Cell(doc, grid, cell.node())).toList();
    }

    /**
     * Gives the texts as a rectangle. A merged cell's text is at its first position; its other positions, and those where a
     * row has no cell, are empty strings.
     */
    public final List<List<String>> toRows() {
        return TableData.rows(grid(), area());
    }

    final Grid grid() {
        return grid.alive();
    }

    final boolean hasTable() {
        return grid.isAlive();
    }

    @Override
    final Doc owner() {
        return doc;
    }

    @Override
    List<Span> spans() {
        return grid().cells(area()).stream().map(GridCell::whole).toList();
    }
}
