package io.github.docrange.text;

/** Something to go to from a range. */
public enum Landmark {
    /** A paragraph that has text and an outline level, with its mark. */
    HEADING,
    /** A whole table, nested or not. */
    TABLE,
    /** The result of a field. */
    FIELD,
    /** The mark of a footnote or endnote. */
    NOTE,
    /** The mark of a footnote. */
    FOOTNOTE,
    /** The mark of an endnote. */
    ENDNOTE,
    /** The text that a comment is about. */
    COMMENT,
    /** A picture, inline or floating. */
    PICTURE
}
