package io.github.docrange;

import static io.github.docrange.FieldNotation.field;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.field.KeptReason;
import io.github.docrange.notation.Notation;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which levels of a paragraph's number a reference shows. */
class ReferenceNumbersTest {
    private static final String LEVELS = """
            <w:abstractNum w:abstractNumId="0">
            <w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="upperLetter"/><w:lvlText w:val="%1."/></w:lvl>
            <w:lvl w:ilvl="1"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="%2."/></w:lvl>
            <w:lvl w:ilvl="2"><w:start w:val="1"/><w:numFmt w:val="lowerLetter"/><w:lvlText w:val="(%3)"/></w:lvl>
            </w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>""";

    /** Makes paragraphs of some levels, where "-" is in no list. The one with "*" is the target, and the last refers to it. */
    private static Doc list(String levels, String switches, String stored) {
        StringBuilder xml = new StringBuilder();
        List<String> all = List.of(levels.split(" "));
        for (int i = 0; i < all.size(); i++) {
            String level = all.get(i);
            String text = i == all.size() - 1
                    ? field("REF a " + switches, stored)
                    : level.endsWith("*") ? "‹bm a›x‹/bm a›" : "x";
            String numbering = level.startsWith("-")
                    ? ""
                    : "<w:pPr><w:numPr><w:ilvl w:val=\"" + level.charAt(0)
                            + "\"/><w:numId w:val=\"1\"/></w:numPr></w:pPr>";
            xml.append(new Notation().toXml(text).replaceFirst("<w:p>", "<w:p>" + numbering));
        }
        return Fixture.ofXml(xml.toString()).part("numbering", LEVELS).open();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            1 2* -,     \\r,     ?,      1(a)
            1 2* -,     \\w,     ?,      1(a)
            0 1 2* -,   \\w,     ?,      A.1(a)
            0 1 2* -,   \\w \\n, ?,      (a)
            0 1 2* 1,   \\r \\w, ?,      1(a)
            0 1 2* 1 -, \\r,     ?,      A.1(a)
            0 1 2* 1 -, \\r,     B.7(c), A.1(a)
            0 1 2* 1 -, \\r,     7(c),   1(a)
            0 1 2* 0 -, \\r,     7(c),   A.1(a)
            -* -,       \\r,     ?,      0
            """)
    void numberHasTheLevelsThatWordShows(String levels, String switches, String stored, String updated) {
        Doc doc = list(levels, switches, stored);
        assertThat(doc.fields().update().kept()).isEmpty();
        assertThat(Saved.of(doc).reopen().fields().get(0).result()).isEqualTo(updated);
    }

    @Test
    void numberOfAParagraphThatHasLostItsNumberIsKeptAndReported() {
        Doc doc = list("-* -", "\\r", "4");
        assertThat(doc.fields().update().kept())
                .extracting(kept -> kept.reason())
                .containsExactly(KeptReason.MISSING_SOURCE);
        assertThat(doc.body().text()).isEqualTo("x\r4\r");
    }

    @Test
    void chapterOfACaptionUnderAHeadingWithoutNumberIsKeptAndReported() {
        Doc doc = Fixture.doc("Start¶Figure " + field("STYLEREF 1 \\s", "3") + "-" + field("SEQ Figure \\s 1", "1"));
        doc.findText("Start").get(0).style("Heading 1");
        doc.fields().update();
        assertThat(doc.body().text()).isEqualTo("Start\rFigure 3-1\r");
        assertThat(doc.warnings()).singleElement().asString().contains("no number", "Start");
    }

    @Test
    void ofTwoBookmarksWithOneNameTheLastCounts() {
        Doc doc = Fixture.doc("‹bm a›first‹/bm a›¶‹bm A›last‹/bm A›¶" + field("REF a", "?"));
        doc.fields().update();
        assertThat(doc.fields().get(0).result()).isEqualTo("last");
        assertThat(doc.bookmarks().get("a").text()).isEqualTo("last");
        doc.body().paragraphs().get(1).delete();
        assertThat(Saved.of(doc).reopen().fields().update().kept()).hasSize(1);
    }

    @Test
    void referenceToWhatSetFieldsDefineIsKept() {
        Doc doc = Fixture.doc(field("REF part", "Part 5") + field("SET part \"\"", "‹bm part›‹/bm part›"));
        doc.fields().update();
        assertThat(doc.body().text()).isEqualTo("Part 5\r");
    }
}
