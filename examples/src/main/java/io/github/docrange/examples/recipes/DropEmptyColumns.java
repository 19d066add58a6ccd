package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.Row;
import io.github.docrange.Table;

/** Deletes the columns that hold nothing below their header. */
public final class DropEmptyColumns {
    private DropEmptyColumns() {}

    /** Gives the number deleted. A table with nothing at all below its header is a form, and stays. */
    public static int run(Doc doc) {
        int deleted = 0;
        for (Table table : doc.tables()) {
            if (!table.rows().stream().skip(Math.max(1, table.headerRowCount())).allMatch(Row::isBlank)) {
                int before = table.columnCount();
                deleted += before - table.deleteEmptyColumns().columnCount();
            }
        }
        return deleted;
    }
}
