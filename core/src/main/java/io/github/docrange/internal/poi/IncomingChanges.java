package io.github.docrange.internal.poi;

import io.github.docrange.internal.xml.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds what was changed through POI in one part, and carries it to our tree. */
final class IncomingChanges {
    private final NodePairs pairs;
    private final PoiWrappers wrappers;
    private final FromPoi from;

    IncomingChanges(NodePairs pairs, PoiWrappers wrappers, FromPoi from) {
        this.pairs = pairs;
        this.wrappers = wrappers;
        this.from = from;
    }

    /** Imports all changes made through POI to a pair and its descendants. */
    void importAll(NodePair pair) {
        if (!pair.container) {
            importLeaf(pair);
            return;
        }
        if (pair.parent != null) {
            from.attributes(pair.node, pair.element);
        }
        List<Node> nodes = ChildPairing.childrenOf(pair.node);
        List<PoiElement> elements = pair.element.children();
        boolean same = nodes.size() == elements.size();
        for (int i = 0; same && i < nodes.size(); i++) {
            same = elements.get(i).equals(elementOf(nodes.get(i)))
                    && nodes.get(i).is(elements.get(i).key());
        }
        if (same) {
            pairs.childrenOf(pair).forEach(this::importAll);
        } else {
            rearrange(pair, new ChildPairing(nodes, elements, this::elementOf));
        }
    }

    /** Imports the changes to a leaf, and tells whether there were any. */
    boolean importLeaf(NodePair leaf) {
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
                pairs.forget(child);
            }
        }
        Node previous = null;
        for (PoiElement element : pairing.elements) {
            Node node = pairing.nodeOf(element);
            if (node == null) {
                node = FromPoi.insert(from.read(element), container.node, previous);
                pairs.addEqual(node, element, container);
            } else {
                NodePair kept = pairs.of(node);
                importAll(kept != null && kept.parent == container ? kept : pairs.add(node, element, container));
            }
            previous = node;
        }
        pairing.nodes.stream().filter(node -> pairing.elementOf(node) == null).forEach(Node::remove);
        wrappers.rearranged(container);
    }

    private @Nullable PoiElement elementOf(Node node) {
        NodePair pair = pairs.of(node);
        return pair == null ? null : pair.element;
    }
}
