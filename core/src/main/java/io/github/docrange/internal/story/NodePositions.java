package io.github.docrange.internal.story;

import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;

/** Finds where nodes stand in a story's text. It keeps the last paragraph's atoms, so ask in document order. */
public final class NodePositions {
    private final TextStory story;
    private final AtomsReader reader = AtomsReader.ofRealNodes();

    public NodePositions(TextStory story) {
        this.story = story;
    }

    public int start(Node node) {
        return extent(node).start();
    }

    public int end(Node node) {
        return extent(node).end();
    }

    public Span span(Node node) {
        Stretch extent = extent(node);
        return extent.in(story);
    }

    /** Gives the start and end of any node of the story: a leaf, a wrapper, a paragraph, a table or a block anchor. */
    private Stretch extent(Node node) {
        Para holder = story.paraOf(node);
        if (holder == null) {
            return ofBlock(node);
        }
        for (Node at = node; at != holder.node(); at = at.up()) {
            Stretch extent = reader.of(holder).extent(at);
            if (extent != null) {
                return extent;
            }
        }
        return new Stretch(holder.start(), holder.end());
    }

    private Stretch ofBlock(Node node) {
        Node before = Blocks.paragraphBefore(node, story.root());
        Node after = Blocks.paragraphAfter(node, story.root());
        return new Stretch(
                before == null ? 0 : Para.of(before).end(),
                after == null ? story.length() : Para.of(after).start());
    }
}
