package io.github.docrange.field;

/** What a cross-reference shows of its target. */
public enum CrossReference {
    /** The text. */
    TEXT,
    /** The paragraph's number, without the levels that it shares with the paragraph of the reference. */
    NUMBER,
    /** The paragraph's number as its label shows it: "(a)". */
    SHORT_NUMBER,
    /** The paragraph's number with all levels above it: "1.2(a)". */
    FULL_NUMBER,
    /** A caption's label and number: "Figure 2.1". */
    CAPTION_LABEL,
    /** A caption's text, without its label and number. */
    CAPTION_TEXT,
    /** The number of the footnote or endnote whose mark is in the target, or that the target lies in. */
    NOTE_NUMBER,
    /** "above" or "below". */
    POSITION,
    /** The page number, which only Word can compute. */
    PAGE
}
