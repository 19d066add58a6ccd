package io.github.docrange.internal.table;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.Additions;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.edit.LossReports;
import io.github.docrange.internal.edit.PlainControls;
import io.github.docrange.internal.edit.PropertyCopies;
import io.github.docrange.internal.model.table.Grid;
import io.github.docrange.internal.model.table.GridRow;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.AtomsReader;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.story.NodePositions;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.transfer.Copier;
import io.github.docrange.internal.transfer.TrackedCopies;
import io.github.docrange.internal.transfer.Transfer;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.text.StoryKind;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/**
 * Turns paragraphs into a table and back. An untracked conversion moves the paragraphs themselves, so ranges and
 * anchors stay on their text. A tracked one deletes them and inserts copies.
 */
public final class Conversion {
    private Conversion() {}

    /** Makes a row of each paragraph that a span touches, with a cell for each stretch between separators. */
    public static Grid toTable(Span span, String separator) {
        TextStory story = span.story();
        if (separator.isEmpty() || separator.chars().anyMatch(c -> c == '\n' || Marks.endsParagraph((char) c))) {
            throw new DocException("The separator must be some text within a paragraph, such as a tab or a semicolon.");
        }
        List<List<Stretch>> rows = stretches(span, separator);
        int from = rows.get(0).get(0).start();
        int columns = rows.stream().mapToInt(List::size).max().orElse(1);
        return story.document().atomic(() -> {
            Node table = NewTables.empty(story, from, columns);
            if (story.document().isTracking()) {
                copyIn(story, rows, table, columns);
            } else {
                moveIn(story, rows, table, columns);
            }
            return Grid.of(story, table);
        });
    }

    /** Makes a paragraph of each row, with a separator between its cells, and gives their span. */
    public static Span toText(Grid grid, String separator) {
        Content between = Content.of(separator);
        TextStory story = grid.story();
        return grid.document().atomic(() -> {
            Node table = grid.node();
            if (Blocks.paragraphAfter(table, story.holderOf(table)) == null) {
                table.addAfter(Node.of("p"));
            }
            return grid.document().isTracking() ? copyOut(grid, between) : moveOut(grid, between);
        });
    }

    private static List<List<Stretch>> stretches(Span span, String separator) {
        TextStory story = span.story();
        if (story.length() == 0) {
            throw new DocException("Cannot make a table of " + story.name() + ": it has no text.");
        }
        Para para = story.paraAt(span.start());
        while (para.previous() != null
                && Objects.requireNonNull(para.previous()).mark() == 0
                && Objects.requireNonNull(para.previous()).node().parent()
                        == para.node().parent()) {
            para = Objects.requireNonNull(para.previous());
        }
        Node parent = para.node().up();
        List<List<Stretch>> rows = new ArrayList<>();
        int start = para.start();
        for (; para != null && (rows.isEmpty() || start < span.end()); para = para.next()) {
            if (para.node().parent() != parent || !para.node().peek("sectPr").isEmpty()) {
                throw new DocException("Cannot make a table of " + story.place(span.start(), span.end())
                        + ": it crosses a section break, or the edge of a table, cell or content control.");
            }
            if (para.mark() != 0) {
                String text = story.text(start, para.end() - 1);
                List<Stretch> cells = new ArrayList<>();
                int from = 0;
                for (int at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, from)) {
                    PlainControls.refuseAt(story, start + at, "the edge of a cell");
                    cells.add(new Stretch(start + from, start + at));
                    from = at + separator.length();
                }
                cells.add(new Stretch(start + from, start + text.length()));
                PlainControls.refuseAt(story, para.end() - 1, "a table");
                refuseCutField(story, cells);
                rows.add(cells);
                start = para.end();
            }
        }
        return rows;
    }

    private static void moveIn(TextStory story, List<List<Stretch>> rows, Node table, int columns) {
        Node first = story.paraAt(rows.get(0).get(0).start()).node();
        Node place = first.addBefore(Node.of("proofErr"));
        List<Edit> edits = new ArrayList<>();
        for (List<Stretch> cells : rows) {
            for (int i = 1; i < cells.size(); i++) {
                edits.add(Edit.replace(cells.get(i - 1).end(), cells.get(i).start(), new Content().mark(null)));
            }
        }
        Editor.apply(story, edits);
        List<List<Node>> contents = new ArrayList<>();
        Node block = place.next();
        for (int left = edits.size() + rows.size(); left > 0; left--) {
            List<Node> blocks = new ArrayList<>();
            for (boolean ended = false; !ended && block != null; block = block.next()) {
                blocks.add(block);
                Para para = block.is("p") ? story.paraOf(block) : null;
                ended = para != null && para.mark() != 0;
            }
            contents.add(blocks);
        }
        place.addBefore(table);
        place.remove();
        Iterator<List<Node>> each = contents.iterator();
        for (List<Stretch> cells : EditProgress.of(story.document(), rows)) {
            Node row = Node.of("tr");
            table.append(row);
            for (int column = 0; column < columns; column++) {
                Node cell = Node.of("tc");
                row.append(cell);
                (column < cells.size() ? each.next() : List.<Node>of()).forEach(cell::append);
                CellEdits.endWithParagraph(cell);
            }
        }
        NewTables.keepApart(story, table);
    }

    private static void copyIn(TextStory story, List<List<Stretch>> rows, Node table, int columns) {
        Copier copier = new Copier(story);
        List<Stretch> lastRow = rows.get(rows.size() - 1);
        new TrackedCopies(story)
                .report(
                        rows.get(0).get(0).start(),
                        lastRow.get(lastRow.size() - 1).end());
        int end = 0;
        for (List<Stretch> cells : EditProgress.of(story.document(), rows)) {
            Node row = Node.of("tr");
            for (Stretch cell : cells) {
                end = cell.end();
                Node paragraph = Node.of("p");
                Node format = PropertyCopies.of(story.paraAt(end).node().view(), "pPr");
                if (format.first() != null) {
                    paragraph.append(format);
                }
                if (cell.start() == 0 && end > 0 && story.kind() != StoryKind.BODY && story.charAt(0) == Marks.NOTE) {
                    // A plain copy leaves out the number that a note shows at its start.
                    new Copier(story)
                            .withinStory()
                            .move(0, 1, 0, 1)
                            .content()
                            .nodes()
                            .forEach(paragraph::append);
                }
                copied(story, copier, cell.start(), end).nodes().forEach(paragraph::append);
                row.append(Node.of("tc", paragraph));
            }
            for (int column = cells.size(); column < columns; column++) {
                row.append(CellPattern.plain().make(""));
            }
            table.append(row);
        }
        int from = rows.get(0).get(0).start();
        Node first = story.paraAt(from).node();
        Span old = story.span(from, end + 1);
        Additions.of(story.document(), first.addBefore(table));
        NewTables.keepApart(story, table);
        Editor.apply(story, List.of(Edit.delete(old.start(), old.end())));
    }

    private static Span moveOut(Grid grid, Content between) {
        TextStory story = grid.story();
        Node table = grid.node();
        if (!table.peek("cellDel").isEmpty() || Blocks.parts(table, "tr").size() != grid.rowCount()) {
            throw new DocException("Cannot turn " + grid.place()
                    + " into text: it has rows or cells whose deletion is tracked. Accept or reject these first.");
        }
        List<Node> joined = new ArrayList<>();
        List<Node> blocks = new ArrayList<>();
        for (GridRow row : EditProgress.of(grid.document(), grid.everyRow())) {
            Node previous = null;
            for (Node cell :
                    row.slots.stream().flatMap(slot -> slot.nodes.stream()).toList()) {
                CellEdits.endWithParagraph(cell);
                if (previous != null && !startsWithTable(cell)) {
                    joined.add(previous);
                }
                previous = Blocks.lastParagraph(cell);
                cell.children().stream().filter(block -> !block.is("tcPr")).forEach(blocks::add);
            }
        }
        if (blocks.isEmpty()) {
            throw new DocException("Cannot turn " + grid.place() + " into text: it has no cells.");
        }
        for (GridRow row : grid.everyRow()) {
            Node insertion = row.node.at("trPr", "ins");
            if (insertion != null) {
                LossReports.revisionLost(
                        grid.document(),
                        insertion,
                        "inserted a row that is text now, so rejecting it leaves the separators");
            }
        }
        blocks.forEach(table::addBefore);
        RowEdits.deleteTable(grid);
        NodePositions positions = new NodePositions(story);
        int start = positions.start(blocks.get(0));
        int end = positions.end(blocks.get(blocks.size() - 1));
        List<Edit> edits = new ArrayList<>();
        for (Node paragraph : joined) {
            Para para = Objects.requireNonNull(story.paraOf(paragraph));
            edits.add(Edit.replace(para.end() - (para.mark() == 0 ? 0 : 1), para.end(), between));
        }
        int rest = story.length() - end;
        Editor.apply(story, edits);
        return story.span(start, story.length() - rest);
    }

    private static Span copyOut(Grid grid, Content between) {
        TextStory story = grid.story();
        Copier copier = new Copier(story);
        Stretch whole = grid.extent(grid.node());
        new TrackedCopies(story).report(whole.start(), whole.end());
        Content content = new Content();
        for (int index = 0; index < grid.rowCount(); index++) {
            List<Node> cells = grid.row(index).slots.stream()
                    .flatMap(slot -> slot.nodes.stream())
                    .toList();
            for (int i = 0; i < cells.size(); i++) {
                Stretch extent = grid.extent(cells.get(i));
                if (extent.isEmpty()) {
                    content.addAll(i == cells.size() - 1 ? new Content().mark(null) : between);
                    continue;
                }
                // The cell's mark is not copied, since all of a table's text would be copied as a table.
                content.addAll(copied(story, copier, extent.start(), extent.end() - 1));
                Node closing = story.paraAt(extent.end() - 1).node().view();
                if (i == cells.size() - 1 || startsWithTable(cells.get(i + 1))) {
                    content.mark(PropertyCopies.of(closing, "pPr"));
                } else {
                    for (Content.Piece piece : between.pieces()) {
                        content.add(
                                piece instanceof Content.Mark
                                        ? new Content.Mark(PropertyCopies.of(closing, "pPr"))
                                        : piece);
                    }
                }
            }
        }
        Span text = putAfter(grid, content);
        RowEdits.deleteTable(grid);
        return text;
    }

    /**
     * Inserts paragraphs after a table. If another table or a control follows it directly, an empty paragraph is added
     * first, so that the text does not land inside that table or control.
     */
    private static Span putAfter(Grid grid, Content paragraphs) {
        TextStory story = grid.story();
        Node table = grid.node();
        Node next = Blocks.paragraphAfter(table, story.root());
        List<Content.Piece> pieces = paragraphs.pieces();
        if (next == null
                || next.parent() == table.parent()
                || pieces.isEmpty()
                || !(pieces.get(pieces.size() - 1) instanceof Content.Mark last)) {
            return Editor.apply(story, Edit.insert(grid.extent(table).end(), paragraphs, Edit.Side.NEXT));
        }
        Node properties = last.properties();
        Additions.of(story.document(), table.addAfter(properties == null ? Node.of("p") : Node.of("p", properties)));
        Content rest = new Content();
        pieces.subList(0, pieces.size() - 1).forEach(rest::add);
        Span text = Editor.apply(story, Edit.insert(grid.extent(table).end(), rest, Edit.Side.NEXT));
        return story.span(text.start(), text.end() + 1);
    }

    private static boolean startsWithTable(Node cell) {
        Node first = Blocks.firstParagraph(cell);
        return first != null && Blocks.enclosing(first, "tc") != cell;
    }

    /** A field cannot reach from one cell into another. */
    private static void refuseCutField(TextStory story, List<Stretch> cells) {
        AtomsReader reader = AtomsReader.ofCopies();
        for (Stretch cell : cells) {
            Para para = story.paraAt(cell.end());
            if (para.startsInField() || para.node().mayHold("fldChar", "fldSimple")) {
                Atom end = reader.at(story, cell.end());
                if (end.inField || end.node.ancestor("fldSimple") != null) {
                    throw new DocException("Cannot make a cell of " + story.place(cell.start(), cell.end())
                            + ": it ends inside a field. Unlink the field first, or choose another separator.");
                }
            }
        }
    }

    private static Content copied(TextStory story, Copier copier, int from, int to) {
        return Transfer.within(story).moved(copier.copyWithEnd(from, to));
    }
}
