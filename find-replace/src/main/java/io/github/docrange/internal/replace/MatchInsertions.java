package io.github.docrange.internal.replace;

import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Marks;

/** Adds text to a match without replacing any of it. */
final class MatchInsertions {
    private MatchInsertions() {}

    /**
     * States an insertion so that it belongs to the match and not to its neighbours.
     *
     * @param text story characters, in which a paragraph mark is {@code \r}
     * @param atStart the side to take at the start of the match
     * @param elsewhere the side to take anywhere else
     */
    static Edit in(TextStory story, Stretch match, int at, String text, Edit.Side atStart, Edit.Side elsewhere) {
        if (at == match.start()) {
            return Edit.insert(at, Content.of(text), at < match.end() ? atStart : elsewhere);
        }
        if (at == match.end() && story.charAt(at - 1) == Marks.CELL) {
            return Edit.insert(at - 1, Content.of(text), elsewhere);
        }
        boolean endsWithMark = text.charAt(text.length() - 1) == Marks.PARAGRAPH;
        if (at == match.end() && story.charAt(at - 1) == Marks.PARAGRAPH && (endsWithMark || !textGoesOn(story, at))) {
            // Paragraphs that are added after the match's last one are made by splitting that paragraph, so that they
            // take its formatting and stay in its cell.
            String shifted = Marks.PARAGRAPH + text.substring(0, text.length() - (endsWithMark ? 1 : 0));
            return Edit.insert(at - 1, Content.of(shifted), Edit.Side.PREVIOUS);
        }
        return Edit.insert(at, Content.of(text), elsewhere);
    }

    /** Tells whether a paragraph follows the mark before a position, with no table's edge between. */
    private static boolean textGoesOn(TextStory story, int at) {
        return at < story.length()
                && Blocks.enclosing(story.paraAt(at - 1).node(), "tc")
                        == Blocks.enclosing(story.paraAt(at).node(), "tc");
    }
}
