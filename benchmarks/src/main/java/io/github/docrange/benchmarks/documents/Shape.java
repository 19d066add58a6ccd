package io.github.docrange.benchmarks.documents;

/** What a generated document is made of. Each has ten stretches of text to a page. */
public enum Shape {
    /** Paragraphs of 50 words. Each page has a note marker, a placeholder and a date; each 20th a heading and a table. */
    PROSE,
    /** The same build as {@link #PROSE}, with other sentences of the same language. */
    OTHER_PROSE,
    /** One table, with a row of four cells for each stretch. */
    ONE_TABLE,
    /** One paragraph that holds all the text. */
    ONE_PARAGRAPH,
    /** One run without formatting that holds all the text, as programs write it. */
    ONE_RUN,
    /** Paragraphs that each have a note marker. */
    MANY_NOTES,
    /** Numbered paragraphs. Each page has a SEQ field in a bookmark and a REF to it, both showing "?". */
    NUMBERED
}
