package io.github.docrange.robust;

import io.github.docrange.Doc;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** The ways in which other programs write the same document. Each is applied to every part. */
enum Respelling {
    OTHER_PREFIXES,
    DEFAULT_NAMESPACE,
    INDENTED_WITH_COMMENTS,
    CDATA_AND_REFERENCES,
    UTF_16,
    BACKSLASHES_AND_CAPITALS,
    MACRO_TEMPLATE,
    FLAT_OPC,
    STRICT;

    private static final String WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
    private static final Pattern TEXT = Pattern.compile("(?<=>)([a-z])([a-z]*)(?=[^<]*</w:(t|delText|instrText)>)");

    byte[] of(byte[] file) {
        return switch (this) {
            case OTHER_PREFIXES ->
                inEachPart(file, xml -> rename(rename(rename(xml, "w", "ns0"), "r", "w"), "mc", "r"));
            case DEFAULT_NAMESPACE ->
                inEachPart(
                        file,
                        xml -> xml.contains("xmlns=")
                                ? xml
                                : xml.replaceAll("(?<=<|</)w:", "")
                                        .replaceFirst(" xmlns:w=", " xmlns='" + WORD + "' xmlns:w="));
            case INDENTED_WITH_COMMENTS ->
                inEachPart(
                        file,
                        xml -> xml.replaceAll("(/>|</[^>]*>)(?=<)|>(?=<[^/])", "$0\r\n  <!-- <w:p> --><?app x?>\t"));
            case CDATA_AND_REFERENCES ->
                inEachPart(
                        file,
                        xml -> TEXT.matcher(xml)
                                .replaceAll(text ->
                                        "&#" + (int) text.group(1).charAt(0) + ";<![CDATA[" + text.group(2) + "]]>")
                                .replaceAll("=\"1\"", " = '&#x31;'")
                                .replace("=\"rId", "=\"&#114;Id"));
            case UTF_16 -> inEachPart(file, xml -> xml.replace("\"UTF-8\"", "\"UTF-16\""), StandardCharsets.UTF_16);
            case BACKSLASHES_AND_CAPITALS -> renamed(file);
            case MACRO_TEMPLATE -> savedAs(file, ".dotm");
            case FLAT_OPC -> savedAs(file, ".xml");
            case STRICT ->
                inEachPart(
                        file,
                        xml -> xml.replaceAll(
                                "http://schemas.openxmlformats.org/(wordprocessingml|officeDocument|drawingml)/2006/",
                                "http://purl.oclc.org/ooxml/$1/"));
        };
    }

    private static String rename(String xml, String prefix, String to) {
        return xml.replaceAll("(?<=<|</| )" + prefix + ":", to + ":")
                .replace("xmlns:" + prefix + "=", "xmlns:" + to + "=");
    }

    private static byte[] inEachPart(byte[] file, UnaryOperator<String> change) {
        return inEachPart(file, change, StandardCharsets.UTF_8);
    }

    private static byte[] inEachPart(byte[] file, UnaryOperator<String> change, Charset charset) {
        Map<String, byte[]> entries = Saved.of(file).entries();
        entries.replaceAll((name, bytes) -> name.endsWith(".xml") || name.endsWith(".rels")
                ? change.apply(new String(bytes, StandardCharsets.UTF_8)).getBytes(charset)
                : bytes);
        return Fixture.zip(entries);
    }

    private static byte[] renamed(byte[] file) {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        Saved.of(file)
                .entries()
                .forEach((name, bytes) ->
                        entries.put(name.toUpperCase(Locale.ROOT).replace('/', '\\'), bytes));
        return Fixture.zip(entries);
    }

    private static byte[] savedAs(byte[] file, String extension) {
        try {
            Path path = Files.createTempFile("docrange", extension);
            try {
                Doc.open(file).save(path);
                return Files.readAllBytes(path);
            } finally {
                Files.delete(path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
