package io.github.docrange.internal.comment;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.internal.edit.DocumentImport;
import io.github.docrange.internal.edit.EditParticipant;
import io.github.docrange.internal.edit.Removal;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.ChildIndex;
import io.github.docrange.internal.xml.Node;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Copies a comment with its anchors, deletes it when its mark goes with a note or a text box, and reports one that is left without text. */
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

    @Override
    public void copied(Node copy, Document source, Fitter fitter) {
        if (copy.mayHold("commentReference")) {
            CommentCopies.give(copy, source, document, fitter);
        }
    }

    @Override
    public void commentLosingText(String id, boolean own) {
        document.afterChange(() -> {
            Part part = document.parts().find(PartKind.COMMENTS);
            Node comment =
                    part == null ? null : ChildIndex.of(part.root(), "id").get(id);
            if (comment != null && own) {
                reportIfEmpty(comment);
            } else if (comment != null) {
                reportIfOnNoText(comment);
            }
        });
    }

    private void reportIfEmpty(Node comment) {
        Span text = CommentStore.of(document).textOf(comment);
        if (text.start() == text.end()) {
            text.report(
                    DiagnosticKind.COMMENT_WITHOUT_TEXT,
                    "All the text of " + text.story().name() + " by " + authorOf(comment)
                            + " has been deleted, but the comment stays.");
        }
    }

    /** A reply is on the same text as the comment that it answers, so a thread is reported once. */
    private void reportIfOnNoText(Node comment) {
        CommentStore store = CommentStore.of(document);
        Span scope = store.parentOf(comment) == null ? store.scopeOf(comment) : null;
        if (scope != null && scope.start() == scope.end()) {
            scope.report(
                    DiagnosticKind.COMMENT_WITHOUT_TEXT,
                    "The comment " + Marks.quote(store.textOf(comment).text()) + " by " + authorOf(comment)
                            + " stays at "
                            + scope.story().place(scope.start(), scope.end())
                            + ", but all the text that it was on has been deleted.");
        }
    }

    private static String authorOf(Node comment) {
        return comment.attr("author", "an unknown author");
    }

    @Override
    public List<DocumentImport.Step> importing(DocumentImport whole) {
        return List.of(new CommentImport(document, whole));
    }
}
