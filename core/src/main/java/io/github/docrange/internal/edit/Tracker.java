package io.github.docrange.internal.edit;

import io.github.docrange.internal.model.note.NoteMark;
import io.github.docrange.internal.model.note.SharedNotes;
import io.github.docrange.internal.story.Author;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the markup of tracked changes for the document's present author. No class outside this package writes any. */
final class Tracker {

    private final Document document;
    private final Author author;

    /** For each element name, a revision with the author and date filled in, which is copied for each use. */
    private final Map<String, Node> templates = new HashMap<>();

    /** Whether deleting a note's mark also marks the note's text. */
    private final boolean followsNotes;

    Tracker(Document document, Author author, boolean followsNotes) {
        this.followsNotes = followsNotes;
        this.document = document;
        this.author = author;
    }

    /** Gives a tracker, or null while edits are not tracked. */
    static @Nullable Tracker of(Document document) {
        Author author = document.author();
        return author == null ? null : new Tracker(document, author, true);
    }

    /** Makes a revision element with a fresh id, the author and the date. */
    Node revision(String name) {
        return templates
                .computeIfAbsent(name, this::template)
                .copy()
                .set("id", document.ids().annotation());
    }

    private Node template(String name) {
        Node revision = Node.of(name).set("id", "");
        claim(revision);
        return revision;
    }

    /** Tells whether a node lies in an insertion of this author, which is simply edited, as in Word. */
    boolean isOwnInsertion(Node node) {
        return isOwn(RevisionMarkup.insertionAround(node));
    }

    /** Tells whether a node, or a note whose mark is in it, holds a tracked change by another author. */
    boolean holdsAnothersChange(Node node) {
        if (RevisionMarkup.holdsChangeByOther(node, author.name())) {
            return true;
        }
        for (Node reference : NoteType.referencesIn(node)) {
            Node note = NoteMark.noteOf(document, reference);
            if (note != null && RevisionMarkup.holdsChangeByOther(note, author.name())) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether a leaf can go without a record: this author inserted it, and nobody else has changed its note or text box. */
    boolean ownsLeaf(Node leaf) {
        return isOwnInsertion(leaf) && (leaf.is("t") || !holdsAnothersChange(leaf));
    }

    /** Tells whether this author inserted a paragraph's mark. */
    boolean isOwnMark(Node paragraph) {
        return isOwn(paragraph.at("pPr", "rPr", "ins"));
    }

    /** Tells whether this author inserted a cell by itself. */
    boolean insertedCell(Node cell) {
        return isOwn(cell.at("tcPr", "cellIns"));
    }

    /** Tells whether a row is there and this author inserted it. */
    boolean insertedRow(@Nullable Node row) {
        return row != null && isOwn(row.at("trPr", "ins"));
    }

    /** Tells whether this author inserted a row and nobody else has changed its text, so that it can go without a record. */
    boolean ownsRow(Node row) {
        return insertedRow(row) && !holdsAnothersChange(row);
    }

    /** Tells whether this author {@linkplain #ownsRow owns} every row of a table. */
    boolean ownsTable(Node table) {
        return Blocks.parts(table, "tr").stream().allMatch(this::ownsRow);
    }

    /** Tells whether a revision element is there and this author's. */
    boolean isOwn(@Nullable Node revision) {
        return RevisionMarkup.isBy(revision, author.name());
    }

    /** Makes an existing revision element this author's, as of now. */
    void claim(Node revision) {
        revision.set("author", author.name())
                .set("date", author.date().local())
                .set("w16du:dateUtc", author.date().utc());
    }

    /** Marks a content control itself, apart from its content, as inserted ({@code ins}) or deleted ({@code del}). */
    void markControl(Node control, String how) {
        AnchorKind range = how.equals("ins") ? AnchorKind.CONTROL_INSERTION : AnchorKind.CONTROL_DELETION;
        Node content = control.ensure("sdtContent");
        for (Node before = control.previous();
                before != null && Anchors.marksControl(before);
                before = before.previous()) {
            if (before.is(range.start)) {
                return;
            }
        }
        Node opening = control.addBefore(revision(range.start));
        content.prepend(Node.of(range.end).set("id", opening.attr("id")));
        Node closing = revision(range.start);
        content.append(closing);
        control.addAfter(Node.of(range.end).set("id", closing.attr("id")));
    }

    /** Marks a paragraph's mark as inserted ({@code ins}) or deleted ({@code del}). */
    void markParagraph(Node paragraph, String how) {
        Node rPr = paragraph.ensure("pPr").ensure("rPr");
        if (rPr.child(how) == null) {
            rPr.add(revision(how));
        }
    }

    /** Marks as inserted a node that has a parent: a run, a wrapper, a paragraph, a row or a table. */
    void markInserted(Node node) {
        mark(node, "ins");
    }

    /** Marks as deleted a node that has a parent: a run, a wrapper, a paragraph, a row or a table. */
    void delete(Node node) {
        if (node.is("tbl") || node.is("tr") || node.is("tc")) {
            CommentedText.removing(document, node);
        }
        mark(node, "del");
    }

    /** Marks a node that has a parent, and all in it, with the revision of a name. */
    void mark(Node node, String how) {
        if (how.equals("del") && isCommentMark(node)) {
            return;
        }
        switch (node.name()) {
            case "r", "m:oMath", "m:oMathPara" -> wrap(node, how);
            case "del", "moveFrom" -> {
                if (how.equals("ins")) {
                    // Rejecting a copy must not bring back what its original had deleted.
                    wrap(node, how);
                }
            }
            case "fldSimple" -> {
                Node holder = node.addBefore(Node.of("smartTag"));
                holder.append(node);
                SimpleFields.makeComplex(node);
                holder.children().forEach(child -> mark(child, how));
                Removal.unwrap(holder);
            }
            default -> {
                if (node.is("ins") && how.equals("ins")) {
                    claim(node);
                    return;
                }
                for (Node child : node.children()) {
                    if (!Inline.isProperty(child)) {
                        mark(child, how);
                    }
                }
                if (node.is("p")) {
                    markParagraph(node, how);
                } else if (node.is("tr") && node.at("trPr", how) == null) {
                    node.ensure("trPr").add(revision(how));
                } else if (node.is("sdt")) {
                    markControl(node, how);
                }
            }
        }
    }

    /**
     * Tells whether a run holds only a comment's reference. It is not marked as deleted, because a comment survives the
     * deletion of its text whether or not that is tracked.
     */
    static boolean isCommentMark(Node run) {
        return run.is("r")
                && run.mayHold("commentReference")
                && run.children().stream().allMatch(child -> child.is("rPr") || child.is("commentReference"));
    }

    private void wrap(Node run, String how) {
        if (how.equals("del")) {
            for (Node reference : followsNotes ? NoteType.referencesIn(run) : List.<Node>of()) {
                Node note = NoteMark.noteOf(document, reference);
                if (note != null && !run.isIn(note) && !SharedNotes.isShownElsewhere(document, note, reference)) {
                    delete(note);
                }
            }
            for (Node child = run.first(); child != null; child = child.next()) {
                if (child.is("t") || child.is("instrText")) {
                    child.rename(child.is("t") ? "delText" : "delInstrText");
                } else if (child.is("ruby")) {
                    child.descendants("t").forEach(text -> text.rename("delText"));
                }
            }
        }
        Node before = run.previous();
        boolean continues = before != null
                && before.is(how)
                && isOwn(before)
                && author.date().local().equals(before.attr("date"));
        (before != null && continues ? before : run.addBefore(revision(how))).append(run);
    }
}
