package io.github.docrange.internal.arrangement;

import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.model.table.TableFinder;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.wml.Wrappers;
import io.github.docrange.internal.xml.Node;

/** Puts temporary nodes into a story at the places that content is to be moved to. */
final class Places {

    private Places() {}

    /**
     * Marks a position inside a paragraph, outside all that has its edge there. The mark is an empty run, which the editor places as it
     * would any text.
     */
    static Node inParagraph(TextStory story, int position) {
        Node run = Node.of("r");
        Content content = new Content().ready(run).keepingNodes();
        story.document().as(null, () -> Editor.apply(story, Edit.insert(position, content, Edit.Side.NEXT)));
        Node place = run.addBefore(newPlace());
        run.remove();
        return place;
    }

    /**
     * Marks the place before or after a block, outside the controls that have their edge there and do not hold {@code source} too.
     * A bookmark that ends at the place stays before it, and one that starts there stays after it.
     */
    static Node beside(Node block, boolean after, Node source) {
        Node unit = block;
        for (Node above = block.up();
                Wrappers.mayWrapBlocks(above) && !source.isIn(above) && isAtEdge(block, above, after);
                above = above.up()) {
            // Only an item goes between the items of a repeating section.
            boolean isItem = RepeatingSections.sectionOf(above) != null && above.parent() != source.parent();
            unit = above.is("sdtContent") || isItem ? unit : above;
        }
        Node place = after ? unit.addAfter(newPlace()) : unit.addBefore(newPlace());
        for (Node at = place.previous(); !after && at != null && Anchors.isStart(at); at = place.previous()) {
            at.addBefore(place);
        }
        for (Node at = place.next(); after && at != null && Anchors.isEnd(at); at = place.next()) {
            at.addAfter(place);
        }
        if (!after && unit.is("p") && Anchors.mayHold(unit)) {
            unit.children().stream()
                    .filter(child -> !Inline.isProperty(child))
                    .takeWhile(child -> Anchors.key(child) != null && Anchors.isEnd(child))
                    .forEach(place::addBefore);
        }
        return place;
    }

    /**
     * Gives some text without an empty paragraph at its end that only waits to go. The last mark of a cell or story shows although it
     * is tracked as deleted or moved, but would no longer once anything followed it.
     */
    static Stretch withoutLeavingEnd(TextStory story, Stretch text) {
        Para last = text.length() < 2 ? null : story.paraAt(text.end() - 1);
        return last != null
                        && last.length() == 1
                        && isLeaving(last)
                        && TableFinder.covered(story, text, last.node(), table -> true) == null
                ? new Stretch(text.start(), text.end() - 1)
                : text;
    }

    /** Tells whether a paragraph's mark shows only because it is the last of its cell or story. */
    static boolean isLeaving(Para para) {
        return para.mark() != 0
                && RevisionMarkup.mayHoldDeletion(para.node())
                && RevisionMarkup.isMarkDeleted(para.node());
    }

    private static boolean isAtEdge(Node block, Node wrapper, boolean after) {
        return (after ? Blocks.paragraphAfter(block, wrapper) : Blocks.paragraphBefore(block, wrapper)) == null;
    }

    static Node newPlace() {
        return Node.of("#place");
    }

    /** Gives the part of some text that can be moved or repeated. The number at the start of a note cannot. */
    static Stretch movable(TextStory story, Stretch text) {
        return withoutLeavingEnd(
                story,
                new Stretch(Math.min(text.end(), Math.max(text.start(), Editor.endOfNoteNumber(story))), text.end()));
    }
}
