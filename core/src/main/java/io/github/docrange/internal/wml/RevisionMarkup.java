package io.github.docrange.internal.wml;

import io.github.docrange.internal.xml.Node;
import io.github.docrange.revision.RevisionKind;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import org.jspecify.annotations.Nullable;

/** Answers what tracked changes say about a node: whether it is deleted, and whose change it is. */
public final class RevisionMarkup {
    private static final long ANY = Node.bitsFor(RevisionElement.namesAnd());
    private static final long DELETIONS = Node.bitsFor(RevisionElement.names(RevisionElement::removesContent));

    /** The revision elements, and the anchors that record the insertion or deletion of a control. */
    private static final String[] SIGNED =
            RevisionElement.namesAnd(AnchorKind.CONTROL_INSERTION.start, AnchorKind.CONTROL_DELETION.start);

    private RevisionMarkup() {}

    /** Tells whether a node is any {@link RevisionElement}. */
    public static boolean isRevision(Node node) {
        return RevisionElement.of(node) != null;
    }

    /** Tells whether a node is the element of an insertion or of the destination of a move. */
    public static boolean isInsertion(Node node) {
        RevisionElement revision = RevisionElement.of(node);
        return revision != null && revision.addsContent();
    }

    /** Tells whether a node is the element of a deletion or of the source of a move. */
    public static boolean isDeletion(Node node) {
        RevisionElement revision = RevisionElement.of(node);
        return revision != null && revision.removesContent();
    }

    /** Tells whether a node is the element of an insertion, a deletion or a move. */
    public static boolean isContentRevision(Node node) {
        return isInsertion(node) || isDeletion(node);
    }

    /** Tells, without unfolding it, whether a node may be or hold a revision. */
    public static boolean mayHoldRevision(Node node) {
        return node.mayHold(ANY);
    }

    /** Tells, without unfolding it, whether a node may be or hold a deletion or the source of a move. */
    public static boolean mayHoldDeletion(Node node) {
        return node.mayHold(DELETIONS);
    }

    /** Tells whether a node lies in a tracked deletion or a deleted row, or in a text box that does. */
    public static boolean isDeleted(Node node) {
        return liesInDeletion(node, true);
    }

    /** As {@link #isDeleted}, but within the node's own story: a deleted text box keeps its text. */
    public static boolean isDeletedInStory(Node node) {
        return liesInDeletion(node, false);
    }

    /** Tells whether a paragraph's mark is deleted, which joins the paragraph to the next. */
    public static boolean isMarkDeleted(Node paragraph) {
        Node rPr = paragraph.at("pPr", "rPr");
        return rPr != null && hasDeletion(rPr);
    }

    /** Tells whether a row is itself deleted, whatever becomes of the table around it. */
    public static boolean isRowDeleted(Node row) {
        Node parent = row.parent();
        Node trPr = mayHoldDeletion(row) ? row.child("trPr") : null;
        return (trPr != null && hasDeletion(trPr)) || (parent != null && isDeletion(parent));
    }

    /** Tells whether a {@code w:tcPr} says that its cell is deleted. The cell then leaves the grid. */
    public static boolean deletesCell(@Nullable Node tcPr) {
        return tcPr != null && tcPr.child("cellDel") != null;
    }

    /** Tells whether the removal of a content control is tracked, as a deletion or as a move. Its content may stay. */
    public static boolean isControlDeleted(Node control) {
        for (Node before = control.previous();
                before != null && Anchors.marksControl(before) && Anchors.isStart(before);
                before = before.previous()) {
            if (before.is(AnchorKind.CONTROL_DELETION.start) || before.is(AnchorKind.CONTROL_MOVED_FROM.start)) {
                return true;
            }
        }
        return false;
    }

    /** Gives the author of a revision or a comment, or "" if it names none. */
    public static String authorOf(Node annotation) {
        return annotation.attr("author", "");
    }

    /** Tells whether a revision is there, and is by an author. */
    public static boolean isBy(@Nullable Node revision, String author) {
        return revision != null && author.equals(revision.attr("author"));
    }

    /** Gives the innermost insertion, not counting moves, around a node in its paragraph, or null if there is none. */
    public static @Nullable Node insertionAround(Node node) {
        for (Node above = node.parent(); above != null && !above.is("p"); above = above.parent()) {
            RevisionElement revision = RevisionElement.of(above);
            if (revision != null && revision.kind == RevisionKind.INSERTION) {
                return above;
            }
        }
        return null;
    }

    /** Tells whether a node in a paragraph is, or lies in, an insertion, deletion or move that is not an author's own. */
    public static boolean liesInChangeByOther(Node node, String author) {
        for (Node above = node; above != null && !above.is("p"); above = above.parent()) {
            if (isContentRevision(above) && !isBy(above, author)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether a block holds a tracked change that is not an author's own. A change to a table's grid is nobody's. */
    public static boolean holdsChangeByOther(Node block, String author) {
        return block.descendants(SIGNED).stream()
                .anyMatch(revision -> !revision.is("tblGridChange") && !isBy(revision, author));
    }

    /** Reads the date of a revision. Gives null if it has none to read. */
    public static @Nullable Instant dateOf(Node revision) {
        return dateOf(revision, revision.attr("w16du:dateUtc", ""));
    }

    /**
     * Reads the date of a revision or a comment from its {@code dateUtc}, which may be empty. Without one the writer's zone
     * is unknown, and the local time in {@code w:date} is taken as UTC.
     */
    public static @Nullable Instant dateOf(Node annotation, String utc) {
        Instant exact = utc.isEmpty() ? null : instant(utc);
        return exact != null ? exact : instant(annotation.attr("date", ""));
    }

    private static @Nullable Instant instant(String text) {
        try {
            TemporalAccessor date =
                    DateTimeFormatter.ISO_DATE_TIME.parseBest(text.strip(), Instant::from, LocalDateTime::from);
            return date instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : (Instant) date;
        } catch (DateTimeParseException e) {
            return null;
        }
    }

    private static boolean hasDeletion(Node properties) {
        Node child = properties.first();
        while (child != null && !isDeletion(child)) {
            child = child.next();
        }
        return child != null;
    }

    private static boolean liesInDeletion(Node node, boolean beyondTextBoxes) {
        for (Node above = node.parent();
                above != null && (beyondTextBoxes || !above.is("txbxContent"));
                above = above.parent()) {
            if (isDeletion(above) || (above.is("tr") && isRowDeleted(above))) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether a paragraph's mark is tracked as inserted, deleted or moved. A section break in it would go with the mark. */
    public static boolean hasPendingMark(Node paragraph) {
        Node mark = paragraph.at("pPr", "rPr");
        return mark != null && mark.children().stream().anyMatch(RevisionMarkup::isContentRevision);
    }
}
