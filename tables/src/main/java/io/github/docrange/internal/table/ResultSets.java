package io.github.docrange.internal.table;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.model.table.Grid;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the result of a JDBC query as rows. No other class loads {@code java.sql}, so a runtime may lack that module. */
public final class ResultSets {
    private ResultSets() {}

    /** Reads the remaining rows of a result, after its column labels if asked. It is left open. */
    public static List<List<?>> read(ResultSet result, boolean labels) {
        List<List<?>> rows = new ArrayList<>();
        try {
            ResultSetMetaData columns = result.getMetaData();
            int count = columns.getColumnCount();
            Grid.checkWidth(count);
            List<String> header = new ArrayList<>();
            for (int column = 1; labels && column <= count; column++) {
                header.add(columns.getColumnLabel(column));
            }
            int[] types = new int[count];
            for (int column = 1; column <= count; column++) {
                // H2 calls a UUID binary, but gives its usual form as a string.
                boolean uuid = "UUID".equalsIgnoreCase(columns.getColumnTypeName(column));
                types[column - 1] = uuid ? Types.OTHER : columns.getColumnType(column);
            }
            while (result.next()) {
                List<Object> row = new ArrayList<>(count);
                for (int column = 1; column <= count; column++) {
                    row.add(Objects.requireNonNullElse(value(result, column, types[column - 1]), ""));
                }
                rows.add(row);
            }
            if (labels) {
                rows.add(0, header);
            }
            return rows;
        } catch (SQLException e) {
            throw new DocException("Cannot read row " + rows.size() + " of the query's result: " + e.getMessage(), e);
        }
    }

    /** The driver's own text would give a number an exponent, and read bytes as letters. */
    private static @Nullable Object value(ResultSet result, int column, int type) throws SQLException {
        return switch (type) {
            case Types.REAL, Types.FLOAT, Types.DOUBLE, Types.NUMERIC, Types.DECIMAL -> result.getObject(column);
            case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB -> {
                byte[] bytes = result.getBytes(column);
                yield bytes == null ? "" : HexFormat.of().withUpperCase().formatHex(bytes);
            }
            default -> result.getString(column);
        };
    }
}
