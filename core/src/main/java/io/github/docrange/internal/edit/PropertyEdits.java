package io.github.docrange.internal.edit;

import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.Search;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Changes the properties of a run, mark, paragraph, table, row, cell or section, as a revision while edits are tracked. */
public final class PropertyEdits {
    /** What a revision of properties does not record, by the name of the properties. */
    private static final Map<String, Set<String>> NOT_RECORDED = Map.of(
            "pPr", Set.of("rPr", "sectPr"),
            "trPr", Set.of("ins", "del"),
            "tcPr", Set.of("cellIns", "cellDel", "cellMerge"),
            "sectPr", Set.of("headerReference", "footerReference"),
            "rPr", Set.of("ins", "del", "moveFrom", "moveTo"));

    private PropertyEdits() {}

    /**
     * Lets {@code edit} change a child of {@code holder}, such as {@code rPr}, which is made if it is absent. The edit must
     * leave revision elements in it alone.
     */
    public static void change(Document document, Node holder, String name, Consumer<Node> edit) {
        Node properties = holder.ensure(name);
        Tracker tracker = Tracker.of(document);
        Node old = tracker == null || tracker.isOwnInsertion(holder) ? null : recorded(properties);
        edit.accept(properties);
        if (tracker != null
                && old != null
                && properties.child(name + "Change") == null
                && !Search.outline(old).equals(Search.outline(recorded(properties)))) {
            properties.add(tracker.revision(name + "Change").append(old));
        }
        if (properties.first() == null && !name.equals("tblPr") && !name.equals("sectPr")) {
            properties.remove();
        }
    }

    /** Changes the character formatting of a paragraph's mark. */
    public static void changeMark(Document document, Node paragraph, Consumer<Node> edit) {
        Node properties = paragraph.ensure("pPr");
        change(document, properties, "rPr", edit);
        if (properties.first() == null) {
            properties.remove();
        }
    }

    private static Node recorded(Node properties) {
        Node copy = Node.of(properties.name());
        Set<String> left = NOT_RECORDED.getOrDefault(properties.name(), Set.of());
        for (Node child : properties.children()) {
            if (!left.contains(child.name()) && !child.name().endsWith("Change")) {
                copy.append(child.copy());
            }
        }
        return copy;
    }
}
