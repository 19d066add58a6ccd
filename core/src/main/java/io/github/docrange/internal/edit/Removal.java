package io.github.docrange.internal.edit;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.comment.CommentStore;
import io.github.docrange.internal.note.NoteParts;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.Inline.Kind;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.xml.Alternates;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.text.StoryKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Takes nodes out for good and leaves the rest whole: anchors survive, and a note goes with its mark. */
public final class Removal {
    private static final Set<String> WRAPPERS = Set.of("sdt", "sdtContent", "customXml");

    private final TextStory story;
    private final List<Node> lostMarks = new ArrayList<>();
    private final Set<String> lostComments = new LinkedHashSet<>();
    private final Set<String> sparedNotes = new HashSet<>();

    /** Starts a removal, which must end with {@link #finish}. */
    public Removal(TextStory story) {
        this.story = story;
    }

    /** Removes a node, saving nothing in it. */
    public void discard(Node node) {
        lostMarks.addAll(NoteType.referencesIn(node));
        noteCommentsIn(node);
        node.remove();
    }

    /**
     * Removes a table, row, cell or paragraph. Its anchors, and its part of a field that goes on outside, move to the next
     * paragraph, or to the one before if there is none. The caller sees to it that what remains is valid.
     */
    public void block(Node block) {
        List<Node> rescued = new ArrayList<>();
        rescue(block, rescued);
        Node next = Blocks.paragraphAfter(block, story.root());
        Node previous = next != null || rescued.isEmpty() ? null : Blocks.paragraphBefore(block, story.root());
        if (next != null && !rescued.isEmpty()) {
            ParagraphJoins.prependContent(next, rescued);
        } else if (previous != null) {
            rescued.forEach(previous::append);
        }
        Node holder = block.up();
        discard(block);
        pruneWrappers(holder);
    }

    /** Removes the notes and comments whose marks have gone. */
    public void finish() {
        for (Node mark : lostMarks) {
            if (!sparedNotes.contains(key(mark))) {
                NoteParts notes = NoteParts.of(story.document());
                Node note = notes.noteOf(mark);
                if (note != null) {
                    noteCommentsIn(note);
                }
                notes.remove(mark);
            }
        }
        lostMarks.clear();
        if (!lostComments.isEmpty()) {
            CommentStore.of(story.document()).deleteUnmarked(lostComments);
            lostComments.clear();
        }
    }

    private void noteCommentsIn(Node node) {
        if (node.mayHold("commentReference")) {
            node.descendants("commentReference").forEach(mark -> lostComments.add(mark.attr("id", "")));
        }
    }

    /** Keeps the notes whose marks new content brings back. */
    void spareNotesIn(Node content) {
        for (Node mark : NoteType.referencesIn(content)) {
            if (story.kind() != StoryKind.BODY) {
                throw new DocException("Cannot put a " + NoteType.of(mark).element + " in " + story.name()
                        + ": Word allows notes only in the body.");
            }
            sparedNotes.add(key(mark));
            NoteParts.of(story.document()).disturb(NoteType.of(mark));
        }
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

    /** Unwraps a block-level control, and those around it, once it has no paragraph left. */
    static void pruneWrappers(Node innermost) {
        Node node = innermost;
        while (WRAPPERS.contains(node.name()) && Blocks.firstParagraph(node) == null) {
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
        Deque<Integer> begun = new ArrayDeque<>();
        collect(block, (leaf, kind, text) -> {
            if (kind == Kind.FIELD_END && !begun.isEmpty()) {
                found.subList(begun.pop(), found.size()).removeIf(inside -> Anchors.key(inside) == null);
            } else if (kind == Kind.FIELD_BEGIN) {
                begun.push(found.size());
                found.add(leaf);
            } else if (kind == Kind.FIELD_END
                    || kind == Kind.FIELD_SEPARATE
                    || kind == Kind.CODE
                    || Anchors.key(leaf) != null) {
                found.add(leaf);
            }
        });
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
            if (node.mayHold(Anchors.NAMES) || node.mayHold("fldChar")) {
                Inline.walk(node, visitor);
            }
        } else if (Anchors.key(node) != null) {
            visitor.leaf(node, Kind.ANCHOR, "");
        } else if (!Inline.isProperty(node) && !Alternates.isSpare(node)) {
            node.children().forEach(child -> collect(child, visitor));
        }
    }
}
