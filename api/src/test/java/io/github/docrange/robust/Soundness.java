package io.github.docrange.robust;

import static io.github.docrange.robust.Dom.attribute;
import static io.github.docrange.robust.Dom.children;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.testing.Saved;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Finds what makes Word repair a file, or lose part of it, and a schema cannot see. It is quick enough for every output. */
final class Soundness {
    private static final Set<String> STORY_ROOTS =
            Set.of("document", "hdr", "ftr", "footnotes", "endnotes", "comments");
    private static final Set<String> WORD_NAMESPACES = Set.of(
            "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
            "http://purl.oclc.org/ooxml/wordprocessingml/main");
    private static final Pattern RANGE_MARK = Pattern.compile("(bookmark|.*Range|perm)(Start|End)");
    private static final Set<String> BLOCKS = Set.of("p", "tbl", "sdt", "customXml", "altChunk");
    private static final Set<String> REVISIONS = Set.of(
            "ins", "del", "moveFrom", "moveTo", "rPrChange", "pPrChange", "tblPrChange", "trPrChange", "tcPrChange");
    private static final List<String> PLAIN_CONTROLS = List.of("text", "comboBox", "dropDownList", "date");
    private static final List<String> NOT_IN_PLAIN_CONTROLS = List.of(
            "tbl",
            "bookmarkStart",
            "hyperlink",
            "drawing",
            "sdt",
            "fldChar",
            "fldSimple",
            "commentReference",
            "footnoteReference",
            "endnoteReference",
            "sectPr");

    private final Set<String> faults = new TreeSet<>();
    private final Map<String, Set<String>> ids = new HashMap<>();
    private final Set<String> relationships = new HashSet<>();
    private Set<String> open = new HashSet<>();
    private Deque<String> fields = new ArrayDeque<>();

    private Soundness() {}

    /** Gives the kinds of fault that a file has. */
    static Set<String> faults(Saved file) {
        Soundness check = new Soundness();
        for (String part : file.entries().keySet()) {
            if (part.matches("word/[^/]*\\.xml") && !part.matches(".*(?i:fontTable|settings|effects).*")) {
                check.part(file, part);
            }
        }
        for (String kind : List.of("footnote", "endnote", "comment")) {
            check.needs(kind, kind + "Reference");
            check.needs(kind + "Reference", kind);
        }
        check.needs("commentRangeStart", "commentReference");
        check.needs("style in use", "style");
        check.needs("numId", "num");
        return check.faults;
    }

    /** Checks that a file has no fault once all its changes are accepted, or all rejected. */
    static void assertSoundWhenDecided(Saved saved, String where) {
        assertThat(faults(Saved.of(saved.reopen().revisions().acceptAll())))
                .as("accepted" + where)
                .isEmpty();
        // Rejecting a document that is one insertion leaves an empty body, which is valid.
        assertThat(faults(Saved.of(saved.reopen().revisions().rejectAll())))
                .as("rejected" + where)
                .isSubsetOf("a story has no paragraph");
    }

    private void part(Saved file, String part) {
        Element root = root(file, part);
        relationships.clear();
        String rels = part.replace("word/", "word/_rels/") + ".rels";
        if (file.entries().containsKey(rels)) {
            children(root(file, rels)).forEach(each -> relationships.add(each.getAttribute("Id")));
        }
        if (STORY_ROOTS.contains(root.getLocalName())) {
            faultIf(!root.getLocalName().endsWith("s") && !holds(root, "p"), "a story has no paragraph");
            story(root);
        } else {
            children(root).forEach(child -> {
                switch (child.getLocalName()) {
                    case "style" -> unique("style", attribute(child, "styleId"));
                    case "num" -> unique("num", attribute(child, "numId"));
                    default -> {}
                }
            });
        }
    }

    private static Element root(Saved file, String part) {
        return Dom.parse(Objects.requireNonNull(file.entries().get(part)));
    }

    private void story(Element root) {
        Set<String> outerOpen = open;
        Deque<String> outerFields = fields;
        // Word lets a bookmark or comment run into a text box, but not a field.
        boolean box = root.getLocalName().equals("txbxContent");
        open = box ? open : new HashSet<>();
        fields = new ArrayDeque<>();
        children(root).forEach(this::visit);
        if (!box) {
            open.forEach(key -> faults.add(key.split(" ", 2)[0] + " has no end"));
        }
        faultIf(!fields.isEmpty(), "a field has no end");
        open = outerOpen;
        fields = outerFields;
    }

    private void visit(Element element) {
        String name = element.getLocalName();
        String id = attribute(element, "id");
        attributes(element);
        if (name.equals("Fallback")) {
            Element choice = children((Element) element.getParentNode()).get(0);
            faultIf(
                    !boxes(element).isEmpty() && !boxes(element).equals(boxes(choice)),
                    "the copies of a text box differ");
            return;
        } else if (name.equals("docPr")) {
            unique(name, element.getAttribute("id"));
        } else if (WORD_NAMESPACES.contains(String.valueOf(element.getNamespaceURI()))) {
            if (List.of("footnote", "endnote", "comment", "txbxContent").contains(name)) {
                if (!id.isEmpty() && List.of("", "normal").contains(attribute(element, "type"))) {
                    unique(name, id);
                }
                endsWithParagraph(element);
                story(element);
                return;
            }
            word(element, name, id);
        }
        children(element).forEach(this::visit);
    }

    private void word(Element element, String name, String id) {
        String value = attribute(element, "val");
        switch (name) {
            case "rPr", "pPr", "tcPr" ->
                faultIf(
                        element.getParentNode().getLocalName().equals(name.replace("Pr", ""))
                                && children((Element) element.getParentNode()).indexOf(element) > 0,
                        "properties follow content");
            case "tc" -> endsWithParagraph(element);
            case "tbl" -> faultIf(!holds(element, "tr"), "a table has no row");
            case "tr" -> faultIf(!holds(element, "tc"), "a row has no cell");
            case "footnoteReference", "endnoteReference" -> {
                unique(name, id);
                faultIf(!inside(element, "body"), "a note mark is outside the body");
            }
            case "commentReference" -> {
                unique(name, id);
                faultIf(inside(element, "comment"), "a comment is in a comment");
            }
            case "footnoteRef", "endnoteRef" ->
                faultIf(!inside(element, name.replace("Ref", "")), "a note's own mark is outside it");
            case "sectPr" ->
                faultIf(
                        !inside(element, "body") || inside(element, "tc") || inside(element, "txbxContent"),
                        "a section break is misplaced");
            case "pStyle", "rStyle", "tblStyle" -> ids("style in use").add(value);
            case "numId" -> {
                if (!value.equals("0")) {
                    ids(name).add(value);
                }
            }
            case "sdt" -> plainControl(element);
            case "id" -> unique("control", value);
            case "t" -> faultIf(inside(element, "del"), "live text is in a deletion");
            case "delText" ->
                faultIf(!inside(element, "del") && !inside(element, "moveFrom"), "deleted text is outside a deletion");
            case "instrText", "delInstrText" ->
                faultIf(
                        !fields.stream().anyMatch(state -> state.startsWith("begin")),
                        "a field code is outside a field");
            case "fldChar" -> field(attribute(element, "fldCharType"), inside(element, "del"));
            case "hyperlink" ->
                faultIf(inside(element, "ins") || inside(element, "del"), "a link is inside a revision");
            default -> {
                if (REVISIONS.contains(name)) {
                    unique("revision", id);
                } else if (RANGE_MARK.matcher(name).matches()) {
                    pair(element, name, id);
                }
            }
        }
    }

    private void plainControl(Element control) {
        Element content = Dom.at(control, "sdtContent");
        if (content != null && PLAIN_CONTROLS.stream().anyMatch(kind -> Dom.at(control, "sdtPr", kind) != null)) {
            faultIf(
                    NOT_IN_PLAIN_CONTROLS.stream().anyMatch(name -> holds(content, name))
                            || content.getElementsByTagNameNS("*", "p").getLength() > 1,
                    "a plain control holds more than text");
        }
    }

    private void pair(Element element, String name, String id) {
        if (name.endsWith("End")) {
            faultIf(!open.remove(name.replace("End", "Start") + " " + id), name + " follows no start");
        } else {
            unique(name, id);
            open.add(name + " " + id);
            if (name.equals("bookmarkStart")) {
                unique("bookmark name", attribute(element, "name"));
            }
        }
    }

    private void field(String type, boolean deleted) {
        String state = deleted ? " deleted" : "";
        if (!type.equals("begin")) {
            String before = fields.poll();
            faultIf(
                    before == null || (type.equals("separate") && !before.startsWith("begin")),
                    "a field has no beginning");
            faultIf(before != null && before.endsWith(" deleted") != deleted, "a field is half deleted");
        }
        if (!type.equals("end")) {
            fields.push(type + state);
        }
    }

    private void attributes(Element element) {
        NamedNodeMap all = element.getAttributes();
        for (int i = 0; i < all.getLength(); i++) {
            Node attribute = all.item(i);
            String value = attribute.getNodeValue();
            if (String.valueOf(attribute.getNamespaceURI()).endsWith("/relationships")) {
                faultIf(!value.isEmpty() && !relationships.contains(value), "a relationship is missing");
            } else if (attribute.getNodeName().equals("w14:paraId")
                    && attribute.getNamespaceURI().contains("/2010/")) {
                unique("paraId", value);
            }
        }
    }

    private void endsWithParagraph(Element holder) {
        String last = "tbl";
        for (Element child : children(holder)) {
            last = BLOCKS.contains(child.getLocalName()) ? child.getLocalName() : last;
        }
        faultIf(last.equals("tbl"), "a " + holder.getLocalName() + " does not end with a paragraph");
    }

    private void needs(String kind, String other) {
        faultIf(!ids(other).containsAll(ids(kind)), "a " + kind + " has no " + other);
    }

    private void unique(String kind, String id) {
        faultIf(!ids(kind).add(id), "a " + kind + " id is used twice");
    }

    private Set<String> ids(String kind) {
        return ids.computeIfAbsent(kind, key -> new HashSet<>());
    }

    private void faultIf(boolean wrong, String fault) {
        if (wrong) {
            faults.add(fault);
        }
    }

    /** Spells the text and the anchors of the text boxes in a branch. */
    private static List<String> boxes(Element branch) {
        List<String> spelled = new ArrayList<>();
        for (Element child : children(branch)) {
            if (inside(child, "txbxContent") && child.getLocalName().matches("t|bookmarkStart|comment.*")) {
                spelled.add(child.getLocalName() + child.getTextContent());
            }
            spelled.addAll(boxes(child));
        }
        return spelled;
    }

    private static boolean holds(Element element, String name) {
        return element.getElementsByTagNameNS("*", name).item(0) != null;
    }

    /** Looks no further out than the text box that the element is in, but for the body. */
    private static boolean inside(Element element, String name) {
        for (Node node = element.getParentNode(); node instanceof Element; node = node.getParentNode()) {
            if (node.getLocalName().equals(name)) {
                return true;
            } else if (node.getLocalName().equals("txbxContent")) {
                return false;
            }
        }
        return false;
    }
}
