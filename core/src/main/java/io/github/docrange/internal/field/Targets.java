package io.github.docrange.internal.field;

import io.github.docrange.internal.bookmark.BookmarkEdits;
import io.github.docrange.internal.story.Marks;
import io.github.docrange.internal.story.Span;

/** Gives what links and cross-references lead to a bookmark. */
public final class Targets {
    private Targets() {}

    /** Gives the name of a hidden bookmark on a span, less a closing paragraph mark. */
    public static String bookmark(Span span) {
        int end = span.end();
        end -= span.start() < end && Marks.endsParagraph(span.story().charAt(end - 1)) ? 1 : 0;
        return BookmarkEdits.hidden(span.story().span(span.start(), end), "_Ref")
                .name();
    }
}
