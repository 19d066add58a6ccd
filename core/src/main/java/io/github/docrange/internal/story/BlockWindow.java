package io.github.docrange.internal.story;

import io.github.docrange.internal.xml.Alternates;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The part of a story's XML that lies around a span, for a search that should not read the whole story. Every element that
 * touches the span is either inside the window, or is a table or another block around some of it.
 *
 * @param first the first block of the window, or null if it starts with the story
 * @param last the last block of the window, or null if it ends with the story
 */
public record BlockWindow(
        TextStory story, @Nullable Node first, @Nullable Node last) {
    /** Makes a window from the paragraph of the character before a span to that of the character after it. */
    public static BlockWindow around(Span span) {
        return around(span, 0);
    }

    /** Makes a window as {@link #around(Span)} does, but starts it some paragraphs earlier. */
    public static BlockWindow around(Span span, int earlierParagraphs) {
        TextStory story = span.story();
        Para first = span.start() == 0 ? null : story.paraAt(span.start() - 1);
        for (int i = 0; i < earlierParagraphs && first != null; i++) {
            first = first.previous();
        }
        return new BlockWindow(
                story,
                first == null ? null : first.node(),
                span.end() == story.length() ? null : story.paraAt(span.end()).node());
    }

    /** Makes a window of a whole story. */
    public static BlockWindow whole(TextStory story) {
        return new BlockWindow(story, null, null);
    }

    /** Moves each end out to the outermost block around it that passes a test, so that such blocks are not cut. */
    public BlockWindow withWhole(Predicate<Node> test) {
        return new BlockWindow(story, outermost(first, test), outermost(last, test));
    }

    /** Lists those children of an element that lie in the window or reach into it. The element itself must do so. */
    public List<Node> children(Node parent) {
        Node from = childAround(first, parent);
        Node to = childAround(last, parent);
        List<Node> children = new ArrayList<>();
        for (Node child = from != null ? from : parent.first();
                child != null;
                child = child == to ? null : child.next()) {
            children.add(child);
        }
        return children;
    }

    /** Lists the elements of some names that lie in the window or reach into it, as {@link Node#descendants} does. */
    public List<Node> elements(String... names) {
        List<Node> found = new ArrayList<>();
        collect(story.root(), List.of(names), Node.bitsFor(names), found);
        return found;
    }

    private void collect(Node parent, List<String> names, long bits, List<Node> found) {
        for (Node child : children(parent)) {
            if (child.mayHold(bits) && !Alternates.isSpare(child)) {
                if (names.contains(child.name())) {
                    found.add(child);
                }
                collect(child, names, bits, found);
            }
        }
    }

    private @Nullable Node outermost(@Nullable Node block, Predicate<Node> test) {
        Node found = block;
        for (Node at = block == null ? null : block.parent(); at != null && at != story.root(); at = at.parent()) {
            found = test.test(at) ? at : found;
        }
        return found;
    }

    private static @Nullable Node childAround(@Nullable Node block, Node parent) {
        Node at = block;
        while (at != null && at.parent() != parent) {
            at = at.parent();
        }
        return at;
    }
}
