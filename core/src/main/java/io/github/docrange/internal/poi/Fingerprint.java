package io.github.docrange.internal.poi;

import io.github.docrange.internal.xml.Namespaces;
import io.github.docrange.internal.xml.Node;
import javax.xml.namespace.QName;
import org.apache.xmlbeans.XmlCursor;

/** A 64-bit hash of an element, the same in our tree and in POI's. Prefixes, comments and attribute order do not count. */
final class Fingerprint {
    private Fingerprint() {}

    static long of(Node node) {
        Node open = node.view();
        long[] attributes = {0};
        open.eachAttribute((key, value) -> {
            if (!key.startsWith("xmlns:")) {
                attributes[0] += mix(name(key), text(0, value));
            }
        });
        long children = 0;
        for (Node child = open.first(); child != null; child = child.next()) {
            if (!child.is(Node.ASIDE)) {
                children = mix(children, of(child));
            }
        }
        return mix(mix(name(open.name()), attributes[0]), children != 0 ? children : text(0, open.text()));
    }

    static long of(PoiElement element) {
        try (XmlCursor cursor = element.cursor()) {
            return read(cursor);
        }
    }

    /** Reads from an element's start to its end. */
    private static long read(XmlCursor cursor) {
        long name = name(cursor.getName());
        long attributes = 0;
        long children = 0;
        long text = 0;
        for (XmlCursor.TokenType token = cursor.toNextToken(); !token.isEnd(); token = cursor.toNextToken()) {
            if (token.isStart()) {
                children = mix(children, read(cursor));
            } else if (token.isAttr()) {
                attributes += mix(name(cursor.getName()), text(0, cursor.getTextValue()));
            } else if (token.isText()) {
                text = text(text, cursor.getChars());
            }
        }
        return mix(mix(name, attributes), children != 0 ? children : text);
    }

    private static long name(String key) {
        return text(Namespaces.uri(key, false).hashCode(), Namespaces.local(key));
    }

    private static long name(QName name) {
        return text(name.getNamespaceURI().hashCode(), name.getLocalPart());
    }

    private static long text(long seed, String text) {
        long hash = seed;
        for (int i = 0; i < text.length(); i++) {
            hash = mix(hash, text.charAt(i));
        }
        return hash;
    }

    private static long mix(long hash, long value) {
        long mixed = (Long.rotateLeft(hash, 23) + value + 1) * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 31);
    }
}
