package io.github.docrange.internal.poi;

import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The twins of one part. */
final class NodePairs {
    private final Map<Node, NodePair> byNode = new HashMap<>();

    @Nullable
    NodePair of(@Nullable Node node) {
        return byNode.get(node);
    }

    /** Gives the nearest twin at or above a node. */
    @Nullable
    NodePair around(Node node) {
        for (Node at = node; at != null; at = at.parent()) {
            NodePair twin = byNode.get(at);
            if (twin != null) {
                return twin;
            }
        }
        return null;
    }

    int count() {
        return byNode.size();
    }

    /** Lists a container's twins in our order. */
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

    /** Makes a twin with nothing yet known of its content. */
    NodePair add(Node node, PoiElement element, @Nullable NodePair parent) {
        NodePair twin = new NodePair(node, element, parent);
        byNode.put(node, twin);
        if (parent != null) {
            parent.children.add(twin);
        }
        return twin;
    }

    /** Makes twins of a node and an element that say the same. */
    NodePair addEqual(Node node, PoiElement element, @Nullable NodePair parent) {
        NodePair twin = add(node, element, parent);
        if (!twin.container) {
            twin.agreed = Fingerprint.of(element);
            return twin;
        }
        Iterator<PoiElement> elements = element.children().iterator();
        for (Node child : ChildPairing.childrenOf(node)) {
            if (elements.hasNext()) {
                addEqual(child, elements.next(), twin);
            }
        }
        return twin;
    }

    void forget(NodePair twin) {
        if (twin.parent != null) {
            twin.parent.children.remove(twin);
        }
        drop(twin);
    }

    private void drop(NodePair twin) {
        twin.dropped = true;
        byNode.remove(twin.node, twin);
        twin.children.forEach(this::drop);
    }
}
