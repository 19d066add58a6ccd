package io.github.docrange.internal.edit;

import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.Inline.Kind;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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
     * Removes atoms, including paragraph marks and whole tables. Anchors and tracked deletions stay, except for deletions in the code of
     * a field that is itself removed.
     */
    public void remove(List<Atom> atoms) {
        remove(atoms, false);
    }

    /** Removes a part of a field that goes, with the tracked deletions in its code. */
    public void removeCode(List<Atom> atoms) {
        remove(atoms, true);
    }

    private void remove(List<Atom> atoms, boolean ofFieldThatGoes) {
        List<Node> marks = new ArrayList<>(0);
        Set<Node> tables = new LinkedHashSet<>();
        for (Atom atom : atoms) {
            Node table = atom.kind == Kind.MARK ? tableAmong(atoms, atom.node) : null;
            if (table != null) {
                tables.add(table);
            } else if (atom.kind == Kind.MARK) {
                marks.add(atom.node);
            }
        }
        boolean fieldGoes = ofFieldThatGoes;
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
        for (Node table : tables) {
            if (tracker == null || tracker.ownsTable(table)) {
                removal.block(table);
            } else {
                tracker.delete(table);
            }
        }
        for (int i = marks.size() - 1; i >= 0; i--) {
            removeMark(marks.get(i));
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
        track(run);
    }

    /** Puts a run just after a leaf that lies in a run. */
    public void putAfter(Node leaf, Node run) {
        splitting.isolate(leaf, leaf).addAfter(run);
        track(run);
    }

    private void track(Node run) {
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

    /** Gives the outermost table around a paragraph that lies wholly among some atoms, or null if there is none. */
    private static @Nullable Node tableAmong(List<Atom> atoms, Node paragraph) {
        Node first = atoms.get(0).node;
        Node last = atoms.get(atoms.size() - 1).node;
        Node outermost = null;
        for (Node table = Blocks.enclosing(paragraph, "tbl");
                table != null && !first.isIn(table) && (!last.isIn(table) || last == Blocks.lastParagraph(table));
                table = Blocks.enclosing(table, "tbl")) {
            outermost = table;
        }
        return outermost;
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
        while (tracker != null && next != null && RevisionMarkup.isDeletedInStory(next)) {
            next = Blocks.paragraphAfter(next, story.root());
        }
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
