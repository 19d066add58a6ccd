package io.github.docrange.section;

/** Which way a page is turned. */
public enum Orientation {
    /** Upright. */
    PORTRAIT,
    /** Wider than it is high. */
    LANDSCAPE
}
