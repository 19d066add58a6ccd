package io.github.docrange;

import io.github.docrange.internal.model.heading.HeadingScan;
import io.github.docrange.internal.story.Span;

/** A paragraph with an outline level. Its range follows edits; the rest is as it was when the heading was read. */
public final class Heading {
    private final Doc doc;
    private final Span span;
    private HeadingScan.Entry entry;
    private boolean labelled = true;

    Heading(Doc doc, Span span, HeadingScan.Entry entry) {
        this.doc = doc;
        this.span = span;
        this.entry = entry;
    }

    Heading(Doc doc, Span span) {
        this(doc, span, HeadingScan.unlabelled(span));
        labelled = false;
    }

    /** Gives the paragraph, with its mark. */
    public Range range() {
        return doc.range(span);
    }

    /** Gives the outline level, from 1 to 9. */
    public int level() {
        return entry.level();
    }

    /** Gives the number as Word shows it, such as "2.1" or "Article IV.", or "" if there is none. */
    public String number() {
        return labelled().number();
    }

    /** Gives the text for people, without the number. */
    public String text() {
        return entry.text();
    }

    /** Gives the number and the text, with a space between them unless the list puts nothing there. */
    public String fullText() {
        return labelled().fullText();
    }

    private HeadingScan.Entry labelled() {
        if (!labelled) {
            entry = HeadingScan.labelled(entry, span);
            labelled = true;
        }
        return entry;
    }

    @Override
    public String toString() {
        return fullText();
    }
}
