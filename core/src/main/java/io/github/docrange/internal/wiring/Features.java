package io.github.docrange.internal.wiring;

import io.github.docrange.internal.bookmark.BookmarkParticipant;
import io.github.docrange.internal.comment.CommentParticipant;
import io.github.docrange.internal.comment.CommentStore;
import io.github.docrange.internal.control.ControlParticipant;
import io.github.docrange.internal.edit.Participants;
import io.github.docrange.internal.field.BrokenReferences;
import io.github.docrange.internal.field.FieldParticipant;
import io.github.docrange.internal.note.NoteParticipant;
import io.github.docrange.internal.story.Document;
import java.util.List;

/** The one place that names the features which take part in edits. */
public final class Features {
    private Features() {}

    /** Connects the features to a document that has just been opened, and returns it. It cannot be edited before this. */
    public static Document connect(Document document) {
        Participants.connect(
                document,
                List.of(
                        new NoteParticipant(document),
                        new BookmarkParticipant(document),
                        new CommentParticipant(document),
                        new ControlParticipant(document),
                        new FieldParticipant(document)));
        document.beforeSave(() -> BrokenReferences.followDeletions(document));
        document.beforeSave(() -> CommentStore.restoreKeys(document));
        return document;
    }
}
