package io.github.docrange.internal.container;

import static javax.xml.stream.XMLStreamConstants.DTD;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import io.github.docrange.error.OpenException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** Writes entries as Word's single-file XML, in which each part carries its own content type. */
final class FlatOpcWriter implements AtomicFile.Body {
    private static final String PREFIX = "pkg";

    private final FlatOpc format = new FlatOpc();
    private final Map<String, String> byExtension = new HashMap<>();
    private final Map<String, String> byName = new HashMap<>();
    private final List<Entry> entries;
    private final Work work;

    FlatOpcWriter(List<Entry> entries, Work work) {
        this.entries = entries;
        this.work = work;
    }

    @Override
    public void writeTo(OutputStream target) throws IOException {
        try {
            long total = 0;
            for (Entry entry : entries) {
                total += entry.size();
                if (isContentTypes(entry)) {
                    readTypes(entry);
                }
            }
            Sink sink = new Sink(target, total, work);
            sink.write(FlatOpc.DECLARATION.getBytes(StandardCharsets.UTF_8));
            XMLStreamWriter out = format.writer(sink);
            out.writeProcessingInstruction("mso-application", "progid=\"Word.Document\"");
            out.writeStartElement(PREFIX, "package", FlatOpc.NAMESPACE);
            out.writeNamespace(PREFIX, FlatOpc.NAMESPACE);
            for (Entry entry : entries) {
                if (!isContentTypes(entry)) {
                    writePart(entry, out, sink);
                }
            }
            out.writeEndElement();
            out.close();
            sink.finish();
        } catch (XMLStreamException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
        }
    }

    private void writePart(Entry entry, XMLStreamWriter out, Sink sink) throws XMLStreamException, IOException {
        String type = byName.getOrDefault(
                entry.name().toLowerCase(Locale.ROOT),
                byExtension.getOrDefault(FlatOpc.extension(entry.name()), FlatOpc.UNKNOWN_TYPE));
        out.writeStartElement(PREFIX, "part", FlatOpc.NAMESPACE);
        out.writeAttribute(PREFIX, FlatOpc.NAMESPACE, "name", "/" + entry.name());
        out.writeAttribute(PREFIX, FlatOpc.NAMESPACE, "contentType", type);
        byte[] bytes = entry.bytes();
        byte[] xml = isInlined(type) ? wellFormed(bytes, entry.name()) : null;
        out.writeStartElement(PREFIX, xml == null ? "binaryData" : "xmlData", FlatOpc.NAMESPACE);
        // Writing no characters closes the start tag, so that the content can be written straight to the stream.
        out.writeCharacters("");
        out.flush();
        if (xml == null) {
            try (OutputStream letters = Base64.getMimeEncoder().wrap(sink)) {
                letters.write(bytes);
            }
        } else {
            int start = XmlEncoding.afterDeclaration(xml);
            sink.write(xml, start, xml.length - start);
        }
        out.writeEndElement();
        out.writeEndElement();
    }

    /** Word takes pictures and imported pages as binary data, even those that are XML. */
    private static boolean isInlined(String type) {
        return (type.endsWith("+xml") || type.endsWith("/xml"))
                && !type.startsWith("image/")
                && !type.equals("application/xhtml+xml");
    }

    /** Gives a part in UTF-8, or null if it cannot stand inside other XML and so must be kept as binary data. */
    private byte @Nullable [] wellFormed(byte[] bytes, String name) {
        try {
            byte[] utf8 = XmlEncoding.toUtf8(bytes, name);
            XMLStreamReader xml = format.reader(utf8);
            boolean hasRoot = false;
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == DTD) {
                    return null;
                }
                hasRoot |= event == START_ELEMENT;
            }
            return hasRoot ? utf8 : null;
        } catch (XMLStreamException | OpenException e) {
            return null;
        }
    }

    private void readTypes(Entry entry) throws XMLStreamException {
        XMLStreamReader xml = format.reader(XmlEncoding.toUtf8(entry.bytes(), entry.name()));
        while (xml.hasNext()) {
            if (xml.next() == START_ELEMENT) {
                String type = FlatOpc.attribute(xml, "ContentType");
                String extension = FlatOpc.attribute(xml, "Extension");
                String name = FlatOpc.attribute(xml, "PartName");
                if (type != null && extension != null) {
                    byExtension.put(extension.toLowerCase(Locale.ROOT), type);
                } else if (type != null && name != null) {
                    byName.put(Entry.normalise(name).toLowerCase(Locale.ROOT), type);
                }
            }
        }
    }

    private static boolean isContentTypes(Entry entry) {
        return entry.name().equalsIgnoreCase(FlatOpc.CONTENT_TYPES);
    }
}
