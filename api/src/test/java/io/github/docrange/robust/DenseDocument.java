package io.github.docrange.robust;

import io.github.docrange.testing.Fixture;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * Makes a small, valid document from a seed. It is dense in what an edit can lose: sections with headers, notes, comments,
 * bookmarks with references, links, fields, bound controls, pictures, tables and the revisions of Ann and Bob. No word occurs
 * twice, except where a reference, a bound control or a move repeats it.
 */
final class DenseDocument {
    /** The stories, which differ in what Word allows in them. */
    private enum Place {
        BODY,
        NOTE,
        HEADER,
        BOX
    }

    private static final String TYPE = "application/vnd.openxmlformats-officedocument.";
    private static final String STORE = "{11111111-2222-3333-4444-555555555555}";
    private static final String STYLES = """
            <w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/></w:style>\
            <w:style w:type="paragraph" w:styleId="Heading1"><w:name w:val="heading 1"/><w:basedOn w:val="Normal"/>\
            <w:pPr><w:outlineLvl w:val="0"/></w:pPr></w:style>\
            <w:style w:type="character" w:styleId="Term"><w:name w:val="Term"/><w:rPr><w:i/></w:rPr></w:style>\
            <w:style w:type="character" w:styleId="PlaceholderText"><w:name w:val="Placeholder Text"/></w:style>\
            <w:style w:type="numbering" w:styleId="Steps"><w:name w:val="Steps"/>\
            <w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr></w:style>""";
    private static final String NUMBERING = """
            <w:abstractNum w:abstractNumId="0"><w:styleLink w:val="Steps"/><w:lvl w:ilvl="0"><w:start w:val="1"/>\
            <w:numFmt w:val="decimal"/><w:lvlText w:val="%1."/></w:lvl></w:abstractNum>\
            <w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>""";
    private static final String NUMBERED = "<w:numPr><w:ilvl w:val=\"0\"/><w:numId w:val=\"1\"/></w:numPr>";
    private static final String PICTURE = """
            <w:drawing><wp:inline><wp:extent cx="180000" cy="180000"/><wp:docPr id="%1$d" name="Picture %1$d"/><a:graphic>\
            <a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic><pic:nvPicPr>\
            <pic:cNvPr id="0" name="dot.png"/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed="rIdPicture"/>\
            </pic:blipFill><pic:spPr><a:prstGeom prst="rect"/></pic:spPr></pic:pic></a:graphicData></a:graphic>\
            </wp:inline></w:drawing>""";
    private static final String TEXT_BOX = """
            <w:drawing><wp:inline><wp:extent cx="1800000" cy="900000"/><wp:docPr id="%1$d" name="Box %1$d"/><a:graphic>\
            <a:graphicData uri="http://schemas.microsoft.com/office/word/2010/wordprocessingShape"><wps:wsp>\
            <wps:cNvSpPr txBox="1"/><wps:spPr/><wps:txbx><w:txbxContent>%2$s</w:txbxContent></wps:txbx><wps:bodyPr/>\
            </wps:wsp></a:graphicData></a:graphic></wp:inline></w:drawing>""";

    private final SplittableRandom random;
    private final StringBuilder footnotes = new StringBuilder();
    private final StringBuilder endnotes = new StringBuilder();
    private final StringBuilder comments = new StringBuilder();
    private final List<String> headers = new ArrayList<>();

    /** The references and the destinations of moves that the body has yet to show. */
    private final List<String> owed = new ArrayList<>();

    /** The markup that ends each bookmark and comment that has begun in the present story. */
    private List<String> open = new ArrayList<>();

    private Place place = Place.BODY;
    private int lastId;
    private int words;
    private boolean repeatingSections;

    private DenseDocument(long seed) {
        random = new SplittableRandom(seed);
    }

    static byte[] of(long seed) {
        return new DenseDocument(seed).file();
    }

    /** Makes a document in which some blocks, and the rows of some tables, are the items of repeating sections. */
    static byte[] withRepeatingSections(long seed) {
        DenseDocument document = new DenseDocument(seed);
        document.repeatingSections = true;
        return document.file();
    }

    private byte[] file() {
        StringBuilder body = new StringBuilder();
        for (int i = 1 + random.nextInt(5); i > 0; i--) {
            body.append(repeatingSections && oneIn(2) ? repeatingSection() : block());
        }
        body.append(paragraph("", inlines() + closeAll() + String.join(run(" "), owed)));
        Fixture fixture = Fixture.ofXml(body + section())
                .part("styles", STYLES)
                .part("numbering", NUMBERING)
                .entry(
                        "customXml/item1.xml",
                        "application/xml",
                        Fixture.REL + "customXml",
                        "rIdData",
                        bytes("<data><client>Acme</client></data>"))
                .entry(
                        "customXml/itemProps1.xml",
                        TYPE + "customXmlProperties+xml",
                        null,
                        "",
                        bytes(
                                "<ds:datastoreItem xmlns:ds=\"http://schemas.openxmlformats.org/officeDocument/2006/customXml\" ds:itemID=\""
                                        + STORE + "\"/>"));
        relationships(
                fixture, "customXml/_rels/item1.xml.rels", relationship("rId1", "customXmlProps", "itemProps1.xml"));
        notesPart(fixture, "footnote", footnotes);
        notesPart(fixture, "endnote", endnotes);
        if (!comments.isEmpty()) {
            fixture.part("comments", comments.toString());
        }
        for (int i = 0; i < headers.size(); i++) {
            String kind = headers.get(i).startsWith("<w:hdr") ? "header" : "footer";
            fixture.entry(
                    "word/" + kind + i + ".xml",
                    TYPE + "wordprocessingml." + kind + "+xml",
                    Fixture.REL + kind,
                    "rIdH" + i,
                    bytes(headers.get(i)));
        }
        return fixture.bytes();
    }

    private String block() {
        return switch (random.nextInt(10)) {
            case 0, 1 -> table(true) + paragraph(look(), oneIn(3) ? "" : inlines());
            case 2, 3 -> paragraph(section(), oneIn(3) ? "" : inlines());
            case 4 -> paragraph("", "");
            case 5 -> control("", paragraph(look(), inlines()) + (oneIn(2) ? paragraph(look(), inlines()) : ""));
            case 6 -> clause();
            case 7 -> paragraph(look() + mark(), inlines()) + paragraph(look(), inlines());
            default -> paragraph(oneIn(3) ? reformatted() : look(), inlines());
        };
    }

    private String repeatingSection() {
        boolean ofRows = oneIn(2);
        StringBuilder items = new StringBuilder();
        for (int i = 1 + random.nextInt(2); i > 0; i--) {
            items.append(control(
                    "<w15:repeatingSectionItem/>",
                    ofRows ? "<w:tr>" + cell(1, paragraph("", inlines())) + "</w:tr>" : block()));
        }
        String section = control("<w15:repeatingSection/>", items.toString());
        return ofRows
                ? "<w:tbl><w:tblPr/><w:tblGrid><w:gridCol w:w=\"2000\"/></w:tblGrid>" + section + "</w:tbl>"
                        + paragraph("", text())
                : section;
    }

    /** A numbered paragraph whose number is referred to, and another that would take that number if it went. */
    private String clause() {
        String name = "_Ref" + ++lastId;
        owed.add(field("REF " + name + " \\r \\h", run("1")));
        return paragraph(NUMBERED, bookmark(name, run(word()))) + paragraph(NUMBERED, inlines());
    }

    private String look() {
        return pick("", "", "<w:jc w:val=\"center\"/>", "<w:pStyle w:val=\"Heading1\"/>", NUMBERED);
    }

    private String mark() {
        return "<w:rPr><w:" + pick("ins", "del") + revision(author()) + "/></w:rPr>";
    }

    private String reformatted() {
        return "<w:jc w:val=\"right\"/><w:pPrChange" + revision(author()) + "><w:pPr/></w:pPrChange>";
    }

    private String section() {
        String references = (oneIn(3) ? "" : header("header", "hdr")) + (oneIn(4) ? header("footer", "ftr") : "");
        return "<w:sectPr>" + references + "<w:pgSz w:w=\"" + (12000 + ++lastId) + "\" w:h=\"15840\"/></w:sectPr>";
    }

    private String header(String kind, String root) {
        String content = story(Place.HEADER, "");
        headers.add("<w:" + root + Fixture.NAMESPACES + ">" + content + "</w:" + root + ">");
        return "<w:" + kind + "Reference w:type=\"default\" r:id=\"rIdH" + (headers.size() - 1) + "\"/>";
    }

    private String table(boolean outermost) {
        int columns = 1 + random.nextInt(outermost ? 3 : 1);
        StringBuilder xml = new StringBuilder(
                        "<w:tbl><w:tblPr><w:tblW w:w=\"0\" w:type=\"auto\"/></w:tblPr><w:tblGrid>")
                .append("<w:gridCol w:w=\"2000\"/>".repeat(columns))
                .append("</w:tblGrid>");
        String inserter = oneIn(6) ? author() : "";
        for (int row = 0, rows = 1 + random.nextInt(outermost ? 3 : 1); row < rows; row++) {
            if (!inserter.isEmpty() || (row > 0 && oneIn(6))) {
                xml.append(
                        inserter.isEmpty()
                                ? revisedRow(pick("ins", "del"), author(), columns)
                                : revisedRow("ins", inserter, columns));
                continue;
            }
            xml.append("<w:tr>");
            for (int column = 0, span; column < columns; column += span) {
                span = column + 1 < columns && oneIn(8) ? 2 : 1;
                String before = outermost && oneIn(14) ? table(false) : oneIn(8) ? paragraph(look(), inline()) : "";
                xml.append(cell(span, before + paragraph(oneIn(4) ? look() : "", oneIn(6) ? "" : inline())));
            }
            xml.append("</w:tr>");
        }
        return xml + "</w:tbl>";
    }

    /** A row that one author inserted or deleted. The other may have typed in an inserted one. */
    private String revisedRow(String how, String author, int columns) {
        StringBuilder xml = new StringBuilder("<w:tr><w:trPr><w:" + how + revision(author) + "/></w:trPr>");
        for (int column = 0; column < columns; column++) {
            String text = revised(how, how.equals("ins") && oneIn(3) ? author() : author, run(word()));
            xml.append(cell(1, paragraph("<w:rPr><w:" + how + revision(author) + "/></w:rPr>", text)));
        }
        return xml + "</w:tr>";
    }

    private static String cell(int span, String content) {
        return "<w:tc><w:tcPr><w:tcW w:w=\"" + 2000 * span + "\" w:type=\"dxa\"/>"
                + (span > 1 ? "<w:gridSpan w:val=\"" + span + "\"/>" : "") + "</w:tcPr>" + content + "</w:tc>";
    }

    private static String paragraph(String properties, String content) {
        return "<w:p>" + (properties.isEmpty() ? "" : "<w:pPr>" + properties + "</w:pPr>") + content + "</w:p>";
    }

    private String story(Place inner, String start) {
        Place outer = place;
        List<String> outerOpen = open;
        place = inner;
        open = new ArrayList<>();
        String first = start + (oneIn(2) ? text() : inline());
        String xml = oneIn(5)
                ? paragraph("", first) + paragraph("", inline() + closeAll())
                : paragraph("", first + closeAll());
        place = outer;
        open = outerOpen;
        return xml;
    }

    private String inlines() {
        StringBuilder xml = new StringBuilder(inline());
        for (int i = random.nextInt(3); i > 0; i--) {
            xml.append(oneIn(3) ? "" : run(pick(" ", " ", ". ", "\t"))).append(inline());
        }
        return xml.toString();
    }

    private String inline() {
        String xml = switch (random.nextInt(20)) {
            case 0, 1 -> inBody(() -> text() + note());
            case 2 -> inBody(this::referredNote);
            case 3, 4 -> place == Place.HEADER ? text() : beginComment() + text();
            case 5 -> beginBookmark() + text();
            case 6, 7 -> referredText();
            case 8 -> link();
            case 9, 10 -> field();
            case 11, 12 -> control();
            case 13 -> inBody(() -> oneIn(3) ? textBox() : picture());
            case 14, 15, 16 -> change();
            case 17 -> inBody(() -> !owed.isEmpty() ? owed.remove(0) : run("<FN:") + text() + run(">"));
            default -> text();
        };
        return open.isEmpty() || oneIn(3) ? xml : xml + open.remove(random.nextInt(open.size()));
    }

    private String inBody(Supplier<String> content) {
        return place == Place.BODY ? content.get() : text();
    }

    private String text() {
        return run(pick("", "", "", "<w:b/>", "<w:rStyle w:val=\"Term\"/>"), word() + (oneIn(4) ? " " + word() : ""));
    }

    private String word() {
        return pick("the", "a", "be", "To") + ++words;
    }

    private String change() {
        return switch (random.nextInt(8)) {
            case 0, 1 -> revised("ins", author(), revisable());
            case 2, 3 -> text() + revised("del", author(), revisable());
            case 4 -> revised("ins", "Ann", text() + revised("del", "Bob", text()));
            case 5 -> revised("del", "Ann", text()) + revised("ins", "Bob", text());
            case 6 -> inBody(this::move);
            default -> run("<w:i/><w:rPrChange" + revision(author()) + "><w:rPr/></w:rPrChange>", word());
        };
    }

    private String revisable() {
        return switch (random.nextInt(6)) {
            case 0 -> inBody(this::picture);
            case 1 -> field("PAGE", run("1"));
            default -> text();
        };
    }

    private String move() {
        String text = text();
        String author = author();
        String name = "move" + ++lastId;
        owed.add(moveEnd("moveTo", name, author, text));
        return moveEnd("moveFrom", name, author, text);
    }

    private String moveEnd(String how, String name, String author, String text) {
        String start = "<w:" + how + "RangeStart" + revision(author) + " w:name=\"" + name + "\"/>";
        int id = lastId;
        return start + revised(how, author, text) + "<w:" + how + "RangeEnd w:id=\"" + id + "\"/>";
    }

    private String revised(String how, String author, String runs) {
        String content = how.equals("del")
                ? runs.replaceAll("w:t\\b", "w:delText").replace("w:instrText", "w:delInstrText")
                : runs;
        return "<w:" + how + revision(author) + ">" + content + "</w:" + how + ">";
    }

    private String revision(String author) {
        return " w:id=\"" + ++lastId + "\" w:author=\"" + author + "\" w:date=\"2020-01-01T00:00:00Z\"";
    }

    private String author() {
        return pick("Ann", "Bob");
    }

    /** One note in five is an insertion or deletion, with its text. */
    private String note() {
        if (!oneIn(5)) {
            String kind = pick("footnote", "footnote", "endnote");
            return note(kind, story(Place.NOTE, "<w:r><w:" + kind + "Ref/></w:r>" + run(" ")));
        }
        String how = pick("ins", "del");
        String author = author();
        String content = revised(how, author, "<w:r><w:footnoteRef/></w:r>" + run(" " + word()));
        return revised(
                how,
                author,
                note("footnote", paragraph("<w:rPr><w:" + how + revision(author) + "/></w:rPr>", content)));
    }

    private String note(String kind, String content) {
        int id = ++lastId;
        (kind.equals("footnote") ? footnotes : endnotes)
                .append("<w:" + kind + " w:id=\"" + id + "\">" + content + "</w:" + kind + ">");
        return "<w:r><w:" + kind + "Reference w:id=\"" + id + "\"/></w:r>";
    }

    private String referredNote() {
        String name = "_Ref" + ++lastId;
        String kind = pick("footnote", "endnote");
        owed.add(field("NOTEREF " + name + " \\h", run("1")));
        return text()
                + bookmark(name, note(kind, paragraph("", "<w:r><w:" + kind + "Ref/></w:r>" + run(" " + word()))));
    }

    private String referredText() {
        String name = pick("_Ref", "term") + ++lastId;
        String word = word();
        owed.add(
                switch (random.nextInt(5)) {
                    case 0 -> field("PAGEREF " + name + " \\h", run("1"));
                    case 1 -> "<w:hyperlink w:anchor=\"" + name + "\">" + text() + "</w:hyperlink>";
                    default -> field("REF " + name + " \\h", run(word));
                });
        return bookmark(name, run(word));
    }

    private String bookmark(String name, String content) {
        int id = ++lastId;
        return "<w:bookmarkStart w:id=\"" + id + "\" w:name=\"" + name + "\"/>" + content + "<w:bookmarkEnd w:id=\""
                + id + "\"/>";
    }

    private String beginBookmark() {
        int id = ++lastId;
        open.add("<w:bookmarkEnd w:id=\"" + id + "\"/>");
        return "<w:bookmarkStart w:id=\"" + id + "\" w:name=\"mark" + id + "\"/>";
    }

    private String beginComment() {
        int id = ++lastId;
        comments.append("<w:comment w:id=\"" + id + "\" w:author=\"" + author() + "\" w:initials=\"c" + id + "\">"
                + paragraph("", text()) + "</w:comment>");
        open.add("<w:commentRangeEnd w:id=\"" + id + "\"/><w:r><w:commentReference w:id=\"" + id + "\"/></w:r>");
        return "<w:commentRangeStart w:id=\"" + id + "\"/>";
    }

    private String closeAll() {
        String xml = String.join("", open);
        open.clear();
        return xml;
    }

    private String link() {
        return place == Place.HEADER || oneIn(3)
                ? field("HYPERLINK \"https://example.org/" + ++lastId + "\"", text())
                : "<w:hyperlink r:id=\"rIdLink\" w:tooltip=\"tip " + ++lastId + "\">" + text() + "</w:hyperlink>";
    }

    private String field() {
        return switch (random.nextInt(5)) {
            case 0 -> "<w:fldSimple w:instr=\" AUTHOR \">" + text() + "</w:fldSimple>";
            case 1 -> field("MERGEFIELD Name", text());
            case 2 -> inBody(() -> field("SEQ Figure", run("1")));
            case 3 -> text() + fieldMark("begin") + code("XE \"" + word() + "\"") + fieldMark("end");
            default -> field("CITATION " + word(), text());
        };
    }

    private static String field(String code, String result) {
        return fieldMark("begin") + code(code) + fieldMark("separate") + result + fieldMark("end");
    }

    private static String fieldMark(String type) {
        return "<w:r><w:fldChar w:fldCharType=\"" + type + "\"/></w:r>";
    }

    private static String code(String code) {
        return "<w:r><w:instrText xml:space=\"preserve\"> " + code + " </w:instrText></w:r>";
    }

    private String control() {
        return switch (random.nextInt(8)) {
            case 0 -> control("<w:tag w:val=\"name\"/><w:text/>", text());
            case 1 -> control("<w:showingPlcHdr/><w:text/>", run("<w:rStyle w:val=\"PlaceholderText\"/>", word()));
            case 2 ->
                control(
                        "<w:date w:fullDate=\"2020-01-01T00:00:00Z\"><w:dateFormat w:val=\"yyyy\"/></w:date>",
                        run("2020"));
            case 3 -> control("<w14:checkbox><w14:checked w14:val=\"0\"/></w14:checkbox>", run("☐"));
            case 4 -> control("", text() + inBody(this::note));
            default ->
                control(
                        "<w:dataBinding w:xpath=\"/data[1]/client[1]\" w:storeItemID=\"" + STORE + "\"/><w:text/>",
                        run("Acme"));
        };
    }

    private String control(String properties, String content) {
        int id = ++lastId;
        return "<w:sdt><w:sdtPr><w:alias w:val=\"control " + id + "\"/><w:id w:val=\"" + id + "\"/>" + properties
                + "</w:sdtPr><w:sdtContent>" + content + "</w:sdtContent></w:sdt>";
    }

    private String picture() {
        return "<w:r>" + PICTURE.formatted(++lastId) + "</w:r>";
    }

    private String textBox() {
        return "<w:r>" + TEXT_BOX.formatted(++lastId, story(Place.BOX, "")) + "</w:r>";
    }

    private static String run(String text) {
        return run("", text);
    }

    private static String run(String properties, String text) {
        String content =
                text.equals("\t") ? "<w:tab/>" : "<w:t xml:space=\"preserve\">" + text.replace("<", "&lt;") + "</w:t>";
        return "<w:r>" + (properties.isEmpty() ? "" : "<w:rPr>" + properties + "</w:rPr>") + content + "</w:r>";
    }

    private static void notesPart(Fixture fixture, String kind, StringBuilder notes) {
        if (!notes.isEmpty()) {
            String separator = "<w:%1$s w:type=\"%2$s\" w:id=\"%3$d\"><w:p><w:r><w:%2$s/></w:r></w:p></w:%1$s>";
            fixture.part(
                    kind + "s",
                    separator.formatted(kind, "separator", -1)
                            + separator.formatted(kind, "continuationSeparator", 0)
                            + notes);
        }
    }

    private static void relationships(Fixture fixture, String part, String children) {
        fixture.entry(
                part,
                "application/vnd.openxmlformats-package.relationships+xml",
                null,
                "",
                bytes("<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">"
                        + children + "</Relationships>"));
    }

    private static String relationship(String id, String type, String target) {
        return "<Relationship Id=\"" + id + "\" Type=\"" + Fixture.REL + type + "\" Target=\"" + target + "\"/>";
    }

    private static byte[] bytes(String xml) {
        return xml.getBytes(StandardCharsets.UTF_8);
    }

    private boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
