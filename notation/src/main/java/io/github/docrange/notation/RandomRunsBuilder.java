package io.github.docrange.notation;

import java.util.List;
import java.util.Random;

/** Writes a text as a body whose runs are cut at random, with things of no width between them. */
public final class RandomRunsBuilder {
    private static final List<String> BETWEEN = List.of(
            "",
            "",
            "",
            "<w:proofErr w:type=\"spellStart\"/>",
            "<w:r><w:lastRenderedPageBreak/></w:r>",
            "<w:r/>",
            "<w:del w:id=\"%d\" w:author=\"Ann\"><w:r><w:delText>ab</w:delText></w:r></w:del>",
            "<w:bookmarkStart w:id=\"%1$d\" w:name=\"b%1$d\"/><w:bookmarkEnd w:id=\"%1$d\"/>");

    private final Random random;
    private int id;
    private int notes;

    private RandomRunsBuilder(Random random) {
        this.random = random;
    }

    /** Builds a document whose body has this text, which ends with a paragraph mark. Note marks are footnotes'. */
    public static DocxBuilder of(String text, Random random) {
        RandomRunsBuilder runs = new RandomRunsBuilder(random);
        StringBuilder body = new StringBuilder();
        for (String paragraph : text.substring(0, text.length() - 1).split("\r", -1)) {
            body.append("<w:p>").append(runs.paragraph(paragraph)).append("</w:p>");
        }
        DocxBuilder builder = DocxBuilder.ofXml(body.toString());
        for (int i = 0; i < runs.notes; i++) {
            builder.footnote("‹ref›");
        }
        return builder;
    }

    private String paragraph(String text) {
        StringBuilder xml = new StringBuilder();
        int[] characters = text.codePoints().toArray();
        for (int at = 0; at < characters.length; ) {
            StringBuilder run = new StringBuilder(random.nextBoolean() ? "<w:r>" : "<w:r><w:rPr><w:b/></w:rPr>");
            for (int end = Math.min(characters.length, at + 1 + random.nextInt(5)); at < end; at++) {
                run.append(element(characters[at]));
            }
            String whole = run.append("</w:r>").toString().replace("</w:t><w:t xml:space=\"preserve\">", "");
            xml.append(BETWEEN.get(random.nextInt(BETWEEN.size())).replaceAll("%(1\\$)?d", String.valueOf(++id)));
            xml.append(
                    switch (random.nextInt(10)) {
                        case 0 -> "<w:ins w:id=\"" + ++id + "\" w:author=\"Ann\">" + whole + "</w:ins>";
                        case 1 -> "<w:smartTag w:element=\"place\">" + whole + "</w:smartTag>";
                        case 2 -> "<w:hyperlink w:anchor=\"_top\">" + whole + "</w:hyperlink>";
                        default -> whole;
                    });
        }
        return xml.toString();
    }

    private String element(int c) {
        return switch (c) {
            case 0x01 -> "<w:pict/>";
            case 0x02 -> "<w:footnoteReference w:id=\"" + ++notes + "\"/>";
            case '\t' -> "<w:tab/>";
            case 0x0B -> "<w:br/>";
            case '\f' -> "<w:br w:type=\"page\"/>";
            case 0x0E -> "<w:br w:type=\"column\"/>";
            case 0x1E -> "<w:noBreakHyphen/>";
            case 0x1F -> "<w:softHyphen/>";
            default -> "<w:t xml:space=\"preserve\">&#" + c + ";</w:t>";
        };
    }
}
