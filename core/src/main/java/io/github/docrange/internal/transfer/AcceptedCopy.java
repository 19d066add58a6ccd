package io.github.docrange.internal.transfer;

import io.github.docrange.internal.edit.ParagraphJoins;
import io.github.docrange.internal.edit.Removal;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.RevisionElement;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.wml.Wrappers;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;

/** Makes a copy of a table, text box, control or note read as its original shows: as if all tracked changes were accepted. */
final class AcceptedCopy {
    private static final String[] REVISIONS = RevisionElement.namesAnd();

    private AcceptedCopy() {}

    /** Changes a copy that is in no tree yet and has no anchors, and returns it. The copy's top element always stays. */
    static Node of(Node copy) {
        if (!RevisionMarkup.mayHoldRevision(copy)) {
            return copy;
        }
        List<Node> joined = new ArrayList<>();
        for (Node revision : copy.descendants(REVISIONS)) {
            if (revision.isIn(copy)) {
                accept(revision, copy, joined);
            }
        }
        joined.forEach(paragraph -> joinToNext(paragraph, copy));
        return copy;
    }

    private static void accept(Node revision, Node top, List<Node> joined) {
        Node parent = revision.up();
        if (revision.is("cellDel") || (revision.is("del") && parent.is("trPr"))) {
            remove(parent.up(), top);
        } else if (!Inline.isProperty(parent) && RevisionMarkup.isInsertion(revision)) {
            Removal.unwrap(revision);
        } else if (!Inline.isProperty(parent)) {
            remove(revision, top);
        } else {
            Node paragraph =
                    parent.is("rPr") && parent.up().is("pPr") ? parent.up().parent() : null;
            if (paragraph != null && RevisionMarkup.isDeletion(revision)) {
                joined.add(paragraph);
            }
            revision.remove();
            for (Node empty = parent; empty.first() == null && empty.name().matches("(r|p|tr|tc|num)Pr"); ) {
                Node above = empty.up();
                empty.remove();
                empty = above;
            }
        }
    }

    /** Removes a node, and then each row, table or link that has nothing left in it. */
    private static void remove(Node node, Node top) {
        Node parent = node.up();
        node.remove();
        if (parent != top && isEmptied(parent)) {
            remove(parent, top);
        }
    }

    private static boolean isEmptied(Node node) {
        if (node.is("tbl") || node.is("tr")) {
            return Blocks.firstParagraph(node) == null;
        }
        return Wrappers.needsContent(node) && node.children().stream().allMatch(Inline::isProperty);
    }

    /** A paragraph whose mark is deleted stays if no paragraph follows it in its cell, box or note. */
    private static void joinToNext(Node paragraph, Node top) {
        Node next = paragraph.next();
        while (next != null && !next.mayHold("p")) {
            next = next.next();
        }
        if (next != null && next.is("p") && paragraph.isIn(top)) {
            ParagraphJoins.prependContent(next, paragraph.remove().children());
        }
    }
}
