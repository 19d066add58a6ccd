package io.github.docrange.internal.revision;

import io.github.docrange.internal.edit.Removal;
import io.github.docrange.internal.model.table.GridRow;
import io.github.docrange.internal.model.table.Slot;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.revision.RevisionKind;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides inserted and deleted rows and cells, and merged cells, keeping each table's grid whole. */
final class TableResolver {
    private final Document document;
    private final Removal removal;
    private final boolean accept;
    private final Set<Node> removedRows = new HashSet<>();

    /** The rows in which a rejection may leave a part of a merged cell with nothing to continue. */
    private final Set<Node> mayLackStart = new HashSet<>();

    TableResolver(Document document, Removal removal, boolean accept) {
        this.document = document;
        this.removal = removal;
        this.accept = accept;
    }

    /** Notes a cell that became the start of its merged cell by a change. The former start may have gone without a record. */
    void beforeResolvingProperties(Node change) {
        Node merge = !accept && change.is("tcPrChange") && change.parent() != null
                ? change.up().child("vMerge")
                : null;
        Node row = merge != null && "restart".equals(merge.attr("val")) ? Blocks.enclosing(change, "tr") : null;
        if (row != null) {
            mayLackStart.add(row);
        }
    }

    /** Removes rows from last to first, so that their anchors move only once, straight to a paragraph that stays. */
    void resolve(List<RevisionSite> rows, List<RevisionSite> cells) {
        Map<Node, Set<Node>> removedCellsByTable = new LinkedHashMap<>();
        for (RevisionSite site : EditProgress.of(document, cells)) {
            Node table = Blocks.enclosing(site.subject, "tbl");
            if (site.kind == RevisionKind.CELL_MERGE) {
                merge(site.node);
            } else if (site.goes(accept) && table != null) {
                removedCellsByTable
                        .computeIfAbsent(table, key -> new HashSet<>())
                        .add(site.subject);
            }
            Resolver.unmark(site.node);
        }
        rows.stream().filter(site -> site.goes(accept)).forEach(site -> removedRows.add(site.subject));
        for (RevisionSite site : EditProgress.backwards(document, rows)) {
            if (site.goes(accept)) {
                removeRow(site.subject);
            } else {
                Resolver.unmark(site.node);
            }
        }
        removedCellsByTable.forEach(this::removeCells);
    }

    /** Call this once the paragraph marks are decided too, since rejecting one can join two tables again. */
    void finish() {
        mayLackStart.forEach(this::restartMerges);
    }

    /**
     * Makes a part of a merged cell that has nothing left to continue its start. An author deletes their own inserted row, and changes
     * its columns, without a record, so the start may be gone, or may not have lined up with the other rows when it went.
     */
    private void restartMerges(Node row) {
        Node table = Blocks.enclosing(row, "tbl");
        Node before = table == null || Blocks.partBeside(row, false) != null ? null : table.previous();
        if (before != null && before.is("p") && RevisionMarkup.hasPendingMark(before)) {
            // The table may have been split here, and the start comes back if that is rejected too.
            return;
        }
        for (Slot slot : GridRow.asStored(row).slots) {
            if (table != null && slot.continues && mergeBeside(row, table, slot.column, false) == null) {
                slot.node().ensure("tcPr").put(Node.of("vMerge", "restart"));
            }
        }
    }

    private void merge(Node markup) {
        String state = markup.attr(accept ? "vMerge" : "vMergeOrig");
        if (state != null) {
            markup.up().put(Node.of("vMerge", state.equals("rest") ? "restart" : "continue"));
        } else if (markup.attr(accept ? "vMergeOrig" : "vMerge") != null) {
            markup.up().drop("vMerge");
        }
    }

    private void removeRow(Node row) {
        Node table = Blocks.enclosing(row, "tbl");
        if (table != null) {
            passOnMerges(row, table);
            removal.block(row);
            if (Blocks.firstParagraph(table) == null && table.parent() != null) {
                removal.block(table);
            }
        }
    }

    /**
     * A cell merged downwards from a row that goes now starts in the next row. But where a rejected row had interrupted a
     * merged cell, the two parts are one again.
     */
    private void passOnMerges(Node row, Node table) {
        GridRow.asStored(row).slots.forEach(slot -> {
            int column = slot.column;
            Node merge = slot.merges && !slot.continues ? mergeBeside(row, table, column, true) : null;
            if (merge != null && (accept || mergeBeside(row, table, column, false) == null)) {
                merge.set("val", "restart");
            }
            Node below = !accept && slot.merges && !slot.continues ? rowBeside(row, table, true) : null;
            if (below != null) {
                mayLackStart.add(below);
            }
        });
    }

    /** Gives the {@code w:vMerge} in a column of the nearest row that stays, below or above a row. */
    private @Nullable Node mergeBeside(Node row, Node table, int column, boolean below) {
        Node other = rowBeside(row, table, below);
        Slot slot = other == null ? null : GridRow.asStored(other).at(column);
        return slot == null || slot.column != column ? null : slot.node().at("tcPr", "vMerge");
    }

    private @Nullable Node rowBeside(Node row, Node table, boolean below) {
        Node other = row;
        do {
            other = below ? Blocks.paragraphAfter(other, table) : Blocks.paragraphBefore(other, table);
            while (other != null && !(other.is("tr") && other.ancestor("tbl") == table)) {
                other = other.parent();
            }
        } while (other != null && removedRows.contains(other));
        return other;
    }

    /**
     * Removes cells from a table. A column that is removed from every row leaves the grid. Otherwise a neighbour is
     * widened to fill a deleted cell's columns.
     */
    private void removeCells(Node table, Set<Node> removed) {
        List<Node> columns = table.ensure("tblGrid").children("gridCol");
        List<Node> rows = Blocks.parts(table, "tr");
        BitSet removedColumns = new BitSet();
        removedColumns.set(0, columns.size());
        for (Node node : rows) {
            GridRow row = GridRow.asStored(node);
            BitSet freed = new BitSet();
            row.slots.forEach(slot -> freed.set(slot.column, slot.end(), removed.contains(slot.node())));
            removedColumns.and(row.end + row.after <= columns.size() ? freed : new BitSet());
        }
        removedColumns.stream().forEach(column -> columns.get(column).remove());
        for (int i = rows.size() - 1; i >= 0; i--) {
            removeCells(
                    GridRow.asStored(rows.get(i)),
                    removed,
                    removedColumns,
                    columns.size() - removedColumns.cardinality());
        }
    }

    private void removeCells(GridRow row, Set<Node> removed, BitSet removedColumns, int columnCount) {
        List<Slot> staying = row.slots.stream()
                .filter(slot -> !removed.contains(slot.node()))
                .toList();
        if (staying.isEmpty()) {
            removeRow(row.node);
            return;
        }
        int room = columnCount
                - row.before
                - row.after
                - staying.stream().mapToInt(slot -> slot.span).sum();
        Node widened = staying.get(0).node();
        int span = staying.get(0).span;
        for (Slot slot : row.slots) {
            if (!removed.contains(slot.node())) {
                span = slot.node() == widened ? span : slot.span;
                widened = slot.node();
                continue;
            }
            int given = Math.min(
                    room,
                    slot.span - removedColumns.get(slot.column, slot.end()).cardinality());
            if (given > 0 && accept) {
                span += given;
                room -= given;
                widened.ensure("tcPr").put(Node.of("gridSpan").set("val", span));
            }
            removal.block(slot.node());
        }
    }
}
