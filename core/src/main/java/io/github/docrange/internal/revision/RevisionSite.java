package io.github.docrange.internal.revision;

import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.revision.RevisionKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One element of revision markup. */
final class RevisionSite {
    /** What the element is about. */
    enum Form {
        /** It wraps content. */
        CONTENT,
        MARK,
        ROW,
        CELL,
        /** It starts a range around the opening tag of a control. */
        CONTROL,
        PROPERTIES,
        /** It is the start or end of a range, and is decided only together with other sites. */
        MARKER
    }

    final TextStory story;
    final Node node;
    final Form form;

    /** The kind of change. Insertions, deletions and moves have the same four kinds whatever their form is. */
    final RevisionKind kind;

    /** The content, paragraph, row, cell, control or formatted element. */
    final Node subject;

    final int order;

    /** The sites that are accepted or rejected together with this one, itself included; null for none. */
    @Nullable
    List<RevisionSite> tied;

    /** Other authors' changes to the code of the field that this site begins. They go if it goes, and else stay pending. */
    final List<RevisionSite> dependents = new ArrayList<>(0);

    /** Whether it was found by a scan of part of a story, and may be tied to sites that the scan did not see. */
    boolean mayHaveOtherTies;

    /** The element that names the author and date. A change to a table's grid has none of its own. */
    Node signed;

    RevisionSite(TextStory story, Node node, Form form, RevisionKind kind, Node subject, int order) {
        this.story = story;
        this.node = node;
        signed = node;
        this.form = form;
        this.kind = kind;
        this.subject = subject;
        this.order = order;
    }

    String author() {
        return RevisionMarkup.authorOf(signed);
    }

    String date() {
        return signed.attr("date", "");
    }

    boolean isPending() {
        return isInStory() && story.isAlive();
    }

    boolean isInStory() {
        return node.isIn(story.root());
    }

    /** Tells whether the subject is deleted or moved away. */
    boolean isDeletion() {
        return kind == RevisionKind.DELETION || kind == RevisionKind.MOVED_FROM;
    }

    boolean isMove() {
        return kind == RevisionKind.MOVED_FROM || kind == RevisionKind.MOVED_TO;
    }

    boolean isInsertion() {
        return kind == RevisionKind.INSERTION || kind == RevisionKind.MOVED_TO;
    }

    /** Tells whether a decision removes the subject: accepting a deletion does, and so does rejecting an insertion. */
    boolean goes(boolean accept) {
        return accept ? isDeletion() : isInsertion();
    }

    void tie(@Nullable RevisionSite other) {
        if (other == null || other == this || (tied != null && tied == other.tied)) {
            return;
        }
        List<RevisionSite> mine = tied != null ? tied : new ArrayList<>(List.of(this));
        List<RevisionSite> theirs = other.tied != null ? other.tied : new ArrayList<>(List.of(other));
        List<RevisionSite> larger = mine.size() >= theirs.size() ? mine : theirs;
        for (RevisionSite site : larger == mine ? theirs : mine) {
            larger.add(site);
            site.tied = larger;
        }
        tied = larger;
        other.tied = larger;
    }
}
