package io.github.docrange.internal.edit;

import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Splices;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Marks;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@link Edit} together with the state that the steps of the editor pass to one another. */
final class PreparedEdit {
    final Edit edit;
    final int from;
    final int to;

    /** 1 if both the old and the new text end with a paragraph mark, which is then left in place; else 0. */
    final int tail;

    /** What is put in: the content without that mark, as {@link PlainControls} has fitted it to its place. */
    List<Content.Piece> pieces;

    /** What becomes of the covered section breaks; null if there are none. */
    final @Nullable CoveredBreaks breaks;

    /** The atoms that go, marks included, in order: from {@link Coverage#select} until {@link #release}. */
    List<Atom> covered = List.of();

    /** The outermost tables that go whole. */
    List<Node> tables = List.of();

    /** The positions of the covered marks that have to stay. */
    List<Integer> keptMarks = List.of();

    /** The temporary node that holds the place of the new content until that is inserted. */
    @Nullable
    Node marker;

    /** The run properties that new text takes. */
    @Nullable
    Node runProperties;

    /** Whether the marker lies in a run that has those properties, so that new text needs no run of its own. */
    boolean inOwnRun;

    /** The paragraph whose mark is the {@link #tail}, if there is one. */
    @Nullable
    Node tailParagraph;

    /** The parts that are applied in place of this change, if tracking has narrowed it. */
    MinimalRevisions.@Nullable Narrowed narrowed;

    int inserted;
    private int newStart;

    PreparedEdit(TextStory story, Edit edit) {
        this.edit = edit;
        List<Content.Piece> all = edit.content().pieces();
        boolean endsWithMark =
                !all.isEmpty() && all.get(all.size() - 1) instanceof Content.Mark mark && mark.properties() == null;
        int sharedMark =
                endsWithMark && edit.from() < edit.to() && story.charAt(edit.to() - 1) == Marks.PARAGRAPH ? 1 : 0;
        breaks = CoveredBreaks.of(story, edit, sharedMark);
        tail = breaks != null ? breaks.tail() : sharedMark;
        pieces = breaks != null ? breaks.pieces() : tail == 0 ? all : all.subList(0, all.size() - tail);
        boolean atEnd = edit.from() > 0 && edit.from() == story.length();
        from = atEnd ? edit.from() - 1 : edit.from();
        to = atEnd ? from : edit.to() - tail;
    }

    void addTable(Node table) {
        tables = with(tables, table);
    }

    void keepMark(int position) {
        keptMarks = with(keptMarks, position);
    }

    /**
     * Adds to a list that starts as the shared empty one. A batch has an edit for every match, and few of them need
     * these lists.
     */
    private static <T> List<T> with(List<T> list, T item) {
        List<T> longer = list.isEmpty() ? new ArrayList<>() : list;
        longer.add(item);
        return longer;
    }

    boolean isInRemovedTable(Atom atom) {
        return removedWith(atom) != atom.node;
    }

    /** Gives the table that goes whole with an atom, or else the atom's own node. */
    Node removedWith(Atom atom) {
        for (Node above = tables.isEmpty() ? null : atom.para.node(); above != null; above = above.parent()) {
            if (above.is("tbl") && tables.contains(above)) {
                return above;
            }
        }
        return atom.node;
    }

    /** Lets go of the paragraph's nodes once the change is applied, or a batch would keep every tree that it opened. */
    void release() {
        covered = List.of();
        tables = List.of();
        marker = null;
        runProperties = null;
    }

    /** Adds this edit's splices, from which live ranges learn how the text has changed. */
    void declare(Splices splices) {
        if (keptMarks.size() == stayingBreaks()) {
            newStart = splices.add(from, to + tail, inserted + stayingBreaks() + tail);
            return;
        }
        Collections.sort(keptMarks);
        newStart = splices.add(from, keptMarks.get(0), inserted);
        for (int i = 0; i < keptMarks.size(); i++) {
            splices.add(keptMarks.get(i) + 1, i + 1 < keptMarks.size() ? keptMarks.get(i + 1) : to, 0);
        }
    }

    Stretch result() {
        return new Stretch(newStart, newStart + inserted + stayingBreaks() + tail);
    }

    /** Counts the old marks that stay with their section breaks, and stand for marks of the new content. */
    private int stayingBreaks() {
        return breaks == null ? 0 : breaks.stayingCount();
    }
}
