package io.github.docrange.internal.insert;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.bookmark.BookmarkEdits;
import io.github.docrange.internal.bookmark.BookmarkIndex;
import io.github.docrange.internal.bookmark.BookmarkPair;
import io.github.docrange.internal.move.Units;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Layout;
import io.github.docrange.internal.story.Marks;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Sees to what a copy does not carry by itself: bookmarks, comments and section breaks. */
final class Belongings {
    /** A bookmark, by its distance from the start of what is copied. */
    private record Named(String name, int offset, String text) {}

    private final Document target;
    private final String place;
    private final List<Named> bookmarks = new ArrayList<>();
    private final Set<String> left = new TreeSet<>();

    /** Looks at the source before the edit, which may change it. In its own document, anchors stay with the original. */
    Belongings(Span source, Document target) {
        this.target = target;
        TextStory story = source.story();
        int from = source.start();
        int to = source.end();
        boolean foreign = story.document() != target;
        place = story.place(from, to);
        for (Para para = from < to ? story.paraAt(from) : null; para != null && para.start() < to; para = para.next()) {
            if (para.end() <= to && Units.sectionEndedBy(para) != null) {
                left.add("section breaks");
            }
            if (foreign && hasComment(para, from, to)) {
                left.add("comments");
            }
        }
        if (foreign) {
            for (BookmarkPair pair : BookmarkIndex.of(story.document()).in(source)) {
                Span span = pair.span();
                if (from <= span.start() && span.end() <= to && !pair.name().equals("_GoBack")) {
                    bookmarks.add(new Named(pair.name(), span.start() - from, span.text()));
                }
            }
        }
    }

    /** Sets the bookmarks on the copy, if it has one place, so that its links and references still lead somewhere, and reports what is left. */
    void settle(@Nullable Span copy, int shift) {
        for (Named bookmark : bookmarks) {
            if (copy == null || !add(bookmark, copy, shift)) {
                left.add("the bookmark " + bookmark.name);
            }
        }
        if (!left.isEmpty()) {
            target.warn("The copy of " + place + " is without " + String.join(", ", left) + ".");
        }
    }

    private boolean add(Named bookmark, Span copy, int shift) {
        int start = Math.min(copy.start() + shift + bookmark.offset, copy.end());
        Span span = copy.story().span(start, Math.min(start + bookmark.text.length(), copy.end()));
        if (BookmarkIndex.of(target).find(bookmark.name) != null || !Marks.plain(span.text()).equals(Marks.plain(bookmark.text))) {
            return false;
        }
        try {
            BookmarkEdits.add(span, bookmark.name);
            return true;
        } catch (DocException illegalName) {
            return false;
        }
    }

    private static boolean hasComment(Para para, int from, int to) {
        return para.node().mayHold("commentReference")
                && Layout.read(para, para).atoms().stream()
                        .anyMatch(atom -> atom.node.is("commentReference") && from < atom.start && atom.start <= to);
    }
}
