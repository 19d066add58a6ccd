package io.github.docrange.internal.poi;

import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All {@link NodePair}s of one part, looked up by our node. */
final class NodePairs {
    private final Map<Node, NodePair> byNode = new HashMap<>();

    @Nullable
    NodePair of(@Nullable Node node) {
        return byNode.get(node);
    }

    /** Gives the pair of a node, or else that of its nearest ancestor that has one. */
    @Nullable
    NodePair around(Node node) {
        for (Node at = node; at != null; at = at.parent()) {
            NodePair pair = byNode.get(at);
            if (pair != null) {
                return pair;
            }
        }
        return null;
    }

    int count() {
        return byNode.size();
    }

    /** Lists the pairs of a container's children, in the order of our tree. */
    List<NodePair> childrenOf(NodePair container) {
        List<NodePair> children = new ArrayList<>();
        for (Node node = container.node.first(); node != null; node = node.next()) {
            NodePair child = byNode.get(node);
            if (child != null) {
                children.add(child);
            }
        }
        return children;
    }

    /** Pairs a node with an element whose content has not been compared yet. */
    NodePair add(Node node, PoiElement element, @Nullable NodePair parent) {
        NodePair pair = new NodePair(node, element, parent);
        byNode.put(node, pair);
        if (parent != null) {
            parent.children.add(pair);
        }
        return pair;
    }

    /**
     * Pairs a node with an element that is known to have the same content, and likewise their children if they are
     * containers.
     */
    NodePair addEqual(Node node, PoiElement element, @Nullable NodePair parent) {
        NodePair pair = add(node, element, parent);
        if (!pair.container) {
            pair.agreed = Fingerprint.of(element);
            return pair;
        }
        Iterator<PoiElement> elements = element.children().iterator();
        for (Node child : ChildPairing.childrenOf(node)) {
            if (elements.hasNext()) {
                addEqual(child, elements.next(), pair);
            }
        }
        return pair;
    }

    void forget(NodePair pair) {
        if (pair.parent != null) {
            pair.parent.children.remove(pair);
        }
        drop(pair);
    }

    private void drop(NodePair pair) {
        pair.dropped = true;
        byNode.remove(pair.node, pair);
        pair.children.forEach(this::drop);
    }
}
