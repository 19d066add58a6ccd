package io.github.docrange.internal.field;

import io.github.docrange.internal.bookmark.BookmarkEdits;
import io.github.docrange.internal.bookmark.BookmarkIndex;
import io.github.docrange.internal.bookmark.BookmarkPair;
import io.github.docrange.internal.bookmark.DisplacedBookmarks;
import io.github.docrange.internal.model.field.FieldSite;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.wml.CodeSyntax;

/** The bookmarks that links and cross-references lead to. Word can point at text only through a bookmark on it. */
public final class ReferenceTargets {
    private ReferenceTargets() {}

    /** Gives the name of the bookmark that a field leads to, or "" if it leads to none. */
    public static String nameIn(FieldSite site) {
        return nameIn(site.words());
    }

    /** Gives the name of the bookmark that a code leads to, or "" if it leads to none. */
    static String nameIn(CodeSyntax.Parsed words) {
        return switch (words.type()) {
            case "REF", "PAGEREF", "NOTEREF", "GOTOBUTTON" -> words.argument(0);
            case "HYPERLINK" -> words.argument(0).isEmpty() ? words.value("l") : "";
            case "SEQ" -> words.argument(1);
            case "TOC", "INDEX", "TOA" -> words.value("b");
            case "XE", "TA" -> words.value("r");
            // A bookmark's name alone is short for a REF to it.
            default -> words.arguments().isEmpty() && !Evaluator.knows(words.type()) ? words.type() : "";
        };
    }

    /** Finds the bookmark that a reference names, or throws {@link Uncomputable} if it has gone or its paragraph has. */
    static BookmarkPair require(Document document, String name) {
        BookmarkPair pair = BookmarkIndex.of(document).find(name);
        if (pair == null
                || pair.story().length() == 0
                || DisplacedBookmarks.of(document).contains(pair)) {
            throw Uncomputable.missing("bookmark", name);
        }
        return pair;
    }

    /** Gives the name of a hidden bookmark on a span without its closing paragraph mark, adding one if there is none. */
    public static String bookmark(Span span) {
        return BookmarkEdits.hidden(span.story().span(span.start(), span.endBeforeMark()), "_Ref")
                .name();
    }
}
