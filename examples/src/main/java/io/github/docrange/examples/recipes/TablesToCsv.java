package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.Table;
import java.util.stream.Collectors;

/** Exports the tables of the body. Text that a spreadsheet would run as a formula stays text. */
public final class TablesToCsv {
    private TablesToCsv() {}

    /** Gives the tables as CSV, with an empty line between two of them. */
    public static String run(Doc doc) {
        return doc.tables().stream().map(Table::toCsv).collect(Collectors.joining("\r\n"));
    }
}
