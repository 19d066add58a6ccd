package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Orders, labels and values that must be those that a reader expects. */
class AsWordShowsItTest {
    @Test
    void everyAlphabetSortsInItsOwnOrder() {
        List<String> sorted = List.of("h", "Lublin", "Łysa", "Opole", "Ørsta", "Zoo", "арбуз", "Ёж", "жук", "Яблоко");
        Doc doc = Doc.create();
        Table table = doc.tables()
                .add(
                        doc.body(),
                        Stream.of(0, 9, 5, 7, 2, 8, 4, 6, 3, 1)
                                .map(i -> List.of(sorted.get(i)))
                                .toList());
        assertThat(Saved.of(table.sortBy(0).range().doc())
                        .reopen()
                        .tables()
                        .get(0)
                        .column(0)
                        .texts())
                .isEqualTo(sorted);
    }

    @Test
    void aUuidFromAQueryHasItsUsualForm() throws SQLException {
        String uuid = "123e4567-e89b-12d3-a456-426614174000";
        Doc doc = Doc.create();
        try (Connection database = DriverManager.getConnection("jdbc:h2:mem:");
                Statement statement = database.createStatement()) {
            Table table = doc.tables()
                    .add(
                            doc.body(),
                            statement.executeQuery(
                                    "select uuid '" + uuid + "', cast(null as uuid), cast(X'CAFE' as binary(2))"));
            assertThat(table.row(1).texts()).containsExactly(uuid, "", "CAFE");
        }
    }

    @Test
    void aLabelThatNamesADeeperLevelIsEmpty() {
        String item = "<w:p><w:pPr><w:numPr><w:ilvl w:val='%s'/><w:numId w:val='1'/></w:numPr></w:pPr></w:p>";
        String level =
                "<w:lvl w:ilvl='%s'><w:start w:val='1'/><w:numFmt w:val='decimal'/><w:lvlText w:val='%%1.%%2.'/></w:lvl>";
        Doc doc = Fixture.ofXml(item.formatted(0) + item.formatted(1))
                .part(
                        "numbering",
                        "<w:abstractNum w:abstractNumId='0'>" + level.formatted(0) + level.formatted(1)
                                + "</w:abstractNum><w:num w:numId='1'><w:abstractNumId w:val='0'/></w:num>")
                .open();
        assertThat(doc.lists().labels()).containsExactly("", "1.1.");
    }

    @Test
    void columnBandsWinOverRowBands() {
        Doc doc = Fixture.ofXml("""
                <w:tbl><w:tblPr><w:tblStyle w:val="T"/><w:tblLook w:val="0000"/></w:tblPr><w:tr>\
                <w:tc><w:p><w:r><w:t>a</w:t></w:r></w:p></w:tc><w:tc><w:p><w:r><w:t>b</w:t></w:r></w:p></w:tc></w:tr></w:tbl><w:p/>""").part("styles", """
                <w:style w:type="table" w:styleId="T"><w:name w:val="T"/>\
                <w:tblStylePr w:type="band1Vert"><w:rPr><w:rFonts w:ascii="Column"/></w:rPr></w:tblStylePr>\
                <w:tblStylePr w:type="band1Horz"><w:rPr><w:rFonts w:ascii="Row"/></w:rPr></w:tblStylePr></w:style>""").open();
        assertThat(doc.findText("a").get(0).font().name()).contains("Column");
        assertThat(doc.findText("b").get(0).font().name()).contains("Row");
    }
}
