package io.github.docrange.internal.poi;

import io.github.docrange.internal.xml.Namespaces;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.XmlText;
import io.github.docrange.internal.xml.XmlTree;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.xmlbeans.XmlCursor;
import org.jspecify.annotations.Nullable;

/** Changes POI's XML to match our nodes, and leaves alone each element that already matches. */
final class ToPoi {
    private static final String XMLNS = "xmlns:";

    private ToPoi() {}

    /** Patches an element of the same name. {@code pins} are pairs below it that must stay together. */
    static void patch(Node node, PoiElement element, Map<Node, PoiElement> pins) {
        if (Fingerprint.of(node) == Fingerprint.of(element)) {
            return;
        }
        Node open = node.view();
        attributes(open, element);
        ChildPairing pairing = new ChildPairing(ChildPairing.childrenOf(open), element.children(), pins::get);
        if (pairing.nodes.isEmpty() || pairing.elements.isEmpty()) {
            try (XmlCursor cursor = element.cursor()) {
                cursor.toFirstContentToken();
                while (!cursor.isEnd()) {
                    cursor.removeXml();
                }
                cursor.insertChars(pairing.nodes.isEmpty() ? open.text() : "");
            }
        } else {
            pairing.elements.stream()
                    .filter(child -> pairing.nodeOf(child) == null)
                    .forEach(PoiElement::remove);
        }
        PoiElement previous = null;
        for (Node child : pairing.nodes) {
            PoiElement counterpart = pairing.elementOf(child);
            if (counterpart != null) {
                patch(child, counterpart, pins);
            }
            previous = counterpart != null ? counterpart : insert(child, element, previous);
        }
    }

    static void attributes(Node node, PoiElement element) {
        Map<String, String> old = element.attributes();
        try (XmlCursor cursor = element.cursor()) {
            node.eachAttribute((key, value) -> {
                if (!key.startsWith(XMLNS) && !value.equals(old.remove(key))) {
                    cursor.setAttributeText(PoiElement.name(key), value);
                }
            });
            old.keySet().stream()
                    .map(PoiElement::name)
                    .filter(name -> node.attr(PoiElement.key(name)) == null)
                    .forEach(cursor::removeAttribute);
        }
    }

    /** Adds a copy of a node after a child, or first for null. */
    static PoiElement insert(Node node, PoiElement parent, @Nullable PoiElement previous) {
        try (XmlCursor cursor = previous == null ? parent.cursor() : previous.cursor()) {
            if (previous == null) {
                cursor.toFirstContentToken();
            } else {
                cursor.toEndToken();
                cursor.toNextToken();
            }
            write(node, cursor);
        }
        return Objects.requireNonNull(parent.childAfter(previous));
    }

    /**
     * Adds the missing namespace declarations to a root. XMLBeans declares the prefixes of names by itself, but not
     * those that occur only in attribute values.
     */
    static void declare(PoiElement root, XmlTree.Declarations needed) {
        Map<String, String> declared = root.declarations();
        Set<String> ignorable =
                new LinkedHashSet<>(XmlText.words(root.attributes().getOrDefault("mc:Ignorable", "")));
        int listed = ignorable.size();
        try (XmlCursor cursor = root.cursor()) {
            cursor.toFirstContentToken();
            needed.namespaces().forEach((prefix, uri) -> {
                if (!prefix.isEmpty() && !prefix.equals("xml") && declared.putIfAbsent(prefix, uri) == null) {
                    cursor.insertNamespace(prefix, uri);
                }
                if (needed.ignorable().contains(prefix) && declared.containsKey(prefix)) {
                    ignorable.add(prefix);
                }
            });
        }
        if (ignorable.size() > listed) {
            try (XmlCursor cursor = root.cursor()) {
                cursor.setAttributeText(PoiElement.name("mc:Ignorable"), String.join(" ", ignorable));
            }
        }
    }

    private static void write(Node node, XmlCursor cursor) {
        Node open = node.view();
        cursor.beginElement(PoiElement.name(open.name()));
        open.eachAttribute((key, value) -> {
            if (!key.startsWith(XMLNS)) {
                cursor.insertAttributeWithValue(PoiElement.name(key), value);
            } else if (!key.equals(XMLNS) && !key.equals("xmlns:xml")) {
                cursor.insertNamespace(key.substring(XMLNS.length()), Namespaces.inDialect(value, false));
            }
        });
        List<Node> children = ChildPairing.childrenOf(open);
        cursor.insertChars(children.isEmpty() ? open.text() : "");
        children.forEach(child -> write(child, cursor));
        cursor.toNextToken();
    }
}
