package io.github.docrange.internal.edit;

import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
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
        if (tracker != null && old != null) {
            track(tracker, properties, old);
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

    /** Puts back the properties that a revision such as {@code rPrChange} recorded, and removes the revision. */
    public static void revert(Node change) {
        Node properties = change.up();
        Node old = change.child(properties.name());
        properties.children().stream()
                .filter(child -> isRecorded(properties, child))
                .forEach(Node::remove);
        change.remove();
        if (old != null) {
            Tracker.withoutRevisions(recorded(old)).children().forEach(properties::add);
        }
    }

    /** Properties hold one revision only: a further change takes it over, and a change back to the original ends it. */
    private static void track(Tracker tracker, Node properties, Node old) {
        String now = NodeSearch.outline(recorded(properties));
        if (now.equals(NodeSearch.outline(old))) {
            return;
        }
        Node change = properties.child(properties.name() + "Change");
        Node original = change == null ? null : change.child(properties.name());
        boolean signed = !properties.is("tblGrid");
        if (change == null) {
            Node revision = tracker.revision(properties.name() + "Change").append(Tracker.withoutRevisions(old));
            properties.add(signed ? revision : revision.set("author", null).set("date", null));
        } else if (original != null && tracker.isOwn(change) && now.equals(NodeSearch.outline(recorded(original)))) {
            change.remove();
        } else if (signed) {
            tracker.claim(change);
        }
    }

    private static boolean isRecorded(Node properties, Node child) {
        return !NOT_RECORDED.getOrDefault(properties.name(), Set.of()).contains(child.name())
                && !child.name().endsWith("Change");
    }

    /** Gives a paragraph and its mark the formatting in a spare {@code w:pPr}. Its section break and revisions stay. */
    public static void adopt(Document document, Node paragraph, Node wanted) {
        Node rPr = wanted.child("rPr");
        change(document, paragraph, "pPr", own -> overwrite(own, wanted.drop("rPr")));
        changeMark(document, paragraph, own -> overwrite(own, rPr == null ? Node.of("rPr") : rPr));
    }

    private static void overwrite(Node own, Node wanted) {
        Set<String> kept = Set.of("rPr", "sectPr", "pPrChange", "rPrChange", "ins", "del", "moveFrom", "moveTo");
        own.children().stream().filter(child -> !kept.contains(child.name())).forEach(Node::remove);
        wanted.children().forEach(own::add);
    }

    private static Node recorded(Node properties) {
        Node copy = Node.of(properties.name());
        for (Node child : properties.children()) {
            if (isRecorded(properties, child)) {
                copy.append(child.copy());
            }
        }
        return copy;
    }
}
