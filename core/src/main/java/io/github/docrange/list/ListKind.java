package io.github.docrange.list;

/** The lists that can be applied without a style. Each has nine levels. */
public enum ListKind {
    /** Bullets: • at the first level, then ◦ and ▪, in turn. */
    BULLETS,
    /** Numbers: "1." at the first level, then "a." and "i.", in turn. */
    NUMBERS,
    /** An outline, in which each label has the numbers above it: "1.", "1.1.", "1.1.1.". */
    OUTLINE
}
