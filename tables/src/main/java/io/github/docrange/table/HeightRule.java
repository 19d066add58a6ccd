package io.github.docrange.table;

/** What a row's height means. */
public enum HeightRule {
    /** The row is as high as its content, whatever the height. */
    AUTO,
    /** The row grows beyond the height if its content needs it. */
    AT_LEAST,
    /** Content beyond the height is cut off. */
    EXACT
}
