package io.github.docrange.internal.diff;

/** A stretch of an old text, and the stretch of the new text that stands in its place. One of them may be empty. */
public record Difference(int oldStart, int oldEnd, int newStart, int newEnd) {
    int oldLength() {
        return oldEnd - oldStart;
    }

    int newLength() {
        return newEnd - newStart;
    }

    /** Gives the stretch from the start of this one to the end of a later one. */
    Difference through(Difference later) {
        return new Difference(oldStart, later.oldEnd, newStart, later.newEnd);
    }
}
