package io.github.docrange.internal.revision;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.revision.RevisionSite.Form;
import io.github.docrange.internal.story.BlockWindow;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.FieldPairing;
import io.github.docrange.internal.wml.GridChanges;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.wml.RevisionElement;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Alternates;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.revision.RevisionKind;
import io.github.docrange.text.StoryKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the revision markup of all stories, in the order of their text. It ties together what cannot be decided apart: the
 * two ends of a move, the parts of a field, the tags of a control, and a note's text with its mark.
 */
final class RevisionScan {
    static final long MARKUP = Node.bitsFor(RevisionElement.namesAnd(AnchorKind.names(kind -> kind.revision != null)));

    private final List<RevisionSite> sites = new ArrayList<>();
    private final Map<String, RevisionSite> moves = new HashMap<>();
    private final Map<String, RevisionSite> noteMarks = new HashMap<>();
    private final Map<String, RevisionSite> openRanges = new LinkedHashMap<>();
    private final Map<RevisionKind, FieldPairing<RevisionSite>> openFields = new EnumMap<>(RevisionKind.class);
    private final Deque<TextStory> boxes = new ArrayDeque<>();
    private BlockWindow window;
    private TextStory story;

    private boolean isPartial;

    /** Whether a piece of a field was met whose beginning lies before the window. */
    private boolean fieldIsCut;

    private RevisionScan(TextStory first) {
        story = first;
        window = BlockWindow.whole(first);
    }

    static List<RevisionSite> of(Document document) {
        RevisionScan scan = new RevisionScan(document.body());
        for (Part part : document.stories().parts()) {
            Node root = part.root();
            boolean many = root.is("footnotes") || root.is("endnotes") || root.is("comments");
            for (Node holder : many ? root.children() : List.of(root)) {
                if (holder.mayHold(MARKUP)) {
                    scan.read(BlockWindow.whole(document.stories().of(part, holder)));
                }
            }
        }
        while (!scan.boxes.isEmpty()) {
            scan.read(BlockWindow.whole(scan.boxes.remove()));
        }
        return scan.sites;
    }

    /** Gives the window that {@link #in} must read for a span. It cuts no table, row, cell or wrapper that is itself revised. */
    static BlockWindow windowFor(Span span, int earlierParagraphs) {
        return BlockWindow.around(span, earlierParagraphs).withWhole(RevisionScan::isRevisedBlock);
    }

    /** Finds the markup of a window, without that of its text boxes. Sites whose ties may leave the window say so. */
    static List<RevisionSite> in(BlockWindow window) {
        RevisionScan scan = new RevisionScan(window.story());
        scan.isPartial = true;
        scan.read(window);
        boolean cutsField = scan.fieldIsCut || scan.openFields.values().stream().anyMatch(FieldPairing::isOpen);
        boolean isNote = scan.story.kind() == StoryKind.FOOTNOTE || scan.story.kind() == StoryKind.ENDNOTE;
        for (RevisionSite site : scan.sites) {
            site.mayHaveOtherTies |= isNote
                    || site.isMove()
                    || site.form == Form.CONTROL
                    || (site.form == Form.CONTENT
                            && (NoteType.mayHoldReference(site.node) || (cutsField && site.node.mayHold("fldChar"))));
        }
        return scan.sites;
    }

    private static boolean isRevisedBlock(Node block) {
        for (Node head = block.first(); head != null && !head.mayHold("p"); head = head.next()) {
            boolean isProperties = head.name().endsWith("Pr") || head.is("tblPrEx") || head.is("tblGrid");
            if (isProperties
                    && head.mayHold(MARKUP)
                    && !head.peek(RevisionElement.namesAnd()).isEmpty()) {
                return true;
            }
        }
        return RevisionElement.of(block) != null;
    }

    private void read(BlockWindow next) {
        window = next;
        story = next.story();
        openRanges.clear();
        openFields.clear();
        children(story.root());
    }

    /**
     * Visits the children of a node. A paragraph's properties are visited last, because they describe its mark, which
     * ends its text.
     */
    private void children(Node parent) {
        Node last = parent.is("p") ? parent.child("pPr") : null;
        for (Node child : window.children(parent)) {
            if (child != last) {
                visit(child);
            }
        }
        if (last != null) {
            visit(last);
        }
    }

    private void visit(Node node) {
        if (!node.mayHold(MARKUP) || Alternates.isSpare(node)) {
            return;
        }
        RevisionElement revision = RevisionElement.of(node);
        AnchorKind anchor = AnchorKind.of(node);
        if (revision != null) {
            revision(node, revision);
        } else if (anchor != null && anchor.revision != null) {
            marker(node, anchor, anchor.revision);
        } else {
            switch (node.name()) {
                case "tbl" -> table(node);
                case "txbxContent" -> boxes.add(story.document().stories().of(story.part(), node));
                case "sdt", "customXml", "smartTag" -> control(node);
                default -> children(node);
            }
        }
    }

    private void revision(Node node, RevisionElement revision) {
        Node properties = node.up();
        if (revision.subject == RevisionElement.Subject.CONTENT) {
            change(node, revision.kind);
        } else if (revision.subject == RevisionElement.Subject.CELL) {
            add(node, Form.CELL, revision.kind, properties.up());
        } else {
            boolean ofHolder =
                    revision.kind == RevisionKind.CHARACTER_FORMAT || revision.kind == RevisionKind.TABLE_FORMAT;
            add(node, Form.PROPERTIES, revision.kind, ofHolder ? properties.up() : properties);
        }
    }

    /**
     * Visits a table. The file names no author for a change to the grid, so it is credited to the author of the other
     * changes to the table's cells and properties, if there is only one. Among several, it is credited
     * to the only one who has changed cells or widths.
     */
    private void table(Node table) {
        int first = sites.size();
        children(table);
        RevisionSite grid = null;
        List<RevisionSite> shaping = new ArrayList<>();
        for (RevisionSite site : sites.subList(first, sites.size())) {
            if ((site.form == Form.CELL || site.kind == RevisionKind.TABLE_FORMAT)
                    && site.node.ancestor("tbl") == table) {
                if (site.node.is("tblGridChange")) {
                    grid = site;
                } else {
                    shaping.add(site);
                }
            }
        }
        if (grid != null
                && shaping.stream().map(RevisionSite::author).distinct().count() == 1) {
            grid.signed = shaping.get(0).node;
        } else if (grid != null) {
            List<Node> causes = GridChanges.ofPending(table);
            if (causes.stream().map(RevisionMarkup::authorOf).distinct().count() == 1) {
                grid.signed = causes.get(0);
            }
        }
    }

    private void change(Node node, RevisionKind kind) {
        Node parent = node.up();
        RevisionSite site;
        if (parent.is("numPr")) {
            site = add(node, Form.PROPERTIES, RevisionKind.PARAGRAPH_FORMAT, parent);
        } else if (parent.is("trPr")) {
            site = add(node, Form.ROW, kind, parent.up());
        } else if (parent.is("rPr") && parent.up().is("pPr")) {
            site = add(node, Form.MARK, kind, parent.up().up());
        } else {
            site = add(node, Form.CONTENT, kind, contentOf(node));
            tieFields(site);
            for (Node mark : NoteType.referencesIn(node)) {
                noteMarks.put(noteKey(mark, site), site);
            }
        }
        if (story.kind() == StoryKind.FOOTNOTE || story.kind() == StoryKind.ENDNOTE) {
            site.tie(noteMarks.get(noteKey(story.root(), site)));
        }
        tieToMove(site);
        children(node);
    }

    /** Ties a site to the innermost move that it is a part of. Moved text may have been put into the range of another move. */
    private void tieToMove(RevisionSite site) {
        RevisionSite move = null;
        for (RevisionSite range : openRanges.values()) {
            if (range.isMove()
                    && !Anchors.marksControl(range.node)
                    && (range.kind == site.kind || accompanies(site, range))) {
                move = range;
            }
        }
        site.tie(move);
        // A scan of a window does not see a range that starts before it.
        site.mayHaveOtherTies |= isPartial
                && (site.form == Form.ROW || site.form == Form.MARK)
                && story.root().mayHold(AnchorKind.MOVED_FROM.start);
    }

    /**
     * Tells whether an insertion or deletion was made as a part of a move: that of a row, which cannot be marked as moved, or that
     * of an empty paragraph which keeps tables apart or ends a cell.
     */
    private static boolean accompanies(RevisionSite site, RevisionSite range) {
        if (site.isMove()
                || !site.author().equals(range.author())
                || !site.date().equals(range.date())) {
            return false;
        }
        return site.form == Form.ROW
                ? site.isDeletion() == range.isDeletion()
                : site.form == Form.MARK
                        && site.isInsertion()
                        && site.node.next() == null
                        && site.subject.first() == site.subject.last();
    }

    /**
     * Gives the content that a revision is about. That is usually inside the revision element, but in an equation and
     * among a run's properties it is around it.
     */
    private static Node contentOf(Node node) {
        Node parent = node.up();
        if (parent.is("rPr") && parent.up().is("r")) {
            return parent.up();
        }
        if (parent.is("m:ctrlPr") && parent.up().name().endsWith("Pr")) {
            return parent.up().up();
        }
        return parent.is("m:r") ? parent : node;
    }

    private static String noteKey(Node noteOrMark, RevisionSite site) {
        return NoteType.of(noteOrMark) + " " + noteOrMark.attr("id") + site.kind + site.date() + site.author();
    }

    private void tieFields(RevisionSite site) {
        for (Node part : site.node.descendants("fldChar", "instrText", "delInstrText")) {
            FieldPairing<RevisionSite> fields = openFields.computeIfAbsent(site.kind, kind -> new FieldPairing<>());
            RevisionSite field = fields.next(Inline.fieldKind(part), outer -> site);
            fieldIsCut |= field == null;
            if (field == null || part.is("fldChar") || field.author().equals(site.author())) {
                site.tie(field);
            } else {
                field.dependents.add(site);
            }
        }
    }

    private void marker(Node node, AnchorKind anchor, RevisionKind kind) {
        RevisionSite site = add(node, Form.MARKER, kind, node);
        String key = anchor.start + node.attr("id");
        if (node.is(anchor.end)) {
            RevisionSite start = openRanges.remove(key);
            site.tie(start);
            if (start == null && isPartial && !Anchors.marksControl(node)) {
                // The range began before the window, so it holds all that the window has shown so far.
                sites.stream().filter(earlier -> earlier.kind == kind).forEach(site::tie);
            }
        } else {
            if (site.isMove() && anchor.marksControl()) {
                tieToMove(site);
            }
            openRanges.put(key, site);
            String move = node.attr("name");
            site.tie(move == null ? null : moves.putIfAbsent(move, site));
        }
    }

    private void control(Node control) {
        List<RevisionSite> opening = new ArrayList<>(0);
        for (RevisionSite range : openRanges.values()) {
            if (Anchors.marksControl(range.node) && range.node.parent() == control.parent()) {
                RevisionSite site = add(range.node, Form.CONTROL, range.kind, control);
                site.tie(range);
                opening.add(site);
            }
        }
        children(control);
        for (RevisionSite site : opening) {
            for (RevisionSite range : openRanges.values()) {
                if (range.kind == site.kind && Anchors.marksControl(range.node)) {
                    site.tie(range);
                }
            }
        }
    }

    private RevisionSite add(Node node, Form form, RevisionKind kind, Node subject) {
        RevisionSite site = new RevisionSite(story, node, form, kind, subject, sites.size());
        sites.add(site);
        return site;
    }
}
