package io.github.docrange;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.bookmark.BookmarkEdits;
import io.github.docrange.internal.bookmark.BookmarkIndex;
import io.github.docrange.internal.bookmark.BookmarkPair;
import io.github.docrange.text.Picture;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A named range that is saved with the document. Two handles of one name in one document are equal. */
public final class Bookmark {
    private final Doc doc;
    private final BookmarkPair pair;

    Bookmark(Doc doc, BookmarkPair pair) {
        this.doc = doc;
        this.pair = pair;
    }

    /** Gives the name. */
    public String name() {
        return pair.name();
    }

    /** Tells whether the name starts with {@code _}, so that Word lists it only on request. */
    public boolean isHidden() {
        return pair.isHidden();
    }

    /** Gives what the bookmark holds now. */
    public Range range() {
        return doc.range(live().span());
    }

    /** Gives the text that it holds. */
    public String text() {
        return live().span().text();
    }

    /** Replaces what it holds, keeps the bookmark around the new text, and gives that text's range. */
    public Range setText(String text) {
        Objects.requireNonNull(text, "text");
        return doc.range(BookmarkEdits.fill(live(), old -> doc.range(old).setText(text).span));
    }

    /** Replaces what it holds by an inline picture, keeps the bookmark around that, and gives the picture's range. */
    public Range setPicture(Picture picture) {
        return doc.range(BookmarkEdits.fill(live(), Objects.requireNonNull(picture, "picture")));
    }

    /** Puts the bookmark on another range, in any story, and returns it. */
    public Bookmark moveTo(Range range) {
        BookmarkEdits.move(live(), doc.spanOf(range));
        return this;
    }

    /** Deletes the bookmark and leaves its text. */
    public void delete() {
        doc.bookmarks().takeOut(List.of(this), () -> BookmarkEdits.delete(live()));
    }

    private BookmarkPair live() {
        BookmarkPair now =
                pair.isAlive() ? pair : BookmarkIndex.of(doc.document).find(name());
        if (now == null) {
            throw new DocException("The bookmark \"" + name() + "\" has been deleted.");
        }
        return now;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bookmark that
                && that.doc.document == doc.document
                && that.name().equals(name());
    }

    @Override
    public int hashCode() {
        return name().hashCode();
    }

    @Override
    public String toString() {
        return "bookmark " + name();
    }
}
