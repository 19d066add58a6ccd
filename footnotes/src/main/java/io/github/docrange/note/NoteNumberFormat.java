package io.github.docrange.note;

/** How the numbers of notes are written. */
public enum NoteNumberFormat {
    /** 1, 2, 3. */
    DECIMAL,
    /** i, ii, iii. */
    LOWER_ROMAN,
    /** I, II, III. */
    UPPER_ROMAN,
    /** a, b, c. */
    LOWER_LETTER,
    /** A, B, C. */
    UPPER_LETTER,
    /** Asterisk, dagger, double dagger and section sign, then each of them doubled. */
    SYMBOLS,
    /** Any other of Word's formats. It is only read, and cannot be set. */
    OTHER
}
