package io.github.docrange.internal.table;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.PropertyEdits;
import io.github.docrange.internal.edit.format.StyleDefinitions;
import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.model.table.Grid;
import io.github.docrange.internal.model.table.GridRow;
import io.github.docrange.internal.model.table.Slot;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.xml.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Copies the style and direct formatting of one table to another, which may differ in size and be in another document.
 */
public final class LookCopier {
    private static final List<String> TABLE = List.of(
            "tblStyle",
            "tblStyleRowBandSize",
            "tblStyleColBandSize",
            "jc",
            "tblCellSpacing",
            "tblInd",
            "tblBorders",
            "shd",
            "tblCellMar",
            "tblLook");
    private static final List<String> ROW = List.of("cantSplit", "trHeight", "tblHeader", "jc");
    private static final List<String> CELL = List.of("tcBorders", "shd", "tcMar", "vAlign");

    private LookCopier() {}

    /** Copies the style and the direct formatting of table, rows and cells; text and widths stay. */
    public static void copy(Grid from, Grid to) {
        if (from == to || from.columnCount() == 0) {
            return;
        }
        Document document = to.document();
        if (from.document().parts().isStrict() != document.parts().isStrict()) {
            throw new DocException("Cannot copy the look of " + from.place()
                    + ": one document is Strict Open XML and the other is not. Apply a TableStyle instead.");
        }
        TableEditor.on(to, editor -> {
            Node model = CellPattern.copyOf(from.node(), "tblPr");
            String style = model.val("tblStyle");
            String id = style == null ? null : bring(from.document(), style, document);
            PropertyEdits.change(document, to.node(), "tblPr", format -> {
                take(model, format, TABLE);
                format.drop("tblStyle");
                if (id != null) {
                    format.add(Node.of("tblStyle", id));
                }
            });
            int header = from.headerRows();
            int columns = to.columnCount();
            EditProgress progress = new EditProgress(document, to.rowCount());
            for (int index = 0; index < to.rowCount(); progress.reached(++index)) {
                GridRow row = to.row(index);
                GridRow source = from.row(counterpart(index, to.rowCount(), from.rowCount(), header));
                Node rowModel = CellPattern.copyOf(source.node, "trPr");
                Node shown = index < header ? rowModel : rowModel.drop("tblHeader");
                PropertyEdits.change(document, row.node, "trPr", format -> take(shown, format, ROW));
                PropertyEdits.change(document, row.node, "tblPrEx", format -> TABLE.forEach(format::drop));
                for (Slot slot : source.slots.isEmpty() ? List.<Slot>of() : row.slots) {
                    Node cell = source.nearest(counterpart(slot.column, columns, from.columnCount(), 1))
                            .node();
                    slot.nodes.forEach(node -> editor.parts.changeCell(
                            node, format -> take(CellPattern.copyOf(cell, "tcPr"), format, CELL)));
                }
            }
        });
    }

    /**
     * Gives the row or column of the model whose formatting one of the target takes. The leading ones and the last take
     * that of the model's leading ones and last. Those between alternate between the model's first two, which keeps its
     * bands.
     */
    private static int counterpart(int index, int count, int modelCount, int leading) {
        int between = modelCount - leading - 1;
        if (index < leading || count == modelCount) {
            return Math.min(index, modelCount - 1);
        }
        return index == count - 1 || between < 1 ? modelCount - 1 : leading + (index - leading) % Math.min(2, between);
    }

    private static void take(Node model, Node format, List<String> names) {
        for (String name : names) {
            format.drop(name);
            model.children(name).forEach(property -> format.add(property.copy()));
        }
    }

    /** Gives the id that a style has in the target, copying it and those it is based on if no style there has its name. */
    private static @Nullable String bring(Document source, String id, Document target) {
        StyleSheet theirs = StyleSheet.of(source);
        List<Node> chain = theirs.chain(theirs.byId(id));
        String base = null;
        int first = chain.size();
        for (; first > 0; first--) {
            String name = chain.get(first - 1).val("name");
            if (name == null || StyleSheet.of(target).byName(name) != null) {
                base = name == null ? null : TableStyles.id(target, name);
                break;
            }
        }
        for (Node style : chain.subList(first, chain.size())) {
            Node copy = style.copy().drop("basedOn").drop("link").drop("next").set("default", null);
            if (base != null) {
                copy.add(Node.of("basedOn", base));
            }
            base = StyleDefinitions.of(target).add(copy).attr("styleId");
        }
        return base;
    }
}
