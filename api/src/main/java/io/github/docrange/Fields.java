package io.github.docrange;

/** The document's Fields. */
public final class Fields {
    Fields(Doc doc) {}
}
