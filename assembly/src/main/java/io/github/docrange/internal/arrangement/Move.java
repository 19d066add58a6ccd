package io.github.docrange.internal.arrangement;

import io.github.docrange.internal.edit.EditedControls;
import io.github.docrange.internal.edit.MovedAnchors;
import io.github.docrange.internal.edit.ParagraphJoins;
import io.github.docrange.internal.edit.Participants;
import io.github.docrange.internal.edit.PlainControls;
import io.github.docrange.internal.edit.Splitting;
import io.github.docrange.internal.edit.TrackedMove;
import io.github.docrange.internal.revision.SplitWrappers;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.transfer.Excerpt;
import io.github.docrange.internal.transfer.Fragment;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The move of one {@link Excerpt} to a place in its story. Untracked, the very nodes move. Tracked, they stay and are marked, and a copy
 * goes to the place. Several moves can be made at once: first {@link #carry} each, and then {@link #close} each.
 */
final class Move {

    private final TextStory story;
    private final Excerpt excerpt;
    private final Node place;
    private final boolean tracked;

    /** The anchors in the excerpt whose bookmark or comment reaches beyond it. They stay where the excerpt was. */
    private final List<Node> staying = new ArrayList<>();

    /** The new empty paragraphs around the place and after the excerpt. They are decided together with a tracked move. */
    @Nullable
    Node fillerBefore;

    @Nullable
    Node fillerAfter;

    @Nullable
    Node fillerAtSource;

    /**
     * Prepares a move, or refuses it.
     *
     * @param place a temporary node, which is removed when the move is closed
     */
    Move(Excerpt excerpt, Node place) {
        story = excerpt.story();
        this.excerpt = excerpt;
        this.place = place;
        tracked = PendingChanges.needRecord(excerpt);
    }

    /** Tells whether the excerpt stays in the file, marked as moved. */
    boolean isTracked() {
        return tracked;
    }

    /** Puts the content at its place. */
    void carry() {
        EditedControls.around(story, excerpt.start());
        EditedControls.around(story, excerpt.end());
        EditedControls.around(story, place);
        RepeatingSections.itemsChange(story, excerpt.start());
        RepeatingSections.itemsChange(story, place);
        Splitting splitting = new Splitting(story);
        for (Node anchor : excerpt.elements(AnchorKind.names(kind -> !kind.marksControl()))) {
            Node unit = splitting.unitOf(anchor);
            if (!excerpt.owns(anchor)) {
                staying.add(unit);
            }
        }
        if (tracked) {
            record();
        } else {
            staying.forEach(Node::remove);
            Fragment content = excerpt.take();
            Participants.of(story.document()).blockMoving(content.holder());
            content.insertAt(place, nodes -> {});
        }
    }

    /** Closes the gap that the content has left, and removes the temporary nodes. */
    void close() {
        Node cut = tracked ? null : excerpt.cutParagraph();
        Node last = Excerpt.blockOf(excerpt.end());
        Node holder = story.holderOf(last);
        Node next = last.is("p") ? last : Blocks.paragraphAfter(last, holder);
        if (!tracked && !staying.isEmpty()) {
            if (Excerpt.blockOf(excerpt.start()).is("p")) {
                staying.forEach(excerpt.start()::addBefore);
            } else if (next != null) {
                ParagraphJoins.prependContent(next, staying);
            } else {
                Node before = Objects.requireNonNull(Blocks.paragraphBefore(last, holder));
                PlainControls.moveIntoParagraph(before);
                staying.forEach(before::append);
            }
        }
        Node left = Excerpt.blockOf(excerpt.start()).is("p") ? excerpt.start().previous() : null;
        excerpt.release();
        place.remove();
        if (cut != null) {
            // Its mark, with any section break, has gone with the content.
            cut.drop("pPr");
            ParagraphJoins.join(story, cut, Objects.requireNonNull(next));
        }
        if (left != null
                && left.parent() != null
                && !tracked
                && story.document().isTracking()) {
            // The earlier move of this text may have split a link or a control, which no rejection would mend now.
            SplitWrappers.close(left);
        }
    }

    private void record() {
        TrackedMove move = new TrackedMove(story);
        Fragment copy = excerpt.successor();
        TrackedMove.Ends from = move.range(true);
        excerpt.start().addBefore(from.start());
        Objects.requireNonNullElse(fillerAtSource, excerpt.end()).addAfter(from.end());
        move.mark(excerpt.nodes(), true);
        Node cut = excerpt.cutParagraph();
        if (cut != null) {
            move.markParagraph(cut, true);
        }

        TrackedMove.Ends to = move.range(false);
        if (fillerBefore != null) {
            fillerBefore.addBefore(to.start());
        } else {
            (copy.isInline() ? Objects.requireNonNull(copy.holder().first()) : copy.holder()).prepend(to.start());
        }
        copy.insertAt(place, nodes -> move.mark(nodes, false));
        Objects.requireNonNullElse(fillerAfter, place).addAfter(to.end());
        MovedAnchors.pass(story, from, to);
    }
}
