package io.github.docrange;

/** The document's Comments. */
public final class Comments {
    Comments(Doc doc) {}
}
