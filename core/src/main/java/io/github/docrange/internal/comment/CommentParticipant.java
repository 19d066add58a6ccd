package io.github.docrange.internal.comment;

import io.github.docrange.internal.edit.EditParticipant;
import io.github.docrange.internal.edit.Removal;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Deletes a comment when its mark goes with a note or a text box. */
public final class CommentParticipant implements EditParticipant {
    private final Document document;

    public CommentParticipant(Document document) {
        this.document = document;
    }

    @Override
    public void referencesRemoved(List<Node> references, Removal removal) {
        Set<String> ids = new LinkedHashSet<>();
        references.stream()
                .filter(reference -> reference.is("commentReference"))
                .forEach(reference -> ids.add(reference.attr("id", "")));
        if (!ids.isEmpty()) {
            CommentStore.of(document).deleteUnmarked(ids);
        }
    }
}
