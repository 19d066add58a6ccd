package io.github.docrange.internal.bookmark;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.picture.Pictures;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.NodePositions;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.text.Picture;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Adds, moves, fills and removes bookmarks. Word does not track the anchors themselves, and neither does this. */
public final class BookmarkEdits {
    private BookmarkEdits() {}

    /** Adds a bookmark, refusing a name that is illegal or taken. */
    public static BookmarkPair add(Span span, String name) {
        BookmarkNames.check(name);
        BookmarkPair taken = BookmarkIndex.of(span.story().document()).find(name);
        if (taken != null) {
            Span place = taken.span();
            throw new DocException("Cannot add the bookmark \"" + name + "\": one of that name is on "
                    + place.story().place(place.start(), place.end())
                    + ". Move it with moveTo(range), or take a name from uniqueName(text).");
        }
        return create(span, name);
    }

    /** Gives a hidden bookmark on exactly a span whose name starts with {@code _Ref} or {@code _Toc}, adding one if there is none. */
    public static BookmarkPair hidden(Span span, String prefix) {
        TextStory story = span.story();
        BookmarkIndex index = BookmarkIndex.of(story.document());
        for (Node open : story.length() == 0
                ? List.<Node>of()
                : story.paraAt(span.start()).node().peek("bookmarkStart")) {
            String name = open.attr("name", "");
            BookmarkPair pair = name.startsWith(prefix) ? index.find(name) : null;
            Span there = pair == null ? null : pair.span();
            if (pair != null
                    && there != null
                    && there.story() == story
                    && there.start() == span.start()
                    && there.end() == span.end()) {
                return pair;
            }
        }
        return create(span, index.hiddenName(prefix));
    }

    /** Removes the anchors and leaves the text. */
    public static void delete(BookmarkPair pair) {
        pair.document().atomically(() -> {
            Node close = pair.close();
            DisplacedBookmarks.of(pair.document()).addDeleted(pair.open());
            pair.open().remove();
            if (close != null) {
                close.remove();
            }
            BookmarkIndex.of(pair.document()).removed(pair);
        });
    }

    /** Puts a bookmark on another span, in any story. */
    public static BookmarkPair move(BookmarkPair pair, Span span) {
        return pair.document().atomic(() -> {
            delete(pair);
            return create(span, pair.name());
        });
    }

    /**
     * Replaces what a bookmark holds, and keeps it around the new content.
     *
     * @param edit is given the old content's span, and gives that of the new
     */
    public static Span fill(BookmarkPair pair, UnaryOperator<Span> edit) {
        return pair.document().atomic(() -> {
            BookmarkPair whole = pair.close() == null ? move(pair, pair.span()) : pair;
            EmptyValues.remove(whole);
            Span old = whole.span();
            boolean empty = old.start() == old.end();
            List<Node> before = empty ? anchorsBeside(whole.open(), false) : List.of();
            List<Node> after = empty ? anchorsBeside(Objects.requireNonNull(whole.close()), true) : List.of();
            Span result = edit.apply(old);
            DisplacedBookmarks.of(pair.document()).remove(whole);
            BookmarkPair now =
                    whole.isAlive() ? whole : BookmarkIndex.of(pair.document()).find(pair.name());
            if (now == null || now.close() == null) {
                EmptyValues.record(create(result, pair.name()));
                return result;
            }
            Node close = Objects.requireNonNull(now.close());
            NodePositions positions = new NodePositions(result.story());
            AnchorPlacement placement = new AnchorPlacement(result.story(), result.start(), result.end());
            if (pair.document().isTracking()
                    && (positions.start(now.open()) < result.start() || positions.start(close) > result.end())) {
                result.report(
                        DiagnosticKind.NOT_TRACKED,
                        "The bookmark \"" + pair.name()
                                + "\" has shrunk to its new content, since the end of a cell or another"
                                + " mark in it had to stay. Rejecting the change will not widen it again.");
            }
            // An empty value needs a paragraph around it.
            boolean blockLevel =
                    result.start() == result.end() && result.story().paraOf(now.open()) == null;
            if (blockLevel || positions.start(now.open()) != result.start()) {
                placement.open(now.open().set("colFirst", null).set("colLast", null));
            }
            if (blockLevel || positions.start(close) != result.end()) {
                placement.close(close, now.open());
            }
            // Other bookmarks at the same position stay before or after this one, so that they do not take in its new
            // content.
            before.forEach(now.open()::addBefore);
            after.forEach(close::addAfter);
            EmptyValues.record(now);
            return result;
        });
    }

    /** Replaces what a bookmark holds by a picture. */
    public static Span fill(BookmarkPair pair, Picture picture) {
        return fill(
                pair,
                old -> Editor.apply(
                        old.story(),
                        Edit.replace(old.start(), old.end(), Pictures.content(old.story(), old.start(), picture))));
    }

    /** Lists the bookmark anchors that stand straight beside one, the furthest first. */
    private static List<Node> anchorsBeside(Node anchor, boolean forward) {
        List<Node> found = new ArrayList<>();
        for (Node at = forward ? anchor.next() : anchor.previous();
                at != null && (at.name().startsWith("bookmark") || at.is("proofErr"));
                at = forward ? at.next() : at.previous()) {
            if (!at.is("proofErr")) {
                found.add(at);
            }
        }
        Collections.reverse(found);
        return found;
    }

    /** Adds a bookmark under a free name that is not checked. Other programs write names that Word would not let a user type. */
    public static BookmarkPair create(Span span, String name) {
        TextStory story = span.story();
        Document document = story.document();
        Editor.requireAlive(story);
        if (story.length() == 0) {
            throw new DocException(
                    "Cannot put the bookmark \"" + name + "\" in " + story.name() + ": it has no paragraph.");
        }
        return document.atomic(() -> {
            int id = document.ids().annotation();
            Node open = Node.of("bookmarkStart").set("id", id).set("name", name);
            Node close = Node.of("bookmarkEnd").set("id", id);
            AnchorPlacement placement = new AnchorPlacement(story, span.start(), span.end());
            placement.open(open);
            placement.close(close, open);
            BookmarkPair pair = new BookmarkPair(document, story.part(), name, open, close);
            BookmarkIndex.of(document).added(pair);
            return pair;
        });
    }
}
