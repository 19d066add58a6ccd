package io.github.docrange.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A saved file, read with the JDK's zip and XML classes and shown in the tests' {@link Notation}. */
public class DocxContents {
    private final byte[] bytes;
    private final Map<String, byte[]> entries = new LinkedHashMap<>();

    protected DocxContents(byte[] bytes) {
        this.bytes = bytes.clone();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static DocxContents of(byte[] bytes) {
        return new DocxContents(bytes);
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    public Map<String, byte[]> entries() {
        return entries;
    }

    public String body() {
        return Spelling.of(elements("word/document.xml", "body").get(0));
    }

    /** Shows a header or footer. */
    public String story(String part) {
        return Spelling.of(root(part));
    }

    /** Shows each footnote, endnote or comment, in the order of the file and without separators. */
    public List<String> items(String element) {
        String part = "word/" + element + "s.xml";
        return entries.containsKey(part)
                ? elements(part, element).stream()
                        .filter(item -> Spelling.attribute(item, "type").isEmpty())
                        .map(Spelling::of)
                        .toList()
                : List.of();
    }

    public String xml(String part) {
        assertThat(entries).containsKey(part);
        return new String(entries.get(part), StandardCharsets.UTF_8);
    }

    /** Lists a part's elements of a local name. */
    public List<Element> elements(String part, String name) {
        NodeList found = root(part).getElementsByTagNameNS("*", name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    /** Parses a part. */
    public Element root(String part) {
        assertThat(entries).containsKey(part);
        try {
            return DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(entries.get(part)))
                    .getDocumentElement();
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw new AssertionError(part + " is not well-formed", e);
        }
    }
}
