package io.github.docrange.internal.model.note;

import io.github.docrange.internal.story.Dependency;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.NodePositions;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the marks that refer to one and the same note. Word and this library never write such marks, but other programs
 * do. So the body is searched once for notes that have several, and the question costs nothing for all others.
 */
public final class SharedNotes {
    private final Set<Node> shared = new HashSet<>();

    private SharedNotes(Document document, List<Node> removed) {
        List<Node> references = new ArrayList<>(removed);
        references.addAll(document.body().root().peek(NoteType.FOOTNOTE.reference, NoteType.ENDNOTE.reference));
        Set<Node> seen = new HashSet<>();
        for (Node reference : references) {
            Node note = NoteType.isReference(reference) ? NoteMark.noteOf(document, reference) : null;
            if (note != null && !seen.add(note)) {
                shared.add(note);
            }
        }
    }

    /**
     * Lists the references that the body has to a note, deleted ones too. Gives none for a note that never had more than one.
     *
     * @param removed the references that the edit under way has already taken out
     */
    public static List<Node> referencesTo(Document document, Node note, List<Node> removed) {
        SharedNotes known = document.cache(SharedNotes.class, Dependency::onNamesFromOutside)
                .get(() -> new SharedNotes(document, removed));
        if (!known.shared.contains(note)) {
            return List.of();
        }
        return document.body().root().descendants(NoteType.of(note).reference).stream()
                .filter(reference -> NoteMark.noteOf(document, reference) == note)
                .toList();
    }

    /** Tells whether a note has a reference other than this one that is not a tracked deletion. */
    public static boolean isShownElsewhere(Document document, Node note, Node reference) {
        return referencesTo(document, note, List.of()).stream()
                .anyMatch(other -> other != reference && !RevisionMarkup.isDeleted(other));
    }

    /** Lists the other marks that the body's text shows for the note of a mark. */
    public static List<NoteMark> otherMarks(Document document, NoteMark mark) {
        TextStory body = document.body();
        List<NoteMark> others = new ArrayList<>();
        for (Node reference : referencesTo(document, mark.note(), List.of())) {
            NoteMark other = RevisionMarkup.isDeleted(reference)
                    ? null
                    : NoteMark.at(body, new NodePositions(body).start(reference));
            if (other != null && other.note() == mark.note() && other.start() != mark.start()) {
                others.add(other);
            }
        }
        return others;
    }
}
