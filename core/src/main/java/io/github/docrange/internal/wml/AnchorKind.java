package io.github.docrange.internal.wml;

import io.github.docrange.internal.xml.Node;
import io.github.docrange.revision.RevisionKind;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The pairs of elements without width that mark out a stretch. The two elements of a pair share a {@code w:id}. */
public enum AnchorKind {
    BOOKMARK("bookmark", null),
    /** A comment also has a {@code w:commentReference} in a run, which counts as its third anchor. */
    COMMENT("commentRange", null),
    PERMISSION("perm", null),
    MOVED_FROM("moveFromRange", RevisionKind.MOVED_FROM),
    MOVED_TO("moveToRange", RevisionKind.MOVED_TO),
    CONTROL_INSERTION("customXmlInsRange", RevisionKind.INSERTION),
    CONTROL_DELETION("customXmlDelRange", RevisionKind.DELETION),
    CONTROL_MOVED_FROM("customXmlMoveFromRange", RevisionKind.MOVED_FROM),
    CONTROL_MOVED_TO("customXmlMoveToRange", RevisionKind.MOVED_TO);

    static final String COMMENT_REFERENCE = "commentReference";

    private static final Map<String, AnchorKind> BY_NAME = new HashMap<>();

    static {
        for (AnchorKind kind : values()) {
            BY_NAME.put(kind.start, kind);
            BY_NAME.put(kind.end, kind);
        }
        BY_NAME.put(COMMENT_REFERENCE, COMMENT);
    }

    /** The name of the element at the start. */
    public final String start;

    /** The name of the element at the end. */
    public final String end;

    /** The tracked change that the pair is part of, or null if it is part of none. */
    public final @Nullable RevisionKind revision;

    AnchorKind(String stem, @Nullable RevisionKind revision) {
        start = stem + "Start";
        end = stem + "End";
        this.revision = revision;
    }

    /** Gives the kind of anchor that a node is, or null for any other node. */
    public static @Nullable AnchorKind of(Node node) {
        AnchorKind kind = BY_NAME.get(node.name());
        return kind != null && node.first() == null ? kind : null;
    }

    /** Gives the names of all elements of the kinds that pass a test, for a search. */
    public static String[] names(Predicate<AnchorKind> wanted) {
        return BY_NAME.entrySet().stream()
                .filter(entry -> wanted.test(entry.getValue()))
                .map(Map.Entry::getKey)
                .toArray(String[]::new);
    }

    /** Tells whether the pair stands around a tag of a content control, to track the control apart from its content. */
    public boolean marksControl() {
        return start.startsWith("customXml");
    }
}
