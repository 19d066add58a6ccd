package io.github.docrange.internal.table;

import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.edit.PropertyEdits;
import io.github.docrange.internal.model.table.Area;
import io.github.docrange.internal.model.table.Grid;
import io.github.docrange.internal.model.table.GridCell;
import io.github.docrange.internal.story.Stretch;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.RevisionMarkup;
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
        Map<Node, Node> formatSources = new LinkedHashMap<>();
        for (GridCell cell : grid.cells(area)) {
            Stretch extent = cell.extent();
            String text = story.text(extent.start(), extent.end());
            int from = 0;
            int to = text.length();
            while (from < to && GridCell.isSpace(text.charAt(from))) {
                from++;
            }
            while (from < to && GridCell.isSpace(text.charAt(to - 1))) {
                to--;
            }
            List<Stretch> kept = fieldsAndBlankControls(grid, cell, extent.start() + from, extent.start() + to);
            to = from == to && !kept.isEmpty() ? 0 : to;
            for (Stretch stretch : kept) {
                from = Math.min(from, stretch.start() - extent.start());
                to = Math.max(to, Math.min(text.length(), stretch.end() - extent.start()));
            }
            if (from > 0) {
                edits.add(Edit.delete(extent.start(), extent.start() + from));
            }
            if (to < text.length()) {
                edits.add(Edit.delete(extent.start() + to, extent.end()));
                Node lastWithText = story.paraAt(extent.start() + to).node();
                Node closing = story.paraAt(extent.end()).node();
                if (lastWithText != closing) {
                    formatSources.put(closing, lastWithText);
                }
            }
        }
        grid.document().atomically(() -> {
            // Joined paragraphs get the properties of the mark that remains, so the cell's last mark is first given
            // those of the last paragraph with text.
            formatSources.forEach(
                    (closing, model) -> PropertyEdits.copyParagraphFormat(grid.document(), model, closing));
            Editor.apply(story, edits);
        });
    }

    /**
     * Gives where a cell has fields, and controls without any of the text between two positions. They are content though
     * they show only space or nothing, as the blanks and check boxes of a form do.
     */
    private static List<Stretch> fieldsAndBlankControls(Grid grid, GridCell cell, int from, int to) {
        List<Stretch> found = new ArrayList<>();
        for (Node node : cell.node().descendants("fldChar", "fldSimple", "sdt")) {
            if (Blocks.enclosing(node, "tc") == cell.node() && !RevisionMarkup.isDeletedInStory(node)) {
                Stretch extent = grid.extent(node);
                if (!node.is("sdt") || from == to || extent.end() <= from || to <= extent.start()) {
                    found.add(extent);
                }
            }
        }
        return found;
    }
}
