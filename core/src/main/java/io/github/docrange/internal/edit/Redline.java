package io.github.docrange.internal.edit;

import io.github.docrange.internal.story.Author;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.RevisionElement;
import io.github.docrange.internal.xml.Alternates;
import io.github.docrange.internal.xml.Node;

/**
 * Writes the tracked changes of a comparison. It only marks what it is given: the caller has put the content of both versions
 * in place, and marks the text of a note as well as its mark.
 */
public final class Redline {
    private final Tracker tracker;

    public Redline(Document document, Author author) {
        tracker = new Tracker(document, author, false);
    }

    /**
     * Marks a node that has a parent, and all in it. The text of its text boxes is marked too, or it would look unchanged. The
     * content of a move must hold no control, table or text box.
     */
    public void mark(Node node, RevisionElement how) {
        if (node.mayHold("txbxContent")) {
            node.descendants("txbxContent").forEach(box -> tracker.mark(box, how.element));
            Alternates.mirrorAll(node);
        }
        tracker.mark(node, how.element);
    }

    /** Marks a paragraph's mark, apart from its content. */
    public void markParagraph(Node paragraph, RevisionElement how) {
        tracker.markParagraph(paragraph, how.element);
    }

    /** Marks a control that has a parent as inserted or deleted, apart from its content. */
    public void markControl(Node control, RevisionElement how) {
        tracker.markControl(control, how.element);
    }

    /** Marks a cell and its content as inserted or deleted, in a row that stays. */
    public void markCell(Node cell, RevisionElement how) {
        mark(cell, how);
        cell.ensure("tcPr").add(tracker.revision(how.addsContent() ? "cellIns" : "cellDel"));
    }

    /** Records that some properties had the formatting of {@code old}, which is in no tree and is used up. */
    public void formatChanged(Node properties, Node old) {
        old.children().stream()
                .filter(child -> !PropertyEdits.isFormat(old, child))
                .forEach(Node::remove);
        Node change = tracker.revision(properties.name() + "Change").append(old);
        properties.add(
                properties.is("tblGrid")
                        ? change.set("author", null).set("date", null).set("w16du:dateUtc", null)
                        : change);
    }

    /** The anchors around the two ends of one move. They are in no tree yet. */
    public record Move(TrackedMove.Ends from, TrackedMove.Ends to) {}

    /** Makes the anchors of a move. The document must have no moves but those of this redline, whose names are its own. */
    public Move move() {
        TrackedMove.Ends from = range(AnchorKind.MOVED_FROM);
        TrackedMove.Ends to = range(AnchorKind.MOVED_TO);
        String name = "move" + from.start().attr("id");
        from.start().set("name", name);
        to.start().set("name", name);
        return new Move(from, to);
    }

    private TrackedMove.Ends range(AnchorKind kind) {
        Node start = tracker.revision(kind.start).set("w16du:dateUtc", null);
        return new TrackedMove.Ends(start, Node.of(kind.end).set("id", start.attr("id")));
    }
}
