package io.github.docrange.internal.table;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.edit.PropertyEdits;
import io.github.docrange.internal.edit.Removal;
import io.github.docrange.internal.edit.Tracker;
import io.github.docrange.internal.model.table.Grid;
import io.github.docrange.internal.model.table.GridCell;
import io.github.docrange.internal.model.table.GridRow;
import io.github.docrange.internal.model.table.Slot;
import io.github.docrange.internal.model.table.TableFinder;
import io.github.docrange.internal.note.NoteParts;
import io.github.docrange.internal.story.Author;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.transfer.Copier;
import io.github.docrange.internal.transfer.Transfer;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The small steps that edits to a table's structure are made of, each tracked while edits are. */
final class TableEditor {
    final Grid grid;
    final Document document;
    final @Nullable Tracker tracker;
    private final Removal removal;

    private TableEditor(Grid grid) {
        this.grid = grid;
        document = grid.document();
        tracker = Tracker.of(document);
        removal = new Removal(grid.story());
    }

    /** Runs an edit whole or not at all. */
    static void on(Grid grid, Consumer<TableEditor> edit) {
        grid.document().atomically(() -> {
            TableEditor editor = new TableEditor(grid);
            edit.accept(editor);
            editor.removal.finish();
        });
    }

    void changeCell(Node cell, Consumer<Node> edit) {
        if (isOwn(cell.at("tcPr", "cellIns"))) {
            document.as(null, () -> PropertyEdits.change(document, cell, "tcPr", edit));
        } else {
            PropertyEdits.change(document, cell, "tcPr", edit);
        }
    }

    /** Sets a cell's {@code w:vMerge}: {@code restart}, {@code continue}, or null for none. */
    void setMerge(Node cell, @Nullable String how) {
        changeCell(cell, format -> merge(format, how));
    }

    /** Makes a cell cover some columns. */
    void setSpan(Node cell, List<Integer> widths, int from, int to) {
        changeCell(cell, format -> span(format, widths, from, to));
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
        if (tracker != null) {
            if (!isOwnRow(cell.ancestor("tr"))) {
                cell.ensure("tcPr").add(tracker.revision("cellIns"));
            }
            tracker.markInserted(cell);
        }
        return cell;
    }

    void removeCell(Node cell) {
        if (tracker == null || isOwn(cell.at("tcPr", "cellIns")) || isOwnRow(cell.ancestor("tr"))) {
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

    void removeRow(Node row) {
        if (tracker == null || isOwnRow(row)) {
            removal.block(row);
        } else {
            tracker.delete(row);
        }
    }

    /** Removes the whole table, leaving its cell or story a closing paragraph. */
    void removeTable() {
        Node table = grid.node();
        List<Node> rows = TableFinder.parts(table, "tr");
        if (tracker != null && !rows.stream().allMatch(this::isOwnRow)) {
            rows.stream().filter(row -> !TableFinder.isDeletedRow(row)).forEach(this::removeRow);
            return;
        }
        Node holder = holderOf(grid.story(), table);
        if (Blocks.paragraphAfter(table, holder) == null) {
            table.addAfter(Node.of("p"));
        }
        removal.block(table);
    }

    /** Moves what a cell holds, unless that is nothing, to the end of another, which loses its own lone empty paragraph. */
    void moveContent(Node from, Node to) {
        if (isVoid(from)) {
            return;
        }
        GridCell.endWithParagraph(to);
        GridCell.endWithParagraph(from);
        boolean replaces = isVoid(to);
        disturbNotes(from);
        if (tracker != null) {
            int[] source = grid.extent(from);
            Content copy = new Copier(grid.story()).copy(source[0], source[1] - 1);
            Content content = (replaces ? new Content() : new Content().mark(null))
                    .addAll(transfer().copied(copy));
            Editor.apply(
                    grid.story(),
                    List.of(
                            Edit.delete(source[0], source[1] - 1),
                            Edit.insert(grid.extent(to)[1] - 1, content, Edit.Side.PREVIOUS)));
            return;
        }
        Node spare = replaces ? Blocks.firstParagraph(to) : null;
        Node closing =
                CellPattern.of(grid, from, Node::clear).make("").children().get(0);
        from.children().stream().filter(block -> !block.is("tcPr")).forEach(to::append);
        from.append(closing);
        if (spare != null) {
            removal.block(spare);
        }
    }

    /** Turns a legacy horizontal merge into one cell with a span, and gives that cell. */
    Node unify(Slot slot) {
        Node first = slot.node();
        if (first.at("tcPr", "hMerge") != null) {
            List<Integer> widths = Widths.of(grid);
            for (Node other : slot.nodes.subList(1, slot.nodes.size())) {
                moveContent(other, first);
                removeCell(other);
            }
            changeCell(first, format -> span(format.drop("hMerge"), widths, slot.column, slot.end()));
        }
        return first;
    }

    /** Respells legacy merges, and ends merges that continue nothing, so that no edit joins them by accident. */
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

    Transfer transfer() {
        return new Transfer(
                document, grid.story().part(), document, grid.story().part());
    }

    void disturbNotes(Node moved) {
        for (NoteType type : NoteType.values()) {
            if (moved.mayHold(type.reference)) {
                NoteParts.of(document).disturb(type);
            }
        }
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

    /** Gives the cell that a block is in, or else what holds the story's blocks. */
    static Node holderOf(TextStory story, Node block) {
        Node cell = Blocks.enclosing(block, "tc");
        return cell != null ? cell : story.root();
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

    /** Tells whether a cell has nothing to move: one empty paragraph, or while edits are tracked, nothing that shows. */
    private boolean isVoid(Node cell) {
        if (tracker != null) {
            int[] extent = grid.extent(cell);
            return extent[1] - extent[0] <= 1
                    && cell.peek("instrText", "fldSimple").isEmpty();
        }
        Node first = Blocks.firstParagraph(cell);
        if (first == null) {
            return true;
        }
        boolean[] empty = {first == Blocks.lastParagraph(cell) && first.parent() == cell && !cell.mayHold("altChunk")};
        Inline.walk(
                first.view(),
                (leaf, kind, text) ->
                        empty[0] &= text.isEmpty() && (kind == Inline.Kind.ANCHOR || kind == Inline.Kind.TEXT));
        return empty[0];
    }

    private boolean isOwnRow(@Nullable Node row) {
        return row != null && tracker != null && isOwn(row.at("trPr", "ins"));
    }

    private boolean isOwn(@Nullable Node revision) {
        Author author = document.author();
        return revision != null && author != null && author.name().equals(revision.attr("author"));
    }
}
