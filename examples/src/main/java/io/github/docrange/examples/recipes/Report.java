package io.github.docrange.examples.recipes;

import io.github.docrange.Cell;
import io.github.docrange.Column;
import io.github.docrange.Doc;
import io.github.docrange.Range;
import io.github.docrange.Row;
import io.github.docrange.Table;
import io.github.docrange.format.Alignment;
import io.github.docrange.format.ParagraphFormat;
import io.github.docrange.table.CsvOptions;
import io.github.docrange.table.StyleOption;
import io.github.docrange.table.TableStyle;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;

/** Adds a styled table of a CSV file's data to the end, with a header row on each page and a row of totals. */
public final class Report {
    private static final String TOTAL = "(?i)(grand |sub-?)?(totals?|sum):?";

    private Report() {}

    /** Gives the number of rows of data. */
    public static int run(Doc doc, Path csv, CsvOptions options, List<String> summed) {
        Range end = doc.body().insertParagraphAfter("").clearFormatting().collapseToStart();
        Table table = doc.tables()
                .addCsv(end, csv, options)
                .tableStyle(TableStyle.BANDED)
                .repeatHeaderRows(1);
        if (table.column(0).texts().stream().skip(1).anyMatch(text -> text.matches(TOTAL))) {
            throw new IllegalArgumentException(csv + " has a row of totals, which would count twice. Remove it.");
        }
        Row totals = table.styleOption(StyleOption.TOTAL_ROW, true).appendRow();
        for (String header : summed) {
            Column column = table.column(header).format(ParagraphFormat.of().alignment(Alignment.RIGHT));
            BigDecimal sum =
                    column.cells().stream().skip(1).map(Report::number).reduce(BigDecimal.ZERO, BigDecimal::add);
            totals.cell(header).setText(sum.toPlainString());
        }
        if (totals.cell(0).isBlank()) {
            totals.cell(0).setText("Total");
        }
        return table.rowCount() - 2;
    }

    private static BigDecimal number(Cell cell) {
        String text = cell.isBlank() ? "0" : cell.text().strip();
        // 1.234 is a thousand and more in much of the world, so it is refused like 1,234.
        if (!text.matches("[-+]?\\d+(\\.\\d+)?") || text.matches("[-+]?[1-9]\\d{0,2}\\.\\d{3}")) {
            throw new IllegalArgumentException("Row " + (cell.rowIndex() + 1) + " has \"" + text + "\" under "
                    + cell.column().header() + ". Write numbers like 1234 or 1234.50, and three decimals as 1.2340.");
        }
        return new BigDecimal(text);
    }
}
