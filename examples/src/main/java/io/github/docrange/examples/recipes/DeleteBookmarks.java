package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;

/** Deletes bookmarks, hidden ones too, by the start of their names. Their text stays. */
public final class DeleteBookmarks {
    private DeleteBookmarks() {}

    /** Gives the number deleted. */
    public static int run(Doc doc, String prefix) {
        return doc.bookmarks()
                .includingHidden()
                .deleteIf(bookmark -> bookmark.name().startsWith(prefix));
    }
}
