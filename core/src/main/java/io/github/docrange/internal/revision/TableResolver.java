package io.github.docrange.internal.revision;

import io.github.docrange.internal.edit.Removal;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.revision.RevisionKind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides inserted and deleted rows and cells, and merged cells, keeping each table's grid whole. */
final class TableResolver {
    private final Document document;
    private final Removal removal;
    private final boolean accept;
    private final Set<Node> goingRows = new HashSet<>();

    TableResolver(Document document, Removal removal, boolean accept) {
        this.document = document;
        this.removal = removal;
        this.accept = accept;
    }

    /** Works from right to left, so that anchors move straight to a paragraph that stays. */
    void resolve(List<RevisionSite> rows, List<RevisionSite> cells) {
        Map<Node, Set<Node>> goingByTable = new LinkedHashMap<>();
        for (RevisionSite site : EditProgress.of(document, cells)) {
            Node table = Blocks.enclosing(site.subject, "tbl");
            if (site.kind == RevisionKind.CELL_MERGE) {
                merge(site.node);
            } else if (site.goes(accept) && table != null) {
                goingByTable.computeIfAbsent(table, key -> new HashSet<>()).add(site.subject);
            }
            Resolver.unmark(site.node);
        }
        rows.stream().filter(site -> site.goes(accept)).forEach(site -> goingRows.add(site.subject));
        for (RevisionSite site : EditProgress.backwards(document, rows)) {
            if (site.goes(accept)) {
                removeRow(site.subject);
            } else {
                Resolver.unmark(site.node);
            }
        }
        goingByTable.forEach(this::removeCells);
    }

    private void merge(Node markup) {
        String state = markup.attr(accept ? "vMerge" : "vMergeOrig");
        if (state != null) {
            markup.up().put(Node.of("vMerge", state.equals("rest") ? "restart" : "continue"));
        } else if (markup.attr(accept ? "vMergeOrig" : "vMerge") != null) {
            markup.up().drop("vMerge");
        }
    }

    private void removeRow(Node row) {
        Node table = Blocks.enclosing(row, "tbl");
        if (table != null) {
            passOnMerges(row, table);
            removal.block(row);
            if (Blocks.firstParagraph(table) == null && table.parent() != null) {
                removal.block(table);
            }
        }
    }

    /**
     * A cell merged downwards from a row that goes now starts in the next row. But where a rejected row had interrupted a
     * merged cell, the two parts are one again.
     */
    private void passOnMerges(Node row, Node table) {
        byColumn(row).forEach((column, cell) -> {
            Node merge = "restart".equals(cell.val("tcPr", "vMerge")) ? mergeBeside(row, table, column, true) : null;
            if (merge != null && (accept || mergeBeside(row, table, column, false) == null)) {
                merge.set("val", "restart");
            }
        });
    }

    /** Gives the {@code w:vMerge} in a column of the nearest row that stays, below or above a row. */
    private @Nullable Node mergeBeside(Node row, Node table, int column, boolean below) {
        Node other = row;
        do {
            other = below ? Blocks.paragraphAfter(other, table) : Blocks.paragraphBefore(other, table);
            while (other != null && !(other.is("tr") && other.ancestor("tbl") == table)) {
                other = other.parent();
            }
        } while (other != null && goingRows.contains(other));
        Node cell = other == null ? null : byColumn(other).get(column);
        return cell == null ? null : cell.at("tcPr", "vMerge");
    }

    /** Columns that go from every row leave the grid. Elsewhere a neighbour takes over a deleted cell's room. */
    private void removeCells(Node table, Set<Node> going) {
        List<Node> grid = table.ensure("tblGrid").children("gridCol");
        List<Node> rows = own(table, "tr");
        BitSet common = new BitSet();
        common.set(0, grid.size());
        for (Node row : rows) {
            BitSet freed = new BitSet();
            byColumn(row).forEach((column, cell) -> freed.set(column, column + span(cell), going.contains(cell)));
            common.and(width(row) <= grid.size() ? freed : new BitSet());
        }
        common.stream().forEach(column -> grid.get(column).remove());
        for (int i = rows.size() - 1; i >= 0; i--) {
            Node row = rows.get(i);
            List<Node> cells = own(row, "tc");
            if (going.containsAll(cells)) {
                removeRow(row);
                continue;
            }
            int room = grid.size() - common.cardinality() - width(row);
            room += cells.stream()
                    .filter(going::contains)
                    .mapToInt(TableResolver::span)
                    .sum();
            Node heir = cells.stream()
                    .filter(cell -> !going.contains(cell))
                    .findFirst()
                    .orElseThrow();
            for (Map.Entry<Integer, Node> entry : byColumn(row).entrySet()) {
                Node cell = entry.getValue();
                if (!going.contains(cell)) {
                    heir = cell;
                    continue;
                }
                int left = span(cell)
                        - common.get(entry.getKey(), entry.getKey() + span(cell))
                                .cardinality();
                int given = Math.min(room, left);
                if (given > 0 && accept) {
                    heir.ensure("tcPr").put(Node.of("gridSpan").set("val", span(heir) + given));
                    room -= given;
                }
                removal.block(cell);
            }
        }
    }

    private static Map<Integer, Node> byColumn(Node row) {
        Map<Integer, Node> cells = new LinkedHashMap<>();
        int column = number(row.at("trPr", "gridBefore"), 0);
        for (Node cell : own(row, "tc")) {
            cells.put(column, cell);
            column += span(cell);
        }
        return cells;
    }

    private static int width(Node row) {
        return number(row.at("trPr", "gridBefore"), 0)
                + own(row, "tc").stream().mapToInt(TableResolver::span).sum()
                + number(row.at("trPr", "gridAfter"), 0);
    }

    private static int span(Node cell) {
        return number(cell.at("tcPr", "gridSpan"), 1);
    }

    private static int number(@Nullable Node property, int least) {
        return property == null ? least : Math.min(Short.MAX_VALUE, Math.max(least, property.intAttr("val", least)));
    }

    /** Lists the rows of a table or the cells of a row, also those in controls. */
    private static List<Node> own(Node parent, String name) {
        List<Node> found = new ArrayList<>();
        for (Node child : parent.children()) {
            if (child.is(name)) {
                found.add(child);
            } else if (child.mayHold(name)) {
                found.addAll(own(child, name));
            }
        }
        return found;
    }
}
