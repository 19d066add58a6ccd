package io.github.docrange.internal.edit;

import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Changes the properties of a run, mark, paragraph, table, row, cell or section, as a revision while edits are tracked. */
public final class PropertyEdits {
    /**
     * For each kind of properties, the children that are not formatting, and that a revision of those properties
     * therefore does not record.
     */
    private static final Map<String, Set<String>> NOT_FORMAT =
            Map.of("pPr", Set.of("rPr", "sectPr"), "sectPr", Set.of("headerReference", "footerReference"));

    private PropertyEdits() {}

    /**
     * Lets {@code edit} change a child of {@code holder}, such as {@code rPr}, which is made if it is absent. The edit must
     * leave revision elements in it alone.
     */
    public static void change(Document document, Node holder, String name, Consumer<Node> edit) {
        Node properties = holder.ensure(name);
        change(document, properties, edit);
        if (properties.first() == null && !name.equals("tblPr") && !name.equals("sectPr")) {
            properties.remove();
        }
    }

    /** Lets {@code edit} change properties that are in the document. They stay even if they become empty. */
    public static void change(Document document, Node properties, Consumer<Node> edit) {
        Tracker tracker = Tracker.of(document);
        Node old = tracker == null || tracker.isOwnInsertion(properties.up()) ? null : recorded(properties);
        edit.accept(properties);
        if (tracker != null && old != null) {
            track(document, tracker, properties, old);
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
        clearFormat(properties);
        change.remove();
        if (old != null) {
            PropertyCopies.withoutRevisions(recorded(old)).children().forEach(properties::add);
        }
    }

    /**
     * Records a change of properties. Word stores only one revision for them, so a further change takes over the
     * existing one, and a change back to the original removes it.
     */
    private static void track(Document document, Tracker tracker, Node properties, Node old) {
        String now = NodeSearch.outline(recorded(properties));
        if (now.equals(NodeSearch.outline(old))) {
            return;
        }
        Node change = properties.child(properties.name() + "Change");
        Node original = change == null ? null : change.child(properties.name());
        boolean signed = !properties.is("tblGrid");
        if (change == null) {
            Node revision = tracker.revision(properties.name() + "Change").append(PropertyCopies.withoutRevisions(old));
            properties.add(
                    signed
                            ? revision
                            : revision.set("author", null).set("date", null).set("w16du:dateUtc", null));
        } else if (original != null && tracker.isOwn(change) && now.equals(NodeSearch.outline(recorded(original)))) {
            change.remove();
        } else if (signed) {
            if (!tracker.isOwn(change)) {
                LossReports.revisionLost(
                        document, change, "was taken over, since Word stores only one change of formatting there");
            }
            tracker.claim(change);
        }
    }

    /** Tells whether a child of some properties is formatting, and not a revision, a section break or a mark's properties. */
    public static boolean isFormat(Node properties, Node child) {
        return !RevisionMarkup.isRevision(child)
                && !NOT_FORMAT.getOrDefault(properties.name(), Set.of()).contains(child.name());
    }

    /** Removes all {@linkplain #isFormat formatting} from properties, and returns them. */
    public static Node clearFormat(Node properties) {
        properties.children().stream()
                .filter(child -> isFormat(properties, child))
                .forEach(Node::remove);
        return properties;
    }

    /** Gives a paragraph the paragraph formatting of another. Its mark, section break and revisions stay as they are. */
    public static void copyParagraphFormat(Document document, Node from, Node to) {
        Node wanted = PropertyCopies.of(from.view(), "pPr").drop("rPr");
        change(document, to, "pPr", own -> overwrite(own, wanted));
    }

    /**
     * Gives a paragraph and its mark the formatting in a {@code w:pPr} that is in no tree, and which is used up. The
     * paragraph's section break and revisions stay.
     */
    public static void adopt(Document document, Node paragraph, Node wanted) {
        Node rPr = wanted.child("rPr");
        change(document, paragraph, "pPr", own -> overwrite(own, wanted.drop("rPr")));
        changeMark(document, paragraph, own -> overwrite(own, rPr == null ? Node.of("rPr") : rPr));
    }

    private static void overwrite(Node own, Node wanted) {
        clearFormat(own);
        wanted.children().forEach(own::add);
    }

    private static Node recorded(Node properties) {
        Node copy = Node.of(properties.name());
        for (Node child : properties.children()) {
            if (isFormat(properties, child)) {
                copy.append(child.copy());
            }
        }
        return copy;
    }
}
