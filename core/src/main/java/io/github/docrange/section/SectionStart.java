package io.github.docrange.section;

/** Where a section begins. */
public enum SectionStart {
    /** On a new page. */
    NEXT_PAGE,
    /** On the same page. */
    CONTINUOUS,
    /** On the next even page. */
    EVEN_PAGE,
    /** On the next odd page. */
    ODD_PAGE,
    /** In the next column. */
    NEXT_COLUMN
}
