package io.github.docrange;

/** The document's DocProperties. */
public final class DocProperties {
    DocProperties(Doc doc) {}
}
