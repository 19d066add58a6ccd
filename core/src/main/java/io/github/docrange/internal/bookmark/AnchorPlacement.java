package io.github.docrange.internal.bookmark;

import io.github.docrange.internal.edit.PlainControls;
import io.github.docrange.internal.edit.Splitting;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.Inline.Kind;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Node;

/** Puts the anchors of a stretch into a story. A field, link or control that the stretch covers comes to lie between them. */
final class AnchorPlacement {
    private final TextStory story;
    private final int from;
    private final int to;

    AnchorPlacement(TextStory story, int from, int to) {
        this.story = story;
        this.from = Math.min(from, story.length() - 1);
        this.to = from == to ? this.from : to;
    }

    void open(Node anchor) {
        put(anchor.remove(), from, true);
        PlainControls.moveOut(story, anchor);
    }

    void close(Node anchor, Node open) {
        anchor.remove();
        if (from == to) {
            open.addAfter(anchor);
            return;
        }
        Para last = story.paraAt(to - 1);
        Node paragraph = last.node();
        Node next = paragraph.next();
        if (last.mark() == 0 || to < last.end()) {
            put(anchor, to, false);
        } else if (next != null && next.is("p")) {
            Node properties = next.child("pPr");
            if (properties == null) {
                next.prepend(anchor);
            } else {
                properties.addAfter(anchor);
            }
        } else {
            // A cell must end with a paragraph, so an anchor after its last one goes after the cell.
            (last.mark() == Marks.CELL && paragraph.up().is("tc") ? paragraph.up() : paragraph).addAfter(anchor);
        }
        PlainControls.moveOut(story, anchor);
    }

    private void put(Node anchor, int at, boolean opening) {
        Para para = story.paraAt(opening ? at : at - 1);
        para.expectEdit(from, to);
        Atoms atoms = Atoms.around(para, new Stretch(from, to), at);
        int index = outsideFields(atoms, at, opening);
        boolean before = opening || index == 0;
        Atom beside = atoms.get(before ? index : index - 1);
        if (beside.kind == Kind.MARK) {
            beside.node.append(anchor);
            return;
        }
        Node outermost = beside.node;
        for (Node above = outermost.up(); !above.is("p") && isAtEdge(outermost, before); above = above.up()) {
            Stretch extent = atoms.extent(above);
            if (!above.is("r") && extent != null && from < to && (extent.start() < from || extent.end() > to)) {
                break;
            }
            outermost = above;
        }
        if (before) {
            outermost.addBefore(anchor);
        } else {
            outermost.addAfter(anchor);
        }
        Splitting splitting = new Splitting(story);
        while (anchor.up().is("r") || anchor.up().is("sdt") || anchor.up().is("ruby")) {
            splitting.lift(anchor);
        }
    }

    private static boolean isAtEdge(Node node, boolean start) {
        for (Node at = start ? node.previous() : node.next(); at != null; at = start ? at.previous() : at.next()) {
            if (!Inline.isProperty(at)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Chooses where an anchor goes among the atoms at one position: in as few fields as possible, and of such places the
     * nearest to the text that it marks.
     */
    private static int outsideFields(Atoms atoms, int at, boolean opening) {
        int last = Math.min(atoms.visibleAt(at), atoms.all().size() - 1);
        int best = last;
        int least = Integer.MAX_VALUE;

        for (int i = atoms.firstAt(at); i <= last; i++) {
            Atom atom = atoms.get(i);
            if (!atom.inCode && (atom.fieldDepth < least || (opening && atom.fieldDepth == least))) {
                least = atom.fieldDepth;
                best = i;
            }
        }
        return best;
    }
}
