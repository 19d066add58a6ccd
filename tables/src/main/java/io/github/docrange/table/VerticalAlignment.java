package io.github.docrange.table;

/** Where content stands between the top and bottom of its cell. */
public enum VerticalAlignment {
    /** At the top. */
    TOP,
    /** In the middle. */
    CENTER,
    /** At the bottom. */
    BOTTOM
}
