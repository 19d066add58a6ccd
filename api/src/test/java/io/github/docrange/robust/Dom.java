package io.github.docrange.robust;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** Short ways to read the JDK's XML trees. */
final class Dom {
    /** Making a parser takes longer than parsing a small part. */
    private static final ThreadLocal<DocumentBuilder> PARSER = ThreadLocal.withInitial(Dom::parser);

    private Dom() {}

    static Element parse(byte[] xml) {
        try {
            return PARSER.get().parse(new ByteArrayInputStream(xml)).getDocumentElement();
        } catch (SAXException | IOException e) {
            throw new AssertionError("a part is not well-formed", e);
        }
    }

    static String attribute(Element element, String name) {
        return element.getAttributeNS(element.getNamespaceURI(), name);
    }

    static List<Element> children(@Nullable Element element) {
        List<Element> children = new ArrayList<>();
        for (Node node = element == null ? null : element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(child);
            }
        }
        return children;
    }

    /** Follows a path of local names, each to the first child of that name. */
    static @Nullable Element at(Element element, String... path) {
        Node node = element;
        for (int i = 0; node != null && i < path.length; i++) {
            node = node.getFirstChild();
            while (node != null && !path[i].equals(node.getLocalName())) {
                node = node.getNextSibling();
            }
        }
        return (Element) node;
    }

    private static DocumentBuilder parser() {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/dom/defer-node-expansion", false);
            return factory.newDocumentBuilder();
        } catch (ParserConfigurationException e) {
            throw new AssertionError(e);
        }
    }
}
