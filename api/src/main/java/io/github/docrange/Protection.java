package io.github.docrange;

/** The document's Protection. */
public final class Protection {
    Protection(Doc doc) {}
}
