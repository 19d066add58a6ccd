package io.github.docrange.format;

/** Where text stands against the line. */
public enum VerticalPosition {
    /** On the line. */
    BASELINE,
    /** Raised and smaller. */
    SUPERSCRIPT,
    /** Lowered and smaller. */
    SUBSCRIPT
}
