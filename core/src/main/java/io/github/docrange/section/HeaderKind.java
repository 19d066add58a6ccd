package io.github.docrange.section;

/** The pages of a section that a header or footer is for. */
public enum HeaderKind {
    /** All pages that have no other. */
    PRIMARY,
    /** The section's first page. */
    FIRST_PAGE,
    /** Even pages. */
    EVEN_PAGES
}
