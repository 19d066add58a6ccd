package io.github.docrange.internal.model.table;

import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Alternates;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds tables, rows and cells, looking through the controls and custom XML around them. */
public final class TableFinder {
    private static final long TABLES = Node.bitsFor("tbl");

    private TableFinder() {}

    /** Lists the outermost tables in a story's root or in a cell. */
    public static List<Grid> below(TextStory story, Node holder) {
        Node body = holder.is("document") ? holder.child("body") : null;
        if (body != null) {
            return BodyTables.of(story, body);
        }
        List<Grid> found = new ArrayList<>();
        for (Node table : parts(holder, "tbl")) {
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

    /** Lists the outermost elements of a name in a holder: its tables, rows or cells. */
    public static List<Node> parts(Node holder, String name) {
        List<Node> found = new ArrayList<>();
        collect(holder, name, found);
        return found;
    }

    public static boolean isDeletedRow(Node row) {
        return row.mayHold("del") && (row.at("trPr", "del") != null || row.up().is("del"));
    }

    private static void collect(Node holder, String name, List<Node> found) {
        for (Node child = holder.first(); child != null; child = child.next()) {
            if (child.is(name)) {
                found.add(child);
            } else if (isWrapper(child)) {
                collect(child, name, found);
            }
        }
    }

    private static boolean isWrapper(Node node) {
        return node.mayHold(TABLES)
                && !node.is("p")
                && !node.is("tbl")
                && !node.is("tr")
                && !node.is("tc")
                && !Alternates.isSpare(node);
    }

    static boolean hasShownRow(Node holder) {
        for (Node child = holder.first(); child != null; child = child.next()) {
            if (child.is("tr") ? !isDeletedRow(child) : isWrapper(child) && hasShownRow(child)) {
                return true;
            }
        }
        return false;
    }
}
