package io.github.docrange.internal.model.table;

import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One {@code w:tr}, laid on the grid's columns. Cells whose deletion is tracked are left out. */
public final class GridRow {
    /** Bounds what a damaged file can claim. */
    private static final int WIDEST_SPAN = 1000;

    public final Node node;
    public final List<Slot> slots = new ArrayList<>();
    public final int before;
    public final int after;

    /** The column after the last cell. */
    public final int end;

    /** Its place when the rows were last numbered; see {@link Grid#indexOf(GridRow)}. */
    int index = -1;

    GridRow(Node node) {
        this(node, false);
    }

    /** Lays out a row as it shows, without the cells whose deletion is tracked. */
    public static GridRow asShown(Node row) {
        return new GridRow(row);
    }

    /** Lays out a row as the file stores it, with a slot for every {@code w:tc}, deleted or merged. */
    public static GridRow asStored(Node row) {
        return new GridRow(row, true);
    }

    private GridRow(Node node, boolean asStored) {
        this.node = node;
        Node properties = properties(node, "trPr");
        before = count(properties, "gridBefore", 0);
        after = count(properties, "gridAfter", 0);
        int column = before;
        Slot open = null;
        for (Node cell : Blocks.parts(node, "tc")) {
            Node format = properties(cell, "tcPr");
            if (!asStored && RevisionMarkup.deletesCell(format)) {
                continue;
            }
            int span = count(format, "gridSpan", 1);
            Node across = format == null || asStored ? null : format.child("hMerge");
            if (across != null && open != null && !restarts(across)) {
                open.nodes.add(cell);
                open.span += span;
            } else {
                Slot slot = new Slot(this, cell, column, span);
                Node down = format == null ? null : format.child("vMerge");
                slot.merges = down != null;
                slot.continues = down != null && !restarts(down);
                slots.add(slot);
                open = across == null ? null : slot;
            }
            column += span;
        }
        end = column;
    }

    /** Gives the slot that covers a column. */
    @Nullable
    public Slot at(int column) {
        for (Slot slot : slots) {
            if (slot.column <= column && column < slot.end()) {
                return slot;
            }
        }
        return null;
    }

    /** Gives the slot that covers a column or, in a gap, is nearest to it. The row must have a cell. */
    public Slot nearest(int column) {
        Slot slot = at(column);
        return slot != null ? slot : slots.get(column < before ? 0 : slots.size() - 1);
    }

    /** Tells whether this row, as it is stored, has a part of a merged cell that a cell of a later row could continue. */
    public boolean mergesAbove(Node cell) {
        Node row = Blocks.enclosing(cell, "tr");
        return row != null
                && asStored(row).slots.stream()
                        .filter(below -> below.node() == cell)
                        .anyMatch(below -> slots.stream().anyMatch(slot -> slot.merges && slot.column == below.column));
    }

    public boolean isHeader() {
        return node.isOn("trPr", "tblHeader");
    }

    private static boolean restarts(Node merge) {
        return "restart".equals(merge.attr("val"));
    }

    private static @Nullable Node properties(Node holder, String name) {
        Node properties = holder.child(name);
        return properties == null ? null : properties.view();
    }

    private static int count(@Nullable Node properties, String name, int least) {
        Node count = properties == null ? null : properties.child(name);
        return count == null ? least : Math.max(least, Math.min(WIDEST_SPAN, count.intAttr("val", least)));
    }
}
