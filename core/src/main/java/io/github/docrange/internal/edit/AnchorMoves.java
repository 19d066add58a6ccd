package io.github.docrange.internal.edit;

import io.github.docrange.internal.model.note.NoteMark;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Alternates;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Moves the anchors of bookmarks, comments and permissions when rows change places. A tracked sort deletes each row and
 * inserts a copy, and an anchor may stand only once in a document, so it has to pass from the one to the other.
 */
public final class AnchorMoves {
    private static final String[] NAMES = AnchorKind.names(kind -> kind.revision == null);
    private static final char NOT_TEXT = '\uFFFC';

    private final Document document;
    private final Splitting splitting;

    AnchorMoves(TextStory story) {
        document = story.document();
        splitting = new Splitting(story);
    }

    /**
     * Moves the anchors of some rows, and of their notes and text boxes, to the same text in other rows.
     *
     * @param counterparts for each row that gives its anchors up, in document order, the row that has the same content
     * @param targets those counterparts in document order
     */
    public static void toCounterparts(TextStory story, Map<Node, Node> counterparts, List<Node> targets) {
        counterparts.forEach(new AnchorMoves(story)::moveInBlock);
        // Where an edit has changed a row's blocks, some anchors have found no counterpart.
        counterparts.forEach((from, to) -> moveToEdges(
                from.descendants(NAMES).stream()
                        .filter(anchor -> anchor.ancestor("txbxContent") == from.ancestor("txbxContent"))
                        .toList(),
                to));
        keepPlaces(List.copyOf(counterparts.values()), targets);
        Iterator<Node> each = targets.iterator();
        for (Node source : counterparts.keySet()) {
            Node place = each.next();
            for (Node next = source.next(); next != null && isMovable(next); next = source.next()) {
                place = place.addAfter(next);
            }
        }
    }

    /** Spells a block's content so that a deleted block and its inserted copy read the same. */
    public static String spell(Node block) {
        StringBuilder text = new StringBuilder();
        Blocks.eachParagraph(block, paragraph -> {
            for (Node leaf : leaves(paragraph.view(), new ArrayList<>())) {
                if (!isMovable(leaf)) {
                    text.append(isText(leaf) ? leaf.text() : NOT_TEXT);
                }
            }
            text.append(Marks.PARAGRAPH);
        });
        return text.toString();
    }

    /**
     * Leaves what reaches beyond one row at its place in the table: its anchors pass to the row that has taken that place.
     *
     * @param before the rows in their old order
     * @param after the same rows in their new order
     */
    public static void keepPlaces(List<Node> before, List<Node> after) {
        List<List<Node>> unpaired = before.stream().map(AnchorMoves::unpairedIn).toList();
        for (int i = 0; i < before.size(); i++) {
            if (before.get(i) != after.get(i)) {
                moveToEdges(unpaired.get(i), after.get(i));
            }
        }
    }

    /** Moves starts to the start of a row, and other anchors to its end. */
    private static void moveToEdges(List<Node> anchors, Node row) {
        Node first = Blocks.firstParagraph(row);
        Node last = Blocks.lastParagraph(row);
        if (first == null || last == null) {
            return;
        }
        List<Node> starts = new ArrayList<>();
        for (Node anchor : anchors) {
            if (Anchors.isStart(anchor)) {
                starts.add(anchor);
            } else {
                last.append(detach(anchor));
            }
        }
        if (!starts.isEmpty()) {
            ParagraphJoins.prependContent(first, starts);
        }
    }

    /** Lists the anchors of a row whose other end lies outside it. */
    public static List<Node> unpairedIn(Node row) {
        List<Node> anchors = new ArrayList<>(row.descendants(NAMES));
        Map<String, Integer> open = new HashMap<>();
        for (Node anchor : anchors) {
            open.merge(key(anchor), Anchors.isStart(anchor) ? 1 : Anchors.isEnd(anchor) ? -1 : 0, Integer::sum);
        }
        anchors.removeIf(anchor -> open.getOrDefault(key(anchor), 0) == 0);
        return anchors;
    }

    private void moveInBlock(Node from, Node to) {
        if (!Anchors.mayHold(from) && !NoteType.mayHoldReference(from)) {
            return;
        }
        if (from.is("p")) {
            moveInParagraph(from, to);
            return;
        }
        List<Node> targets = to.children().stream()
                .filter(child -> child.mayHold("p") && !Inline.isProperty(child))
                .toList();
        int index = 0;
        for (Node child : from.children()) {
            if (isMovable(child)) {
                if (index < targets.size()) {
                    targets.get(index).addBefore(child);
                } else {
                    to.append(child);
                }
            } else if (child.mayHold("p") && !Inline.isProperty(child) && index < targets.size()) {
                Node target = targets.get(index++);
                if (target.is(child.name())) {
                    moveInBlock(child, target);
                }
            }
        }
    }

    /** Puts each anchor after as many characters as stood before it, or at the end if the target has fewer. */
    private void moveInParagraph(Node from, Node to) {
        List<Node> leaves = leaves(from, new ArrayList<>());
        Deque<Node> ahead = new ArrayDeque<>(leaves(to, new ArrayList<>()));
        ahead.removeIf(AnchorMoves::isMovable);
        Iterator<Node> holders =
                ahead.stream().filter(AnchorMoves::hasOwnStory).toList().iterator();
        int toPass = 0;
        for (Node leaf : leaves) {
            if (isMovable(leaf)) {
                pass(ahead, toPass);
                toPass = 0;
                putBefore(detach(leaf), ahead.peek(), to);
            } else {
                toPass += isText(leaf) ? leaf.text().length() : 1;
                if (hasOwnStory(leaf) && holders.hasNext()) {
                    moveInLeaf(leaf, holders.next());
                }
            }
        }
    }

    /** Tells whether a leaf is a note's mark or holds a text box. */
    static boolean hasOwnStory(Node leaf) {
        return NoteType.isReference(leaf) || !leaf.peek("txbxContent").isEmpty();
    }

    /** Takes leaves off the front of a queue for a number of characters, and cuts the text in which that number ends. */
    static void pass(Deque<Node> ahead, int characters) {
        for (int left = characters; left > 0 && !ahead.isEmpty(); ) {
            Node leaf = ahead.remove();
            String text = isText(leaf) ? leaf.text() : String.valueOf(NOT_TEXT);
            if (left < text.length()) {
                ahead.push(leaf.addAfter(Atoms.textNode(text.substring(left)).rename(leaf.name())));
                leaf.setText(text.substring(0, left)).set("xml:space", "preserve");
            }
            left -= text.length();
        }
    }

    /** Moves the anchors in a note or in text boxes to those of another leaf. */
    void moveInLeaf(Node from, Node to) {
        if (NoteType.isReference(from) && to.is(from.name())) {
            Node source = NoteMark.noteOf(document, from);
            Node target = NoteMark.noteOf(document, to);
            if (source != null && target != null && source != target) {
                moveInBlock(source, target);
            }
        } else if (Anchors.mayHold(from)) {
            List<Node> sources = from.descendants("txbxContent");
            List<Node> targets = to.descendants("txbxContent");
            for (int i = 0; i < Math.min(sources.size(), targets.size()); i++) {
                moveInBlock(sources.get(i), targets.get(i));
            }
        }
    }

    /** Puts an anchor before a leaf, or for null at the end of a paragraph. */
    private void putBefore(Node anchor, @Nullable Node leaf, Node paragraph) {
        if (leaf == null) {
            paragraph.append(anchor);
            return;
        }
        splitting.splitBefore(leaf);
        Node place = leaf.up();
        while (place.up() != paragraph && !Splitting.hasContent(place.previous(), false)) {
            place = place.up();
        }
        place.addBefore(anchor);
        // A sort keeps the anchor out of its insertion, so that rejecting that cannot remove a comment. A rejection,
        // which is never tracked, must not split the revisions that it is about to decide.
        while (document.isTracking() && RevisionMarkup.isContentRevision(anchor.up())) {
            splitting.lift(anchor);
        }
    }

    /** Gives the node that moves for an anchor. A comment's reference needs a run around it. */
    private static Node detach(Node anchor) {
        Node run = anchor.up();
        if (!run.is("r")) {
            return anchor;
        }
        boolean alone = !Splitting.hasContent(anchor.previous(), false) && anchor.next() == null;
        return alone ? run : Splitting.shellOf(run).append(anchor);
    }

    /** Adds the anchors and the children of runs to a list, whether or not they are deleted. */
    private static List<Node> leaves(Node parent, List<Node> found) {
        for (Node child = parent.first(); child != null; child = child.next()) {
            if (Inline.isProperty(child) || Alternates.isSpare(child) || child.is("lastRenderedPageBreak")) {
                continue;
            }
            if (parent.is("r") || isMovable(child)) {
                found.add(child);
            } else {
                leaves(child, found);
            }
        }
        return found;
    }

    static boolean isText(Node leaf) {
        return leaf.is("t") || leaf.is("delText");
    }

    static boolean isMovable(Node node) {
        AnchorKind kind = AnchorKind.of(node);
        return kind != null && kind.revision == null;
    }

    private static String key(Node anchor) {
        return String.valueOf(Anchors.key(anchor));
    }
}
