package io.github.docrange.internal.field;

import io.github.docrange.internal.bookmark.BookmarkEdits;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.wml.Marks;

/** Gives what links and cross-references lead to a bookmark. */
public final class ReferenceTargets {
    private ReferenceTargets() {}

    /** Gives the name of a hidden bookmark on a span, less a closing paragraph mark. */
    public static String bookmark(Span span) {
        return BookmarkEdits.hidden(span.story().span(span.start(), end(span)), "_Ref")
                .name();
    }

    /** Gives the end of a span, less a closing paragraph mark. */
    static int end(Span span) {
        int end = span.end();
        return end - (span.start() < end && Marks.endsParagraph(span.story().charAt(end - 1)) ? 1 : 0);
    }
}
