package io.github.docrange.internal.poi;

import io.github.docrange.internal.xml.Namespaces;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.apache.xmlbeans.XmlBeans;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlObject;
import org.jspecify.annotations.Nullable;

/**
 * An element of POI's XML. It is held by its DOM node, which keeps its identity when typed objects do not, and read
 * through cursors, which need no schema types. The root of a part that POI made itself has no name.
 */
record PoiElement(org.w3c.dom.Node dom) {
    static PoiElement at(XmlCursor cursor) {
        return new PoiElement(cursor.getDomNode());
    }

    static String key(QName name) {
        return Namespaces.key(name.getNamespaceURI(), name.getPrefix(), name.getLocalPart());
    }

    static QName name(String key) {
        String prefix = Namespaces.prefix(key);
        return new QName(Namespaces.uri(key, false), Namespaces.local(key), prefix.equals("xml") ? "" : prefix);
    }

    XmlCursor cursor() {
        return XmlBeans.nodeToCursor(dom);
    }

    XmlObject typed() {
        return XmlBeans.nodeToXmlObject(dom);
    }

    String key() {
        try (XmlCursor cursor = cursor()) {
            return key(cursor.getName());
        }
    }

    boolean isChildOf(PoiElement parent) {
        return parent.dom.equals(dom.getParentNode());
    }

    List<PoiElement> children() {
        List<PoiElement> children = new ArrayList<>();
        try (XmlCursor cursor = cursor()) {
            for (boolean more = cursor.toFirstChild(); more; more = cursor.toNextSibling()) {
                children.add(at(cursor));
            }
        }
        return children;
    }

    /** Moves a run's properties to its start. XMLBeans adds them after content that it does not know, such as a shape. */
    void putRunPropertiesFirst() {
        List<PoiElement> children = key().equals("r") ? children() : List.of();
        for (int i = 1; i < children.size(); i++) {
            if (children.get(i).key().equals("rPr")) {
                try (XmlCursor from = children.get(i).cursor();
                        XmlCursor to = children.get(0).cursor()) {
                    from.moveXml(to);
                }
            }
        }
    }

    /** Gives the child after another, or the first for null. */
    @Nullable
    PoiElement childAfter(@Nullable PoiElement previous) {
        try (XmlCursor cursor = previous == null ? cursor() : previous.cursor()) {
            return (previous == null ? cursor.toFirstChild() : cursor.toNextSibling()) ? at(cursor) : null;
        }
    }

    Map<String, String> attributes() {
        Map<String, String> attributes = new LinkedHashMap<>();
        try (XmlCursor cursor = cursor()) {
            for (boolean more = cursor.toFirstAttribute(); more; more = cursor.toNextAttribute()) {
                attributes.put(key(cursor.getName()), cursor.getTextValue());
            }
        }
        return attributes;
    }

    /** Gives the namespace of each prefix that this element declares. */
    Map<String, String> declarations() {
        Map<String, String> declared = new LinkedHashMap<>();
        try (XmlCursor cursor = cursor()) {
            while (cursor.toNextToken().isAnyAttr()) {
                if (cursor.isNamespace()) {
                    declared.put(
                            cursor.getName().getLocalPart(), cursor.getName().getNamespaceURI());
                }
            }
        }
        return declared;
    }

    /** Gives the text of an element that has no children. */
    String text() {
        try (XmlCursor cursor = cursor()) {
            return cursor.getTextValue();
        }
    }

    void remove() {
        try (XmlCursor cursor = cursor()) {
            cursor.removeXml();
        }
    }
}
