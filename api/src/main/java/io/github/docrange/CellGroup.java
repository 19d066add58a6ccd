package io.github.docrange;

import io.github.docrange.format.Border;
import io.github.docrange.format.Color;
import io.github.docrange.format.Length;
import io.github.docrange.internal.model.table.Area;
import io.github.docrange.internal.model.table.Grid;
import io.github.docrange.internal.model.table.GridCell;
import io.github.docrange.internal.model.table.LiveCell;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.table.CellFormats;
import io.github.docrange.internal.table.CsvWriter;
import io.github.docrange.internal.table.Merges;
import io.github.docrange.internal.table.TableData;
import io.github.docrange.internal.table.TableLayout;
import io.github.docrange.internal.table.Trimming;
import io.github.docrange.table.CellFormat;
import io.github.docrange.table.CsvOptions;
import io.github.docrange.table.Edge;
import io.github.docrange.table.HeightRule;
import io.github.docrange.table.VerticalAlignment;
import java.nio.file.Path;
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
        return grid().cells(area()).stream()
                .map(cell -> new Cell(doc, LiveCell.of(cell)))
                .toList();
    }

    /**
     * Gives the texts as a rectangle. A merged cell's text is at its first position; its other positions, and those where a
     * row has no cell, are empty strings.
     */
    public final List<List<String>> toRows() {
        return TableData.rows(grid(), area());
    }

    /** Gives {@link #toRows} as CSV with commas. Text that a spreadsheet would run as a formula gets an apostrophe before it. */
    public final String toCsv() {
        return toCsv(CsvOptions.defaults());
    }

    /** Gives {@link #toRows} as CSV, written as the options say. */
    public final String toCsv(CsvOptions options) {
        return CsvWriter.text(toRows(), options);
    }

    /** Writes {@link #toCsv()} to a file that Excel opens rightly: UTF-8 with a byte-order mark. */
    public final T writeCsv(Path file) {
        return writeCsv(file, CsvOptions.defaults());
    }

    /** Writes CSV to a file, as the options say. */
    public final T writeCsv(Path file, CsvOptions options) {
        CsvWriter.write(toRows(), file, options);
        return self();
    }

    /** Takes white space, no-break spaces and empty paragraphs off both ends of each cell. Formatting and fields are kept. */
    public final T trimCells() {
        Trimming.trim(grid(), area());
        return self();
    }

    /** Formats the cells. The edges of its borders are those of this group as a whole. */
    public T format(CellFormat format) {
        CellFormats.apply(grid(), area(), format);
        return self();
    }

    /** Sets the background of the cells. */
    public final T shading(Color color) {
        return format(CellFormat.of().shading(color));
    }

    /** Sets the border of some edges of this group, or of all, inner and outer, if none is named. */
    public final T borders(Border border, Edge... edges) {
        return format(CellFormat.of().borders(border, edges));
    }

    /** Sets the cells' margins above and below, and at both sides. */
    public final T cellMargins(Length vertical, Length horizontal) {
        return format(CellFormat.of().margins(vertical, horizontal));
    }

    /** Sets where content stands between the top and bottom of the cells. */
    public final T verticalAlignment(VerticalAlignment alignment) {
        return format(CellFormat.of().verticalAlignment(alignment));
    }

    /** Sets the height of each row that this reaches into. */
    public final T rowHeight(Length height, HeightRule rule) {
        TableLayout.height(grid(), area(), height, rule);
        return self();
    }

    /** Sets whether each row that this reaches into may break across pages. */
    public final T allowBreakAcrossPages(boolean allowed) {
        TableLayout.allowBreaks(grid(), area(), allowed);
        return self();
    }

    final Cell mergeCells() {
        Area area = area();
        Merges.merge(grid(), area);
        return Cell.at(doc, grid, area.top(), area.left());
    }

    final Grid grid() {
        return grid.alive();
    }

    /** Gives the grid even if its table has been deleted. */
    final Grid lastGrid() {
        return grid;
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
