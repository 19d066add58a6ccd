package io.github.docrange.internal.footnotes;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.internal.comment.CommentStore;
import io.github.docrange.internal.comment.LiveComment;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.transfer.Copier;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns comments into footnotes: one for each thread, in which every comment starts with its author's name in bold. */
public final class CommentsToNotes {
    private final Document document;
    private final CommentStore store;
    private @Nullable NoteWriter writer;

    private CommentsToNotes(Document document) {
        this.document = document;
        store = CommentStore.of(document);
    }

    /** Converts the threads that these comments start. One on text where Word allows no note stays, with a warning. */
    public static void convert(Document document, List<LiveComment> comments) {
        if (!comments.isEmpty()) {
            document.refuseIfTracking("turn comments into footnotes");
            document.atomically(() -> new CommentsToNotes(document)
                    .run(comments.stream().map(LiveComment::element).toList()));
        }
    }

    private void run(List<Node> comments) {
        List<Edit> edits = new ArrayList<>();
        List<Node> converted = new ArrayList<>();
        for (Node comment : EditProgress.of(document, comments)) {
            if (store.parentOf(comment) != null) {
                continue;
            }
            Span scope = store.scopeOf(comment);
            int at = scope == null ? 0 : scope.endBeforeMark();
            String objection = scope == null ? "it is on no text" : new NoteSites().objection(scope.story(), at, at);
            if (objection != null) {
                (scope != null ? scope : store.textOf(comment))
                        .report(
                                DiagnosticKind.SKIPPED,
                                "No footnote was made of the comment "
                                        + Marks.quote(store.textOf(comment).text()) + " by "
                                        + comment.attr("author", "an unknown author") + ": " + objection + ".");
                continue;
            }
            if (writer == null) {
                writer = new NoteWriter(document, NoteType.FOOTNOTE);
            }
            Content thread = contentOf(comment, writer);
            for (Node reply : store.repliesTo(comment)) {
                thread.addAll(contentOf(reply, writer));
            }
            String text = store.textOf(comment).text();
            edits.add(Edit.insert(at, writer.write(thread, null, true, text).mark(), Edit.Side.PREVIOUS));
            converted.add(comment);
        }
        store.delete(converted);
        Editor.apply(document.body(), edits);
    }

    private Content contentOf(Node comment, NoteWriter into) {
        TextStory story = store.storyOf(comment);
        String author = RevisionMarkup.authorOf(comment).strip();
        Content content = new Content();
        if (!author.isEmpty()) {
            content.text(author, rPr -> rPr.append(Node.of("b")).append(Node.of("bCs")))
                    .text(": ", null);
        }
        if (story.length() == 0) {
            return content.mark(null);
        }
        Content own =
                new Copier(story).move(0, story.length(), 0, story.length()).content();
        for (Content.Piece piece : into.fit(own, story.part()).pieces()) {
            Node properties = piece instanceof Content.Mark mark ? mark.properties() : null;
            if (properties != null) {
                properties.drop("pStyle");
            }
            content.add(piece);
        }
        return content;
    }
}
