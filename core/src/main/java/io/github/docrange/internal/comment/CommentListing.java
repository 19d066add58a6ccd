package io.github.docrange.internal.comment;

import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The comments of a document in order, with the text that each is on. It holds through deletions of comments only. */
final class CommentListing {
    private record Place(Node comment, TextStory story, Stretch scope) {}

    private final Function<Node, @Nullable Span> scopeOf;
    private List<Node> comments;
    private @Nullable List<Place> places;
    private boolean someDeleted;

    CommentListing(List<Node> comments, Function<Node, @Nullable Span> scopeOf) {
        this.comments = comments;
        this.scopeOf = scopeOf;
    }

    /** Notes that some of the comments have been deleted. Anchors have no width, so the others stand where they stood. */
    void noteDeletion() {
        someDeleted = true;
    }

    /** Lists the comments whose scope {@linkplain Stretch#meets meets} each of some spans. */
    List<Node> in(List<Span> spans) {
        if (someDeleted) {
            comments = comments.stream()
                    .filter(comment -> comment.parent() != null)
                    .toList();
            if (places != null) {
                places.removeIf(place -> place.comment.parent() == null);
            }
            someDeleted = false;
        }
        if (spans.isEmpty()) {
            return comments;
        }
        List<Place> found = places();
        for (Span span : spans) {
            Stretch wanted = Stretch.of(span);
            found = found.stream()
                    .filter(place -> place.story == span.story() && place.scope.meets(wanted))
                    .toList();
        }
        return found.stream().map(Place::comment).toList();
    }

    private List<Place> places() {
        if (places == null) {
            places = new ArrayList<>();
            for (Node comment : comments) {
                Span scope = scopeOf.apply(comment);
                if (scope != null) {
                    places.add(new Place(comment, scope.story(), Stretch.of(scope)));
                }
            }
        }
        return places;
    }
}
