package io.github.docrange.internal.poi;

import io.github.docrange.internal.xml.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One of our nodes, with the element that corresponds to it in POI's tree. A container, such as the body, a table or a
 * cell, also has a pair for each child. Any other pair, such as a paragraph's, is a leaf, which is compared and patched
 * as a whole.
 */
final class NodePair {
    private static final Set<String> CONTAINERS =
            Set.of("body", "tbl", "tr", "tc", "sdt", "sdtContent", "customXml", "footnote", "endnote", "comment");

    final Node node;
    final String name;
    final PoiElement element;
    final @Nullable NodePair parent;
    final boolean container;
    final Set<NodePair> children;

    /** The fingerprint that a leaf had in POI when both sides last agreed. */
    long agreed;

    /**
     * The runs in a leaf that were handed out to the user, with their ancestors and siblings. Patching keeps each of
     * these nodes with its element, so that the user's {@code XWPFRun} stays valid.
     */
    Map<Node, PoiElement> pins = Map.of();

    /** POI's object for the element, where POI lists one. */
    @Nullable
    Object wrapper;

    /** A row's line in its table's text, or null if it must be worked out again. */
    @Nullable
    String line;

    boolean dropped;

    NodePair(Node node, PoiElement element, @Nullable NodePair parent) {
        this.node = node;
        this.name = node.name();
        this.element = element;
        this.parent = parent;
        container = parent == null || CONTAINERS.contains(name);
        children = container ? new HashSet<>(4) : Set.of();
    }

    NodePair up() {
        return Objects.requireNonNull(parent);
    }

    boolean is(String other) {
        return name.equals(other);
    }

    /** Tells whether the element is still where it was in POI's tree. */
    boolean isInPlace() {
        return parent == null || (element.isChildOf(parent.element) && parent.isInPlace());
    }

    /** Tells whether POI's side has changed since both sides agreed. */
    boolean differs() {
        return !container
                ? Fingerprint.of(element) != agreed
                : element.children().size() != children.size()
                        || children.stream().anyMatch(child -> !child.element.isChildOf(element) || child.differs());
    }

    void pin(Node below, PoiElement counterpart) {
        pins = pins.isEmpty() ? new HashMap<>() : pins;
        pins.put(below, counterpart);
    }
}
