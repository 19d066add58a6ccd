package io.github.docrange.notation;

import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;

/** Spells what a saved part says, character by character with its formatting, whatever its run borders and ids. */
public final class Meaning {
    private static final String IGNORED = "bookmark.*|proofErr|lastRenderedPageBreak|sdtPr|sdtEndPr|tblPrEx";
    private static final String WRAPPERS = "hyperlink|sdt|smartTag";

    private Meaning() {}

    /** Gives a line for each paragraph. */
    public static String of(DocxContents saved, String part) {
        StringBuilder out = new StringBuilder();
        spell(saved.root(part), "", out);
        return out.toString();
    }

    private static void spell(Element element, String look, StringBuilder out) {
        String name = element.getLocalName();
        if (name.equals("t") || name.equals("instrText")) {
            element.getTextContent().chars().forEach(c -> out.append((char) c).append(look));
        } else if (name.equals("fldSimple")) {
            out.append("<fldCharbegin>")
                    .append(Spelling.attribute(element, "instr"))
                    .append("<fldCharseparate>");
            Spelling.children(element).forEach(child -> spell(child, look, out));
            out.append("<fldCharend>");
        } else if (name.matches("(tbl|tr|tc|sect)Pr|tblGrid")) {
            out.append(properties(element));
        } else if (!name.matches(IGNORED + "|rPr|pPr")) {
            boolean inline = name.matches(WRAPPERS)
                    && element.getElementsByTagNameNS("*", "p").getLength() == 0;
            boolean silent = inline || name.matches("r|p|sdtContent");
            String own = "";
            for (Element child : Spelling.children(element)) {
                own += child.getLocalName().matches("rPr|pPr") ? properties(child) : "";
            }
            out.append(silent ? "" : "<" + name + Spelling.attribute(element, "fldCharType") + ">");
            for (Element child : Spelling.children(element)) {
                spell(child, look + (inline ? "~" + name : name.equals("r") ? own : ""), out);
            }
            out.append(name.equals("p") ? "¶" + own + "\n" : "");
        }
    }

    private static String properties(Element element) {
        Set<String> parts = new TreeSet<>();
        NamedNodeMap attributes = element.getAttributes();
        for (int i = 0; i < attributes.getLength(); i++) {
            if (!attributes.item(i).getNodeName().matches("xmlns.*|.*:rsid.*")) {
                parts.add(attributes.item(i).getLocalName() + "="
                        + attributes.item(i).getNodeValue());
            }
        }
        String inner = String.join(" ", parts)
                + Spelling.children(element).stream().map(Meaning::properties).collect(Collectors.joining());
        return inner.isEmpty() && element.getLocalName().endsWith("Pr")
                ? ""
                : element.getLocalName() + "(" + inner + ")";
    }
}
