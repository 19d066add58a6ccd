package io.github.docrange.internal.note;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.wml.WordLimits;
import io.github.docrange.internal.xml.ChildIndex;
import io.github.docrange.internal.xml.Node;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Adds the elements that hold notes, and the parts for them. */
public final class NoteParts {
    private final Document document;

    /** What the next save must do to the order of each type of note. */
    private final Map<NoteType, NoteOrder.Need> needs = new EnumMap<>(NoteType.class);

    private NoteParts(Document document) {
        this.document = document;
        document.beforeSave(() -> {
            for (NoteType type : NoteType.values()) {
                NoteOrder.restore(document, type, needOf(type));
                setNeed(type, NoteOrder.Need.NOTHING);
            }
        });
    }

    public static NoteParts of(Document document) {
        return document.service(NoteParts.class, NoteParts::new);
    }

    /** Gives the part for a type of note. An empty or new one gets its separators, which the settings then name. */
    public Part ensure(NoteType type) {
        Part part = document.parts().ensure(type.part);
        if (part.root().first() == null) {
            Node properties = document.parts().ensure(PartKind.SETTINGS).root().ensure(type.properties);
            properties.drop(type.element);
            int id = -1;
            for (String separator : List.of("separator", "continuationSeparator")) {
                Node spacing =
                        Node.of("spacing").set("after", 0).set("line", 240).set("lineRule", "auto");
                Node paragraph = Node.of("p", Node.of("pPr", spacing), Node.of("r", Node.of(separator)));
                part.root()
                        .append(Node.of(type.element, paragraph)
                                .set("type", separator)
                                .set("id", id));
                properties.add(Node.of(type.element).set("id", id++));
            }
        }
        return part;
    }

    /** Gives a note that is in no tree an id, adds it to its part, and returns a mark for it. */
    public Node add(Node note) {
        NoteType type = NoteType.of(note);
        Node root = ensure(type).root();
        ChildIndex notes = ChildIndex.of(root, "id");
        WordLimits.Count limit = type == NoteType.FOOTNOTE ? WordLimits.Count.FOOTNOTES : WordLimits.Count.ENDNOTES;
        // The index also holds the separators, so near the limit the notes are counted exactly.
        if (notes.size() >= limit.most) {
            limit.checkRoom(
                    root.children().stream().filter(NoteType::isUsersNote).count());
        }
        long id = notes.nextNumber();
        root.append(note.set("id", id));
        require(type, NoteOrder.Need.RENUMBERING);
        return Node.of(type.reference).set("id", id);
    }

    /** Asks the next save to do at least this much to the order of a type of note. */
    void require(NoteType type, NoteOrder.Need need) {
        if (need.compareTo(needOf(type)) > 0) {
            setNeed(type, need);
        }
    }

    /**
     * Says that the notes are stored in the order of their marks, with ids that count up. This only saves time: the next save
     * need not look at every mark.
     */
    public void markAsOrdered(NoteType type) {
        setNeed(type, NoteOrder.Need.NOTHING);
    }

    /** Tells whether the document is known to have no note of a type. It may give false for one that has none. */
    public boolean hasNone(NoteType type) {
        Part part = document.parts().find(type.part);
        for (Node note = part == null ? null : part.root().first(); note != null; note = note.next()) {
            if (NoteType.isUsersNote(note)) {
                return false;
            }
        }
        return !document.body().root().mayHold(type.reference);
    }

    private NoteOrder.Need needOf(NoteType type) {
        return needs.getOrDefault(type, NoteOrder.Need.NOTHING);
    }

    private void setNeed(NoteType type, NoteOrder.Need need) {
        NoteOrder.Need old = needOf(type);
        if (need != old) {
            needs.put(type, need);
            document.onRollback(() -> needs.put(type, old));
        }
    }
}
