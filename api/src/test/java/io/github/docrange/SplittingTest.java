package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What a cut goes through is made whole on both sides. In the bodies here, each cut is before an X. */
class SplittingTest {
    static List<Doc> split(Doc doc) {
        byte[] before = doc.toBytes();
        List<Doc> parts = doc.splitAt(doc.body().findText("X"));
        assertThat(doc.toBytes()).isEqualTo(before);
        return parts;
    }

    private static void assertSplit(String body, String... parts) {
        assertThat(split(Fixture.doc(body)).stream().map(part -> Saved.of(part).body()))
                .containsExactly(parts);
    }

    @Test
    void cutsBeforeEachRangeAndMakesNoEmptyPart() {
        assertSplit("a¶Xb¶c¶Xd", "a", "Xb¶c", "Xd");
        assertSplit("Xa¶Xb", "Xa", "Xb");
        assertSplit("a¶b", "a¶b");
        Doc doc = Fixture.doc("a¶b¶c");

        List<Doc> parts = doc.splitAt(doc.range(6, 6), doc.range(4, 5), doc.range(2, 5), doc.range(2, 2));

        assertThat(parts).extracting(part -> part.body().text()).containsExactly("a\r", "b\r", "c\r");
        assertThat(doc.splitAt(doc.body().paragraphs())).hasSize(3);
    }

    @Test
    void bothHalvesOfAParagraphKeepTheirFormatting() {
        assertSplit("«b»oneXtwo«jc=center»¶", "«b»one«jc=center»¶", "«b»Xtwo«jc=center»¶");
        assertSplit("⟦link:aXb⟧", "⟦link:a⟧", "⟦link:Xb⟧");
        assertSplit("⟦ins:aXb⟧«ins»¶c", "⟦ins:a⟧", "⟦ins:Xb⟧«ins»¶c");
    }

    @Test
    void aRangeGivesItsOwnText() {
        Doc doc = Fixture.doc("one two three¶four");

        assertThat(Saved.of(doc.findText("two").get(0).toDoc()).body()).isEqualTo("two");
        assertThat(doc.range(3, 3).toDoc().body().text()).isEqualTo("\r");
        doc.findText("two").replaceWith("2");
        assertThat(Saved.of(doc.range(4, 14).toDoc()).body()).isEqualTo("2 three¶fo");
    }

    @Test
    void aBookmarkIsInEachPartThatHasSomeOfItsText() {
        List<Doc> parts = split(Fixture.doc("a‹bm m›b¶Xc¶Xd¶‹/bm m›‹bm e›‹/bm e›Xe"));

        assertThat(parts.stream()
                        .map(part -> Saved.of(part).reopen().bookmarks().stream()
                                .map(mark -> mark.name() + ":" + mark.range().text())
                                .toList()))
                .containsExactly(List.of("m:b\r"), List.of("m:Xc\r"), List.of("m:Xd\r"), List.of("e:"));
    }

    @Test
    void aBookmarkThatStartsJustBeforeAHeadingGoesWithTheHeading() {
        List<Doc> parts = split(Fixture.doc("a‹bm m›¶Xb‹/bm m› ⟦field PAGEREF m:1⟧"));

        assertThat(parts.get(0).bookmarks().names()).isEmpty();
        assertThat(parts.get(1).bookmarks().get("m").text()).isEqualTo("Xb");
        assertThat(parts.get(1).diagnostics()).isEmpty();
    }

    @Test
    void aCommentGoesWithItsTextAndItsReplies() {
        Doc doc = Fixture.doc("one¶Xtwo¶Xthree");
        doc.comments().add(doc.range(1, 7), "across", "Ann").reply("so it is", "Bob");
        doc.comments().add(doc.findText("three").get(0), "private", "Cy");

        List<Doc> parts = split(doc);

        for (int i = 0; i < 2; i++) {
            Saved saved = Saved.of(parts.get(i));
            Comment comment = saved.reopen().comments().get(0);
            assertThat(comment.scope().orElseThrow().text()).isEqualTo(i == 0 ? "ne" : "Xtw");
            assertThat(comment.replies()).extracting(Comment::text).containsExactly("so it is");
            assertThat(saved.elements("word/commentsExtended.xml", "commentEx")).hasSize(2);
            assertThat(everything(saved)).doesNotContain("private", "\"Cy\"");
        }
        assertThat(everything(Saved.of(parts.get(2))))
                .contains("private")
                .doesNotContain("across", "\"Ann\"", "\"Bob\"");
    }

    static String everything(Saved saved) {
        return saved.entries().keySet().stream()
                .map(name -> name + saved.xml(name))
                .collect(Collectors.joining());
    }

    @Test
    void aFieldGetsItsCodeInEachPart() {
        assertSplit(
                "‹begin›‹code TOC›‹sep›a¶Xb¶‹end›Xc",
                "‹begin›‹code TOC›‹sep›a‹end›",
                "‹begin›‹code TOC›‹sep›Xb‹end›",
                "Xc");
        assertSplit("‹begin›‹code PAGE›‹sep›1‹end›X", "‹begin›‹code PAGE›‹sep›1‹end›", "X");
        assertSplit("⟦field TITLE:aXb⟧", "⟦field TITLE:a⟧", "⟦field TITLE:Xb⟧");
    }

    @Test
    void aTableKeepsItsHeaderRowsAndItsColumns() {
        assertSplit(
                "⟦table:⟦row:«tblHeader»⟦cell:‹bm a›h‹/bm a›⟧⟦cell:i⟧⟧⟦row:⟦cell:Xa⟧⟦cell:b⟧⟧⟦row:⟦cell:c⟧⟦cell:Xd⟧⟧⟧z",
                "⟦table:⟦row:«tblHeader»⟦cell:‹bm a›h‹/bm a›⟧⟦cell:i⟧⟧⟧",
                "⟦table:⟦row:«tblHeader»⟦cell:h⟧⟦cell:i⟧⟧⟦row:⟦cell:Xa⟧⟦cell:b⟧⟧⟦row:⟦cell:c⟧⟦cell:⟧⟧⟧",
                "⟦table:⟦row:«tblHeader»⟦cell:h⟧⟦cell:i⟧⟧⟦row:⟦cell:⟧⟦cell:Xd⟧⟧⟧z");
    }

    @Test
    void aMergedCellAndTheLookOfTheFirstRowDoNotReachIntoTheNextPart() {
        Doc doc = Doc.create();
        Table table = doc.tables().add(doc.range(0, 0), List.of(List.of("a", "b"), List.of("", "X")));
        table.cell(0, 0).mergeWith(table.cell(1, 0));
        table.tableStyle("Table Grid");

        Saved second = Saved.of(split(doc).get(1));

        assertThat(second.xml("word/document.xml")).contains("<w:vMerge w:val=\"restart\"/>", "w:firstRow=\"0\"");
    }

    @Test
    void aMoveLosesItsRangesWhereItsOtherEndIsMissing() {
        String move =
                "<w:p><w:%1$sRangeStart w:id=\"%2$d\" w:name=\"m\" w:author=\"Ann\"/><w:%1$s w:id=\"9%2$d\" w:author=\"Ann\">"
                        + "<w:r><w:t>a</w:t></w:r></w:%1$s><w:%1$sRangeEnd w:id=\"%2$d\"/></w:p>";
        Doc doc = Fixture.ofXml(move.formatted("moveFrom", 1) + "<w:p><w:r><w:t>X</w:t></w:r></w:p>"
                        + move.formatted("moveTo", 2))
                .open();

        assertThat(split(doc).stream().map(part -> Saved.of(part).body()))
                .containsExactly("⟦moveFrom:a⟧", "X¶⟦moveTo:a⟧");
        assertThat(Saved.of(doc.body().toDoc()).xml("word/document.xml"))
                .contains("moveFromRangeStart", "moveToRangeEnd");
    }

    @Test
    void aReferenceToAnotherPartKeepsItsTextAndIsReported() {
        Doc doc = Fixture.doc("‹bm a›one‹/bm a› ⟦field REF a:one⟧¶X⟦field REF a:one⟧⟦field REF gone:old⟧ link");
        doc.hyperlinks()
                .add(doc.findText("link").get(0), doc.bookmarks().get("a").range());

        List<Doc> parts = split(doc);

        assertThat(parts.get(0).diagnostics()).isEmpty();
        assertThat(parts.get(1).diagnostics())
                .extracting(Diagnostic::kind, diagnostic -> diagnostic.range().text())
                .containsExactly(
                        tuple(DiagnosticKind.MISSING_SOURCE, "one"), tuple(DiagnosticKind.MISSING_SOURCE, "link"));
        parts.get(1).fields().update();
        assertThat(parts.get(1).body().text()).isEqualTo("Xoneold link\r");
        assertThat(doc.diagnostics()).isEmpty();
    }

    @Test
    void aTableInsideAParagraphIsCutAsItsTextIs() {
        Doc doc = Fixture.ofXml(
                        "<w:p><w:tbl><w:tr><w:tc><w:p><w:r><w:t>aXb</w:t></w:r></w:p></w:tc></w:tr></w:tbl></w:p>")
                .open();

        assertThat(split(doc)).extracting(part -> part.body().text()).containsExactly("a\r", "Xb\r");
    }

    @Test
    void otherStoriesOtherDocumentsAndHalvesOfCharactersAreRefused() {
        Doc doc = Fixture.of("\uD83D\uDE00").header("X").open();

        assertThatThrownBy(() -> doc.splitAt(doc.findText("X"))).hasMessageContainingAll("the header", "doc.body()");
        assertThatThrownBy(() -> doc.findText("X").get(0).toDoc()).hasMessageContaining("the header");
        assertThatThrownBy(() -> doc.splitAt(Doc.create().body())).hasMessageContaining("another document");
        assertThatThrownBy(() -> doc.range(0, 1).toDoc()).hasMessageContaining("halves of one character");
    }

    @Test
    void formulasAndComparisonsThatReadAnotherPartAreNamed() {
        Doc doc = Fixture.doc(
                "‹bm Fee›9‹/bm Fee›¶X⟦field =Fee*2:18⟧⟦field IF Fee = 9 yes no:yes⟧⟦field IF 1 = 1 Fee:Fee⟧");

        assertThat(split(doc).get(1).diagnostics())
                .extracting(Diagnostic::kind, diagnostic -> diagnostic.range().text())
                .containsExactly(
                        tuple(DiagnosticKind.MISSING_SOURCE, "18"), tuple(DiagnosticKind.MISSING_SOURCE, "yes"));
    }
}
