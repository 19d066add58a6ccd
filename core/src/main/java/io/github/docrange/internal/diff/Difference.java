package io.github.docrange.internal.diff;

/** A range of the old text, and the range of the new text that replaces it. One of them may be empty. */
public record Difference(int oldStart, int oldEnd, int newStart, int newEnd) {
    int oldLength() {
        return oldEnd - oldStart;
    }

    int newLength() {
        return newEnd - newStart;
    }

    /** Gives the difference that reaches from the start of this one to the end of a later one. */
    Difference through(Difference later) {
        return new Difference(oldStart, later.oldEnd, newStart, later.newEnd);
    }
}
