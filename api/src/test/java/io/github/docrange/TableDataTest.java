package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.error.DocException;
import io.github.docrange.table.CsvOptions;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rows, query results and CSV, in and out. */
class TableDataTest {
    private static final String CLEAN = "Name,Note\nZoë,\"a, b; \"\"c\"\"\"\nBo,\"x\ny\"\n";
    private static final List<List<String>> ROWS =
            List.of(List.of("Name", "Note"), List.of("Zoë", "a, b; \"c\""), List.of("Bo", "x\ny"));
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private static List<List<String>> read(byte[] csv, CsvOptions options) {
        Doc doc = Fixture.doc("");
        doc.tables().addCsv(doc.range(0, 0), new ByteArrayInputStream(csv), options);
        return Saved.of(doc).reopen().tables().get(0).toRows();
    }

    private static List<List<String>> read(String csv, Charset charset) {
        return read(csv.getBytes(charset), CsvOptions.defaults());
    }

    @Test
    void aTableIsMadeAtARangeAndNeverTouchesAnother() {
        Doc doc = Fixture.doc("ab");
        doc.tables()
                .add(
                        doc.range(1, 1),
                        List.of(
                                Arrays.asList("<x> & y", null),
                                List.of(new BigDecimal("1E+3")),
                                List.of("p\r\nq", "\t")));
        doc.tables().add(doc.range(doc.body().end() - 2, doc.body().end() - 2), 1, 1);
        assertThat(Saved.of(doc).body())
                .isEqualTo(
                        "a¶⟦table:⟦row:⟦cell:<x> & y⟧⟦cell:⟧⟧⟦row:⟦cell:1000⟧⟦cell:⟧⟧⟦row:⟦cell:p¶q⟧⟦cell:\t⟧⟧⟧¶⟦table:⟦row:⟦cell:⟧⟧⟧b");
    }

    @Test
    void badDataIsRefusedWithItsPlace() {
        Doc doc = Fixture.doc("a");
        assertThatThrownBy(() -> doc.tables().add(doc.body(), 1, 64)).hasMessageContainingAll("64 columns", "63");
        assertThatThrownBy(() -> doc.tables().add(doc.body(), List.of(List.of("a"), List.of("b", "c\u0003"))))
                .hasMessageContainingAll("row 1, column 1", "U+0003");
        assertThat(Saved.of(doc).body()).isEqualTo("a");
        assertThatThrownBy(doc.tables().add(doc.body(), 1, 63).column(0)::insertAfter)
                .hasMessageContaining("63");
    }

    @Test
    void appendedValuesFillTheCellsOfTheLastRowOrElseTheColumns() {
        TableSketch.assertTable(
                "a b c / d:2 e",
                table -> table.appendRows(List.of(List.of(1, 2), List.of(3, 4, 5))),
                "a b c / d < e / 1 < 2 / 3 4 5");
    }

    @Test
    void aQueryMakesAndExtendsATable() throws SQLException {
        Doc doc = Fixture.doc("");
        try (Connection database = DriverManager.getConnection("jdbc:h2:mem:");
                Statement statement = database.createStatement()) {
            Table table = doc.tables()
                    .add(
                            doc.range(0, 0),
                            statement.executeQuery("select 1.50 as \"Price\", date '2020-01-02' as \"Day\""));
            ResultSet more = statement.executeQuery("select x, null from system_range(1, 2)");
            table.appendRows(more);
            more.close();
            table.appendRows(statement.executeQuery("select cast(1e10 as double), cast(100 as decfloat)"));
            table.appendRows(statement.executeQuery("select X'CAFE', cast(null as blob)"));
            assertThatThrownBy(() -> table.appendRows(more))
                    .isInstanceOf(DocException.class)
                    .hasCauseInstanceOf(SQLException.class);
        }
        assertThat(TableSketch.of(Saved.of(doc).reopen().tables().get(0)))
                .isEqualTo("Price Day / 1.50 2020-01-02 / 1 _ / 2 _ / 10000000000 100 / CAFE _");
    }

    @Test
    void csvAsPeopleSaveItGivesTheSameTable() {
        String semicolons = "Name;Note\r\n\r\nZoë;\"a, b; \"\"c\"\"\"\r\n;\r\nBo;\"x\r\ny\";\r\n\r\n";
        for (String csv : List.of(
                CLEAN,
                "\uFEFF" + CLEAN,
                semicolons,
                "sep=;\r\n" + semicolons,
                "\n" + CLEAN.replaceAll(",(?! )", "\t"))) {
            for (Charset charset :
                    List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16, StandardCharsets.UTF_16LE)) {
                assertThat(read(csv, charset)).as("%s in %s", csv, charset).isEqualTo(ROWS);
            }
        }
        assertThat(read(CLEAN.getBytes(WINDOWS), CsvOptions.defaults().withCharset(WINDOWS)))
                .isEqualTo(ROWS);
        assertThat(read("a;b\n1,5;2,5", WINDOWS)).containsExactly(List.of("a", "b"), List.of("1,5", "2,5"));
    }

    @Test
    void csvThatIsUnclearIsRefusedWithTheCause() {
        assertThatThrownBy(() -> read(CLEAN, WINDOWS)).hasMessageContainingAll("line 2", "EB", "windows-1252");
        assertThatThrownBy(() -> read("Title\n\n" + CLEAN, StandardCharsets.UTF_8))
                .hasMessageContainingAll("line 3 has 2 values", "title");
        assertThatThrownBy(() -> read("a,b;c\n1,2;3", WINDOWS)).hasMessageContaining("could be its delimiter");
        assertThatThrownBy(() -> read("a,b\n\"1,2", WINDOWS)).hasMessageContaining("quotation marks");
        assertThatThrownBy(() -> read("\n", WINDOWS)).hasMessageContaining("no values");
        assertThatThrownBy(() -> read(Fixture.of("a").bytes(), CsvOptions.defaults()))
                .hasMessageContaining("Save it as CSV");
    }

    @Test
    void exportedFormulasStayText(@TempDir Path folder) throws IOException {
        Doc doc = Fixture.doc("");
        Table table = doc.tables().add(doc.range(0, 0), List.of(List.of("=1+1", "-5.5", "@x", "\t+A1", "-2+3", "é,")));
        assertThat(table.toCsv()).isEqualTo("'=1+1,-5.5,'@x,\"'\t+A1\",'-2+3,\"é,\"\r\n");
        assertThat(table.toCsv(CsvOptions.defaults().withFormulaGuard(false).withDelimiter(';')))
                .startsWith("=1+1;-5.5;@x;");
        Path file = folder.resolve("out.csv");
        table.writeCsv(file);
        assertThat(Files.readString(file)).isEqualTo("\uFEFF" + table.toCsv());
        assertThat(doc.tables()
                        .addCsv(doc.range(doc.body().end(), doc.body().end()), file)
                        .cell(0, 5)
                        .text())
                .isEqualTo("é,");
        assertThatThrownBy(() -> table.writeCsv(file, CsvOptions.defaults().withCharset(StandardCharsets.US_ASCII)))
                .hasMessageContaining("lacks");
    }
}
