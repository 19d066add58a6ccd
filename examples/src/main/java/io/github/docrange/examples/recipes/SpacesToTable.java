package io.github.docrange.examples.recipes;

import io.github.docrange.Cell;
import io.github.docrange.Doc;
import io.github.docrange.Range;
import io.github.docrange.Table;
import io.github.docrange.find.Query;
import io.github.docrange.table.TableStyle;
import io.github.docrange.text.Unit;
import java.util.ArrayList;
import java.util.List;

/** Turns columns that were lined up with three or more spaces, or with wide ones, into real tables. */
public final class SpacesToTable {
    private static final Query GAP =
            Query.regex("(?<=[^\\h\\r\\a])(?:\\h{3,}+|\\h*[\\u2001-\\u2003\\u3000]\\h*+)(?!$)");

    private SpacesToTable() {}

    /** Gives the number of new tables. It takes two such lines in a row to make one. A short line gets a comment. */
    public static int run(Doc doc) {
        List<Range> blocks = new ArrayList<>();
        for (Range line : doc.body().find(GAP).where(gap -> !gap.isInTable()).map(gap -> gap.expand(Unit.PARAGRAPH))) {
            int last = blocks.size() - 1;
            if (last >= 0 && blocks.get(last).end() == line.start()) {
                blocks.set(last, blocks.get(last).through(line));
            } else {
                blocks.add(line);
            }
        }
        blocks.removeIf(block -> block.paragraphs().count() < 2);
        for (Range block : blocks) {
            block.find(GAP).replaceWith("\t");
            Table table = doc.tables().convertFromText(block, "\t").trimCells().tableStyle(TableStyle.LIGHT_GRID);
            table.column(table.columnCount() - 1).cells().stream()
                    .filter(Cell::isBlank)
                    .forEach(cell ->
                            doc.comments().add(cell.range(), "This line was short: check its columns.", "docrange"));
        }
        return blocks.size();
    }
}
