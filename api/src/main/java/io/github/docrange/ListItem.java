package io.github.docrange;

import io.github.docrange.internal.model.list.Label;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.wml.Marks;

/** A paragraph of a list. Its range follows edits; the rest is as it was when the item was read. */
public final class ListItem {
    private final Doc doc;
    private final Span span;
    private final Label label;

    ListItem(Doc doc, Span span, Label label) {
        this.doc = doc;
        this.span = span;
        this.label = label;
    }

    /** Gives the paragraph, with its mark. */
    public Range range() {
        return doc.range(span);
    }

    /** Gives the label as Word shows it, such as "1.2.", "(a)" or "•". */
    public String label() {
        return label.text();
    }

    /** Gives the number with those of the levels above and without a closing full stop, such as "1.2(a)". */
    public String fullNumber() {
        return label.fullNumber();
    }

    /** Gives its place in the count of its level: 3 for "c." and for "1.3". */
    public int value() {
        return label.value();
    }

    /** Gives the level, from 1 to 9. */
    public int level() {
        return label.level() + 1;
    }

    /** Tells whether the label is a bullet. */
    public boolean isBullet() {
        return label.isBullet();
    }

    @Override
    public String toString() {
        return label() + " " + Marks.plain(span.text());
    }
}
