package io.github.docrange.text;

/** A change of case. */
public enum LetterCase {
    /** All capitals. */
    UPPER,
    /** No capitals. */
    LOWER,
    /** A capital at the start of each word, and nowhere else. */
    TITLE,
    /** A capital at the start of each sentence, and nowhere else. */
    SENTENCE,
    /** Capitals become small letters, and small letters capitals. */
    TOGGLE
}
