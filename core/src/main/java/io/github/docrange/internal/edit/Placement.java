package io.github.docrange.internal.edit;

import io.github.docrange.internal.edit.Edit.Side;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Inline.Kind;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.wml.Wrappers;
import io.github.docrange.internal.xml.Node;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the place for an edit's new content, and the formatting that it takes, before anything is removed. The place is
 * held by a position marker: a temporary node that {@link ContentInsertion} inserts before and then removes.
 */
final class Placement {
    private static final String MARKER = "#marker";

    private final Atoms atoms;
    private final boolean tracking;

    Placement(Atoms atoms, boolean tracking) {
        this.atoms = atoms;
        this.tracking = tracking;
    }

    static Node newMarker() {
        return Node.of(MARKER);
    }

    static boolean isMarker(@Nullable Node node) {
        return node != null && node.is(MARKER);
    }

    void place(PreparedEdit change) {
        if (change.pieces.isEmpty()) {
            return;
        }
        Node marker = newMarker();
        change.marker = marker;
        int first = 0;
        while (first < change.covered.size()
                && (!change.covered.get(first).isVisible() || change.isInRemovedTable(change.covered.get(first)))) {
            first++;
        }
        Atom source = first < change.covered.size() ? replacing(change, first, marker) : inserting(change, marker);
        change.runProperties = source.runProperties();
        change.inOwnRun = source.run() != null && source.run() == marker.parent();
        if (change.from == change.to && hasUnsuitableFormat(source, marker)) {
            change.runProperties = change.runProperties == null
                    ? null
                    : change.runProperties.copy().drop("rStyle").drop("vertAlign");
            change.inOwnRun = false;
        }
    }

    /**
     * Puts the marker at the first replaced character, and gives that character's atom. The marker goes inside the
     * character's link or control, unless the edit covers all of that and reaches beyond it.
     */
    private Atom replacing(PreparedEdit change, int index, Node marker) {
        Atom first = change.covered.get(index);
        if (first.kind == Kind.MARK) {
            first.node.append(marker);
            return first;
        }
        // A table goes before the paragraph, unless text stands before the marker.
        Node last = tracking && !(change.pieces.get(0) instanceof Content.Block) ? lastBeside(change, index) : null;
        Node beside =
                outermostRemoved(change, last != null ? last : tracking ? firstBeside(change, index) : first.node);
        if (last != null) {
            after(beside, marker);
        } else {
            beside.addBefore(marker);
        }
        return first;
    }

    /** Finds the start of the deleted text, with the code of any field that goes with it. */
    private static Node firstBeside(PreparedEdit change, int index) {
        int first = index;
        boolean block = change.pieces.get(0) instanceof Content.Block;
        while (first > 0
                && (block || change.covered.get(first).fieldDepth > 0)
                && change.covered.get(first - 1).para == change.covered.get(index).para) {
            first--;
        }
        return change.covered.get(first).node;
    }

    /** Finds the end of the deleted text, since an insertion reads best after it; null if it lies in other surroundings. The
     * search ends at the first anchor or field that stays, so that accepting leaves the new text where an untracked edit puts it. */
    private @Nullable Node lastBeside(PreparedEdit change, int index) {
        Atom first = change.covered.get(index);
        Atom last = first;
        int at = atoms.visibleAt(first.start);
        for (int i = index; i < change.covered.size(); at++) {
            Atom atom = atoms.get(at);
            if (atom == change.covered.get(i) && atom.kind != Kind.MARK) {
                last = change.covered.get(i++);
            } else if (atom.kind != Kind.DELETED && (atom.kind != Kind.ANCHOR || Anchors.key(atom.node) != null)) {
                break;
            }
        }
        boolean sameField = (last.inField && last.kind != Kind.FIELD_END) == (first.inField && index == 0);
        Node end = outermostRemoved(change, last.node);
        boolean sameWrapper = holder(outermostRemoved(change, first.node)) == holder(end);
        // The new text would follow a removed link or control, and so also the anchors in it.
        boolean passesAnchor =
                end != last.node && Anchors.mayHold(end) && !Anchors.below(end).isEmpty();
        return sameField && sameWrapper && !passesAnchor ? last.node : null;
    }

    private static Node holder(Node node) {
        Node holder = node.up();
        while (holder.is("r") || RevisionMarkup.isInsertion(holder)) {
            holder = holder.up();
        }
        return holder;
    }

    private Node outermostRemoved(PreparedEdit change, Node leaf) {
        Node outermost = leaf;
        for (Node above = leaf.up(); !above.is("p"); above = above.up()) {
            Stretch extent = above.is("r") && above == leaf.parent() ? null : atoms.extent(above);
            if (extent != null && extent.liesIn(change.from, change.to) && extent.length() < change.to - change.from) {
                outermost = above;
            }
        }
        return outermost;
    }

    private Atom inserting(PreparedEdit change, Node marker) {
        int next = Math.min(atoms.visibleAt(change.to), atoms.all().size() - 1);
        Atom after = atoms.get(next);
        int gap = next;
        while (gap > 0
                && atoms.get(gap - 1).para == after.para
                && !atoms.get(gap - 1).isVisible()) {
            gap--;
        }
        Atom before = gap > 0 && atoms.get(gap - 1).para == after.para ? atoms.get(gap - 1) : null;
        Side side = change.edit.side();
        if (side == Side.INSIDE_PREVIOUS && before != null) {
            after(before.node, marker);
        } else if (side == Side.INSIDE_NEXT || side == Side.INSIDE_PREVIOUS) {
            before(after, after.node, marker);
        } else {
            int outside = leastNested(gap, next, change.edit.within());
            between(outside > gap ? atoms.get(outside - 1) : before, atoms.get(outside), marker);
        }
        if (before == null) {
            return after;
        }
        boolean forward = (side == Side.NEXT || side == Side.INSIDE_NEXT) && after.kind != Kind.MARK;
        Atom wanted = forward ? after : before;
        Atom other = forward ? before : after;
        return hasUnsuitableFormat(wanted, marker) && other.kind != Kind.MARK && !hasUnsuitableFormat(other, marker)
                ? other
                : wanted;
    }

    /** Tells whether a neighbour's formatting belongs to a note mark, link or field that the new text is no part of. */
    private static boolean hasUnsuitableFormat(Atom neighbour, Node marker) {
        Node link = neighbour.kind == Kind.MARK ? null : Blocks.enclosing(neighbour.node, "hyperlink");
        Node field = neighbour.kind == Kind.MARK ? null : Blocks.enclosing(neighbour.node, "fldSimple");
        return neighbour.isNoteMark()
                || isCustomMark(neighbour)
                || (link != null && !marker.isIn(link))
                || (field != null && !marker.isIn(field))
                || (neighbour.inField && neighbour.kind != Kind.MARK && isBeyondField(neighbour, marker));
    }

    private static boolean isCustomMark(Atom atom) {
        Node run = atom.run();
        Node before = run != null && NoteType.mayHoldReference(run) ? atom.node.previous() : null;
        while (before != null && !before.name().endsWith("noteReference")) {
            before = before.previous();
        }
        return before != null && Node.isTrue(before.attr("customMarkFollows", "0"));
    }

    private static boolean isBeyondField(Atom neighbour, Node marker) {
        for (boolean after : new boolean[] {false, true}) {
            Node side = after ? marker.next() : marker.previous();
            while (side != null && RevisionMarkup.isInsertion(side)) {
                side = after ? side.first() : side.last();
            }
            if (side != null && side.mayHold("fldChar") && !neighbour.node.isIn(side)) {
                return true;
            }
        }
        return false;
    }

    /** Among atoms without width, finds the first place that lies in the fewest fields, bookmarks, comments, links and controls. */
    private int leastNested(int from, int to, Set<String> within) {
        int best = to;
        int least = Integer.MAX_VALUE;
        int openAnchors = 0;
        for (int i = from; i <= to; i++) {
            Atom atom = atoms.get(i);
            int depth = atom.fieldDepth + openAnchors + (from < to ? wrappersLeftBy(atom, from, to) : 0);
            if (depth < least && !atom.inCode) {
                least = depth;
                best = i;
            }
            int step = !within.isEmpty() && within.contains(String.valueOf(Anchors.key(atom.node))) ? -1 : 1;
            if (Anchors.isStart(atom.node)) {
                openAnchors += step;
            } else if (AnchorKind.of(atom.node) != null || atom.node.is("annotationRef")) {
                openAnchors -= step;
            }
        }
        return best;
    }

    /** Counts the links and controls that hold a deleted atom and the text before it, but not the text after it. */
    private int wrappersLeftBy(Atom atom, int from, int to) {
        int count = 0;
        for (Node above = atom.node; atom.kind == Kind.DELETED && from > 0 && !above.is("p"); above = above.up()) {
            if (Wrappers.isVisible(above)
                    && atoms.get(from - 1).node.isIn(above)
                    && !atoms.get(to).node.isIn(above)) {
                count++;
            }
        }
        return count;
    }

    /** Puts the marker in the innermost element that holds both neighbours. */
    private static void between(@Nullable Atom left, Atom right, Node marker) {
        Node top = right.node;
        while (right.kind != Kind.MARK
                && top.up() != right.para.node()
                && (left == null || !left.node.isIn(top.up()))) {
            top = top.up();
        }
        before(right, top, marker);
    }

    private static void before(Atom atom, Node node, Node marker) {
        if (atom.kind == Kind.MARK) {
            atom.node.append(marker);
        } else {
            node.addBefore(marker);
        }
    }

    private static void after(Node node, Node marker) {
        Node last = node;
        while (isMarker(last.next())) {
            last = Objects.requireNonNull(last.next());
        }
        last.addAfter(marker);
    }
}
