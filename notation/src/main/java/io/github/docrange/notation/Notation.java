package io.github.docrange.notation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns the tests' notation into XML. {@link DocxContents} writes the same notation back.
 *
 * <pre>
 * one|two            two runs; a tab, U+000B and U+000C are those elements
 * one¶two            two paragraphs; the last mark of a story or cell is written only if it has properties
 * «b color=FF0000»x  a run's properties: element names, each with its val
 * «jc=center»¶       a paragraph's properties; ins and del are those of its mark, sectPr is a section break
 * ⟦link:x⟧           likewise ⟦ins:x⟧ ⟦del:x⟧ ⟦moveFrom:x⟧ ⟦moveTo:x⟧ ⟦sdt:x⟧ ⟦smartTag:x⟧ ⟦field CODE:x⟧ ⟦box:x⟧
 * ⟦table:⟦row:⟦cell:a⟧⟦cell:b⟧⟧⟧   and ⟦block:x⟧, a control around paragraphs
 * ‹begin›‹code PAGE›‹sep›1‹end›    a complex field
 * ‹bm a› ‹/bm a›     a bookmark; ‹c 1› ‹/c 1› ‹cref 1› a comment; ‹proof› a proofing mark
 * ‹fn 1› ‹en 1›      note marks; ‹ref› a footnote's own mark; ‹pic› a picture; any other ‹name› is that run child
 * </pre>
 */
public final class Notation {
    private static final String REVISION = " w:author=\"Ann\" w:date=\"2020-01-01T00:00:00Z\"";
    private static final String PICTURE = """
            <w:drawing><wp:inline><wp:extent cx="180000" cy="180000"/><wp:docPr id="%d" name="Picture"/><a:graphic>\
            <a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic><pic:nvPicPr>\
            <pic:cNvPr id="0" name="dot.png"/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed="rIdPicture"/>\
            </pic:blipFill><pic:spPr><a:prstGeom prst="rect"/></pic:spPr></pic:pic></a:graphicData></a:graphic>\
            </wp:inline></w:drawing>""";
    private static final String TEXT_BOX = """
            <w:r><mc:AlternateContent><mc:Choice Requires="wps"><w:drawing><wp:inline><wp:extent cx="1800000" cy="900000"/>\
            <wp:docPr id="%d" name="Box"/><a:graphic><a:graphicData \
            uri="http://schemas.microsoft.com/office/word/2010/wordprocessingShape"><wps:wsp><wps:cNvSpPr txBox="1"/>\
            <wps:spPr/><wps:txbx><w:txbxContent>%2$s</w:txbxContent></wps:txbx><wps:bodyPr/></wps:wsp></a:graphicData>\
            </a:graphic></wp:inline></w:drawing></mc:Choice><mc:Fallback><w:pict><v:rect><v:textbox><w:txbxContent>%2$s\
            </w:txbxContent></v:textbox></v:rect></w:pict></mc:Fallback></mc:AlternateContent></w:r>""";

    private final Map<String, Integer> bookmarks = new HashMap<>();
    private String source = "";
    private int at;
    private int lastId = 100;
    private boolean deleted;
    private String pending = "";

    /** Gives the paragraphs and tables of one story. Ids stay unique across calls. */
    public String toXml(String notation) {
        source = notation;
        at = 0;
        String xml = blocks();
        if (at < source.length()) {
            throw new IllegalArgumentException("unbalanced at " + at + ": " + notation);
        }
        return xml;
    }

    /** Escapes text for XML. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private String blocks() {
        StringBuilder xml = new StringBuilder();
        while (true) {
            if (take("⟦table:")) {
                xml.append(table());
            } else if (take("⟦block:")) {
                xml.append(control(closed(blocks())));
                if (isAtEnd()) {
                    return xml.toString();
                }
            } else {
                String content = inline();
                boolean hasProperties = !pending.isEmpty();
                xml.append("<w:p>")
                        .append(paragraphProperties())
                        .append(content)
                        .append("</w:p>");
                if (!take("¶") || (hasProperties && isAtEnd())) {
                    return xml.toString();
                }
            }
        }
    }

    private String table() {
        StringBuilder rows = new StringBuilder();
        int columns = 0;
        while (take("⟦row:")) {
            rows.append("<w:tr>").append(take("«") ? "<w:trPr>" + elements(until('»')) + "</w:trPr>" : "");
            int cells = 0;
            for (; take("⟦cell:"); cells++) {
                rows.append("<w:tc>").append(closed(blocks())).append("</w:tc>");
            }
            columns = Math.max(columns, cells);
            rows.append(closed("</w:tr>"));
        }
        return closed("<w:tbl><w:tblPr/><w:tblGrid>" + "<w:gridCol w:w=\"2000\"/>".repeat(columns) + "</w:tblGrid>"
                + rows + "</w:tbl>");
    }

    private String inline() {
        StringBuilder xml = new StringBuilder();
        StringBuilder run = new StringBuilder();
        while (!isAtEnd() && source.charAt(at) != '¶') {
            if (take("|")) {
                flush(xml, run);
            } else if (take("«")) {
                flush(xml, run);
                pending = until('»');
            } else if (take("⟦")) {
                flush(xml, run);
                xml.append(closed(wrapper(until(':'))));
            } else if (take("‹")) {
                leaf(until('›'), xml, run);
            } else {
                run.append(text());
            }
        }
        flush(xml, run);
        return xml.toString();
    }

    private String text() {
        int special = "\t\u000B\f".indexOf(source.charAt(at));
        if (special >= 0) {
            at++;
            return List.of("<w:tab/>", "<w:br/>", "<w:br w:type=\"page\"/>").get(special);
        }
        int start = at;
        while (at < source.length() && "|«⟦⟧‹¶\t\u000B\f".indexOf(source.charAt(at)) < 0) {
            at++;
        }
        return preserved(deleted ? "delText" : "t", source.substring(start, at));
    }

    private void flush(StringBuilder xml, StringBuilder run) {
        if (!run.isEmpty()) {
            xml.append("<w:r>")
                    .append(pending.isEmpty() ? "" : "<w:rPr>" + elements(pending) + "</w:rPr>")
                    .append(run)
                    .append("</w:r>");
            run.setLength(0);
            pending = "";
        }
    }

    private void leaf(String leaf, StringBuilder xml, StringBuilder run) {
        String name = leaf.replaceFirst("(?s) .*", "");
        String argument = leaf.substring(Math.min(leaf.length(), name.length() + 1));
        String alone = switch (name) {
            case "bm" -> "<w:bookmarkStart w:id=\"" + bookmark(argument) + "\" w:name=\"" + argument + "\"/>";
            case "/bm" -> "<w:bookmarkEnd w:id=\"" + bookmark(argument) + "\"/>";
            case "c" -> "<w:commentRangeStart w:id=\"" + argument + "\"/>";
            case "/c" -> "<w:commentRangeEnd w:id=\"" + argument + "\"/>";
            case "cref" -> "<w:r><w:commentReference w:id=\"" + argument + "\"/></w:r>";
            case "proof" -> "<w:proofErr w:type=\"spellStart\"/>";
            case "begin", "sep", "end" ->
                "<w:r><w:fldChar w:fldCharType=\"" + name.replace("sep", "separate") + "\"/></w:r>";
            case "code" -> "<w:r>" + preserved(deleted ? "delInstrText" : "instrText", " " + argument + " ") + "</w:r>";
            default -> "";
        };
        if (!alone.isEmpty()) {
            flush(xml, run);
            xml.append(alone);
            return;
        }
        run.append(
                switch (name) {
                    case "fn" -> "<w:footnoteReference w:id=\"" + argument + "\"/>";
                    case "en" -> "<w:endnoteReference w:id=\"" + argument + "\"/>";
                    case "ref" -> "<w:footnoteRef/>";
                    case "pic" -> PICTURE.formatted(++lastId);
                    default -> "<w:" + name + "/>";
                });
    }

    private int bookmark(String name) {
        return bookmarks.computeIfAbsent(name, unused -> ++lastId);
    }

    private String wrapper(String head) {
        if (head.equals("box")) {
            return TEXT_BOX.formatted(++lastId, blocks());
        }
        boolean outer = deleted;
        deleted |= head.equals("del");
        String content = inline();
        deleted = outer;
        return switch (head.replaceFirst(" .*", "")) {
            case "link" -> "<w:hyperlink r:id=\"rIdLink\">" + content + "</w:hyperlink>";
            case "sdt" -> control(content);
            case "smartTag" -> "<w:smartTag w:element=\"place\">" + content + "</w:smartTag>";
            case "field" -> "<w:fldSimple w:instr=\"" + escape(head.substring(5)) + " \">" + content + "</w:fldSimple>";
            default -> "<w:" + head + " w:id=\"" + ++lastId + "\"" + REVISION + ">" + content + "</w:" + head + ">";
        };
    }

    private String control(String content) {
        return "<w:sdt><w:sdtPr><w:id w:val=\"" + ++lastId + "\"/></w:sdtPr><w:sdtContent>" + content
                + "</w:sdtContent></w:sdt>";
    }

    private String paragraphProperties() {
        String xml = elements(pending).replaceAll("(<w:(ins|del) [^>]*>)+", "<w:rPr>$0</w:rPr>");
        pending = "";
        return xml.isEmpty() ? "" : "<w:pPr>" + xml + "</w:pPr>";
    }

    private String elements(String list) {
        StringBuilder xml = new StringBuilder();
        for (String item : list.isEmpty() ? new String[0] : list.split(" ", -1)) {
            String[] parts = item.split("=", 2);
            boolean revision = item.equals("ins") || item.equals("del");
            xml.append("<w:").append(parts[0]);
            xml.append(
                    revision
                            ? " w:id=\"" + ++lastId + "\"" + REVISION
                            : parts.length > 1 ? " w:val=\"" + parts[1] + "\"" : "");
            xml.append("/>");
        }
        return xml.toString();
    }

    private static String preserved(String element, String text) {
        return "<w:" + element + " xml:space=\"preserve\">" + escape(text) + "</w:" + element + ">";
    }

    private String closed(String xml) {
        if (!take("⟧")) {
            throw new IllegalArgumentException("⟧ expected at " + at + ": " + source);
        }
        return xml;
    }

    private boolean isAtEnd() {
        return at == source.length() || source.charAt(at) == '⟧';
    }

    private boolean take(String wanted) {
        boolean found = source.startsWith(wanted, at);
        at += found ? wanted.length() : 0;
        return found;
    }

    private String until(char end) {
        String text = source.substring(at, source.indexOf(end, at));
        at += text.length() + 1;
        return text;
    }
}
