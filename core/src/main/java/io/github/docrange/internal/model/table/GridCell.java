package io.github.docrange.internal.model.table;

import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Node;
import java.util.List;

/** A cell as one sees it: a rectangle of the grid. It holds until the table's structure next changes. */
public final class GridCell {
    final Grid grid;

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
        int[] extent = extent();
        return grid.story().span(extent[0], extent[1]);
    }

    /** Gives the content with the cell's mark, so that an empty cell can be formatted. */
    public Span whole() {
        int[] extent = grid.extent(node());
        return grid.story().span(extent[0], extent[1]);
    }

    /** Gives the text for people. */
    public String text() {
        int[] extent = grid.extent(node());
        return Marks.plain(grid.story().text(extent[0], extent[1]));
    }

    /** Tells whether it holds only white space: no text, picture, note mark, field or table. */
    public boolean isBlank() {
        int[] extent = extent();
        return grid.story().text(extent[0], extent[1]).chars().allMatch(GridCell::isSpace)
                && node().peek("fldChar", "fldSimple", "altChunk").stream().allMatch(GridCell::isDeleted);
    }

    /** Tells whether a node in a paragraph is a tracked deletion. */
    public static boolean isDeleted(Node node) {
        return node.ancestor("del") != null || node.ancestor("moveFrom") != null;
    }

    /** Replaces the content. A cell that a file left without a paragraph gets one. */
    public void setText(String text) {
        Content content = Content.of(text);
        grid.document().atomically(() -> {
            endWithParagraph(node());
            int[] extent = extent();
            Editor.apply(grid.story(), List.of(Edit.replace(extent[0], extent[1], content)));
        });
    }

    /** Gives the start and end of the content. */
    public int[] extent() {
        int[] extent = grid.extent(node());
        if (extent[1] > extent[0] && grid.story().charAt(extent[1] - 1) == Marks.CELL) {
            extent[1]--;
        }
        return extent;
    }

    /** Gives a cell or story the closing paragraph that Word demands, if it has none. */
    public static void endWithParagraph(Node holder) {
        Node last = Blocks.lastParagraph(holder);
        Node table = last == null ? null : Blocks.enclosing(last, "tbl");
        if (last == null || (table != null && table.isIn(holder))) {
            holder.add(Node.of("p"));
        }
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
