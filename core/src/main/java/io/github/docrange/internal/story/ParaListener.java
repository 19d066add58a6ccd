package io.github.docrange.internal.story;

/** Hears which paragraphs an update of a story has dealt with. It is called during the update, so it must not read the story. */
public interface ParaListener {
    /** Hears that a paragraph has left its place. If it was only moved, {@link #changed} follows. */
    void removed(Para para);

    /** Hears that a paragraph is new, or that its XML, its text or the merging of its cell may have changed. */
    void changed(Para para);
}
