package io.github.docrange.internal.transfer;

import io.github.docrange.internal.model.list.ListDefinition;
import io.github.docrange.internal.model.list.Numbering;
import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.opc.Relocation;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Imports lists from one document into another. Each list is imported only once, so that items which are copied one by
 * one continue its numbering.
 */
final class ListImport {
    /**
     * For each source document, maps the name and id of an element there, such as {@code num3}, to the id of its copy
     * in the target.
     */
    private static final class ImportedIds {
        final Map<Document, Map<String, String>> bySource = new WeakHashMap<>();
    }

    private final Document source;
    private final Document target;
    private final StyleImport styles;
    private final Map<String, String> importedIds;

    ListImport(Document source, Document target, StyleImport styles) {
        this.source = source;
        this.target = target;
        this.styles = styles;
        importedIds = target.service(ImportedIds.class, unused -> new ImportedIds())
                .bySource
                .computeIfAbsent(source, unused -> new HashMap<>());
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
        String joined = importedIds.containsKey(key) ? null : joinListOfStyle(numId, list, levels);
        if (joined != null) {
            return joined;
        }
        // The nsid is dropped because Word treats two definitions with the same nsid as one list.
        Node newLevels =
                levels.copy().drop("nsid").drop("name").drop("styleLink").drop("numStyleLink");
        boolean levelsAreNew = !importedIds.containsKey(key);
        Node copy = list.copy().set("w16cid:durableId", null);
        copy.put(Node.of(
                "abstractNumId",
                levelsAreNew ? add(key, newLevels, "abstractNumId") : importedIds.getOrDefault(key, "")));
        String id = add("num" + numId, copy, "numId");
        importReferences(copy);
        if (levelsAreNew) {
            importReferences(newLevels);
        }
        return id;
    }

    /**
     * Copied paragraphs that are numbered by their style count in the target's list if the target has that style. A
     * {@code w:num} that shares its levels with the style's, such as one that restarts the list, must then count there too.
     *
     * @return the target's id for the {@code w:num}, or null if no such style ties it to a list of the target
     */
    private @Nullable String joinListOfStyle(String numId, Node list, Node levels) {
        Part part = source.parts().find(PartKind.STYLES);
        for (Node style : part == null ? List.<Node>of() : part.root().children("style")) {
            Node styleList = StyleSheet.type(style).equals("paragraph")
                    ? find(source, "num", "numId", style.val("pPr", "numPr", "numId"))
                    : null;
            ListDefinition shared =
                    styleList != null && levelsOf(source, styleList) == levels ? listInTarget(style) : null;
            if (shared == null) {
                continue;
            }
            Node copy = list.copy().set("w16cid:durableId", null);
            copy.put(Node.of("abstractNumId").set("val", shared.list()));
            boolean completed = addMissingLevels(copy, levels, shared);
            if (styleList == list && !completed) {
                return Integer.toString(shared.numId());
            }
            String id = add("num" + numId, copy, "numId");
            importReferences(copy);
            return id;
        }
        return null;
    }

    /** Gives the list of the style that the target already had, if that stands in for a style of the source. */
    private @Nullable ListDefinition listInTarget(Node style) {
        String id = styles.reusedId(style);
        Numbering.Use use = id == null ? null : Numbering.of(target).use(Node.of("pPr", Node.of("pStyle", id)));
        return use == null ? null : use.definition();
    }

    /** Overrides, in a {@code w:num}, the levels that the target's list lacks, and tells whether there were any. */
    private static boolean addMissingLevels(Node num, Node levels, ListDefinition shared) {
        boolean any = false;
        for (Node level : levels.children("lvl")) {
            int index = level.intAttr("ilvl", -1);
            if (!shared.defines(index)) {
                Node override = num.children("lvlOverride").stream()
                        .filter(other -> other.intAttr("ilvl", -1) == index)
                        .findFirst()
                        .orElseGet(() -> num.add(Node.of("lvlOverride").set("ilvl", index)));
                if (override.child("lvl") == null) {
                    override.append(level.copy().drop("pStyle"));
                }
                any = true;
            }
        }
        return any;
    }

    /** Describes the formatting of a list as a string that can be compared across documents, since it has no ids. */
    static String fingerprint(Document document, String numId) {
        Node list = find(document, "num", "numId", numId);
        Node levels = list == null ? null : levelsOf(document, list);
        StringBuilder fingerprint = new StringBuilder();
        for (Node level : levels == null ? List.<Node>of() : levels.children("lvl")) {
            fingerprint.append(NodeSearch.outline(
                    level.copy().set("tplc", null).drop("pStyle").drop("lvlPicBulletId")));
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
        String id = Integer.toString(highest + 1);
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
