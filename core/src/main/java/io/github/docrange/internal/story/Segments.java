package io.github.docrange.internal.story;

import io.github.docrange.internal.wml.FieldPairing;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.Inline.Kind;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.Watcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Divides the leaves of a long paragraph into segments of a few leaves each, so that an edit reads only the segments around it.
 * It hears of every change to the paragraph, and then reads again the segments that the change has touched.
 *
 * <p>It gives up where a change is large, or may bear on the whole paragraph: one to the paragraph's properties, or to which
 * fields are open further on. The paragraph is then read whole, as any other is.
 */
final class Segments {
    /** A longer {@code w:t} is cut into several when an edit comes near it, since every change copies all its text. */
    static final int LONGEST_TEXT = 1024;

    /** The usual size of a segment, counting one for each leaf and one more for each {@link #CHARACTERS_PER_LEAF} of its text. */
    private static final int SIZE = 16;

    private static final int CHARACTERS_PER_LEAF = 32;
    private static final int MOST_CHANGED = 64;

    /**
     * Some neighbouring segments: the leaves from {@code first} up to {@code until}, where null is an end of the paragraph.
     *
     * @param offset where their text starts in the paragraph
     * @param open the fields that are open there
     */
    record Window(@Nullable Node first, @Nullable Node until, int offset, OpenFields open) {}

    private record Leaf(Node node, Kind kind, String text) {
        int size() {
            return 1 + text.length() / CHARACTERS_PER_LEAF;
        }
    }

    private static final class Segment {
        /** The text element that it starts with. The first segment has none, and starts with the paragraph. */
        final @Nullable Node head;

        final OpenFields open;
        final List<Kind> fieldMarks = new ArrayList<>(0);
        int index;
        int length;
        boolean changed;

        Segment(@Nullable Node head, OpenFields open) {
            this.head = head;
            this.open = open;
        }
    }

    // These are read once. No change that is followed can make these wrong.
    final @Nullable Node properties;
    final boolean markDeleted;
    final boolean hasSectionBreak;
    final List<Kind> unpairedMarks;

    private final Node paragraph;
    private final List<Segment> segments = new ArrayList<>();

    /** The segments whose heads have stayed as and where they were. */
    private final IdentityHashMap<Node, Segment> byHead = new IdentityHashMap<>();

    /** Where the text of each segment starts, and then where that of the last ends. */
    private int[] starts = new int[2];

    private ChunkedText text = ChunkedText.EMPTY;
    private final List<Segment> changed = new ArrayList<>();

    /** The nodes that have been put in. Their segments are looked up later, since a change is announced before it is made. */
    private final List<Node> added = new ArrayList<>();

    /** How many nodes have been looked at to follow the changes that have not been read yet. */
    private int work;

    Segments(Node paragraph, ParaSummary summary, OpenFields before) {
        this.paragraph = paragraph;
        properties = paragraph.child("pPr");
        markDeleted = summary.markDeleted;
        hasSectionBreak = summary.hasSectionBreak;
        unpairedMarks = summary.unpairedFieldChars();
        segments.add(new Segment(null, before));
        read(0, 1);
    }

    /** Gives the paragraph's text without its mark. It stays the same object while the text does not change. */
    ChunkedText text() {
        return text;
    }

    /** Gives the segments that hold the text between two offsets and the character on either side of it. */
    Window around(int from, int to) {
        int first = from <= 0 ? 0 : indexAt(from - 1);
        Segment segment = segments.get(first);
        return new Window(segment.head, headOf(indexAt(Math.max(0, to)) + 1), starts[first], segment.open);
    }

    /** Cuts each {@code w:t} of more than {@link #LONGEST_TEXT} characters near some offsets into several in the same run. */
    void cutLongTexts(int from, int to) {
        Window window = around(from, to);
        Inline.walk(paragraph, window.first, window.until, (node, kind, shown) -> {
            if (kind == Kind.TEXT && shown.length() > LONGEST_TEXT) {
                String whole = node.text();
                int start = 0;
                while (whole.length() - start > LONGEST_TEXT / 2) {
                    int end = start + LONGEST_TEXT / 2;
                    end -= Character.isLowSurrogate(whole.charAt(end)) ? 1 : 0;
                    node.addBefore(Atoms.textNode(whole.substring(start, end)));
                    start = end;
                }
                node.setText(whole.substring(start)).set("xml:space", "preserve");
            }
        });
    }

    /** Hears of a change as a {@link Watcher} does, and tells whether it can follow it. */
    boolean changing(Node target, @Nullable Node gained, @Nullable Node lost) {
        Node node = gained != null ? gained : lost != null ? lost : target;
        if (node == paragraph || node.is("pPr") || isInProperties(target)) {
            return false;
        }
        if (gained != null) {
            added.add(gained);
            work++;
        } else {
            dropHeadsIn(node);
            markChanged(segmentOf(node));
        }
        return isWorthFollowing();
    }

    /** Reads the segments that have changed, and tells whether all is now right, given the fields open before the paragraph. */
    boolean catchUp(OpenFields before) {
        Node latest = null;
        for (Node node : added) {
            boolean follows = latest != null && node.previous() == latest;
            if (!follows && node.isIn(paragraph) && isWorthFollowing()) {
                markChanged(segmentOf(node));
            }
            latest = node;
        }
        added.clear();
        if (!isWorthFollowing() || !segments.get(0).open.equals(before)) {
            return false;
        }
        work = 0;
        changed.sort(Comparator.comparingInt(segment -> segment.index));
        while (!changed.isEmpty()) {
            int end = changed.remove(changed.size() - 1).index + 1;
            int first = end - 1;
            for (; first > 0 && segments.get(first - 1).changed; first--) {
                changed.remove(changed.size() - 1);
            }
            List<Kind> unpaired = unpairedMarks(first, end);
            if (!unpaired.equals(unpairedMarks(first, read(first, end)))) {
                return false;
            }
        }
        return true;
    }

    private boolean isInProperties(Node node) {
        Node at = node;
        while (at != paragraph && !at.is("pPr")) {
            at = at.up();
        }
        return at != paragraph;
    }

    /** Tells whether following the changes still costs less than reading the whole paragraph would. */
    private boolean isWorthFollowing() {
        return changed.size() <= MOST_CHANGED && work <= 4096 + SIZE * segments.size() + text.length() / 8;
    }

    private void markChanged(Segment segment) {
        if (!segment.changed) {
            segment.changed = true;
            changed.add(segment);
        }
    }

    /** A segment that loses its head is read again together with the one before. */
    private void dropHeadsIn(Node node) {
        work++;
        Segment segment = isText(node) ? byHead.remove(node) : null;
        if (segment != null) {
            markChanged(segment);
        }
        for (Node child = mayHoldHead(node) ? node.first() : null; child != null; child = child.next()) {
            dropHeadsIn(child);
        }
    }

    /** Finds the segment of a node by walking back to the nearest head. */
    private Segment segmentOf(Node node) {
        for (Node at = node; at != paragraph; work++) {
            Segment segment = isText(at) ? byHead.get(at) : null;
            if (segment != null) {
                return segment;
            }
            Node previous = at.previous();
            at = previous != null ? previous : at.up();
            while (previous != null && mayHoldHead(at)) {
                at = Objects.requireNonNull(at.last());
            }
        }
        return segments.get(0);
    }

    /** Puts new segments, read from the XML, in place of some neighbouring ones, and gives the index after the last of them. */
    private int read(int first, int end) {
        List<Leaf> leaves = new ArrayList<>();
        Inline.walk(
                paragraph, headOf(first), headOf(end), (node, kind, shown) -> leaves.add(new Leaf(node, kind, shown)));
        int rest = 0;
        for (Leaf leaf : leaves) {
            rest += leaf.size();
        }
        OpenFields open = segments.get(first).open;
        Segment segment = new Segment(headOf(first), open);
        List<Segment> fresh = new ArrayList<>(List.of(segment));
        StringBuilder shown = new StringBuilder();
        int size = 0;
        for (Leaf leaf : leaves) {
            if (size >= SIZE && rest >= SIZE && canBeHead(leaf.node)) {
                segment = new Segment(leaf.node, open);
                fresh.add(segment);
                size = 0;
            }
            size += leaf.size();
            rest -= leaf.size();
            if (leaf.kind.isFieldMark()) {
                segment.fieldMarks.add(leaf.kind);
                open = open.after(leaf.kind);
            } else if (!open.inCode()) {
                shown.append(leaf.text);
                segment.length += leaf.text.length();
            }
        }
        text = text.replace(starts[first], starts[end], shown.toString());
        replace(first, end, fresh);
        return first + fresh.size();
    }

    private void replace(int first, int end, List<Segment> fresh) {
        int oldCount = segments.size();
        int newEnd = first + fresh.size();
        List<Segment> old = segments.subList(first, end);
        // A head that has moved may already start another segment.
        old.forEach(segment -> byHead.remove(segment.head, segment));
        if (newEnd == end) {
            Collections.copy(old, fresh);
        } else {
            old.clear();
            segments.addAll(first, fresh);
            starts = segments.size() < starts.length ? starts : Arrays.copyOf(starts, 2 * segments.size());
            System.arraycopy(starts, end, starts, newEnd, oldCount + 1 - end);
        }
        int growth = text.length() - starts[segments.size()];
        for (int i = newEnd, count = segments.size(); i <= count; i++) {
            starts[i] += growth;
        }
        for (int i = first; i < (newEnd == end ? end : segments.size()); i++) {
            segments.get(i).index = i;
        }
        for (Segment segment : fresh) {
            starts[segment.index + 1] = starts[segment.index] + segment.length;
            if (segment.head != null) {
                byHead.put(segment.head, segment);
            }
        }
    }

    /** Lists the field marks of some segments that pair with marks outside them. While these stay, nothing outside changes. */
    private List<Kind> unpairedMarks(int first, int end) {
        List<Kind> marks = new ArrayList<>(0);
        segments.subList(first, end).forEach(segment -> marks.addAll(segment.fieldMarks));
        return marks.isEmpty() ? marks : FieldPairing.unpaired(marks, kind -> kind);
    }

    /** Gives the index of the segment that holds the character at an offset, or of the last if none does. */
    private int indexAt(int offset) {
        int low = 0;
        int high = segments.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (starts[middle] <= offset) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private @Nullable Node headOf(int index) {
        return index < segments.size() ? segments.get(index).head : null;
    }

    /** Which branch of an {@code mc:AlternateContent} is shown depends on all of it, so no segment starts inside one. */
    private boolean canBeHead(Node leaf) {
        Node alternate = leaf.ancestor("mc:AlternateContent");
        return isText(leaf) && (alternate == null || !alternate.isIn(paragraph));
    }

    private static boolean isText(Node node) {
        return node.is("t") || node.is("delText");
    }

    private static boolean mayHoldHead(Node node) {
        return !node.isFolded() && node.last() != null && !Inline.isProperty(node);
    }
}
