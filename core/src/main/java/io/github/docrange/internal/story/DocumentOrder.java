package io.github.docrange.internal.story;

import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;

/** Tells which of two nodes comes first, without walking over all that lies between them. */
public final class DocumentOrder {
    private DocumentOrder() {}

    /** Orders nodes that lie in one story, or in text boxes of it. An element comes before its content. */
    public static Comparator<Node> in(TextStory story) {
        return (one, other) -> {
            int byParagraph = Integer.compare(paragraphStart(story, one), paragraphStart(story, other));
            return byParagraph != 0 ? byParagraph : inTree(one, other);
        };
    }

    /** Gives the start of the paragraph that a node lies in, or for a node between paragraphs its position. */
    static int paragraphStart(TextStory story, Node node) {
        Para para = story.paraOf(node);
        return para != null ? para.start() : endOfParagraphBefore(story, node);
    }

    /** Gives the end of the paragraph that a node lies in, or for a node between paragraphs its position. */
    static int paragraphEnd(TextStory story, Node node) {
        Para para = story.paraOf(node);
        return para != null ? para.end() : endOfParagraphBefore(story, node);
    }

    /** Compares two nodes of one tree, at a cost that follows the number of elements between them. */
    static int inTree(Node one, Node other) {
        Deque<Node> path = pathTo(one);
        Deque<Node> otherPath = pathTo(other);
        while (!path.isEmpty() && path.peek() == otherPath.peek()) {
            path.pop();
            otherPath.pop();
        }
        if (path.isEmpty() || otherPath.isEmpty()) {
            return path.size() - otherPath.size();
        }
        Node wanted = otherPath.pop();
        Node after = path.peek();
        Node before = after;
        while (after != null && before != null && after != wanted && before != wanted) {
            after = after.next();
            before = before.previous();
        }
        return after == wanted || (before == null) ? -1 : 1;
    }

    private static Deque<Node> pathTo(Node node) {
        Deque<Node> path = new ArrayDeque<>();
        for (Node at = node; at != null; at = at.parent()) {
            path.push(at);
        }
        return path;
    }

    private static int endOfParagraphBefore(TextStory story, Node node) {
        Node before = Blocks.paragraphBefore(node, story.root());
        return before == null ? 0 : Para.of(before).end();
    }
}
