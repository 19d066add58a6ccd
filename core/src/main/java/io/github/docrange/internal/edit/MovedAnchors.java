package io.github.docrange.internal.edit;

import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Controls;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Alternates;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Passes bookmarks, comments and permissions from one end of a tracked move to the same text at the other. An anchor may stand only
 * once, so it goes to the destination with the move, and comes back if that is rejected. Only what is marked as moved is counted, so
 * later insertions and deletions do not shift anything.
 */
public final class MovedAnchors {

    private final TextStory story;
    private final Splitting splitting;

    private MovedAnchors(TextStory story) {
        this.story = story;
        splitting = new Splitting(story);
    }

    /** Passes the pairs of anchors that lie wholly in one range of a move, and those in its notes and text boxes, to the other range. */
    public static void pass(TextStory story, TrackedMove.Ends from, TrackedMove.Ends to) {
        pass(story, List.of(from), List.of(to));
    }

    /** Does the same for the parts of a passage that was edited as it moved. A pair may start in one part and end in another. */
    public static void pass(TextStory story, List<TrackedMove.Ends> from, List<TrackedMove.Ends> to) {
        List<Node> items = itemsIn(from);
        if (items.stream().anyMatch(item -> AnchorMoves.isMovable(item) || hasOwnStory(item))) {
            new MovedAnchors(story)
                    .pass(items, itemsIn(to), to.get(to.size() - 1).end());
        }
    }

    private void pass(List<Node> from, List<Node> to, Node end) {
        Set<String> complete = Anchors.completeAmong(
                from.stream().filter(AnchorMoves::isMovable).toList());
        Deque<Node> ahead = new ArrayDeque<>(to);
        ahead.removeIf(AnchorMoves::isMovable);
        Iterator<Node> holders =
                ahead.stream().filter(MovedAnchors::hasOwnStory).toList().iterator();
        Iterator<Node> paragraphs =
                ahead.stream().filter(item -> item.is("p")).toList().iterator();
        Node passed = null;
        Node counterpart = null;
        int toPass = 0;
        for (Node item : from) {
            if (!AnchorMoves.isMovable(item)) {
                toPass += AnchorMoves.isText(item) ? item.text().length() : 1;
                passed = item.is("p") && paragraphs.hasNext() ? item : null;
                counterpart = passed == null ? null : paragraphs.next();
                if (hasOwnStory(item) && holders.hasNext()) {
                    new AnchorMoves(story).moveInLeaf(item, holders.next());
                }
            } else if (complete.contains(Anchors.key(item))) {
                AnchorMoves.pass(ahead, toPass);
                toPass = 0;
                if (passed == null || counterpart == null || !putAfterBlock(item, passed, counterpart)) {
                    putBefore(splitting.unitOf(item), Objects.requireNonNullElse(ahead.peek(), end));
                }
            }
        }
    }

    /** Puts an anchor that follows a paragraph, a cell or a row after the counterpart of that, and tells whether it was such an anchor. */
    private boolean putAfterBlock(Node anchor, Node paragraph, Node counterpart) {
        if (!paragraph.isIn(anchor.up())) {
            return false;
        }
        Node place = counterpart;
        for (Node at = paragraph;
                at.up() != anchor.up() && place.up().is(at.up().name());
                at = at.up()) {
            place = place.up();
        }
        for (Node next = place.next();
                next != null && (AnchorMoves.isMovable(next) || isAtTag(next, true));
                next = place.next()) {
            place = next;
        }
        place.addAfter(anchor);
        return true;
    }

    /** Puts an anchor before a leaf, a paragraph's mark or the end of a range, outside all that starts there. */
    private void putBefore(Node anchor, Node item) {
        if (item.is("p")) {
            item.append(anchor);
        } else if (Blocks.enclosing(item, "p") == null && AnchorKind.of(anchor) == null) {
            Objects.requireNonNull(Blocks.paragraphBefore(item, story.root())).append(anchor);
        } else {
            if (item.up().is("r")) {
                splitting.splitBefore(item);
            }
            Node place = Anchors.edgeOf(item, false);
            while (Blocks.enclosing(place.up(), "p") != null && !Anchors.isEnd(item) && startsItsParent(place)) {
                place = Anchors.edgeOf(place.up(), false);
            }
            place.addBefore(anchor);
        }
        // A rejection is never tracked, and must not split the revisions that it is about to decide.
        while (story.document().isTracking() && RevisionMarkup.isContentRevision(anchor.up())) {
            splitting.lift(anchor);
        }
        Node control = Controls.plainAround(anchor);
        if (control != null && Anchors.isStart(anchor)) {
            Anchors.edgeOf(control, false).addBefore(anchor);
        }
    }

    private static boolean startsItsParent(Node node) {
        Node before = node.previous();
        while (before != null && (Inline.isProperty(before) || isAtTag(before, true))) {
            before = before.previous();
        }
        return before == null;
    }

    private static boolean isAtTag(Node node, boolean end) {
        return Anchors.marksControl(node) && Anchors.isEnd(node) == end;
    }

    private static boolean hasOwnStory(Node item) {
        return !item.is("p") && AnchorMoves.hasOwnStory(item);
    }

    private static List<Node> itemsIn(List<TrackedMove.Ends> ranges) {
        return ranges.stream().flatMap(range -> itemsIn(range).stream()).toList();
    }

    /** Lists in order the anchors in a range, its moved leaves, and the paragraphs whose marks are moved. */
    private static List<Node> itemsIn(TrackedMove.Ends range) {
        Listing listing = new Listing(range);
        for (Node at = range.start(); !listing.ended && at.parent() != null; at = at.up()) {
            listing.addFrom(at.next(), false);
            listing.addMark(at.up());
        }
        return listing.items;
    }

    /** A walk from the start of a range to its end. It passes over the ranges of other moves that lie in it. */
    private static final class Listing {
        final List<Node> items = new ArrayList<>();
        private final TrackedMove.Ends range;
        private final String revision;
        private int nested;
        boolean ended;

        Listing(TrackedMove.Ends range) {
            this.range = range;
            revision = range.start().is(AnchorKind.MOVED_FROM.start) ? "moveFrom" : "moveTo";
        }

        void addFrom(@Nullable Node first, boolean moved) {
            for (Node node = first; node != null && !ended; node = node.next()) {
                if (node == range.end()) {
                    ended = true;
                } else if (node.is(range.start().name()) || node.is(range.end().name())) {
                    nested = Math.max(0, nested + (Anchors.isStart(node) ? 1 : -1));
                } else if (AnchorMoves.isMovable(node)) {
                    // Word gives each end its own copy of a comment, whose reference is marked as moved.
                    add(node, !(moved && node.is("commentReference")));
                } else if (isContent(node) && (node.up().is("r") || Inline.isObject(node))) {
                    add(node, moved);
                } else if (isContent(node)) {
                    addFrom(node.first(), moved || node.is(revision));
                    addMark(node);
                }
            }
        }

        void addMark(Node node) {
            add(node, !ended && node.is("p") && node.at("pPr", "rPr", revision) != null);
        }

        private static boolean isContent(Node node) {
            return !Inline.isProperty(node) && !Alternates.isSpare(node) && !node.is("lastRenderedPageBreak");
        }

        private void add(Node item, boolean counts) {
            if (counts && nested == 0) {
                items.add(item);
            }
        }
    }
}
