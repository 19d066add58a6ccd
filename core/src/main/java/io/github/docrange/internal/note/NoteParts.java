package io.github.docrange.internal.note;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.xml.ChildIndex;
import io.github.docrange.internal.xml.Node;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds, adds and removes the elements that hold notes. */
public final class NoteParts {
    private final Document document;
    private final Set<NoteType> disturbed = EnumSet.noneOf(NoteType.class);

    private NoteParts(Document document) {
        this.document = document;
        document.beforeSave(() -> {
            for (NoteType type : List.copyOf(disturbed)) {
                NoteOrder.restore(document, type);
                settle(type);
            }
        });
    }

    public static NoteParts of(Document document) {
        return document.service(NoteParts.class, NoteParts::new);
    }

    /** Gives the note of a mark, or null if it is missing. */
    public @Nullable Node noteOf(Node reference) {
        Part part = document.parts().find(NoteType.of(reference).part);
        return part == null ? null : ChildIndex.of(part.root(), "id").get(reference.attr("id", ""));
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
        long id = ChildIndex.of(root, "id").nextNumber();
        root.append(note.set("id", id));
        disturb(type);
        return Node.of(type.reference).set("id", id);
    }

    /** Removes the note of a mark that has been removed. */
    public void remove(Node reference) {
        Node note = noteOf(reference);
        if (note != null && note.attr("type", "normal").equals("normal")) {
            note.remove();
            disturb(NoteType.of(note));
        }
    }

    /** Notes that marks have come, gone or changed places. */
    public void disturb(NoteType type) {
        if (disturbed.add(type)) {
            document.journal().record(() -> disturbed.remove(type));
        }
    }

    /** Notes that the notes are stored in the order of their marks, with ids that count up, so a save need not look. */
    public void settle(NoteType type) {
        if (disturbed.remove(type)) {
            document.journal().record(() -> disturbed.add(type));
        }
    }

    /** Tells whether there is surely no note of a type. */
    public boolean hasNone(NoteType type) {
        Part part = document.parts().find(type.part);
        for (Node note = part == null ? null : part.root().first(); note != null; note = note.next()) {
            if (note.attr("type", "normal").equals("normal")) {
                return false;
            }
        }
        return !document.body().root().mayHold(type.reference);
    }
}
