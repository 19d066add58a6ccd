package io.github.docrange.internal.story;

/** What a paragraph showed at one moment: its content, and its mark or 0. */
record ParaText(CharSequence content, char mark) {
    /** Tells whether two texts are the same. A long text that {@link Segments} have left as it was is not compared. */
    @SuppressWarnings(
            "UndefinedEquals") // A ChunkedText equals only itself, and the strings are compared if it does not.
    boolean isSameAs(ParaText other) {
        return (mark == other.mark && content.equals(other.content))
                || withMark().equals(other.withMark());
    }

    String withMark() {
        return mark == 0 ? content.toString() : content.toString() + mark;
    }
}
