package io.github.docrange.internal.bookmark;

import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.xml.Node;

/** The anchors of a bookmark that goes into a story as part of new content. Its name must be legal and free. */
public record NewBookmark(TextStory story, Node open, Node close) {
    public static NewBookmark named(TextStory story, String name) {
        int id = story.document().ids().annotation();
        return new NewBookmark(
                story,
                Node.of("bookmarkStart").set("id", id).set("name", name),
                Node.of("bookmarkEnd").set("id", id));
    }

    /** Makes the name known, once these very anchors are in the story. */
    public void placed() {
        Document document = story.document();
        BookmarkIndex.of(document).added(new BookmarkPair(document, story.part(), open.attr("name", ""), open, close));
    }
}
