package io.github.docrange;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.comment.LiveComment;
import io.github.docrange.internal.wml.Marks;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A comment or a reply. It follows edits. */
public final class Comment {
    private final Doc doc;
    final LiveComment live;

    Comment(Doc doc, LiveComment live) {
        this.doc = doc;
        this.live = live;
    }

    /** Gives its author's name, which may be empty. */
    public String author() {
        return live.author();
    }

    /** Gives its author's initials, which may be empty. */
    public String initials() {
        return live.initials();
    }

    /**
     * Gives when it was written, if the file says. Older versions of Word store only the writer's local time, which is
     * then given as if it were UTC.
     */
    public Optional<Instant> date() {
        return live.date();
    }

    /**
     * Gives the range of its own text, without the last paragraph mark.
     *
     * @throws DocException if it has been deleted
     */
    public Range range() {
        return doc.range(live.text());
    }

    /** Gives the text of {@link #range}. */
    public String text() {
        return range().text();
    }

    /** Gives the text that it is on, which is an empty range for a comment on a point. A file may tie a comment to none. */
    public Optional<Range> scope() {
        return live.scope().map(doc::range);
    }

    /** Gives the first comment of its thread, if it is a reply. */
    public Optional<Comment> parent() {
        return live.parent().map(parent -> new Comment(doc, parent));
    }

    /** Lists its replies, oldest first. A reply has none of its own. */
    public List<Comment> replies() {
        return live.replies().stream().map(reply -> new Comment(doc, reply)).toList();
    }

    /** Adds a reply at the end of its thread, with the initials of the author's name, and gives the reply. */
    public Comment reply(String text, String author) {
        return new Comment(doc, live.reply(text, author, null));
    }

    /** Adds a reply at the end of its thread, and gives the reply. */
    public Comment reply(String text, String author, String initials) {
        return new Comment(doc, live.reply(text, author, Objects.requireNonNull(initials, "initials")));
    }

    /** Tells whether its thread is resolved. */
    public boolean isResolved() {
        return live.isResolved();
    }

    /** Marks its thread as resolved. */
    public Comment resolve() {
        live.setResolved(true);
        return this;
    }

    /** Marks its thread as not resolved. */
    public Comment reopen() {
        live.setResolved(false);
        return this;
    }

    /** Tells whether it is still in the document. */
    public boolean exists() {
        return live.exists();
    }

    /** Deletes it with its replies, if it still exists. This is refused while changes are tracked. */
    public void delete() {
        List<Comment> going = new ArrayList<>(replies());
        going.add(this);
        doc.comments().takeOut(going, live::delete);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Comment comment && comment.live.equals(live);
    }

    @Override
    public int hashCode() {
        return live.hashCode();
    }

    @Override
    public String toString() {
        return exists() ? author() + ": " + Marks.quote(text()) : "deleted comment by " + author();
    }
}
