package io.github.docrange.internal.transfer;

import io.github.docrange.internal.edit.format.StyleDefinitions;
import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Imports the styles and lists that copied content refers to. If the target has a built-in style, its own definition is
 * used, as in Word. A custom style is reused if both documents define it alike, and is otherwise imported once under a
 * new name.
 */
final class StyleImport {
    private static final long REFERENCES = Node.bitsFor("pStyle", "rStyle", "tblStyle", "numId");
    private static final List<String> FORMATTING = List.of("pPr", "rPr", "tblPr", "trPr", "tcPr", "tblStylePr");

    private final Document source;
    private final Document target;
    private final StyleSheet sourceStyles;
    private final StyleSheet targetStyles;
    private final ListImport lists;
    private final Map<String, String> ids = new HashMap<>();
    private final Set<String> added = new HashSet<>();

    /** The new styles whose own references are still to be brought. A queue, since a chain can be thousands long. */
    private final Deque<Node> unfinished = new ArrayDeque<>();

    StyleImport(Document source, Document target) {
        this.source = source;
        this.target = target;
        sourceStyles = StyleSheet.of(source);
        targetStyles = StyleSheet.of(target);
        lists = new ListImport(source, target, this);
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
        return StyleSheet.type(existing).equals(StyleSheet.type(style))
                && (!StyleSheet.isCustom(style) || fingerprint(source, style).equals(fingerprint(target, existing)));
    }

    private void repoint(@Nullable Node reference) {
        Node style = reference == null ? null : sourceStyles.byId(reference.attr("val", ""));
        if (reference != null && style != null) {
            reference.set("val", importStyle(style));
        } else if (reference != null) {
            reference.remove();
        }
    }

    private String importStyle(Node style) {
        String id = style.attr("styleId", "");
        String known = ids.get(id);
        if (known != null) {
            return known;
        }
        String name = StyleSheet.storedName(style);
        String freeName = name;
        int number = 1;
        for (Node existing = targetStyles.byName(freeName);
                existing != null;
                existing = targetStyles.byName(freeName)) {
            if (standsIn(existing, style)) {
                ids.put(id, existing.attr("styleId", ""));
                return existing.attr("styleId", "");
            }
            freeName = name + " (" + ++number + ")";
        }
        Node copy = style.copy().set("default", null).drop("rsid");
        copy.put(Node.of("name", freeName));
        if (number > 1) {
            copy.set("customStyle", "1").drop("aliases");
        }
        String newId = StyleDefinitions.of(target).add(copy).attr("styleId", "");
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

    /**
     * Describes the formatting of a custom style as a string that can be compared across documents, since it has no
     * ids.
     */
    private static String fingerprint(Document document, Node style) {
        StringBuilder fingerprint = new StringBuilder();
        Set<Node> seen = new HashSet<>();
        Node link = style;
        while (link != null && seen.add(link)) {
            if (link != style && !StyleSheet.isCustom(link)) {
                return fingerprint
                        .append('^')
                        .append(StyleSheet.storedName(link).toLowerCase(Locale.ROOT))
                        .toString();
            }
            fingerprint.append('^');
            for (Node child : link.children()) {
                if (FORMATTING.contains(child.name()) && child.first() != null) {
                    Node properties = child.copy();
                    for (Node list : properties.descendants("numId")) {
                        fingerprint.append(
                                ListImport.fingerprint(document, list.remove().attr("val", "0")));
                    }
                    fingerprint.append(NodeSearch.outline(properties));
                }
            }
            link = StyleSheet.of(document).byId(Objects.requireNonNullElse(link.val("basedOn"), ""));
        }
        return fingerprint.toString();
    }
}
