package io.github.docrange.internal.note;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.DocumentImport;
import io.github.docrange.internal.edit.EditParticipant;
import io.github.docrange.internal.edit.Removal;
import io.github.docrange.internal.model.note.NoteMark;
import io.github.docrange.internal.model.note.SharedNotes;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.transfer.Copier;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.text.StoryKind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Makes notes follow their marks: a note goes with its mark, is copied with it, and is stored in the order of the marks. */
public final class NoteParticipant implements EditParticipant {
    private final Document document;

    public NoteParticipant(Document document) {
        this.document = document;
    }

    @Override
    public void inserting(TextStory story, Node content) {
        for (Node mark : NoteType.referencesIn(content)) {
            if (story.kind() != StoryKind.BODY) {
                throw new DocException("Cannot put a " + NoteType.of(mark).element + " in " + story.name()
                        + ": Word allows notes only in the body.");
            }
            NoteParts.of(document).require(NoteType.of(mark), NoteOrder.Need.RENUMBERING);
        }
    }

    @Override
    public void blockMoving(Node block) {
        for (NoteType type : NoteType.values()) {
            if (block.mayHold(type.reference)) {
                NoteParts.of(document).require(type, NoteOrder.Need.CHECK);
            }
        }
    }

    @Override
    public void referencesRemoved(List<Node> references, Removal removal) {
        for (Node reference : references) {
            Node note = NoteType.isReference(reference) ? NoteMark.noteOf(document, reference) : null;
            if (note != null
                    && NoteType.isUsersNote(note)
                    && SharedNotes.referencesTo(document, note, references).isEmpty()) {
                removal.discard(note);
                NoteParts.of(document).require(NoteType.of(note), NoteOrder.Need.RENUMBERING);
            }
        }
    }

    @Override
    public void copied(Node copy, Document source, Fitter fitter) {
        NoteType.referencesIn(copy)
                .forEach(mark -> mark.set(
                        "id",
                        copyNote(mark, source, fitter, fitter.takesAnchors() ? Node::copy : Copier::withoutAnchors)));
    }

    /** A note that several marks share is copied once, so that they go on sharing it. */
    @Override
    public List<DocumentImport.Step> importing(DocumentImport whole) {
        Map<Node, String> ids = new HashMap<>();
        return List.of((copy, from, to) -> {
            for (Node mark : NoteType.referencesIn(copy)) {
                Node original = NoteMark.noteOf(whole.source(), mark);
                mark.set(
                        "id",
                        ids.computeIfAbsent(
                                original != null ? original : mark,
                                absent -> copyNote(mark, whole.source(), whole, Node::copy)));
            }
        });
    }

    /** Adds a copy of the note that a mark has in its own document, and gives the id of the copy. */
    private String copyNote(Node mark, Document source, Fitter fitter, UnaryOperator<Node> copier) {
        NoteType type = NoteType.of(mark);
        Node original = NoteMark.noteOf(source, mark);
        Node note = original == null ? Node.of(type.element, Node.of("p")) : copier.apply(original);
        Part notesPart = source.parts().find(type.part);
        if (notesPart != null) {
            NoteType.referencesIn(note).forEach(Node::remove);
            fitter.fit(note, notesPart, NoteParts.of(document).ensure(type));
        }
        return NoteParts.of(document).add(note).attr("id", "");
    }
}
