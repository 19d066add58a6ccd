package io.github.docrange.internal.note;

import io.github.docrange.internal.edit.Runs;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Splices;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.xml.ChildIndex;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Puts the notes of a part in the order of their marks, with ids that count up, before saving. LibreOffice pairs marks
 * with notes by their order and not by id.
 */
final class NoteOrder {
    /** What a save must do, from least to most. */
    enum Need {
        NOTHING,
        /** Marks may have changed places. Only if they have are the notes put in order and given new ids. */
        CHECK,
        /** Marks have been added or removed, so the notes always get new ids. */
        RENUMBERING
    }

    private NoteOrder() {}

    static void restore(Document document, NoteType type, Need need) {
        Part part = need == Need.NOTHING ? null : document.parts().find(type.part);
        if (part == null) {
            return;
        }
        ChildIndex index = ChildIndex.of(part.root(), "id");
        List<Node> stored = new ArrayList<>();
        long first = 1;
        for (Node note : part.root().children(type.element)) {
            if (NoteType.isUsersNote(note)) {
                stored.add(note);
            } else {
                first = Math.max(first, note.intAttr("id", 0) + 1L);
            }
        }
        TextStory body = document.body();
        Set<Node> ordered = new LinkedHashSet<>();
        for (Node reference : body.root().peek(type.reference)) {
            Node note = index.get(reference.attr("id", ""));
            if (note != null && NoteType.isUsersNote(note)) {
                ordered.add(note);
            }
        }
        ordered.addAll(stored);
        boolean reorder = !stored.equals(List.copyOf(ordered));
        if (!reorder && need == Need.CHECK) {
            return;
        }
        Map<String, String> newIds = new HashMap<>();
        for (Node note : ordered) {
            String id = Long.toString(first++);
            if (!id.equals(note.attr("id"))) {
                newIds.putIfAbsent(note.attr("id", ""), id);
                note.set("id", id);
            }
            if (reorder) {
                part.root().append(note);
            }
        }

        if (!newIds.isEmpty()) {
            body.edit(() -> {
                renumberMarks(body, type, newIds);
                return new Splices();
            });
        }
    }

    private static void renumberMarks(TextStory body, NoteType type, Map<String, String> newIds) {
        long marks = Node.bitsFor(type.reference);
        for (Para para = body.first(); para != null; para = para.next()) {
            Node paragraph = para.node();
            if (paragraph.mayHold(marks)) {
                Runs.sparingMemory(para, () -> {
                    for (Node reference : paragraph.descendants(type.reference)) {
                        String id = reference.attr("id", "");
                        reference.set("id", newIds.getOrDefault(id, id));
                    }
                });
            }
        }
    }
}
