package io.github.docrange.notation;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** Builds a .docx from {@link Notation}, or from XML where the notation falls short. */
public final class DocxBuilder {
    /** Declares the prefixes that fixtures may use. */
    public static final String NAMESPACES = " " + """
             xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" \
             xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" \
             xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" \
             xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" \
             xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" \
             xmlns:pic="http://schemas.openxmlformats.org/drawingml/2006/picture" \
             xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" \
             xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape" \
             xmlns:w14="http://schemas.microsoft.com/office/word/2010/wordml" \
             xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml" \
             xmlns:v="urn:schemas-microsoft-com:vml" mc:Ignorable="w14 w15\"""";

    /** The stem of the standard relationship types. */
    public static final String REL = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/";

    /** Where {@code ⟦link:…⟧} leads. */
    public static final String LINK = "https://example.org/a";

    private static final String WML = "application/vnd.openxmlformats-officedocument.wordprocessingml.";

    private final Notation notation = new Notation();
    private final Map<String, String> contents = new LinkedHashMap<>();
    private final Map<String, byte[]> others = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private String body = "";
    private String types = "";
    private String relationships = "";

    private DocxBuilder() {}

    /** Starts with a body in the notation. */
    public static DocxBuilder of(String body) {
        DocxBuilder builder = new DocxBuilder();
        builder.body = builder.notation.toXml(body);
        return builder;
    }

    /** Starts with the children of {@code w:body}. */
    public static DocxBuilder ofXml(String body) {
        DocxBuilder builder = new DocxBuilder();
        builder.body = body;
        return builder;
    }

    /** Gives a picture of one dot. */
    public static byte[] png() {
        return Base64.getDecoder()
                .decode(
                        "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==");
    }

    public DocxBuilder header(String content) {
        return part("header", notation.toXml(content));
    }

    public DocxBuilder footer(String content) {
        return part("footer", notation.toXml(content));
    }

    /** Adds a footnote; they have the ids 1, 2 and so on. */
    public DocxBuilder footnote(String content) {
        return item("footnote", "", content);
    }

    public DocxBuilder endnote(String content) {
        return item("endnote", "", content);
    }

    public DocxBuilder comment(String content) {
        return item("comment", " w:author=\"Ann\" w:initials=\"A\"", content);
    }

    /** Adds children to the root of word/KIND.xml: styles, numbering, settings, header, footnotes and so on. */
    public DocxBuilder part(String kind, String children) {
        contents.merge(kind, children, String::concat);
        return this;
    }

    /** Adds any other entry, and for a type other than null the main part's relationship {@code id} to it. */
    public DocxBuilder entry(String name, String contentType, @Nullable String type, String id, byte[] bytes) {
        others.put(name, bytes);
        types += "<Override PartName=\"/" + name + "\" ContentType=\"" + contentType + "\"/>";
        relationships += type == null ? "" : relationship(id, type, "/" + name, false);
        return this;
    }

    public byte[] bytes() {
        return zip(entries());
    }

    /** Gives the entries, for a test that wants to spoil or respell them before {@link #zip}. */
    public Map<String, byte[]> entries() {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder overrides = new StringBuilder(types);
        StringBuilder links = new StringBuilder(relationships);
        StringBuilder section = new StringBuilder();
        contents.forEach((kind, children) -> {
            String root = kind.equals("header") ? "hdr" : kind.equals("footer") ? "ftr" : kind;
            addPart(parts, kind, "<w:" + root + NAMESPACES + ">" + children + "</w:" + root + ">", "");
            overrides.append("<Override PartName=\"/word/" + kind + ".xml\" ContentType=\"" + WML + kind + "+xml\"/>");
            links.append(relationship("rId" + kind, REL + kind, kind + ".xml", false));
            section.append(
                    root.equals(kind) ? "" : "<w:" + kind + "Reference w:type=\"default\" r:id=\"rId" + kind + "\"/>");
        });
        String end = body.endsWith("</w:sectPr>") ? "" : "<w:sectPr>" + section + "</w:sectPr>";
        addPart(
                parts,
                "document",
                "<w:document" + NAMESPACES + "><w:body>" + body + end + "</w:body></w:document>",
                links.toString());
        parts.put(
                "_rels/.rels", relationships(relationship("rId1", REL + "officeDocument", "word/document.xml", false)));
        parts.put(
                "[Content_Types].xml",
                "<Types xmlns=\"http://schemas.openxmlformats.org/package/2006/content-types\">"
                        + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                        + "<Default Extension=\"xml\" ContentType=\"application/xml\"/><Default Extension=\"png\" ContentType=\"image/png\"/>"
                        + "<Override PartName=\"/word/document.xml\" ContentType=\"" + WML + "document.main+xml\"/>"
                        + overrides + "</Types>");
        Map<String, byte[]> entries = new TreeMap<>(others);
        parts.forEach((name, xml) -> entries.put(name, xml.getBytes(StandardCharsets.UTF_8)));
        if (parts.values().stream().anyMatch(xml -> xml.contains("rIdPicture"))) {
            entries.put("word/media/dot.png", png());
        }
        return entries;
    }

    public static byte[] zip(Map<String, byte[]> entries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private DocxBuilder item(String element, String attributes, String content) {
        int id = counts.merge(element, 1, Integer::sum);
        if (id == 1 && element.endsWith("note")) {
            String separator = "<w:%1$s w:type=\"%2$s\" w:id=\"%3$d\"><w:p><w:r><w:%2$s/></w:r></w:p></w:%1$s>";
            part(
                    element + "s",
                    separator.formatted(element, "separator", -1)
                            + separator.formatted(element, "continuationSeparator", 0));
        }
        String xml = notation.toXml(content).replace("w:footnoteRef/", "w:" + element + "Ref/");
        return part(
                element + "s",
                "<w:" + element + " w:id=\"" + id + "\"" + attributes + ">" + xml + "</w:" + element + ">");
    }

    private static void addPart(Map<String, String> parts, String name, String xml, String links) {
        parts.put("word/" + name + ".xml", xml);
        String all = links
                + (xml.contains("rIdLink") ? relationship("rIdLink", REL + "hyperlink", LINK, true) : "")
                + (xml.contains("rIdPicture") ? relationship("rIdPicture", REL + "image", "media/dot.png", false) : "");
        if (!all.isEmpty()) {
            parts.put("word/_rels/" + name + ".xml.rels", relationships(all));
        }
    }

    private static String relationships(String children) {
        return "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">" + children
                + "</Relationships>";
    }

    private static String relationship(String id, String type, String target, boolean external) {
        return "<Relationship Id=\"" + id + "\" Type=\"" + type + "\" Target=\"" + target
                + (external ? "\" TargetMode=\"External" : "") + "\"/>";
    }
}
