package io.github.docrange.internal.edit;

import io.github.docrange.internal.note.NoteParts;
import io.github.docrange.internal.story.Author;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.xml.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the markup of tracked changes for the document's present author. */
public final class Tracker {
    private static final List<String> REVISIONS = List.of("ins", "del", "moveFrom", "moveTo", "rPrChange", "pPrChange");
    private static final long ANY_REVISION = Node.bitsFor(REVISIONS.toArray(String[]::new));

    private final Document document;
    private final Author author;

    /** For each name, a revision element to copy. */
    private final Map<String, Node> blanks = new HashMap<>();

    private Tracker(Document document, Author author) {
        this.document = document;
        this.author = author;
    }

    /** Gives a tracker, or null while edits are not tracked. */
    public static @Nullable Tracker of(Document document) {
        Author author = document.author();
        return author == null ? null : new Tracker(document, author);
    }

    /** Makes a revision element with a fresh id, the author and the date. */
    public Node revision(String name) {
        return blanks.computeIfAbsent(name, this::blank)
                .copy()
                .set("id", document.ids().annotation());
    }

    private Node blank(String name) {
        return Node.of(name).set("id", "").set("author", author.name()).set("date", author.date());
    }

    /** Tells whether a node lies in an insertion of this author, which is simply edited, as in Word. */
    public boolean isOwnInsertion(Node node) {
        for (Node above = node.parent(); above != null && !above.is("p"); above = above.parent()) {
            if (above.is("ins")) {
                return author.name().equals(above.attr("author"));
            }
        }
        return false;
    }

    /** Tells whether a node lies in an insertion, deletion or move of another author. */
    public boolean liesInAnothersChange(Node node) {
        for (Node above = node; above != null && !above.is("p"); above = above.parent()) {
            if (REVISIONS.contains(above.name()) && !isOwn(above)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether a block holds text that another author has inserted, deleted or moved. */
    public boolean holdsAnothersChange(Node block) {
        return !block.descendants("ins", "del", "moveFrom", "moveTo").stream().allMatch(this::isOwn);
    }

    /** Tells whether this author inserted a paragraph's mark. */
    public boolean isOwnMark(Node paragraph) {
        return isOwn(paragraph.at("pPr", "rPr", "ins"));
    }

    /** Tells whether this author inserted every row of a table. */
    boolean isOwnTable(Node table) {
        for (Node row : table.descendants("tr")) {
            if (!isOwn(row.at("trPr", "ins"))) {
                return false;
            }
        }
        return !holdsAnothersChange(table);
    }

    /** Tells whether a revision element is there and this author's. */
    boolean isOwn(@Nullable Node revision) {
        return revision != null && author.name().equals(revision.attr("author"));
    }

    /** Makes an existing revision element this author's, as of now. */
    void claim(Node revision) {
        revision.set("author", author.name()).set("date", author.date()).set("w16du:dateUtc", null);
    }

    /** Marks a content control itself, apart from its content, as inserted ({@code ins}) or deleted ({@code del}). */
    public void markControl(Node control, String how) {
        String range = how.equals("ins") ? "customXmlInsRange" : "customXmlDelRange";
        Node content = control.ensure("sdtContent");
        for (Node before = control.previous();
                before != null && before.name().startsWith("customXml") && before.first() == null;
                before = before.previous()) {
            if (before.is(range + "Start")) {
                return;
            }
        }
        Node opening = control.addBefore(revision(range + "Start"));
        content.prepend(Node.of(range + "End").set("id", opening.attr("id")));
        Node closing = revision(range + "Start");
        content.append(closing);
        control.addAfter(Node.of(range + "End").set("id", closing.attr("id")));
    }

    /** Marks a paragraph's mark as inserted ({@code ins}) or deleted ({@code del}). */
    public void markParagraph(Node paragraph, String how) {
        Node rPr = paragraph.ensure("pPr").ensure("rPr");
        if (rPr.child(how) == null) {
            rPr.add(revision(how));
        }
    }

    /** Marks as inserted a node that has a parent: a run, a wrapper, a paragraph, a row or a table. */
    public void markInserted(Node node) {
        mark(node, "ins");
    }

    /** Marks as deleted a node that has a parent: a run, a wrapper, a paragraph, a row or a table. */
    public void delete(Node node) {
        mark(node, "del");
    }

    private void mark(Node node, String how) {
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

    /** A comment outlives the text that it is on, as it does an untracked edit. */
    private static boolean isCommentMark(Node run) {
        return run.is("r")
                && run.mayHold("commentReference")
                && run.children().stream().allMatch(child -> child.is("rPr") || child.is("commentReference"));
    }

    private void wrap(Node run, String how) {
        if (how.equals("del")) {
            for (Node reference : NoteType.referencesIn(run)) {
                Node note = NoteParts.of(document).noteOf(reference);
                if (note != null && !run.isIn(note)) {
                    delete(note);
                }
            }
            for (Node child = run.first(); child != null; child = child.next()) {
                if (child.is("t") || child.is("instrText")) {
                    child.rename(child.is("t") ? "delText" : "delInstrText");
                }
            }
        }
        Node before = run.previous();
        boolean continues = before != null
                && before.is(how)
                && author.name().equals(before.attr("author"))
                && author.date().equals(before.attr("date"));
        (before != null && continues ? before : run.addBefore(revision(how))).append(run);
    }

    static boolean mayHaveRevisions(Node properties) {
        return properties.mayHold(ANY_REVISION);
    }

    /** Strips copied run or paragraph properties of the revisions that belong to the original, and returns them. */
    public static Node withoutRevisions(Node properties) {
        for (Node child = properties.first(), next; child != null; child = next) {
            next = child.next();
            if (REVISIONS.contains(child.name()) || child.is("numberingChange")) {
                child.remove();
            } else if ((child.is("rPr") || child.is("numPr"))
                    && withoutRevisions(child).first() == null) {
                child.remove();
            }
        }
        return properties;
    }
}
