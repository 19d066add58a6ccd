package io.github.docrange.internal.table;

import io.github.docrange.internal.edit.PropertyEdits;
import io.github.docrange.internal.edit.TablePartEdits;
import io.github.docrange.internal.model.format.Values;
import io.github.docrange.internal.model.section.TextWidth;
import io.github.docrange.internal.model.table.Grid;
import io.github.docrange.internal.model.table.GridRow;
import io.github.docrange.internal.model.table.Slot;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The widths of a grid's columns, in twips, and the ways a width is spelled. */
final class Widths {

    private Widths() {}

    /** Reads each column's width: from the declared grid if it is sound, else from cells, else as an even share. */
    static List<Integer> of(Grid grid) {
        int count = grid.columnCount();
        Node declared = grid.node().child("tblGrid");
        List<Node> columns = declared == null ? List.of() : declared.children("gridCol");
        List<Integer> widths = new ArrayList<>();
        columns.forEach(column -> widths.add(Values.width(column.attr("w"))));
        // Some writers put 0 or 100 for every column, and leave the real widths to the cells.
        if (widths.size() >= count && sum(widths, 0, count) > 100 * count) {
            return new ArrayList<>(widths.subList(0, count));
        }
        List<Integer> found = new ArrayList<>(
                Collections.nCopies(count, TextWidth.at(grid.story(), grid.node()) / Math.max(1, count)));
        for (int row = Math.min(grid.rowCount(), 20) - 1; row >= 0; row--) {
            for (Slot slot : grid.row(row).slots) {
                Node width = slot.node().at("tcPr", "tcW");
                if (slot.span == 1 && Values.fixedWidth(width) > 0) {
                    found.set(slot.column, Values.fixedWidth(width));
                }
            }
        }
        return found;
    }

    static int sum(List<Integer> widths, int from, int to) {
        int sum = 0;
        for (int i = from; i < Math.min(to, widths.size()); i++) {
            sum += widths.get(i);
        }
        return sum;
    }

    static void scale(List<Integer> widths, int total) {
        double factor = (double) total / Math.max(1, sum(widths, 0, widths.size()));
        widths.replaceAll(width -> (int) Math.round(width * factor));
    }

    /** Writes the declared grid, keeping the old one as a revision while edits are tracked. */
    static void declare(Grid grid, List<Integer> widths) {
        new TablePartEdits(grid).changeGrid(declared -> {
            declared.drop("gridCol");
            widths.forEach(width -> declared.add(Node.of("gridCol").set("w", width)));
        });
    }

    /** Makes a preferred width, if there is one in points or percent, that of some columns. */
    static void fit(Document document, @Nullable Node width, List<Integer> widths, int from, int to) {
        if (Values.fixedWidth(width) > 0 && width != null) {
            width.set("w", sum(widths, from, to));
        } else if (width != null && width.attr("type", "").equals("pct")) {
            width.set(
                    "w",
                    spellPercent(document, 100.0 * sum(widths, from, to) / Math.max(1, sum(widths, 0, widths.size()))));
        }
    }

    /** Makes the preferred widths of the table and of all in it follow new column widths. */
    static void refit(Grid grid, List<Integer> widths) {
        Document document = grid.document();
        TablePartEdits parts = new TablePartEdits(grid);
        if (Values.fixedWidth(grid.node().at("tblPr", "tblW")) > 0) {
            PropertyEdits.change(
                    document,
                    grid.node(),
                    "tblPr",
                    format -> fit(document, format.child("tblW"), widths, 0, widths.size()));
        }
        for (GridRow row : EditProgress.of(grid.document(), grid.everyRow())) {
            for (Slot slot : row.slots) {
                if (slot.nodes.size() == 1) {
                    parts.changeCell(
                            slot.node(), format -> fit(document, format.child("tcW"), widths, slot.column, slot.end()));
                }
            }
            if (row.before + row.after > 0) {
                PropertyEdits.change(document, row.node, "trPr", format -> {
                    fit(document, format.child("wBefore"), widths, 0, row.before);
                    fit(document, format.child("wAfter"), widths, row.end, row.end + row.after);
                });
            }
        }
    }

    static Node of(String name, long twips) {
        return Node.of(name).set("w", twips).set("type", "dxa");
    }

    static Node percent(Document document, String name, double percent) {
        return Node.of(name).set("w", spellPercent(document, percent)).set("type", "pct");
    }

    static Node auto(String name) {
        return Node.of(name).set("w", 0).set("type", "auto");
    }

    private static String spellPercent(Document document, double percent) {
        long fiftieths = Math.round(percent * 50);
        return document.parts().isStrict() ? fiftieths / 50.0 + "%" : Long.toString(fiftieths);
    }
}
