package io.github.docrange;

/** The document's Sections. */
public final class Sections {
    Sections(Doc doc) {}
}
