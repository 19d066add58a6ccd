package io.github.docrange.internal.story;

import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;
import org.jspecify.annotations.Nullable;

/** Finds where nodes stand in a story's text. It keeps the last paragraph's layout, so ask in document order. */
public final class NodePositions {
    private final TextStory story;
    private @Nullable Para para;
    private @Nullable Atoms atoms;
    private long version;

    public NodePositions(TextStory story) {
        this.story = story;
    }

    public int start(Node node) {
        return extent(node)[0];
    }

    public int end(Node node) {
        return extent(node)[1];
    }

    public Span span(Node node) {
        int[] extent = extent(node);
        return story.span(extent[0], extent[1]);
    }

    /** Gives the start and end of any node of the story: a leaf, a wrapper, a paragraph, a table or a block anchor. */
    private int[] extent(Node node) {
        Para holder = story.paraOf(node);
        if (holder == null) {
            return ofBlock(node);
        }
        long now = story.document().journal().version();
        if (atoms == null || holder != para || now != version) {
            if (holder.node() == node) {
                return new int[] {holder.start(), holder.end()};
            }
            para = holder;
            version = now;
            atoms = Atoms.open(holder, holder);
        }
        for (Node at = node; at != holder.node(); at = at.up()) {
            int[] extent = atoms.extent(at);
            if (extent != null) {
                return extent;
            }
        }
        return new int[] {holder.start(), holder.end()};
    }

    private int[] ofBlock(Node node) {
        Node before = Blocks.paragraphBefore(node, story.root());
        Node after = Blocks.paragraphAfter(node, story.root());
        return new int[] {
            before == null ? 0 : Para.of(before).end(),
            after == null ? story.length() : Para.of(after).start()
        };
    }
}
