package io.github.docrange.internal.bookmark;

import io.github.docrange.internal.edit.EditParticipant;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.xml.Node;
import java.util.HashMap;
import java.util.Map;

/** Watches edits for the bookmarks whose paragraph is deleted, and tells {@link DisplacedBookmarks} of them. */
public final class BookmarkParticipant implements EditParticipant {
    private static final long BOOKMARKS = Node.bitsFor("bookmarkStart", "bookmarkEnd");

    private final Document document;

    /** What the removal that is under way has done in each story that has bookmarks. */
    private final Map<TextStory, BookmarkLosses> losses = new HashMap<>();

    public BookmarkParticipant(Document document) {
        this.document = document;
    }

    @Override
    public void removing(TextStory story, Node node) {
        if (node.mayHold(BOOKMARKS)) {
            node.peek("bookmarkStart").forEach(DisplacedBookmarks.of(document)::addDeleted);
        }
        if (story.root().mayHold(BOOKMARKS)) {
            in(story).removing(node);
        }
    }

    @Override
    public void contentRemoved(TextStory story) {
        BookmarkLosses own = losses.get(story);
        if (own != null) {
            own.examine();
        }
    }

    @Override
    public void joining(TextStory story, Node paragraph, Node next) {
        if (story.root().mayHold(BOOKMARKS)) {
            in(story).joining(paragraph, next);
        }
    }

    @Override
    public void removalFinished() {
        if (!document.isTracking()) {
            losses.values().forEach(BookmarkLosses::followPendingJoins);
        }
        losses.clear();
    }

    private BookmarkLosses in(TextStory story) {
        return losses.computeIfAbsent(story, key -> {
            document.onRollback(() -> losses.remove(story));
            return new BookmarkLosses(story);
        });
    }
}
