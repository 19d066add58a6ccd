package io.github.docrange.internal.table;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.Additions;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.EditedControls;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.edit.PlainControls;
import io.github.docrange.internal.edit.PropertyCopies;
import io.github.docrange.internal.edit.PropertyEdits;
import io.github.docrange.internal.edit.Removal;
import io.github.docrange.internal.model.table.Grid;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.AtomsReader;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.story.NodePositions;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.transfer.TrackedCopies;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.FieldPairing;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/**
 * Turns paragraphs into a table. An untracked conversion moves the paragraphs themselves, so ranges and
 * anchors stay on their text. A tracked one deletes them and inserts copies.
 */
public final class TextToTable {
    private TextToTable() {}

    /** Makes a row of each paragraph that a span touches, with a cell for each stretch between separators. */
    public static Grid convert(Span span, String separator) {
        TextStory story = span.story();
        if (separator.isEmpty() || separator.chars().anyMatch(c -> c == '\n' || Marks.endsParagraph((char) c))) {
            throw new DocException("The separator must be some text within a paragraph, such as a tab or a semicolon.");
        }
        List<List<Stretch>> rows = stretches(span, separator);
        int from = rows.get(0).get(0).start();
        int columns = rows.stream().mapToInt(List::size).max().orElse(1);
        return story.document().atomic(() -> {
            Node table = NewTables.empty(story, from, columns);
            EditedControls.around(story, story.paraAt(from).node());
            if (story.document().isTracking()) {
                copyIn(story, rows, table, columns);
            } else {
                moveIn(story, rows, table, columns);
                NewTables.keepApart(story, table);
            }
            return Grid.of(story, table);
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
                // Where a deleted mark joins paragraphs, the line has the formatting of the last of them.
                Node format = story.paraAt(cells.get(i - 1).end()).mark() == 0
                        ? PropertyCopies.of(
                                story.paraAt(cells.get(cells.size() - 1).end())
                                        .node()
                                        .view(),
                                "pPr")
                        : null;
                edits.add(Edit.replace(cells.get(i - 1).end(), cells.get(i).start(), new Content().mark(format)));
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
    }

    /** Puts copies before the paragraphs, where they have the same positions, and converts those as if untracked. */
    private static void copyIn(TextStory story, List<List<Stretch>> rows, Node table, int columns) {
        Document document = story.document();
        List<Stretch> lastRow = rows.get(rows.size() - 1);
        Stretch whole = new Stretch(
                rows.get(0).get(0).start(), lastRow.get(lastRow.size() - 1).end());
        Node first = story.paraAt(whole.start()).node();
        Node last = story.paraAt(whole.end()).node();
        List<Node> originals = new ArrayList<>(List.of(first));
        for (Node block = first; block != last; ) {
            block = Objects.requireNonNull(block.next());
            originals.add(block);
        }
        TrackedCopies copies = new TrackedCopies(story);
        copies.report(originals, whole);
        copies.copy(originals, "tc").children().forEach(first::addBefore);
        document.as(null, () -> moveIn(story, rows, table, columns));
        // The end of a field that began earlier stays with the original.
        FieldPairing.unpaired(table.descendants("fldChar", "instrText"), Inline::fieldKind)
                .forEach(Node::remove);
        Additions.of(document, table);
        NewTables.keepApart(story, table);
        NodePositions positions = new NodePositions(story);
        Editor.apply(story, List.of(Edit.delete(positions.start(first), positions.end(last))));
        for (Node block : originals) {
            if (block.is("p") && block.isIn(story.root())) {
                // A deletion of text passes over a control that shows none.
                block.descendants("sdt").stream()
                        .filter(control -> Blocks.enclosing(control, "p") == block)
                        .forEach(control -> Removal.unwrapControl(document, control));
                if (!RevisionMarkup.isMarkDeleted(block)) {
                    // Its mark has to stay after the table, in place of the plain one that would have been added.
                    PropertyEdits.adopt(document, block, Node.of("pPr"));
                }
            }
        }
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
}
