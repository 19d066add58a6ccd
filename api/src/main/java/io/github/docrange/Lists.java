package io.github.docrange;

/** The document's Lists. */
public final class Lists {
    Lists(Doc doc) {}
}
