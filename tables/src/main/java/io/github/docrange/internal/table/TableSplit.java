package io.github.docrange.internal.table;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.Additions;
import io.github.docrange.internal.edit.FreshIds;
import io.github.docrange.internal.model.table.Grid;
import io.github.docrange.internal.model.table.Slot;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;

/** Splits a table in two, with an empty paragraph between them. As in Word, tracking records only that paragraph. */
public final class TableSplit {

    private TableSplit() {}

    /** Moves the rows from an index on into a new table with the same properties, and gives that. A merged cell is cut in two. */
    public static Grid at(Grid grid, int index) {
        grid.check("row", index, grid.rowCount());
        if (index == 0) {
            throw new DocException("Cannot split " + grid.place() + " at its first row: no row would be left above.");
        }
        Node first = grid.rowNode(index);
        while (first.up() != grid.node()) {
            if (Blocks.paragraphBefore(first, first.up()) != null) {
                throw new DocException("Cannot split " + grid.place() + " at row " + index
                        + ": a content control holds that row and the one above. Unwrap it first.");
            }
            first = first.up();
        }
        for (Node before = first.previous(); before != null && Anchors.isStart(before); before = before.previous()) {
            first = before;
        }
        Node top = first;
        Node lower = grid.node().shell();
        TableEditor.on(grid, editor -> {
            for (Slot slot : grid.row(index).slots) {
                if (slot.continues) {
                    editor.setMerge(slot.node(), "restart");
                }
            }
            for (Node child = grid.node().first(); child != null && !child.mayHold("tr"); child = child.next()) {
                if (child.is("tblPr") || child.is("tblGrid")) {
                    lower.append(child.copy());
                }
            }
            FreshIds.give(editor.document, lower);
            Node paragraph = grid.node().addAfter(Node.of("p"));
            Additions.markOf(editor.document, paragraph);
            paragraph.addAfter(lower);
            for (Node child = top, next; child != null; child = next) {
                next = child.next();
                lower.append(child);
            }
        });
        return Grid.of(grid.story(), lower);
    }
}
