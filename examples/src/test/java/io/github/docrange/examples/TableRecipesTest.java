package io.github.docrange.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.Doc;
import io.github.docrange.Range;
import io.github.docrange.Table;
import io.github.docrange.format.Alignment;
import io.github.docrange.table.TableStyle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableRecipesTest extends RecipeTestBase {
    @Test
    void spacesBecomeATable() {
        Doc doc = sample("spaces-to-table");
        assertThat(doc.tables()).hasSize(1);
        assertThat(doc.tables().get(0).toRows())
                .containsExactly(
                        List.of("From", "To", "Leaves"),
                        List.of("North Pier", "Island", "08:15"),
                        List.of("Island", "North Pier", "17:40"));
        assertThat(doc.tables().get(0).cell(1, 1).font().isBold()).isTrue();
        assertThat(lines(doc)).contains("Ferries leave daily.  Book ahead.", "One line    alone is no table.");
    }

    @Test
    void emptyColumnsGo() {
        assertThat(sample("drop-empty-columns").tables().get(0).headers()).containsExactly("Item", "Count");
        assertThat(run.out()).contains("Columns deleted: 1");
    }

    @Test
    void aBlankFormStays() {
        Doc doc = Doc.create();
        doc.tables().add(doc.range(0, 0), List.of(List.of("Name", "Date"), List.of("", "")));
        assertThat(apply(doc, "drop-empty-columns").tables().get(0).headers()).containsExactly("Name", "Date");
    }

    @Test
    void tablesBecomeCsv() throws IOException {
        assertThat(csvOfSample("tables-to-csv"))
                .isEqualTo("Item,Remark,Count\n\"Rope, 10 m\",,4\nShackle,,12\n\nItem,Count\nAnchor,'=1+1\n");
    }

    @Test
    void theReportHasAHeaderAndTotals() {
        Table table = sample("report").tables().get(0);
        assertThat(table.row(3).texts()).containsExactly("Cocoa, dark", "45", "202.25");
        assertThat(table.row(4).texts()).containsExactly("Total", "245", "1582.75");
        assertThat(table.row(4).font().isBold()).isTrue();
        assertThat(table.column("Revenue").paragraphFormat().alignment()).contains(Alignment.RIGHT);
        assertThat(table.tableStyleName()).contains(TableStyle.BANDED.name());
    }

    @Test
    void aTotalInTheDataIsNotCountedTwice() throws IOException {
        Path data = Files.writeString(dir.resolve("data.csv"), "Item,Sum\nTea,2\nTOTAL,2\n");
        Run refused = Run.of("report", "--sample-dir", dir, "--data", data, "--total", "Sum");
        assertThat(refused.exitCode()).isEqualTo(1);
        assertThat(refused.err()).contains("has a row of totals");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,234", "1.234", "12,50", "n/a"})
    void aNumberThatCouldBeMisreadIsRefused(String number) throws IOException {
        Path data = Files.writeString(dir.resolve("data.csv"), "Item;Sum\nTea;" + number + "\n");
        Run refused = Run.of("report", "--sample-dir", dir, "--data", data, "--total", "Sum");
        assertThat(refused.exitCode()).isEqualTo(1);
        assertThat(refused.err()).contains("Row 2 has \"" + number + "\" under Sum");
        assertThat(dir.resolve("after.docx")).doesNotExist();
    }

    @Test
    void aShortLineGetsAComment() {
        Doc after = apply(doc("Name    Qty    Price\rTea            3.00"), "spaces-to-table");
        assertThat(after.comments())
                .map(comment ->
                        comment.scope().flatMap(Range::cell).orElseThrow().row().index())
                .containsExactly(1);
    }
}
