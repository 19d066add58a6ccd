package io.github.docrange.internal.assembly;

import io.github.docrange.internal.model.table.GridRow;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.FieldPairing;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.xml.Alternates;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes a whole table of the piece that lies between two cuts. */
final class DividedTables {
    private static final int FIRST_ROW = 0x20;
    private static final int LAST_ROW = 0x40;

    /** The look of a table that states none. */
    private static final String DEFAULT_LOOK = "04A0";

    private DividedTables() {}

    /** Adds the paragraph that must follow a table in a cell. */
    static void completeCell(Node cell) {
        Node last = Blocks.lastParagraph(cell);
        if (last == null || Blocks.enclosing(last, "tc") != cell) {
            cell.append(Node.of("p"));
        }
    }

    /** Adds an empty cell for each that lies beyond a cut, so that the others stay in their columns. */
    static void completeRow(Node copy, Node row, @Nullable Cut opening) {
        List<Node> cells = Blocks.parts(row, "tc");
        int first = 0;
        while (opening != null && !opening.para.node().isIn(cells.get(first))) {
            first++;
        }
        cells.subList(first + Blocks.parts(copy, "tc").size(), cells.size())
                .forEach(cell -> copy.append(emptied(cell)));
        Node own = firstContent(copy);
        cells.subList(0, first).forEach(cell -> own.addBefore(emptied(cell)));
    }

    /** Repeats the header rows, whose paragraphs it gives, and ends the merges and looks that relied on rows that are gone. */
    static List<BodySlice.Copied> completeTable(Node copy, Node table, @Nullable Cut opening, @Nullable Cut closing) {
        if (closing != null && !isInLast(closing, table)) {
            switchOff(copy, "lastRow", LAST_ROW);
        }
        List<BodySlice.Copied> repeated = new ArrayList<>();
        Node row = Blocks.firstPart(table, "tr");
        if (opening == null || row == null || opening.para.node().isIn(row)) {
            return repeated;
        }
        Node firstRow = Objects.requireNonNull(Blocks.firstPart(copy, "tr"));
        Node own = firstContent(copy);
        while (row != null
                && !opening.para.node().isIn(row)
                && GridRow.asStored(row).isHeader()) {
            Node header = own.addBefore(row.copy());
            repeated.addAll(BodySlice.pair(header, row));
            dropWhatStandsOnce(header);
            row = Blocks.partBeside(row, true);
        }
        if (repeated.isEmpty()) {
            switchOff(copy, "firstRow", FIRST_ROW);
        }
        if (row == null || !opening.para.node().isIn(row)) {
            for (Node cell : Blocks.parts(firstRow, "tc")) {
                Node merge = cell.at("tcPr", "vMerge");
                if (merge != null) {
                    merge.set("val", "restart");
                }
            }
        }
        return repeated;
    }

    /** Tells whether a cut goes through the last row of a table. */
    private static boolean isInLast(Cut cut, Node table) {
        Node row = Blocks.enclosing(cut.para.node(), "tr");
        while (row != null && Blocks.enclosing(row, "tbl") != table) {
            row = Blocks.enclosing(row, "tr");
        }
        return row != null && cut.divides(row) && Blocks.partBeside(row, true) == null;
    }

    /** The bookmarks, comments and notes of a header row belong to the part in which the row first stands. */
    private static void dropWhatStandsOnce(Node header) {
        Anchors.below(header).forEach(Node::remove);
        NoteType.referencesIn(header).forEach(Node::remove);
        FieldPairing.unpaired(header.descendants("fldChar", "instrText", "delInstrText"), Inline::fieldKind)
                .forEach(Node::remove);
        Alternates.mirrorAll(header);
    }

    private static void switchOff(Node table, String attribute, int bit) {
        if (table.at("tblPr", "tblStyle") != null) {
            Node look = table.at("tblPr", "tblLook");
            look = look != null ? look : table.ensure("tblPr").add(Node.of("tblLook", DEFAULT_LOOK));
            String bits = look.attr("val", "");
            if (bits.matches("\\p{XDigit}{1,4}")) {
                look.set(
                        "val", HexFormat.of().withUpperCase().toHexDigits((short) (Integer.parseInt(bits, 16) & ~bit)));
            }
            look.set(attribute, look.attr(attribute) == null ? null : "0");
        }
    }

    private static Node emptied(Node cell) {
        return BodySlice.shellOf(cell).append(Node.of("p"));
    }

    private static Node firstContent(Node element) {
        Node child = element.first();
        while (child != null && BodySlice.describesParent(child)) {
            child = child.next();
        }
        return Objects.requireNonNull(child);
    }
}
