package io.github.docrange;

/** The document's ContentControls. */
public final class ContentControls {
    ContentControls(Doc doc) {}
}
