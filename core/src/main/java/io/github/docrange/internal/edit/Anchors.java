package io.github.docrange.internal.edit;

import io.github.docrange.internal.xml.Node;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The elements without width that mark out a stretch: bookmarks, comments, permissions and moves. */
public final class Anchors {
    static final String[] NAMES = {
        "bookmarkStart",
        "bookmarkEnd",
        "commentRangeStart",
        "commentRangeEnd",
        "commentReference",
        "permStart",
        "permEnd",
        "moveFromRangeStart",
        "moveFromRangeEnd",
        "moveToRangeStart",
        "moveToRangeEnd"
    };
    private static final String[] CONTROL_RANGES = Stream.of("Ins", "Del", "MoveFrom", "MoveTo")
            .flatMap(kind -> Stream.of("customXml" + kind + "RangeStart", "customXml" + kind + "RangeEnd"))
            .toArray(String[]::new);
    private static final Set<String> KNOWN = Set.of(NAMES);

    private Anchors() {}

    /** Gives a key that the anchors of one stretch share, or null for a node that is no anchor. */
    public static @Nullable String key(Node node) {
        return KNOWN.contains(node.name()) && node.first() == null
                ? node.name().substring(0, 5).replace("permE", "permS") + node.attr("id")
                : null;
    }

    /** Removes the anchors from a copy, since each may stand only once in a document. */
    public static void strip(Node copy) {
        strip(copy, anchor -> false);
    }

    /** Removes the anchors from a copy, except those whose originals go. */
    public static void strip(Node copy, Predicate<Node> moving) {
        copy.descendants(NAMES).stream().filter(moving.negate()).forEach(Node::remove);
        copy.descendants(CONTROL_RANGES).forEach(Node::remove);
    }
}
