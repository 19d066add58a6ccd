package io.github.docrange.internal.edit;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.TextLength;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.Inline.Kind;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Removes the tables and paragraph marks that an edit covers, or marks them as deleted. */
public final class ParagraphJoins {
    private final TextStory story;
    private final Removal removal;
    private final @Nullable Tracker tracker;

    /**
     * The paragraph that was last marked as wholly deleted, and the first paragraph after it that still shows
     * something. Remembering them saves a walk over the deleted paragraphs for each further mark.
     */
    private @Nullable Node lastDeleted;

    private @Nullable Node shownAfterLastDeleted;

    /** The controls that have lost their last paragraph, with its text, to the paragraph after them. */
    private final Set<Node> partedControls = new HashSet<>(0);

    ParagraphJoins(TextStory story, Removal removal, @Nullable Tracker tracker) {
        this.story = story;
        this.removal = removal;
        this.tracker = tracker;
    }

    void removeTables(PreparedEdit change) {
        change.covered.removeIf(atom -> atom.kind != Kind.MARK || change.isInRemovedTable(atom));
        for (Node table : change.tables) {
            TablePartEdits.removeTable(table, removal, tracker);
        }
    }

    /**
     * Removes the covered marks from last to first, so that content moves only once, straight into the paragraph that
     * remains.
     */
    void removeMarks(PreparedEdit change) {
        EditProgress progress = new EditProgress(story.document(), change.covered.size());
        // This is the nearest mark to the right that stays, as long as it stands for a mark of the new content.
        Node finalMark = change.tailParagraph;
        for (int i = change.covered.size() - 1; i >= 0; i--) {
            Atom mark = change.covered.get(i);
            Node paragraph = mark.node;
            Node next = shownNeighbour(paragraph, story.root(), true);
            Node shown = next == null ? null : firstShown(next);
            if (change.breaks != null && change.breaks.stays(paragraph)) {
                change.keepMark(mark.start);
                finalMark = paragraph;
            } else if (next == null
                    || shown == null
                    || mark.para.mark() == Marks.CELL
                    || mustStayBeforeTable(paragraph, shown)) {
                if (mark.isVisible()) {
                    change.keepMark(mark.start);
                    finalMark = null;
                    reportIfBreakWasToGo(change, mark);
                    if (shown != null) {
                        reportIfKeptForDeletion(change, mark);
                    }
                }
            } else if (tracker != null && !(tracker.isOwnMark(paragraph) && canJoinDirectly(paragraph, next))) {
                passOnFormat(change, i, paragraph, finalMark);
                releaseBreak(change, paragraph, true);
                tracker.markParagraph(paragraph, "del");
                if (TextLength.inline(paragraph.children()) == 0) {
                    lastDeleted = paragraph;
                    shownAfterLastDeleted = shown;
                }
            } else {
                passOnFormat(change, i, paragraph, finalMark);
                releaseBreak(change, paragraph, false);
                joinCovering(
                        paragraph,
                        next,
                        change.from <= mark.start - mark.para.content().length());
            }
            progress.reached(change.covered.size() - i);
        }
    }

    /**
     * An edit that covers a whole paragraph was asked to remove the control around it, unless another edit of the batch has just
     * moved text out of that control.
     */
    private void joinCovering(Node paragraph, Node next, boolean covered) {
        Node control = Blocks.enclosing(paragraph, "sdt");
        if (control != null && !next.isIn(control)) {
            if (!covered && TextLength.inline(paragraph.children()) > 0) {
                partedControls.add(control);
            } else if (partedControls.contains(control) && Blocks.firstParagraph(control) == paragraph) {
                LossReports.controlDissolved(story.document(), control, "last paragraph mark");
            }
        }
        join(story, paragraph, next, covered);
    }

    /** Removes a paragraph's mark: its content goes to the start of the next paragraph, whose properties then hold. If the
     * paragraph still has a section break, that is reported as lost.
     */
    public static void join(TextStory story, Node paragraph, Node next) {
        join(story, paragraph, next, false);
    }

    private static void join(TextStory story, Node paragraph, Node next, boolean covered) {
        Node control = covered ? null : Blocks.enclosing(paragraph, "sdt");
        if (control != null
                && !next.isIn(control)
                && Blocks.firstParagraph(control) == paragraph
                && TextLength.inline(paragraph.children()) > 0) {
            LossReports.controlDissolved(story.document(), control, "last paragraph mark");
        }
        Participants.of(story.document()).joining(story, paragraph, next);
        SectionBreaks.reportLoss(story, paragraph);
        SectionBreaks.remove(story, paragraph);
        List<Node> content = new ArrayList<>(paragraph.children());
        content.addAll(anchorsBetween(paragraph, next));
        prependContent(next, content);
        Node holder = paragraph.up();
        paragraph.remove();
        Removal.pruneWrappers(holder);
    }

    /**
     * Lists the anchors that stand between two paragraphs. They must move with the first paragraph's content, or they
     * would end up before it.
     */
    private static List<Node> anchorsBetween(Node paragraph, Node next) {
        List<Node> anchors = new ArrayList<>(0);
        Node at = paragraph;
        while (true) {
            if (at != paragraph && at.first() != null && next.isIn(at)) {
                at = Objects.requireNonNull(at.first());
            } else {
                while (at.next() == null && !next.isIn(at.up())) {
                    at = at.up();
                }
                at = at.next();
            }
            if (at == null || at == next) {
                return anchors;
            } else if (Anchors.key(at) != null && !next.isIn(at)) {
                anchors.add(at);
            } else if (!next.isIn(at) && Anchors.mayHold(at)) {
                // A table that is tracked as deleted is passed over, and may hold the end of what the paragraph starts.
                Set<String> started = new HashSet<>();
                Anchors.below(paragraph).forEach(anchor -> started.add(Anchors.key(anchor)));
                Anchors.below(at).stream()
                        .filter(anchor -> Anchors.isEnd(anchor) && started.contains(Anchors.key(anchor)))
                        .forEach(anchors::add);
            }
        }
    }

    /** Moves nodes to the start of a paragraph or wrapper, leaving out any that are properties. */
    public static void prependContent(Node paragraph, List<Node> nodes) {
        PlainControls.makeRoomFor(nodes, paragraph);
        Node first = paragraph.first();
        while (first != null && Inline.isProperty(first)) {
            first = first.next();
        }
        for (Node node : nodes) {
            if (Inline.isProperty(node)) {
                continue;
            }
            if (first == null) {
                paragraph.append(node);
            } else {
                first.addBefore(node);
            }
        }
    }

    /** Tells whether a table ends just before a paragraph. Two tables with nothing between them are one to Word. */
    static boolean followsTable(Node paragraph) {
        Node cell = Blocks.enclosing(paragraph, "tc");
        Node before = shownNeighbour(paragraph, cell != null ? cell : storyRoot(paragraph), false);
        return before != null && Blocks.enclosing(before, "tc") != cell;
    }

    /**
     * Gives the first paragraph from one on that is not wholly a tracked deletion, or else the last of the cell or
     * story.
     */
    private Node firstShown(Node from) {
        Node at = from;
        while (at != lastDeleted && RevisionMarkup.mayHoldDeletion(at)) {
            Node view = at.view();
            Node next = RevisionMarkup.isMarkDeleted(view) && TextLength.inline(view.children()) == 0
                    ? shownNeighbour(at, story.root(), true)
                    : null;
            Node cell = Blocks.enclosing(at, "tc");
            if (next == null || (cell != null && !next.isIn(cell))) {
                return at;
            }
            at = lastOfDeletedSeries(next);
        }
        return at == lastDeleted && shownAfterLastDeleted != null ? shownAfterLastDeleted : at;
    }

    /**
     * Gives the last of a series of paragraphs that showed nothing before this batch, found through the index and not
     * by walking. Any other paragraph is given back as it is.
     */
    private Node lastOfDeletedSeries(Node paragraph) {
        Para para = story.paraOf(paragraph);
        Para last = para == null || para.length() > 0
                ? null
                : story.paraAt(para.start()).previous();
        return last == null || last.node().parent() != paragraph.parent() ? paragraph : last.node();
    }

    /**
     * Tells whether a paragraph can be joined to the next without its content moving into a table or past a deleted
     * one.
     */
    private boolean canJoinDirectly(Node paragraph, Node next) {
        return !TextLength.hasContent(paragraph.children())
                || (Blocks.paragraphAfter(paragraph, story.root()) == next
                        && Blocks.enclosing(next, "tc") == Blocks.enclosing(paragraph, "tc"));
    }

    private boolean mustStayBeforeTable(Node paragraph, Node next) {
        if (Blocks.enclosing(next, "tc") == Blocks.enclosing(paragraph, "tc")) {
            return false;
        }
        // The paragraphs whose marks are deleted run on into this one. Those that this author has deleted whole do not
        // count.
        Node first = paragraph;
        for (Node before = first.previous();
                before != null && before.is("p") && RevisionMarkup.isMarkDeleted(before.view());
                before = first.previous()) {
            if (tracker == null || !tracker.isOwn(before.view().at("pPr", "rPr", "del")) || keepsContent(before)) {
                return true;
            }
            first = before;
        }
        return keepsContent(paragraph) || followsTable(first);
    }

    /** Tells whether a paragraph holds content, not counting what this author has deleted. */
    private boolean keepsContent(Node paragraph) {
        List<Node> leaves = new ArrayList<>();
        Inline.walk(paragraph, (leaf, kind, text) -> {
            if (tracker == null || kind != Kind.DELETED || !tracker.isOwn(Blocks.enclosing(leaf, "del"))) {
                leaves.add(leaf);
            }
        });
        return TextLength.hasContent(leaves);
    }

    private static @Nullable Node shownNeighbour(Node paragraph, Node within, boolean forward) {
        Node at = paragraph;
        do {
            at = forward ? Blocks.paragraphAfter(at, within) : Blocks.paragraphBefore(at, within);
        } while (at != null && RevisionMarkup.isDeletedInStory(at));
        return at;
    }

    static Node storyRoot(Node node) {
        Node root = node;
        while (!(root.watcher() instanceof TextStory) && root.parent() != null) {
            root = root.up();
        }
        return root;
    }

    /** Where several marks are replaced by one, a later one stays. It counts as new text, and so is formatted as the first. */
    private void passOnFormat(PreparedEdit change, int index, Node paragraph, @Nullable Node finalMark) {
        if (index == 0
                && finalMark != null
                && change.pieces.stream().noneMatch(piece -> piece instanceof Content.Mark)) {
            PropertyEdits.adopt(story.document(), finalMark, PropertyCopies.of(paragraph, "pPr"));
        }
    }

    private void releaseBreak(PreparedEdit change, Node paragraph, boolean tracked) {
        if (change.breaks != null) {
            change.breaks.release(story, paragraph, tracked);
        } else if (tracked) {
            SectionBreaks.reportLoss(story, paragraph);
        }
    }

    /** A pending deletion cannot move into the table that follows, so it keeps a paragraph that shows nothing. */
    private void reportIfKeptForDeletion(PreparedEdit change, Atom mark) {
        Node paragraph = mark.node;
        if (mark.para.mark() == Marks.PARAGRAPH
                && RevisionMarkup.mayHoldDeletion(paragraph)
                && change.from <= mark.para.start()
                && TextLength.inline(paragraph.children()) == 0
                && keepsContent(paragraph)) {
            story.span(mark.start, mark.end())
                    .report(
                            DiagnosticKind.SKIPPED,
                            "Did not remove the paragraph mark of " + story.place(mark.para.start(), mark.end())
                                    + ": it stands before a table, and its paragraph holds a pending deletion.");
        }
    }

    private void reportIfBreakWasToGo(PreparedEdit change, Atom mark) {
        if (change.breaks != null && change.breaks.isRemoving() && mark.para.endsSection()) {
            story.span(mark.start, mark.end())
                    .report(
                            DiagnosticKind.SKIPPED,
                            "Did not remove the section break that ends " + story.place(mark.para.start(), mark.end())
                                    + ": its paragraph mark has to stay.");
        }
    }
}
