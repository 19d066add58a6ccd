package io.github.docrange.internal.comment;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.AnchorIndex;
import io.github.docrange.internal.story.Cache;
import io.github.docrange.internal.story.Dependency;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.NodePositions;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the range start, range end and reference of each comment. The document is searched again only if a comment is
 * unknown, or if one of its known anchors has been removed.
 */
final class CommentAnchors {
    private static final String[] NAMES = AnchorKind.names(kind -> kind == AnchorKind.COMMENT);

    /** The anchors of one comment in document order, and their part. */
    record Found(Part part, List<Node> nodes) {
        boolean isInPlace() {
            return nodes.stream().allMatch(node -> node.isIn(part.root()));
        }
    }

    private final Document document;
    private final Cache<Map<String, Found>> byId;
    private final AnchorIndex index;
    private @Nullable TextStory located;
    private @Nullable NodePositions positions;

    CommentAnchors(Document document) {
        this.document = document;
        index = new AnchorIndex(document, AnchorKind.COMMENT);
        byId = new Cache<>(Dependency.onDocument(document));
    }

    /** Lists the ids that have anchors, in document order. */
    List<String> ids() {
        return List.copyOf(byId.get(this::read).keySet());
    }

    @Nullable
    Found of(String id) {
        Map<String, Found> known = byId.latest();
        Found found = known == null ? null : known.get(id);
        return found != null && found.isInPlace() ? found : byId.get(this::read).get(id);
    }

    /** Notes the anchors of a new comment. */
    void put(String id, Part part, List<Node> nodes) {
        Map<String, Found> known = byId.latest();
        if (known != null) {
            known.put(id, new Found(part, nodes));
        }
    }

    /** Lists the ids of the comments that may meet a span, and of some that lie close to it. */
    List<String> idsNear(Span span) {
        return index.idsNear(span);
    }

    /** Gives a comment's anchors, looking first in the part where they are expected. */
    @Nullable
    Found in(Part expected, String id) {
        List<Node> nodes = index.withId(expected, id);
        return nodes.isEmpty() ? of(id) : new Found(expected, nodes);
    }

    /** Gives the text from a comment's first anchor to the end of its range, or null if it has no anchor. */
    @Nullable
    Span scope(Part expected, String id) {
        Found found = in(expected, id);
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

    private Map<String, Found> read() {
        Map<String, Found> all = new LinkedHashMap<>();
        for (Part part : document.stories().parts()) {
            for (Node node : part.root().descendants(NAMES)) {
                all.computeIfAbsent(node.attr("id", ""), id -> new Found(part, new ArrayList<>(3)))
                        .nodes
                        .add(node);
            }
        }
        return all;
    }
}
