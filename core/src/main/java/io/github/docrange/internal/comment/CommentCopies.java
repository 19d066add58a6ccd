package io.github.docrange.internal.comment;

import io.github.docrange.internal.edit.EditParticipant;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.transfer.Copier;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.xml.ChildIndex;
import io.github.docrange.internal.xml.Node;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives copied content comments of its own, with the replies, dates and resolved states of the originals. */
final class CommentCopies {

    private static final String[] ANCHORS = AnchorKind.names(kind -> kind == AnchorKind.COMMENT);

    private CommentCopies() {}

    /**
     * Copies the comments whose references are in some content, and renumbers their anchors. Anchors without a comment are removed.
     *
     * @param content is in no tree yet, and holds all anchors of these comments
     */
    static void give(Node content, Document source, Document target, EditParticipant.Fitter fitter) {
        Part from = source.parts().find(PartKind.COMMENTS);
        Map<Node, Node> copies = new LinkedHashMap<>();
        Map<String, String> newIds = new HashMap<>();
        List<Node> anchors = content.descendants(ANCHORS);
        for (Node anchor : anchors) {
            String id = anchor.attr("id", "");
            Node original = from == null || !anchor.is("commentReference")
                    ? null
                    : ChildIndex.of(from.root(), "id").get(id);
            if (from != null && original != null && !copies.containsKey(original)) {
                Part to = target.parts().ensure(PartKind.COMMENTS);

                Node copy =
                        Copier.withoutAnchors(original).set("id", target.ids().annotation());
                fitter.fit(copy, from, to);

                copies.put(original, copy);
                newIds.put(id, copy.attr("id", ""));
            }
        }
        for (Node anchor : anchors) {
            String id = newIds.get(anchor.attr("id", ""));
            if (id == null) {
                anchor.remove();
            } else {
                anchor.set("id", id);
            }
        }
        if (!copies.isEmpty()) {
            CommentStore.of(target).addCopies(CommentStore.of(source), copies);
        }
    }
}
