package io.github.docrange.internal.comment;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.DocumentImport;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.xml.Node;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Brings all comments of another document, with their threads, dates and states, and renumbers their anchors. */
final class CommentImport implements DocumentImport.Step {
    private static final String[] ANCHORS = AnchorKind.names(kind -> kind == AnchorKind.COMMENT);

    private final Document target;
    private final DocumentImport whole;
    private final Map<String, Integer> ids = new HashMap<>();

    CommentImport(Document target, DocumentImport whole) {
        this.target = target;
        this.whole = whole;
    }

    @Override
    public void fit(Node copy, Part from, Part to) {
        for (Node anchor : copy.descendants(ANCHORS)) {
            if (!CommentStore.allowsComments(to) && CommentStore.allowsComments(from)) {
                throw new DocException(
                        "Cannot insert a document that has comments here: Word allows none in a header, a footer or another comment.");
            }
            anchor.set("id", newId(anchor));
        }
    }

    @Override
    public void finish(Span imported) {
        Part from = whole.source().parts().find(PartKind.COMMENTS);
        List<Node> originals = from == null ? List.of() : from.root().children("comment");
        if (from == null || originals.isEmpty()) {
            return;
        }
        Part to = target.parts().ensure(PartKind.COMMENTS);
        Map<Node, Node> copies = new LinkedHashMap<>();
        for (Node original : originals) {
            Node copy = original.copy().set("id", newId(original));
            whole.fit(copy, from, to);
            copies.put(original, copy);
        }
        CommentStore.of(target).addCopies(CommentStore.of(whole.source()), copies);
    }

    private int newId(Node original) {
        return ids.computeIfAbsent(original.attr("id", ""), id -> target.ids().annotation());
    }
}
