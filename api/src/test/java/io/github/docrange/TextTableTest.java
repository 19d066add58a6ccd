package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import org.junit.jupiter.api.Test;

/** What each thing in the file is in a story's text. */
class TextTableTest {
    private static String text(String body) {
        return Fixture.doc(body).body().text();
    }

    private static String textOfXml(String inline) {
        return Fixture.ofXml("<w:p>" + inline + "</w:p>").open().body().text();
    }

    @Test
    void wrappersAreTransparentAndAnchorsHaveNoWidth() {
        assertThat(text("a⟦link:b⟧⟦sdt:c⟧⟦smartTag:d⟧⟦ins:e⟧⟦moveTo:f⟧⟦field X:g⟧«vanish caps»h"))
                .isEqualTo("abcdefgh\r");
        assertThat(text("a‹bm x›‹proof›‹lastRenderedPageBreak›‹c 1›b‹/c 1›‹cref 1›‹/bm x›"))
                .isEqualTo("ab\r");
    }

    @Test
    void specialCharacters() {
        assertThat(text("\t\u000B\f‹cr›‹ptab›‹noBreakHyphen›‹softHyphen›‹fn 1›‹en 1›‹pic›"))
                .isEqualTo("\t\u000B\f\u000B\t\u001E\u001F\u0002\u0002\u0001\r");
        assertThat(textOfXml(
                        "<w:r><w:br w:type='column'/><w:sym w:font='Wingdings' w:char='F0A8'/><w:sym w:font='Symbol' w:char='61'/></w:r>"
                                + "<m:oMath><m:r><m:t>x</m:t></m:r></m:oMath>"))
                .isEqualTo("\u000E\uF0A8\uF061\u0001\r");
    }

    @Test
    void rubyShowsItsBase() {
        Doc doc = Fixture.ofXml("<w:p><w:r><w:ruby><w:rubyPr/><w:rt><w:r><w:t>かん</w:t></w:r></w:rt>"
                        + "<w:rubyBase><w:r><w:t>漢</w:t></w:r></w:rubyBase></w:ruby></w:r></w:p>")
                .open();
        assertThat(doc.body().text()).isEqualTo("漢\r");
        doc.findText("漢").replaceWith("字");
        assertThat(Saved.of(doc).root("word/document.xml").getTextContent()).isEqualTo("かん字");
    }

    @Test
    void cellsEndWithTheirOwnMarkAndRowsAddNothing() {
        assertThat(text("⟦table:⟦row:⟦cell:a¶b⟧⟦cell:⟦table:⟦row:⟦cell:c⟧⟧⟧⟧⟧⟧d"))
                .isEqualTo("a\rb\u0007c\u0007\u0007d\r");
    }

    @Test
    void trackedDeletionsAreNothing() {
        assertThat(text("a⟦del:b⟧⟦moveFrom:c⟧«del»¶d¶⟦table:⟦row:«del»⟦cell:x⟧⟧⟦row:⟦cell:y⟧⟧⟧e«del»¶"))
                .isEqualTo("ad\ry\u0007e\r");
    }

    @Test
    void fieldCodesAreNothingEvenWhenNestedOrSpanningParagraphs() {
        assertThat(text("‹begin›‹code IF›‹begin›‹code X›‹sep›inner‹end›¶‹code more›‹sep›yes‹end›!"))
                .isEqualTo("yes!\r");
    }

    @Test
    void aFieldThatNeverEndsHidesNoMoreThanItsParagraph() {
        assertThat(text("a‹begin›‹code X›¶b‹begin›‹code Y›‹sep›c‹end›¶d")).isEqualTo("a\rbc\rd\r");
    }

    @Test
    void aSimpleFieldOfEmptyRunsIsStillAField() {
        Doc doc = Fixture.ofXml("<w:p><w:fldSimple w:instr='PAGE'><w:r><w:rPr/></w:r></w:fldSimple></w:p>")
                .open();
        assertThat(doc.body().text()).isEqualTo("\r");
        assertThat(doc.fields().count()).isOne();
    }

    @Test
    void everyStoryIsListedOnce() {
        Doc doc = Fixture.of("body‹fn 1›‹en 1›‹cref 1›⟦box:box⟧")
                .header("head")
                .footer("foot")
                .footnote("‹ref›fn")
                .endnote("‹ref›en")
                .comment("why")
                .open();
        assertThat(doc.stories())
                .extracting(story -> story.kind() + " " + story.range().plainText())
                .containsExactly(
                        "BODY body",
                        "HEADER head",
                        "FOOTER foot",
                        "FOOTNOTE fn",
                        "ENDNOTE en",
                        "COMMENT why",
                        "TEXT_BOX box");
    }

    @Test
    void plainTextIsForPeople() {
        assertThat(Fixture.doc("a‹noBreakHyphen›b‹softHyphen›c‹pic›\td¶e\u000Bf")
                        .body()
                        .plainText())
                .isEqualTo("a-bc\td\ne\nf");
    }

    @Test
    void aStoryWithNoParagraphGetsOneWhenTextIsPutIn() {
        Doc doc = Fixture.ofXml("").open();
        assertThat(doc.body().text()).isEmpty();
        assertThat(doc.body().setText("a").text()).isEqualTo("a");
        assertThat(Saved.of(doc).body()).isEqualTo("a");
    }
}
