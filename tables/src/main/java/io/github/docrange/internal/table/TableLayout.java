package io.github.docrange.internal.table;

import io.github.docrange.error.DocException;
import io.github.docrange.format.Alignment;
import io.github.docrange.format.Length;
import io.github.docrange.internal.edit.PropertyEdits;
import io.github.docrange.internal.edit.format.FormatWriter;
import io.github.docrange.internal.model.format.Values;
import io.github.docrange.internal.model.section.TextWidth;
import io.github.docrange.internal.model.table.Area;
import io.github.docrange.internal.model.table.Grid;
import io.github.docrange.internal.model.table.GridRow;
import io.github.docrange.internal.model.table.Slot;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.table.HeightRule;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Sets the widths, heights and page behaviour of a table. */
public final class TableLayout {
    private TableLayout() {}

    /** Gives a table a fixed width, keeping the proportions of its columns. */
    public static void width(Grid grid, Length width) {
        List<Integer> widths = Widths.of(grid);
        Widths.scale(widths, twips(width, "A table's width"));
        fix(grid, widths);
    }

    /** Gives a table a share of the text's width, keeping the proportions of its columns. */
    public static void widthPercent(Grid grid, double percent) {
        checkPercent(percent);
        List<Integer> widths = Widths.of(grid);
        Widths.scale(widths, (int) Math.round(TextWidth.at(grid.story(), grid.node()) * percent / 100));
        share(grid, widths, percent);
    }

    public static void fitToContent(Grid grid) {
        set(grid, Widths.auto("tblW"), "autofit", slot -> Widths.auto("tcW"));
    }

    public static Length columnWidth(Grid grid, int column) {
        return Length.twips(Widths.of(grid).get(column));
    }

    /** Fixes a column's width; the others keep theirs. */
    public static void columnWidth(Grid grid, int column, Length width) {
        List<Integer> widths = Widths.of(grid);
        widths.set(column, twips(width, "A column's width"));
        fix(grid, widths);
    }

    /** Gives each column a share of the table's width. */
    public static void columnPercents(Grid grid, double[] percents) {
        Arrays.stream(percents).forEach(TableLayout::checkPercent);
        double sum = Arrays.stream(percents).sum();
        if (percents.length != grid.columnCount() || Math.abs(sum - 100) > 1) {
            throw new DocException("Cannot set the widths " + Arrays.toString(percents) + " in " + grid.place()
                    + ": it needs " + grid.columnCount() + " percentages that add up to 100.");
        }
        Document document = grid.document();
        int total = Widths.sum(Widths.of(grid), 0, percents.length);
        List<Integer> widths = Arrays.stream(percents)
                .mapToObj(percent -> (int) Math.round(total * percent / sum))
                .toList();
        Node old = grid.node().at("tblPr", "tblW");
        boolean kept = old != null && (old.attr("type", "").equals("pct") || Values.width(old.attr("w")) > 0);
        document.atomically(() -> {
            set(
                    grid,
                    old != null && kept ? old.copy() : Widths.of("tblW", total),
                    "fixed",
                    slot -> share(document, widths, slot));
            Widths.declare(grid, widths);
        });
    }

    public static void align(Grid grid, Alignment alignment) {
        if (!Set.of(Alignment.LEFT, Alignment.CENTER, Alignment.RIGHT).contains(alignment)) {
            throw new DocException("A table can be aligned left, centered or right, not " + alignment + ".");
        }
        Document document = grid.document();
        Node jc =
                Node.of("jc", FormatWriter.alignment(alignment, document.parts().isStrict()));
        document.atomically(() -> {
            PropertyEdits.change(document, grid.node(), "tblPr", format -> format.put(jc));
            eachRow(grid, grid.area(), format -> format.drop("jc"));
        });
    }

    public static void height(Grid grid, Area area, Length height, HeightRule rule) {
        int twips = rule == HeightRule.AUTO ? 0 : twips(height, "A row's height");
        eachRow(
                grid,
                area,
                format -> format.put(Node.of("trHeight").set("val", twips).set("hRule", Values.spell(rule))));
    }

    public static void allowBreaks(Grid grid, Area area, boolean allowed) {
        eachRow(grid, area, format -> flag(format, "cantSplit", !allowed));
    }

    public static void repeatRows(Grid grid, int count) {
        grid.check("count of header rows", count, grid.rowCount() + 1);
        int old = Math.max(count, grid.repeatedRows());
        grid.document().atomically(() -> {
            eachRow(grid, new Area(0, 0, count, 0), format -> flag(format, "tblHeader", true));
            eachRow(grid, new Area(count, 0, old, 0), format -> flag(format, "tblHeader", false));
        });
    }

    private static void flag(Node format, String name, boolean on) {
        format.drop(name);
        if (on) {
            format.add(Node.of(name));
        }
    }

    private static void eachRow(Grid grid, Area area, Consumer<Node> edit) {
        grid.document().atomically(() -> {
            EditProgress progress = new EditProgress(grid.document(), area.bottom() - area.top());
            for (int row = area.top(); row < area.bottom(); row++) {
                PropertyEdits.change(grid.document(), grid.rowNode(row), "trPr", edit);
                progress.reached(row + 1 - area.top());
            }
        });
    }

    private static void fix(Grid grid, List<Integer> widths) {
        Document document = grid.document();
        document.atomically(() -> {
            set(
                    grid,
                    Widths.of("tblW", Widths.sum(widths, 0, widths.size())),
                    "fixed",
                    slot -> Widths.of("tcW", Widths.sum(widths, slot.column, slot.end()) / slot.nodes.size()));
            Widths.declare(grid, widths);
            Widths.refit(grid, widths);
        });
    }

    private static void share(Grid grid, List<Integer> widths, double percent) {
        Document document = grid.document();
        document.atomically(() -> {
            set(grid, Widths.percent(document, "tblW", percent), "autofit", slot -> share(document, widths, slot));
            Widths.declare(grid, widths);
        });
    }

    private static Node share(Document document, List<Integer> widths, Slot slot) {
        double total = Math.max(1, Widths.sum(widths, 0, widths.size()));
        return Widths.percent(
                document, "tcW", 100 * (Widths.sum(widths, slot.column, slot.end()) / total) / slot.nodes.size());
    }

    private static void set(Grid grid, Node tableWidth, String layout, Function<Slot, Node> cellWidth) {
        TableEditor.on(grid, editor -> {
            PropertyEdits.change(editor.document, grid.node(), "tblPr", format -> {
                format.put(tableWidth);
                format.put(Node.of("tblLayout").set("type", layout));
            });
            for (GridRow row : EditProgress.of(grid.document(), grid.everyRow())) {
                for (Slot slot : row.slots) {
                    slot.nodes.forEach(
                            cell -> editor.parts.changeCell(cell, format -> format.put(cellWidth.apply(slot))));
                }
            }
        });
    }

    private static int twips(Length length, String what) {
        if (length.toTwips() < 1 || length.toPoints() > 1584) {
            throw new DocException(what + " must be above 0 and at most 1584 points, not " + length + ".");
        }
        return (int) length.toTwips();
    }

    private static void checkPercent(double percent) {
        if (!(percent > 0 && percent <= 600)) {
            throw new DocException("A width must be above 0 and at most 600 percent, not " + percent + ".");
        }
    }
}
