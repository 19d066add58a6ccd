package io.github.docrange;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.move.Moves;
import io.github.docrange.internal.move.Moves.End;
import io.github.docrange.internal.move.Words;
import io.github.docrange.internal.poi.PoiBridge;
import io.github.docrange.internal.story.Marks;
import io.github.docrange.internal.story.Span;
import io.github.docrange.text.Unit;
import java.util.List;
import java.util.Optional;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.jspecify.annotations.Nullable;

/** A stretch of a story. It never changes by being moved, and it follows edits made through any handle. */
public sealed class Range extends Formattable<Range> permits Match {
    /** The limit of an Until or While move that may go forward to the end of the story. */
    public static final int FORWARD = Integer.MAX_VALUE;

    /** The limit of an Until or While move that may go back to the start of the story. */
    public static final int BACKWARD = -FORWARD;

    private final Doc doc;

    /** It is replaced only when the range grows by an insertion of its own. */
    Span span;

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

    /** Gives the number of positions. */
    public int length() {
        return end() - start();
    }

    /** Tells whether the range is collapsed to a point. */
    public boolean isEmpty() {
        return start() == end();
    }

    /** Tells whether another range lies wholly in this one, edges included. */
    public boolean contains(Range other) {
        return isBeside(other) && start() <= other.start() && other.end() <= end();
    }

    /** Tells whether two ranges share a character. An empty range has none. */
    public boolean overlaps(Range other) {
        return isBeside(other) && Math.max(start(), other.start()) < Math.min(end(), other.end());
    }

    /** Gives the smallest range that holds both this and another of the same story. */
    public Range through(Range other) {
        requireBeside(other);
        return doc.range(span.story().span(Math.min(start(), other.start()), Math.max(end(), other.end())));
    }

    /** Gives what lies between this range and another of the same story; it is empty if they touch or overlap. */
    public Range between(Range other) {
        requireBeside(other);
        int to = Math.max(start(), other.start());
        return doc.range(span.story().span(Math.min(to, Math.min(end(), other.end())), to));
    }

    /** Gives the empty range at the start. */
    public Range collapseToStart() {
        return doc.range(Moves.point(span.story(), start()));
    }

    /**
     * Gives the empty range at the end: after a paragraph's mark that is in the next paragraph, but it is never after
     * the story's last mark.
     */
    public Range collapseToEnd() {
        return doc.range(Moves.point(span.story(), end()));
    }

    /**
     * Grows to whole units. An empty range takes the unit of the character after it; an end that lies in no such unit
     * stays.
     */
    public Range expand(Unit unit) {
        return doc.range(Moves.expand(span, unit));
    }

    /** Gives the empty range at the start of the first unit that the range touches. */
    public Range startOf(Unit unit) {
        return expand(unit).collapseToStart();
    }

    /** Gives the empty range at the end of the last unit that the range touches. */
    public Range endOf(Unit unit) {
        return expand(unit).collapseToEnd();
    }

    /** Shrinks past white space, breaks and the marks of paragraphs and cells at both ends. */
    public Range trim() {
        return doc.range(Moves.trim(span));
    }

    /**
     * Collapses to the end and goes forward by units, or for a negative count collapses to the start and goes back.
     * Reaching the edge of the present unit counts as one, and the move stops where the units do.
     */
    public Range move(Unit unit, int count) {
        return doc.range(Moves.by(span, End.BOTH, unit, count));
    }

    /** Moves the start by units, back for a negative count. If it passes the end, the range collapses there. */
    public Range moveStart(Unit unit, int count) {
        return doc.range(Moves.by(span, End.START, unit, count));
    }

    /** Moves the end by units, back for a negative count. If it passes the start, the range collapses there. */
    public Range moveEnd(Unit unit, int count) {
        return doc.range(Moves.by(span, End.END, unit, count));
    }

    /** Gives the whole unit after those that the range touches, if there is one. */
    public Optional<Range> next(Unit unit) {
        return Moves.neighbour(span, unit, true).map(doc::range);
    }

    /** Gives the whole unit before those that the range touches, if there is one. */
    public Optional<Range> previous(Unit unit) {
        return Moves.neighbour(span, unit, false).map(doc::range);
    }

    /** Collapses just before the first of these characters after the range. */
    public Range moveUntil(String characters) {
        return moveUntil(characters, FORWARD);
    }

    /**
     * Collapses just before the first of these characters after the range, or for a negative limit just after the last
     * one before it. If there is none within the limit, it gives an equal range. The characters are a case-sensitive
     * set, in which {@code \r} also stands for a cell's mark.
     */
    public Range moveUntil(String characters, int limit) {
        return doc.range(Moves.until(span, End.BOTH, characters, limit));
    }

    /** Moves the start forward to just before the first of these characters. */
    public Range moveStartUntil(String characters) {
        return moveStartUntil(characters, FORWARD);
    }

    /** Moves the start as {@link #moveUntil(String, int)} moves a point. */
    public Range moveStartUntil(String characters, int limit) {
        return doc.range(Moves.until(span, End.START, characters, limit));
    }

    /** Moves the end forward to just before the first of these characters. */
    public Range moveEndUntil(String characters) {
        return moveEndUntil(characters, FORWARD);
    }

    /** Moves the end as {@link #moveUntil(String, int)} moves a point. */
    public Range moveEndUntil(String characters, int limit) {
        return doc.range(Moves.until(span, End.END, characters, limit));
    }

    /** Collapses beyond the run of these characters that follows the range. */
    public Range moveWhile(String characters) {
        return moveWhile(characters, FORWARD);
    }

    /**
     * Collapses beyond the run of these characters that follows the range, or for a negative limit precedes it, going
     * no further than the limit. If there is no such run, it gives an equal range. The characters are a case-sensitive
     * set, in which {@code \r} also stands for a cell's mark.
     */
    public Range moveWhile(String characters, int limit) {
        return doc.range(Moves.past(span, End.BOTH, characters, limit));
    }

    /** Moves the start forward past a run of these characters. */
    public Range moveStartWhile(String characters) {
        return moveStartWhile(characters, FORWARD);
    }

    /** Moves the start as {@link #moveWhile(String, int)} moves a point. */
    public Range moveStartWhile(String characters, int limit) {
        return doc.range(Moves.past(span, End.START, characters, limit));
    }

    /** Moves the end forward past a run of these characters. */
    public Range moveEndWhile(String characters) {
        return moveEndWhile(characters, FORWARD);
    }

    /** Moves the end as {@link #moveWhile(String, int)} moves a point. */
    public Range moveEndWhile(String characters, int limit) {
        return doc.range(Moves.past(span, End.END, characters, limit));
    }

    /** Gives the characters, as a reader would count them. An empty range has none. */
    public Ranges characters() {
        return new Ranges(this, Unit.CHARACTER);
    }

    /** Gives the {@linkplain Unit#WORD words} by Word's rule, under which punctuation and marks are words too. */
    public Ranges words() {
        return new Ranges(this, Unit.WORD);
    }

    /** Gives the {@linkplain Unit#SENTENCE sentences}. */
    public Ranges sentences() {
        return new Ranges(this, Unit.SENTENCE);
    }

    /** Gives the paragraphs, each with its mark, those in tables included. */
    public Ranges paragraphs() {
        return new Ranges(this, Unit.PARAGRAPH);
    }

    /** Counts words as people do: "up-to-date" and "2.5" are one each, and punctuation and marks are none. */
    public int wordCount() {
        return Words.count(span);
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

    private boolean isBeside(Range other) {
        return other.span.story() == span.story();
    }

    private void requireBeside(Range other) {
        if (!isBeside(other)) {
            throw new DocException("No range reaches from " + this + " to " + other + ": they lie in different stories.");
        }
    }

    /** Tells whether another range has the same story, start and end now. */
    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Range that && isBeside(that) && start() == that.start() && end() == that.end();
    }

    /** Gives a hash of the present positions. Edits change it, so across edits keep ranges in a list or an identity map. */
    @Override
    public final int hashCode() {
        return (span.story().hashCode() * 31 + start()) * 31 + end();
    }

    @Override
    public String toString() {
        return span.story().place(start(), end());
    }
}
