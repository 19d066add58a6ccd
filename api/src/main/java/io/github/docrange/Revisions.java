package io.github.docrange;

/** The document's Revisions. */
public final class Revisions {
    Revisions(Doc doc) {}
}
