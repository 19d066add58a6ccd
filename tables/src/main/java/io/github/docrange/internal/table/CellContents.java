package io.github.docrange.internal.table;

import io.github.docrange.internal.edit.Additions;
import io.github.docrange.internal.edit.CellContentEdits;
import io.github.docrange.internal.edit.PlainControls;
import io.github.docrange.internal.edit.PropertyCopies;
import io.github.docrange.internal.edit.PropertyEdits;
import io.github.docrange.internal.edit.Removal;
import io.github.docrange.internal.edit.TablePartEdits;
import io.github.docrange.internal.model.table.Grid;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextLength;
import io.github.docrange.internal.transfer.TrackedCopies;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Controls;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Moves what cells hold into another cell. Word cannot track such a move, so while edits are tracked the paragraphs are
 * deleted, and copies take the way that they would have taken.
 */
final class CellContents {
    private final Grid grid;
    private final Document document;
    private final TablePartEdits parts;
    private final CellContentEdits marks;

    CellContents(Grid grid, TablePartEdits parts) {
        this.grid = grid;
        this.parts = parts;
        marks = new CellContentEdits(grid);
        document = grid.document();
    }

    /** Moves the paragraphs of some cells to the end of another. A cell that shows nothing adds no blank line. */
    void append(List<Node> sources, Node target) {
        Map<Node, Node> struck = new LinkedHashMap<>();
        List<Node> moving = new ArrayList<>();
        boolean anyShows = false;
        for (Node source : sources) {
            boolean blank = isBlank(source);
            Node deletion = blank && !document.isTracking() ? deletionIn(source) : null;
            if (deletion != null) {
                struck.put(lastParagraph(source), deletion);
            }
            if (!blank || deletion != null) {
                moving.add(source);
            }
            if (blank && Anchors.mayHold(source) && deletionIn(source) != null) {
                // Untracked, the deleted text moves with its bookmarks and comments. Tracked, they all stay behind.
                reportCopy(source);
            }
            anyShows |= !blank;
        }
        if (moving.isEmpty()) {
            return;
        }
        Node formerLast = lastParagraph(target);
        boolean replaces = anyShows && isBlank(target);
        Node deletion = replaces ? deletionIn(target) : null;
        PlainControls.moveIntoParagraph(formerLast);
        moving.forEach(this::reportCopy);
        List<Node> blocks = new ArrayList<>();
        for (Node source : EditProgress.of(document, moving)) {
            blocks.addAll(take(source, target::append));
        }
        marks.blocksAppended(formerLast, blocks);
        struck.forEach(marks::removeFiller);
        if (replaces) {
            marks.removeFiller(formerLast, deletion);
        }
    }

    /** While edits are tracked, gives a cell the content that another would have if this one's were appended to it. */
    void prepend(Node source, Node target) {
        if (!isBlank(target)) {
            if (!isBlank(source)) {
                reportCopy(source);
                PlainControls.moveIntoParagraph(lastParagraph(target));
                take(source, blocksOf(target).get(0)::addBefore).forEach(block -> Additions.of(document, block));
            }
        } else if (isBlank(source)) {
            PropertyEdits.adopt(document, lastParagraph(target), PropertyCopies.of(lastParagraph(source), "pPr"));
        } else {
            append(List.of(source), target);
        }
    }

    /** Hands the blocks of a cell, or copies of them, to {@code put}. The cell keeps an empty paragraph like its last. */
    private List<Node> take(Node cell, Consumer<Node> put) {
        Node last = lastParagraph(cell);
        if (parts.needsNoRecord(cell)) {
            PlainControls.moveIntoParagraph(last);
            Node format = PropertyCopies.of(last, "pPr");
            List<Node> blocks = blocksOf(cell);
            blocks.forEach(put);
            Node closing = format.first() == null ? Node.of("p") : Node.of("p", format);
            cell.append(closing);
            Additions.of(document, closing);
            return blocks;
        }
        Node control = Controls.plainAround(last);
        Node original =
                control != null && cell.isIn(control) && !RevisionMarkup.isControlDeleted(control) ? control : cell;
        Node copy = Objects.requireNonNull(
                Blocks.firstPart(new TrackedCopies(grid.story()).copy(List.of(original), "tr"), "tc"));
        Node lastCopy = lastParagraph(copy);
        if (RevisionMarkup.isMarkDeleted(last)
                && !TextLength.hasContent(lastCopy.children())
                && lastCopy.previous() != null
                && Objects.requireNonNull(lastCopy.previous()).is("p")) {
            lastCopy.remove();
        }
        PlainControls.moveIntoParagraph(lastParagraph(copy));
        List<Node> blocks = blocksOf(copy);
        blocks.forEach(put);
        marks.deleteContent(cell);
        if (original != cell) {
            Removal.unwrapControl(document, original);
        }
        return blocks;
    }

    private void reportCopy(Node cell) {
        if (!parts.needsNoRecord(cell)) {
            Stretch extent = grid.extent(cell);
            new TrackedCopies(grid.story())
                    .report(blocksOf(cell), new Stretch(extent.start(), Math.max(extent.start(), extent.end() - 1)));
        }
    }

    static List<Node> blocksOf(Node cell) {
        return cell.children().stream().filter(block -> !block.is("tcPr")).toList();
    }

    private static Node lastParagraph(Node cell) {
        CellEdits.endWithParagraph(cell);
        return Objects.requireNonNull(Blocks.lastParagraph(cell));
    }

    /** Tells whether a cell has no more than one empty paragraph, once its tracked changes are accepted. */
    private static boolean isBlank(Node cell) {
        Node shown = RevisionMarkup.mayHoldDeletion(cell) ? TrackedCopies.asShown(cell) : cell;
        Node first = Blocks.firstParagraph(shown);
        return first == null
                || (first == Blocks.lastParagraph(shown)
                        && first.parent() == shown
                        && !TextLength.hasContent(first.view().children())
                        && shown.peek("altChunk", "sdt").isEmpty());
    }

    private static @Nullable Node deletionIn(Node cell) {
        return cell.peek("del", "moveFrom").stream().findFirst().orElse(null);
    }
}
