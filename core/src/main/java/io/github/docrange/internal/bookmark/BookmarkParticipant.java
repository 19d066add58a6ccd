package io.github.docrange.internal.bookmark;

import io.github.docrange.internal.edit.EditParticipant;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.TextLength;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Inline;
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

/** Watches edits for the bookmarks whose paragraph is deleted, and tells {@link DisplacedBookmarks} of them. */
public final class BookmarkParticipant implements EditParticipant {
    private static final long BOOKMARKS = Node.bitsFor("bookmarkStart", "bookmarkEnd");

    /**
     * A paragraph with bookmarks that has lost content in the removal that is under way.
     *
     * @param spared the ids of the bookmarks that never marked that content
     * @param cut the ids of those that have lost the last of their text, other than by the rejection of an insertion
     */
    private record Loss(TextStory story, Set<String> spared, Set<String> cut) {}

    private final Document document;
    private final Map<Node, Loss> losses = new HashMap<>();
    private final Set<Node> joinedInto = new HashSet<>();

    public BookmarkParticipant(Document document) {
        this.document = document;
    }

    @Override
    public void removing(TextStory story, Node node) {
        if (node.mayHold(BOOKMARKS)) {
            node.peek("bookmarkStart").forEach(DisplacedBookmarks.of(document)::addDeleted);
        }
        if (!story.root().mayHold(BOOKMARKS)) {
            return;
        }
        Node paragraph = node.is("p") ? null : Blocks.enclosing(node, "p");
        if (paragraph == null) {
            if (mayHaveAnchors(node) && (!node.is("p") || TextLength.hasContent(node.children()))) {
                displace(story, node, anchor -> true);
            }
        } else if (mayHaveAnchors(paragraph)) {
            // An empty bookmark beside a rejected insertion never marked it, and goes back to the text that it came
            // from.
            boolean rejected = RevisionMarkup.isInsertion(node);
            Loss loss = losses.computeIfAbsent(
                    paragraph,
                    key -> new Loss(story, rejected ? emptyBookmarks(paragraph) : Set.of(), new HashSet<>()));
            if (!rejected && !document.isTracking()) {
                addEndsAfter(node, paragraph, loss.cut);
            }
        }
    }

    /**
     * Of two paragraphs that become one, the one without content is the one that is deleted. A bookmark in a paragraph that was
     * blank all along marks a place, and may move on. Only that of a cross-reference stands for the paragraph itself.
     */
    @Override
    public void joining(TextStory story, Node paragraph, Node next) {
        Loss ofFirst = losses.get(paragraph);
        Loss ofNext = losses.get(next);
        if (!mayHaveAnchors(paragraph) && ofNext == null) {
            return;
        }
        if (ofNext != null && joinedInto.add(next)) {
            displaceLeading(next, ofNext, true);
        }
        if (TextLength.hasContent(paragraph.children())) {
            if (ofFirst != null) {
                displaceTrailing(paragraph, ofFirst, true);
            }
            if (ofNext != null) {
                displaceIfEmptied(next, ofNext);
            }
        } else if (ofFirst != null) {
            displaceIfEmptied(paragraph, ofFirst);
        } else {
            // Where a new mark has split a bookmark, its text was in the paragraph before.
            Loss ofPrevious = losses.get(paragraph.previous());
            Set<String> empty = emptyBookmarks(paragraph);
            displace(
                    story,
                    paragraph,
                    anchor -> BookmarkNames.isOfCrossReference(anchor.attr("name", ""))
                            || (ofPrevious != null
                                    && anchor.is("bookmarkEnd")
                                    && !empty.contains(anchor.attr("id", ""))));
        }
    }

    @Override
    public void removalFinished() {
        if (!document.isTracking()) {
            losses.forEach(this::followPendingJoins);
        }
        losses.clear();
        joinedInto.clear();
    }

    /** A mark whose deletion is pending has already left the text, so it counts as if it had gone with the content. */
    private void followPendingJoins(Node paragraph, Loss loss) {
        boolean joinsNext = paragraph.parent() != null && isMarkDeleted(paragraph);
        boolean joinsPrevious = isMarkDeleted(paragraph.previous());
        if (joinsNext) {
            displaceTrailing(paragraph, loss, false);
        }
        if (joinsPrevious) {
            displaceLeading(paragraph, loss, false);
        }
        if (joinsNext || joinsPrevious) {
            displaceIfEmptied(paragraph, loss);
        }
    }

    private static boolean isMarkDeleted(@Nullable Node block) {
        return block != null
                && block.is("p")
                && RevisionMarkup.mayHoldDeletion(block)
                && RevisionMarkup.isMarkDeleted(block.view());
    }

    private void displaceIfEmptied(Node paragraph, Loss loss) {
        if (!TextLength.hasContent(paragraph.children())) {
            displace(loss.story, paragraph, anchor -> !loss.spared.contains(anchor.attr("id", "")));
        }
    }

    /** Takes the bookmarks that have lost their text together with the start of their paragraph and the mark before it. */
    private void displaceLeading(Node paragraph, Loss loss, boolean markIsGone) {
        Set<String> open = new HashSet<>();
        Set<String> revivable = new HashSet<>();
        boolean[] atStart = {true};
        Inline.walk(paragraph, (leaf, kind, text) -> {
            atStart[0] &= text.isEmpty();
            String id = atStart[0] && kind == Inline.Kind.ANCHOR ? leaf.attr("id", "") : "";
            if (leaf.is("bookmarkStart")) {
                open.add(id);
            } else if (leaf.is("bookmarkEnd") && loss.cut.contains(id) && !revivable.contains(id)) {
                DisplacedBookmarks.of(document).add(loss.story.part(), leaf);
            } else if (kind == Inline.Kind.DELETED && !markIsGone) {
                revivable.addAll(open);
            }
        });
    }

    /**
     * Takes the bookmarks that have lost their text together with the rest of their paragraph and its mark.
     *
     * @param markIsGone whether the mark has gone for good, so that rejecting a deletion in a bookmark would not put it back
     */
    private void displaceTrailing(Node paragraph, Loss loss, boolean markIsGone) {
        Map<String, Node> open = new HashMap<>();
        List<Node> trailing = new ArrayList<>();
        Inline.walk(paragraph, (leaf, kind, text) -> {
            if (leaf.is("bookmarkStart")) {
                open.put(leaf.attr("id", ""), leaf);
            } else if (leaf.is("bookmarkEnd")) {
                Node start = open.remove(leaf.attr("id", ""));
                if (start != null && loss.cut.contains(leaf.attr("id", ""))) {
                    trailing.add(start);
                }
            } else if (!text.isEmpty()) {
                open.clear();
                trailing.clear();
            } else if (kind == Inline.Kind.DELETED) {
                open.keySet().removeIf(id -> !(markIsGone && loss.cut.contains(id)));
            }
        });
        trailing.addAll(open.values());
        trailing.forEach(start -> DisplacedBookmarks.of(document).add(loss.story.part(), start));
    }

    /** Adds the ids of the bookmarks that hold a node and end before the next text. Of a series of deletions, the last finds them. */
    private static void addEndsAfter(Node node, Node paragraph, Set<String> ids) {
        Set<String> opened = new HashSet<>(0);
        for (Node level = node; level != paragraph; level = level.up()) {
            for (Node at = level.next(); at != null; at = at.next()) {
                if (at.is("bookmarkStart")) {
                    opened.add(at.attr("id", ""));
                } else if (at.is("bookmarkEnd") && !opened.contains(at.attr("id", ""))) {
                    ids.add(at.attr("id", ""));
                } else if (RevisionMarkup.isDeletion(node)
                        ? TextLength.hasContent(List.of(at))
                        : TextLength.inline(List.of(at)) > 0) {
                    return;
                }
            }
        }
    }

    private static boolean mayHaveAnchors(Node block) {
        Node before = block.previous();
        return block.mayHold(BOOKMARKS) || (before != null && AnchorKind.of(before) != null);
    }

    /** Takes the anchors in a block, and those that open a bookmark just before it. */
    private void displace(TextStory story, Node block, Predicate<Node> goes) {
        List<Node> anchors = new ArrayList<>(block.peek("bookmarkStart", "bookmarkEnd"));
        for (Node at = block.previous(); at != null && AnchorKind.of(at) != null; at = at.previous()) {
            if (at.is("bookmarkStart")) {
                anchors.add(at);
            }
        }
        anchors.stream()
                .filter(goes)
                .forEach(anchor -> DisplacedBookmarks.of(document).add(story.part(), anchor));
    }

    /** Gives the ids of the bookmarks in a paragraph that have nothing but anchors between their two ends. */
    private static Set<String> emptyBookmarks(Node paragraph) {
        Set<String> empty = new HashSet<>();
        Set<String> justOpened = new HashSet<>();
        Inline.walk(paragraph, (leaf, kind, text) -> {
            if (kind != Inline.Kind.ANCHOR) {
                justOpened.clear();
            } else if (leaf.is("bookmarkStart")) {
                justOpened.add(leaf.attr("id", ""));
            } else if (leaf.is("bookmarkEnd") && justOpened.contains(leaf.attr("id", ""))) {
                empty.add(leaf.attr("id", ""));
            }
        });
        return empty;
    }
}
