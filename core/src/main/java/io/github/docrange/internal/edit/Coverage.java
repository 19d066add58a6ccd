package io.github.docrange.internal.edit;

import io.github.docrange.internal.model.table.TableFinder;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Inline.Kind;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Decides which atoms an edit removes. Anchors and tracked deletions always stay, and a field is removed whole or not
 * at all.
 */
public final class Coverage {
    private Coverage() {}

    static void select(TextStory story, Atoms atoms, PreparedEdit change) {
        change.covered = new ArrayList<>();
        int fieldEnd = -1;
        Node lastTable = null;
        for (int i = atoms.firstAt(change.from);
                (change.from < change.to || !change.edit.moved().isEmpty())
                        && i < atoms.all().size();
                i++) {
            Atom atom = atoms.get(i);
            if (atom.start > change.to || (atom.start == change.to && atom.isVisible())) {
                break;
            }
            Atoms.FieldAtoms field = i > fieldEnd ? atoms.fieldFrom(i) : null;
            if (field != null && removesField(atoms, field, change)) {
                fieldEnd = field.end();
            }
            boolean inside = change.from < atom.start && atom.start < change.to;
            if (atom.isVisible()
                    || (i <= fieldEnd && atom.kind != Kind.ANCHOR && (atom.kind != Kind.DELETED || atom.inCode))
                    || (inside && atom.node.is("fldSimple") && removesFieldWithoutText(atom, false, change))
                    || isMoved(atom, change)) {
                change.covered.add(atom);
            }
            if (atom.kind == Kind.MARK && atom.para.mark() == Marks.CELL && atom.start < change.to) {
                lastTable = addTable(story, change, atom.node, lastTable);
            }
        }
    }

    private static boolean removesField(Atoms atoms, Atoms.FieldAtoms field, PreparedEdit change) {
        Atom begin = atoms.get(field.begin());
        if (begin.start < atoms.get(field.end()).start) {
            return takes(atoms, field, change.from, change.to, !change.pieces.isEmpty());
        }
        boolean isForm = begin.node.child("ffData") != null
                || atoms.get(field.begin() + 1).node.text().strip().startsWith("FORM");
        return takes(atoms, field, change.from, change.to, false) && removesFieldWithoutText(begin, isForm, change);
    }

    /**
     * Tells whether an edit removes a field that shows no text, which the user cannot have meant by a search. Such a
     * field is removed with its whole paragraph, or with text that is moved. An index entry is also removed when the
     * text around it is deleted, but a form field is not.
     */
    private static boolean removesFieldWithoutText(Atom field, boolean isForm, PreparedEdit change) {
        return (change.from <= field.para.start() && field.para.end() <= change.to + change.tail)
                || (!isForm && change.edit.content().isEmpty())
                || change.edit.moved().stream()
                        .anyMatch(moved -> moved.from() <= field.start && field.start <= moved.to());
    }

    /**
     * Tells whether an edit of a stretch removes a field. The field stays if the stretch is exactly its result and is
     * given new content.
     */
    public static boolean takes(Atoms atoms, Atoms.FieldAtoms field, int from, int to, boolean replaced) {
        Atom begin = atoms.get(field.begin());
        int end = atoms.get(field.end()).start;
        if (begin.start < from || end > to || begin.inCode) {
            return false;
        }
        if (begin.start == end) {
            return end < to && (from < end || (from == begin.para.start() && to >= begin.para.end()));
        }
        return !(replaced && begin.start == from && end == to);
    }

    private static boolean isMoved(Atom atom, PreparedEdit change) {
        for (MovedContent moved : change.edit.moved()) {
            if (moved.has(atom)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Notes the outermost table around a cell's last paragraph that the edit covers whole. Covering just the text of a
     * table's only cell does not remove the table.
     */
    private static @Nullable Node addTable(TextStory story, PreparedEdit change, Node paragraph, @Nullable Node known) {
        if (known != null && paragraph.isIn(known)) {
            return known;
        }
        Node outermost = TableFinder.covered(
                story,
                new Stretch(change.from, change.to),
                paragraph,
                table -> Blocks.paragraphAfter(table, story.root()) != null);
        if (outermost != null) {
            change.addTable(outermost);
        }
        return outermost;
    }
}
