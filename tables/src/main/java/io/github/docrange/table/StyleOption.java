package io.github.docrange.table;

/** A switch that lets conditional parts of its style show in a table, as on Word's Table Design tab. */
public enum StyleOption {
    /** Shows {@link TablePart#FIRST_ROW}. */
    HEADER_ROW,
    /** Shows {@link TablePart#LAST_ROW}. */
    TOTAL_ROW,
    /** Shows {@link TablePart#FIRST_COLUMN}. */
    FIRST_COLUMN,
    /** Shows {@link TablePart#LAST_COLUMN}. */
    LAST_COLUMN,
    /** Shows {@link TablePart#ODD_ROWS} and {@link TablePart#EVEN_ROWS}. */
    BANDED_ROWS,
    /** Shows {@link TablePart#ODD_COLUMNS} and {@link TablePart#EVEN_COLUMNS}. */
    BANDED_COLUMNS
}
