package io.github.docrange;

/** The document's Styles. */
public final class Styles {
    Styles(Doc doc) {}
}
