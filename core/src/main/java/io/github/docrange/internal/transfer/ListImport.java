package io.github.docrange.internal.transfer;

import io.github.docrange.format.ParagraphFormat;
import io.github.docrange.internal.model.format.Effective;
import io.github.docrange.internal.model.list.Level;
import io.github.docrange.internal.model.list.ListDefinition;
import io.github.docrange.internal.model.list.Numbering;
import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.opc.Relocation;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Imports lists from one document into another, each only once. */
final class ListImport {
    private final Document source;
    private final Document target;
    private final StyleImport styles;
    private final ListRule rule;
    private final Map<String, String> importedIds;

    ListImport(Document source, Document target, StyleImport styles, ListRule rule) {
        this.source = source;
        this.target = target;
        this.styles = styles;
        this.rule = rule;
        importedIds = rule.importedIds();
    }

    /** Gives the target's id for a {@code w:numId} of the source: 0, which is no list, for one that is not defined. */
    String importList(String numId) {
        String known = importedIds.get("num" + numId);
        if (known != null) {
            return known;
        }
        Node list = find(source, "num", "numId", numId);
        Node levels = list == null ? null : levelsOf(source, list);
        if (list == null || levels == null) {
            return "0";
        }
        String key = "abstractNum" + levels.attr("abstractNumId");
        Node copy = list.copy().set("w16cid:durableId", null);
        StyledList styled =
                rule.ofStyle() == ListRule.OfStyle.OWN || importedIds.containsKey(key) ? null : listOfStyle(levels);
        ListDefinition continued = rule.continued().get(levels.intAttr("abstractNumId", -1));
        if (continued != null) {
            return countOn(numId, copy, styled == null ? levels : null, continued);
        }
        if (styled != null && (rule.ofStyle() == ListRule.OfStyle.SHARED || styled.numbersHeadings)) {
            // A w:num that shares its levels with the style's, such as one that restarts the list, must count there
            // too.
            boolean completed = addMissingLevels(copy, levels, styled.inTarget);
            return styled.inSource == list && !completed
                    ? Integer.toString(styled.inTarget.numId())
                    : addNum(numId, copy, Integer.toString(styled.inTarget.list()));
        }
        if (importedIds.containsKey(key)) {
            return addNum(numId, copy, importedIds.get(key));
        }
        // The nsid is dropped because Word treats two definitions with the same nsid as one list.
        Node newLevels =
                levels.copy().drop("nsid").drop("name").drop("styleLink").drop("numStyleLink");
        String id = addNum(numId, copy, add(key, newLevels, "abstractNumId"));
        importReferences(newLevels);
        if (styled != null) {
            for (Node level : levelsOf(styled.inTarget)) {
                Node own = child(newLevels, "lvl", level.intAttr("ilvl", -1));
                if (own != null) {
                    own.addAfter(level.copy().drop("pStyle"));
                    own.remove();
                }
            }
        }
        return id;
    }

    /** Tells whether the items of a list would look and count the same in any list that is defined alike. */
    static boolean hasOnlyBullets(ListDefinition list) {
        return IntStream.range(0, Level.COUNT)
                .filter(list::defines)
                .allMatch(level -> list.levels().get(level).isBullet());
    }

    /**
     * Puts a {@code w:num} into a list of the target. The first that is imported loses its start overrides, and later ones
     * restart as they did.
     *
     * @param levels the levels whose format it keeps, or null for the target's
     */
    private String countOn(String numId, Node copy, @Nullable Node levels, ListDefinition continued) {
        String key = "continued" + continued.list();
        boolean first = importedIds.putIfAbsent(key, numId) == null;
        for (Node override : first ? copy.children("lvlOverride") : List.<Node>of()) {
            if (override.drop("startOverride").first() == null) {
                override.remove();
            }
        }
        Node theirs = Objects.requireNonNull(
                find(target, "abstractNum", "abstractNumId", Integer.toString(continued.list())));
        for (Node level : levels == null ? List.<Node>of() : levels.children("lvl")) {
            Node same = child(theirs, "lvl", level.intAttr("ilvl", -1));
            if (same == null || !fingerprint(same).equals(fingerprint(level))) {
                override(copy, level);
            }
        }
        if (copy.child("lvlOverride") == null
                && Numbering.of(target).num(continued).child("lvlOverride") == null) {
            importedIds.put("num" + numId, Integer.toString(continued.numId()));
            return Integer.toString(continued.numId());
        }
        return addNum(numId, copy, Integer.toString(continued.list()));
    }

    private String addNum(String numId, Node copy, String abstractId) {
        copy.put(Node.of("abstractNumId", abstractId));
        String id = add("num" + numId, copy, "numId");
        importReferences(copy);
        return id;
    }

    /** The lists of a paragraph style of the source, and of the target's own style that is used for it. */
    private record StyledList(Node inSource, ListDefinition inTarget, boolean numbersHeadings) {}

    /** Finds a style that ties some levels of the source to a list of the target. */
    private @Nullable StyledList listOfStyle(Node levels) {
        for (Node style : StyleSheet.of(source).all()) {
            Node list = StyleSheet.type(style).equals("paragraph")
                    ? find(source, "num", "numId", style.val("pPr", "numPr", "numId"))
                    : null;
            String id = list != null && levelsOf(source, list) == levels ? styles.reusedId(style) : null;
            Numbering.Use use = id == null ? null : Numbering.of(target).use(Node.of("pPr", Node.of("pStyle", id)));
            if (list != null && use != null) {
                int outlineLevel = Effective.of(source)
                        .paragraphOfStyle(style)
                        .outlineLevel()
                        .orElse(ParagraphFormat.BODY_TEXT);
                return new StyledList(list, use.definition(), outlineLevel != ParagraphFormat.BODY_TEXT);
            }
        }
        return null;
    }

    private List<Node> levelsOf(ListDefinition inTarget) {
        return Objects.requireNonNull(find(target, "abstractNum", "abstractNumId", Integer.toString(inTarget.list())))
                .children("lvl");
    }

    /** Overrides, in a {@code w:num}, the levels that the target's list lacks, and tells whether there were any. */
    private static boolean addMissingLevels(Node num, Node levels, ListDefinition shared) {
        boolean any = false;
        for (Node level : levels.children("lvl")) {
            if (!shared.defines(level.intAttr("ilvl", -1))) {
                override(num, level);
                any = true;
            }
        }
        return any;
    }

    /** Gives a {@code w:num} a level of its own, unless it has that one already. */
    private static void override(Node num, Node level) {
        int index = level.intAttr("ilvl", -1);
        Node override = child(num, "lvlOverride", index);
        override = override != null ? override : num.add(Node.of("lvlOverride").set("ilvl", index));
        if (override.child("lvl") == null) {
            override.append(level.copy().drop("pStyle"));
        }
    }

    private static @Nullable Node child(Node parent, String name, int level) {
        return parent.children(name).stream()
                .filter(child -> child.intAttr("ilvl", -1) == level)
                .findFirst()
                .orElse(null);
    }

    private static String fingerprint(Node level) {
        return NodeSearch.outline(level.copy().set("tplc", null).drop("pStyle").drop("lvlPicBulletId"));
    }

    /** Describes the formatting of a list as a string that can be compared across documents, since it has no ids. */
    static String fingerprint(Document document, String numId) {
        Node list = find(document, "num", "numId", numId);
        Node levels = list == null ? null : levelsOf(document, list);
        StringBuilder fingerprint = new StringBuilder();
        for (Node level : levels == null ? List.<Node>of() : levels.children("lvl")) {
            fingerprint.append(fingerprint(level));
        }
        return fingerprint.toString();
    }

    /**
     * Imports the styles and picture bullets that a copied definition refers to. A level keeps its link to a paragraph
     * style only if that style is imported too, so that the numbering of the target's own styles does not change.
     */
    private void importReferences(Node copy) {
        for (Node reference : copy.descendants("pStyle", "rStyle", "lvlPicBulletId")) {
            String id = reference.attr("val", "");
            if (reference.is("rStyle")) {
                styles.apply(reference);
            } else {
                String newId = reference.is("pStyle") ? styles.added(id) : importBullet(id);
                if (newId == null) {
                    reference.remove();
                } else {
                    reference.set("val", newId);
                }
            }
        }
    }

    private @Nullable String importBullet(String id) {
        String known = importedIds.get("numPicBullet" + id);
        Node bullet = find(source, "numPicBullet", "numPicBulletId", id);
        if (known != null || bullet == null) {
            return known;
        }
        Node copy = bullet.copy();
        Part sourcePart = Objects.requireNonNull(source.parts().find(PartKind.NUMBERING));
        new Relocation(sourcePart, target.parts().ensure(PartKind.NUMBERING)).apply(copy, true);
        return add("numPicBullet" + id, copy, "numPicBulletId");
    }

    private String add(String key, Node copy, String idAttribute) {
        Node root = target.parts().ensure(PartKind.NUMBERING).root();
        int highest = 0;
        for (Node other : root.children(copy.name())) {
            highest = Math.max(highest, other.intAttr(idAttribute, 0));
        }
        do {
            highest++;
        } while (copy.is("num") && rule.reservedIds().contains(Integer.toString(highest)));
        String id = Integer.toString(highest);
        rule.adapter().accept(copy);
        root.add(copy.set(idAttribute, id));
        importedIds.put(key, id);
        target.onRollback(() -> importedIds.remove(key));
        return id;
    }

    /**
     * Gives the {@code w:abstractNum} that defines a list's levels, following a {@code w:numStyleLink} if there is one.
     */
    private static @Nullable Node levelsOf(Document document, Node list) {
        Node levels = find(document, "abstractNum", "abstractNumId", list.val("abstractNumId"));
        String link = levels == null ? null : levels.val("numStyleLink");
        Node style = link == null ? null : StyleSheet.of(document).byId(link);
        Node linked = style == null ? null : find(document, "num", "numId", style.val("pPr", "numPr", "numId"));
        return linked == null ? levels : find(document, "abstractNum", "abstractNumId", linked.val("abstractNumId"));
    }

    private static @Nullable Node find(Document document, String element, String idAttribute, @Nullable String id) {
        Part part = document.parts().find(PartKind.NUMBERING);
        for (Node node = part == null || id == null ? null : part.root().first(); node != null; node = node.next()) {
            if (node.is(element) && Objects.equals(id, node.attr(idAttribute))) {
                return node;
            }
        }
        return null;
    }
}
