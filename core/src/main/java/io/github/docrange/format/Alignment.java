package io.github.docrange.format;

/** How lines lie between the margins. In right-to-left text, left and right change places. */
public enum Alignment {
    /** At the side where lines start. */
    LEFT,
    /** In the middle. */
    CENTER,
    /** At the side where lines end. */
    RIGHT,
    /** At both sides, but for the last line. */
    JUSTIFY,
    /** At both sides, with the characters of every line spread evenly. */
    DISTRIBUTE
}
