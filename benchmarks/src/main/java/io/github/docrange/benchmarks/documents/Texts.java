package io.github.docrange.benchmarks.documents;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the text of a file with the JDK alone. A paragraph ends in {@code \r}, and a footnote reads {@code <FN:text>}. */
public final class Texts {
    private Texts() {}

    /** Gives the text with all tracked changes accepted. */
    public static String of(Path file) throws IOException {
        return body(file, "del", notes(file));
    }

    /** Gives the text with all tracked changes rejected. */
    public static String beforeTracking(Path file) throws IOException {
        return body(file, "ins", notes(file));
    }

    /** Gives the text without its footnotes. */
    public static String withoutNotes(Path file) throws IOException {
        return body(file, "del", Map.of());
    }

    /** Gives the text of loose XML. */
    public static String of(byte[] xml) throws IOException {
        return read(new ByteArrayInputStream(xml), "del", new HashMap<>());
    }

    /** Throws, showing the first difference, unless the texts are equal. */
    public static void expect(String expected, String actual) {
        if (!expected.equals(actual)) {
            int at = Arrays.mismatch(expected.toCharArray(), actual.toCharArray());
            throw new IllegalStateException("Wrong result at " + at + ": expected '" + from(expected, at)
                    + "' but found '" + from(actual, at) + "'");
        }
    }

    /** Throws unless the numbers are equal, and above zero: a job that finds nothing to do measures nothing. */
    public static void expect(long expected, long actual) {
        if (expected <= 0 || expected != actual) {
            throw new IllegalStateException("Wrong result: expected " + expected + " (above 0) but found " + actual);
        }
    }

    /** Replaces a text that must be there. */
    public static String replaced(String text, String old, String replacement) {
        if (!text.contains(old)) {
            throw new IllegalStateException("The input has no '" + old + "'");
        }
        return text.replace(old, replacement);
    }

    private static String from(String text, int at) {
        return text.substring(at, Math.min(text.length(), at + 40));
    }

    private static Map<String, String> notes(Path file) throws IOException {
        Map<String, String> notes = new HashMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry part = zip.getEntry("word/footnotes.xml");
            if (part != null) {
                read(zip.getInputStream(part), "del", notes);
            }
        }
        return notes;
    }

    private static String body(Path file, String skipped, Map<String, String> notes) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return read(zip.getInputStream(zip.getEntry(Documents.MAIN_PART)), skipped, notes);
        }
    }

    /** Puts the notes that it meets into the map, and looks references up there. */
    private static String read(InputStream xml, String skipped, Map<String, String> notes) throws IOException {
        StringBuilder text = new StringBuilder();
        String note = "";
        boolean skipping = false;
        try {
            XMLStreamReader reader = XMLInputFactory.newDefaultFactory().createXMLStreamReader(xml);
            while (reader.hasNext()) {
                boolean opens = reader.next() == XMLStreamConstants.START_ELEMENT;
                String name =
                        reader.hasName() && Documents.W.equals(reader.getNamespaceURI()) ? reader.getLocalName() : "";
                if (name.equals(skipped) || name.equals(skipped.equals("del") ? "moveFrom" : "moveTo")) {
                    skipping = opens;
                } else if (opens && !skipping) {
                    switch (name) {
                        case "t", "delText" -> text.append(reader.getElementText());
                        case "footnoteReference" -> text.append(notes.getOrDefault(id(reader), ""));
                        case "footnote" -> note = id(reader);
                        default -> {}
                    }
                } else if (name.equals("p")) {
                    text.append('\r');
                } else if (name.equals("footnote")) {
                    notes.put(note, "<FN:" + text.toString().strip() + ">");
                    text.setLength(0);
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
        return text.toString();
    }

    private static String id(XMLStreamReader reader) {
        return reader.getAttributeValue(Documents.W, "id");
    }
}
