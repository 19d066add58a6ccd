package io.github.docrange.internal.wml;

import io.github.docrange.internal.xml.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells anchors apart, and finds the ones that belong together. {@link AnchorKind} lists them. */
public final class Anchors {
    /** The name of the bookmark that Word keeps for itself, at the place of the last edit. */
    public static final String LAST_EDIT_BOOKMARK = "_GoBack";

    /** The anchors that mark out text. Those that mark the tags of a control are left out. */
    private static final String[] OF_TEXT = AnchorKind.names(kind -> !kind.marksControl());

    private static final long BITS = Node.bitsFor(OF_TEXT);

    private Anchors() {}

    /** Gives a key that the anchors of one stretch of text share, or null for a node that is no such anchor. */
    public static @Nullable String key(Node node) {
        AnchorKind kind = AnchorKind.of(node);
        return kind == null || kind.marksControl() ? null : kind.start + node.attr("id");
    }

    /** Tells whether a node is the start of a pair. */
    public static boolean isStart(Node node) {
        AnchorKind kind = AnchorKind.of(node);
        return kind != null && node.is(kind.start);
    }

    /** Tells whether a node is the end of a pair. */
    public static boolean isEnd(Node node) {
        AnchorKind kind = AnchorKind.of(node);
        return kind != null && node.is(kind.end);
    }

    /** Tells whether a node is an anchor at the tag of a control whose insertion, deletion or move is tracked. */
    public static boolean marksControl(Node node) {
        AnchorKind kind = AnchorKind.of(node);
        return kind != null && kind.marksControl();
    }

    /**
     * Gives the last node on one side of an element that belongs to it. That is the element itself, unless it is a control with anchors
     * at its tags, which nothing may part from it.
     */
    public static Node edgeOf(Node element, boolean end) {
        Node edge = element;
        for (Node beside = end ? edge.next() : edge.previous();
                element.is("sdt") && beside != null && marksControl(beside) && isEnd(beside) == end;
                beside = end ? edge.next() : edge.previous()) {
            edge = beside;
        }
        return edge;
    }

    /** Gives the number of anchors that share an anchor's key when none is missing. */
    public static int sizeOfSet(Node anchor) {
        return AnchorKind.of(anchor) == AnchorKind.COMMENT ? 3 : 2;
    }

    /** Tells, without unfolding it, whether a node may be or hold an anchor of text. */
    public static boolean mayHold(Node node) {
        return node.mayHold(BITS);
    }

    /** Lists the anchors of text below a node, in document order. */
    public static List<Node> below(Node node) {
        return node.descendants(OF_TEXT);
    }

    /** Tells whether an anchor starts the bookmark {@link #LAST_EDIT_BOOKMARK}. */
    public static boolean isLastEditBookmark(Node anchor) {
        return anchor.attr("name", "").equals(LAST_EDIT_BOOKMARK);
    }

    /** Gives the keys of those anchors among some that lack none of their set. A comment may have a reference and no range. */
    public static Set<String> completeAmong(List<Node> anchors) {
        Map<String, Integer> open = new HashMap<>();
        Set<String> references = new HashSet<>();
        for (Node anchor : anchors) {
            String key = String.valueOf(key(anchor));
            open.merge(key, isStart(anchor) ? 1 : isEnd(anchor) ? -1 : 0, Integer::sum);
            if (AnchorKind.of(anchor) != AnchorKind.COMMENT || anchor.is(AnchorKind.COMMENT_REFERENCE)) {
                references.add(key);
            }
        }
        references.removeIf(key -> open.getOrDefault(key, 0) != 0);
        return references;
    }
}
