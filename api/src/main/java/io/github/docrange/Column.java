package io.github.docrange;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.story.Marks;
import io.github.docrange.internal.table.Area;
import io.github.docrange.internal.table.Grid;
import io.github.docrange.internal.table.TableData;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column of a table's grid. It stays the same column while others come and go. */
public final class Column extends CellGroup<Column> implements Iterable<Cell> {
    private final Object token;

    Column(Doc doc, Grid grid, int index) {
        super(doc, grid);
        token = grid.columnToken(index);
    }

    /** Gives the table. */
    public Table table() {
        return new Table(doc, grid());
    }

    /** Gives the present zero-based index. */
    public int index() {
        int index = grid().columnIndex(token);
        if (index < 0) {
            throw new DocException("The column has been deleted from " + grid().place() + ".");
        }
        return index;
    }

    /** Gives its name among the table's {@linkplain Table#headers headers}. */
    public String header() {
        return TableData.headers(grid()).get(index());
    }

    /** Gives the cell that covers a row. */
    public Cell cell(int row) {
        return Cell.at(doc, grid(), row, index());
    }

    /** Gives one text for each row, the header rows too, as {@link #toRows} does. */
    public List<String> texts() {
        return toRows().stream().map(row -> row.get(0)).toList();
    }

    @Override
    public Iterator<Cell> iterator() {
        return cells().iterator();
    }

    @Override
    Area area() {
        int index = index();
        return new Area(0, index, grid().rowCount(), index + 1);
    }

    @Override
    Column self() {
        return this;
    }

    /** Tells whether another handle is of the same column. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column column && column.token.equals(token);
    }

    @Override
    public int hashCode() {
        return token.hashCode();
    }

    @Override
    public String toString() {
        return hasTable() && grid().columnIndex(token) >= 0 ? "column " + index() + " " + Marks.quote(header()) : "a deleted column";
    }
}
