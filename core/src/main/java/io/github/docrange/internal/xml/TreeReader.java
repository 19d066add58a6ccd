package io.github.docrange.internal.xml;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import io.github.docrange.error.DocException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntConsumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLInputFactory2;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** Builds nodes from Aalto's events, noting the bytes that each one came from. */
final class TreeReader {
    static final IntConsumer IGNORE = index -> {};

    private static final int REPORT_EVERY = 1 << 20;

    private final Tape tape;
    private final NameCache names = new NameCache();
    private final XMLStreamReader2 reader;
    private final Folding folding;
    private final int maxDepth;
    private final IntConsumer progress;

    /** What to add to the parser's offsets to get indexes into the bytes now being read. */
    private long shift;

    private int nextReport = REPORT_EVERY;

    private TreeReader(byte[] bytes, int from, IntConsumer arrival, Folding folding, int maxDepth, IntConsumer progress)
            throws XMLStreamException {
        this.folding = folding;
        this.maxDepth = maxDepth;
        this.progress = progress;
        tape = new Tape(arrival);
        shift = tape.load(bytes, from, bytes.length);
        XMLInputFactory2 factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        reader = (XMLStreamReader2) factory.createXMLStreamReader(tape);
    }

    /** Reads a whole part, which must be UTF-8. {@code progress} hears of the bytes read so far. */
    static Node part(byte[] bytes, IntConsumer arrival, Folding folding, int maxDepth, IntConsumer progress)
            throws XMLStreamException {
        arrival.accept(3);
        boolean marked = bytes.length > 2 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB;
        TreeReader tree = new TreeReader(bytes, marked ? 3 : 0, arrival, folding, maxDepth, progress);
        tree.toElement();
        Node root = tree.element(new Source(bytes, Scope.EMPTY));
        root.start = startOfRoot(bytes);
        while (tree.reader.hasNext()) {
            tree.next();
        }
        tree.reader.close();
        return root;
    }

    /** Finds the first tag after a well-formed prolog. The parser's offset for it can be that of what came before. */
    private static int startOfRoot(byte[] bytes) {
        int at = after(bytes, 0, "<");
        while (bytes[at] == '?' || bytes[at] == '!') {
            at = after(bytes, bytes[at] == '?' ? after(bytes, at, "?>") : after(bytes, at + 3, "-->"), "<");
        }
        return at - 1;
    }

    private static int after(byte[] bytes, int from, String ascii) {
        byte[] wanted = ascii.getBytes(StandardCharsets.US_ASCII);
        int at = from;
        while (!Arrays.equals(bytes, at, at + wanted.length, wanted, 0, wanted.length)) {
            at++;
        }
        return at + wanted.length;
    }

    /** Makes a reader that stays inside one never-ending element, so that the declarations are parsed only once. */
    static TreeReader forFragments(Scope scope) {
        Bytes opening = new Bytes().ascii("<fragments");
        scope.bindings()
                .forEach((prefix, uri) -> opening.attribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, uri));
        try {
            TreeReader tree =
                    new TreeReader(opening.ascii(">").toArray(), 0, IGNORE, Folding.NONE, Integer.MAX_VALUE, IGNORE);
            tree.toElement();
            return tree;
        } catch (XMLStreamException e) {
            throw new IllegalStateException("declarations that were read once cannot be read again", e);
        }
    }

    Node fragment(Source source, int start, int end) {
        shift = tape.load(source.bytes, start, end);
        try {
            toElement();
            return element(source);
        } catch (XMLStreamException e) {
            String xml = new String(source.bytes, start, Math.min(200, end - start), StandardCharsets.UTF_8);
            throw new IllegalStateException("XML that was read once cannot be read again: " + xml, e);
        }
    }

    /** Aalto reports some malformed names by an unchecked exception. */
    private int next() throws XMLStreamException {
        try {
            return reader.next();
        } catch (DocException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new XMLStreamException(String.valueOf(e.getMessage()), e);
        }
    }

    private void toElement() throws XMLStreamException {
        for (int event = next(); event != XMLStreamConstants.START_ELEMENT; event = next()) {
            if (event == XMLStreamConstants.DTD) {
                throw new Refusal("it has a DTD (<!DOCTYPE>), which Word documents never have", false);
            }
            if (event == XMLStreamConstants.END_DOCUMENT) {
                throw new XMLStreamException("there is no element");
            }
        }
    }

    /** Reads from the present start tag to its end tag. */
    private Node element(Source outermost) throws XMLStreamException {
        Node top = open(name(), outermost, true);
        Node node = top;
        Source inner = inside(top);
        Node skimmed = null;
        while (true) {
            switch (next()) {
                case XMLStreamConstants.START_ELEMENT -> {
                    NameCache.Name name = name();
                    if (folding.skips(node, name.key())) {
                        node.link(skip(name, inner));
                    } else {
                        boolean skims = skimmed == null && folding.skims(name.key());
                        boolean whole = (skimmed == null && !skims) || folding.needsAttributes(name.key());
                        Node child = open(name, inner, whole);
                        node.link(child);
                        node = child;
                        skimmed = skims ? child : skimmed;
                        inner = reader.getNamespaceCount() > 0 ? inside(child) : inner;
                    }
                }
                case XMLStreamConstants.END_ELEMENT -> {
                    close(node);
                    if (node == top) {
                        return top;
                    }
                    if (node == skimmed) {
                        folding.skimmed(node);
                        node.dropContent();
                        skimmed = null;
                        report(node.end);
                    }
                    inner = Objects.requireNonNull(node.source);
                    long landmarks = node.landmarks;
                    node = Objects.requireNonNull(node.parent);
                    node.landmarks |= landmarks;
                }
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE -> text(node);
                case XMLStreamConstants.COMMENT -> aside(node, "<!--" + reader.getText() + "-->");
                case XMLStreamConstants.PROCESSING_INSTRUCTION ->
                    aside(node, "<?" + reader.getPITarget() + " " + reader.getPIData() + "?>");
                default -> throw unexpected();
            }
        }
    }

    /** In Word's own elements these mean nothing, and would pass for content. They last there until the element changes. */
    private static void aside(Node parent, String markup) {
        if (parent.name.indexOf(':') >= 0) {
            parent.link(Node.aside(markup));
        }
    }

    private void text(Node node) {
        if (node.first == null || node.first.is(Node.ASIDE) || !reader.isWhiteSpace()) {
            node.text = node.text.isEmpty() ? reader.getText() : node.text + reader.getText();
        }
    }

    private void report(int done) {
        if (done >= nextReport) {
            nextReport = done + REPORT_EVERY;
            progress.accept(done);
        }
    }

    private static Source inside(Node node) {
        Source source = Objects.requireNonNull(node.source);
        Scope scope = source.scope.inside(node.attributes);
        return scope == source.scope ? source : new Source(source.bytes, scope);
    }

    private NameCache.Name name() throws XMLStreamException {
        if (reader.getDepth() > maxDepth) {
            throw new Refusal("its elements nest more than " + maxDepth + " deep (see OpenOptions.withMaxDepth)", true);
        }
        return names.get(reader.getNamespaceURI(), reader.getPrefix(), reader.getLocalName());
    }

    private Node open(NameCache.Name name, Source source, boolean withAttributes) throws XMLStreamException {
        Node node = new Node(name.key(), name.landmark());
        node.source = source;
        int start = (int) (reader.getLocationInfo().getStartingByteOffset() + shift);
        // After text, the parser has already taken the '<' when it notes the place.
        node.start = start < 0 || source.bytes[start] == '<' ? start : start - 1;
        int declarations = reader.getNamespaceCount();
        int count = withAttributes ? reader.getAttributeCount() : 0;
        if (count + declarations > 0) {
            String[] attributes = new String[2 * (count + declarations)];
            int at = 0;
            for (int i = 0; i < declarations; i++) {
                attributes[at++] = "xmlns:" + Objects.requireNonNullElse(reader.getNamespacePrefix(i), "");
                attributes[at++] = Objects.requireNonNullElse(reader.getNamespaceURI(i), "");
            }
            for (int i = 0; i < count; i++) {
                NameCache.Name attribute = attributeName(i);
                node.landmarks |= attribute.asAttribute();
                attributes[at++] = attribute.key();
                attributes[at++] = reader.getAttributeValue(i);
            }
            node.attributes = attributes;
        }
        return node;
    }

    private NameCache.Name attributeName(int i) {
        return names.get(
                reader.getAttributeNamespace(i), reader.getAttributePrefix(i), reader.getAttributeLocalName(i));
    }

    private void close(Node node) throws XMLStreamException {
        node.end = (int) (reader.getLocationInfo().getEndingByteOffset() + shift);
        if (node.first != null && !node.text.isEmpty() && !node.first.is(Node.ASIDE) && node.text.isBlank()) {
            node.text = "";
        }
    }

    private Node skip(NameCache.Name name, Source source) throws XMLStreamException {
        Node node = open(name, source, false);
        for (int depth = 1; depth > 0; ) {
            switch (next()) {
                case XMLStreamConstants.START_ELEMENT -> {
                    depth++;
                    node.landmarks |= name().landmark();
                }
                case XMLStreamConstants.END_ELEMENT -> depth--;
                case XMLStreamConstants.ENTITY_REFERENCE -> throw unexpected();
                default -> {}
            }
        }
        close(node);
        node.dropContent();
        return node;
    }

    private XMLStreamException unexpected() {
        return new XMLStreamException("it uses an entity that is not defined", reader.getLocation());
    }

    /** XML that is well-formed, and that we will not read. */
    static final class Refusal extends XMLStreamException {
        private static final long serialVersionUID = 1L;
        final boolean overLimit;

        Refusal(String message, boolean overLimit) {
            super(message);
            this.overLimit = overLimit;
        }
    }

    /** A stream that is handed one stretch of bytes after another. */
    private static final class Tape extends InputStream {
        private final IntConsumer arrival;
        private byte @Nullable [] bytes;
        private int at;
        private int end;
        private long loaded;

        Tape(IntConsumer arrival) {
            this.arrival = arrival;
        }

        /** Gives the difference between an index into these bytes and the offset in the stream. */
        long load(byte[] next, int from, int to) {
            bytes = next;
            at = from;
            end = to;
            long shift = from - loaded;
            loaded += to - from;
            return shift;
        }

        @Override
        public int read() {
            arrival.accept(at + 1);
            return bytes == null || at == end ? -1 : bytes[at++] & 0xFF;
        }

        @Override
        public int read(byte[] into, int offset, int length) {
            if (bytes == null || at == end) {
                return -1;
            }
            int count = Math.min(length, end - at);
            arrival.accept(at + count);
            System.arraycopy(bytes, at, into, offset, count);
            at += count;
            return count;
        }
    }
}
