package io.github.docrange;

/** The document's Bookmarks. */
public final class Bookmarks {
    Bookmarks(Doc doc) {}
}
