package io.github.docrange.internal.field;

import io.github.docrange.internal.bookmark.BookmarkEdits;
import io.github.docrange.internal.story.Span;

/** A link or cross-reference can only point at a bookmark, so this puts a hidden one on the text that it should lead to. */
public final class ReferenceTargets {
    private ReferenceTargets() {}

    /** Gives the name of a hidden bookmark on a span, less a closing paragraph mark. */
    public static String bookmark(Span span) {
        return BookmarkEdits.hidden(span.story().span(span.start(), span.endBeforeMark()), "_Ref")
                .name();
    }
}
