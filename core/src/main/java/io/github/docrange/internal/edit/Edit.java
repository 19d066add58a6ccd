package io.github.docrange.internal.edit;

import io.github.docrange.internal.wml.Anchors;
import java.util.List;
import java.util.Set;

/**
 * Puts content in place of a stretch of a story's present text.
 *
 * @param side matters only where nothing is replaced
 * @param moved what has been moved out of the stretch, and must not also stay behind
 * @param removesSectionBreaks whether the caller asked for the section breaks in the stretch to go. Otherwise they live on
 *     in the paragraph marks of the content, and any that cannot is reported as a loss
 * @param within the {@linkplain Anchors#key keys} of the anchors that an insertion is to lie between
 */
public record Edit(
        int from,
        int to,
        Content content,
        Side side,
        List<MovedContent> moved,
        boolean removesSectionBreaks,
        Set<String> within) {
    public Edit(int from, int to, Content content, Side side, List<MovedContent> moved) {
        this(from, to, content, side, moved, false, Set.of());
    }

    /** Which neighbour an insertion belongs to. */
    public enum Side {
        /** Formatted as the character before, and outside any link, field, control or bookmark that has its edge here. */
        PREVIOUS,
        /** Formatted as the character after, and likewise outside. */
        NEXT,
        /** Straight after the character before, inside all that it is inside. */
        INSIDE_PREVIOUS,
        /** Straight before the character after, inside all that it is inside. */
        INSIDE_NEXT
    }

    public static Edit replace(int from, int to, Content content) {
        return new Edit(from, to, content, Side.PREVIOUS, List.of());
    }

    public static Edit insert(int at, Content content, Side side) {
        return new Edit(at, at, content, side, List.of());
    }

    public static Edit delete(int from, int to) {
        return replace(from, to, new Content());
    }

    /** Gives this edit, knowing that these things have been moved out of its stretch. */
    public Edit having(List<MovedContent> movedOut) {
        return new Edit(from, to, content, side, movedOut, removesSectionBreaks, within);
    }

    /** Gives this edit as one that is meant to remove the section breaks in its stretch. */
    public Edit removingSectionBreaks() {
        return new Edit(from, to, content, side, moved, true, within);
    }

    /** Gives this insertion as one that belongs inside the bookmarks and comments of some keys, where they have an edge here. */
    public Edit inside(Set<String> anchorKeys) {
        return new Edit(from, to, content, side, moved, removesSectionBreaks, anchorKeys);
    }
}
