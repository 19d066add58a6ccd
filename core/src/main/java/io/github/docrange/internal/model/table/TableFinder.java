package io.github.docrange.internal.model.table;

import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds tables, rows and cells, looking through the controls and custom XML around them. */
public final class TableFinder {

    private TableFinder() {}

    /** Lists the outermost tables of a story. */
    public static List<Grid> in(TextStory story) {
        return below(story, story.root());
    }

    /** Lists the tables directly in a cell. */
    public static List<Grid> in(GridCell cell) {
        return below(cell.grid.story(), cell.node());
    }

    /** Lists the outermost tables in a story's root or in a cell. */
    static List<Grid> below(TextStory story, Node holder) {
        Node body = holder.is("document") ? holder.child("body") : null;
        if (body != null) {
            return BodyTables.of(story, body);
        }
        List<Grid> found = new ArrayList<>();
        for (Node table : Blocks.parts(holder, "tbl")) {
            if (hasShownRow(table)) {
                found.add(Grid.of(story, table));
            }
        }
        return found;
    }

    /** Lists the outermost tables that a span touches, or if it lies in one cell, those of that cell that it touches. */
    public static List<Grid> in(Span span) {
        TextStory story = span.story();
        int from = span.start();
        int to = span.end();
        if (from == 0 && to == story.length()) {
            return below(story, story.root());
        }
        Node home = cellAround(span);
        List<Grid> found = new ArrayList<>();
        Para para = story.paraAt(from);
        while (para != null && para.start() < Math.max(to, from + 1)) {
            Node outermost = null;
            for (Node above = para.node(); above != home && above != story.root(); above = above.up()) {
                outermost = above.is("tbl") ? above : outermost;
            }
            if (outermost != null && hasShownRow(outermost)) {
                found.add(Grid.of(story, outermost));
            }
            Node next = Blocks.paragraphAfter(
                    outermost != null ? outermost : para.node(), home != null ? home : story.root());
            para = next == null ? null : story.paraOf(next);
        }
        return found;
    }

    /** Gives the innermost {@code w:tc} that holds all of a span. */
    public static @Nullable Node cellAround(Span span) {
        TextStory story = span.story();
        if (story.length() == 0) {
            return null;
        }
        Node last = story.paraAt(Math.max(span.start(), span.end() - 1)).node();
        Node cell = Blocks.enclosing(story.paraAt(span.start()).node(), "tc");
        while (cell != null && !last.isIn(cell)) {
            cell = Blocks.enclosing(cell, "tc");
        }
        return cell;
    }

    /** Tells whether a table has a row whose deletion is not tracked. */
    static boolean hasShownRow(Node table) {
        Node row = Blocks.firstPart(table, "tr");
        while (row != null && RevisionMarkup.isRowDeleted(row)) {
            row = Blocks.partBeside(row, true);
        }
        return row != null;
    }

    /**
     * Gives the outermost table around a paragraph that a stretch holds whole and that passes a test. A stretch that is just
     * the text of a table's only cell holds that cell, and not the table.
     */
    public static @Nullable Node covered(TextStory story, Stretch stretch, Node paragraph, Predicate<Node> test) {
        int from = stretch.start();
        int to = stretch.end();
        Node outermost = null;
        Node table = Blocks.enclosing(paragraph, "tbl");
        for (; table != null && story.covers(from, to, table); table = Blocks.enclosing(table, "tbl")) {
            Node cell = Blocks.enclosing(Objects.requireNonNull(Blocks.lastParagraph(table)), "tc");
            boolean justOneCell = cell != null
                    && Objects.requireNonNull(Blocks.firstParagraph(table)).isIn(cell)
                    && !story.covers(from + 1, to, table)
                    && !story.covers(from, to - 1, table);
            outermost = !justOneCell && test.test(table) ? table : outermost;
        }
        return outermost;
    }

    /** Gives the outermost table around a paragraph that a span holds whole, as the other {@code covered} does. */
    public static @Nullable Node covered(Span span, Para para) {
        return covered(span.story(), Stretch.of(span), para.node(), table -> true);
    }
}
