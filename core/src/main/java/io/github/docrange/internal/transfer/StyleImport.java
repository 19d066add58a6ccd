package io.github.docrange.internal.transfer;

import io.github.docrange.internal.edit.format.StyleDefinitions;
import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Imports the styles and lists that copied content refers to. A style of the target that has the same name is used if the
 * {@link StyleRule} allows. Otherwise the source's is imported once, under a new name if its own is taken.
 */
final class StyleImport {
    private static final long REFERENCES = Node.bitsFor("pStyle", "rStyle", "tblStyle", "numId");

    private final Document target;
    private final StyleRule rule;
    private final Set<String> reservedIds;
    private final StyleSheet sourceStyles;
    private final StyleSheet targetStyles;
    private final ListImport lists;
    private final Map<String, String> ids = new HashMap<>();
    private final Set<String> added = new HashSet<>();

    /** The new styles whose own references are still to be brought. A queue, since a chain can be thousands long. */
    private final Deque<Node> unfinished = new ArrayDeque<>();

    /** Makes an import of pasted content, whose lists count on from those that were pasted from the same source before. */
    StyleImport(Document source, Document target) {
        this(source, target, new PastedStyles(source, target), ListRule.forPasting(source, target), Set.of());
    }

    /** Makes an import that gives no new style one of the {@code reservedIds}. */
    StyleImport(Document source, Document target, StyleRule rule, ListRule listRule, Set<String> reservedIds) {
        this.target = target;
        this.rule = rule;
        this.reservedIds = reservedIds;
        sourceStyles = StyleSheet.of(source);
        targetStyles = StyleSheet.of(target);
        lists = new ListImport(source, target, this, listRule);
    }

    ListImport lists() {
        return lists;
    }

    /** Rewrites the style and list ids in a node that is in no tree yet, also in its {@code mc:Fallback} branches. */
    void apply(Node node) {
        if (node.is("numId")) {
            node.set("val", lists.importList(node.attr("val", "0")));
        } else if (node.is("pStyle") || node.is("rStyle") || node.is("tblStyle")) {
            repoint(node);
        } else if (node.mayHold(REFERENCES)) {
            node.children().forEach(this::apply);
        }
    }

    /** Imports a style and gives its id in the target. Gives null if the target already had the style. */
    @Nullable
    String added(String id) {
        Node style = sourceStyles.byId(id);
        String newId = style == null ? null : importStyle(style);
        return newId != null && added.contains(newId) ? newId : null;
    }

    /** Gives the id of the target's own style that stands in for one of the source, or null. It brings nothing. */
    @Nullable
    String reusedId(Node style) {
        Node existing = targetStyles.byName(StyleSheet.storedName(style));
        String id = existing != null && standsIn(existing, style) ? existing.attr("styleId", "") : null;
        return added.contains(id) ? null : id;
    }

    private boolean standsIn(Node existing, Node style) {
        return StyleSheet.type(existing).equals(StyleSheet.type(style)) && rule.standsIn(existing, style);
    }

    private void repoint(@Nullable Node reference) {
        Node style = reference == null ? null : sourceStyles.byId(reference.attr("val", ""));
        if (reference != null && style != null) {
            reference.set("val", importStyle(style));
        } else if (reference != null) {
            reference.remove();
        }
    }

    /** Gives the id of the style that takes the place of one of the source, importing that if need be. */
    String importStyle(Node style) {
        String id = style.attr("styleId", "");
        String known = ids.get(id);
        if (known != null) {
            return known;
        }
        String name = StyleSheet.storedName(style);
        int number = 1;
        for (Node existing = targetStyles.byName(name);
                existing != null || (number == 1 && rule.mustRename(style));
                existing = targetStyles.byName(name)) {
            if (existing != null && !added.contains(existing.attr("styleId", "")) && standsIn(existing, style)) {
                ids.put(id, existing.attr("styleId", ""));
                return existing.attr("styleId", "");
            }
            name = StyleSheet.name(style) + " (" + ++number + ")";
        }
        Node copy = style.copy().set("default", null).drop("rsid");
        copy.put(Node.of("name", name));
        rule.adapt(copy, style);
        if (number > 1) {
            copy.set("customStyle", "1").drop("aliases");
        }
        String newId = StyleDefinitions.of(target).add(copy, reservedIds).attr("styleId", "");
        ids.put(id, newId);
        added.add(newId);
        unfinished.add(copy);
        // If another style is being finished, the call that began with it takes this one from the queue.
        if (unfinished.size() == 1) {
            while (!unfinished.isEmpty()) {
                finish(unfinished.element());
                unfinished.remove();
            }
        }
        return newId;
    }

    /** Brings the styles and lists that a new style names. */
    private void finish(Node copy) {
        apply(copy);
        List.of("basedOn", "next", "link").forEach(reference -> repoint(copy.child(reference)));
        if (!added.contains(copy.val("link"))) {
            copy.drop("link");
        }
    }
}
