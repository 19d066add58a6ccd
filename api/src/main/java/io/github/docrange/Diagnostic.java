package io.github.docrange;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.internal.story.Diagnostics;
import org.jspecify.annotations.Nullable;

/**
 * Something that a call left undone or lost, with its place.
 *
 * <pre>{@code
 * for (Diagnostic diagnostic : doc.diagnostics()) {
 *     if (diagnostic.kind() == DiagnosticKind.UNCLOSED_MARKER) {
 *         diagnostic.range().highlight(Highlight.RED);
 *     }
 * }
 * }</pre>
 */
public final class Diagnostic {
    private final Doc doc;
    private final Diagnostics.Entry entry;

    Diagnostic(Doc doc, Diagnostics.Entry entry) {
        this.doc = doc;
        this.entry = entry;
    }

    /** Gives what it is about, for a program to decide by. */
    public DiagnosticKind kind() {
        return entry.kind();
    }

    /** Gives the cause and the place, for people. The wording may change between versions. */
    public String message() {
        return entry.message();
    }

    /**
     * Gives the text that it is about, which follows later edits. For the document as a whole it is the empty range at the
     * start of the body.
     */
    public Range range() {
        return doc.range(entry.place());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Diagnostic that && entry.equals(that.entry);
    }

    @Override
    public int hashCode() {
        return entry.hashCode();
    }

    @Override
    public String toString() {
        return kind() + ": " + message();
    }
}
