package io.github.docrange.internal.edit;

import io.github.docrange.internal.model.table.Grid;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.TextLength;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.RevisionElement;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps the paragraph marks of cells right, and records them while edits are tracked, when blocks pass from cell to cell. */
public final class CellContentEdits {
    private final Grid grid;
    private final Document document;
    private final @Nullable Tracker tracker;

    public CellContentEdits(Grid grid) {
        this.grid = grid;
        document = grid.document();
        tracker = Tracker.of(document);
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
}
