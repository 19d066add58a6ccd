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
    DASH,
    /** Heavy dashes. */
    DASHED_HEAVY,
    /** Long dashes. */
    DASH_LONG,
    /** Heavy long dashes. */
    DASH_LONG_HEAVY,
    /** Dots and dashes in turn. */
    DOT_DASH,
    /** Heavy dots and dashes in turn. */
    DASH_DOT_HEAVY,
    /** Two dots to each dash. */
    DOT_DOT_DASH,
    /** Two heavy dots to each heavy dash. */
    DASH_DOT_DOT_HEAVY,
    /** A wave. */
    WAVE,
    /** A heavy wave. */
    WAVY_HEAVY,
    /** Two waves. */
    WAVY_DOUBLE
}
