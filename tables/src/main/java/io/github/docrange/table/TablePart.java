package io.github.docrange.table;

/** A part of a table that a {@link TableStyle} can format. */
public enum TablePart {
    /** Every cell. */
    WHOLE_TABLE,
    /** The first, third and so on of the columns that are banded. */
    ODD_COLUMNS,
    /** The second, fourth and so on of the columns that are banded. */
    EVEN_COLUMNS,
    /** The first, third and so on of the rows below the header. */
    ODD_ROWS,
    /** The second, fourth and so on of the rows below the header. */
    EVEN_ROWS,
    /** The first column. */
    FIRST_COLUMN,
    /** The last column. */
    LAST_COLUMN,
    /** The header row. */
    FIRST_ROW,
    /** The total row. */
    LAST_ROW
}
