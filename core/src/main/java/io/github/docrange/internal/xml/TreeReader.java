package io.github.docrange.internal.xml;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import io.github.docrange.error.DocException;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLInputFactory2;
import org.codehaus.stax2.XMLStreamReader2;

/** Builds nodes from Aalto's events, noting the bytes that each one came from. */
final class TreeReader {
    /** Is told of finished elements while a whole part is read, and can make the parser skip ahead. */
    @FunctionalInterface
    interface ElementListener {
        ElementListener NONE = (child, depth) -> child.end;

        /**
         * Is called for each finished element that is not inside a skimmed one, and returns the index at which parsing
         * continues. It may return an index past the element's end only if the stream's gate has kept the parser from
         * reading beyond that end.
         */
        int closed(Node child, int depth);
    }

    private final ByteRangeStream input;
    private final NameCache names = new NameCache();
    private final XMLStreamReader2 reader;
    private final Folding folding;
    private final int maxDepth;
    private final ElementListener listener;
    private int deepest;

    TreeReader(ByteRangeStream input, Folding folding, int maxDepth, ElementListener listener)
            throws XMLStreamException {
        this.input = input;
        this.folding = folding;
        this.maxDepth = maxDepth;
        this.listener = listener;
        XMLInputFactory2 factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        reader = (XMLStreamReader2) factory.createXMLStreamReader(input);
    }

    /**
     * Makes a reader for fragments. It opens an enclosing element that declares the scope's namespaces and is never
     * closed, so that the declarations are parsed only once for all fragments.
     */
    static TreeReader inside(NamespaceScope scope, ByteRangeStream.Gate gate, Folding folding, int maxDepth)
            throws XMLStreamException {
        Bytes opening = new Bytes().ascii("<fragments");
        scope.bindings()
                .forEach((prefix, uri) -> EncodedName.ofDeclaration(prefix).writeAttribute(uri, opening));
        byte[] bytes = opening.ascii(">").toArray();
        ByteRangeStream input = new ByteRangeStream(gate);
        input.load(bytes, 0, bytes.length);
        TreeReader tree = new TreeReader(input, folding, maxDepth, ElementListener.NONE);
        tree.toElement();
        return tree;
    }

    /** Reads the whole input as an XML document, and gives its root. */
    Node root(SourceBytes source) throws XMLStreamException {
        toElement();
        Node root = element(name(), source, false);
        while (reader.hasNext()) {
            next();
        }
        reader.close();
        return root;
    }

    /** Switches to another range of bytes. The previous range must have been read to its end. */
    void load(byte[] bytes, int from, int to) {
        input.load(bytes, from, to);
    }

    /** Reads the next element. */
    Node block(SourceBytes source) throws XMLStreamException {
        toElement();
        NameCache.Name name = name();
        return element(name, source, folding.skims(name.key()));
    }

    /** Gives the greatest depth so far. */
    int deepest() {
        return deepest;
    }

    /**
     * Gives the next event. Aalto reports some malformed names by an unchecked exception, which is made a checked one
     * here.
     */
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
    private Node element(NameCache.Name topName, SourceBytes outermost, boolean skimsTop) throws XMLStreamException {
        Node top = open(topName, outermost, !skimsTop || folding.needsAttributes(topName.key()));
        Node node = top;
        SourceBytes inner = inside(top);
        Node skimmed = skimsTop ? top : null;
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
                    if (node == skimmed) {
                        folding.skimmed(node);
                        node.dropContent();
                        skimmed = null;
                    }
                    if (node == top) {
                        return top;
                    }
                    Node child = node;
                    inner = Objects.requireNonNull(child.source);
                    node = child.up();
                    node.elementBits |= child.elementBits;
                    if (skimmed == null) {
                        follow(child, inner.bytes);
                    }
                }
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE -> text(node);
                case XMLStreamConstants.COMMENT -> aside(node, "<!--" + reader.getText() + "-->");
                case XMLStreamConstants.PROCESSING_INSTRUCTION ->
                    aside(node, "<?" + reader.getPITarget() + " " + reader.getPIData() + "?>");
                default -> throw unexpected();
            }
        }
    }

    /**
     * Keeps an XML comment or processing instruction as a child, unless the parent is a WordprocessingML element. There
     * it means nothing and could be mistaken for content, so it survives only in the original bytes, until the element
     * changes.
     */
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

    private void follow(Node child, byte[] bytes) {
        int from = listener.closed(child, reader.getDepth());
        if (from != child.end) {
            input.load(bytes, from, bytes.length);
        }
    }

    private static SourceBytes inside(Node node) {
        SourceBytes source = Objects.requireNonNull(node.source);
        NamespaceScope scope = source.scope.inside(node.attributes);
        return scope == source.scope ? source : new SourceBytes(source.bytes, scope);
    }

    private NameCache.Name name() throws XMLStreamException {
        deepest = Math.max(deepest, reader.getDepth());
        if (deepest > maxDepth) {
            throw new Refusal("its elements nest more than " + maxDepth + " deep (see OpenOptions.withMaxDepth)", true);
        }
        return names.get(reader.getNamespaceURI(), reader.getPrefix(), reader.getLocalName());
    }

    private Node open(NameCache.Name name, SourceBytes source, boolean withAttributes) throws XMLStreamException {
        Node node = new Node(name.key(), name.asElement());
        node.source = source;
        int start = input.index(reader.getLocationInfo().getStartingByteOffset());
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
                node.elementBits |= attribute.asAttribute();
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
        node.end = input.index(reader.getLocationInfo().getEndingByteOffset());
        if (node.first != null && !node.text.isEmpty() && !node.first.is(Node.ASIDE) && node.text.isBlank()) {
            node.text = "";
        }
    }

    private Node skip(NameCache.Name name, SourceBytes source) throws XMLStreamException {
        Node node = open(name, source, false);
        for (int depth = 1; depth > 0; ) {
            switch (next()) {
                case XMLStreamConstants.START_ELEMENT -> {
                    depth++;
                    node.elementBits |= name().asElement();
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
}
