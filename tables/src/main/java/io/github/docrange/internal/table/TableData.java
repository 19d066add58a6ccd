package io.github.docrange.internal.table;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.model.table.Area;
import io.github.docrange.internal.model.table.Grid;
import io.github.docrange.internal.model.table.GridCell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a table as rows, as records and by its headers. */
public final class TableData {
    private TableData() {}

    /** Gives an area's texts as a rectangle, a merged cell's text at its first position in the area only. */
    public static List<List<String>> rows(Grid grid, Area area) {
        String[][] texts = new String[area.bottom() - area.top()][area.right() - area.left()];
        for (String[] row : texts) {
            Arrays.fill(row, "");
        }
        for (GridCell cell : grid.cells(area)) {
            texts[Math.max(0, cell.row() - area.top())][Math.max(0, cell.column() - area.left())] = cell.text();
        }
        return Arrays.stream(texts).map(row -> List.of(row)).toList();
    }

    /** Gives a distinct name for each column, from the last header row. */
    public static List<String> headers(Grid grid) {
        Set<String> names = new LinkedHashSet<>();
        int row = grid.headerRows() - 1;
        for (int column = 0; column < grid.columnCount(); column++) {
            String stem = label(grid, row, column);
            stem = stem.isEmpty() ? "Column " + (column + 1) : stem;
            String name = stem;
            for (int n = 2; !names.add(name); n++) {
                name = stem + " (" + n + ")";
            }
        }
        return List.copyOf(names);
    }

    public static List<Map<String, String>> records(Grid grid) {
        List<String> keys = headers(grid);
        List<Map<String, String>> records = new ArrayList<>();
        for (List<String> row : rows(grid, new Area(grid.headerRows(), 0, grid.rowCount(), keys.size()))) {
            Map<String, String> values = new LinkedHashMap<>();
            for (int column = 0; column < keys.size(); column++) {
                values.put(keys.get(column), row.get(column));
            }
            records.add(Collections.unmodifiableMap(values));
        }
        return Collections.unmodifiableList(records);
    }

    /** Gives the first column with a header, by exact text, else whatever its case or header row; or -1. */
    public static int findColumn(Grid grid, String header) {
        String wanted = tidy(header);
        int found = headers(grid).indexOf(wanted);
        for (int row = grid.headerRows() - 1; row >= 0 && found < 0; row--) {
            for (int column = 0; column < grid.columnCount() && found < 0; column++) {
                found = label(grid, row, column).equalsIgnoreCase(wanted) ? column : -1;
            }
        }
        return found;
    }

    public static int column(Grid grid, String header) {
        int column = findColumn(grid, header);
        if (column < 0) {
            throw new DocException("There is no column headed \"" + header + "\" in " + grid.place()
                    + ". Its headers are " + headers(grid) + ".");
        }
        return column;
    }

    private static String label(Grid grid, int row, int column) {
        GridCell cell = grid.cellAt(row, column);
        return cell == null ? "" : tidy(cell.text());
    }

    /** Makes each stretch of white space one space, since headers are often broken over lines. */
    private static String tidy(String text) {
        StringBuilder tidy = new StringBuilder();
        for (char c : GridCell.strip(text).toCharArray()) {
            if (!GridCell.isSpace(c)) {
                tidy.append(c);
            } else if (tidy.charAt(tidy.length() - 1) != ' ') {
                tidy.append(' ');
            }
        }
        return tidy.toString();
    }
}
