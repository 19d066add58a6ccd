package io.github.docrange.internal.model.section;

import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;
import org.jspecify.annotations.Nullable;

/**
 * Tells which recorded breaks start a page. Word records one wherever a run is on another page than the run before. So in a
 * row that runs over a page's end it also records the step back at the head of each further cell, that cell's own steps
 * forward, and the step from a short last cell to what follows the row.
 */
final class SplitRows {
    private @Nullable Node row;
    private @Nullable Node cell;

    // Pages after the row's first: the most that a cell has reached, and those of the present cell.
    private int inRow;
    private int inCell;

    /** Takes the next recorded break of the story. */
    boolean startsPage(Atom recorded) {
        Node own = Blocks.enclosing(recorded.para.node(), "tc");
        Node ownRow = own == null ? null : Blocks.enclosing(own, "tr");
        if (ownRow != row) {
            boolean catchesUp = row != null && inCell < inRow && follows(recorded, row);
            row = ownRow;
            inRow = 0;
            inCell = 0;
            if (catchesUp) {
                return false;
            }
        }
        if (own == null) {
            return true;
        }
        boolean first = own != cell;
        cell = own;
        inCell = first ? 0 : inCell;
        if (first && isAtHead(recorded, own)) {
            return inRow == 0;
        }
        boolean further = ++inCell > inRow;
        inRow = Math.max(inRow, inCell);
        return further;
    }

    private static boolean isAtHead(Atom atom, Node cell) {
        Para before = lastWithText(atom);
        return before == null || !before.node().isIn(cell);
    }

    private static boolean follows(Atom atom, Node row) {
        Para before = lastWithText(atom);
        return before != null && before.node().isIn(row);
    }

    /** Gives the paragraph of the last character before an atom that is no mark. */
    private static @Nullable Para lastWithText(Atom atom) {
        Para para = atom.start > atom.para.start() ? atom.para : atom.para.previous();
        while (para != null && para.content().isEmpty()) {
            para = para.previous();
        }
        return para;
    }
}
