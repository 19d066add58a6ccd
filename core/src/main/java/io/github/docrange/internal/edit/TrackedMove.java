package io.github.docrange.internal.edit;

import io.github.docrange.internal.model.note.NoteMark;
import io.github.docrange.internal.model.note.SharedNotes;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Dependency;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.xml.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes the markup of one tracked move: a range of the same name around each end, and {@code w:moveFrom} or {@code w:moveTo} on all
 * that is in it. Other tracked changes stay inside both, as in Word, so they outlive either decision. Word has no moved row, so
 * a row is deleted and inserted.
 */
public final class TrackedMove {

    private final TextStory story;
    private final Tracker tracker;
    private final String name;

    /** The wrapper that was made last, which takes in the runs that follow it. */
    private @Nullable Node wrapper;

    /** Starts a move in a story whose edits are tracked. */
    public TrackedMove(TextStory story) {
        this.story = story;
        tracker = Objects.requireNonNull(Tracker.of(story.document()));
        name = MoveNames.next(story.document());
    }

    /** The two anchors of one end of a move. */
    public record Ends(Node start, Node end) {}

    /** Makes the anchors of the range that the content leaves, or else of the one that it arrives in. They are in no tree yet. */
    public Ends range(boolean leaving) {
        AnchorKind kind = leaving ? AnchorKind.MOVED_FROM : AnchorKind.MOVED_TO;
        // The schema demands a date here, and knows no other.
        Node start = tracker.revision(kind.start).set("w16du:dateUtc", null).set("name", name);
        return new Ends(start, Node.of(kind.end).set("id", start.attr("id")));
    }

    /** Marks nodes that have a parent, with all that is in them, as leaving or as arriving. */
    public void mark(List<Node> nodes, boolean leaving) {
        nodes.forEach(node -> mark(node, leaving));
    }

    /** Marks a paragraph's mark, apart from its content. */
    public void markParagraph(Node paragraph, boolean leaving) {
        tracker.markParagraph(paragraph, leaving ? "moveFrom" : "moveTo");
    }

    private void mark(Node node, boolean leaving) {
        switch (node.name()) {
            case "r", "m:oMath", "m:oMathPara", "ins", "del" -> wrap(node, leaving);
            case "fldSimple" -> {
                Node holder = node.addBefore(Node.of("smartTag")).append(node);
                SimpleFields.makeComplex(node);
                mark(holder.children(), leaving);
                Removal.unwrap(holder);
            }
            default -> {
                mark(
                        node.children().stream()
                                .filter(child -> !Inline.isProperty(child))
                                .toList(),
                        leaving);
                if (node.is("p")) {
                    markParagraph(node, leaving);
                } else if (node.is("tr")) {
                    String how = leaving ? "del" : "ins";
                    Node own = node.at("trPr", how);
                    tracker.claim(own != null ? own : node.ensure("trPr").add(tracker.revision(how)));
                } else if (node.is("sdt") || node.is("customXml")) {
                    markTags(node, leaving ? AnchorKind.CONTROL_MOVED_FROM : AnchorKind.CONTROL_MOVED_TO);
                }
            }
        }
    }

    private void markTags(Node control, AnchorKind range) {
        Node content = control.is("sdt") ? control.ensure("sdtContent") : control;
        Node opening = control.addBefore(tracker.revision(range.start).set("w16du:dateUtc", null));
        ParagraphJoins.prependContent(content, List.of(Node.of(range.end).set("id", opening.attr("id"))));
        Node closing = tracker.revision(range.start).set("w16du:dateUtc", null);
        content.append(closing);
        control.addAfter(Node.of(range.end).set("id", closing.attr("id")));
    }

    /** A comment's reference is left unmarked, or deciding the move would delete the comment. */
    private void wrap(Node content, boolean leaving) {
        if (holdsOnlyCommentMark(content)) {
            return;
        }
        for (Node reference : NoteType.referencesIn(content)) {
            Node note = NoteMark.noteOf(story.document(), reference);
            if (note != null
                    && !content.isIn(note)
                    && !(leaving && SharedNotes.isShownElsewhere(story.document(), note, reference))) {
                mark(note, leaving);
            }
        }
        if (wrapper == null || wrapper != content.previous()) {
            wrapper = content.addBefore(tracker.revision(leaving ? "moveFrom" : "moveTo"));
        }
        wrapper.append(content);
    }

    private static boolean holdsOnlyCommentMark(Node node) {
        Node only = node.first();
        return node.is("r")
                ? Tracker.isCommentMark(node)
                : only != null && only == node.last() && holdsOnlyCommentMark(only);
    }

    /** The names that moves have in a document. Word pairs the two ends of a move by its name. */
    private static final class MoveNames {
        private final Set<String> taken = new HashSet<>();

        MoveNames(Document document) {
            for (Part part : document.stories().parts()) {
                part.root()
                        .peek(AnchorKind.MOVED_FROM.start, AnchorKind.MOVED_TO.start)
                        .forEach(start -> taken.add(start.attr("name", "")));
            }
        }

        static String next(Document document) {
            MoveNames names = document.cache(MoveNames.class, Dependency::onNamesFromOutside)
                    .get(() -> new MoveNames(document));
            String name;
            do {
                name = "move" + document.ids().annotation();
            } while (!names.taken.add(name));
            return name;
        }
    }
}
