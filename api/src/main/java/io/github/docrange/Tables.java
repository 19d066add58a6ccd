package io.github.docrange;

import io.github.docrange.internal.story.Span;

/** The document's Tables. */
public final class Tables {
    Tables(Doc doc) {}

    Tables(Doc doc, Span scope) {}
}
