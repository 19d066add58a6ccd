package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.format.Length;
import io.github.docrange.section.HeaderKind;
import io.github.docrange.section.Margins;
import io.github.docrange.section.Orientation;
import io.github.docrange.section.PageSize;
import io.github.docrange.section.SectionStart;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SectionsTest {
    private static final String RECORDED = "‹lastRenderedPageBreak›";

    @Test
    void eachOfManyBreaksCutsTheSectionThatItIsIn() {
        Doc doc = Fixture.doc("ab¶cd«sectPr»¶ef");
        doc.sections().get(1).setPageSize(PageSize.A5);
        for (String letter : List.of("b", "d", "f", "a")) {
            doc.sections().insertBreak(doc.findText(letter).first().orElseThrow(), SectionStart.CONTINUOUS);
        }
        assertThat(doc.sections().stream()
                        .filter(section -> section.pageSize().equals(PageSize.A5))
                        .map(section -> section.range().text()))
                .containsExactly("e\r", "f\r");
        assertThat(doc.sections()).hasSize(6);
    }

    @Test
    void aBreakMakesTwoSectionsThatAreSetUpApart() {
        Doc doc = Fixture.doc("one¶two three");
        doc.sections().get(0).setPageSize(PageSize.A4).setMargins(Margins.all(Length.cm(2)));
        Section second = doc.sections()
                .insertBreak(doc.range(8, 8), SectionStart.ODD_PAGE)
                .setOrientation(Orientation.LANDSCAPE);
        assertThat(second.index()).isEqualTo(1);

        Sections sections = Saved.of(doc).reopen().sections();
        assertThat(sections.stream().map(section -> section.range().text())).containsExactly("one\rtwo \r", "three\r");
        assertThat(sections.stream().map(Section::pageSize))
                .containsExactly(PageSize.A4, PageSize.A4.turned(Orientation.LANDSCAPE));
        assertThat(sections.stream().map(Section::start))
                .containsExactly(SectionStart.NEXT_PAGE, SectionStart.ODD_PAGE);
        assertThat(sections.stream().map(Section::margins)).containsOnly(Margins.all(Length.cm(2)));
        assertThat(doc.sections().in(doc.range(9, 10))).containsExactly(second);
        assertThat(doc.sections().in(doc.body())).hasSize(2);
    }

    @Test
    void aTableCanHaveASectionOfItsOwn() {
        String table = "⟦table:⟦row:⟦cell:x⟧⟧⟧";
        Doc doc = Fixture.doc("a¶" + table + "b");
        Range range = doc.tables().get(0).range();
        doc.tracking("Bo", () -> doc.sections().insertBreak(range, SectionStart.NEXT_PAGE));
        assertThat(doc.sections()).hasSize(2);
        assertThat(Saved.of(doc.revisions().rejectAll()).body()).isEqualTo("a¶" + table + "b");

        doc.sections().insertBreak(range.collapseToEnd(), SectionStart.NEXT_PAGE);
        Section own = doc.sections().insertBreak(range, SectionStart.NEXT_PAGE).setOrientation(Orientation.LANDSCAPE);
        assertThat(own.range().text()).isEqualTo("x\u0007\r");
        assertThat(Saved.of(doc).body()).isEqualTo("a¶«sectPr»¶" + table + "«sectPr»¶b");
        assertThat(Saved.of(doc).reopen().sections().stream().map(Section::orientation))
                .containsExactly(Orientation.PORTRAIT, Orientation.LANDSCAPE, Orientation.PORTRAIT);
    }

    @Test
    void whatWordCannotHoldIsRefused() {
        Doc doc = Fixture.doc("⟦table:⟦row:⟦cell:x⟧⟧⟧a");
        Section section = doc.sections().get(0);
        assertThatThrownBy(() -> doc.sections().insertBreak(doc.range(1, 1), SectionStart.CONTINUOUS))
                .hasMessageContaining("outside tables");
        assertThatThrownBy(() -> section.setMargins(Margins.all(Length.inches(5))))
                .hasMessageContaining("leave room");
        assertThatThrownBy(() -> section.setPageSize(new PageSize(Length.inches(30), Length.inches(5))))
                .hasMessageContaining("22 inches");
        assertThatThrownBy(() -> section.header().link()).hasMessageContaining("no section comes before");
    }

    @Test
    void readingCreatesNoHeader() {
        Doc doc = Fixture.doc("a«sectPr»¶b");
        byte[] before = doc.toBytes();
        for (Section section : doc.sections()) {
            for (HeaderKind kind : HeaderKind.values()) {
                assertThat(section.header(kind).story()).isEmpty();
                assertThat(section.footer(kind).isLinked()).isEqualTo(section.index() == 1);
            }
        }
        assertThat(doc.toBytes()).isEqualTo(before);
    }

    @Test
    void eachKindIsCreatedAndTurnedOn() {
        Doc doc = Fixture.doc("a");
        for (HeaderKind kind : HeaderKind.values()) {
            doc.sections().get(0).header(kind).getOrCreate().range().setText("h" + kind);
            doc.sections().get(0).footer(kind).getOrCreate().range().setText("f" + kind);
        }
        Section section = Saved.of(doc).reopen().sections().get(0);
        for (HeaderKind kind : HeaderKind.values()) {
            assertThat(text(section.header(kind)) + text(section.footer(kind))).isEqualTo("h" + kind + "f" + kind);
            assertThat(section.header(kind).isEnabled()).isTrue();
        }
        assertThat(section.setDifferentFirstPage(false).hasDifferentFirstPage()).isFalse();
    }

    @Test
    void unlinkingCopiesAndLinkingDiscards() {
        Doc doc = Fixture.of("ab").header("‹bm x›Draft‹/bm x›⟦link:site⟧‹pic›").open();
        HeaderFooter second = doc.sections()
                .insertBreak(doc.range(1, 1), SectionStart.NEXT_PAGE)
                .header();
        assertThat(second.isLinked()).isTrue();
        assertThat(second.story()).isEqualTo(doc.sections().get(0).header().story());

        second.unlink().findText("Draft").replaceWith("Final");

        Saved saved = Saved.of(doc);
        assertThat(saved.reopen().sections().stream().map(section -> text(section.header())))
                .containsExactly("Draftsite", "Finalsite");
        assertThat(saved.xml("word/_rels/header1.xml.rels")).contains(Fixture.LINK, ".png");
        assertThat(doc.bookmarks().names()).containsExactly("x");
        assertThat(text(second.link())).isEqualTo("Draftsite");
        assertThat(Saved.of(doc).entries()).doesNotContainKey("word/header1.xml");
    }

    @Test
    void aLinkIntoAHeaderThatGoesIsReported() {
        Doc doc = Fixture.doc("a«sectPr»¶b");
        doc.bookmarks().add(doc.sections().get(1).header().getOrCreate().range().setText("Draft"), "x");
        doc.hyperlinks().addToBookmark(doc.range(0, 1), "x");
        doc.sections().get(1).header().link();
        assertThat(doc.bookmarks().names()).isEmpty();
        doc.toBytes();
        assertThat(doc.warnings()).singleElement().asString().contains("leads nowhere");
    }

    @Test
    void trackedSetupIsRejectedWhole() {
        Doc doc = Fixture.of("ab").header("Draft").open();
        doc.tracking("Ed", () -> {
            Section second = doc.sections()
                    .insertBreak(doc.range(1, 1), SectionStart.CONTINUOUS)
                    .setPageSize(PageSize.A5);
            assertThat(second.header().isLinked()).isTrue();
            assertThatThrownBy(() -> second.footer().getOrCreate()).hasMessageContaining("while changes are tracked");
        });
        Doc again = Saved.of(doc).reopen();
        again.revisions().rejectAll();
        assertThat(again.sections()).hasSize(1);
        Section only = again.sections().get(0);
        assertThat(List.of(only.range().text(), only.pageSize(), only.start(), text(only.header())))
                .containsExactly("ab\r", PageSize.LETTER, SectionStart.NEXT_PAGE, "Draft");
    }

    @Test
    void aBreakThatIsRecordedTwiceStartsOnePage() {
        Doc doc = Fixture.doc("a" + RECORDED + "b\f¶" + RECORDED + "c«sectPr»¶" + RECORDED + "d\fe¶⟦table:⟦row:⟦cell:f"
                + RECORDED + "g⟧⟦cell:h" + RECORDED + "i⟧⟧⟧j");
        assertThat(doc.recordedPages().stream().map(Range::text))
                .containsExactly("a", "b\f\r", "c\r", "d\f", "e\rf", "g\u0007hi\u0007j\r");
        assertThat(doc.recordedPages().indexOf(doc.findText("e").first().orElseThrow()))
                .hasValue(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a¶⟦table:⟦row:⟦cell:b#c⟧⟧⟦row:⟦cell:d#e⟧⟦cell:#f#g⟧⟦cell:#h#i⟧⟧⟧j | ab/cd/efghij
            a¶⟦table:⟦row:⟦cell:#b⟧⟦cell:c#d⟧⟧⟧e                              | a/bc/de
            ⟦table:⟦row:⟦cell:a#b⟧⟦cell:#c⟧⟧⟦row:⟦cell:#d⟧⟧⟧e#f               | a/bcde/f
            ⟦table:⟦row:⟦cell:a#b⟧⟦cell:#c#d#e⟧⟧⟧#f                           | a/bcd/e/f
            a¶⟦table:⟦row:⟦cell:#~b⟧⟧⟧c                                       | a/bc
            a¶b«pageBreakBefore»¶#c«pageBreakBefore»¶d                        | a/b/cd
            """)
    void splitRowsAndParagraphsThatStartAPageAreCountedOnce(String body, String pages) {
        Doc doc = Fixture.doc(body.replace("#", RECORDED).replace('~', '\f'));
        assertThat(doc.recordedPages().stream().map(page -> page.text().replaceAll("\\p{Cntrl}", "")))
                .containsExactly(pages.split("/", -1));
    }

    @ParameterizedTest
    @CsvSource({"2, true", "3, false"})
    void pagesAreCompleteWhenTheStatisticsAgree(int counted, boolean complete) {
        Doc doc = Fixture.doc("a" + RECORDED + "b");
        assertThat(doc.recordedPages().isComplete()).isFalse();
        doc.properties().set("Company", "C");
        Saved saved = Saved.of(doc);
        Map<String, byte[]> entries = new HashMap<>(saved.entries());
        String statistics =
                "<Properties xmlns='http://schemas.openxmlformats.org/officeDocument/2006/extended-properties'>"
                        + "<Pages>" + counted + "</Pages></Properties>";
        entries.put("docProps/app.xml", statistics.getBytes(StandardCharsets.UTF_8));
        assertThat(Doc.open(Fixture.zip(entries)).recordedPages().isComplete()).isEqualTo(complete);
    }

    @Test
    void thereAreNoPagesWithoutARecordedBreak() {
        Doc doc = Fixture.doc("a\fb");
        assertThat(doc.recordedPages()).isEmpty();
        assertThat(doc.recordedPages().indexOf(doc.body())).isEmpty();
    }

    @Test
    void oneMarginChangesAlone() {
        Doc doc = Fixture.doc("a");
        Section section = doc.sections().get(0);
        section.setMargins(section.margins().withTop(Length.cm(1)).withRight(Length.cm(2)));
        section.setMargins(section.margins().withBottom(Length.cm(3)).withLeft(Length.cm(4)));
        assertThat(Saved.of(doc).reopen().sections().get(0).margins())
                .isEqualTo(new Margins(Length.cm(1), Length.cm(2), Length.cm(3), Length.cm(4)));
    }

    @Test
    void aBreakIsRefusedInAParagraphThatStandsInsideAnother() {
        Doc doc =
                Fixture.ofXml("<w:p><w:p><w:r><w:t>ab</w:t></w:r></w:p></w:p>").open();
        byte[] before = doc.toBytes();

        assertThatThrownBy(() -> doc.sections().insertBreak(doc.range(1, 1), SectionStart.NEXT_PAGE))
                .hasMessageContaining("a paragraph inside a paragraph");
        assertThat(doc.toBytes()).isEqualTo(before);
    }

    private static String text(HeaderFooter place) {
        return place.story().orElseThrow().range().plainText();
    }
}
