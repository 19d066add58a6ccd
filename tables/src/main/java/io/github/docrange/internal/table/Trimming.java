package io.github.docrange.internal.table;

import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.edit.PropertyEdits;
import io.github.docrange.internal.edit.Tracker;
import io.github.docrange.internal.model.table.Area;
import io.github.docrange.internal.model.table.Grid;
import io.github.docrange.internal.model.table.GridCell;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Takes white space and empty paragraphs off both ends of cells. */
public final class Trimming {
    private Trimming() {}

    public static void trim(Grid grid, Area area) {
        TextStory story = grid.story();
        List<Edit> edits = new ArrayList<>();
        Map<Node, Node> heirs = new LinkedHashMap<>();
        for (GridCell cell : grid.cells(area)) {
            int[] extent = cell.extent();
            String text = story.text(extent[0], extent[1]);
            int from = 0;
            int to = text.length();
            while (from < to && GridCell.isSpace(text.charAt(from))) {
                from++;
            }
            while (from < to && GridCell.isSpace(text.charAt(to - 1))) {
                to--;
            }
            List<int[]> kept = fieldsAndBlankControls(grid, cell, extent[0] + from, extent[0] + to);
            to = from == to && !kept.isEmpty() ? 0 : to;
            for (int[] stretch : kept) {
                from = Math.min(from, stretch[0] - extent[0]);
                to = Math.max(to, Math.min(text.length(), stretch[1] - extent[0]));
            }
            if (from > 0) {
                edits.add(Edit.delete(extent[0], extent[0] + from));
            }
            if (to < text.length()) {
                edits.add(Edit.delete(extent[0] + to, extent[1]));
                Node lastWithText = story.paraAt(extent[0] + to).node();
                Node closing = story.paraAt(extent[1]).node();
                if (lastWithText != closing) {
                    heirs.put(closing, lastWithText);
                }
            }
        }
        grid.document().atomically(() -> {
            heirs.forEach((closing, model) -> copyFormat(grid.document(), model, closing));
            Editor.apply(story, edits);
        });
    }

    /**
     * Gives where a cell has fields, and controls without any of the text between two positions. They are content though
     * they show only space or nothing, as the blanks and check boxes of a form do.
     */
    private static List<int[]> fieldsAndBlankControls(Grid grid, GridCell cell, int from, int to) {
        List<int[]> found = new ArrayList<>();
        for (Node node : cell.node().descendants("fldChar", "fldSimple", "sdt")) {
            if (Blocks.enclosing(node, "tc") == cell.node() && !GridCell.isDeleted(node)) {
                int[] extent = grid.extent(node);
                if (!node.is("sdt") || from == to || extent[1] <= from || to <= extent[0]) {
                    found.add(extent);
                }
            }
        }
        return found;
    }

    /** Joined paragraphs get the properties of the mark that remains, which must thus take those of the text. */
    private static void copyFormat(Document document, Node from, Node to) {
        Node model =
                Tracker.withoutRevisions(CellPattern.copyOf(from.view(), "pPr")).drop("rPr");
        PropertyEdits.change(document, to, "pPr", format -> {
            format.children().stream()
                    .filter(old -> !old.is("rPr") && !old.is("pPrChange"))
                    .forEach(Node::remove);
            model.children().forEach(property -> format.add(property.copy()));
        });
    }
}
