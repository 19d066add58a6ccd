package io.github.docrange.internal.edit;

import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.TextLength;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps content controls in step with edits to their text. */
public final class EditedControls {

    private static final long CONTROLS = Node.bitsFor("sdt");

    private EditedControls() {}

    /** Ends the placeholder state of the controls around a change, and tells the participants of them. */
    static void note(TextStory story, PreparedEdit change) {
        if (change.from == change.to
                && change.covered.isEmpty()
                && change.pieces.stream().allMatch(EditedControls::showsNothing)) {
            // A comment, a tracked link or an index entry leaves a control's value as it is.
            return;
        }
        if (change.marker != null) {
            note(story, change, change.marker);
        }
        List<Atom> covered = change.covered;
        if (covered.isEmpty() || !story.root().mayHold(CONTROLS)) {
            return;
        }
        for (int i = 0; i < covered.size(); i++) {
            Atom atom = covered.get(i);
            // Controls between the two ends go whole, except in cells, which are only emptied.
            boolean edited = i == 0
                    ? !isOnlyMarkOfControl(atom)
                    : i == covered.size() - 1
                            || (atom.kind == Inline.Kind.MARK
                                    && atom.para.mark() == Marks.CELL
                                    && !change.isInRemovedTable(atom));
            if (edited) {
                note(story, change, change.removedWith(atom));
            }
        }
    }

    /** The mark of a control's only paragraph is no part of its value. */
    private static boolean isOnlyMarkOfControl(Atom atom) {
        Node control = atom.kind == Inline.Kind.MARK ? Blocks.enclosing(atom.node, "sdt") : null;
        return control != null && Blocks.firstParagraph(control) == Blocks.lastParagraph(control);
    }

    /** Does the same for the controls around a place at which content comes or goes without the {@link Editor}. */
    public static void around(TextStory story, Node place) {
        note(story, null, place);
    }

    private static void note(TextStory story, @Nullable PreparedEdit change, Node node) {
        for (Node control = Blocks.enclosing(node, "sdt");
                control != null;
                control = Blocks.enclosing(control, "sdt")) {
            Node properties = control.child("sdtPr");
            if (properties != null && properties.child("showingPlcHdr") != null) {
                Participants.of(story.document()).placeholderEnding(story, control);
                properties.drop("showingPlcHdr");
                if (change != null) {
                    change.runProperties = properties.child("rPr");
                    change.inOwnRun = false;
                }
            }
            Participants.of(story.document()).controlEdited(story, control);
        }
    }

    /** A legacy form field does not count, since Word draws it although it may have no text. */
    private static boolean showsNothing(Content.Piece piece) {
        Node node = piece instanceof Content.Leaf leaf
                ? leaf.node()
                : piece instanceof Content.Ready ready ? ready.node() : null;
        return node != null
                && TextLength.inline(List.of(node)) == 0
                && NodeSearch.selfAndBelow(node, "ffData", "sdt").isEmpty();
    }
}
