package io.github.docrange.internal.poi;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.Watcher;
import io.github.docrange.internal.xml.XmlTree;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects our changes to one part, and carries them to POI's tree at a cost that follows their size. */
final class OutgoingChanges implements Watcher {
    private final Part part;
    private final NodePairs twins;
    private final PoiWrappers wrappers;
    private Set<NodePair> changed = new LinkedHashSet<>();
    private Set<NodePair> left = new LinkedHashSet<>();
    private Set<Node> arrived = new LinkedHashSet<>();
    private XmlTree.@Nullable Declarations declared;

    OutgoingChanges(Part part, NodePairs twins, PoiWrappers wrappers) {
        this.part = part;
        this.twins = twins;
        this.wrappers = wrappers;
    }

    @Override
    public void changing(Node target, @Nullable Node added, @Nullable Node removed) {
        NodePair twin = twins.around(target);
        if (twin == null || (twin.container && twin.node != target)) {
            return;
        }
        NodePair lost = twins.of(removed);
        if (!twin.container || (added == null && removed == null)) {
            changed.add(twin);
        } else if (added != null) {
            arrived.add(added);
        } else if (lost != null) {
            left.add(lost);
        }
    }

    /** Finds a block that our changes would overwrite although it was changed through POI. */
    @Nullable
    NodePair conflict() {
        for (NodePair twin : changed) {
            if (!twin.isInPlace() || (!twin.container && twin.differs())) {
                return twin;
            }
        }
        for (NodePair twin : left) {
            if (!twin.isInPlace() || twin.differs()) {
                return twin;
            }
        }
        for (Node node : arrived) {
            NodePair neighbour = twins.of(node.previous() != null ? node.previous() : node.parent());
            if (neighbour != null && !neighbour.isInPlace()) {
                return neighbour;
            }
        }
        return null;
    }

    /** Gives up our changes, so that the next look at POI's side overrules them. */
    void abandon() {
        changed.forEach(twin -> twin.agreed = 0);
        clear();
    }

    void flush(NodePair root) {
        for (NodePair twin : changed) {
            if (twin != root
                    && !twin.dropped
                    && (!twin.node.is(twin.name) || (twin.container && twin.node.isFolded()))) {
                drop(twin);
                arrived.add(twin.node);
            }
        }
        for (NodePair twin : left) {
            if (!twin.dropped && twin.node.parent() != twin.up().node) {
                drop(twin);
            }
        }
        for (Node node : List.copyOf(arrived)) {
            NodePair parent = twins.of(node.parent());
            if (parent != null && parent.container && arrived.contains(node)) {
                placeAround(node, parent, root);
            }
        }
        for (NodePair twin : changed) {
            if (twin != root && !twin.dropped) {
                patch(twin, root);
            }
        }
        clear();
        wrappers.finish();
    }

    private void patch(NodePair twin, NodePair root) {
        if (twin.container) {
            ToPoi.attributes(twin.node, twin.element);
        } else if (Fingerprint.of(twin.node) != twin.agreed) {
            declare(twin.node, root);
            ToPoi.patch(twin.node, twin.element, twin.pins);
            twin.agreed = Fingerprint.of(twin.element);
            wrappers.changed(twin);
        }
    }

    /** Places the whole series of neighbouring arrivals that a node belongs to. */
    private void placeAround(Node member, NodePair parent, NodePair root) {
        Node first = member;
        NodePair previous = null;
        for (Node node = member.previous(); node != null && previous == null; node = node.previous()) {
            if (arrived.contains(node)) {
                first = node;
            } else {
                previous = twins.of(node);
            }
        }
        for (Node node = first; node != null && (arrived.remove(node) || node.is(Node.ASIDE)); node = node.next()) {
            if (!node.is(Node.ASIDE)) {
                previous = place(node, parent, previous == null ? null : previous.element, root);
            }
        }
    }

    private NodePair place(Node node, NodePair parent, @Nullable PoiElement previous, NodePair root) {
        NodePair old = twins.of(node);
        if (old != null && old.element.equals(parent.element.childAfter(previous))) {
            changed.add(old);
            return old;
        }
        if (old != null) {
            drop(old);
        }
        declare(node, root);
        NodePair twin = twins.addEqual(node, ToPoi.insert(node, parent.element, previous), parent);
        wrappers.added(twin);
        return twin;
    }

    private void drop(NodePair twin) {
        wrappers.removed(twin);
        twins.forget(twin);
        twin.element.remove();
    }

    private void declare(Node node, NodePair root) {
        XmlTree.Declarations needed = part.tree().declarationsWith(node);
        if (!needed.equals(declared)) {
            ToPoi.declare(root.element, needed);
            declared = needed;
        }
    }

    /** Makes new sets, because clearing one costs as much as it once held. */
    private void clear() {
        changed = new LinkedHashSet<>();
        left = new LinkedHashSet<>();
        arrived = new LinkedHashSet<>();
    }
}
