package io.github.docrange.format;

/** What a style applies to. */
public enum StyleType {
    /** Whole paragraphs. */
    PARAGRAPH,
    /** Stretches of text. */
    CHARACTER,
    /** Tables. */
    TABLE,
    /** Lists. */
    LIST
}
