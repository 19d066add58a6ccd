package io.github.docrange.internal.edit;

import io.github.docrange.internal.story.TextLength;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Controls;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.xml.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rule on when the last paragraph of a cell or story can go. Its mark cannot be joined to a next one, so another must end there. */
public final class LastParagraphs {

    private LastParagraphs() {}

    /** Gives the paragraph before a block, if that can end the cell or story once the block and all after it have gone. */
    public static @Nullable Node before(TextStory story, Node block) {
        Node holder = story.holderOf(block);
        Node before = Blocks.paragraphBefore(block, holder);
        return before != null
                        && before.isIn(block.up())
                        && story.holderOf(before) == holder
                        && SectionBreaks.of(before) == null
                ? before
                : null;
    }

    /** Removes a last paragraph that shows nothing, or marks it as deleted. Its anchors go to the end of the one {@link #before} it. */
    public static void remove(TextStory story, Node paragraph, Node before) {
        Tracker tracker = Tracker.of(story.document());
        if (tracker != null && (!tracker.isOwnMark(paragraph) || TextLength.hasContent(paragraph.children()))) {
            tracker.markParagraph(paragraph, "del");
            return;
        }
        List<Node> anchors = paragraph.children().stream()
                .filter(child -> !Inline.isProperty(child))
                .toList();
        Node control = Controls.plainAround(before);
        if (control != null && anchors.stream().allMatch(each -> AnchorKind.of(each) != null || each.is("proofErr"))) {
            // A plain control holds only text, and these may stand between blocks.
            anchors.forEach(paragraph::addBefore);
        } else {
            PlainControls.makeRoomFor(anchors, before);
            anchors.forEach(before::append);
        }
        paragraph.remove();
    }
}
