package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A short spelling of a table, as rows of cells between slashes: {@code "a b / c:2"}. After a cell's text, {@code :2} is a
 * span, {@code :v} starts a vertical merge and {@code :h} a legacy horizontal one; {@code ^} and {@code <} continue these,
 * {@code _} is empty, and {@code .} is a column that the row leaves out.
 */
final class TableSketch {
    private TableSketch() {}

    static Doc doc(String sketch) {
        return Fixture.ofXml(xml(sketch) + "<w:p/>").open();
    }

    static String xml(String sketch) {
        StringBuilder rows = new StringBuilder();
        int columns = 0;
        for (String row : sketch.split(" / ", -1)) {
            StringBuilder cells = new StringBuilder();
            int[] gaps = new int[2];
            int width = 0;
            for (String cell : row.split(" ", -1)) {
                Matcher span = Pattern.compile(":(\\d)").matcher(cell);
                int size = span.find() ? Integer.parseInt(span.group(1)) : 1;
                width += size;
                if (cell.equals(".")) {
                    gaps[cells.isEmpty() ? 0 : 1]++;
                } else {
                    cells.append(cell(cell, size));
                }
            }
            columns = Math.max(columns, width);
            rows.append("<w:tr><w:trPr>" + (gaps[0] > 0 ? "<w:gridBefore w:val=\"" + gaps[0] + "\"/>" : "")
                    + (gaps[1] > 0 ? "<w:gridAfter w:val=\"" + gaps[1] + "\"/>" : "") + "</w:trPr>" + cells
                    + "</w:tr>");
        }
        return "<w:tbl><w:tblPr/><w:tblGrid>" + "<w:gridCol w:w=\"1000\"/>".repeat(columns) + "</w:tblGrid>" + rows
                + "</w:tbl>";
    }

    /** Shows each position: a cell's text at its first, {@code <} or {@code ^} at its others, and + between paragraphs. */
    static String of(Table table) {
        StringJoiner rows = new StringJoiner(" / ");
        for (int row = 0; row < table.rowCount(); row++) {
            StringJoiner cells = new StringJoiner(" ");
            for (int column = 0; column < table.columnCount(); column++) {
                Cell cell = table.cell(row, column);
                String text = cell.text().isEmpty() ? "_" : cell.text().replace('\n', '+');
                cells.add(
                        !cell.exists() ? "." : cell.rowIndex() < row ? "^" : cell.columnIndex() < column ? "<" : text);
            }
            rows.add(cells.toString());
        }
        return rows.toString();
    }

    /** Checks an edit on the live table and on the file that it is saved to. */
    static void assertTable(String before, Consumer<Table> action, String after) {
        Doc doc = doc(before);
        Table table = doc.tables().get(0);
        action.accept(table);
        assertThat(of(table)).isEqualTo(after);
        assertThat(of(Saved.of(doc).reopen().tables().get(0))).isEqualTo(after);
    }

    private static String cell(String cell, int span) {
        String text = cell.replaceAll(":.|[_^<]", "");
        return "<w:tc><w:tcPr><w:tcW w:w=\"" + 1000 * span + "\" w:type=\"dxa\"/>"
                + (span > 1 ? "<w:gridSpan w:val=\"" + span + "\"/>" : "")
                + (cell.contains(":h") ? "<w:hMerge w:val=\"restart\"/>" : cell.contains("<") ? "<w:hMerge/>" : "")
                + (cell.contains(":v") ? "<w:vMerge w:val=\"restart\"/>" : cell.contains("^") ? "<w:vMerge/>" : "")
                + "</w:tcPr><w:p>" + (text.isEmpty() ? "" : "<w:r><w:t>" + text + "</w:t></w:r>") + "</w:p></w:tc>";
    }
}
