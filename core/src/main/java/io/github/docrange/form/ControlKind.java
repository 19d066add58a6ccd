package io.github.docrange.form;

/** What a content control or a legacy form field holds. */
public enum ControlKind {
    /** Plain text. */
    TEXT,
    /** Text with formatting, paragraphs, tables or other controls. */
    RICH_TEXT,
    /** A box that is checked or not. */
    CHECK_BOX,
    /** One of a list of choices. */
    DROP_DOWN,
    /** One of a list of choices, or any text. */
    COMBO_BOX,
    /** A date. */
    DATE,
    /** A picture. */
    PICTURE,
    /** No value of its own: a group, repeating section, building block, citation or equation. */
    OTHER
}
