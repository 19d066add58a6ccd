package io.github.docrange.internal.bookmark;

import io.github.docrange.internal.edit.Splitting;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Tells a bookmark that was given an empty value from one whose text was deleted. A reference follows the first, and is broken by
 * the second. The value is stored as a run with an empty text, so that the difference outlasts saving and opening.
 */
public final class EmptyValues {
    private EmptyValues() {}

    /** Records that a bookmark has been filled on purpose, if that has left it without text. */
    public static void record(BookmarkPair pair) {
        if (pair.isAlive() && pair.hasNoText() && !isIn(pair)) {
            Node open = pair.open();
            if (pair.story().paraOf(open) != null) {
                // The value must outlast a pending deletion that the bookmark starts in.
                while (RevisionMarkup.isDeletion(open.up())) {
                    new Splitting(pair.story()).lift(open);
                }
                open.addAfter(Node.of("r", Node.of("t")));
            }
        }
    }

    /** Tells whether a bookmark starts with an empty value. */
    public static boolean isIn(BookmarkPair pair) {
        return isEmptyValue(pair.open().next());
    }

    /** Tells whether a bookmark starts with an empty value, after which the deletion of its old text is pending. */
    static boolean isPendingIn(BookmarkPair pair) {
        Node after = isIn(pair) ? Objects.requireNonNull(pair.open().next()).next() : null;
        return after != null && RevisionMarkup.isDeletion(after);
    }

    /** Gives the start of the bookmark whose empty value stands just before a node, or null. */
    static @Nullable Node startBefore(Node node) {
        Node run = node.previous();
        Node start = run != null && isEmptyValue(run) ? run.previous() : null;
        return start != null && start.is("bookmarkStart") ? start : null;
    }

    private static boolean isEmptyValue(@Nullable Node run) {
        Node text = run != null && run.is("r") ? run.first() : null;
        return text != null
                && text.is("t")
                && text.next() == null
                && text.text().isEmpty();
    }

    /** Takes the empty value out of a bookmark that is about to get another. */
    static void remove(BookmarkPair pair) {
        if (isIn(pair)) {
            Objects.requireNonNull(pair.open().next()).remove();
        }
    }
}
