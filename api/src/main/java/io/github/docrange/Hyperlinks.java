package io.github.docrange;

/** The document's Hyperlinks. */
public final class Hyperlinks {
    Hyperlinks(Doc doc) {}
}
