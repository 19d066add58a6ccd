package io.github.docrange.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Writes XML, as the JDK's own parser read it, in the tests' {@link Notation}. */
final class Spelling {
    private static final Set<String> ALONE = Set.of("fldChar", "instrText", "delInstrText", "commentReference");

    private final Map<String, String> bookmarks = new HashMap<>();
    private final StringBuilder out = new StringBuilder();

    static String of(Element story) {
        Spelling spelling = new Spelling();
        spelling.blocks(story);
        return spelling.out.toString();
    }

    static List<Element> children(Node parent) {
        List<Element> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element) {
                children.add(element);
            }
        }
        return children;
    }

    static String attribute(Element element, String name) {
        return element.getAttributeNS(element.getNamespaceURI(), name);
    }

    private void blocks(Element parent) {
        List<Element> blocks = children(parent);
        blocks.removeIf(block ->
                block.getLocalName().endsWith("Pr") || block.getLocalName().matches("tblGrid|tblPrEx"));
        for (int i = 0; i < blocks.size(); i++) {
            Element block = blocks.get(i);
            switch (block.getLocalName()) {
                case "p" -> {
                    inline(block);
                    String properties = properties(block);
                    out.append(properties).append(i + 1 < blocks.size() || !properties.isEmpty() ? "¶" : "");
                }
                case "tbl" -> wrap("table", () -> blocks(block));
                case "tr" ->
                    wrap("row", () -> {
                        out.append(properties(block));
                        blocks(block);
                    });
                case "tc" -> wrap("cell", () -> blocks(block));
                case "sdt", "customXml" -> wrap("block", () -> blocks(block));
                case "sdtContent" -> blocks(block);
                default -> out.append(leaf(block));
            }
        }
    }

    private void inline(Element parent) {
        boolean afterRun = false;
        for (Element child : children(parent)) {
            String name = child.getLocalName();
            boolean plainRun =
                    name.equals("r") && children(child).stream().noneMatch(leaf -> ALONE.contains(leaf.getLocalName()));
            switch (name) {
                case "r" -> {
                    out.append(afterRun && plainRun ? "|" : "").append(plainRun ? properties(child) : "");
                    children(child).forEach(this::runChild);
                }
                case "hyperlink" -> wrap("link", () -> inline(child));
                case "fldSimple" -> wrap("field " + attribute(child, "instr").strip(), () -> inline(child));
                case "ins", "del", "moveFrom", "moveTo", "sdt", "smartTag" -> wrap(name, () -> inline(child));
                case "sdtContent" -> inline(child);
                default -> out.append(name.endsWith("Pr") ? "" : leaf(child));
            }
            afterRun = plainRun;
        }
    }

    private void runChild(Element child) {
        Node box = child.getElementsByTagNameNS("*", "txbxContent").item(0);
        if (box != null) {
            wrap("box", () -> blocks((Element) box));
        } else if (!child.getLocalName().equals("rPr")) {
            out.append(leaf(child));
        }
    }

    private String leaf(Element leaf) {
        String id = attribute(leaf, "id");
        String text = leaf.getTextContent();
        return switch (leaf.getLocalName()) {
            case "t", "delText" -> leaf.getAttribute("xml:space").equals("preserve") ? text : text.strip();
            case "tab" -> "\t";
            case "br" -> Map.of("page", "\f", "column", "\u000E").getOrDefault(attribute(leaf, "type"), "\u000B");
            case "bookmarkStart" -> "‹bm " + bookmarks.merge(id, attribute(leaf, "name"), (old, now) -> now) + "›";
            case "bookmarkEnd" -> "‹/bm " + bookmarks.getOrDefault(id, "?") + "›";
            case "commentRangeStart" -> "‹c " + id + "›";
            case "commentRangeEnd" -> "‹/c " + id + "›";
            case "commentReference" -> "‹cref " + id + "›";
            case "proofErr" -> "‹proof›";
            case "fldChar" -> "‹" + attribute(leaf, "fldCharType").replace("separate", "sep") + "›";
            case "instrText", "delInstrText" -> "‹code " + text.strip() + "›";
            case "footnoteReference" -> "‹fn " + id + "›";
            case "endnoteReference" -> "‹en " + id + "›";
            case "footnoteRef", "endnoteRef" -> "‹ref›";
            case "drawing", "pict" -> "‹pic›";
            default -> "‹" + leaf.getLocalName() + "›";
        };
    }

    private void wrap(String head, Runnable content) {
        out.append('⟦').append(head).append(':');
        content.run();
        out.append('⟧');
    }

    private static String properties(Element holder) {
        StringJoiner list = new StringJoiner(" ", "«", "»").setEmptyValue("");
        for (Element child : children(holder)) {
            if (child.getLocalName().equals(holder.getLocalName() + "Pr")) {
                addProperties(child, list);
            }
        }
        return list.toString();
    }

    private static void addProperties(Element properties, StringJoiner list) {
        for (Element property : children(properties)) {
            String value = attribute(property, "val");
            if (property.getLocalName().equals("rPr")) {
                addProperties(property, list);
            } else {
                list.add(property.getLocalName() + (value.isEmpty() ? "" : "=" + value));
            }
        }
    }
}
