package io.github.docrange.internal.comment;

import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One comment, which follows edits. It is what a user's handle holds. */
public record LiveComment(CommentStore store, Node element) {

    public String author() {
        return RevisionMarkup.authorOf(element);
    }

    public String initials() {
        return element.attr("initials", "");
    }

    public Optional<Instant> date() {
        return Optional.ofNullable(store.dateOf(element));
    }

    public Span text() {
        return store.textOf(element);
    }

    public Optional<Span> scope() {
        return Optional.ofNullable(store.scopeOf(element));
    }

    public Optional<LiveComment> parent() {
        return Optional.ofNullable(store.parentOf(element)).map(this::other);
    }

    public List<LiveComment> replies() {
        return store.repliesTo(element).stream().map(this::other).toList();
    }

    /** Adds a reply. For null initials, the author's are taken. */
    public LiveComment reply(String text, String author, @Nullable String initials) {
        return other(store.reply(element, text, author, initials));
    }

    public boolean isResolved() {
        return store.isResolved(element);
    }

    public void setResolved(boolean resolved) {
        store.setResolved(element, resolved);
    }

    public boolean exists() {
        return store.exists(element);
    }

    public void delete() {
        store.delete(List.of(element));
    }

    private LiveComment other(Node comment) {
        return new LiveComment(store, comment);
    }
}
