package io.github.docrange.internal.edit;

import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.FieldPairing;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.Inline.Kind;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.wml.Wrappers;
import io.github.docrange.internal.xml.Alternates;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Removes nodes without a record, and keeps the rest of the document consistent: anchors survive, and a note is removed
 * with its mark.
 */
public final class Removal {

    private static final long COMMENT_REFERENCES = Node.bitsFor("commentReference");

    private final TextStory story;
    private final List<Node> lostReferences = new ArrayList<>();

    /** The references to notes that new content brings back, each as its name and id. */
    private final Set<String> returning = new HashSet<>();

    /** Starts a removal, which must end with {@link #finish}. */
    public Removal(TextStory story) {
        this.story = story;
    }

    /** Removes a node with everything in it, anchors included. */
    public void discard(Node node) {
        Participants.of(story.document()).removing(story, node);
        lostReferences.addAll(NoteType.referencesIn(node));
        if (node.mayHold(COMMENT_REFERENCES)) {
            lostReferences.addAll(node.descendants("commentReference"));
        }
        node.remove();
    }

    /**
     * Removes a table, row, cell or paragraph. Its anchors, and its part of a field that goes on outside, move to the next
     * paragraph, or to the one before if there is none. The caller sees to it that what remains is valid.
     */
    public void block(Node block) {
        Participants.of(story.document()).removing(story, block);
        SectionBreaks.reportLossesIn(story, block);
        CommentedText.removing(story.document(), block);
        List<Node> rescued = new ArrayList<>();
        rescue(block, rescued);
        Node next = Blocks.paragraphAfter(block, story.root());
        Node previous = next != null || rescued.isEmpty() ? null : Blocks.paragraphBefore(block, story.root());
        if (next != null && !rescued.isEmpty()) {
            ParagraphJoins.prependContent(next, rescued);
        } else if (previous != null) {
            PlainControls.makeRoomFor(rescued, previous);
            rescued.forEach(previous::append);
        }
        Node holder = block.up();
        discard(block);
        pruneWrappers(holder);
    }

    /** Says that the paragraphs at hand have lost all the content that they are to lose, before they get any new. */
    public void contentRemoved() {
        Participants.of(story.document()).contentRemoved(story);
    }

    /** Lets the features remove the notes and comments whose references have been removed. */
    public void finish() {
        Participants.of(story.document()).removalFinished();
        while (!lostReferences.isEmpty()) {
            List<Node> lost = lostReferences.stream()
                    .filter(reference -> !returning.contains(key(reference)))
                    .toList();
            lostReferences.clear();
            Participants.of(story.document()).referencesRemoved(lost, this);
        }
    }

    /** Is told of a node that the same edit inserts. A note reference in it has only moved, so its note must stay. */
    void expect(Node content) {
        Participants.of(story.document()).inserting(story, content);
        NoteType.referencesIn(content).forEach(reference -> returning.add(key(reference)));
    }

    /** Removes an anchor, with the run and the revision that held nothing else. */
    public static void anchor(Node anchor) {
        Node node = anchor;
        Node parent;
        do {
            parent = node.up();
            node.remove();
            node = parent;
        } while ((parent.is("r") || RevisionMarkup.isContentRevision(parent))
                && parent.children().stream().allMatch(Inline::isProperty));
    }

    /** Puts a wrapper's content in its place. */
    public static void unwrap(Node wrapper) {
        Node holder = wrapper.is("sdt") ? wrapper.child("sdtContent") : wrapper;
        for (Node child : holder == null ? List.<Node>of() : holder.children()) {
            if (!Inline.isProperty(child)) {
                wrapper.addBefore(child);
            }
        }
        wrapper.remove();
    }

    /** Removes a content control and leaves its content. While edits are tracked, its tags are marked as deleted. */
    public static void unwrapControl(Document document, Node control) {
        Tracker tracker = Tracker.of(document);
        if (tracker != null) {
            tracker.markControl(control, "del");
        } else {
            unwrap(control);
        }
    }

    /** Unwraps a block-level control, and those around it, once it has no paragraph left. */
    static void pruneWrappers(Node innermost) {
        Node node = innermost;
        while (Wrappers.mayWrapBlocks(node) && Blocks.firstParagraph(node) == null) {
            Node empty = node;
            node = empty.up();
            if (!empty.is("sdtContent")) {
                unwrap(empty);
            }
        }
    }

    private static String key(Node mark) {
        return mark.name() + mark.attr("id");
    }

    private static void rescue(Node block, List<Node> rescued) {
        List<Node> found = new ArrayList<>();
        List<Node> fieldParts = new ArrayList<>();
        collect(block, (leaf, kind, text) -> {
            if (kind.isFieldMarkup()) {
                fieldParts.add(leaf);
            }
            if (kind.isFieldMarkup() || Anchors.key(leaf) != null) {
                found.add(leaf);
            }
        });
        Set<Node> unpaired = new HashSet<>(FieldPairing.unpaired(fieldParts, Inline::fieldKind));
        found.removeIf(leaf -> Anchors.key(leaf) == null && !unpaired.contains(leaf));
        for (Node leaf : found) {
            Node parent = leaf.up();
            rescued.add(
                    parent.is("r")
                            ? Splitting.shellOf(parent).append(leaf)
                            : leaf.set("colFirst", null).set("colLast", null));
        }
    }

    private static void collect(Node node, Inline.Visitor visitor) {
        if (node.is("p")) {
            if (Anchors.mayHold(node) || node.mayHold("fldChar")) {
                Inline.walk(node, visitor);
            }
        } else if (Anchors.key(node) != null) {
            visitor.leaf(node, Kind.ANCHOR, "");
        } else if (!Inline.isProperty(node) && !Alternates.isSpare(node)) {
            node.children().forEach(child -> collect(child, visitor));
        }
    }
}
