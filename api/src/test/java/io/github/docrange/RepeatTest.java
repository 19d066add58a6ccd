package io.github.docrange;

import static io.github.docrange.testing.Saved.assertEdit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.error.DocException;
import io.github.docrange.notation.Notation;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class RepeatTest {

    private static final List<String> AB = List.of("a", "b");

    private static Range paragraph(Doc doc, int index) {
        return doc.body().paragraphs().get(index);
    }

    private static void fill(Range copy, String item) {
        copy.findText("x").replaceWith(item);
    }

    private static void fill(Row copy, String item) {
        fill(copy.range(), item);
    }

    @Test
    void repeatsTextInAParagraph() {
        assertEdit("For |«b»x|, end", doc -> doc.range(4, 7).repeat(AB, RepeatTest::fill), "For |«b»a|, |«b»b|, |end");
    }

    @Test
    void repeatsParagraphsWithTheirFormat() {
        assertEdit(
                "top¶x«jc=center»¶y¶end",
                doc -> {
                    Range all = paragraph(doc, 1).through(paragraph(doc, 2)).repeat(AB, RepeatTest::fill);
                    assertThat(all.text()).isEqualTo("a\ry\rb\ry\r");
                },
                "top¶a«jc=center»¶y¶b«jc=center»¶y¶end");
    }

    @Test
    void repeatsFromInsideOneParagraphIntoAnother() {
        assertEdit(
                "1x«jc=center»¶23",
                doc -> doc.range(1, 4).repeat(AB, RepeatTest::fill),
                "1|a«jc=center»¶2|b«jc=center»¶2|3");
    }

    @Test
    void keepsRepeatedTablesApart() {
        assertEdit(
                "⟦table:⟦row:⟦cell:x⟧⟦cell:y⟧⟧⟧end",
                doc -> doc.tables().get(0).range().repeat(AB, RepeatTest::fill),
                "⟦table:⟦row:⟦cell:a⟧⟦cell:y⟧⟧⟧¶⟦table:⟦row:⟦cell:b⟧⟦cell:y⟧⟧⟧end");
    }

    @Test
    void noItemsLeaveNothing() {
        assertEdit("top¶x¶end", doc -> paragraph(doc, 1).repeat(List.<String>of(), RepeatTest::fill), "top¶end");
        assertEdit(
                "top«jc=center»¶x",
                doc -> paragraph(doc, 1).repeat(List.<String>of(), RepeatTest::fill),
                "top«jc=center»¶");
        assertEdit(
                "⟦table:⟦row:⟦cell:h⟧⟧⟦row:⟦cell:x⟧⟧⟧end",
                doc -> doc.tables().get(0).row(1).repeat(List.<String>of(), RepeatTest::fill),
                "⟦table:⟦row:⟦cell:h⟧⟧⟧end");
    }

    @Test
    void repeatsRowsThroughARowOrItsRange() {
        String before = "⟦table:⟦row:⟦cell:x⟧⟦cell:1⟧⟧⟦row:⟦cell:t⟧⟦cell:2⟧⟧⟧end";
        String after = "⟦table:⟦row:⟦cell:a⟧⟦cell:1⟧⟧⟦row:⟦cell:b⟧⟦cell:1⟧⟧⟦row:⟦cell:t⟧⟦cell:2⟧⟧⟧end";
        assertEdit(before, doc -> doc.tables().get(0).row(0).repeat(AB, RepeatTest::fill), after);
        assertEdit(before, doc -> doc.tables().get(0).row(0).range().repeat(AB, RepeatTest::fill), after);
    }

    @Test
    void repeatsNest() {
        Doc doc = Fixture.doc("⟦table:⟦row:⟦cell:x⟧⟧⟦row:⟦cell:x⟧⟧⟧end");
        Table table = doc.tables().get(0);
        table.row(0).repeatThrough(table.row(1), List.of(AB, List.<String>of(), List.of("c")), (rows, group) -> {
            fill(rows.get(0), "#" + group.size());
            rows.get(1).repeat(group, RepeatTest::fill);
        });
        assertThat(Saved.of(doc).reopen().tables().get(0).toCsv().lines())
                .containsExactly("\"#2\"", "a", "b", "\"#0\"", "\"#1\"", "c");
    }

    @Test
    void aMergedCellBesideTheRowGrows() {
        Doc doc = Fixture.doc("⟦table:⟦row:⟦cell:side⟧⟦cell:x⟧⟧⟦row:⟦cell:⟧⟦cell:t⟧⟧⟧end");
        Table table = doc.tables().get(0);
        table.column(0).merge();
        table.row(0).repeat(AB, (row, item) -> row.cell(1).setText(item));
        Table saved = Saved.of(doc).reopen().tables().get(0);
        assertThat(saved.cell(0, 0).rowSpan()).isEqualTo(3);
        assertThat(saved.range().plainText()).containsOnlyOnce("side");
    }

    @Test
    void referencesFollowTheBookmarksOfTheirOwnCopy() {
        Doc doc = Fixture.doc("‹bm t›x‹/bm t› ‹begin›‹code REF t›‹sep›?‹end› ⟦field REF T:?⟧¶⟦field REF t:?⟧");
        doc.hyperlinks().addToBookmark(doc.range(1, 2), "t");
        paragraph(doc, 0).repeat(List.of("a", "b", "c"), RepeatTest::fill);
        doc.fields().update();
        assertThat(doc.body().text()).isEqualTo("a a a\rb b b\rc c c\ra\r");
        assertThat(doc.bookmarks().get("t_3").text()).isEqualTo("c");
        assertThat(Saved.of(doc).reopen().hyperlinks().stream()
                        .map(link -> link.bookmark().orElseThrow()))
                .containsExactly("t", "t_2", "t_3");
    }

    @Test
    void aNameThatIsCutIntoRunsIsRepointed() {
        Doc doc = Fixture.ofXml(new Notation()
                        .toXml("‹bm total›x‹/bm total›‹begin›‹code REF total›‹sep›?‹end›¶")
                        .replace("REF total", "REF to</w:instrText></w:r><w:r><w:instrText>tal"))
                .open();
        paragraph(doc, 0).repeat(AB, RepeatTest::fill);
        doc.fields().update();
        assertThat(doc.body().text()).isEqualTo("aa\rbb\r\r");
    }

    @Test
    void eachCopyHasItsOwnNotesAndCommentThreads() {
        Doc doc = Fixture.of("x‹fn 1›¶end").footnote("‹ref› note").open();
        doc.comments().add(doc.range(0, 1), "Why?", "Ann").reply("So.", "Bob").resolve();
        paragraph(doc, 0).repeat(AB, (copy, item) -> {
            fill(copy, item);
            doc.footnotes().in(copy).get(0).range().insertAfter(item);
        });
        Doc saved = Saved.of(doc).reopen();
        assertThat(saved.footnotes().stream().map(Note::text)).containsExactly("notea", "noteb");
        assertThat(saved.comments().threads().stream()
                        .map(comment -> comment.scope().orElseThrow().text()
                                + comment.text()
                                + comment.replies().get(0).text()
                                + comment.isResolved()))
                .containsExactly("aWhy?So.true", "bWhy?So.true");
    }

    @Test
    void aCopiedNoteHasBookmarksAndCommentsOfItsOwn() {
        Doc doc = Fixture.of("‹bm t›x‹/bm t›‹fn 1›⟦field REF n:?⟧¶end")
                .footnote("‹ref› ‹bm n›‹c 1›x‹/c 1›‹cref 1›‹/bm n› ⟦field REF t:?⟧")
                .comment("said")
                .open();
        paragraph(doc, 0).repeat(AB, (copy, item) -> {
            fill(copy, item);
            fill(doc.footnotes().in(copy).get(0).range(), item + item);
        });
        doc.fields().update();
        Doc saved = Saved.of(doc).reopen();
        assertThat(saved.body().plainText()).isEqualTo("aaa\nbbb\nend");
        assertThat(saved.footnotes().stream().map(Note::text)).containsExactly("aa a", "bb b");
        assertThat(saved.comments().stream()
                        .map(comment -> comment.scope().orElseThrow().text()))
                .containsExactly("aa", "bb");
    }

    @Test
    void onlyTheFirstCopyOfAControlStaysBound() {
        Doc doc = Fixture.ofXml(
                        new Notation()
                                .toXml("⟦sdt:x⟧¶")
                                .replace(
                                        "</w:sdtPr>",
                                        "<w:dataBinding w:xpath=\"/a[1]\" w:storeItemID=\"{11111111-2222-3333-4444-555555555555}\"/></w:sdtPr>"))
                .open();
        paragraph(doc, 0).repeat(AB, RepeatTest::fill);
        Saved saved = Saved.of(doc);
        assertThat(saved.body()).isEqualTo("⟦sdt:a⟧¶⟦sdt:b⟧¶");
        assertThat(saved.xml("word/document.xml")).containsOnlyOnce("dataBinding");
    }

    @Test
    void eachCopyEndsItsOwnSection() {
        Doc doc = Fixture.doc("x«sectPr»¶end");
        paragraph(doc, 0).repeat(AB, RepeatTest::fill);
        assertThat(Saved.of(doc).body()).isEqualTo("a«sectPr»¶b«sectPr»¶end");
    }

    @Test
    void rejectingRestoresABodyThatEndsWithASectionBreak() {
        assertEdit(
                "a¶x«sectPr»¶",
                doc -> doc.tracking("Me", () -> paragraph(doc, 1).repeat(AB, RepeatTest::fill))
                        .revisions()
                        .rejectAll(),
                "a¶x«sectPr»¶");
    }

    @Test
    void aCopyOfACopyHasShapeTypesOfItsOwn() {
        Doc doc = Fixture.ofXml(
                        "<w:p><w:r><w:pict><v:shapetype id=\"t\"/><v:shape id=\"s1\" type=\"#t\"/></w:pict></w:r></w:p>")
                .open();
        paragraph(doc, 0).repeat(AB, (outer, item) -> outer.repeat(AB, (inner, same) -> {}));
        assertThat(Pattern.compile("shapetype id=\"\\w+")
                        .matcher(Saved.of(doc).xml("word/document.xml"))
                        .results()
                        .map(found -> found.group()))
                .hasSize(4)
                .doesNotHaveDuplicates();
    }

    @Test
    void theFurtherCopiesAreTrackedInsertions() {
        assertEdit(
                "x¶end",
                doc -> doc.tracking("Me", () -> paragraph(doc, 0).repeat(AB, (copy, item) -> {})),
                "x¶⟦ins:x⟧«ins»¶end");
    }

    @Test
    void allIsUndoneIfTheFillerThrows() {
        Doc doc = Fixture.of("‹bm t›x‹/bm t›‹fn 1›¶end").footnote("‹ref› note").open();
        byte[] before = doc.toBytes();
        assertThatThrownBy(() -> paragraph(doc, 0).repeat(List.of("a", "b", "\u0001"), RepeatTest::fill))
                .isInstanceOf(DocException.class);
        assertThat(doc.toBytes()).isEqualTo(before);
        assertThat(doc.bookmarks().find("t_2")).isEmpty();
    }

    @Test
    void refusesAPartOfAFieldOrRow() {
        Doc doc = Fixture.doc("a‹begin›‹code PAGE›‹sep›12‹end›¶⟦table:⟦row:⟦cell:x⟧⟦cell:y⟧⟦cell:z⟧⟧⟧end");
        byte[] before = doc.toBytes();
        assertThatThrownBy(() -> doc.range(0, 2).repeat(AB, RepeatTest::fill))
                .hasMessageContaining("a part of a field");
        assertThatThrownBy(() -> doc.range(4, 8).repeat(AB, RepeatTest::fill))
                .hasMessageContaining("a part of a table");
        assertThat(doc.toBytes()).isEqualTo(before);
    }

    private static Doc repeatingSection(String binding) {
        return Fixture.ofXml(new Notation()
                        .toXml("⟦block:⟦block:x⟧⟧end")
                        .replaceFirst("</w:sdtPr>", binding + "<w15:repeatingSection/></w:sdtPr >")
                        .replaceFirst("</w:sdtPr>", "<w15:repeatingSectionItem/></w:sdtPr>"))
                .open();
    }

    @Test
    void aRepeatingSectionGainsAndLosesItems() {
        Doc doc = repeatingSection("");
        ContentControl section = doc.contentControls().get(0);
        section.items().get(0).repeat(AB, (copy, item) -> fill(copy.range(), item));
        section.items().get(1).insertItemAfter().range().setText("c");
        section.items().get(0).deleteItem();
        assertThat(Saved.of(doc).body()).isEqualTo("⟦block:⟦block:b⟧⟦block:c⟧⟧end");
        assertThatThrownBy(section::deleteItem).hasMessageContaining("no item of a repeating section");
    }

    @Test
    void aBoundSectionIsUnboundSinceWordWouldUndoTheChange() {
        Doc doc = repeatingSection(
                "<w15:dataBinding w:xpath=\"/a\" w:storeItemID=\"{11111111-2222-3333-4444-555555555555}\"/>");
        paragraph(doc, 0).repeat(AB, RepeatTest::fill);
        assertThat(doc.contentControls().get(0).items()).hasSize(2);
        assertThat(doc.diagnostics()).extracting(Diagnostic::kind).containsExactly(DiagnosticKind.BINDING_REMOVED);
        assertThat(Saved.of(doc).xml("word/document.xml")).doesNotContain("dataBinding");
    }
}
