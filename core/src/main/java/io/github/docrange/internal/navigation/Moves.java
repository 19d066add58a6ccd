package io.github.docrange.internal.navigation;

import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.text.Unit;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Moves the ends of a range. Each move gives a new span, and takes time in proportion to the distance moved. */
public final class Moves {
    /** Which end of a range moves. */
    public enum End {
        START,
        END,
        /** The range collapses to its end when moving forward, or else to its start, and that point moves. */
        BOTH
    }

    private Moves() {}

    /** Gives an empty span. None lies after the story's last mark, where nothing can be put. */
    public static Span point(TextStory story, int position) {
        int at = Math.min(position, Math.max(0, story.length() - 1));
        return story.span(at, at);
    }

    public static Span expand(Span span, Unit unit) {
        return expand(span, Units.of(span.story(), unit)).in(span.story());
    }

    static Stretch expand(Span span, Units units) {
        int start = span.start();
        int end = span.end();
        Stretch first = units.at(Math.min(start, span.story().length() - 1));
        Stretch last = start == end ? first : units.at(end - 1);
        return new Stretch(first == null ? start : first.start(), last == null ? end : last.end());
    }

    /** Gives the whole unit after or before those that a span touches. */
    public static Optional<Span> neighbour(Span span, Unit unit, boolean forward) {
        Units units = Units.of(span.story(), unit);
        Stretch own = expand(span, units);
        return Optional.ofNullable(forward ? units.after(own.end()) : units.before(own.start()))
                .map(found -> found.in(span.story()));
    }

    /** Moves by units. An end stops at the ends of units; a start or a point stops at their starts. */
    public static Span by(Span span, End which, Unit unit, int count) {
        TextStory story = span.story();
        Units units = Units.of(story, unit);
        boolean forward = count > 0;
        int at = origin(span, which, forward);
        for (long left = Math.abs((long) count); left > 0; left--) {
            int next = which == End.END ? toEnd(units, at, forward) : toStart(units, at, forward);
            if (next < 0) {
                at = units instanceof ContiguousUnits ? (forward ? story.length() : 0) : at;
                break;
            }
            at = next;
        }
        return count == 0 ? Stretch.of(span).in(story) : place(span, which, at);
    }

    /** Moves up to the first of some characters, or not at all if none lies within the signed limit. */
    public static Span until(Span span, End which, String characters, int limit) {
        TextStory story = span.story();
        IntPredicate wanted = among(characters);
        int from = origin(span, which, limit > 0);
        int bound = bound(story, from, limit);
        int at = pass(story, from, bound, wanted.negate());
        boolean found = at != bound
                && wanted.test(limit > 0 ? Character.codePointAt(story, at) : Character.codePointBefore(story, at));
        return found ? place(span, which, at) : Stretch.of(span).in(story);
    }

    /** Moves past a run of some characters, up to the signed limit. */
    public static Span past(Span span, End which, String characters, int limit) {
        TextStory story = span.story();
        int from = origin(span, which, limit > 0);
        int at = pass(story, from, bound(story, from, limit), among(characters));
        return at != from ? place(span, which, at) : Stretch.of(span).in(story);
    }

    /** Shrinks past white space, breaks and the marks of paragraphs and cells. */
    public static Span trim(Span span) {
        TextStory story = span.story();
        int end = pass(story, span.end(), span.start(), Words::isBlank);
        return end == span.start()
                ? point(story, end)
                : story.span(pass(story, span.start(), end, Words::isBlank), end);
    }

    private static int toStart(Units units, int at, boolean forward) {
        Stretch unit = forward ? units.after(at + 1) : units.at(at - 1);
        unit = unit != null || forward ? unit : units.before(at);
        return unit == null ? -1 : unit.start();
    }

    private static int toEnd(Units units, int at, boolean forward) {
        Stretch unit = forward ? units.at(at) : units.before(at - 1);
        unit = unit != null || !forward ? unit : units.after(at);
        return unit == null ? -1 : unit.end();
    }

    private static int origin(Span span, End which, boolean forward) {
        return which == End.END || (which == End.BOTH && forward) ? span.end() : span.start();
    }

    private static Span place(Span span, End which, int at) {
        if (which == End.START && at < span.end()) {
            return span.story().span(at, span.end());
        }
        return which == End.END && at > span.start() ? span.story().span(span.start(), at) : point(span.story(), at);
    }

    private static int bound(TextStory story, int from, int limit) {
        return (int) Math.max(0, Math.min(story.length(), (long) from + limit));
    }

    /** Goes towards a bound, over whole code points, for as long as they pass a test. */
    private static int pass(TextStory story, int from, int bound, IntPredicate test) {
        int direction = Integer.signum(bound - from);
        int at = from;
        while (at != bound) {
            int c = direction > 0 ? Character.codePointAt(story, at) : Character.codePointBefore(story, at);
            if (!test.test(c) || Character.charCount(c) > Math.abs(bound - at)) {
                break;
            }
            at += direction * Character.charCount(c);
        }
        return at;
    }

    /** A cell's mark ends a paragraph too, so {@code \r} stands for both. */
    private static IntPredicate among(String characters) {
        boolean marks = Objects.requireNonNull(characters, "characters").indexOf(Marks.PARAGRAPH) >= 0;
        return c -> characters.indexOf(c) >= 0 || (marks && c == Marks.CELL);
    }
}
