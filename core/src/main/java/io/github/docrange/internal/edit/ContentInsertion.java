package io.github.docrange.internal.edit;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.TextLength;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.wml.Wrappers;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Inserts an edit's new content at the position marker that {@link Placement} has put into the paragraph. */
final class ContentInsertion {

    private final Document document;
    private final Splitting splitting;
    private final @Nullable Tracker tracker;
    private final List<Node> textBorders;

    /**
     * The paragraph that was split last. Its properties are remembered, because finding out that a paragraph has none
     * takes a pass over all its children.
     */
    private @Nullable Node split;

    private @Nullable Node inherited;

    ContentInsertion(Document document, Splitting splitting, @Nullable Tracker tracker, List<Node> textBorders) {
        this.document = document;
        this.splitting = splitting;
        this.tracker = tracker;
        this.textBorders = textBorders;
    }

    void apply(PreparedEdit change) {
        Node marker = change.marker;
        if (marker == null) {
            return;
        }
        List<Node> inline = new ArrayList<>();
        int lastText = change.pieces.size() - 1;
        while (lastText >= 0 && !(change.pieces.get(lastText) instanceof Content.Text)) {
            lastText--;
        }
        EditProgress progress = new EditProgress(document, change.pieces.size());
        for (int i = 0; i < change.pieces.size(); i++) {
            Content.Piece piece = change.pieces.get(i);
            if (piece instanceof Content.Text text) {
                change.inserted += text.text().length();
                for (Content.Text directed : Direction.pieces(text, change.runProperties)) {
                    List<Node> children = Content.runChildren(directed.text());
                    putLeaves(change, marker, children, directed.formatter());
                    textBorders.addAll(children);
                }
            } else if (piece instanceof Content.Leaf leaf) {
                inline.add(leaf.node());
                putLeaves(change, marker, List.of(leaf.node()), leaf.formatter());
            } else if (piece instanceof Content.Ready ready) {
                inline.add(ready.node());
                putReady(change, marker, ready.node());
            } else if (piece instanceof Content.Mark mark) {
                // The split is made at a second marker, so that the first stays inside any link or control around it,
                // and the text that follows goes into the second half of that link or control.
                Node cut = i < lastText ? marker.addBefore(Placement.newMarker()) : marker;
                boolean inOwnRun = change.inOwnRun;
                Node head = putMark(change, cut, mark.properties());
                if (change.breaks != null) {
                    change.breaks.markInserted(i, head);
                }
                if (cut != marker) {
                    cut.remove();
                    change.inOwnRun = inOwnRun;
                }
            } else if (piece instanceof Content.Block block) {
                putBlock(change, marker, block.node());
            }
            progress.reached(i + 1);
        }
        change.inserted += inline.isEmpty() ? 0 : TextLength.inline(inline);
        marker.remove();
    }

    private void putLeaves(PreparedEdit change, Node marker, List<Node> children, @Nullable Consumer<Node> formatter) {
        boolean alone = children.get(0).is("fldChar") || children.get(0).is("instrText");
        if (change.inOwnRun && formatter == null && !alone && (tracker == null || tracker.isOwnInsertion(marker))) {
            children.forEach(marker::addBefore);
            return;
        }
        Node run = newRun(change.runProperties, formatter);
        children.forEach(run::append);
        putReady(change, marker, run);
    }

    private static Node newRun(@Nullable Node model, @Nullable Consumer<Node> formatter) {
        if (model != null && model.first() != null && formatter == null && !RevisionMarkup.mayHoldRevision(model)) {
            // The properties are copied without being read, because reading would parse a folded copy again.
            return Node.of("r", model.copy());
        }
        Node rPr = model == null ? Node.of("rPr") : PropertyCopies.of(model);
        if (formatter != null) {
            formatter.accept(rPr);
        }
        return rPr.first() == null ? Node.of("r") : Node.of("r", rPr);
    }

    private void putReady(PreparedEdit change, Node marker, Node node) {
        boolean runLike = node.is("r") || Anchors.key(node) != null;
        if (tracker != null && !(runLike && tracker.isOwnInsertion(marker))) {
            liftOutOf(change, marker, RevisionMarkup::isContentRevision);
        }
        if (runLike) {
            liftOutOf(change, marker, RevisionMarkup::isDeletion);
        } else {
            liftOutOf(change, marker, above -> !Wrappers.mayHoldWrapper(above));
        }
        while (marker.up().is("r")) {
            splitting.lift(marker);
        }
        change.inOwnRun = false;
        marker.addBefore(node);
        if (tracker != null && !tracker.isOwnInsertion(marker)) {
            tracker.markInserted(node);
        }
    }

    /** Moves the position marker out of every wrapper that cannot hold the next piece, splitting those wrappers. */
    private void liftOutOf(PreparedEdit change, Node marker, Predicate<Node> unfit) {
        Node target = marker.up();
        for (Node above = target; !above.is("p"); above = above.up()) {
            target = unfit.test(above) ? above.up() : target;
        }
        while (marker.up() != target) {
            splitting.lift(marker);
            change.inOwnRun = false;
        }
    }

    /** Splits the paragraph at a position marker, and gives the new first half. */
    private Node putMark(PreparedEdit change, Node marker, @Nullable Node own) {
        liftOutOf(change, marker, above -> true);
        Node paragraph = marker.up();
        if (own != null && own.child("sectPr") != null && Blocks.enclosing(paragraph, "p") != null) {
            throw new DocException("Cannot put a section break at position " + change.from
                    + " of the body: the file has a paragraph inside a paragraph there, which is not valid.");
        }
        Node head = paragraph.shell().set("w14:paraId", null).set("w14:textId", null);
        if (paragraph != split) {
            split = paragraph;
            inherited = Para.propertiesOf(paragraph);
        }
        Node properties = own != null || inherited == null ? own : PropertyCopies.of(inherited);
        if (properties != null && properties.first() != null) {
            head.append(properties);
        }
        Splitting.moveContent(paragraph, marker, head);
        paragraph.addBefore(head);
        if (tracker != null) {
            tracker.markParagraph(head, "ins");
        }
        change.inserted++;
        return head;
    }

    private void putBlock(PreparedEdit change, Node marker, Node block) {
        liftOutOf(change, marker, above -> true);
        Node paragraph = marker.up();
        List<Node> before = new ArrayList<>();
        for (Node node = marker.previous(); node != null; node = node.previous()) {
            // Tracked deletions get no paragraph of their own, since accepting them would leave it empty.
            Inline.visit(node, (leaf, kind, text) -> {
                if (kind != Inline.Kind.DELETED) {
                    before.add(leaf);
                }
            });
        }
        if (TextLength.hasContent(before) || (block.is("tbl") && ParagraphJoins.followsTable(paragraph))) {
            putMark(change, marker, null);
        }
        paragraph.addBefore(block);
        if (tracker != null) {
            tracker.markInserted(block);
        }
        change.inserted += TextLength.block(block);
    }
}
