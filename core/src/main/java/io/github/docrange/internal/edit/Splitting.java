package io.github.docrange.internal.edit;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.error.DocException;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.Inline.Kind;
import io.github.docrange.internal.wml.Wrappers;
import io.github.docrange.internal.xml.Node;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Splits runs and the wrappers around them. What comes before the cut moves to a new element; the rest stays. Only
 * in a run with many children does the smaller part move, so that a backward loop of edits does not move them again and again.
 */
public final class Splitting {
    private static final int MANY = 16;

    private final TextStory story;
    private final Document document;

    public Splitting(TextStory story) {
        this.story = story;
        document = story.document();
    }

    /** Splits a node's parent so that the node is its first content. */
    public void splitBefore(Node node) {
        if (hasContent(node.previous(), false)) {
            Node parent = node.up();
            Node half = emptyHalf(parent);
            if (parent.is("r") && isNearEndOfMany(node)) {
                for (Node child = node, next; child != null; child = next) {
                    next = child.next();
                    half.append(child);
                }
                parent.addAfter(half);
            } else {
                moveContent(parent, node, half);
                parent.addBefore(half);
            }
        }
    }

    /** Splits a run so that some neighbouring children have one of their own, and gives it. */
    public Node isolate(Node first, Node last) {
        splitBefore(first);
        Node next = last.next();
        if (next != null && hasContent(next, true)) {
            splitBefore(next);
        }
        return first.up();
    }

    /** Gives the node that moves for an anchor. A comment's reference takes along a run, and any tracked change, of its own. */
    public Node unitOf(Node anchor) {
        Node unit = anchor;
        while (anchor.is("commentReference") && (unit.up().is("r") || isInsertedOrDeleted(unit.up()))) {
            unit = isolate(unit, unit);
        }
        return unit;
    }

    private static boolean isInsertedOrDeleted(Node wrapper) {
        return wrapper.is("ins") || wrapper.is("del");
    }

    /** Moves a node out of its parent, splitting the parent if it has content on both sides. */
    public void lift(Node node) {
        Node parent = node.up();
        if ((parent.is("tc") || parent.is("tr") || parent.is("tbl")) && Blocks.enclosing(parent, "p") != null) {
            throw new DocException(
                    "Cannot edit " + story.name()
                            + " here: the file has a table inside a paragraph, which is not valid, and the edit would cut it in two.");
        }
        if (needsHalf(parent, node.next(), true)) {
            if (needsHalf(parent, node.previous(), false)) {
                splitBefore(node);
            }
            Anchors.edgeOf(node.up(), false).addBefore(node);
        } else {
            Anchors.edgeOf(parent, true).addAfter(node);
            if (!hasContent(parent.first(), true) && !parent.name().startsWith("sdt")) {
                parent.remove();
            } else if (parent.is("hyperlink") && isBlank(parent.children())) {
                Removal.unwrap(parent);
            }
        }
    }

    /**
     * Tells whether what lies on one side of a cut needs its own half of the parent. A link or control is not split for
     * tracked deletions or empty runs, since that half would be left with nothing in it.
     */
    private static boolean needsHalf(Node parent, @Nullable Node from, boolean forward) {
        if (!parent.is("hyperlink") && !parent.is("sdtContent")) {
            return hasContent(from, forward);
        }
        boolean[] needed = {false};
        for (Node node = from; node != null && !needed[0]; node = forward ? node.next() : node.previous()) {
            Inline.visit(
                    node,
                    (leaf, kind, text) -> needed[0] |= Placement.isMarker(leaf)
                            || (kind == Kind.ANCHOR
                                    ? Anchors.key(leaf) != null || Wrappers.isVisible(leaf)
                                    : kind != Kind.DELETED));
        }
        return needed[0];
    }

    /** Tells whether nodes hold nothing but anchors and empty runs, and no place for new content. */
    static boolean isBlank(List<Node> nodes) {
        boolean[] blank = {true};
        nodes.forEach(node ->
                Inline.visit(node, (leaf, kind, text) -> blank[0] &= kind == Kind.ANCHOR && !Placement.isMarker(leaf)));
        return blank[0];
    }

    /** Moves the content of an element that comes before {@code end}, or all for null, to the end of another. */
    static void moveContent(Node from, @Nullable Node end, Node to) {
        for (Node child = from.first(), next; child != null && child != end; child = next) {
            next = child.next();
            if (!Inline.isProperty(child)) {
                to.append(child);
            }
        }
    }

    /** Tells whether a node, or a sibling in one direction, is content. */
    static boolean hasContent(@Nullable Node from, boolean forward) {
        for (Node node = from; node != null; node = forward ? node.next() : node.previous()) {
            if (!Inline.isProperty(node)) {
                return true;
            }
        }
        return false;
    }

    /** Copies an element with its properties and without its content. */
    public static Node shellOf(Node element) {
        Node shell = element.shell();
        for (Node child = element.first(); child != null && Inline.isProperty(child); child = child.next()) {
            shell.append(child.copy());
        }
        return shell;
    }

    /** Tells whether a node has many siblings before it, and fewer after it. */
    private static boolean isNearEndOfMany(Node node) {
        Node before = node;
        Node after = node;
        for (int count = 0; before != null && (after != null || count < MANY); count++) {
            before = before.previous();
            after = after == null ? null : after.next();
        }
        return before != null;
    }

    private Node emptyHalf(Node element) {
        if (element.is("sdt")) {
            reportSplit(element);
        }
        Node half = shellOf(element);
        FreshIds.give(document, half);
        if (element.is("sdt") && document.isTracking()) {
            // The halves get related ids, by which they are recognised and joined again if the split is rejected.
            Node id = element.ensure("sdtPr").ensure("id");
            if (id.attr("val") == null) {
                id.set("val", document.ids().control());
            }
            half.ensure("sdtPr").ensure("id").set("val", document.ids().otherHalfOf(id.intAttr("val", 0)));
        }
        return half;
    }

    private void reportSplit(Node control) {
        Node properties = control.ensure("sdtPr");
        boolean bound = properties.child("dataBinding") != null || properties.child("w15:dataBinding") != null;
        if (bound) {
            document.refuseIfTracking("split a content control that is bound to data");
            // Two halves bound to one value would each show all of it.
            properties.drop("dataBinding").drop("w15:dataBinding");
        }
        String name =
                Objects.requireNonNullElse(properties.val("tag"), Objects.requireNonNullElse(properties.val("id"), ""));
        Span place = story.paragraphOrStart(control);
        place.report(
                bound ? DiagnosticKind.BINDING_REMOVED : DiagnosticKind.CONTROL_SPLIT,
                "An edit split the content control \"" + name + "\" in two"
                        + (bound ? ", and neither part is bound to data." : ".")
                        + " To keep it whole, put in a line break (U+000B) and not a paragraph mark.");
    }
}
