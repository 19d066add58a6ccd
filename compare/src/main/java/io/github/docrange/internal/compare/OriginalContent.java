package io.github.docrange.internal.compare;

import io.github.docrange.internal.model.note.NoteMark;
import io.github.docrange.internal.note.NoteParts;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.transfer.VersionTransfer;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.xml.Alternates;
import io.github.docrange.internal.xml.Node;
import java.util.HashMap;
import java.util.Map;

/** Copies content of the original for the redline, with the notes, styles, lists and pictures that it needs. */
final class OriginalContent {
    private static final long SECTIONS = Node.bitsFor("sectPr");

    private final Document original;
    private final Document redline;
    private final VersionTransfer transfer;
    private final OriginalAnchors anchors;

    /** For each note that has been copied, the id of its copy. */
    private final Map<Node, String> noteIds = new HashMap<>();

    OriginalContent(Document original, Document redline, VersionTransfer transfer, OriginalAnchors anchors) {
        this.original = original;
        this.redline = redline;
        this.transfer = transfer;
        this.anchors = anchors;
    }

    /** Gives a copy that fits a part of the redline. Its sections have no headers yet, and it is not marked. */
    Node copy(Node node, Part from, Part to) {
        Node copy = node.copy();
        if (copy.mayHold(SECTIONS)) {
            copy.descendants("headerReference", "footerReference").forEach(Node::remove);
        }
        anchors.keepOwn(copy, from);
        transfer.fit(copy, from, to);
        NoteType.referencesIn(copy).forEach(this::copyNote);
        Alternates.mirrorAll(copy);
        return copy;
    }

    private void copyNote(Node mark) {
        NoteType type = NoteType.of(mark);
        Node note = NoteMark.noteOf(original, mark);
        String id = note == null ? null : noteIds.get(note);
        if (id == null) {
            NoteParts notes = NoteParts.of(redline);
            Node copy = Node.of(type.element, Node.of("p"));
            if (note != null) {
                NoteType.referencesIn(note).forEach(Node::remove);
                copy = copy(note, original.parts().ensure(type.part), notes.ensure(type));
            }
            id = notes.add(copy).attr("id", "");
            noteIds.put(note != null ? note : mark, id);
        }
        mark.set("id", id);
    }
}
