package io.github.docrange.revision;

/** What a tracked change did. */
public enum RevisionKind {
    /** Text was inserted, with any paragraph marks, fields, controls and tables in it. */
    INSERTION,
    /** Text was deleted, with any paragraph marks, fields, controls and tables in it. */
    DELETION,
    /** Text was moved away from here. */
    MOVED_FROM,
    /** Text was moved to here. */
    MOVED_TO,
    /** Table rows were inserted. */
    ROW_INSERTION,
    /** Table rows were deleted. */
    ROW_DELETION,
    /** Table cells were inserted. */
    CELL_INSERTION,
    /** Table cells were deleted. */
    CELL_DELETION,
    /** A cell was merged with the one above or below it, or split from it. */
    CELL_MERGE,
    /** A content control was put around text that was there. */
    CONTROL_INSERTION,
    /** A content control was taken from around text that stays. */
    CONTROL_DELETION,
    /** The formatting of characters changed. */
    CHARACTER_FORMAT,
    /** The formatting or numbering of paragraphs changed. */
    PARAGRAPH_FORMAT,
    /** The formatting of a table, or of its rows or cells, changed. */
    TABLE_FORMAT,
    /** The page setup of a section changed. */
    SECTION_FORMAT
}
