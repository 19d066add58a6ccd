package io.github.docrange.internal.edit;

import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Blocks;
import io.github.docrange.internal.story.Inline.Kind;
import io.github.docrange.internal.story.Layout;
import io.github.docrange.internal.story.Marks;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides which atoms an edit takes away. Anchors and tracked deletions stay, and a field goes whole or not at all. */
final class Coverage {
    private Coverage() {}

    static void select(TextStory story, Layout layout, Change change) {
        change.covered = new ArrayList<>();
        int fieldEnd = -1;
        Node lastTable = null;
        for (int i = layout.firstAt(change.from);
                (change.from < change.to || !change.edit.moved().isEmpty())
                        && i < layout.atoms().size();
                i++) {
            Atom atom = layout.get(i);
            if (atom.start > change.to || (atom.start == change.to && atom.isVisible())) {
                break;
            }
            Layout.FieldAtoms field = i > fieldEnd ? layout.fieldFrom(i) : null;
            if (field != null && goes(layout, field, change)) {
                fieldEnd = field.end();
            }
            boolean inside = change.from < atom.start && atom.start < change.to;
            if (atom.isVisible()
                    || (i <= fieldEnd && atom.kind != Kind.ANCHOR && (atom.kind != Kind.DELETED || atom.inCode))
                    || (inside && atom.node.is("fldSimple") && goesUnseen(atom, false, change))
                    || isMoved(atom, change)) {
                change.covered.add(atom);
            }
            if (atom.kind == Kind.MARK && atom.para.mark() == Marks.CELL && atom.start < change.to) {
                lastTable = addTable(story, change, atom.node, lastTable);
            }
        }
    }

    private static boolean goes(Layout layout, Layout.FieldAtoms field, Change change) {
        Atom begin = layout.get(field.begin());
        if (begin.start < layout.get(field.end()).start) {
            return takes(layout, field, change.from, change.to, !change.pieces.isEmpty());
        }
        boolean isForm = begin.node.child("ffData") != null
                || layout.get(field.begin() + 1).node.text().strip().startsWith("FORM");
        return takes(layout, field, change.from, change.to, false) && goesUnseen(begin, isForm, change);
    }

    /**
     * A field without a result is not in the text, so no search has matched it. It goes with its whole paragraph, or with
     * text that is moved. An index entry also goes with text that is deleted, and a check box does not.
     */
    private static boolean goesUnseen(Atom field, boolean isForm, Change change) {
        return (change.from <= field.para.start() && field.para.end() <= change.to + change.tail)
                || (!isForm && change.edit.content().isEmpty())
                || change.edit.moved().stream()
                        .anyMatch(moved -> moved.from() <= field.start && field.start <= moved.to());
    }

    /** Tells whether a field goes with a stretch. It stays if the stretch is just its result and gets new content. */
    static boolean takes(Layout layout, Layout.FieldAtoms field, int from, int to, boolean replaced) {
        Atom begin = layout.get(field.begin());
        int end = layout.get(field.end()).start;
        if (begin.start < from || end > to || begin.inCode) {
            return false;
        }
        if (begin.start == end) {
            return end < to && (from < end || (from == begin.para.start() && to >= begin.para.end()));
        }
        return !(replaced && begin.start == from && end == to);
    }

    private static boolean isMoved(Atom atom, Change change) {
        for (Copier.Moved moved : change.edit.moved()) {
            if (moved.has(atom)) {
                return true;
            }
        }
        return false;
    }

    /** Adds the outermost covered table around a cell's last paragraph. The text of a lone cell does not take its table. */
    private static @Nullable Node addTable(TextStory story, Change change, Node paragraph, @Nullable Node known) {
        if (known != null && paragraph.isIn(known)) {
            return known;
        }
        Node outermost = null;
        Node table = Blocks.enclosing(paragraph, "tbl");
        for (; table != null && story.covers(change.from, change.to, table); table = Blocks.enclosing(table, "tbl")) {
            if (!isLoneCell(story, change, table) && Blocks.paragraphAfter(table, story.root()) != null) {
                outermost = table;
            }
        }
        if (outermost != null) {
            change.addTable(outermost);
        }
        return outermost;
    }

    private static boolean isLoneCell(TextStory story, Change change, Node table) {
        Node first = Objects.requireNonNull(Blocks.firstParagraph(table));
        Node cell = Blocks.enclosing(Objects.requireNonNull(Blocks.lastParagraph(table)), "tc");
        return cell != null
                && first.isIn(cell)
                && !story.covers(change.from + 1, change.to, table)
                && !story.covers(change.from, change.to - 1, table);
    }
}
