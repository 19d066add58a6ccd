package io.github.docrange.internal.note;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.ChildIndex;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** LibreOffice pairs marks with notes by their order, not by id. So notes are saved in order, with ids that count up. */
final class NoteOrder {
    private NoteOrder() {}

    static void restore(Document document, NoteType type) {
        Part part = document.parts().find(type.part);
        if (part == null) {
            return;
        }
        ChildIndex index = ChildIndex.of(part.root(), "id");
        List<Node> stored = new ArrayList<>();
        long first = 1;
        for (Node note : part.root().children(type.element)) {
            if (note.attr("type", "normal").equals("normal")) {
                stored.add(note);
            } else {
                first = Math.max(first, note.intAttr("id", 0) + 1L);
            }
        }
        Node body = document.body().root();
        Set<Node> ordered = new LinkedHashSet<>();
        for (Node reference : body.peek(type.reference)) {
            Node note = index.get(reference.attr("id", ""));
            if (note != null && note.attr("type", "normal").equals("normal")) {
                ordered.add(note);
            }
        }
        ordered.addAll(stored);
        boolean reorder = !stored.equals(List.copyOf(ordered));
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
        if (reorder || !newIds.isEmpty()) {
            index.invalidate();
            document.journal().record(index::invalidate);
        }
        for (Node reference : newIds.isEmpty() ? List.<Node>of() : body.descendants(type.reference)) {
            reference.set("id", newIds.getOrDefault(reference.attr("id", ""), reference.attr("id", "")));
        }
    }
}
