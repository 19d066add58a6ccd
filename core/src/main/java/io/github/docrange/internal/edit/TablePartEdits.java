package io.github.docrange.internal.edit;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.error.DocException;
import io.github.docrange.internal.model.table.Grid;
import io.github.docrange.internal.model.table.GridRow;
import io.github.docrange.internal.model.table.Slot;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.TextLength;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.GridChanges;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.RevisionElement;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.List;
import java.util.Objects;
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
        if (tracker == null || needsNoRecord(cell)) {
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
     * Is called before the deletion of a row. If it is this author's own and so goes without a record, the merged cells that
     * start in it start in the next row, also without a record, since rejecting could not give them a start again.
     */
    public void beforeRemovingRow(Node row) {
        if (tracker != null && tracker.ownsRow(row)) {
            passOnMerges(row);
        }
    }

    private static void passOnMerges(Node row) {
        Node next = Blocks.partBeside(row, true);
        GridRow own = GridRow.asStored(row);
        for (Slot below : next == null ? List.<Slot>of() : GridRow.asStored(next).slots) {
            Slot above = own.at(below.column);
            if (below.continues && above != null && above.merges && !above.continues) {
                below.node().ensure("tcPr").put(Node.of("vMerge", "restart"));
            }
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
            passOnMerges(row);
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

    /** Marks as deleted all that a cell holds but its last paragraph mark. Edits must be tracked. */
    public void deleteContent(Node cell) {
        Node last = Objects.requireNonNull(Blocks.lastParagraph(cell));
        boolean deleted = RevisionMarkup.isMarkDeleted(last);
        Objects.requireNonNull(tracker).delete(cell);
        if (!deleted) {
            Node mark = last.ensure("pPr").ensure("rPr").drop("del");
            if (mark.first() == null) {
                mark.remove();
            }
        }
    }

    /**
     * Is called for a cell that stays after its content was tracked as deleted. If its last paragraph has bookmarks, that
     * is deleted whole and an empty one follows it. Accepting then breaks the references to them, and does not leave them
     * pointing at an empty cell.
     */
    public void releaseBookmarks(Node cell) {
        Node last = Blocks.lastParagraph(cell);
        if (tracker != null
                && last != null
                && last.up() == cell
                && TextLength.hasContent(last.view().children())
                && !last.peek("bookmarkStart", "bookmarkEnd").isEmpty()) {
            Node format = PropertyCopies.of(last, "pPr");
            blocksAppended(last, List.of(last.addAfter(format.first() == null ? Node.of("p") : Node.of("p", format))));
            tracker.markParagraph(last, "del");
        }
    }

    /**
     * Records blocks that have just been put at the end of a cell. Word cannot reject the last mark of a cell, so the
     * mark of the paragraph that was the last passes to the new last one, and an inserted mark takes its place. That is
     * left out where the mark belongs to a control or has a change that must stay with its paragraph.
     */
    public void blocksAppended(Node formerLast, List<Node> blocks) {
        if (tracker == null) {
            return;
        }
        blocks.forEach(tracker::markInserted);
        Node old = formerLast.child("pPr");
        if (!formerLast.up().is("tc")
                || RevisionMarkup.isMarkDeleted(formerLast)
                || tracker.isOwnMark(formerLast)
                || (old != null && !old.peek("pPrChange", "rPrChange").isEmpty())) {
            return;
        }
        Node last = Objects.requireNonNull(Blocks.lastParagraph(formerLast.up()));
        Node wanted = PropertyCopies.of(last, "pPr");
        last.drop("pPr");
        if (old != null) {
            last.prepend(old);
            formerLast.prepend(PropertyCopies.of(old));
        }
        tracker.markParagraph(formerLast, "ins");
        PropertyEdits.adopt(document, last, wanted);
    }

    /**
     * Sees to it that the last paragraph of a cell that showed nothing adds no blank line, now that it shares a cell with
     * others. If it holds a tracked deletion, its mark becomes part of that. Otherwise it goes, and its anchors pass to
     * the next paragraph.
     */
    public void removeFiller(Node paragraph, @Nullable Node deletion) {
        if (tracker != null && (deletion != null || !tracker.isOwnMark(paragraph))) {
            tracker.markParagraph(paragraph, "del");
        } else if (deletion == null) {
            for (Node revision :
                    tracker == null ? paragraph.descendants(RevisionElement.namesAnd()) : List.<Node>of()) {
                if (Inline.isProperty(revision.up())) {
                    LossReports.revisionLost(document, revision, "went with the empty paragraph of a merged cell");
                }
            }
            ParagraphJoins.prependContent(
                    Objects.requireNonNull(Blocks.paragraphAfter(paragraph, grid.node())), paragraph.children());
            paragraph.remove();
        } else if (!RevisionMarkup.isMarkDeleted(paragraph)) {
            paragraph
                    .ensure("pPr")
                    .ensure("rPr")
                    .add(deletion.shell().rename("del").set("id", document.ids().annotation()));
        }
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
