package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.assembly.ImportOptions;
import io.github.docrange.error.DocException;
import io.github.docrange.format.Length;
import io.github.docrange.section.HeaderKind;
import io.github.docrange.section.Margins;
import io.github.docrange.section.Orientation;
import io.github.docrange.section.PageSize;
import io.github.docrange.section.SectionStart;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where an appended or inserted document goes, and what becomes of sections and headers at its seams. */
class AppendTest {
    private static final ImportOptions FLOWING = ImportOptions.defaults().withTargetSection(true);
    private static final String TABLE = "⟦table:⟦row:⟦cell:a⟧⟧⟧";

    @Test
    void theSourceStartsASectionAndNoParagraphIsAdded() {
        Saved.assertEdit(
                "one¶two",
                doc -> assertThat(doc.append(Fixture.doc("«b»three|¶four")).text())
                        .isEqualTo("three\rfour\r"),
                "one¶two«sectPr»¶«b»three¶four");
    }

    @Test
    void theSourceCanFlowIntoTheSection() {
        Saved.assertEdit("one", doc -> doc.append(Fixture.doc("two«jc=center»¶"), FLOWING), "one¶two«jc=center»¶");
    }

    @Test
    void theParagraphOfAnEmptyDocumentGivesWay() {
        Doc source = Fixture.doc("one");
        source.sections().get(0).setPageSize(PageSize.A5);
        Doc doc = Doc.create();
        doc.append(source);
        Doc saved = Saved.of(doc).reopen();
        assertThat(saved.body().text()).isEqualTo("one\r");
        assertThat(saved.sections())
                .extracting(Section::pageSize)
                .containsExactly(source.sections().get(0).pageSize());
    }

    @Test
    void aDocumentCanBeAppendedToItself() {
        Saved.assertEdit("‹bm a›one‹/bm a›", doc -> doc.append(doc, FLOWING), "‹bm a›one‹/bm a›¶‹bm a_2›one‹/bm a_2›");
    }

    @Test
    void rangesOfTheTargetStayAsTheyWere() {
        Doc doc = Fixture.doc("one¶two");
        Range last = doc.body().paragraphs().get(1);
        doc.append(Fixture.doc("three"));
        assertThat(last.text()).isEqualTo("two\r");
    }

    @Test
    void aParagraphIsAddedWhereASeamNeedsOne() {
        Saved.assertEdit(TABLE, doc -> doc.append(Fixture.doc(TABLE), FLOWING), TABLE + "¶" + TABLE);
        Saved.assertEdit("one«del»¶", doc -> doc.append(Fixture.doc("two"), FLOWING), "one«del»¶¶two");
        Saved.assertEdit("one«ins»¶", doc -> doc.append(Fixture.doc("two")), "one«ins»¶«sectPr»¶two");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            0; 0; new¶one two¶¶end
            3; 3; one¶new¶ two¶¶end
            7; 7; one two¶new¶¶end
            0; 8; one two¶new¶¶end
            8; 8; one two¶new¶end
            9; 13; one two¶¶end¶new
            """)
    void aDocumentIsInsertedAtTheEndOfARange(int start, int end, String after) {
        Saved.assertEdit(
                "one two¶¶end",
                doc -> assertThat(doc.range(start, end)
                                .insertDocument(Fixture.doc("new"), FLOWING)
                                .text())
                        .isEqualTo("new\r"),
                after);
    }

    @Test
    void aDocumentFillsAnEmptyCell() {
        Saved.assertEdit(
                "⟦table:⟦row:⟦cell:⟧⟧⟧end",
                doc -> doc.range(0, 0).insertDocument(Fixture.doc("a¶b"), FLOWING),
                "⟦table:⟦row:⟦cell:a¶b⟧⟧⟧end");
    }

    @Test
    void theSectionGoesOnAfterAnInsertedDocument() {
        Doc doc = Fixture.of("one¶two").header("Ours").open();
        Doc source = Fixture.of("new").footer("Theirs").open();
        source.sections().get(0).setOrientation(Orientation.LANDSCAPE);
        doc.range(0, 4).insertDocument(source);
        Doc saved = Saved.of(doc).reopen();
        assertThat(saved.sections())
                .extracting(section -> section.range().text())
                .containsExactly("one\r", "new\r", "two\r");
        assertThat(saved.sections())
                .extracting(Section::orientation)
                .containsExactly(Orientation.PORTRAIT, Orientation.LANDSCAPE, Orientation.PORTRAIT);
        assertThat(saved.sections())
                .extracting(section -> text(section.header()))
                .containsExactly("Ours", "", "Ours");
        assertThat(saved.sections())
                .extracting(section -> text(section.footer()))
                .containsExactly("", "Theirs", "");
    }

    @Test
    void onlyTheFirstOfSeveralSectionsFlows() {
        Doc doc = Fixture.of("one").header("Ours").open();
        Doc source = Fixture.doc("two«sectPr»¶three");
        source.sections()
                .get(0)
                .setPageSize(PageSize.A5)
                .header()
                .getOrCreate()
                .range()
                .setText("Theirs");
        source.sections().get(1).setOrientation(Orientation.LANDSCAPE);
        doc.append(source, FLOWING);
        Doc saved = Saved.of(doc).reopen();
        assertThat(saved.sections())
                .extracting(section -> section.range().text())
                .containsExactly("one\rtwo\r", "three\r");
        assertThat(saved.sections())
                .extracting(Section::pageSize)
                .containsExactly(PageSize.LETTER, PageSize.LETTER.turned(Orientation.LANDSCAPE));
        assertThat(saved.sections())
                .extracting(section -> text(section.header()))
                .containsExactly("Ours", "Ours");
    }

    @Test
    void aContinuousSourceStartsOnANewPageAndKeepsItsPageNumbering() {
        Doc doc = Fixture.doc("one");
        doc.append(Fixture.ofXml(
                        "<w:p/><w:sectPr><w:type w:val='continuous'/><w:pgNumType w:fmt='lowerRoman' w:start='3'/></w:sectPr>")
                .open());
        Saved saved = Saved.of(doc);
        assertThat(saved.reopen().sections().get(1).start()).isEqualTo(SectionStart.NEXT_PAGE);
        assertThat(saved.xml("word/document.xml")).containsPattern("lowerRoman. w:start=.3./></w:sectPr></w:body>");
    }

    @Test
    void anEmptyHeaderDoesNotPushTheTextOutOfANarrowMargin() {
        Doc narrow = Fixture.doc("narrow");
        narrow.sections().get(0).setMargins(Margins.all(Length.twips(720)));
        Doc appended = Fixture.of("one").header("Head").open().append(narrow).doc();
        Doc inserted = narrow.copy();
        inserted.range(0, 0).insertDocument(Fixture.of("one").header("Head").open());
        Doc moved =
                narrow.copy().append(Fixture.of("one").header("Head").open()).doc();
        moved.sections().get(1).range().relocateTo(moved.range(0, 0));
        assertThat(List.of(appended, inserted, moved))
                .allSatisfy(doc -> assertThat(Saved.of(doc).xml("word/document.xml"))
                        .contains("w:top=\"720\"", "w:header=\"360\"", "w:footer=\"720\""));
    }

    @Test
    void aSectionWithADeletedBreakFlowsAsAWhole() {
        Doc doc = Fixture.of("one").header("Mine").open();
        doc.append(Fixture.of("two«del sectPr»¶three").header("Theirs").open(), FLOWING);
        Doc saved = Saved.of(doc).reopen();
        assertThat(saved.sections())
                .extracting(section -> text(section.header()))
                .containsExactly("Mine");
        assertThat(saved.revisions().rejectAll().sections())
                .extracting(section -> text(section.header()))
                .containsExactly("Mine", "Mine");
    }

    @Test
    void theLineOfAnEmptyHeaderDoesNotSpread() {
        Doc doc = Fixture.of("one")
                .part("header", "<w:p><w:pPr><w:pBdr><w:bottom w:val='single' w:sz='6'/></w:pBdr></w:pPr></w:p>")
                .open();
        doc.append(Fixture.doc("two"));
        assertThat(Saved.of(doc).reopen().sections().get(1).header().isLinked()).isFalse();
    }

    @Test
    void evenPagesLookAsTheyDidOnBothSides() {
        for (boolean sourceHasThem : List.of(true, false)) {
            Doc plain = Fixture.of("plain").header("All").open();
            Doc book = Fixture.of("book").header("Odd").open();
            book.sections()
                    .get(0)
                    .header(HeaderKind.EVEN_PAGES)
                    .getOrCreate()
                    .range()
                    .setText("Even");
            Doc saved = Saved.of((sourceHasThem ? plain.append(book) : book.append(plain)).doc())
                    .reopen();
            assertThat(saved.sections().get(0).header(HeaderKind.EVEN_PAGES).isEnabled())
                    .isTrue();
            assertThat(saved.sections())
                    .extracting(section -> text(section.header(HeaderKind.EVEN_PAGES)))
                    .isEqualTo(sourceHasThem ? List.of("All", "Even") : List.of("Even", "All"));
        }
    }

    @Test
    void aTrackedAppendTakesOverTheLastMark() {
        Saved.assertEdit(
                "one",
                doc -> doc.tracking("Ann", () -> doc.append(Fixture.doc("two¶three"), FLOWING)),
                "one«ins»¶⟦ins:two⟧«ins»¶⟦ins:three⟧");
    }

    @Test
    void whatCannotBeCarriedIsRefusedByName() {
        Doc doc = Fixture.of(TABLE + "one").header("Ours").open();
        Range cell = doc.range(0, 1);
        Range header = doc.sections().get(0).header().getOrCreate().range();
        assertRefused(doc, "section break", () -> cell.insertDocument(Fixture.doc("two")));
        assertRefused(
                doc,
                "footnote",
                () -> header.insertDocument(
                        Fixture.of("two‹fn 1›").footnote("note").open(), FLOWING));
        assertRefused(
                doc,
                "comments",
                () -> header.insertDocument(
                        Fixture.of("‹c 1›two‹/c 1›‹cref 1›").comment("note").open(), FLOWING));
        assertRefused(doc, "headers or footers", () -> doc.tracking("Ann", () -> doc.append(Fixture.doc("two"))));
        assertRefused(
                doc,
                "tracked changes of its own",
                () -> doc.tracking("Ann", () -> doc.append(Fixture.doc("⟦ins:two⟧"), FLOWING)));
    }

    private static void assertRefused(Doc doc, String cause, Runnable call) {
        byte[] before = doc.toBytes();
        assertThatThrownBy(call::run).isInstanceOf(DocException.class).hasMessageContaining(cause);
        assertThat(doc.toBytes()).isEqualTo(before);
    }

    private static String text(HeaderFooter header) {
        return header.story().map(story -> story.range().text().strip()).orElse("");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "IF Fee > 8 Fee no; IF Fee_2 > 8 Fee no",
                "IF 2*Fee=fee \"Fee\"; IF 2*Fee_2=Fee_2 \"Fee\"",
                "IF \"Fee\" = ‹begin›‹code X›‹end› Fee; IF \"Fee\" = ‹begin›‹code X›‹end› Fee",
                "IF ‹begin›‹code X›‹end› = Fee; IF ‹begin›‹code X›‹end› = Fee_2",
                "COMPARE Fee = 9; COMPARE Fee_2 = 9",
                "SET Fee Fee; SET Fee_2 Fee",
                "ASK Fee Fee; ASK Fee_2 Fee",
                "XE \"Fee\" \\r Fee; XE \"Fee\" \\r Fee_2",
                "INDEX \\b Fee; INDEX \\b Fee_2"
            })
    void everyCodeThatNamesARenamedBookmarkFollowsIt(String before, String after) {
        Saved.assertEdit(
                "‹bm Fee›1‹/bm Fee›",
                doc -> doc.append(Fixture.doc("‹bm Fee›9‹/bm Fee›" + field(before, "x")), FLOWING),
                "‹bm Fee›1‹/bm Fee›¶‹bm Fee_2›9‹/bm Fee_2›" + field(after, "x"));
    }

    @Test
    void aDocumentAfterATableOfContentsStaysOutOfItsField() {
        String contents = field("TOC", "a¶b¶");
        Consumer<Doc> insert = doc -> doc.fields().get(0).range().insertDocument(Fixture.doc("x"), FLOWING);
        Saved.assertEdit(contents + "c", insert, contents + "¶x¶c");
        Saved.assertEdit(contents + "¶c", insert, contents + "¶x¶c");
        Saved.assertEdit(
                contents + "¶c", doc -> doc.range(4, 4).insertDocument(Fixture.doc("x"), FLOWING), contents + "¶x¶c");
    }

    @Test
    void aDocumentInsideAFieldIsRefused() {
        String before = field("TOC", "ab¶c") + "¶d";
        for (int at : new int[] {1, 2, 3}) {
            Saved.assertEdit(
                    before,
                    doc -> assertThatThrownBy(() -> doc.range(at, at).insertDocument(Fixture.doc("x"), FLOWING))
                            .hasMessageContaining("updating the field would discard it"),
                    before);
        }
    }

    @Test
    void theParagraphOfAnEmptyHeaderGivesWay() {
        Doc doc = Fixture.doc("a");
        doc.sections().get(0).header().getOrCreate().range().insertDocument(Fixture.doc("x¶y"), FLOWING);
        assertThat(Saved.texts(Saved.of(doc).reopen())).containsExactly("a\r", "x\ry\r");
    }

    /** Spells a field whose code may have others nested in it. */
    private static String field(String code, String result) {
        return "‹begin›‹code " + code.replace(" ‹begin›", "›‹begin›").replace("‹end› ", "‹end›‹code ") + "›‹sep›"
                + result + "‹end›";
    }
}
