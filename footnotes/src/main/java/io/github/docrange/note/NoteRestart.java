package io.github.docrange.note;

/** Where the numbers of notes start again. */
public enum NoteRestart {
    /** They run through the whole document. */
    NEVER,
    /** In each section. */
    EACH_SECTION,
    /** On each page. Only footnotes can. */
    EACH_PAGE
}
