package io.github.docrange.internal.story;

import io.github.docrange.io.OpenOptions;

/** The document that a new one starts as. */
public final class BlankDocument {
    private BlankDocument() {}

    public static Document create(OpenOptions options) {
        throw new UnsupportedOperationException();
    }
}
