package io.github.docrange.internal.insert;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.internal.bookmark.BookmarkEdits;
import io.github.docrange.internal.bookmark.BookmarkIndex;
import io.github.docrange.internal.bookmark.BookmarkPair;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Marks;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Deals with what a {@code Copier} leaves out. It recreates bookmarks in another document, and reports the bookmarks,
 * comments, section breaks and tracked changes that the copy lacks.
 */
final class CopyAnchors {
    /** A bookmark whose positions are counted from the start of the copied text. */
    private record CopiedBookmark(String name, int start, int end) {}

    private static final String REVISIONS = "tracked changes (it reads as if they were accepted)";

    private final Document target;
    private final String place;
    private final String text;
    private final List<CopiedBookmark> bookmarks = new ArrayList<>();
    private final Set<String> omitted = new TreeSet<>();

    /**
     * Reads the source before the edit, which may change it. Within one document, bookmarks and comments stay with the
     * original and are not reported.
     */
    CopyAnchors(Span source, Document target) {
        this.target = target;
        TextStory story = source.story();
        int from = source.start();
        int to = source.end();
        boolean fromOtherDocument = story.document() != target;
        place = story.place(from, to);
        text = fromOtherDocument ? source.text() : "";
        SourceRevisions revisions = new SourceRevisions(source, target.author());
        for (Para para = from < to ? story.paraAt(from) : null; para != null && para.start() < to; para = para.next()) {
            if (para.end() <= to && para.endsSection()) {
                omitted.add("section breaks");
            }
            if (fromOtherDocument && hasComment(para, from, to)) {
                omitted.add("comments");
            }
            if (!omitted.contains(REVISIONS) && revisions.anyAt(para)) {
                omitted.add(REVISIONS);
            }
        }
        if (fromOtherDocument) {
            for (BookmarkPair pair : BookmarkIndex.of(story.document()).in(source)) {
                Span span = pair.span();
                if (from <= span.start() && span.end() <= to && !pair.name().equals(Anchors.LAST_EDIT_BOOKMARK)) {
                    bookmarks.add(new CopiedBookmark(pair.name(), span.start() - from, span.end() - from));
                }
            }
        }
    }

    /**
     * Puts the bookmarks on the copy, so that its links still lead somewhere, and reports what the copy lacks.
     *
     * @param isOnlyCopy false for one of several copies, which gets no bookmarks; {@code copy} is then the text that it replaces
     */
    void finish(Span copy, boolean isOnlyCopy) {
        int[] places = !isOnlyCopy || bookmarks.isEmpty() ? new int[0] : align(text, copy.text());
        for (CopiedBookmark bookmark : bookmarks) {
            if (!isOnlyCopy || BookmarkIndex.of(target).find(bookmark.name) != null) {
                omitted.add("the bookmark " + bookmark.name);
            } else {
                int start = places[bookmark.start];
                int end = bookmark.start == bookmark.end
                        ? start
                        : Math.min(places[bookmark.end - 1] + 1, places[text.length()]);
                BookmarkEdits.create(copy.story().span(copy.start() + start, copy.start() + end), bookmark.name);
            }
        }
        if (!omitted.isEmpty()) {
            copy.report(
                    DiagnosticKind.NOT_COPIED,
                    "The copy of " + place + " is without " + String.join(", ", omitted) + ".");
        }
    }

    /**
     * Maps each position in the original text to its position in the copy. The texts can differ, since a copy may gain
     * paragraph or cell marks, and lacks the number at the start of a note.
     */
    private static int[] align(String original, String copy) {
        int[] places = new int[original.length() + 1];
        int at = 0;
        for (int i = 0; i < original.length(); i++) {
            char c = original.charAt(i);
            while (at < copy.length() && Marks.endsParagraph(copy.charAt(at)) && !Marks.endsParagraph(c)) {
                at++;
            }
            places[i] = at;
            if (at < copy.length()
                    && (copy.charAt(at) == c || (Marks.endsParagraph(c) && Marks.endsParagraph(copy.charAt(at))))) {
                at++;
            }
        }
        places[original.length()] = at;
        return places;
    }

    private static boolean hasComment(Para para, int from, int to) {
        return para.node().mayHold("commentReference")
                && Atoms.read(para, para).all().stream()
                        .anyMatch(atom -> atom.node.is("commentReference") && from < atom.start && atom.start <= to);
    }
}
