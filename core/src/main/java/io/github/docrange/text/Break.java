package io.github.docrange.text;

/** A break inside a paragraph. Section breaks are made through the document's sections. */
public enum Break {
    /** Starts a new line. */
    LINE,
    /** Starts a new line below any picture or table that the text is wrapping around. */
    TEXT_WRAPPING,
    /** Starts a new column. */
    COLUMN,
    /** Starts a new page. */
    PAGE
}
