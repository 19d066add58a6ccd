package io.github.docrange.internal.model.table;

import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.Watcher;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Watches a {@code w:tbl}, so that its grid is read again when its structure changes. It passes every change on to the story. */
final class GridWatcher implements Watcher {
    private static final Set<String> SHAPING =
            Set.of("gridSpan", "hMerge", "vMerge", "gridBefore", "gridAfter", "cellDel", "tblGrid", "gridCol");

    final Grid grid;

    GridWatcher(Grid grid) {
        this.grid = grid;
    }

    @Override
    public void changing(Node target, @Nullable Node added, @Nullable Node removed) {
        Node table = grid.node();
        Node child = added != null ? added : removed;
        if (grid.isFollowing()
                && (child == null ? SHAPING.contains(target.name()) : shapes(target, child))
                && (target == table || target.ancestor("tbl") == table)) {
            grid.invalidate();
        }
        for (Node above = table.parent(); above != null; above = above.parent()) {
            Watcher watcher = above.watcher();
            if (watcher != null) {
                watcher.changing(target, added, removed);
                return;
            }
        }
    }

    private static boolean shapes(Node parent, Node child) {
        if (child.is("tcPr") || child.is("trPr")) {
            return child.view().children().stream().anyMatch(property -> shapes(child, property));
        }
        return SHAPING.contains(child.name())
                || (RevisionMarkup.isDeletion(child) && parent.is("trPr"))
                || (child.mayHold("tr") && !child.is("p") && !child.is("tbl"));
    }
}
