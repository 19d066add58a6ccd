package io.github.docrange;

import static io.github.docrange.testing.Saved.assertEdit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.revision.RevisionKind;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Listing, accepting and rejecting. */
class RevisionsTest {
    private static final String ANN = " w:author=\"Ann\" w:date=\"2020-01-01T00:00:00Z\"";
    private static final String MOVE = """
            <w:p><w:pPr><w:rPr><w:moveFrom w:id="1"@/></w:rPr></w:pPr><w:moveFromRangeStart w:id="2" w:name="m"@/>\
            <w:moveFrom w:id="3"@><w:r><w:t>x</w:t></w:r></w:moveFrom></w:p><w:moveFromRangeEnd w:id="2"/>\
            <w:p><w:r><w:t>a</w:t></w:r></w:p>\
            <w:p><w:pPr><w:rPr><w:moveTo w:id="4"@/></w:rPr></w:pPr><w:moveToRangeStart w:id="5" w:name="m"@/>\
            <w:moveTo w:id="6"@><w:r><w:t>x</w:t></w:r></w:moveTo></w:p><w:moveToRangeEnd w:id="5"/>\
            <w:p><w:r><w:t>b</w:t></w:r></w:p>""";

    private static Fixture xml(String body) {
        return Fixture.ofXml(body.replace("@", ANN));
    }

    private static void assertBoth(String before, String accepted, String rejected) {
        assertBoth(Fixture.of(before), accepted, rejected);
    }

    /** Decides all at once, and again one by one. */
    private static void assertBoth(Fixture before, String accepted, String rejected) {
        assertThat(Saved.of(before.open().revisions().acceptAll()).body()).isEqualTo(accepted);
        assertThat(Saved.of(before.open().revisions().rejectAll()).body()).isEqualTo(rejected);
        Doc doc = before.open();
        doc.revisions().forEach(Revision::accept);
        assertThat(Saved.of(doc).body()).isEqualTo(accepted);
        doc = before.open();
        doc.revisions().forEach(Revision::reject);
        assertThat(Saved.of(doc).body()).isEqualTo(rejected);
    }

    private static List<String> listed(Revisions revisions) {
        return revisions.stream()
                .map(one -> one.kind() + " " + one.text() + " " + one.range().start() + "-"
                        + one.range().end())
                .toList();
    }

    @Test
    void neighbouringMarkupIsOneRevision() {
        Doc doc = Fixture.of(
                        "a⟦del:b⟧«del»¶⟦del:c\t⟧⟦ins:d|«b»e⟧«ins»¶f¶⟦table:⟦row:«del»⟦cell:⟦del:g⟧⟧⟧⟦row:⟦cell:h⟧⟧⟧i")
                .header("⟦ins:j⟧")
                .open();
        assertThat(listed(doc.revisions()))
                .containsExactly(
                        "DELETION b\rc\t 1-1", "INSERTION de\r 1-4", "ROW_DELETION g\u0007 6-6", "INSERTION j 0-1");
        assertThat(doc.revisions().get(0).author()).isEqualTo("Ann");
    }

    @Test
    void textIsKeptOrRemoved() {
        assertBoth("a⟦del:b⟧⟦ins:c⟧", "a|c", "a|b");
        assertBoth("⟦ins:a⟦del:b⟧⟧c", "a|c", "c");
        assertBoth("⟦del:‹begin›‹code PAGE›‹sep›1‹end›⟧", "", "‹begin›‹code PAGE›‹sep›1‹end›");
        assertBoth("a⟦link:⟦del:b⟧⟧⟦field PAGE:⟦ins:1⟧⟧", "a⟦field PAGE:1⟧", "a⟦link:b⟧");
        assertBoth("⟦sdt:⟦ins:a⟧⟧", "⟦sdt:a⟧", "⟦sdt:⟧");
        assertBoth("⟦del:a‹bm x›b⟧c‹/bm x›", "‹bm x›c‹/bm x›", "a‹bm x›b|c‹/bm x›");
        assertBoth("⟦box:⟦del:a⟧⟦ins:b⟧⟧", "⟦box:b⟧", "⟦box:a⟧");
    }

    @Test
    void aRemovedMarkJoinsItsParagraphToTheNextWhichSurvives() {
        assertBoth("a«jc=left del»¶b«jc=right»¶", "a|b«jc=right»¶", "a«jc=left»¶b«jc=right»¶");
        assertBoth("a«ins»¶b«ins del»¶c", "a¶b|c", "a|b|c");
        assertBoth("a¶⟦ins:b⟧«ins»¶", "a¶b", "a");
        assertBoth(
                "a«del»¶«del»¶⟦table:⟦row:⟦cell:b«del»¶⟧⟧⟧c",
                "a¶⟦table:⟦row:⟦cell:b⟧⟧⟧c",
                "a¶¶⟦table:⟦row:⟦cell:b⟧⟧⟧c");
    }

    @Test
    void aRowGoesAndWithTheLastOneItsTable() {
        assertBoth(
                "⟦table:⟦row:«del»⟦cell:a⟧⟧⟦row:«ins»⟦cell:b⟧⟧⟧c",
                "⟦table:⟦row:⟦cell:b⟧⟧⟧c",
                "⟦table:⟦row:⟦cell:a⟧⟧⟧c");
        assertBoth("a«del»¶⟦table:⟦row:«del»⟦cell:b⟧⟧⟧c", "a|c", "a¶⟦table:⟦row:⟦cell:b⟧⟧⟧c");
    }

    @Test
    void aColumnOfInsertedCellsLeavesTheGrid() {
        String row = "<w:tr><w:tc><w:p/></w:tc><w:tc><w:tcPr><w:cellIns w:id=\"1\"@/></w:tcPr><w:p/></w:tc></w:tr>";
        Doc doc = xml("<w:tbl><w:tblPr/><w:tblGrid><w:gridCol/><w:gridCol/></w:tblGrid>" + row + row + "</w:tbl><w:p/>")
                .open();
        assertThat(doc.revisions()).extracting(Revision::kind).containsOnly(RevisionKind.CELL_INSERTION);
        Saved saved = Saved.of(doc.revisions().rejectAll());
        assertThat(saved.body()).isEqualTo("⟦table:⟦row:⟦cell:⟧⟧⟦row:⟦cell:⟧⟧⟧");
        assertThat(saved.elements("word/document.xml", "gridCol")).hasSize(1);
    }

    @Test
    void aBookmarkEndBetweenParagraphsStays() {
        assertBoth(xml("""
                <w:p><w:pPr><w:rPr><w:del w:id="1"@/></w:rPr></w:pPr><w:bookmarkStart w:id="2" w:name="x"/></w:p>\
                <w:p><w:r><w:t>a</w:t></w:r></w:p><w:bookmarkEnd w:id="2"/><w:p/>"""), "‹bm x›a¶‹/bm x›", "‹bm x›¶a¶‹/bm x›");
    }

    @Test
    void aMoveShowsOnlyItsDestinationAndIsDecidedWhole() {
        assertThat(xml(MOVE).open().body().text()).isEqualTo("a\rx\rb\r");
        assertThat(listed(xml(MOVE).open().revisions())).containsExactly("MOVED_FROM x\r 0-0", "MOVED_TO x\r 2-4");
        assertBoth(xml(MOVE), "a¶x¶b", "x¶a¶b");
        assertThat(Saved.of(xml(MOVE).open().revisions().get(1).reject()).body())
                .isEqualTo("x¶a¶b");
    }

    @Test
    void aFieldIsDecidedWhole() {
        assertEdit(
                "⟦ins:‹begin›‹code PAGE›‹sep›⟧1⟦ins:‹end›⟧",
                doc -> doc.revisions().get(1).reject(),
                "1");
    }

    @Test
    void aControlGoesIfTheEditWouldHaveTakenIt() {
        Doc doc = Fixture.doc("a⟦sdt:b⟧c⟦sdt:d⟧");
        doc.tracking("Bo", () -> {
            doc.range(3, 4).delete();
            doc.range(0, 2).delete();
        });
        assertThat(Saved.of(Saved.of(doc).reopen().revisions().rejectAll()).body())
                .isEqualTo("a⟦sdt:b⟧c⟦sdt:d⟧");
        assertThat(Saved.of(doc.revisions().acceptAll()).body()).isEqualTo("c⟦sdt:⟧");
    }

    @Test
    void partsOfAnEquationAreDecided() {
        Fixture equation = xml("""
                <w:p><m:oMath><m:r><w:del w:id="1"@><w:rPr/><m:t>x</m:t></w:del></m:r>\
                <w:ins w:id="2"@><m:r><m:t>y</m:t></m:r></w:ins></m:oMath></w:p>""");
        assertThat(Saved.of(equation.open().revisions().acceptAll())
                        .root("word/document.xml")
                        .getTextContent())
                .isEqualTo("y");
        assertThat(Saved.of(equation.open().revisions().rejectAll())
                        .root("word/document.xml")
                        .getTextContent())
                .isEqualTo("x");
    }

    @Test
    void notesAndCommentsGoWithTheirMarks() {
        Doc doc = Fixture.of("‹c 1›a‹/c 1›⟦del:‹cref 1›‹fn 1›⟧‹c 2›b‹/c 2›‹cref 2›")
                .footnote("‹ref›n")
                .comment("one")
                .comment("two")
                .open();
        Saved saved = Saved.of(doc.revisions().acceptAll());
        assertThat(saved.body()).isEqualTo("a‹c 2›b‹/c 2›‹cref 2›");
        assertThat(saved.items("footnote")).isEmpty();
        assertThat(saved.items("comment")).containsExactly("two");
    }

    @Test
    void someAreChosenByAuthorPredicateOrRange() {
        assertEdit(
                "⟦ins:a⟧b",
                doc -> doc.tracking("Bo", () -> doc.range(1, 2).delete())
                        .revisions()
                        .by("Bo")
                        .acceptAll(),
                "⟦ins:a⟧");
        assertEdit(
                "⟦ins:a⟧⟦del:b⟧",
                doc -> doc.revisions().where(one -> one.text().equals("b")).rejectAll(),
                "⟦ins:a⟧b");
        assertEdit(
                "⟦ins:a⟧«ins»¶⟦del:b⟧⟦ins:c⟧",
                doc -> doc.revisions().in(doc.range(0, 2)).acceptAll(),
                "a¶⟦del:b⟧⟦ins:c⟧");
        assertEdit(
                "⟦ins:a⟧«ins»¶⟦del:b⟧⟦ins:c⟧",
                doc -> doc.revisions().in(doc.range(2, 4)).rejectAll(),
                "⟦ins:a⟧«ins»¶b");
    }

    @Test
    void rangesFollowAndATransactionRollsBack() {
        String before = "⟦del:old⟧⟦ins:newer⟧ one ⟦ins:x⟧«ins»¶two«del»¶three⟦del:y⟧ four";
        Doc doc = Fixture.doc(before);
        List<Range> ranges = Stream.of("newer", "one", "two", "three", "four")
                .<Range>map(word -> doc.findText(word).first().orElseThrow())
                .toList();
        Revision first = doc.revisions().get(0);
        assertThatThrownBy(() -> doc.transaction(() -> {
                    doc.revisions().rejectAll();
                    assertThat(ranges).extracting(Range::text).containsExactly("old", "one", "two", "three", "four");
                    assertThat(first.isPending()).isFalse();
                    throw new IllegalStateException("stop");
                }))
                .hasMessage("stop");
        assertThat(Saved.of(doc).body()).isEqualTo(before);
        assertThat(first.isPending()).isTrue();
        doc.revisions().acceptAll();
        assertThat(ranges).extracting(Range::text).containsExactly("newer", "one", "two", "three", "four");
    }
}
