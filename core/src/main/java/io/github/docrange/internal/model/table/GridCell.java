package io.github.docrange.internal.model.table;

import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.List;

/** A cell as one sees it: a rectangle of the grid. It holds until the table's structure next changes. */
public final class GridCell {
    public final Grid grid;

    /** Its part of each row, from the top. */
    public final List<Slot> slots;

    final long stamp;
    private final int row;

    GridCell(Grid grid, List<Slot> slots, int row, long stamp) {
        this.grid = grid;
        this.slots = slots;
        this.row = row;
        this.stamp = stamp;
    }

    /** Gives the {@code w:tc} whose content shows. */
    public Node node() {
        return slots.get(0).node();
    }

    public int row() {
        return row;
    }

    public int column() {
        return slots.get(0).column;
    }

    public int rowSpan() {
        return slots.size();
    }

    public int columnSpan() {
        return slots.get(0).span;
    }

    public Area area() {
        return new Area(row, column(), row + rowSpan(), column() + columnSpan());
    }

    /** Gives the content, without the cell's mark. */
    public Span content() {
        Stretch extent = extent();
        return extent.in(grid.story());
    }

    /** Gives the content with the cell's mark, so that an empty cell can be formatted. */
    public Span whole() {
        Stretch extent = grid.extent(node());
        return extent.in(grid.story());
    }

    /** Gives the text for people. */
    public String text() {
        Stretch extent = grid.extent(node());
        return Marks.plain(grid.story().text(extent.start(), extent.end()));
    }

    /** Tells whether it holds only white space: no text, picture, note mark, field or table. */
    public boolean isBlank() {
        Stretch extent = extent();
        return grid.story().text(extent.start(), extent.end()).chars().allMatch(GridCell::isSpace)
                && node().peek("fldChar", "fldSimple", "altChunk").stream().allMatch(RevisionMarkup::isDeletedInStory);
    }

    /** Gives the start and end of the content. */
    public Stretch extent() {
        Stretch extent = grid.extent(node());
        if (extent.end() > extent.start() && grid.story().charAt(extent.end() - 1) == Marks.CELL) {
            return new Stretch(extent.start(), extent.end() - 1);
        }
        return extent;
    }

    public static boolean isSpace(int c) {
        return c == '\t'
                || c == '\n'
                || c == Marks.PARAGRAPH
                || c == Marks.LINE_BREAK
                || c == 0x200B
                || c == 0xFEFF
                || Character.isSpaceChar(c);
    }

    /** Takes white space, no-break spaces too, off both ends. */
    public static String strip(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }
}
