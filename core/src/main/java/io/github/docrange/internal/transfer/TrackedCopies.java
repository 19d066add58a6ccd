package io.github.docrange.internal.transfer;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.internal.model.note.NoteMark;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.AtomsReader;
import io.github.docrange.internal.story.Author;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Reports what is lost when text is moved while edits are tracked. Such a move deletes the text and inserts a copy, and
 * the copy has neither the anchors nor the other authors' changes of the original.
 */
public final class TrackedCopies {
    private static final String ANCHORS = "bookmarks or comments";

    private final TextStory story;
    private final AtomsReader reader = AtomsReader.ofCopies();

    /** Makes a reporter for one story. Ask it in document order, before the story is changed. */
    public TrackedCopies(TextStory story) {
        this.story = story;
    }

    /** Reports what the copy of a stretch lacks, counting the anchors at its edges. It does nothing while edits are not tracked. */
    public void report(int from, int to) {
        report(from, to, true);
    }

    /** Reports only what the copies of the notes and text boxes in a stretch lack. {@link Copier#move} reports the rest. */
    public void reportNotes(int from, int to) {
        report(from, to, false);
    }

    /**
     * Reports what the copy of some whole blocks lacks. A bookmark or comment that only ends in them counts too.
     *
     * @param place where the blocks stand
     */
    public void report(List<Node> blocks, Stretch place) {
        Author author = story.document().author();
        if (author == null) {
            return;
        }
        Set<String> lacking = new TreeSet<>();
        Set<String> started = new HashSet<>();
        for (Node block : blocks) {
            inspect(block, author.name(), false, lacking);
            NoteType.referencesIn(block).forEach(reference -> inspect(reference, author.name(), false, lacking));
            for (Node anchor : Anchors.key(block) != null ? List.of(block) : Anchors.below(block)) {
                boolean first = started.add(String.valueOf(Anchors.key(anchor)));
                if (isUsersAnchor(anchor) || (first && anchor.is("bookmarkEnd"))) {
                    lacking.add(ANCHORS);
                }
            }
            if (!NodeSearch.selfAndBelow(block, "altChunk").isEmpty()) {
                lacking.add("imported content (altChunk)");
            }
        }
        report(lacking, place.start(), place.end());
    }

    /**
     * Copies whole elements that are about to be tracked as deleted, and fits the copies to take over from them. The
     * copies read as the originals show, and are not yet marked as inserted.
     *
     * @param holder the name of the element to make for them, such as {@code tr} for cells
     */
    public Node copy(List<Node> originals, String holder) {
        Node all = Node.of(holder);
        originals.forEach(original -> all.append(original.copy()));
        Node copy = asShown(all);
        // Imported content has no tracked form, so rejecting would leave a copy of it.
        copy.descendants("altChunk").forEach(Node::remove);
        Transfer.within(story).successor(copy);
        return copy;
    }

    /** Copies an element without its anchors, and as if its tracked changes were accepted. */
    public static Node asShown(Node original) {
        return AcceptedCopy.of(Copier.withoutAnchors(original));
    }

    private void report(int from, int to, boolean ownText) {
        Author author = story.document().author();
        if (author == null || from >= to) {
            return;
        }
        Set<String> lacking = new TreeSet<>();
        for (Para para = story.paraAt(from);
                para != null && para.start() <= to && (para.start() < to || para.mark() == 0);
                para = para.next()) {
            Node paragraph = para.node();
            if (!Anchors.mayHold(paragraph)
                    && !RevisionMarkup.mayHoldRevision(paragraph)
                    && !NoteType.mayHoldReference(paragraph)) {
                continue;
            }
            Atoms atoms = reader.of(para);
            for (int i = atoms.firstAt(Math.max(from, para.start()));
                    i < atoms.all().size() && atoms.get(i).start <= to;
                    i++) {
                Atom atom = atoms.get(i);
                if (atom.kind != Inline.Kind.MARK && (!atom.isVisible() || (from < atom.end() && atom.start < to))) {
                    inspect(atom.node, author.name(), ownText, lacking);
                }
            }
        }
        report(lacking, from, to);
    }

    private void report(Set<String> lacking, int from, int to) {
        if (!lacking.isEmpty()) {
            story.span(from, to)
                    .report(
                            DiagnosticKind.NOT_COPIED,
                            "The tracked copy of " + story.place(from, to) + " lacks " + String.join(" and ", lacking)
                                    + ", which stay with the deleted original. To move them too, make the edit untracked.");
        }
    }

    private void inspect(Node leaf, String author, boolean ownText, Set<String> lacking) {
        Node note = NoteType.isReference(leaf) ? NoteMark.noteOf(story.document(), leaf) : null;
        Node inside = note != null ? note : leaf;
        if ((ownText && isUsersAnchor(leaf)) || Anchors.below(inside).stream().anyMatch(TrackedCopies::isUsersAnchor)) {
            lacking.add(ANCHORS);
        }
        if ((ownText && RevisionMarkup.liesInChangeByOther(leaf, author))
                || RevisionMarkup.holdsChangeByOther(inside, author)) {
            lacking.add("changes by other authors");
        }
    }

    private static boolean isUsersAnchor(Node node) {
        AnchorKind kind = AnchorKind.of(node);
        return kind != null && kind.revision == null && !node.is("bookmarkEnd") && !Anchors.isLastEditBookmark(node);
    }
}
