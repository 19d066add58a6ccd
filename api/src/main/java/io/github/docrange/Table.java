package io.github.docrange;

import io.github.docrange.error.DocException;
import io.github.docrange.format.Alignment;
import io.github.docrange.format.Length;
import io.github.docrange.internal.model.table.Area;
import io.github.docrange.internal.model.table.Grid;
import io.github.docrange.internal.model.table.LiveRow;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.table.CellFormats;
import io.github.docrange.internal.table.ColumnEdits;
import io.github.docrange.internal.table.LookCopier;
import io.github.docrange.internal.table.ResultSets;
import io.github.docrange.internal.table.RowEdits;
import io.github.docrange.internal.table.Sorting;
import io.github.docrange.internal.table.TableData;
import io.github.docrange.internal.table.TableLayout;
import io.github.docrange.internal.table.TableSplit;
import io.github.docrange.internal.table.TableStyles;
import io.github.docrange.internal.table.TableToText;
import io.github.docrange.table.CellFormat;
import io.github.docrange.table.SortOrder;
import io.github.docrange.table.StyleOption;
import io.github.docrange.table.TableStyle;
import java.sql.ResultSet;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table, seen as a rectangular grid whatever is merged in it. Rows and cells whose deletion is tracked are not in the
 * grid. Its header rows are those that repeat on each page, or else the first.
 *
 * <pre>{@code
 * Table table = doc.tables().get(0);
 * table.appendRow("Sugar", 2).bold();
 * List<String> amounts = table.column("Amount").texts();
 * String csv = table.toCsv();
 * }</pre>
 */
public final class Table extends CellGroup<Table> {

    Table(Doc doc, Grid grid) {
        super(doc, grid);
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
        return new Row(doc, LiveRow.at(grid(), index));
    }

    /** Lists the rows that there are now, so editing while iterating is safe. */
    public List<Row> rows() {
        IntFunction<LiveRow> rows = LiveRow.snapshot(grid());
        int count = rowCount();
        return new AbstractList<>() {
            @Override
            public Row get(int index) {
                return new Row(doc, rows.apply(index));
            }

            @Override
            public int size() {
                return count;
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
        return IntStream.range(0, columnCount())
                .mapToObj(index -> column(index))
                .toList();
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
        return doc.range(grid().span());
    }

    /** Appends one row of values, as {@link #appendRows(Iterable)} does, and gives it. */
    public Row appendRow(@Nullable Object... values) {
        return appendRow(Arrays.asList(values));
    }

    /** Appends one row of the values in a list, as {@link #appendRows(Iterable)} does, and gives it. */
    public Row appendRow(List<? extends @Nullable Object> values) {
        appendRows(List.of(values));
        return row(rowCount() - 1);
    }

    /**
     * Appends rows that are formatted as the last. Values become text by {@code toString}, null as nothing, and fill the
     * cells in turn. A row with more values than the last row has cells gets one cell for each column.
     *
     * @throws DocException if a row has more values than there are columns
     */
    public Table appendRows(Iterable<? extends List<?>> rows) {
        RowEdits.append(grid(), rows.iterator());
        return this;
    }

    /** Appends the remaining rows of a query's result, without its labels. The result is left open. */
    public Table appendRows(ResultSet result) {
        return appendRows(ResultSets.read(result, false));
    }

    /** Deletes the rows below the header rows that pass a test, and gives how many. All are tested before any goes. */
    public int deleteRowsIf(Predicate<? super Row> unwanted) {
        List<Row> doomed =
                rows().stream().skip(headerRowCount()).filter(unwanted).toList();
        RowEdits.delete(grid(), doomed.stream().map(Row::index).sorted().toList());
        return doomed.size();
    }

    /**
     * Deletes the columns whose cells below the header rows are all {@linkplain Cell#isBlank blank}. If that is every
     * column, none is deleted and there is a {@linkplain Doc#warnings warning}.
     */
    public Table deleteEmptyColumns() {
        return deleteEmptyColumns(headerRowCount());
    }

    /** Deletes empty columns as {@link #deleteEmptyColumns()} does, below a given number of header rows. */
    public Table deleteEmptyColumns(int headerRows) {
        grid().check("count of header rows", headerRows, Integer.MAX_VALUE);
        ColumnEdits.deleteEmpty(grid(), headerRows);
        return this;
    }

    /** Sorts the rows below the header rows by a column, ascending. */
    public Table sortBy(int column) {
        return sortBy(column, SortOrder.ASCENDING);
    }

    /**
     * Sorts the rows below the header rows by a column. Numbers such as {@code -$1,200.50} compare by value, text without
     * regard to case, and blanks come last. Equal rows keep their order, and rows tied by a merged cell move together.
     */
    public Table sortBy(int column, SortOrder order) {
        Sorting.sort(grid(), column, order == SortOrder.DESCENDING);
        return this;
    }

    /** Sorts the rows below the header rows by the column with a header, ascending. */
    public Table sortBy(String header) {
        return sortBy(column(header).index());
    }

    /** Sorts the rows below the header rows by comparing the trimmed texts of the column with a header. */
    public Table sortBy(String header, Comparator<? super String> order) {
        return sortBy(column(header).index(), order);
    }

    /** Sorts the rows below the header rows by the column with a header. */
    public Table sortBy(String header, SortOrder order) {
        return sortBy(column(header).index(), order);
    }

    /** Sorts the rows below the header rows by comparing a column's trimmed texts. */
    public Table sortBy(int column, Comparator<? super String> order) {
        return sortBy(column, order, Sorting.firstBodyRow(grid()), rowCount());
    }

    /** Sorts the rows from one index up to but not including another, by comparing a column's trimmed texts. */
    public Table sortBy(int column, Comparator<? super String> order, int fromRow, int toRow) {
        Sorting.<String>sort(grid(), column, fromRow, toRow, text -> text, order);
        return this;
    }

    /**
     * Splits the table above a row, with an empty paragraph between the two parts, and gives the lower one. It has the same properties,
     * and no copy of the header rows. Ranges follow; ask the new table for its rows and cells.
     *
     * @throws DocException for the first row, or if one content control holds both this row and the one above
     */
    public Table splitAt(int row) {
        return new Table(doc, TableSplit.at(grid(), row));
    }

    /** Turns each row into a paragraph, with a separator between its cells, and gives their range. Formatting is kept. */
    public Range convertToText(String separator) {
        return doc.range(TableToText.convert(grid(), separator));
    }

    /** Deletes the table. Bookmarks and comment anchors in it move to the next paragraph. */
    public void delete() {
        RowEdits.deleteTable(grid());
    }

    /** Formats every cell. Borders and margins become the table's own, in place of those of single cells. */
    @Override
    public Table format(CellFormat format) {
        CellFormats.applyToTable(grid(), format);
        return this;
    }

    /** Fixes the width, keeping the proportions of the columns. */
    public Table width(Length width) {
        TableLayout.width(grid(), width);
        return this;
    }

    /** Sets the width as a percentage of the text's, keeping the proportions of the columns. */
    public Table widthPercent(double percent) {
        TableLayout.widthPercent(grid(), percent);
        return this;
    }

    /** Gives each column a percentage of the table's width. They must add up to 100. */
    public Table columnWidthsPercent(double... percents) {
        TableLayout.columnPercents(grid(), percents);
        return this;
    }

    /** Makes the table as wide as the text around it. */
    public Table fitToWindow() {
        return widthPercent(100);
    }

    /** Lets each column be as wide as its content needs, when Word lays the table out. */
    public Table fitToContent() {
        TableLayout.fitToContent(grid());
        return this;
    }

    /** Places the table itself at the left, in the center or at the right of the page. */
    public Table tableAlignment(Alignment alignment) {
        TableLayout.align(grid(), alignment);
        return this;
    }

    /** Makes the first rows repeat at the top of each page; 0 makes none. */
    public Table repeatHeaderRows(int count) {
        TableLayout.repeatRows(grid(), count);
        return this;
    }

    /**
     * Applies the table style of a name: one in the document, Table Grid or a preset. Borders and shading set on the table
     * and its cells are removed, since they would hide it.
     */
    public Table tableStyle(String name) {
        TableStyles.apply(doc.document, List.of(grid()), () -> TableStyles.id(doc.document, name));
        return this;
    }

    /** {@linkplain Tables#defineStyle Defines} a style and applies it, as {@link #tableStyle(String)} does. */
    public Table tableStyle(TableStyle style) {
        TableStyles.apply(doc.document, List.of(grid()), () -> TableStyles.define(doc.document, style));
        return this;
    }

    /** Gives the name of the table's style, if it has one. */
    public Optional<String> tableStyleName() {
        return TableStyles.name(grid());
    }

    /** Gives the switches that are on. */
    public Set<StyleOption> styleOptions() {
        return TableStyles.options(grid());
    }

    /** Turns these switches on and all others off. */
    public Table styleOptions(Set<StyleOption> options) {
        TableStyles.options(grid(), options);
        return this;
    }

    /** Turns one switch on or off. */
    public Table styleOption(StyleOption option, boolean on) {
        Set<StyleOption> options = new HashSet<>(styleOptions());
        if (on) {
            options.add(option);
        } else {
            options.remove(option);
        }
        return styleOptions(options);
    }

    /**
     * Takes the look of a table of any size, in this or another document: its style and switches, and the borders, shading,
     * margins, alignment and heights of the table, its rows and its cells. Widths and the formatting of text stay.
     */
    public Table copyLookFrom(Table model) {
        LookCopier.copy(model.grid(), grid());
        return this;
    }

    @Override
    Area area() {
        return grid().area();
    }

    @Override
    List<Span> spans() {
        return List.of(grid().span());
    }

    @Override
    Table self() {
        return this;
    }

    /** Tells whether another handle is of the same table. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Table table && table.lastGrid() == lastGrid();
    }

    @Override
    public int hashCode() {
        return lastGrid().hashCode();
    }

    @Override
    public String toString() {
        return hasTable() ? grid().place() : "a deleted table";
    }
}
