package io.github.docrange.internal.poi;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.Watcher;
import io.github.docrange.internal.xml.XmlTree;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Collects our changes to one part, and applies them to POI's tree. The cost depends on the size of the changes, not of
 * the part.
 */
final class OutgoingChanges implements Watcher {
    private final Part part;
    private final NodePairs pairs;
    private final PoiWrappers wrappers;
    private Set<NodePair> changed = new LinkedHashSet<>();
    private Set<NodePair> removedPairs = new LinkedHashSet<>();
    private Set<Node> addedNodes = new LinkedHashSet<>();
    private XmlTree.@Nullable Declarations declared;

    OutgoingChanges(Part part, NodePairs pairs, PoiWrappers wrappers) {
        this.part = part;
        this.pairs = pairs;
        this.wrappers = wrappers;
    }

    @Override
    public void changing(Node target, @Nullable Node added, @Nullable Node removed) {
        NodePair pair = pairs.around(target);
        if (pair == null || (pair.container && pair.node != target)) {
            return;
        }
        NodePair removedPair = pairs.of(removed);
        if (!pair.container || (added == null && removed == null)) {
            changed.add(pair);
        } else if (added != null) {
            addedNodes.add(added);
        } else if (removedPair != null) {
            removedPairs.add(removedPair);
        }
    }

    /** Finds a block that our changes would overwrite although it was changed through POI. */
    @Nullable
    NodePair conflict() {
        for (NodePair pair : changed) {
            if (!pair.isInPlace() || (!pair.container && pair.differs())) {
                return pair;
            }
        }
        for (NodePair pair : removedPairs) {
            if (!pair.isInPlace() || pair.differs()) {
                return pair;
            }
        }
        for (Node node : addedNodes) {
            NodePair neighbour = pairs.of(node.previous() != null ? node.previous() : node.parent());
            if (neighbour != null && !neighbour.isInPlace()) {
                return neighbour;
            }
        }
        return null;
    }

    /** Discards our pending changes, so that the next import overwrites them with what POI has. */
    void abandon() {
        changed.forEach(pair -> pair.agreed = 0);
        clear();
    }

    void flush(NodePair root) {
        for (NodePair pair : changed) {
            if (pair != root
                    && !pair.dropped
                    && (!pair.node.is(pair.name) || (pair.container && pair.node.isFolded()))) {
                drop(pair);
                addedNodes.add(pair.node);
            }
        }
        for (NodePair pair : removedPairs) {
            if (!pair.dropped && pair.node.parent() != pair.up().node) {
                drop(pair);
            }
        }
        for (Node node : List.copyOf(addedNodes)) {
            NodePair parent = pairs.of(node.parent());
            if (parent != null && parent.container && addedNodes.contains(node)) {
                placeAround(node, parent, root);
            }
        }
        for (NodePair pair : changed) {
            if (pair != root && !pair.dropped) {
                patch(pair, root);
            }
        }
        clear();
        wrappers.finish();
    }

    private void patch(NodePair pair, NodePair root) {
        if (pair.container) {
            ToPoi.attributes(pair.node, pair.element);
        } else if (Fingerprint.of(pair.node) != pair.agreed) {
            declare(pair.node, root);
            ToPoi.patch(pair.node, pair.element, pair.pins);
            pair.agreed = Fingerprint.of(pair.element);
            wrappers.changed(pair);
        }
    }

    /** Inserts into POI's tree an added node, together with the added siblings next to it, in document order. */
    private void placeAround(Node member, NodePair parent, NodePair root) {
        Node first = member;
        NodePair previous = null;
        for (Node node = member.previous(); node != null && previous == null; node = node.previous()) {
            if (addedNodes.contains(node)) {
                first = node;
            } else {
                previous = pairs.of(node);
            }
        }
        for (Node node = first; node != null && (addedNodes.remove(node) || node.is(Node.ASIDE)); node = node.next()) {
            if (!node.is(Node.ASIDE)) {
                previous = place(node, parent, previous == null ? null : previous.element, root);
            }
        }
    }

    private NodePair place(Node node, NodePair parent, @Nullable PoiElement previous, NodePair root) {
        NodePair old = pairs.of(node);
        if (old != null && old.element.equals(parent.element.childAfter(previous))) {
            changed.add(old);
            return old;
        }
        if (old != null) {
            drop(old);
        }
        declare(node, root);
        NodePair pair = pairs.addEqual(node, ToPoi.insert(node, parent.element, previous), parent);
        wrappers.added(pair);
        return pair;
    }

    private void drop(NodePair pair) {
        wrappers.removed(pair);
        pairs.forget(pair);
        pair.element.remove();
    }

    private void declare(Node node, NodePair root) {
        XmlTree.Declarations needed = part.tree().declarationsWith(node);
        if (!needed.equals(declared)) {
            ToPoi.declare(root.element, needed);
            declared = needed;
        }
    }

    /** Replaces the sets, because clearing a hash set takes time in proportion to the largest size that it ever had. */
    private void clear() {
        changed = new LinkedHashSet<>();
        removedPairs = new LinkedHashSet<>();
        addedNodes = new LinkedHashSet<>();
    }
}
