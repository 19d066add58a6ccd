package io.github.docrange;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.table.Area;
import io.github.docrange.internal.table.Grid;
import io.github.docrange.internal.table.TableData;
import io.github.docrange.internal.xml.Node;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table, seen as a rectangular grid whatever is merged in it. Rows and cells whose deletion is tracked are not in the
 * grid. Its header rows are those that repeat on each page, or else the first.
 */
public final class Table extends CellGroup<Table> {
    private final Node node;

    Table(Doc doc, Grid grid) {
        super(doc, grid);
        node = grid.node();
    }

    /** Gives the number of rows. */
    public int rowCount() {
        return grid().rowCount();
    }

    /** Gives the number of columns of the grid. */
    public int columnCount() {
        return grid().columnCount();
    }

    /** Gives the number of header rows: those that repeat on each page, or else one. */
    public int headerRowCount() {
        return grid().headerRows();
    }

    /**
     * Gives the cell that covers a position; every position of a merged cell gives that cell. Where a row has no cell, the
     * result is empty and does not {@linkplain Cell#exists exist}.
     *
     * @throws DocException if the position is outside the grid
     */
    public Cell cell(int row, int column) {
        return Cell.at(doc, grid(), row, column);
    }

    /** Gives the block between two corners, both included. */
    public CellBlock block(int firstRow, int firstColumn, int lastRow, int lastColumn) {
        return new CellBlock(row(firstRow), column(firstColumn), row(lastRow), column(lastColumn));
    }

    /** Gives the row at a zero-based index. */
    public Row row(int index) {
        return new Row(doc, grid(), grid().rowNode(index));
    }

    /** Lists the rows that there are now, so editing while iterating is safe. */
    public List<Row> rows() {
        Grid grid = grid();
        List<Node> nodes = grid.rowNodes();
        return new java.util.AbstractList<>() {
            @Override
            public Row get(int index) {
                return new Row(doc, grid, nodes.get(index));
            }

            @Override
            public int size() {
                return nodes.size();
            }
        };
    }

    /** Gives the column at a zero-based index. */
    public Column column(int index) {
        return new Column(doc, grid(), index);
    }

    /**
     * Gives the first column with a header text. White space counts loosely, and case only where it tells columns apart.
     *
     * @throws DocException if there is none, listing the headers
     */
    public Column column(String header) {
        return column(TableData.column(grid(), header));
    }

    /** Gives the column that {@link #column(String)} would, if there is one. */
    public Optional<Column> findColumn(String header) {
        int index = TableData.findColumn(grid(), header);
        return index < 0 ? Optional.empty() : Optional.of(column(index));
    }

    /** Lists the columns that there are now, so editing while iterating is safe. */
    public List<Column> columns() {
        return IntStream.range(0, columnCount()).mapToObj(index -> column(index)).toList();
    }

    /**
     * Gives a distinct name for each column: its text in the last header row. A repeated name becomes {@code Name (2)}, and
     * an empty one {@code Column 3}.
     */
    public List<String> headers() {
        return TableData.headers(grid());
    }

    /** Gives each row below the header rows as a map from {@link #headers} to texts, in the order of the columns. */
    public List<Map<String, String>> toRecords() {
        return TableData.records(grid());
    }

    /** Gives the range of the whole table. */
    public Range range() {
        return doc.range(grid().span(node));
    }

    @Override
    Area area() {
        return grid().area();
    }

    @Override
    List<Span> spans() {
        return List.of(grid().span(node));
    }

    @Override
    Table self() {
        return this;
    }

    /** Tells whether another handle is of the same table. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Table table && table.node == node;
    }

    @Override
    public int hashCode() {
        return node.hashCode();
    }

    @Override
    public String toString() {
        return hasTable() ? grid().place() : "a deleted table";
    }
}
