package io.github.docrange.internal.table;

import io.github.docrange.error.DocException;
import io.github.docrange.form.ControlKind;
import io.github.docrange.internal.edit.Additions;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.edit.LossReports;
import io.github.docrange.internal.edit.PlainControls;
import io.github.docrange.internal.model.table.Grid;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.story.NodePositions;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.transfer.TrackedCopies;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Controls;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Alternates;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Turns a table into paragraphs. An untracked conversion moves the paragraphs themselves, so ranges and anchors stay on
 * their text. A tracked one converts a copy in the same way, and deletes the table.
 */
public final class TableToText {
    private static final String GONE = "went with its table, which is text now";

    private final TableEditor editor;
    private final Content separator;

    /** What takes the table's place: the blocks of its cells, and the anchors between its rows and cells. */
    private final List<Node> blocks = new ArrayList<>();

    private TableToText(TableEditor editor, Content separator) {
        this.editor = editor;
        this.separator = separator;
    }

    /** Makes a paragraph of each row, with a separator between its cells, and gives their span. */
    public static Span convert(Grid grid, String separator) {
        Content between = Content.of(separator);
        TextStory story = grid.story();
        Document document = grid.document();
        return document.atomic(() -> {
            Node table = grid.node();
            if (grid.rowCount() == 0 || grid.everyRow().stream().allMatch(row -> row.slots.isEmpty())) {
                throw new DocException("Cannot turn " + grid.place() + " into text: it has no cells.");
            }
            if (Blocks.paragraphAfter(table, story.holderOf(table)) == null) {
                table.addAfter(Node.of("p"));
            }
            List<Node> text = document.isTracking() ? convertCopy(grid, between) : convertInPlace(grid, between);
            NodePositions positions = new NodePositions(story);
            return story.span(positions.start(text.get(0)), positions.end(text.get(text.size() - 1)));
        });
    }

    private static List<Node> convertCopy(Grid grid, Content separator) {
        Document document = grid.document();
        Node table = grid.node();
        TrackedCopies copies = new TrackedCopies(grid.story());
        copies.report(List.of(table), grid.extent(table));
        Node copy = copies.copy(List.of(table), "tc").children().get(0);
        Node first = Blocks.firstParagraph(copy);
        if (first != null && Blocks.enclosing(first, "tbl") != copy) {
            // The text starts with a nested table, which Word would join to the deleted one if it came straight after.
            table.addBefore(copy);
        } else {
            table.addAfter(copy);
        }
        List<Node> text = new ArrayList<>();
        document.as(null, () -> text.addAll(convertInPlace(Grid.of(grid.story(), copy), separator)));
        text.forEach(block -> Additions.of(document, block));
        RowEdits.deleteTable(grid);
        return text;
    }

    /** Gives the blocks that stand in place of the table. */
    private static List<Node> convertInPlace(Grid grid, Content separator) {
        Node table = grid.node();
        if (!table.peek("cellDel").isEmpty() || Blocks.parts(table, "tr").size() != grid.rowCount()) {
            throw new DocException("Cannot turn " + grid.place()
                    + " into text: it has rows or cells whose deletion is tracked. Accept or reject these first.");
        }
        Node start = table.addBefore(Node.of("proofErr"));
        Node end = table.addAfter(Node.of("proofErr"));
        TableEditor.on(grid, editor -> new TableToText(editor, separator).dissolve());
        List<Node> text = new ArrayList<>();
        for (Node block = start.next(); block != null && block != end; block = block.next()) {
            if (block.is("p") || Blocks.firstParagraph(block) != null) {
                text.add(block);
            }
        }
        start.remove();
        end.remove();
        return text;
    }

    private void dissolve() {
        Grid grid = editor.grid;
        TextStory story = grid.story();
        List<Node> joined = new ArrayList<>();
        for (Node row : EditProgress.of(editor.document, Blocks.parts(grid.node(), "tr"))) {
            prepareRow(Blocks.parts(row, "tc"), joined);
        }
        collect(grid.node());
        blocks.forEach(grid.node()::addBefore);
        editor.parts.removeTable();
        List<Edit> edits = new ArrayList<>();
        for (Node paragraph : joined) {
            Para para = Objects.requireNonNull(story.paraOf(paragraph));
            edits.add(Edit.replace(para.end() - (para.mark() == 0 ? 0 : 1), para.end(), separator));
        }
        Editor.apply(story, edits);
    }

    /**
     * Adds to {@code joined} the paragraphs whose marks give way to a separator. A nested table, or a control around
     * several paragraphs, cannot share a paragraph with the next cell, so a paragraph mark stays beside it.
     */
    private void prepareRow(List<Node> cells, List<Node> joined) {
        boolean joins = cells.size() > 1 && !separator.breaksParagraphs();
        Node previous = null;
        for (Node cell : cells) {
            CellEdits.endWithParagraph(cell);
            Node first = Objects.requireNonNull(Blocks.firstParagraph(cell));
            Node last = Objects.requireNonNull(Blocks.lastParagraph(cell));
            if (joins && previous != null) {
                moveControlsInto(first, cell);
            }
            if (joins && cell != cells.get(cells.size() - 1)) {
                moveControlsInto(last, cell);
            }
            if (Blocks.enclosing(cell, "sdt") != null && first == last) {
                moveControlsInto(first, cell);
            }
            if (previous != null
                    && Blocks.enclosing(first, "tc") == cell
                    && !(joins && (isInControl(previous) || isInControl(first)))) {
                joined.add(previous);
            }
            previous = last;
        }
    }

    /** Makes inline controls of those in a cell, or around it, that hold nothing but one paragraph. */
    private static void moveControlsInto(Node paragraph, Node cell) {
        for (Node control = Blocks.enclosing(paragraph, "sdt");
                control != null
                        && Blocks.enclosing(paragraph, "tc") == cell
                        && control.isIn(Objects.requireNonNull(cell.ancestor("tr")))
                        && Controls.kindOf(control) != ControlKind.OTHER
                        && Blocks.firstParagraph(control) == Blocks.lastParagraph(control);
                control = Blocks.enclosing(paragraph, "sdt")) {
            PlainControls.moveIntoParagraph(control, paragraph);
        }
    }

    private static boolean isInControl(Node paragraph) {
        Node control = Blocks.enclosing(paragraph, "sdt");
        return control != null && control.isIn(Objects.requireNonNull(Blocks.enclosing(paragraph, "tc")));
    }

    /** Gathers the {@link #blocks} in a table, a row or a wrapper around some, and reports what goes with these. */
    private void collect(Node holder) {
        for (Node child : holder.children()) {
            if (child.is("tc")) {
                editor.reportRevisions(child.child("tcPr"), GONE);
                blocks.addAll(CellContents.blocksOf(child));
            } else if (child.is("trPr") && child.child("ins") != null) {
                editor.reportRevisions(
                        child, "was made to a row that is text now, so rejecting it leaves the separators");
            } else if (child.is("tblPr") || child.is("tblPrEx") || child.is("trPr")) {
                editor.reportRevisions(child, GONE);
            } else if (Anchors.key(child) != null) {
                blocks.add(child.set("colFirst", null).set("colLast", null));
            } else if (!Inline.isProperty(child) && !Alternates.isSpare(child)) {
                if (child.is("sdt") && !RevisionMarkup.isControlDeleted(child)) {
                    LossReports.controlDissolved(editor.document, child, "table");
                }
                collect(child);
            }
        }
    }
}
