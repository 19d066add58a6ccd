package io.github.docrange.internal.edit;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.error.DocException;
import io.github.docrange.internal.model.table.Grid;
import io.github.docrange.internal.model.table.GridRow;
import io.github.docrange.internal.model.table.Slot;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.GridChanges;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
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
        if (tracker == null || needsNoRecord(cell)) {
            Node row = Blocks.enclosing(cell, "tr");
            if (tracker != null && row != null && tracker.insertedRow(row)) {
                passOnMerges(row, slot -> slot.node() == cell);
            }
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

    /**
     * Is called before cells of this author's own row go without a record. A merged cell that starts in one of them then starts in
     * the next row, also without a record, since rejecting could not give it a start again. But where the row had interrupted a
     * merged cell, the two parts are one again, as they would be if it were rejected.
     */
    private static void passOnMerges(Node row, Predicate<Slot> goes) {
        Node next = Blocks.partBeside(row, true);
        // An inserted row has no deleted cells, so it lines up only with those of the next row that still show.
        GridRow own = GridRow.asShown(row);
        for (Slot below : next == null ? List.<Slot>of() : GridRow.asShown(next).slots) {
            Slot above = own.at(below.column);
            if (below.continues && above != null && above.merges && !above.continues && goes.test(above)) {
                startUnlessInterrupted(row, below.node());
            }
        }
    }

    private static void startUnlessInterrupted(Node insertedRow, Node cell) {
        Node above = insertedRow;
        while (above != null && above.at("trPr", "ins") != null) {
            above = Blocks.partBeside(above, false);
        }
        if (above == null || !GridRow.asStored(above).mergesAbove(cell)) {
            // An earlier state of the cell's properties must start too, or rejecting their change would undo this.
            cell.ensure("tcPr").descendants("vMerge").forEach(merge -> merge.set("val", "restart"));
        }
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
        if ((tracker == null || tracker.ownsTable(table))
                && Blocks.paragraphAfter(table, grid.story().holderOf(table)) == null) {
            table.addAfter(Node.of("p"));
        }
        removeTable(table, removal, tracker);
    }

    /** Removes a table, or marks it as deleted. The author's own rows go at once, as they do when deleted one by one. */
    static void removeTable(Node table, Removal removal, @Nullable Tracker tracker) {
        if (tracker == null || tracker.ownsTable(table)) {
            removal.block(table);
            return;
        }
        Blocks.parts(table, "tr").stream().filter(tracker::ownsRow).forEach(row -> {
            passOnMerges(row, slot -> true);
            removal.block(row);
        });
        tracker.delete(table);
    }

    /** Tells whether a cell can change without a record: edits are not tracked, or all of it is this author's insertion. */
    public boolean needsNoRecord(Node cell) {
        return tracker == null
                || ((tracker.insertedCell(cell) || tracker.insertedRow(cell.ancestor("tr")))
                        && !tracker.holdsAnothersChange(cell));
    }

    /** Lets {@code edit} change the table's {@code w:tblGrid}, of which Word stores one earlier state, without an author. */
    public void changeGrid(Consumer<Node> edit) {
        Node declared = grid.node().ensure("tblGrid");
        if (tracker == null || tracker.ownsTable(grid.node())) {
            edit.accept(declared);
            return;
        }
        Node earlier = anothersGridChange(tracker);
        String before = NodeSearch.outline(declared);
        PropertyEdits.change(document, declared, edit);
        if (before.equals(NodeSearch.outline(declared))) {
            return;
        }
        if (earlier != null) {
            LossReports.revisionLost(
                    document, earlier, "now shares its change of the table's columns, since Word stores only one");
        } else if (anothersGridChange(tracker) != null) {
            grid.span()
                    .report(
                            DiagnosticKind.NOT_TRACKED,
                            "Word stores no author for a change of the columns of " + grid.place()
                                    + ", and another author has changed its cells too. Rejecting one author's changes will not undo it.");
        }
    }

    private @Nullable Node anothersGridChange(Tracker own) {
        return GridChanges.ofPending(grid.node()).stream()
                .filter(cause -> !own.isOwn(cause))
                .findFirst()
                .orElse(null);
    }

    /** Tells whether edits are tracked and a row or cell, with its notes, holds a change by another author. */
    public boolean holdsAnothersChange(Node part) {
        return tracker != null && tracker.holdsAnothersChange(part);
    }

    /** Removes the notes and comments whose marks have gone. */
    public void finish() {
        removal.finish();
    }
}
