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
 * Brings the styles and lists that copied content names from one document into another. A built-in style that the target
 * has is the target's, as in Word. A custom one is reused if it is defined alike, and else brought once under a new name.
 */
final class StyleImport {
    private static final long REFERENCES = Node.bitsFor("pStyle", "rStyle", "tblStyle", "numId");
    private static final List<String> LOOKS = List.of("pPr", "rPr", "tblPr", "trPr", "tcPr", "tblStylePr");

    private final Document source;
    private final Document target;
    private final StyleSheet theirs;
    private final StyleSheet ours;
    private final ListImport lists;
    private final Map<String, String> ids = new HashMap<>();
    private final Set<String> added = new HashSet<>();

    /** The new styles whose own references are still to be brought. A queue, since a chain can be thousands long. */
    private final Deque<Node> unfinished = new ArrayDeque<>();

    StyleImport(Document source, Document target) {
        this.source = source;
        this.target = target;
        theirs = StyleSheet.of(source);
        ours = StyleSheet.of(target);
        lists = new ListImport(source, target, this);
    }

    /** Rewrites the references in a node that is in no tree yet, in spare copies too. */
    void apply(Node node) {
        if (node.is("numId")) {
            node.set("val", lists.bring(node.attr("val", "0")));
        } else if (node.is("pStyle") || node.is("rStyle") || node.is("tblStyle")) {
            repoint(node);
        } else if (node.mayHold(REFERENCES)) {
            node.children().forEach(this::apply);
        }
    }

    /** Brings a style, and gives its id in the target unless the target had it before. */
    @Nullable
    String added(String id) {
        Node style = theirs.byId(id);
        String newId = style == null ? null : bring(style);
        return newId != null && added.contains(newId) ? newId : null;
    }

    private void repoint(@Nullable Node reference) {
        Node style = reference == null ? null : theirs.byId(reference.attr("val", ""));
        if (reference != null && style != null) {
            reference.set("val", bring(style));
        } else if (reference != null) {
            reference.remove();
        }
    }

    private String bring(Node style) {
        String id = style.attr("styleId", "");
        String known = ids.get(id);
        if (known != null) {
            return known;
        }
        String name = StyleSheet.storedName(style);
        String free = name;
        int number = 1;
        for (Node rival = ours.byName(free); rival != null; rival = ours.byName(free)) {
            if (StyleSheet.type(rival).equals(StyleSheet.type(style))
                    && (!StyleSheet.isCustom(style) || meaning(source, style).equals(meaning(target, rival)))) {
                ids.put(id, rival.attr("styleId", ""));
                return rival.attr("styleId", "");
            }
            free = name + " (" + ++number + ")";
        }
        Node copy = style.copy().set("default", null).drop("rsid");
        copy.put(Node.of("name", free));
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

    /** Spells how a custom style looks, without the ids that differ between documents. */
    private static String meaning(Document document, Node style) {
        StringBuilder meaning = new StringBuilder();
        Set<Node> seen = new HashSet<>();
        Node link = style;
        while (link != null && seen.add(link)) {
            if (link != style && !StyleSheet.isCustom(link)) {
                return meaning.append('^')
                        .append(StyleSheet.storedName(link).toLowerCase(Locale.ROOT))
                        .toString();
            }
            meaning.append('^');
            for (Node child : link.children()) {
                if (LOOKS.contains(child.name()) && child.first() != null) {
                    Node look = child.copy();
                    for (Node list : look.descendants("numId")) {
                        meaning.append(
                                ListImport.meaning(document, list.remove().attr("val", "0")));
                    }
                    meaning.append(NodeSearch.outline(look));
                }
            }
            link = StyleSheet.of(document).byId(Objects.requireNonNullElse(link.val("basedOn"), ""));
        }
        return meaning.toString();
    }
}
