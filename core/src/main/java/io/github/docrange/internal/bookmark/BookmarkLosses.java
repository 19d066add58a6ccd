package io.github.docrange.internal.bookmark;

import io.github.docrange.internal.bookmark.ParagraphBookmarks.Entry;
import io.github.docrange.internal.story.TextLength;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the bookmarks that one removal displaces in one story. A bookmark is displaced with its table, row or emptied paragraph,
 * or if one stretch of removed text holds both its text and a paragraph mark. New text does not part such a stretch, so that an
 * untracked edit and the accepting of a tracked one come to the same result. The sets hold ids of bookmarks.
 */
final class BookmarkLosses {
    private static final long BOOKMARKS = Node.bitsFor("bookmarkStart", "bookmarkEnd");

    private final TextStory story;

    /** The paragraphs with bookmarks that have lost content, and those of them that {@link #examine} has yet to see. */
    private final Set<Node> shortened = new HashSet<>();

    private final List<Node> unexamined = new ArrayList<>();

    /** Those that stay, wherever they come to lie. */
    private final Set<String> spared = new HashSet<>();

    /** Those that have lost the last of their text, other than by the rejection of an insertion. */
    private final Set<String> cut = new HashSet<>();

    /** Those that go with the mark before their paragraph. */
    private final Set<String> leading = new HashSet<>();

    /** Those that go with their paragraph's own mark. */
    private final Set<String> trailing = new HashSet<>();

    /** Those that started before the paragraph in which they were cut. A new mark parts others too, but leaves them in place. */
    private final Set<String> begunEarlier = new HashSet<>();

    /** For each paragraph that another has been joined to, the leading bookmarks that this has brought to its start. */
    private final Map<Node, List<Entry>> broughtToStart = new HashMap<>();

    BookmarkLosses(TextStory story) {
        this.story = story;
    }

    /** Is told of a leaf, a tracked change or a block that is about to go. */
    void removing(Node node) {
        Node paragraph = node.is("p") ? null : Blocks.enclosing(node, "p");
        if (paragraph == null) {
            if (mayHaveAnchors(node) && (!node.is("p") || TextLength.hasContent(node.children()))) {
                displaceAll(node, anchor -> true);
            }
        } else if (mayHaveAnchors(paragraph)) {
            boolean rejected = RevisionMarkup.isInsertion(node);
            if (shortened.add(paragraph)) {
                unexamined.add(paragraph);
                if (rejected) {
                    spareEmptyOnes(paragraph);
                }
            }
            if (!rejected && !story.document().isTracking()) {
                noteEndsAfter(node, paragraph);
            }
            Node filled = RevisionMarkup.isDeletion(node) ? EmptyValues.startBefore(node) : null;
            if (filled != null) {
                spared.add(filled.attr("id", ""));
            }
        }
    }

    /** Looks at the shortened paragraphs while they hold nothing new that is not marked as an insertion. */
    void examine() {
        for (Node paragraph : story.document().isTracking() ? List.<Node>of() : unexamined) {
            for (Entry entry : ParagraphBookmarks.of(paragraph)) {
                if (entry.holdsText || (entry.end != null && !cut.contains(entry.id))) {
                    continue;
                }
                if (entry.start == null) {
                    begunEarlier.add(entry.id);
                }
                if (entry.leads && entry.end != null) {
                    leading.add(entry.id);
                }
                if (entry.trails) {
                    trailing.add(entry.id);
                }
            }
        }
        unexamined.clear();
    }

    /**
     * Of two paragraphs that become one, the one without content is the one that is deleted. A bookmark in a paragraph that was
     * blank all along marks a place, and may move on. Only that of a cross-reference stands for the paragraph itself.
     */
    void joining(Node paragraph, Node next) {
        if (!leading.isEmpty() || !trailing.isEmpty()) {
            atStartOf(next).forEach(this::displace);
            broughtToStart.put(next, atStartOf(paragraph));
            emptyAmong(trailing, paragraph).forEach(this::displace);
        }
        if (!mayHaveAnchors(paragraph) && !shortened.contains(next)) {
            return;
        }
        if (TextLength.hasContent(paragraph.children())) {
            displaceIfEmptied(next);
        } else if (shortened.contains(paragraph)) {
            displaceIfEmptied(paragraph);
        } else {
            displaceAll(paragraph, anchor -> BookmarkNames.isOfCrossReference(anchor.attr("name", "")));
        }
    }

    /**
     * A mark whose deletion is pending has already left the text, so it counts as if it had gone with the content. A bookmark that
     * holds a pending deletion too is left until that is decided.
     */
    void followPendingJoins() {
        if (!RevisionMarkup.mayHoldDeletion(story.root())) {
            return;
        }
        Set<Node> paragraphs = new HashSet<>(shortened);
        paragraphs.addAll(broughtToStart.keySet());
        paragraphs.removeIf(paragraph -> !paragraph.isIn(story.root()));
        for (Node paragraph : paragraphs) {
            List<Entry> going = new ArrayList<>();
            boolean joinsNext = isMarkDeleted(paragraph);
            boolean joinsPrevious = isMarkDeleted(Blocks.paragraphBefore(paragraph, story.holderOf(paragraph)));
            if (joinsNext) {
                going.addAll(emptyAmong(trailing, paragraph));
            }
            if (joinsPrevious) {
                going.addAll(atStartOf(paragraph));
            }
            going.stream().filter(entry -> !entry.holdsDeletion).forEach(this::displace);
            if (joinsNext || joinsPrevious) {
                displaceIfEmptied(paragraph);
            }
        }
    }

    private static boolean isMarkDeleted(@Nullable Node paragraph) {
        return paragraph != null
                && RevisionMarkup.mayHoldDeletion(paragraph)
                && RevisionMarkup.isMarkDeleted(paragraph.view());
    }

    private List<Entry> atStartOf(Node paragraph) {
        List<Entry> brought = broughtToStart.get(paragraph);
        return brought != null ? brought : emptyAmong(leading, paragraph);
    }

    /** Lists a paragraph's bookmarks that are in a set and have got no new text. */
    private List<Entry> emptyAmong(Set<String> ids, Node paragraph) {
        return ids.isEmpty() || !paragraph.mayHold(BOOKMARKS)
                ? List.of()
                : ParagraphBookmarks.of(paragraph).stream()
                        .filter(entry -> ids.contains(entry.id) && !entry.holdsText)
                        .filter(entry -> entry.start != null || begunEarlier.contains(entry.id))
                        .toList();
    }

    /** An empty bookmark beside a rejected insertion never marked it, and goes back to the text that it came from. */
    private void spareEmptyOnes(Node paragraph) {
        ParagraphBookmarks.of(paragraph).stream()
                .filter(entry -> entry.start != null && entry.end != null && !entry.holdsText && !entry.holdsDeletion)
                .forEach(entry -> spared.add(entry.id));
    }

    /** Notes the bookmarks that hold a node and end before the next text. Of a series of deletions, the last finds them. */
    private void noteEndsAfter(Node node, Node paragraph) {
        Set<String> opened = new HashSet<>(0);
        for (Node level = node; level != paragraph; level = level.up()) {
            for (Node at = level.next(); at != null; at = at.next()) {
                if (at.is("bookmarkStart")) {
                    opened.add(at.attr("id", ""));
                } else if (at.is("bookmarkEnd") && !opened.contains(at.attr("id", ""))) {
                    cut.add(at.attr("id", ""));
                } else if ((RevisionMarkup.isDeletion(node) && RevisionMarkup.isDeletion(at))
                        || TextLength.inline(List.of(at)) > 0) {
                    return;
                }
            }
        }
    }

    private static boolean mayHaveAnchors(Node block) {
        Node before = block.previous();
        return block.mayHold(BOOKMARKS) || (before != null && AnchorKind.of(before) != null);
    }

    /** The end of a bookmark that a new mark has parted from its start is not where the bookmark lies. */
    private void displaceIfEmptied(Node paragraph) {
        if (shortened.contains(paragraph) && !TextLength.hasContent(paragraph.children())) {
            displaceAll(
                    paragraph,
                    anchor -> anchor.is("bookmarkStart")
                            || begunEarlier.contains(anchor.attr("id", ""))
                            || !cut.contains(anchor.attr("id", "")));
        }
    }

    /** Takes the anchors in a block, and those that open a bookmark just before it. */
    private void displaceAll(Node block, Predicate<Node> goes) {
        List<Node> anchors = new ArrayList<>(block.peek("bookmarkStart", "bookmarkEnd"));
        for (Node at = block.previous(); at != null && AnchorKind.of(at) != null; at = at.previous()) {
            if (at.is("bookmarkStart")) {
                anchors.add(at);
            }
        }
        anchors.stream().filter(goes).forEach(this::displace);
    }

    private void displace(Entry entry) {
        displace(entry.anchor());
    }

    private void displace(Node anchor) {
        if (!spared.contains(anchor.attr("id", ""))) {
            DisplacedBookmarks.of(story.document()).add(story.part(), anchor);
        }
    }
}
