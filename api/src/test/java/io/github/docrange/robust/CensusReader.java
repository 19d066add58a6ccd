package io.github.docrange.robust;

import static io.github.docrange.robust.Dom.at;
import static io.github.docrange.robust.Dom.attribute;
import static io.github.docrange.robust.Dom.children;

import io.github.docrange.robust.Census.Item;
import io.github.docrange.robust.Census.Kind;
import io.github.docrange.robust.Census.StoryText;
import io.github.docrange.testing.Saved;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Takes a {@link Census} in one walk from the body through every story that it leads to. */
final class CensusReader {
    private static final Map<String, String> CHARACTERS = Map.of(
            "tab",
            "\t",
            "ptab",
            "\t",
            "cr",
            "\u000B",
            "noBreakHyphen",
            "\u001E",
            "softHyphen",
            "\u001F",
            "footnoteRef",
            "\u0002",
            "endnoteRef",
            "\u0002");

    /** The state of the walk in one story. */
    private static final class Walk {
        final StoryText story;
        final String part;

        /** The fields that have begun, and those of them whose code has not ended. */
        final Deque<Item> fields = new ArrayDeque<>();

        final Set<Item> inCode = new HashSet<>();

        /** The tracked changes around the present element, each as its author and kind. */
        final List<String> changes = new ArrayList<>();

        /** How many rows and controls around the present element were inserted or deleted. */
        int revised;

        int deletions;

        @Nullable
        Element runProperties;

        String runLook = "";

        Walk(StoryText story, String part) {
            this.story = story;
            this.part = part;
        }
    }

    private final Map<String, byte[]> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Element> roots = new HashMap<>();
    private final List<StoryText> stories = new ArrayList<>();
    private final List<Item> items = new ArrayList<>();
    private final Map<String, Item> begun = new HashMap<>();
    private final Map<String, String> headers = new HashMap<>();
    private final Set<String> visited = new HashSet<>();
    private final StringBuilder text = new StringBuilder();
    private final StringBuilder formatting = new StringBuilder();
    private final String main;
    private String lastLook = "";
    private Walk walk;

    CensusReader(Saved file) {
        entries.putAll(file.entries());
        main = related("", "Type", "/officeDocument");
        walk = new Walk(new StoryText(null), main);
    }

    Census read() {
        stories.add(walk.story);
        Element body = at(root(main), "body");
        visitChildren(body);
        if (body != null && at(body, "sectPr") == null) {
            // A body that states no last section has one with no properties.
            section(body.getOwnerDocument().createElementNS(body.getNamespaceURI(), "w:sectPr"));
        }
        String data = entries.keySet().stream()
                .filter(part -> part.matches("customXml/item\\d+\\.xml"))
                .map(part -> root(part).getTextContent().replaceAll("\\s+", ""))
                .map(Exemptions::withoutZoneOfDates)
                .collect(Collectors.joining("|"));
        return new Census(stories, items, text.toString(), formatting.toString(), data);
    }

    private void visitChildren(@Nullable Element parent) {
        children(parent).forEach(this::visit);
    }

    private void visit(Element element) {
        String name = element.getLocalName();
        String id = attribute(element, "id");
        switch (name) {
            case "p" -> paragraph(element);
            case "tbl" -> grouped("table", element, "tblPr");
            case "tr" -> row(element);
            case "tc" -> grouped("cell", element, "tcPr");
            case "sectPr" -> section(element);
            case "r" -> run(element);
            case "ins", "del", "moveFrom", "moveTo" -> change(element);
            case "sdt" -> control(element);
            case "hyperlink" ->
                around(
                        add(
                                Kind.LINK,
                                linkName(target(element), attribute(element, "anchor"), attribute(element, "tooltip"))),
                        element);
            case "fldSimple" -> simpleField(element);
            case "bookmarkStart" -> begun.put("bookmark" + id, add(Kind.BOOKMARK, attribute(element, "name")));
            case "bookmarkEnd" -> end(begun.get("bookmark" + id));
            case "commentRangeStart" -> begun.put("comment" + id, item(Kind.COMMENT, ""));
            case "commentRangeEnd" -> end(begun.get("comment" + id));
            case "oMath", "oMathPara" -> write("\u0001", "‹math " + element.getTextContent() + "›", "");
            case "AlternateContent" ->
                visitChildren(children(element).stream().findFirst().orElse(null));
            case "sdtContent", "smartTag", "customXml", "dir", "bdo" -> visitChildren(element);
            default -> {}
        }
    }

    private void paragraph(Element paragraph) {
        visitChildren(paragraph);
        Element mark = at(paragraph, "pPr", "rPr");
        Element next = nextBlock(paragraph);
        boolean deleted = mark != null && (at(mark, "del") != null || at(mark, "moveFrom") != null);
        boolean shown = walk.deletions == 0 && !(deleted && next != null);
        List<Item> revisions = new ArrayList<>(revisionsIn(at(paragraph, "pPr"), "¶"));
        revisions.addAll(revisionsIn(mark, "¶"));
        Element section = at(paragraph, "pPr", "sectPr");
        if (section != null) {
            section(section);
        }
        if (shown) {
            walk.story.text.append(next == null && isInCell(paragraph) ? '\u0007' : '\r');
        }
        revisions.forEach(this::end);
        spell("¶", properties(at(paragraph, "pPr")));
    }

    /** Gives the paragraph or table that follows in the same cell or story. */
    private static @Nullable Element nextBlock(Node block) {
        for (Node node = block.getNextSibling(); node != null; node = node.getNextSibling()) {
            Element first = node instanceof Element element ? firstBlock(element) : null;
            if (first != null) {
                return first;
            }
        }
        return isWrapper(block.getParentNode()) ? nextBlock(block.getParentNode()) : null;
    }

    private static @Nullable Element firstBlock(Element element) {
        if (element.getLocalName().equals("p") || element.getLocalName().equals("tbl")) {
            return element;
        }
        for (Element child : isWrapper(element) ? children(element) : List.<Element>of()) {
            Element first = firstBlock(child);
            if (first != null) {
                return first;
            }
        }
        return null;
    }

    private static boolean isWrapper(Node node) {
        return Set.of("sdt", "sdtContent", "customXml").contains(node.getLocalName());
    }

    private static boolean isInCell(Node block) {
        Node parent = block.getParentNode();
        return isWrapper(parent) ? isInCell(parent) : parent.getLocalName().equals("tc");
    }

    private void row(Element row) {
        int deleted = at(row, "trPr", "del") != null ? 1 : 0;
        int revised = at(row, "trPr", "ins") != null ? 1 : deleted;
        walk.deletions += deleted;
        walk.revised += revised;
        grouped("row", row, "trPr");
        walk.deletions -= deleted;
        walk.revised -= revised;
    }

    private void grouped(String name, Element group, String properties) {
        List<Item> revisions = revisionsIn(at(group, properties), name);
        spell("⟦" + name + ":", properties(at(group, properties)) + properties(at(group, "tblGrid")));
        visitChildren(group);
        spell("⟧", "");
        revisions.forEach(this::end);
    }

    private void section(Element section) {
        add(Kind.SECTION, properties(at(section, "pgSz")) + properties(at(section, "pgMar")));
        revisionsIn(section, "section");
        spell("‹section›", properties(section));
        children(section).stream()
                .filter(child -> child.getLocalName().endsWith("Reference"))
                .sorted(Comparator.comparing(CensusReader::headerKind))
                .forEach(reference -> {
                    String part = target(reference);
                    // To name the header of the section before is the same as to inherit it.
                    if (entries.containsKey(part) && !part.equals(headers.put(headerKind(reference), part))) {
                        story(
                                headerKind(reference),
                                add(Kind.HEADER, headerKind(reference)),
                                part,
                                visited.add(part) ? root(part) : null);
                    }
                });
    }

    private static String headerKind(Element reference) {
        return attribute(reference, "type") + " " + reference.getLocalName().replace("Reference", "");
    }

    private void change(Element change) {
        int deleted =
                change.getLocalName().equals("del") || change.getLocalName().equals("moveFrom") ? 1 : 0;
        walk.changes.add(revisionName(change));
        walk.deletions += deleted;
        visitChildren(change);
        walk.deletions -= deleted;
        walk.changes.remove(walk.changes.size() - 1);
    }

    private static String revisionName(Element revision) {
        return attribute(revision, "author") + ": " + revision.getLocalName();
    }

    /** Counts the revisions that stand among some properties. */
    private List<Item> revisionsIn(@Nullable Element properties, String what) {
        return children(properties).stream()
                .filter(child -> !attribute(child, "author").isEmpty())
                .map(child -> add(Kind.REVISION, revisionName(child) + " " + what))
                .toList();
    }

    private void control(Element control) {
        Element properties = at(control, "sdtPr");
        // The markup for a tracked control starts before it and ends inside it.
        int revised = children(at(control, "sdtContent")).stream()
                        .anyMatch(child -> child.getLocalName().matches("customXml\\w+RangeEnd"))
                ? 1
                : 0;
        walk.revised += revised;
        Item item =
                add(Kind.CONTROL, properties(at(control, "sdtPr", "alias")) + properties(at(control, "sdtPr", "tag")));
        walk.revised -= revised;
        item.detail = children(properties).stream()
                .filter(child -> !Set.of("alias", "tag", "id", "rPr").contains(child.getLocalName()))
                .map(child -> " " + Exemptions.withoutUntrackedState(properties(child)))
                .collect(Collectors.joining());
        around(item, control);
    }

    private void around(Item item, Element wrapper) {
        visitChildren(wrapper);
        end(item);
    }

    private void run(Element run) {
        Element outer = walk.runProperties;
        walk.runProperties = at(run, "rPr");
        walk.runLook = properties(walk.runProperties) + (walk.changes.isEmpty() ? "" : walk.changes);
        children(run).forEach(this::runChild);
        walk.runProperties = outer;
    }

    private void runChild(Element child) {
        String name = child.getLocalName();
        switch (name) {
            case "t", "delText" -> characters(child.getTextContent());
            case "br" ->
                characters(Map.of("page", "\f", "column", "\u000E").getOrDefault(attribute(child, "type"), "\u000B"));
            case "sym" -> characters(Character.toString(0xF000 | Integer.parseInt(attribute(child, "char"), 16)));
            case "instrText", "delInstrText" -> code(child.getTextContent());
            case "fldChar" -> fieldMark(attribute(child, "fldCharType"));
            case "footnoteReference", "endnoteReference" -> note(name.replace("Reference", ""), attribute(child, "id"));
            case "commentReference" -> comment(attribute(child, "id"));
            case "drawing", "pict", "object" -> drawing(child);
            case "ruby" -> visitChildren(at(child, "rubyBase"));
            case "AlternateContent" ->
                children(children(child).stream().findFirst().orElse(null)).forEach(this::runChild);
            default -> characters(CHARACTERS.getOrDefault(name, ""));
        }
    }

    private void characters(String characters) {
        if (!walk.inCode.isEmpty()) {
            code(characters);
        } else if (walk.changes.isEmpty()
                && (walk.runProperties == null || at(walk.runProperties, "rPrChange") == null)) {
            write(characters, Mismatch.visible(characters), walk.runLook);
        } else {
            characters.chars().mapToObj(c -> String.valueOf((char) c)).forEach(c -> character(c, Mismatch.visible(c)));
        }
    }

    private void character(String character, String spelling) {
        List<Item> revisions = new ArrayList<>(revisionsIn(walk.runProperties, spelling));
        walk.changes.forEach(change -> revisions.add(add(Kind.REVISION, change + " " + spelling)));
        write(character, spelling, walk.runLook);
        revisions.forEach(this::end);
    }

    private void write(String characters, String spelling, String look) {
        if (walk.deletions == 0 && walk.inCode.isEmpty()) {
            walk.story.text.append(characters);
        }
        spell(spelling, look);
    }

    private void spell(String spelling, String look) {
        if (!spelling.isEmpty()) {
            text.append(spelling);
            formatting.append(look.equals(lastLook) ? "" : "«" + look + "»").append(spelling);
            lastLook = look;
        }
    }

    /** Spells a simple field as a complex one, since the two are the same field to a reader. */
    private void simpleField(Element field) {
        fieldMark("begin");
        code(attribute(field, "instr"));
        fieldMark("separate");
        visitChildren(field);
        fieldMark("end");
    }

    private void code(String code) {
        Item field = walk.fields.peek();
        if (field != null) {
            field.name += code;
        }
    }

    /** A HYPERLINK field counts as a link, since that is the only form in which Word can track one. */
    private void fieldMark(String type) {
        Item field = walk.fields.peek();
        String look = walk.changes.isEmpty() ? "" : walk.changes.toString();
        if (type.equals("begin")) {
            field = add(Kind.FIELD, "");
            walk.fields.push(field);
            walk.inCode.add(field);
        } else if (field != null) {
            if (walk.inCode.remove(field)) {
                field.name = field.name.strip().replaceAll("\\s+", " ");
                if (field.name.matches("HYPERLINK( .*)?")) {
                    field.kind = Kind.LINK;
                    field.name = linkName(
                            argument(field.name, "^HYPERLINK"),
                            argument(field.name, "\\\\l"),
                            argument(field.name, "\\\\o"));
                } else {
                    spell("‹begin›‹code " + field.name + "›", look);
                }
            }
            if (type.equals("end")) {
                end(walk.fields.pop());
                spell(field.kind == Kind.LINK ? "" : "‹end›", look);
            }
        }
    }

    private static String linkName(String address, String anchor, String tip) {
        return (address + (anchor.isEmpty() ? "" : "#" + anchor) + " " + tip.strip()).replaceAll("\\s+", " ");
    }

    private static String argument(String code, String before) {
        Matcher argument =
                Pattern.compile(before + " \"((?:[^\"\\\\]|\\\\.)*)\"").matcher(code);
        return argument.find() ? argument.group(1).replaceAll("\\\\(.)", "$1") : "";
    }

    private void note(String kind, String id) {
        Item note = add(Kind.NOTE, kind);
        character("\u0002", "‹mark›");
        end(note);
        String part = related(main, "Type", "/" + kind + "s");
        story(kind, note, part, visited.add(kind + id) ? withId(part, id) : null);
    }

    private void comment(String id) {
        String part = related(main, "Type", "/comments");
        Element comment = withId(part, id);
        if (comment != null && visited.add("comment" + id)) {
            Item item = begun.getOrDefault("comment" + id, item(Kind.COMMENT, ""));
            item.name = attribute(comment, "author") + " " + attribute(comment, "initials");
            item.pending |= !walk.changes.isEmpty();
            items.add(item);
            // A comment's mark shows nothing, so its place counts no more than a bookmark's does as text.
            int textLength = text.length();
            int formattingLength = formatting.length();
            String look = lastLook;
            story("comment", item, part, comment);
            item.detail = formatting.substring(formattingLength).replaceFirst("^«»", "");
            text.setLength(textLength);
            formatting.setLength(formattingLength);
            lastLook = look;
        }
    }

    private void drawing(Element drawing) {
        Node properties = drawing.getElementsByTagNameNS("*", "docPr").item(0);
        Item picture = add(
                Kind.PICTURE,
                // A legacy shape has none of its own, but may hold a picture that has.
                properties instanceof Element named && named.getParentNode().getParentNode() == drawing
                        ? named.getAttribute("descr")
                                + named.getAttribute("name").replaceAll("\\d+", "")
                        : "");
        character("\u0001", "‹pic›");
        end(picture);
        boxes(drawing, picture);
    }

    private void boxes(Element element, Item picture) {
        if (element.getLocalName().equals("txbxContent")) {
            story("box", picture, walk.part, element);
        } else if (!element.getLocalName().equals("Fallback")) {
            children(element).forEach(child -> boxes(child, picture));
        }
    }

    private void story(String kind, Item holder, String part, @Nullable Element root) {
        Walk outer = walk;
        walk = new Walk(new StoryText(holder), part);
        stories.add(walk.story);
        spell("⟦" + kind + ":", "");
        visitChildren(root);
        spell("⟧", "");
        walk = outer;
    }

    private Item item(Kind kind, String name) {
        Item holder = walk.story.holder;
        return new Item(
                kind,
                name,
                walk.story,
                !walk.changes.isEmpty() || walk.revised > 0 || (holder != null && holder.pending));
    }

    private Item add(Kind kind, String name) {
        Item item = item(kind, name);
        items.add(item);
        return item;
    }

    private void end(@Nullable Item item) {
        if (item != null) {
            item.end = item.story.text.length();
        }
    }

    /** Spells properties in a fixed order, without ids, dates and elements that say nothing. */
    private static String properties(@Nullable Element element) {
        if (element == null) {
            return "";
        }
        Set<String> parts = new TreeSet<>();
        NamedNodeMap attributes = element.getAttributes();
        for (int i = 0; i < attributes.getLength(); i++) {
            Node attribute = attributes.item(i);
            String name = attribute.getLocalName();
            if (!attribute.getNodeName().startsWith("xmlns")
                    && !name.startsWith("rsid")
                    && !name.startsWith("date")
                    && !name.equals("id")) {
                parts.add((name.equals("val") ? "" : name + "=") + attribute.getNodeValue());
            }
        }
        String name = element.getLocalName();
        List<String> inner = new ArrayList<>(parts);
        children(element).stream()
                .filter(child -> !child.getLocalName().equals("sectPr") || name.equals("sectPrChange"))
                .filter(child -> !child.getLocalName().endsWith("Reference"))
                .map(CensusReader::properties)
                .filter(spelled -> !spelled.isEmpty())
                // Some programs write properties out of order, and an edit puts them right.
                .sorted(Comparator.comparing(spelled -> name.endsWith("Pr") ? spelled : ""))
                .forEach(inner::add);
        return inner.isEmpty() ? (name.endsWith("Pr") ? "" : name) : name + "(" + String.join(" ", inner) + ")";
    }

    private @Nullable Element withId(String part, String id) {
        return !entries.containsKey(part)
                ? null
                : children(root(part)).stream()
                        .filter(child -> attribute(child, "id").equals(id))
                        .findFirst()
                        .orElse(null);
    }

    /** Gives what an element's relationship leads to. */
    private String target(Element element) {
        NamedNodeMap attributes = element.getAttributes();
        for (int i = 0; i < attributes.getLength(); i++) {
            if (String.valueOf(attributes.item(i).getNamespaceURI()).endsWith("/relationships")) {
                return related(walk.part, "Id", "/" + attributes.item(i).getNodeValue());
            }
        }
        return "";
    }

    /** Gives the target of a part's first relationship that has an attribute with this last segment, or an empty string. */
    private String related(String part, String attribute, String ending) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        for (Element relationship : children(entries.containsKey(list) ? root(list) : null)) {
            if (("/" + relationship.getAttribute(attribute)).endsWith(ending)) {
                String target = relationship.getAttribute("Target");
                return relationship.getAttribute("TargetMode").equals("External")
                        ? target
                        : target.startsWith("/") ? target.substring(1) : folder + target;
            }
        }
        return "";
    }

    private Element root(String part) {
        return roots.computeIfAbsent(part, name -> Dom.parse(Objects.requireNonNull(entries.get(name), name)));
    }
}
