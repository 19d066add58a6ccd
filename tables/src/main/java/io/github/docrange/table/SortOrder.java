package io.github.docrange.table;

/** The direction of a sort. */
public enum SortOrder {
    /** Numbers from the lowest, then text from A to Z. */
    ASCENDING,
    /** Text from Z to A, then numbers from the highest. */
    DESCENDING
}
