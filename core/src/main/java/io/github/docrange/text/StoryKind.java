package io.github.docrange.text;

/** What a story is. A story is a stretch of text with positions of its own. */
public enum StoryKind {
    /** The main text. */
    BODY,
    /** One header. */
    HEADER,
    /** One footer. */
    FOOTER,
    /** One footnote. */
    FOOTNOTE,
    /** One endnote. */
    ENDNOTE,
    /** One comment. */
    COMMENT,
    /** One text box, wherever it is anchored. */
    TEXT_BOX
}
