package io.github.docrange.internal.comment;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.NodePositions;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the elements that tie each comment to the text. It looks again only when one that it knows has gone. */
final class CommentAnchors {
    private static final String[] NAMES = {"commentRangeStart", "commentRangeEnd", "commentReference"};

    /** The anchors of one comment in document order, and their part. */
    record Found(Part part, List<Node> nodes) {
        boolean isInPlace() {
            return nodes.stream().allMatch(node -> node.isIn(part.root()));
        }
    }

    private final Document document;
    private final Map<String, Found> byId = new LinkedHashMap<>();
    private long version = -1;
    private @Nullable TextStory located;
    private @Nullable NodePositions positions;

    CommentAnchors(Document document) {
        this.document = document;
    }

    /** Lists the ids that have anchors, in document order. */
    List<String> ids() {
        refresh();
        return List.copyOf(byId.keySet());
    }

    @Nullable
    Found of(String id) {
        Found found = byId.get(id);
        if (found == null || !found.isInPlace()) {
            refresh();
            found = byId.get(id);
        }
        return found;
    }

    /** Notes the anchors of a new comment. */
    void put(String id, Part part, List<Node> nodes) {
        byId.put(id, new Found(part, nodes));
    }

    /** Gives the text from a comment's first anchor to the end of its range, or null if it has no anchor. */
    @Nullable
    Span scope(String id) {
        Found found = of(id);
        if (found == null) {
            return null;
        }
        Node first = found.nodes.get(0);
        Node last = found.nodes.stream()
                .filter(node -> node.is("commentRangeEnd"))
                .findFirst()
                .orElse(found.nodes.get(found.nodes.size() - 1));
        TextStory story = document.stories().of(found.part, first);
        if (positions == null || located != story) {
            located = story;
            positions = new NodePositions(story);
        }
        int start = positions.start(first);
        return story.span(start, last.isIn(story.root()) ? Math.max(start, positions.end(last)) : start);
    }

    /** Removes an anchor, with the run and the revision that held nothing else. */
    static void remove(Node anchor) {
        Node node = anchor;
        Node parent;
        do {
            parent = node.up();
            node.remove();
            node = parent;
        } while ((parent.is("r")
                        || parent.is("ins")
                        || parent.is("del")
                        || parent.is("moveFrom")
                        || parent.is("moveTo"))
                && parent.children().stream().allMatch(Inline::isProperty));
    }

    private void refresh() {
        if (version == document.journal().version()) {
            return;
        }
        byId.clear();
        for (Part part : document.stories().parts()) {
            for (Node node : part.root().descendants(NAMES)) {
                byId.computeIfAbsent(node.attr("id", ""), id -> new Found(part, new ArrayList<>(3)))
                        .nodes
                        .add(node);
            }
        }
        version = document.journal().version();
    }
}
