package io.github.docrange.internal.comment;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.DocumentOrder;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.xml.ChildIndex;
import io.github.docrange.internal.xml.Node;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists a document's comments in order: all of them, or those on some text, which costs by the comments near that text. */
record CommentListing(Document document, CommentAnchors anchors, Threads threads) {
    /** Lists the comments whose scope {@linkplain Stretch#meets meets} each of some spans. */
    List<Node> in(List<Span> spans) {
        Part part = document.parts().find(PartKind.COMMENTS);
        if (part == null) {
            return List.of();
        }
        ChildIndex byId = ChildIndex.of(part.root(), "id");
        if (spans.isEmpty()) {
            return all(part, byId);
        }
        TextStory story = spans.get(0).story();
        Set<Node> firsts = new LinkedHashSet<>();
        for (String id : story.isAlive() ? anchors.idsNear(spans.get(0)) : List.<String>of()) {
            Node comment = byId.get(id);
            if (comment != null) {
                firsts.add(Objects.requireNonNullElse(threads.parentOf(comment), comment));
            }
        }
        Map<Node, Node> firstAnchors = new HashMap<>();
        for (Node comment : firsts) {
            CommentAnchors.Found found = anchors.in(story.part(), comment.attr("id", ""));
            if (found != null && found.nodes().get(0).isIn(story.root())) {
                firstAnchors.put(comment, found.nodes().get(0));
            }
        }
        // A thread that starts in another story, or has no anchor at its start, has its place only in the whole list.
        List<Node> candidates = firstAnchors.size() < firsts.size()
                ? all(part, byId)
                : withReplies(firsts.stream().sorted(Comparator.comparing(firstAnchors::get, DocumentOrder.in(story))));
        return candidates.stream().filter(comment -> meets(comment, spans)).toList();
    }

    /** Gives the text that a comment or else its thread is on, looking first in the part where that is expected. */
    @Nullable
    Span scopeOf(Node comment, Part expected) {
        Span own = anchors.scope(expected, comment.attr("id", ""));
        Node parent = own == null ? threads.parentOf(comment) : null;
        return parent == null ? own : anchors.scope(expected, parent.attr("id", ""));
    }

    private List<Node> all(Part part, ChildIndex byId) {
        Stream<Node> anchored = anchors.ids().stream().map(byId::get).filter(Objects::nonNull);
        return withReplies(Stream.concat(anchored, part.root().children("comment").stream())
                .filter(comment -> threads.parentOf(comment) == null));
    }

    private List<Node> withReplies(Stream<Node> firsts) {
        Set<Node> all = new LinkedHashSet<>();
        firsts.forEach(comment -> {
            if (all.add(comment)) {
                all.addAll(threads.repliesTo(comment));
            }
        });
        return List.copyOf(all);
    }

    private boolean meets(Node comment, List<Span> spans) {
        Span scope = scopeOf(comment, spans.get(0).story().part());
        return scope != null
                && spans.stream()
                        .allMatch(span -> span.story() == scope.story()
                                && Stretch.of(scope).meets(Stretch.of(span)));
    }
}
