package io.github.docrange.internal.assembly;

import io.github.docrange.internal.story.Atoms;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Alternates;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Copies the XML between two cuts just as it is, with its ids and tracked changes. An element that a cut goes through is
 * copied with its properties and the content that lies between the cuts.
 */
final class BodySlice {
    /** A paragraph of the slice, with the one that it is a copy of. */
    record Copied(Node copy, Node original) {}

    /** Null at the start of the body. */
    final @Nullable Cut start;

    /** Null at the end of the body. */
    final @Nullable Cut end;

    /** The paragraphs between the cuts, in order. Repeated header rows and emptied cells have none of them. */
    final List<Copied> paragraphs = new ArrayList<>();

    /** The paragraphs of the header rows that were repeated. */
    final List<Copied> repeated = new ArrayList<>();

    /** The copies of the controls that have lost some of their content. */
    final List<Node> dividedControls = new ArrayList<>();

    BodySlice(@Nullable Cut start, @Nullable Cut end) {
        this.start = start;
        this.end = end;
    }

    /** Tells whether a child says something about its parent, and is no content. */
    static boolean describesParent(Node node) {
        return Inline.isProperty(node) || node.is("tblGrid") || node.is("tblPrEx");
    }

    /** Copies an element with its properties and without its content. */
    static Node shellOf(Node element) {
        Node shell = element.shell();
        for (Node child = element.first();
                child != null && (describesParent(child) || AnchorKind.of(child) != null);
                child = child.next()) {
            if (describesParent(child)) {
                shell.append(child.copy());
            }
        }
        return shell;
    }

    /** Pairs the paragraphs of a copy with those of its original. */
    static List<Copied> pair(Node copy, Node original) {
        List<Node> originals = new ArrayList<>();
        Blocks.eachParagraph(original, originals::add);
        List<Copied> pairs = new ArrayList<>();
        Blocks.eachParagraph(copy, paragraph -> pairs.add(new Copied(paragraph, originals.get(pairs.size()))));
        return pairs;
    }

    /** Appends to {@code target} the content of an element that lies between the cuts. */
    void copyContent(Node element, Node target) {
        Node stop = end == null ? null : end.childOf(element);
        Node child = start != null && start.divides(element) ? start.childOf(element) : element.first();
        for (; child != null && (child != stop || isDivided(end, child)); child = child == stop ? null : child.next()) {
            if (isDivided(start, child) || isDivided(end, child)) {
                copyDivided(child, target);
            } else if (!describesParent(child)) {
                Node copy = child.copy();
                target.append(copy);
                if (child.mayHold("p") && Blocks.enclosing(child, "p") == null) {
                    paragraphs.addAll(pair(copy, child));
                }
            }
        }
    }

    private void copyDivided(Node element, Node target) {
        if (element.is("mc:AlternateContent")) {
            // The spare branch cannot be cut at the same place, so only the chosen one is kept.
            copyContent(Objects.requireNonNull(Alternates.chosen(element)), target);
            return;
        }
        if (element.is("t")) {
            String text = element.text();
            target.append(Atoms.textNode(text.substring(
                    start != null && start.divides(element) ? start.offset : 0,
                    end != null && end.divides(element) ? end.offset : text.length())));
            return;
        }
        Node copy = shellOf(element);
        target.append(copy);
        copyContent(element, copy);
        Cut opening = isDivided(start, element) ? start : null;
        Cut closing = isDivided(end, element) ? end : null;
        // A paragraph or table that a faulty program has put into a paragraph is read as a mere wrapper.
        switch (element.is("sdt") || Blocks.enclosing(element, "p") == null ? element.name() : "") {
            case "p" -> {
                paragraphs.add(new Copied(copy, element));
                if (closing != null) {
                    replaceMark(copy);
                }
            }
            case "sdt" -> {
                if (opening != null || !Objects.requireNonNull(closing).isAtMarkOf(Blocks.lastParagraph(element))) {
                    dividedControls.add(copy);
                }
            }
            case "tc" -> DividedTables.completeCell(copy);
            case "tr" -> DividedTables.completeRow(copy, element, opening);
            case "tbl" -> repeated.addAll(DividedTables.completeTable(copy, element, opening, closing));
            default -> {}
        }
    }

    /** The mark of a paragraph whose end is cut off lies beyond the cut, with its section break and its tracked change. */
    private static void replaceMark(Node paragraph) {
        Node properties = paragraph.child("pPr");
        Node mark = properties == null ? null : properties.drop("sectPr").child("rPr");
        if (mark != null) {
            mark.children().stream().filter(RevisionMarkup::isContentRevision).forEach(Node::remove);
        }
    }

    private static boolean isDivided(@Nullable Cut cut, Node element) {
        return cut != null && cut.divides(element);
    }
}
