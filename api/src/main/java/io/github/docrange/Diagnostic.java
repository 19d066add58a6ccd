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
    private final Diagnostics.Report report;

    Diagnostic(Doc doc, Diagnostics.Report report) {
        this.doc = doc;
        this.report = report;
    }

    /** Gives what it is about, for a program to decide by. */
    public DiagnosticKind kind() {
        return report.kind();
    }

    /** Gives the cause and the place, for people. The wording may change between versions. */
    public String message() {
        return report.message();
    }

    /**
     * Gives the text that it is about, which follows later edits. For the document as a whole it is the empty range at the
     * start of the body.
     */
    public Range range() {
        return doc.range(report.place());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Diagnostic that && report.equals(that.report);
    }

    @Override
    public int hashCode() {
        return report.hashCode();
    }

    @Override
    public String toString() {
        return kind() + ": " + message();
    }
}
