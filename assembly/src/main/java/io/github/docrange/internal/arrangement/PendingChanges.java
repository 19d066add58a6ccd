package io.github.docrange.internal.arrangement;

import io.github.docrange.internal.story.Author;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.transfer.Excerpt;
import io.github.docrange.internal.transfer.Fragment;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;

/** Decides what a move does about the tracked changes in what it moves. */
final class PendingChanges {

    private static final String[] RANGES =
            AnchorKind.names(kind -> kind == AnchorKind.MOVED_FROM || kind == AnchorKind.MOVED_TO);

    private PendingChanges() {}

    /**
     * Tells whether the move of an excerpt must be recorded, and refuses one whose changes cannot be carried. What the present author
     * has moved already is simply moved on, as in Word.
     */
    static boolean needRecord(Excerpt excerpt) {
        TextStory story = excerpt.story();
        List<Node> ranges = excerpt.elements(RANGES);
        List<Node> moved = new ArrayList<>(excerpt.elements("moveFrom", "moveTo"));
        Node cut = excerpt.cutParagraph();
        Node mark = cut == null ? null : cut.child("pPr");
        moved.addAll(mark == null ? List.of() : mark.descendants("moveFrom", "moveTo"));
        boolean whole = ranges.stream().allMatch(excerpt::owns)
                && (!ranges.isEmpty() || !story.root().mayHold(RANGES));
        if (!moved.isEmpty() && !whole) {
            throw excerpt.refusal().apply("it holds only a part of a tracked move. Accept or reject that first");
        }
        Author author = story.document().author();
        if (author == null) {
            return false;
        } else if (!moved.isEmpty() && ranges.size() == 2 && isAllMovedBy(author, excerpt.copy(), ranges.get(0))) {
            return false;
        } else if (!moved.isEmpty() || ranges.stream().anyMatch(excerpt::owns)) {
            throw excerpt.refusal()
                    .apply(
                            "it holds a tracked move, and Word cannot track the move of a move. Accept or reject that first");
        }
        for (Node change : excerpt.elements("ins", "del")) {
            if (change.up().is("trPr") && !RevisionMarkup.isBy(change, author.name())) {
                throw excerpt.refusal()
                        .apply("it holds a row whose insertion or deletion by "
                                + change.attr("author", "an unknown author")
                                + " is tracked, and Word keeps one such change for a row. Accept or reject that first");
            }
        }
        return true;
    }

    private static boolean isAllMovedBy(Author author, Fragment content, Node start) {
        List<Node> paragraphs = new ArrayList<>();
        Blocks.eachParagraph(content.holder(), paragraphs::add);
        boolean[] all = {start.is(AnchorKind.MOVED_TO.start) && RevisionMarkup.isBy(start, author.name())};
        for (Node paragraph : paragraphs) {
            boolean hasMark =
                    !(content.endsInline() && paragraph == content.holder().last());
            all[0] &= !hasMark || paragraph.at("pPr", "rPr", "moveTo") != null;
            Inline.walk(
                    paragraph,
                    (leaf, kind, text) -> all[0] &= kind == Inline.Kind.ANCHOR || leaf.ancestor("moveTo") != null);
        }
        return all[0];
    }
}
