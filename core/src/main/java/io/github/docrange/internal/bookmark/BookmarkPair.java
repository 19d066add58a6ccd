package io.github.docrange.internal.bookmark;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.NodePositions;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Node;
import org.jspecify.annotations.Nullable;

/**
 * A bookmark as its two anchors.
 *
 * @param close null if the file has lost it; the bookmark is then empty
 */
public record BookmarkPair(
        Document document,
        Part part,
        String name,
        Node open,
        @Nullable Node close) {
    public boolean isHidden() {
        return name.startsWith("_");
    }

    /** Tells whether these very anchors are still in the document. */
    public boolean isAlive() {
        return document.parts().get(part.name()) == part
                && open.isIn(part.root())
                && (close == null || close.isIn(part.root()));
    }

    public TextStory story() {
        return document.stories().of(part, open);
    }

    /** Gives what lies between the anchors now. */
    public Span span() {
        TextStory story = story();
        Stretch extent = extent(story, new NodePositions(story));
        return extent.in(story);
    }

    /** Gives the position of the first thing in it that is no paragraph mark or page break, or else that of its end. */
    public int textStart() {
        Span span = span();
        int start = span.start();
        int end = span.end();
        while (start < end
                && (Marks.endsParagraph(span.story().charAt(start))
                        || span.story().charAt(start) == Marks.PAGE_BREAK)) {
            start++;
        }
        return start;
    }

    /** Tells whether it holds nothing, or only paragraph marks and page breaks. */
    public boolean hasNoText() {
        return textStart() == span().end();
    }

    Stretch extent(TextStory story, NodePositions positions) {
        int start = positions.start(open);
        boolean closed = close != null && document.stories().of(part, close) == story;
        return new Stretch(start, close != null && closed ? Math.max(start, positions.start(close)) : start);
    }
}
