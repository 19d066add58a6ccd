package io.github.docrange.format;

/** The colours of Word's highlighter. For any other colour, use {@link Font#shading(Color)}. */
public enum Highlight {
    /** No highlight. */
    NONE,
    /** Yellow. */
    YELLOW,
    /** Green. */
    GREEN,
    /** Cyan. */
    CYAN,
    /** Magenta. */
    MAGENTA,
    /** Blue. */
    BLUE,
    /** Red. */
    RED,
    /** Dark blue. */
    DARK_BLUE,
    /** Dark cyan. */
    DARK_CYAN,
    /** Dark green. */
    DARK_GREEN,
    /** Dark magenta. */
    DARK_MAGENTA,
    /** Dark red. */
    DARK_RED,
    /** Dark yellow. */
    DARK_YELLOW,
    /** Dark grey. */
    DARK_GRAY,
    /** Light grey. */
    LIGHT_GRAY,
    /** Black. */
    BLACK,
    /** White. */
    WHITE
}
