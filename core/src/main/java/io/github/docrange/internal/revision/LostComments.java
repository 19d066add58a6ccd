package io.github.docrange.internal.revision;

import io.github.docrange.internal.comment.CommentStore;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.ChildIndex;
import java.util.Objects;
import java.util.Set;

/** Removes the comments whose marks went with accepted deletions or rejected insertions. */
final class LostComments {
    private LostComments() {}

    static void remove(Document document, Set<String> ids) {
        Part part = ids.isEmpty() ? null : document.parts().find(PartKind.COMMENTS);
        if (part != null) {
            ChildIndex comments = ChildIndex.of(part.root(), "id");
            CommentStore.of(document)
                    .delete(ids.stream()
                            .map(comments::get)
                            .filter(Objects::nonNull)
                            .toList());
        }
    }
}
