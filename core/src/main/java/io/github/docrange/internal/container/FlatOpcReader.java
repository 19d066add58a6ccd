package io.github.docrange.internal.container;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.COMMENT;
import static javax.xml.stream.XMLStreamConstants.DTD;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.PROCESSING_INSTRUCTION;
import static javax.xml.stream.XMLStreamConstants.SPACE;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import io.github.docrange.error.OpenException;
import io.github.docrange.io.ProgressListener.Stage;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** Turns Word's single-file XML into the entries that the same document has as a zip. */
final class FlatOpcReader {
    private static final int TAIL = 256;

    private final FlatOpc format = new FlatOpc();
    private final Map<String, String> types = new LinkedHashMap<>();
    private final Set<String> names = new HashSet<>();
    private final Input input;
    private final Work work;
    private final byte[] file;

    /** The part being read, for messages. */
    private @Nullable String part;

    FlatOpcReader(Input input, byte[] file) {
        this.input = input;
        this.work = Work.of(input.options());
        this.file = XmlEncoding.toUtf8(file, input.name());
    }

    List<Entry> entries() {
        try {
            XMLStreamReader xml = format.reader(file);
            if (!nextChild(xml) || !is(xml, "package")) {
                throw ForeignFormats.refusal(input, file);
            }
            Map<String, String> scope = scope(Map.of(), xml);
            EntryList parts = new EntryList(input);
            for (long count = 1; nextChild(xml); count++) {
                input.checkEntries(count);
                work.checkInterrupt(Stage.READING);
                Entry entry = readPart(xml, scope);
                if (!entry.name().equalsIgnoreCase(FlatOpc.CONTENT_TYPES)) {
                    parts.add(entry);
                }
            }
            // The parser refuses whatever follows the root, which would otherwise be lost in silence.
            nextChild(xml);
            List<Entry> entries = parts.toList();
            entries.add(0, contentTypes());
            return entries;
        } catch (XMLStreamException e) {
            if (!isClosed()) {
                throw input.cutOff(e);
            }
            String line =
                    e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNumber();
            throw damaged("its XML is not well-formed" + line, e);
        }
    }

    private Entry readPart(XMLStreamReader xml, Map<String, String> outer) throws XMLStreamException {
        String stated = FlatOpc.attribute(xml, "name");
        if (!is(xml, "part") || stated == null || Entry.normalise(stated).isEmpty()) {
            throw damaged("line " + xml.getLocation().getLineNumber() + " has no part with a name", null);
        }
        String name = Entry.normalise(stated);
        part = name;
        noteType(name, FlatOpc.attribute(xml, "contentType"));
        Map<String, String> scope = scope(outer, xml);
        byte[] bytes = new byte[0];
        if (nextChild(xml)) {
            if (is(xml, "xmlData")) {
                bytes = xmlData(xml, scope(scope, xml));
            } else if (is(xml, "binaryData")) {
                bytes = binaryData(xml);
            } else {
                throw damaged("it holds neither xmlData nor binaryData", null);
            }
            if (nextChild(xml)) {
                throw damaged("it has more than one content", null);
            }
        }
        part = null;
        return Entry.of(name, bytes);
    }

    private void noteType(String name, @Nullable String type) {
        String byDefault = switch (FlatOpc.extension(name)) {
            case "rels" -> FlatOpc.RELATIONSHIPS_TYPE;
            case "xml" -> FlatOpc.XML_TYPE;
            default -> null;
        };
        boolean covered = byDefault != null && (type == null || type.equals(byDefault));
        if (names.add(name.toLowerCase(Locale.ROOT)) && !covered && !name.equalsIgnoreCase(FlatOpc.CONTENT_TYPES)) {
            types.put(name, type == null ? FlatOpc.UNKNOWN_TYPE : type);
        }
    }

    private byte[] binaryData(XMLStreamReader xml) throws XMLStreamException {
        byte[] letters = xml.getElementText().getBytes(StandardCharsets.ISO_8859_1);
        int count = 0;
        for (byte letter : letters) {
            if (letter < 0 || letter > ' ') {
                letters[count++] = letter;
            }
        }
        try {
            return Base64.getDecoder().decode(Arrays.copyOf(letters, count));
        } catch (IllegalArgumentException e) {
            throw damaged("it is not valid Base64", e);
        }
    }

    private byte[] xmlData(XMLStreamReader xml, Map<String, String> scope) throws XMLStreamException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(FlatOpc.DECLARATION.getBytes(StandardCharsets.UTF_8));
        XMLStreamWriter out = format.writer(bytes);
        boolean hasRoot = false;
        int depth = 0;
        for (int event = xml.next(); event != END_ELEMENT || depth > 0; event = xml.next()) {
            switch (event) {
                case START_ELEMENT -> {
                    if (depth == 0 && hasRoot) {
                        throw damaged("it has more than one root element", null);
                    }
                    hasRoot = true;
                    copyStartTag(xml, out, depth == 0 ? scope : Map.of());
                    checkDepth(++depth);
                }
                case END_ELEMENT -> {
                    out.writeEndElement();
                    depth--;
                }
                case CHARACTERS, CDATA, SPACE -> {
                    if (depth > 0) {
                        out.writeCharacters(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                    } else if (!xml.getText().isBlank()) {
                        throw damaged("it has text outside its root element", null);
                    }
                }
                case COMMENT -> out.writeComment(xml.getText());
                case PROCESSING_INSTRUCTION -> out.writeProcessingInstruction(xml.getPITarget(), xml.getPIData());
                default -> throw damaged("it refers to an entity, which a Word file never does", null);
            }
        }
        out.close();
        return hasRoot ? bytes.toByteArray() : new byte[0];
    }

    private void checkDepth(int depth) {
        int limit = input.options().maxDepth();
        if (depth > limit) {
            throw input.overLimit(
                    "the part " + part + " nests more than " + Input.number(limit) + " elements", "withMaxDepth");
        }
    }

    /** Copies a start tag. A part's root takes over the prefixes declared around it, since its content may use them. */
    private static void copyStartTag(XMLStreamReader xml, XMLStreamWriter out, Map<String, String> inherited)
            throws XMLStreamException {
        out.writeStartElement(orEmpty(xml.getPrefix()), xml.getLocalName(), orEmpty(xml.getNamespaceURI()));
        Map<String, String> declared = new LinkedHashMap<>(inherited);
        declared.values().removeIf(FlatOpc.NAMESPACE::equals);
        for (int i = 0; i < xml.getNamespaceCount(); i++) {
            declared.put(orEmpty(xml.getNamespacePrefix(i)), orEmpty(xml.getNamespaceURI(i)));
        }
        if (FlatOpc.NAMESPACE.equals(xml.getNamespaceURI())) {
            declared.put(orEmpty(xml.getPrefix()), FlatOpc.NAMESPACE);
        }
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (FlatOpc.NAMESPACE.equals(xml.getAttributeNamespace(i))) {
                declared.put(xml.getAttributePrefix(i), FlatOpc.NAMESPACE);
            }
        }
        for (Map.Entry<String, String> binding : declared.entrySet()) {
            out.writeNamespace(binding.getKey(), binding.getValue());
        }
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            out.writeAttribute(
                    orEmpty(xml.getAttributePrefix(i)),
                    orEmpty(xml.getAttributeNamespace(i)),
                    xml.getAttributeLocalName(i),
                    xml.getAttributeValue(i));
        }
    }

    private Entry contentTypes() throws XMLStreamException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(FlatOpc.DECLARATION.getBytes(StandardCharsets.UTF_8));
        XMLStreamWriter out = format.writer(bytes);
        out.writeStartElement("Types");
        out.writeDefaultNamespace(FlatOpc.TYPES_NAMESPACE);
        writeType(out, "Default", "Extension", "rels", FlatOpc.RELATIONSHIPS_TYPE);
        writeType(out, "Default", "Extension", "xml", FlatOpc.XML_TYPE);
        for (Map.Entry<String, String> type : types.entrySet()) {
            writeType(out, "Override", "PartName", "/" + type.getKey(), type.getValue());
        }
        out.writeEndElement();
        out.close();
        return Entry.of(FlatOpc.CONTENT_TYPES, bytes.toByteArray());
    }

    private static void writeType(XMLStreamWriter out, String element, String key, String value, String type)
            throws XMLStreamException {
        out.writeEmptyElement(element);
        out.writeAttribute(key, value);
        out.writeAttribute("ContentType", type);
    }

    /** Moves to the next child element, or else to the parent's end. */
    private boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == DTD) {
                throw damaged("it has a DTD, which a Word file never has", null);
            } else if (event == START_ELEMENT || event == END_ELEMENT) {
                return event == START_ELEMENT;
            }
        }
        return false;
    }

    private static Map<String, String> scope(Map<String, String> outer, XMLStreamReader xml) {
        Map<String, String> scope = new LinkedHashMap<>(outer);
        for (int i = 0; i < xml.getNamespaceCount(); i++) {
            scope.put(orEmpty(xml.getNamespacePrefix(i)), orEmpty(xml.getNamespaceURI(i)));
        }
        return scope;
    }

    private static boolean is(XMLStreamReader xml, String name) {
        return xml.getLocalName().equals(name) && FlatOpc.NAMESPACE.equals(xml.getNamespaceURI());
    }

    private static String orEmpty(@Nullable String text) {
        return text == null ? "" : text;
    }

    private boolean isClosed() {
        int start = Math.max(0, file.length - TAIL);
        String tail = new String(file, start, file.length - start, StandardCharsets.ISO_8859_1);
        return Pattern.compile("</([^<>:]+:)?package\\s*>").matcher(tail).find();
    }

    private OpenException damaged(String how, @Nullable Throwable cause) {
        return part == null ? input.damaged(how, cause) : input.damagedPart(part, how, cause);
    }
}
