package io.github.docrange;

/** The document's Pages. */
public final class Pages {
    Pages(Doc doc) {}
}
