package io.github.docrange.internal.poi;

import io.github.docrange.internal.xml.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds what was changed through POI in one part, and carries it to our tree. */
final class IncomingChanges {
    private final NodePairs twins;
    private final PoiWrappers wrappers;
    private final FromPoi from;

    IncomingChanges(NodePairs twins, PoiWrappers wrappers, FromPoi from) {
        this.twins = twins;
        this.wrappers = wrappers;
        this.from = from;
    }

    /** Takes in all changes at and below a twin. */
    void scan(NodePair twin) {
        if (!twin.container) {
            check(twin);
            return;
        }
        if (twin.parent != null) {
            from.attributes(twin.node, twin.element);
        }
        List<Node> nodes = ChildPairing.childrenOf(twin.node);
        List<PoiElement> elements = twin.element.children();
        boolean same = nodes.size() == elements.size();
        for (int i = 0; same && i < nodes.size(); i++) {
            same = elements.get(i).equals(elementOf(nodes.get(i)))
                    && nodes.get(i).is(elements.get(i).key());
        }
        if (same) {
            twins.childrenOf(twin).forEach(this::scan);
        } else {
            rearrange(twin, new ChildPairing(nodes, elements, this::elementOf));
        }
    }

    /** Takes in the changes to a leaf, and tells whether it had any. */
    boolean check(NodePair leaf) {
        long now = Fingerprint.of(leaf.element);
        if (now == leaf.agreed) {
            return false;
        }
        from.patch(leaf.node, leaf.element, leaf.pins);
        leaf.agreed = now;
        wrappers.changed(leaf);
        return true;
    }

    private void rearrange(NodePair container, ChildPairing pairing) {
        for (NodePair child : List.copyOf(container.children)) {
            if (!child.element.equals(pairing.elementOf(child.node))) {
                twins.forget(child);
            }
        }
        Node previous = null;
        for (PoiElement element : pairing.elements) {
            Node node = pairing.nodeOf(element);
            if (node == null) {
                node = FromPoi.insert(from.read(element), container.node, previous);
                twins.addEqual(node, element, container);
            } else {
                NodePair kept = twins.of(node);
                scan(kept != null && kept.parent == container ? kept : twins.add(node, element, container));
            }
            previous = node;
        }
        pairing.nodes.stream().filter(node -> pairing.elementOf(node) == null).forEach(Node::remove);
        wrappers.rearranged(container);
    }

    private @Nullable PoiElement elementOf(Node node) {
        NodePair twin = twins.of(node);
        return twin == null ? null : twin.element;
    }
}
