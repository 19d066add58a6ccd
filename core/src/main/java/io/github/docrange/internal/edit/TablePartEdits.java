package io.github.docrange.internal.edit;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.model.table.Grid;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Adds, changes and removes the rows and cells of a table, as revisions while edits are tracked. What the present author
 * inserted is simply changed, as in Word, unless that would take another author's change along.
 */
public final class TablePartEdits {
    private final Grid grid;
    private final Document document;
    private final @Nullable Tracker tracker;
    private final Removal removal;

    /** Starts a change, which must end with {@link #finish}. */
    public TablePartEdits(Grid grid) {
        this.grid = grid;
        document = grid.document();
        tracker = Tracker.of(document);
        removal = new Removal(grid.story());
    }

    /** Records a cell that has just been put into a row. */
    public void cellAdded(Node cell) {
        if (tracker != null) {
            if (!tracker.insertedRow(cell.ancestor("tr"))) {
                cell.ensure("tcPr").add(tracker.revision("cellIns"));
            }
            tracker.markInserted(cell);
        }
    }

    /** Lets {@code edit} change a cell's {@code w:tcPr}. */
    public void changeCell(Node cell, Consumer<Node> edit) {
        boolean own = tracker != null && tracker.insertedCell(cell);
        document.as(own ? null : document.author(), () -> PropertyEdits.change(document, cell, "tcPr", edit));
    }

    public void removeCell(Node cell) {
        if (tracker == null
                || ((tracker.insertedCell(cell) || tracker.insertedRow(cell.ancestor("tr")))
                        && !tracker.holdsAnothersChange(cell))) {
            removal.block(cell);
            return;
        }
        Node format = cell.ensure("tcPr");
        if (format.child("cellIns") != null || format.child("cellMerge") != null) {
            throw new DocException("Cannot track the deletion of a cell in " + grid.place()
                    + ": it has another tracked change, and Word keeps one for a cell. Accept or reject that first.");
        }
        format.add(tracker.revision("cellDel"));
        tracker.delete(cell);
    }

    public void removeRow(Node row) {
        if (tracker == null || tracker.ownsRow(row)) {
            removal.block(row);
        } else {
            tracker.delete(row);
        }
    }

    /** Removes the whole table, leaving its cell or story a closing paragraph. */
    public void removeTable() {
        Node table = grid.node();
        if (tracker != null && !tracker.ownsTable(table)) {
            tracker.delete(table);
            return;
        }
        if (Blocks.paragraphAfter(table, grid.story().holderOf(table)) == null) {
            table.addAfter(Node.of("p"));
        }
        removal.block(table);
    }

    /** Tells whether edits are tracked and a row or cell, with its notes, holds a change by another author. */
    public boolean holdsAnothersChange(Node part) {
        return tracker != null && tracker.holdsAnothersChange(part);
    }

    /** Removes for good a paragraph that only kept an empty cell valid. */
    public void removeFiller(Node paragraph) {
        removal.block(paragraph);
    }

    /** Removes the notes and comments whose marks have gone. */
    public void finish() {
        removal.finish();
    }
}
