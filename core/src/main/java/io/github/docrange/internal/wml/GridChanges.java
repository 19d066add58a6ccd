package io.github.docrange.internal.wml;

import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.List;

/** Finds whose a {@code w:tblGridChange} is. The file names no author for it, so the table's other changes must tell. */
public final class GridChanges {
    private static final String[] REVISIONS = {"cellIns", "cellDel", "tcPrChange", "trPrChange", "tblPrChange"};
    private static final List<String> GEOMETRY =
            List.of("tblW", "tblLayout", "tcW", "gridSpan", "gridBefore", "gridAfter");

    private GridChanges() {}

    /**
     * Lists the tracked changes that a table's pending change of the grid belongs to: those that add or remove cells, or
     * change their widths or columns. Word also records a grid that is unchanged, with any other change to the table.
     */
    public static List<Node> ofPending(Node table) {
        Node old = table.at("tblGrid", "tblGridChange", "tblGrid");
        if (old == null) {
            return List.of();
        }
        boolean unchanged = widths(old).equals(widths(old.up().up()));
        return table.descendants(REVISIONS).stream()
                .filter(revision -> revision.ancestor("tbl") == table
                        && !goesWithRow(revision)
                        && (unchanged || changesGeometry(revision)))
                .toList();
    }

    /** Some programs also mark each cell of an inserted or deleted row, which changes no column. */
    private static boolean goesWithRow(Node revision) {
        Node row = revision.is("cellIns") || revision.is("cellDel") ? revision.ancestor("tr") : null;
        return row != null
                && RevisionMarkup.isBy(
                        row.at("trPr", revision.is("cellIns") ? "ins" : "del"), RevisionMarkup.authorOf(revision));
    }

    private static List<String> widths(Node grid) {
        return grid.children("gridCol").stream()
                .map(column -> column.attr("w", ""))
                .toList();
    }

    private static boolean changesGeometry(Node revision) {
        Node now = revision.up();
        Node old = revision.child(now.name());
        return old == null
                || GEOMETRY.stream().anyMatch(name -> !outline(now, name).equals(outline(old, name)));
    }

    private static String outline(Node properties, String name) {
        Node child = properties.child(name);
        return child == null ? "" : NodeSearch.outline(child);
    }
}
