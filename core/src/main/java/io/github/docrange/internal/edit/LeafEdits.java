package io.github.docrange.internal.edit;

import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.Inline.Kind;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes leaves out of fields and puts runs in, as tracked changes while there is an author. */
public final class LeafEdits {
    private final TextStory story;
    private final Splitting splitting;
    private final Removal removal;
    private final @Nullable Tracker tracker;

    public LeafEdits(TextStory story) {
        Editor.requireAlive(story);
        this.story = story;
        splitting = new Splitting(story);
        removal = new Removal(story);
        tracker = Tracker.of(story.document());
    }

    /**
     * Removes atoms, including paragraph marks and whole tables. Anchors and tracked deletions stay, except for
     * deletions in the code of a field that is itself removed.
     */
    public void remove(List<Atom> atoms) {
        boolean fieldGoes = false;
        for (Atom atom : atoms) {
            fieldGoes |= atom.kind == Kind.FIELD_BEGIN;
            if (atom.kind == Kind.DELETED) {
                if (fieldGoes && atom.inCode && (tracker == null || tracker.isOwnInsertion(atom.node))) {
                    remove(atom);
                }
            } else if (atom.kind != Kind.MARK && (atom.kind != Kind.ANCHOR || isBlank(atom))) {
                remove(atom);
            }
        }
        for (int i = atoms.size() - 1; i >= 0; i--) {
            if (atoms.get(i).kind == Kind.MARK) {
                removeMark(atoms.get(i).node);
            }
        }
    }

    /** Puts a run just before a leaf. */
    public void putBefore(Node leaf, Node run) {
        Node beside = leaf;
        if (leaf.up().is("r")) {
            splitting.splitBefore(leaf);
            beside = leaf.up();
        }
        beside.addBefore(run);
        if (tracker != null && !tracker.isOwnInsertion(run)) {
            while (RevisionMarkup.isInsertion(run.up())) {
                splitting.lift(run);
            }
            tracker.markInserted(run);
        }
    }

    /** Removes the notes whose marks have gone. */
    public void finish() {
        removal.finish();
    }

    private static boolean isBlank(Atom atom) {
        return atom.node.is("lastRenderedPageBreak");
    }

    private void remove(Atom atom) {
        Node leaf = atom.node;
        if (tracker != null && !tracker.ownsLeaf(leaf)) {
            if (!isBlank(atom)) {
                tracker.delete(leaf.up().is("r") ? splitting.isolate(leaf, leaf) : leaf);
            }
            return;
        }
        Node parent = leaf.up();
        removal.discard(leaf);
        while (!parent.is("p") && !parent.name().startsWith("sdt") && isEmpty(parent)) {
            Node empty = parent;
            parent = empty.up();
            empty.remove();
        }
    }

    private static boolean isEmpty(Node wrapper) {
        Node last = wrapper.last();
        return last == null || Inline.isProperty(last);
    }

    private void removeMark(Node paragraph) {
        Node next = Blocks.paragraphAfter(paragraph, story.root());
        if (next == null || Blocks.enclosing(next, "tc") != Blocks.enclosing(paragraph, "tc")) {
            return;
        }
        if (tracker != null && !tracker.isOwnMark(paragraph)) {
            SectionBreaks.reportLoss(story, paragraph);
            tracker.markParagraph(paragraph, "del");
        } else {
            ParagraphJoins.join(story, paragraph, next);
        }
    }
}
