package io.github.docrange.benchmarks.documents;

import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TreeSet;

/** Writes a main part as Word leaves it: runs cut at random places, with revision ids and proofing marks. */
final class BodyWriter {
    private static final String PLAIN = "<w:spacing w:after=\"120\"/><w:jc w:val=\"both\"/>";
    private static final List<String> LOOKS = List.of("", "", "", "", "", "", "<w:b/>", "<w:i/>");

    private final Random random = new Random(2);
    private final Prose prose = new Prose();
    private final List<String> revisionIds = random.ints(40, 0, 1 << 24)
            .mapToObj(HexFormat.of().withUpperCase()::toHexDigits)
            .toList();
    private final Writer out;
    private int paragraphs;

    BodyWriter(Writer out) {
        this.out = out;
    }

    void write(Shape shape, int pages) throws IOException {
        switch (shape) {
            case PROSE -> prose(pages);
            case OTHER_PROSE -> {
                prose.startOtherText();
                prose(pages);
            }
            case ONE_TABLE -> table(pages * 10, 12);
            case ONE_PARAGRAPH -> oneParagraph(pages);
            case ONE_RUN -> out.write("<w:p><w:r><w:t>" + prose.sentence(pages * 500) + "</w:t></w:r></w:p>");
            case MANY_NOTES -> manyNotes(pages);
            case NUMBERED -> numbered(pages);
        }
        out.write("<w:sectPr><w:pgSz w:w=\"11906\" w:h=\"16838\"/></w:sectPr>");
    }

    private void prose(int pages) throws IOException {
        for (int page = 0; page < pages; page++) {
            if (page % 20 == 0) {
                paragraph("<w:pStyle w:val=\"Heading1\"/>", runs(prose.sentence(4), ""));
                table(6, 3);
            }
            for (int i = 0; i < 10; i++) {
                String special = switch (i) {
                    case 2 -> marker(page + 1);
                    case 5 -> " {{client}}";
                    case 8 -> date();
                    default -> "";
                };
                paragraph(PLAIN, stretch(special));
            }
        }
    }

    private void oneParagraph(int pages) throws IOException {
        StringBuilder content = new StringBuilder();
        for (int i = 0; i < pages * 10; i++) {
            content.append(stretch(""));
        }
        paragraph(PLAIN, content.toString());
    }

    private void manyNotes(int pages) throws IOException {
        for (int i = 1; i <= pages * 10; i++) {
            paragraph(PLAIN, stretch(marker(i)));
        }
    }

    private void numbered(int pages) throws IOException {
        for (int page = 1; page <= pages; page++) {
            String bookmark = "<w:bookmarkStart w:id=\"" + page + "\" w:name=\"figure" + page + "\"/>";
            for (int i = 0; i < 10; i++) {
                String field = switch (i) {
                    case 3 -> bookmark + field("SEQ Figure") + "<w:bookmarkEnd w:id=\"" + page + "\"/>";
                    case 7 -> field("REF figure" + page);
                    default -> "";
                };
                String level = "<w:ilvl w:val=\"" + (i == 0 ? 0 : 1) + "\"/>";
                paragraph("<w:numPr>" + level + "<w:numId w:val=\"1\"/></w:numPr>", stretch("") + field);
            }
        }
    }

    private void table(int rows, int wordsInCell) throws IOException {
        out.write("<w:tbl><w:tblPr><w:tblW w:w=\"8800\" w:type=\"dxa\"/></w:tblPr><w:tblGrid>");
        out.write("<w:gridCol w:w=\"2200\"/>".repeat(4) + "</w:tblGrid>");
        for (int row = 0; row < rows; row++) {
            out.write("<w:tr>");
            for (int cell = 0; cell < 4; cell++) {
                out.write("<w:tc><w:tcPr><w:tcW w:w=\"2200\" w:type=\"dxa\"/></w:tcPr>");
                paragraph(PLAIN, runs(prose.sentence(wordsInCell), ""));
                out.write("</w:tc>");
            }
            out.write("</w:tr>");
        }
        out.write("</w:tbl>");
    }

    private void paragraph(String properties, String content) throws IOException {
        String id = HexFormat.of().withUpperCase().toHexDigits(++paragraphs);
        out.write("<w:p w14:paraId=\"" + id + "\" w:rsidR=\"" + pick(revisionIds) + "\">");
        out.write("<w:pPr>" + properties + "</w:pPr>" + content + "</w:p>");
    }

    private String stretch(String special) {
        return runs(
                prose.sentence(17) + " " + prose.sentence(16) + special + " " + prose.sentence(17), special.strip());
    }

    /** Cuts about every 70 characters, and seven times in ten also inside the special text. */
    private String runs(String text, String special) {
        TreeSet<Integer> ends = new TreeSet<>(List.of(text.length()));
        while (ends.size() <= text.length() / 70) {
            ends.add(random.nextInt(1, text.length()));
        }
        if (!special.isEmpty() && random.nextDouble() < 0.7) {
            ends.add(text.indexOf(special) + random.nextInt(1, special.length()));
        }
        StringBuilder xml = new StringBuilder();
        int start = 0;
        for (int end : ends) {
            String run = run(text.substring(start, end));
            xml.append(
                    random.nextDouble() < 0.1
                            ? "<w:proofErr w:type=\"spellStart\"/>" + run + "<w:proofErr w:type=\"spellEnd\"/>"
                            : run);
            start = end;
        }
        return xml.toString();
    }

    private String run(String text) {
        return "<w:r w:rsidRPr=\"" + pick(revisionIds) + "\"><w:rPr><w:rFonts w:ascii=\"Georgia\" w:hAnsi=\"Georgia\"/>"
                + pick(LOOKS) + "<w:lang w:val=\"en-GB\"/></w:rPr><w:t xml:space=\"preserve\">"
                + text.replace("<", "&lt;").replace(">", "&gt;") + "</w:t></w:r>";
    }

    private String field(String code) {
        return fieldMark("begin") + "<w:r><w:instrText>" + code + "</w:instrText></w:r>" + fieldMark("separate")
                + run("?") + fieldMark("end");
    }

    private static String fieldMark(String type) {
        return "<w:r><w:fldChar w:fldCharType=\"" + type + "\"/></w:r>";
    }

    private String marker(int number) {
        return "<FN:Note " + number + ". " + prose.sentence(9) + ">";
    }

    private String date() {
        return String.format(
                Locale.ROOT, " %02d/%02d/%d", random.nextInt(1, 29), random.nextInt(1, 13), random.nextInt(1990, 2026));
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
