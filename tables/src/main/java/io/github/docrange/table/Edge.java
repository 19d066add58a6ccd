package io.github.docrange.table;

/** Lines of a group of cells that can have a border. In a right-to-left table, left and right are mirrored. */
public enum Edge {
    /** The line above the group. */
    TOP,
    /** The line before its first column. */
    LEFT,
    /** The line below it. */
    BOTTOM,
    /** The line after its last column. */
    RIGHT,
    /** The lines between its rows. */
    INSIDE_HORIZONTAL,
    /** The lines between its columns. */
    INSIDE_VERTICAL
}
