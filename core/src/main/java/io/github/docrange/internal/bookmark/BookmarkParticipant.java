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

/** Watches edits for the bookmarks whose paragraph is deleted, and tells {@link DisplacedBookmarks} of them. */
public final class BookmarkParticipant implements EditParticipant {
    private static final long BOOKMARKS = Node.bitsFor("bookmarkStart", "bookmarkEnd");

    private final Document document;

    /** The paragraphs with bookmarks that have lost content in the removal that is under way. */
    private final Map<Node, Set<String>> sparedByParagraph = new HashMap<>();

    /** The ids of the bookmarks that have lost the last of their content in that removal. */
    private final Set<String> cutAtEnd = new HashSet<>();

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
            sparedByParagraph.computeIfAbsent(
                    paragraph, key -> RevisionMarkup.isInsertion(node) ? emptyBookmarks(paragraph) : Set.of());
            noteEndsAfter(node, paragraph);
        }
    }

    /**
     * Of two paragraphs that become one, the one without content is the one that is deleted. A bookmark in a paragraph that
     * was blank all along marks a place, and may move on. Only that of a cross-reference stands for the paragraph itself.
     */
    @Override
    public void joining(TextStory story, Node paragraph, Node next) {
        if (!mayHaveAnchors(paragraph) && !sparedByParagraph.containsKey(next)) {
            return;
        }
        boolean firstGoes = !TextLength.hasContent(paragraph.children());
        Node going = firstGoes ? paragraph : next;
        Set<String> spared = sparedByParagraph.get(going);
        if (spared != null && (firstGoes || !TextLength.hasContent(next.children()))) {
            displace(story, going, anchor -> !spared.contains(anchor.attr("id", "")));
        } else if (firstGoes) {
            displace(story, going, anchor -> BookmarkNames.isOfCrossReference(anchor.attr("name", "")));
        }
        if (!firstGoes && sparedByParagraph.containsKey(paragraph)) {
            displaceTrailing(story, paragraph);
        }
    }

    @Override
    public void removalFinished() {
        sparedByParagraph.clear();
        cutAtEnd.clear();
    }

    /** Notes the bookmarks that end straight after a node. */
    private void noteEndsAfter(Node node, Node paragraph) {
        Set<String> opened = new HashSet<>(0);
        for (Node level = node; level != paragraph; level = level.up()) {
            for (Node at = level.next(); at != null; at = at.next()) {
                if (at.is("bookmarkStart")) {
                    opened.add(at.attr("id", ""));
                } else if (at.is("bookmarkEnd") && !opened.contains(at.attr("id", ""))) {
                    cutAtEnd.add(at.attr("id", ""));
                } else if (at.is("t") || TextLength.hasContent(List.of(at))) {
                    return;
                }
            }
        }
    }

    /** Takes the bookmarks that have lost their text together with the rest of their paragraph and its mark. */
    private void displaceTrailing(TextStory story, Node paragraph) {
        Map<String, Node> open = new HashMap<>();
        List<Node> trailing = new ArrayList<>();
        Inline.walk(paragraph, (leaf, kind, text) -> {
            if (leaf.is("bookmarkStart")) {
                open.put(leaf.attr("id", ""), leaf);
            } else if (leaf.is("bookmarkEnd")) {
                Node start = open.remove(leaf.attr("id", ""));
                if (start != null && cutAtEnd.contains(leaf.attr("id", ""))) {
                    trailing.add(start);
                }
            } else if (kind != Inline.Kind.ANCHOR) {
                open.clear();
                if (kind != Inline.Kind.DELETED) {
                    trailing.clear();
                }
            }
        });
        trailing.addAll(open.values());
        trailing.forEach(start -> DisplacedBookmarks.of(document).add(story.part(), start));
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
