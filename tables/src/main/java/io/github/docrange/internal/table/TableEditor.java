package io.github.docrange.internal.table;

import io.github.docrange.internal.edit.LossReports;
import io.github.docrange.internal.edit.PropertyEdits;
import io.github.docrange.internal.edit.TablePartEdits;
import io.github.docrange.internal.model.table.Grid;
import io.github.docrange.internal.model.table.GridRow;
import io.github.docrange.internal.model.table.Slot;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The small steps that edits to a table's structure are made of, each tracked while edits are. */
final class TableEditor {
    final Grid grid;
    final Document document;
    final TablePartEdits parts;
    final CellContents contents;

    private TableEditor(Grid grid) {
        this.grid = grid;
        document = grid.document();
        parts = new TablePartEdits(grid);
        contents = new CellContents(grid, parts);
    }

    /** Runs an edit whole or not at all. */
    static void on(Grid grid, Consumer<TableEditor> edit) {
        grid.document().atomically(() -> {
            TableEditor editor = new TableEditor(grid);
            edit.accept(editor);
            editor.parts.finish();
        });
    }

    /** Sets a cell's {@code w:vMerge}: {@code restart}, {@code continue}, or null for none. */
    void setMerge(Node cell, @Nullable String how) {
        parts.changeCell(cell, format -> merge(format, how));
    }

    /** Makes a cell cover some columns. */
    void setSpan(Node cell, List<Integer> widths, int from, int to) {
        parts.changeCell(cell, format -> span(format, widths, from, to));
    }

    /** Sets how many columns a row leaves out, on the {@code side} that is {@code Before} or {@code After}. */
    void setGap(GridRow row, String side, List<Integer> widths, int from, int to) {
        PropertyEdits.change(document, row.node, "trPr", format -> {
            if (from == to) {
                format.drop("grid" + side).drop("w" + side);
            } else {
                format.put(Node.of("grid" + side).set("val", to - from));
                Widths.fit(document, format.child("w" + side), widths, from, to);
            }
        });
    }

    /** Adds an empty cell over some columns, beside a cell whose formatting it takes. */
    Node addCell(Node model, boolean after, List<Integer> widths, int from, int to) {
        Node cell = CellPattern.of(grid, model, format -> span(format, widths, from, to))
                .make("");
        place(cell, model, after);
        parts.cellAdded(cell);
        return cell;
    }

    /** Removes a cell whose content has moved to another, and reports the controls and tracked changes that go with it. */
    void removeEmptied(Node cell) {
        for (Node above = cell.up(); !above.is("tr"); above = above.up()) {
            boolean staysWithOthers = Blocks.parts(above, "tc").stream()
                    .anyMatch(other -> other != cell && !RevisionMarkup.deletesCell(other.child("tcPr")));
            if (above.is("sdt") && !staysWithOthers && !RevisionMarkup.isControlDeleted(above)) {
                LossReports.controlDissolved(document, above, "cell");
            }
        }
        if (!document.isTracking()) {
            Stream.concat(Stream.ofNullable(cell.child("tcPr")), cell.descendants("pPr", "rPr").stream())
                    .forEach(properties ->
                            reportRevisions(properties, "went with its cell, which was merged into another"));
        }
        parts.removeCell(cell);
    }

    /** Reports the tracked changes among the properties of a table, row or cell that is about to go. */
    void reportRevisions(@Nullable Node properties, String what) {
        for (Node child : properties == null ? List.<Node>of() : properties.children()) {
            if (RevisionMarkup.isRevision(child)) {
                LossReports.revisionLost(document, child, what);
            }
        }
    }

    /** Turns a legacy horizontal merge into one cell with a span, and gives that cell. */
    Node unify(Slot slot) {
        Node first = slot.node();
        if (first.at("tcPr", "hMerge") != null) {
            List<Integer> widths = Widths.of(grid);
            List<Node> others = slot.nodes.subList(1, slot.nodes.size());
            contents.append(others, first);
            others.forEach(this::removeEmptied);
            parts.changeCell(first, format -> span(format.drop("hMerge"), widths, slot.column, slot.end()));
        }
        return first;
    }

    /**
     * Rewrites legacy horizontal merges as spans. It also restarts each vertical merge that has no cell above to
     * continue, so that a later edit does not join it to one by accident.
     */
    void tidy() {
        List<Slot> legacy = new ArrayList<>();
        List<Slot> stray = new ArrayList<>();
        for (int index = 0; index < grid.rowCount(); index++) {
            for (Slot slot : grid.row(index).slots) {
                if (slot.nodes.size() > 1) {
                    legacy.add(slot);
                }
                if (slot.continues && grid.joinedAbove(slot, index) == null) {
                    stray.add(slot);
                }
            }
        }
        if (!legacy.isEmpty()) {
            grid.patch(0, grid.rowCount(), unchanged(grid.rowNodes(), () -> legacy.forEach(this::unify)));
        }
        stray.forEach(slot -> setMerge(slot.node(), "restart"));
    }

    static void merge(Node format, @Nullable String how) {
        format.drop("vMerge");
        if (how != null) {
            format.add(how.equals("restart") ? Node.of("vMerge", how) : Node.of("vMerge"));
        }
    }

    void span(Node format, List<Integer> widths, int from, int to) {
        span(format, to - from);
        Widths.fit(document, format.child("tcW"), widths, from, to);
    }

    static void span(Node format, int columns) {
        format.drop("gridSpan");
        if (columns > 1) {
            format.add(Node.of("gridSpan").set("val", columns));
        }
    }

    /** Puts a row or cell beside another: outside the controls around that one, if it is at their edge. */
    static void place(Node added, Node beside, boolean after) {
        Node at = beside;
        String holder = beside.is("tr") ? "tbl" : "tr";
        while (!at.up().is(holder) && isAtEdge(at, after)) {
            at = at.up();
        }
        at = at.up().is(holder) ? at : beside;
        if (after) {
            at.addAfter(added);
        } else {
            at.addBefore(added);
        }
    }

    private static Supplier<List<Node>> unchanged(List<Node> rows, Runnable edit) {
        return () -> {
            edit.run();
            return rows;
        };
    }

    private static boolean isAtEdge(Node node, boolean after) {
        Node other = after ? node.next() : node.previous();
        while (other != null && !other.mayHold("tr")) {
            other = after ? other.next() : other.previous();
        }
        return other == null;
    }
}
