package io.github.docrange;

import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.poi.PoiBridge;
import io.github.docrange.internal.story.Marks;
import io.github.docrange.internal.story.Span;
import java.util.List;
import org.apache.poi.xwpf.usermodel.XWPFRun;

/** A stretch of a story. It never changes by being moved, and it follows edits made through any handle. */
public sealed class Range extends Formattable<Range> permits Match {
    private final Doc doc;
    final Span span;

    Range(Doc doc, Span span) {
        this.doc = doc;
        this.span = span;
    }

    /** Gives the document. */
    public Doc doc() {
        return doc;
    }

    /** Gives the story. */
    public Story story() {
        return new Story(doc, span.story());
    }

    /** Gives the zero-based position of the first character in the story. */
    public int start() {
        return span.start();
    }

    /** Gives the position after the last character. */
    public int end() {
        return span.end();
    }

    /** Gives the text, one character for each position. */
    public String text() {
        return span.text();
    }

    /** Gives the text for people: a line feed between paragraphs, and no control character but the tab. */
    public String plainText() {
        return Marks.plain(text());
    }

    /** Replaces the text, and gives the range of the new text. */
    public Range setText(String text) {
        return doc.range(Editor.apply(span.story(), Edit.replace(start(), end(), Content.of(text))));
    }

    /** Deletes the text, and gives the empty range where it stood. */
    public Range delete() {
        return setText("");
    }

    /** Gives the outermost tables that the range touches, or if it lies in one cell, those nested in that cell. */
    public Tables tables() {
        return new Tables(doc, span);
    }

    /** Gives POI's runs of exactly this range, splitting runs at its edges. */
    public List<XWPFRun> runs() {
        return PoiBridge.runs(span);
    }

    @Override
    Range self() {
        return this;
    }

    @Override
    Doc owner() {
        return doc;
    }

    @Override
    List<Span> spans() {
        return List.of(span);
    }

    @Override
    public String toString() {
        return span.story().place(start(), end());
    }
}
