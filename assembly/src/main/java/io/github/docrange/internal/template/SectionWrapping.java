package io.github.docrange.internal.template;

import io.github.docrange.internal.edit.PropertyCopies;
import io.github.docrange.internal.edit.Removal;
import io.github.docrange.internal.edit.SimpleFields;
import io.github.docrange.internal.edit.Splitting;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.FieldPairing;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.wml.Wrappers;
import io.github.docrange.internal.xml.Node;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Puts a {@link Markers#SECTION} around what each section of a story repeats. For that the markers of its two tags are made
 * siblings: among the runs of a paragraph, among blocks, or among rows.
 */
final class SectionWrapping {
    private final TextStory story;
    private final List<Instruction> instructions;

    /** The rows that a section's tag has left without being repeated by it. Those that hold nothing else go. */
    private final Set<Node> tagRows = new LinkedHashSet<>();

    /** Prepares the wrapping. {@code instructions} has those of all markers, by their indexes. */
    SectionWrapping(TextStory story, List<Instruction> instructions) {
        this.story = story;
        this.instructions = instructions;
    }

    /** Wraps one section, whose inner sections have been wrapped, and gives the wrapper. */
    Node wrap(Node opening, Node closing) {
        Tag tag = tagOf(opening);
        Node table = tableOfRows(opening, closing, tag);
        if (table != null) {
            moveBesideRows(opening, closing, table);
        } else if (tag.unit() == Tag.Unit.PARAGRAPHS
                || (tag.unit() == Tag.Unit.REGION
                        && isAtEdge(opening, paragraphOf(opening), false)
                        && isAtEdge(closing, paragraphOf(closing), true))) {
            moveBesideParagraphs(opening, closing);
        }
        Node parent = commonParent(opening, closing);
        while (parent.is("r")
                || parent.is("sdt")
                || (parent.is(Markers.SECTION) && Markers.indexOf(parent) > Markers.indexOf(opening))) {
            parent = parent.up();
        }
        raise(opening, parent);
        raise(closing, parent);
        Node section = opening.addBefore(Markers.named(Markers.SECTION).set(":n", Markers.indexOf(opening)));
        for (Node node = opening.next(); node != closing; node = opening.next()) {
            if (node == null) {
                throw tag.fault("shares a row or a paragraph with the end of another section that repeats it");
            }
            section.append(node);
        }
        opening.remove();
        closing.remove();
        if (!FieldPairing.unpaired(section.peek("fldChar", "instrText", "delInstrText"), Inline::fieldKind)
                .isEmpty()) {
            throw tag.fault(
                    "opens a section that holds only a part of a field. Take the field whole, or text inside its result");
        }
        if (!section.mayHold("tbl")) {
            // These would be copied and dropped again for each item. Between tables they are needed.
            section.children().stream()
                    .filter(child -> Markers.lacksMark(child) && Markers.isEmpty(child))
                    .forEach(Node::remove);
        }
        return section;
    }

    /** Removes the rows that held only tags of sections. */
    void finish() {
        Removal removal = new Removal(story);
        for (Node row : tagRows) {
            if (row.descendants(Markers.TAG, Markers.SECTION).isEmpty()
                    && isBlank(row)
                    && row.peek("del", "fldChar").isEmpty()) {
                removal.block(row);
            }
        }
        removal.finish();
    }

    private Tag tagOf(Node marker) {
        return instructions.get(Markers.indexOf(marker)).tag();
    }

    private static Node paragraphOf(Node marker) {
        return Objects.requireNonNull(Blocks.enclosing(marker, "p"));
    }

    private static Node commonParent(Node one, Node other) {
        Node parent = one.up();
        while (!other.isIn(parent)) {
            parent = parent.up();
        }
        return parent;
    }

    /** Gives the table whose rows a section repeats, or null if it repeats none. */
    private @Nullable Node tableOfRows(Node opening, Node closing, Tag tag) {
        for (Node at = commonParent(opening, closing); at != story.root(); at = at.up()) {
            if (at.is("tbl")) {
                return at;
            } else if (at.is("tc") && tag.unit() != Tag.Unit.ROWS) {
                return null;
            }
        }
        if (tag.unit() == Tag.Unit.ROWS) {
            throw tag.fault("is to repeat rows, but its section is not inside one table");
        }
        return null;
    }

    /** The rows of both tags are repeated, but not one that has nothing on the inner side of its tag. */
    private void moveBesideRows(Node opening, Node closing, Node table) {
        Node first = rowOf(opening, table);
        Node last = rowOf(closing, table);
        boolean withoutFirst = first != last && isAtEdge(opening, first, true);
        boolean withoutLast = first != last && isAtEdge(closing, last, false);
        if (withoutFirst) {
            tagRows.add(first);
        }
        if (withoutLast) {
            tagRows.add(last);
        }
        moveBeside(opening, first, withoutFirst);
        moveBeside(closing, last, !withoutLast);
        for (Node above = opening.up(); above != table; above = above.up()) {
            if (above.is(Markers.SECTION) && Markers.indexOf(above) < Markers.indexOf(opening) && !withoutFirst) {
                throw tagOf(opening)
                        .fault("shares a row with another section of rows, which begins with "
                                + tagOf(above).place());
            }
        }
    }

    private static Node rowOf(Node marker, Node table) {
        Node row = marker;
        while (!row.is("tr") || row.ancestor("tbl") != table) {
            row = row.up();
        }
        return row;
    }

    private static void moveBesideParagraphs(Node opening, Node closing) {
        Node last = paragraphOf(closing);
        moveBeside(opening, paragraphOf(opening), false);
        moveBeside(closing, last, true);
        // This stands in for the paragraphs where a cell or a gap between tables would else be left with none.
        closing.addAfter(emptyLike(last));
    }

    private static void moveBeside(Node marker, Node node, boolean after) {
        removeIfEmptiedControl(Markers.remove(marker));
        if (after) {
            node.addAfter(marker);
        } else {
            node.addBefore(marker);
        }
    }

    /** A control that held only the tag of a section would show its placeholder. */
    private static void removeIfEmptiedControl(Node node) {
        Node content = node.is("sdt") ? node.child("sdtContent") : node;
        if (content != null
                && content.is("sdtContent")
                && content.first() == null
                && content.up().parent() != null) {
            removeIfEmptiedControl(Markers.remove(content.up()));
        }
    }

    /** Makes a marker a child of an element that it lies in. */
    private void raise(Node marker, Node parent) {
        Node outermost = marker;
        while (outermost.up() != parent) {
            outermost = outermost.up();
        }
        if (outermost == marker) {
            return;
        }
        Node paragraph = Blocks.enclosing(marker, "p");
        if (outermost == paragraph) {
            lift(marker, outermost);
            split(outermost, marker);
        } else if (paragraph != null && parent.isIn(paragraph)) {
            lift(marker, parent);
        } else {
            leave(marker, outermost);
        }
    }

    /** Moves a marker out of a table, a control or an inner section, at whose start or end it must stand. */
    private void leave(Node marker, Node block) {
        boolean opens = tagOf(marker).kind().opensSection();
        if (isAtEdge(marker, block, !opens)) {
            moveBeside(marker, block, !opens);
        } else if (isAtEdge(marker, block, opens)) {
            moveBeside(marker, block, opens);
        } else {
            String what = block.is("tbl")
                    ? "a table"
                    : block.is(Markers.SECTION) ? "what another section repeats" : "a content control";
            throw tagOf(marker)
                    .fault("stands in the middle of " + what
                            + ", and the other tag of its section stands outside that");
        }
    }

    private void lift(Node marker, Node parent) {
        Splitting splitting = new Splitting(story);
        while (marker.up() != parent) {
            Node around = marker.up();
            if (around.is("fldSimple")) {
                SimpleFields.makeComplex(around);
            } else if (around.is("r")
                    || around.is("sdtContent")
                    || Wrappers.splitsInHalves(around)
                    || RevisionMarkup.isContentRevision(around)) {
                splitting.lift(marker);
                if (around.is("sdt")) {
                    removeIfEmptiedControl(around);
                }
            } else {
                throw tagOf(marker)
                        .fault(
                                "stands in a phonetic guide or in content that is stored twice, and the other tag of its section does not");
            }
        }
    }

    /** Splits a paragraph at a marker, which then stands between the halves. The first half has no mark. */
    private static void split(Node paragraph, Node marker) {
        Node head = emptyLike(paragraph);
        Node end = Objects.requireNonNull(head.last());
        paragraph.children().stream()
                .takeWhile(child -> child != marker)
                .filter(child -> !Inline.isProperty(child))
                .forEach(end::addBefore);
        paragraph.addBefore(head);
        paragraph.addBefore(marker);
    }

    private static Node emptyLike(Node paragraph) {
        Node properties = PropertyCopies.of(paragraph, "pPr");
        Node empty = properties.first() == null ? Node.of("p") : Node.of("p", properties);
        return empty.append(Markers.named(Markers.NO_MARK));
    }

    /** Tells whether nothing that shows stands before a marker, or after it, in an element. */
    private boolean isAtEdge(Node marker, Node element, boolean atEnd) {
        for (Node level = marker; level != element; level = level.up()) {
            for (Node at = atEnd ? level.next() : level.previous();
                    at != null;
                    at = atEnd ? at.next() : at.previous()) {
                if (!isBlank(at)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isBlank(Node node) {
        boolean[] blank = {true};
        Inline.visit(node, (leaf, kind, text) -> {
            Node parent = leaf.parent();
            Node marker = parent != null && parent.is(Markers.TAG) ? parent : null;
            blank[0] &= (marker != null ? !tagOf(marker).kind().showsText() : TagCutting.isBlank(text));
        });
        return blank[0];
    }
}
