package io.github.docrange.benchmarks.documents;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** The files of a run. They lie in the folder that the property {@value #FOLDER} names, and each is made once. */
public final class Documents {
    public static final String FOLDER = "docrange.documents";
    public static final String MAIN_PART = "word/document.xml";
    public static final String W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

    private static final String REL = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.";
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\r\n";
    private static final String STYLES = """
            <w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/></w:style>\
            <w:style w:type="paragraph" w:styleId="Heading1"><w:name w:val="heading 1"/><w:basedOn w:val="Normal"/>\
            <w:pPr><w:outlineLvl w:val="0"/></w:pPr><w:rPr><w:b/><w:sz w:val="32"/></w:rPr></w:style>""";
    private static final String NUMBERING = """
            <w:abstractNum w:abstractNumId="0">\
            <w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="%1"/></w:lvl>\
            <w:lvl w:ilvl="1"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="%1.%2"/></w:lvl>\
            </w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>""";

    private Documents() {}

    public static synchronized Path of(Shape shape, int pages) throws IOException {
        Path file = folder().resolve(shape + "-" + pages + ".docx");
        if (!Files.exists(file)) {
            Path unfinished = scratch();
            try (ZipOutputStream zip =
                    new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(unfinished)))) {
                write(zip, shape, pages);
            }
            Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
        }
        return file;
    }

    /** Makes an empty file to write to. */
    public static Path scratch() throws IOException {
        return Files.createTempFile(folder(), "out", ".docx");
    }

    /** Inflates one part of a file. */
    public static byte[] part(Path file, String name) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry entry = zip.getEntry(name);
            byte[] bytes = new byte[Math.toIntExact(entry.getSize())];
            zip.getInputStream(entry).readNBytes(bytes, 0, bytes.length);
            return bytes;
        }
    }

    public static Path folder() throws IOException {
        return Files.createDirectories(Path.of(System.getProperty(FOLDER, "target/documents")));
    }

    private static void write(ZipOutputStream zip, Shape shape, int pages) throws IOException {
        Map<String, String> parts = new TreeMap<>(Map.of("styles", STYLES));
        if (shape == Shape.NUMBERED) {
            parts.put("numbering", NUMBERING);
        }
        StringBuilder types = new StringBuilder(override("document", "document.main"));
        StringBuilder links = new StringBuilder();
        for (String name : parts.keySet()) {
            types.append(override(name, name));
            links.append(link(name, name + ".xml"));
        }
        entry(
                zip,
                "[Content_Types].xml",
                "<Types xmlns=\"" + PACKAGE + "/content-types\">"
                        + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                        + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>" + types + "</Types>");
        entry(zip, "_rels/.rels", relationships(link("officeDocument", MAIN_PART)));
        entry(zip, "word/_rels/document.xml.rels", relationships(links.toString()));
        for (Map.Entry<String, String> part : parts.entrySet()) {
            String name = part.getKey();
            entry(
                    zip,
                    "word/" + name + ".xml",
                    "<w:" + name + " xmlns:w=\"" + W + "\">" + part.getValue() + "</w:" + name + ">");
        }
        entry(
                zip,
                MAIN_PART,
                "<w:document xmlns:w=\"" + W + "\" xmlns:r=\"" + REL + "\""
                        + " xmlns:mc=\"http://schemas.openxmlformats.org/markup-compatibility/2006\""
                        + " xmlns:w14=\"http://schemas.microsoft.com/office/word/2010/wordml\" mc:Ignorable=\"w14\"><w:body>");
        Writer out = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8));
        new BodyWriter(out).write(shape, pages);
        out.write("</w:body></w:document>");
        out.flush();
    }

    private static void entry(ZipOutputStream zip, String name, String xml) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write((DECLARATION + xml).getBytes(StandardCharsets.UTF_8));
    }

    private static String override(String name, String type) {
        return "<Override PartName=\"/word/" + name + ".xml\" ContentType=\"" + TYPE + type + "+xml\"/>";
    }

    private static String link(String kind, String target) {
        return "<Relationship Id=\"" + kind + "\" Type=\"" + REL + "/" + kind + "\" Target=\"" + target + "\"/>";
    }

    private static String relationships(String links) {
        return "<Relationships xmlns=\"" + PACKAGE + "/relationships\">" + links + "</Relationships>";
    }
}
