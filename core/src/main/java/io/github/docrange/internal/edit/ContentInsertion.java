package io.github.docrange.internal.edit;

import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.story.TextLength;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.wml.Wrappers;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Puts an edit's new content in at its point. */
final class ContentInsertion {

    private final Document document;
    private final Splitting splitting;
    private final @Nullable Tracker tracker;
    private final List<Node> textBorders;

    /** The paragraph last split, and its properties. Finding that it has none takes a pass over its children. */
    private @Nullable Node split;

    private @Nullable Node inherited;

    ContentInsertion(Document document, Splitting splitting, @Nullable Tracker tracker, List<Node> textBorders) {
        this.document = document;
        this.splitting = splitting;
        this.tracker = tracker;
        this.textBorders = textBorders;
    }

    void apply(PreparedEdit change) {
        Node point = change.point;
        if (point == null) {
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
                    putLeaves(change, point, children, directed.formatter());
                    textBorders.addAll(children);
                }
            } else if (piece instanceof Content.Leaf leaf) {
                inline.add(leaf.node());
                putLeaves(change, point, List.of(leaf.node()), leaf.formatter());
            } else if (piece instanceof Content.Ready ready) {
                inline.add(ready.node());
                putReady(change, point, ready.node());
            } else if (piece instanceof Content.Mark mark) {
                // Text that follows goes on in the second half of the link or control.
                Node cut = i < lastText ? point.addBefore(Placement.newPoint()) : point;
                boolean inOwnRun = change.inOwnRun;
                putMark(change, cut, mark.properties());
                if (cut != point) {
                    cut.remove();
                    change.inOwnRun = inOwnRun;
                }
            } else if (piece instanceof Content.Block block) {
                putBlock(change, point, block.node());
            }
            progress.reached(i + 1);
        }
        change.inserted += inline.isEmpty() ? 0 : TextLength.inline(inline);
        point.remove();
    }

    private void putLeaves(PreparedEdit change, Node point, List<Node> children, @Nullable Consumer<Node> formatter) {
        boolean alone = children.get(0).is("fldChar") || children.get(0).is("instrText");
        if (change.inOwnRun && formatter == null && !alone && (tracker == null || tracker.isOwnInsertion(point))) {
            children.forEach(point::addBefore);
            return;
        }
        Node run = newRun(change.runProperties, formatter);
        children.forEach(run::append);
        putReady(change, point, run);
    }

    private static Node newRun(@Nullable Node model, @Nullable Consumer<Node> formatter) {
        if (model != null && model.first() != null && formatter == null && !RevisionMarkup.mayHoldRevision(model)) {
            // Looking into the copy would parse it again.
            return Node.of("r", model.copy());
        }
        Node rPr = model == null ? Node.of("rPr") : PropertyCopies.of(model);
        if (formatter != null) {
            formatter.accept(rPr);
        }
        return rPr.first() == null ? Node.of("r") : Node.of("r", rPr);
    }

    private void putReady(PreparedEdit change, Node point, Node node) {
        boolean runLike = node.is("r") || Anchors.key(node) != null;
        if (tracker != null && !(runLike && tracker.isOwnInsertion(point))) {
            liftOutOf(change, point, RevisionMarkup::isContentRevision);
        }
        if (runLike) {
            liftOutOf(change, point, RevisionMarkup::isDeletion);
        } else {
            liftOutOf(change, point, above -> !Wrappers.mayHoldWrapper(above));
        }
        while (point.up().is("r")) {
            splitting.lift(point);
        }
        change.inOwnRun = false;
        point.addBefore(node);
        if (tracker != null && !tracker.isOwnInsertion(point)) {
            tracker.markInserted(node);
        }
    }

    /** Moves the point out of the outermost wrapper that cannot hold what comes next. */
    private void liftOutOf(PreparedEdit change, Node point, Predicate<Node> unfit) {
        Node target = point.up();
        for (Node above = target; !above.is("p"); above = above.up()) {
            target = unfit.test(above) ? above.up() : target;
        }
        while (point.up() != target) {
            splitting.lift(point);
            change.inOwnRun = false;
        }
    }

    private void putMark(PreparedEdit change, Node point, @Nullable Node own) {
        liftOutOf(change, point, above -> true);
        Node paragraph = point.up();
        Node head = paragraph.shell().set("w14:paraId", null).set("w14:textId", null);
        if (paragraph != split) {
            split = paragraph;
            inherited = paragraph.child("pPr");
        }
        Node properties = own != null || inherited == null ? own : PropertyCopies.of(inherited);
        if (properties != null && properties.first() != null) {
            head.append(properties);
        }
        Splitting.moveContent(paragraph, point, head);
        paragraph.addBefore(head);
        if (tracker != null) {
            tracker.markParagraph(head, "ins");
        }
        change.lastMark = change.tail > 0 ? change.lastMark : head;
        change.inserted++;
    }

    private void putBlock(PreparedEdit change, Node point, Node block) {
        liftOutOf(change, point, above -> true);
        Node paragraph = point.up();
        List<Node> before = new ArrayList<>();
        for (Node node = point.previous(); node != null; node = node.previous()) {
            before.add(0, node);
        }
        if (TextLength.hasContent(before) || (block.is("tbl") && ParagraphJoins.followsTable(paragraph))) {
            putMark(change, point, null);
        }
        paragraph.addBefore(block);
        if (tracker != null) {
            tracker.markInserted(block);
        }
        change.inserted += TextLength.block(block);
    }
}
