package io.github.docrange.format;

/** The kinds of underline. */
public enum Underline {
    /** No underline. */
    NONE,
    /** One line. */
    SINGLE,
    /** One line, but not under spaces. */
    WORDS,
    /** Two lines. */
    DOUBLE,
    /** One heavy line. */
    THICK,
    /** Dots. */
    DOTTED,
    /** Heavy dots. */
    DOTTED_HEAVY,
    /** Dashes. */
    DASHED,
    /** Heavy dashes. */
    DASHED_HEAVY,
    /** Long dashes. */
    LONG_DASH,
    /** Heavy long dashes. */
    LONG_DASH_HEAVY,
    /** Dots and dashes in turn. */
    DOT_DASH,
    /** Heavy dots and dashes in turn. */
    DOT_DASH_HEAVY,
    /** Two dots to each dash. */
    DOT_DOT_DASH,
    /** Two heavy dots to each heavy dash. */
    DOT_DOT_DASH_HEAVY,
    /** A wave. */
    WAVE,
    /** A heavy wave. */
    WAVE_HEAVY,
    /** Two waves. */
    DOUBLE_WAVE
}
