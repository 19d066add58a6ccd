package io.github.docrange;

import static io.github.docrange.testing.Saved.assertEdit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.error.DocException;
import io.github.docrange.format.Length;
import io.github.docrange.format.TabStop;
import io.github.docrange.notation.Shared;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import io.github.docrange.text.Break;
import io.github.docrange.text.LetterCase;
import io.github.docrange.text.Picture;
import io.github.docrange.text.Symbol;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

/** Insertions and changes of case. */
class RangeEditsTest {
    private static final String TABLE = "⟦table:⟦row:⟦cell:a⟧⟦cell:b⟧⟧⟧";

    @Test
    void insertedTextTakesTheRangesFormatting() {
        assertEdit("a|«b»b|c", doc -> doc.range(1, 2).insertBefore("<"), "a|«b»<|«b»b|c");
        assertEdit("a|«b»b|c", doc -> doc.range(1, 2).insertAfter(">"), "a|«b»b|«b»>|c");
        assertEdit("a¶b", doc -> doc.range(0, 2).insertAfter("x"), "a¶x|b");
        assertEdit("a", doc -> doc.body().insertAfter("x"), "a|x");
    }

    @Test
    void onlyTheRangeThatInsertsGrows() {
        Doc doc = Fixture.doc("abc");
        Range own = doc.range(1, 2);
        Range other = doc.range(1, 2);
        assertThat(own.insertAfter("1").text()).isEqualTo("1");
        own.insertAfter("2");
        assertThat(own.insertBefore("0").text()).isEqualTo("0");
        assertThat(List.of(own.text(), other.text())).containsExactly("0b12", "b");
        assertThatThrownBy(() -> doc.transaction(() -> own.insertAfter("x").insertAfter("\u0000")))
                .isInstanceOf(DocException.class);
        assertThat(RangeMovesTest.shown(own)).isEqualTo("a[0b12]c¶");
    }

    @Test
    void insertingAfterACellStaysInIt() {
        assertEdit(TABLE + "z", doc -> doc.range(0, 2).insertAfter("x"), "⟦table:⟦row:⟦cell:a|x⟧⟦cell:b⟧⟧⟧z");
        assertEdit(TABLE + "z", doc -> doc.range(2, 4).insertParagraphAfter("x"), "⟦table:⟦row:⟦cell:a⟧⟦cell:b¶x⟧⟧⟧z");
        assertEdit("⟦table:⟦row:⟦cell:a⟧⟧⟧z", doc -> doc.range(0, 2).insertAfter("x"), "⟦table:⟦row:⟦cell:a|x⟧⟧⟧z");
        assertEdit(TABLE + "z", doc -> doc.range(0, 4).insertAfter("x"), TABLE + "x|z");
    }

    @Test
    void paragraphMarksSplit() {
        assertEdit("ab«jc=center»¶", doc -> doc.range(0, 1).insertParagraphAfter(), "a«jc=center»¶b«jc=center»¶");
        assertEdit("ab", doc -> doc.range(1, 2).insertParagraphBefore(), "a¶b");
        assertEdit("a«jc=center»¶b", doc -> doc.range(0, 2).insertParagraphAfter(), "a«jc=center»¶«jc=center»¶b");
    }

    @Test
    void wholeParagraphsGoBesideParagraphsAndTables() {
        assertEdit(
                "abc«jc=center»¶z", doc -> doc.range(1, 2).insertParagraphAfter("x"), "abc«jc=center»¶x«jc=center»¶z");
        assertEdit("abc", doc -> doc.range(1, 2).insertParagraphBefore("x\ny"), "x¶y¶abc");
        assertEdit("p¶" + TABLE + "z", doc -> doc.range(0, 2).insertParagraphAfter("x"), "p¶x¶" + TABLE + "z");
        assertEdit(TABLE + "z", doc -> doc.body().insertParagraphBefore("x"), "x¶" + TABLE + "z");
        assertEdit(TABLE + "z", doc -> doc.range(0, 4).insertParagraphAfter("x"), TABLE + "x¶z");
        assertEdit("a«sectPr»¶z", doc -> doc.range(0, 1).insertParagraphAfter("x"), "a¶x«sectPr»¶z");
        assertEdit("a¶⟦block:b⟧", doc -> doc.body().insertParagraphAfter("x"), "a¶⟦block:b⟧x");
    }

    @Test
    void newParagraphsAreTracked() {
        assertEdit(
                "a¶b", doc -> doc.tracking("Ed", () -> doc.range(0, 1).insertParagraphAfter("x")), "a¶⟦ins:x⟧«ins»¶b");
        assertEdit("a", doc -> doc.tracking("Ed", () -> doc.body().insertParagraphAfter("x")), "a«ins»¶⟦ins:x⟧");
    }

    @Test
    void aReportIsWrittenByInsertingStyledParagraphs() {
        Doc doc = Doc.create();
        Range body = doc.body();
        Range title = body.insertParagraphAfter("Report").style("Heading 1");
        Range text = body.insertParagraphAfter("All is well.");
        body.insertParagraphAfter("Really.");
        assertThat(List.of(title.text(), text.text())).containsExactly("Report\r", "All is well.\r");
        assertThat(Saved.of(doc).body()).isEqualTo("Report«pStyle=Heading1»¶All is well.¶Really.");
    }

    @Test
    void allThatIsInsertedIsValid() {
        Doc doc = Doc.create();
        Range line = doc.body().insertParagraphAfter("Left").trim();
        line.insertAlignmentTab(TabStop.Kind.RIGHT, TabStop.Leader.MIDDLE_DOT).insertSymbol("Wingdings", 0xFC);
        Arrays.stream(Break.values()).forEach(line::insertBreak);
        line.insertPicture(Picture.of(Fixture.png()).withAltText("A dot"));
        Shared.assertValid(Saved.of(doc).bytes());
    }

    @Test
    void breaksAndTabsAreOneCharacterEach() {
        Doc doc = Fixture.doc("a");
        doc.range(0, 1)
                .insertBreak(Break.LINE)
                .insertBreak(Break.PAGE)
                .insertBreak(Break.COLUMN)
                .insertTab()
                .insertAlignmentTab(TabStop.Kind.RIGHT, TabStop.Leader.DOT);
        assertThat(doc.body().text()).isEqualTo("a\u000B\f\u000E\t\t\r");
        assertThat(Saved.of(doc).xml("word/document.xml")).contains("w:alignment=\"right\" w:leader=\"dot\"");
        assertThatThrownBy(() -> doc.body().insertAlignmentTab(TabStop.Kind.BAR))
                .isInstanceOf(DocException.class);
    }

    @Test
    void symbolsAreReadBackWithTheirFonts() {
        Doc doc = Fixture.doc("a");
        doc.body().insertSymbol("Wingdings", 0xFC).insertSymbol("Symbol", 0xF061);
        Doc again = Saved.of(doc).reopen();
        assertThat(again.body().text()).isEqualTo("a\uF0FC\uF061\r");
        assertThat(again.body().symbols()).containsExactly(new Symbol("Wingdings", 0xFC), new Symbol("Symbol", 0x61));
        assertThat(again.range(0, 2).symbols()).hasSize(1);
        assertThatThrownBy(() -> doc.body().insertSymbol("Symbol", 0x1F600)).isInstanceOf(DocException.class);
    }

    @Test
    void picturesHaveTheirSizeAndTextAndAreStoredOnce() throws IOException {
        Doc doc = Doc.create();
        Picture wide = Picture.of(image("png", 1248, 96));
        doc.body()
                .insertPicture(wide.withAltText("<Sales> & \"costs\""))
                .insertPicture(wide.withHeight(Length.emu(1000)))
                .insertPicture(Picture.of(image("jpeg", 96, 48)));
        Saved saved = Saved.of(doc);
        assertThat(saved.elements("word/document.xml", "extent"))
                .map(size -> size.getAttribute("cx") + "x" + size.getAttribute("cy"))
                .containsExactly("5943600x457200", "13000x1000", "914400x457200");
        List<Element> named = saved.elements("word/document.xml", "docPr");
        assertThat(named.get(0).getAttribute("descr")).isEqualTo("<Sales> & \"costs\"");
        assertThat(named).map(picture -> picture.getAttribute("id")).doesNotHaveDuplicates();
        assertThat(saved.entries().keySet())
                .filteredOn(name -> name.contains("media"))
                .hasSize(2);
    }

    @Test
    void aWidePictureShrinksToItsCell() throws IOException {
        Doc doc = Fixture.ofXml("""
                <w:tbl><w:tblPr/><w:tblGrid><w:gridCol w:w="1656"/></w:tblGrid><w:tr><w:tc>\
                <w:tcPr><w:tcW w:w="1656" w:type="dxa"/></w:tcPr><w:p/></w:tc></w:tr></w:tbl><w:p/>""").open();
        doc.range(0, 1).insertPicture(Picture.of(image("png", 960, 96)));
        assertThat(Saved.of(doc).elements("word/document.xml", "extent").get(0).getAttribute("cx"))
                .isEqualTo("914400");
    }

    @Test
    void aBadPictureChangesNothing() {
        Doc doc = Doc.create();
        for (int length : new int[] {0, 3, 12}) {
            Picture cut = Picture.of(Arrays.copyOf(Fixture.png(), length));
            assertThatThrownBy(() -> doc.body().insertPicture(cut))
                    .isInstanceOf(DocException.class)
                    .hasMessageContaining("picture");
        }
        assertThatThrownBy(() -> Picture.of(Fixture.png()).withWidth(Length.ZERO))
                .isInstanceOf(DocException.class);
        assertThat(Saved.of(doc).entries().keySet()).noneMatch(name -> name.contains("media"));
    }

    @Test
    void aChangeOfCaseKeepsFormatting() {
        assertEdit("on|«b»e t⟦link:wo⟧", doc -> doc.body().changeCase(LetterCase.UPPER), "ON|«b»E T⟦link:WO⟧");
        assertEdit("DON'T |«i»sTOP", doc -> doc.body().changeCase(LetterCase.TITLE), "Don't |«i»Stop");
        assertEdit("ONE TWO. “THREE”¶four", doc -> doc.body().changeCase(LetterCase.SENTENCE), "One two. “Three”¶Four");
        assertEdit("aBcD", doc -> doc.range(1, 3).changeCase(LetterCase.TOGGLE), "abCD");
        assertEdit("ΣΟΦΟΣ", doc -> doc.body().changeCase(LetterCase.LOWER), "σοφος");
        assertEdit("i", doc -> doc.body().changeCase(LetterCase.UPPER, Locale.forLanguageTag("tr")), "İ");
        assertEdit("a⟦field PAGE:b⟧⟦sdt:c⟧", doc -> doc.body().changeCase(LetterCase.UPPER), "A⟦field PAGE:B⟧⟦sdt:C⟧");
        assertEdit("aB", doc -> doc.tracking("Ed", () -> doc.body().changeCase(LetterCase.UPPER)), "⟦del:a⟧⟦ins:A⟧B");
    }

    @Test
    void sentenceCaseFindsSentencesInSmallLetters() {
        assertEdit(
                "one two. three, e.g. four. five",
                doc -> doc.body().changeCase(LetterCase.SENTENCE),
                "One two. Three, e.g. four. Five");
    }

    @Test
    void rangesSurviveAChangeOfCase() {
        Doc doc = Fixture.doc("große tat x");
        Range word = doc.range(6, 9);
        assertThat(doc.range(0, 9).changeCase(LetterCase.UPPER).text()).isEqualTo("GROSSE TAT");
        assertThat(word.text()).isEqualTo("TAT");
    }

    private static byte[] image(String format, int width, int height) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB), format, bytes);
        return bytes.toByteArray();
    }
}
