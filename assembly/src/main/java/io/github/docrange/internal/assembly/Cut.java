package io.github.docrange.internal.assembly;

import io.github.docrange.error.DocException;
import io.github.docrange.format.ParagraphFormat;
import io.github.docrange.internal.model.format.Effective;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.Wrappers;
import io.github.docrange.internal.xml.Alternates;
import io.github.docrange.internal.xml.Node;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A position of the body as a place in its XML. Several things without width can stand at one position. Those that close
 * what came before, such as the end of a field, lie before the cut, and all others after it.
 */
final class Cut {
    final int position;

    /** The first paragraph that lies wholly or partly after the cut. */
    final Para para;

    /** The index of that paragraph's first atom that lies wholly or partly after the cut. */
    final int atom;

    /** How many characters lie before the cut, if it goes through a {@code w:t}. */
    final int offset;

    /** For each element that the cut goes through, its first child that lies wholly or partly after it, if it has one. */
    private final Map<Node, @Nullable Node> path = new HashMap<>();

    private Cut(int position, Para para, int atom, int offset) {
        this.position = position;
        this.para = para;
        this.atom = atom;
        this.offset = offset;
    }

    /** Makes the cut at a position that has text on both sides. */
    static Cut at(TextStory body, int position) {
        Para before = body.paraAt(position - 1);
        if (before.end() > position || before.mark() == 0) {
            return inside(body, before, position);
        }
        Para first = Objects.requireNonNull(before.next());
        Para after = body.paraAt(position);
        while (isInDeletedEndOfTable(first, before, after) || isDeletedEndOfChapter(body, first, before, after)) {
            first = Objects.requireNonNull(first.next());
        }
        return new Cut(position, first, 0, 0).before(first.node(), true);
    }

    /** Deleted rows at the end of a table stay with the table. */
    private static boolean isInDeletedEndOfTable(Para para, Para before, Para after) {
        Node table = para == after ? null : Blocks.enclosing(para.node(), "tbl");
        return table != null && before.node().isIn(table) && !after.node().isIn(table);
    }

    /** Deleted paragraphs before a heading stay with the text above them, as far as a deleted heading of that rank. */
    private static boolean isDeletedEndOfChapter(TextStory body, Para para, Para before, Para after) {
        if (para == after
                || !para.node().up().is("body")
                || before.endsSection()
                || para.node().at("pPr", "sectPr") != null) {
            return false;
        }
        Effective effective = Effective.of(body.document());
        int heading = effective.outlineLevel(after);
        int own = effective.outlineLevel(para);
        return heading != ParagraphFormat.BODY_TEXT && (own == ParagraphFormat.BODY_TEXT || own > heading);
    }

    private static Cut inside(TextStory body, Para para, int position) {
        if (Character.isLowSurrogate(body.charAt(position))) {
            throw new DocException("Cannot cut at position " + position + " of " + body.name()
                    + ": it lies between the two halves of one character.");
        }
        Atoms atoms = Atoms.open(para, para);
        int index = atoms.visibleAt(position - 1);
        Atom last = atoms.get(index);
        if (last.end() > position && last.kind == Inline.Kind.TEXT) {
            return new Cut(position, para, index, position - last.start).through(last.node, null);
        }
        do {
            index++;
        } while (closes(atoms, atoms.get(index), position));
        Atom next = atoms.get(index);
        Cut cut = new Cut(position, para, index, 0);
        return next.kind == Inline.Kind.MARK ? cut.through(para.node(), null) : cut.before(next.node, false);
    }

    private static boolean closes(Atoms atoms, Atom atom, int position) {
        if (atom.isVisible() || atom.kind == Inline.Kind.MARK) {
            return false;
        }
        for (Node above = atom.node.up(); !above.is("p"); above = above.up()) {
            Stretch extent = Wrappers.isVisible(above) ? atoms.extent(above) : null;
            if (extent != null && extent.start() < position && extent.end() == position) {
                return true;
            }
        }
        return atom.kind == Inline.Kind.FIELD_END || (AnchorKind.of(atom.node) != null && !Anchors.isStart(atom.node));
    }

    /** Puts the cut before a node, and outside every element whose content starts with that node. */
    private Cut before(Node node, boolean withAnchors) {
        Node first = node;
        while (true) {
            Node previous = first.previous();
            if (withAnchors && previous != null && AnchorKind.of(previous) != null) {
                first = previous;
            } else if ((previous == null || BodySlice.describesParent(previous) || Alternates.isSpare(previous))
                    && !first.up().is("body")
                    && (withAnchors || !first.up().is("p"))) {
                first = first.up();
            } else {
                return through(first.up(), first);
            }
        }
    }

    private Cut through(Node parent, @Nullable Node child) {
        Node below = child;
        for (Node above = parent; above != null; above = above.parent()) {
            path.put(above, below);
            below = above;
        }
        return this;
    }

    /** Tells whether the cut goes through an element. */
    boolean divides(Node element) {
        return path.containsKey(element);
    }

    /** Gives the first child of a divided element that lies wholly or partly after the cut, or null if none does. */
    @Nullable
    Node childOf(Node divided) {
        return path.get(divided);
    }

    /** Tells whether no more than the mark of a paragraph lies after the cut. */
    boolean isAtMarkOf(@Nullable Node paragraph) {
        return paragraph != null && divides(paragraph) && childOf(paragraph) == null;
    }
}
