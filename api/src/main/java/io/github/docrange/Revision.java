package io.github.docrange;

import io.github.docrange.internal.revision.Resolver;
import io.github.docrange.internal.revision.TrackedChange;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.revision.RevisionKind;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One tracked change: neighbouring markup of one kind, by one author at one time. It is the change as it was listed, so list
 * again after editing inside it.
 */
public final class Revision {
    private final Doc doc;
    final TrackedChange change;

    Revision(Doc doc, TrackedChange change) {
        this.doc = doc;
        this.change = change;
    }

    /** Gives what the change did. */
    public RevisionKind kind() {
        return change.kind();
    }

    /** Gives who made the change, or an empty string if the file does not say. */
    public String author() {
        return change.author();
    }

    /**
     * Gives when the change was made, if the file says. Older versions of Word store only their user's local time,
     * which is then given as if it were UTC.
     */
    public Optional<Instant> date() {
        return Optional.ofNullable(change.date());
    }

    /** Gives the text that was inserted, deleted, moved or formatted. */
    public String text() {
        return change.text();
    }

    /** Gives where the change is. Deleted text is no part of a story's text, so its range is empty. */
    public Range range() {
        return doc.range(change.span());
    }

    /** Tells whether the change is still in the document, neither accepted nor rejected. */
    public boolean isPending() {
        return change.isPending();
    }

    /**
     * Makes the change final, if it is still pending. The other end of a move, the rest of a field, and the text of a note
     * whose mark it holds are accepted with it.
     */
    public Doc accept() {
        Resolver.resolve(doc.document, List.of(change), true);
        return doc;
    }

    /** Undoes the change, if it is still pending, with all that {@link #accept} would take along. */
    public Doc reject() {
        Resolver.resolve(doc.document, List.of(change), false);
        return doc;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Revision revision && change.isSame(revision.change);
    }

    @Override
    public int hashCode() {
        return change.hash();
    }

    @Override
    public String toString() {
        return kind() + " by " + author() + ": " + Marks.quote(text().replace(Marks.PARAGRAPH, '¶'));
    }
}
