package io.github.docrange.internal.poi;

import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The twins of one part. */
final class Twins {
    private final Map<Node, Twin> byNode = new HashMap<>();

    @Nullable
    Twin of(@Nullable Node node) {
        return byNode.get(node);
    }

    /** Gives the nearest twin at or above a node. */
    @Nullable
    Twin around(Node node) {
        for (Node at = node; at != null; at = at.parent()) {
            Twin twin = byNode.get(at);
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
    List<Twin> childrenOf(Twin container) {
        List<Twin> children = new ArrayList<>();
        for (Node node = container.node.first(); node != null; node = node.next()) {
            Twin child = byNode.get(node);
            if (child != null) {
                children.add(child);
            }
        }
        return children;
    }

    /** Makes a twin with nothing yet known of its content. */
    Twin add(Node node, Element element, @Nullable Twin parent) {
        Twin twin = new Twin(node, element, parent);
        byNode.put(node, twin);
        if (parent != null) {
            parent.children.add(twin);
        }
        return twin;
    }

    /** Makes twins of a node and an element that say the same. */
    Twin addEqual(Node node, Element element, @Nullable Twin parent) {
        Twin twin = add(node, element, parent);
        if (!twin.container) {
            twin.agreed = Fingerprint.of(element);
            return twin;
        }
        Iterator<Element> elements = element.children().iterator();
        for (Node child : Pairing.childrenOf(node)) {
            if (elements.hasNext()) {
                addEqual(child, elements.next(), twin);
            }
        }
        return twin;
    }

    void forget(Twin twin) {
        if (twin.parent != null) {
            twin.parent.children.remove(twin);
        }
        drop(twin);
    }

    private void drop(Twin twin) {
        twin.dropped = true;
        byNode.remove(twin.node, twin);
        twin.children.forEach(this::drop);
    }
}
