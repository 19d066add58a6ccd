package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.assembly.ImportOptions;
import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.format.Alignment;
import io.github.docrange.format.Length;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What becomes of the styles, defaults, theme and lists of an appended document. */
class AppendedLookTest {
    private static final String NORMAL =
            "<w:style w:type='paragraph' w:default='1' w:styleId='Normal'><w:name w:val='Normal'/></w:style>";
    private static final String DECIMAL =
            "<w:abstractNum w:abstractNumId='0'><w:lvl w:ilvl='0'><w:start w:val='1'/><w:numFmt w:val='decimal'/>"
                    + "<w:lvlText w:val='%1.'/><w:pPr><w:ind w:left='720'/></w:pPr></w:lvl></w:abstractNum><w:num w:numId='1'><w:abstractNumId w:val='0'/></w:num>";
    private static final String NUMBERED =
            "<w:pPr><w:numPr><w:numId w:val='1'/></w:numPr><w:ind w:left='100'/></w:pPr>";

    @Test
    void aStyleThatDiffersIsCopiedOnceUnderANewName() {
        Doc doc = styled("heading 1", "<w:rPr><w:b/></w:rPr>").open();
        doc.append(styled("heading 1", "<w:rPr><w:i/></w:rPr>").open());
        doc.append(styled("heading 1", "<w:rPr><w:i/></w:rPr>").open());
        doc.append(styled("heading 1", "<w:rPr><w:b w:val='true'/></w:rPr>").open());
        Doc saved = Saved.of(doc).reopen();
        assertThat(saved.headings())
                .extracting(heading -> heading.range().styleName().orElseThrow())
                .containsExactly("Heading 1", "Heading 1 (2)", "Heading 1 (2)", "Heading 1");
        assertThat(saved.styles()).extracting(Style::name).containsExactly("Normal", "Heading 1", "Heading 1 (2)");
    }

    @Test
    void theTargetsStylesCanBeChosen() {
        Doc doc = styled("Clause", "<w:rPr><w:b/></w:rPr>").open();
        Range added = doc.append(
                styled("Clause", "<w:rPr><w:i/></w:rPr>").open(),
                ImportOptions.defaults().withTargetStyles(true));
        assertThat(added.font().isBold()).isTrue();
        assertThat(Saved.of(doc).reopen().styles()).extracting(Style::name).containsExactly("Normal", "Clause");
    }

    @Test
    void otherDefaultsGoIntoAStyleAndNotIntoTheText() {
        Doc doc = Fixture.of("one")
                .part("styles", defaults("<w:b/><w:sz w:val='40'/>", "<w:jc w:val='center'/>") + NORMAL)
                .open();
        Doc source = Fixture.of("two")
                .part("styles", defaults("<w:color w:val='FF0000'/>", "") + NORMAL)
                .open();
        Range added = doc.append(source);
        assertThat(Saved.of(doc).body()).isEqualTo("one«sectPr»¶two«pStyle=Normal2»¶");
        assertThat(added.font()).isEqualTo(source.body().font().name("Times New Roman"));
        assertThat(added.paragraphFormat()).isEqualTo(source.body().paragraphFormat());
    }

    @Test
    void aTablesStyleStillWinsOverTheSourcesDefaults() {
        String grid =
                "<w:style w:type='table' w:default='1' w:styleId='Grid'><w:name w:val='Grid'/><w:pPr><w:jc w:val='right'/></w:pPr></w:style>";
        Doc source = Fixture.of("⟦table:⟦row:⟦cell:a⟧⟧⟧b")
                .part("styles", defaults("", "<w:jc w:val='center'/>") + NORMAL + grid)
                .open();
        Doc doc = Fixture.of("one").part("styles", NORMAL).open();
        doc.append(source);
        assertThat(Saved.of(doc).reopen().body().paragraphs())
                .extracting(paragraph -> paragraph.paragraphFormat().alignment().orElseThrow())
                .containsExactly(Alignment.LEFT, Alignment.RIGHT, Alignment.CENTER);
    }

    @Test
    void fontsAndColoursOfAnotherThemeAreResolved() {
        Doc doc = themed("Ours", "111111").open();
        doc.append(themed("Theirs", "222222").open());
        doc.append(themed("Ours", "111111").open());
        Saved saved = Saved.of(doc);
        assertThat(saved.reopen().body().paragraphs())
                .extracting(
                        paragraph -> paragraph.characters().get(0).font().name().orElseThrow())
                .containsExactly("Ours", "Theirs", "Ours");
        assertThat(saved.elements("word/document.xml", "color"))
                .extracting(color -> color.getAttribute("w:val") + " " + color.getAttribute("w:themeColor"))
                .containsExactly("111111 accent1", "222222 ", "111111 accent1");
    }

    @Test
    void aNewDocumentTakesTheFirstTheme() {
        Doc doc = Doc.create();
        doc.append(themed("Theirs", "222222").open());
        Saved saved = Saved.of(doc);
        assertThat(saved.xml("word/document.xml")).contains("minorHAnsi", "accent1");
        assertThat(saved.reopen().range(0, 1).font().name()).contains("Theirs");
    }

    @Test
    void aChartBringsItsTheme() {
        Doc doc = themed("Ours", "111111").open();
        String chart = "<c:chartSpace xmlns:c='http://schemas.openxmlformats.org/drawingml/2006/chart'"
                + Fixture.NAMESPACES + "><a:schemeClr val='accent1'/></c:chartSpace>";
        doc.append(withTheme(
                        Fixture.ofXml("<w:p><w:r><w:drawing><a:graphicData r:id='rIdChart'/></w:drawing></w:r></w:p>"),
                        "Theirs",
                        "222222")
                .entry(
                        "word/charts/chart1.xml",
                        "application/xml",
                        Fixture.REL + "chart",
                        "rIdChart",
                        chart.getBytes(StandardCharsets.UTF_8))
                .open());
        Saved saved = Saved.of(doc);
        assertThat(saved.xml("word/charts/chart1.xml")).contains("<a:srgbClr val=\"222222\"/>");
        assertThat(saved.xml("word/charts/_rels/chart1.xml.rels")).contains("../theme/themeOverride.xml");
        assertThat(saved.xml("word/theme/themeOverride.xml")).contains("Theirs", "222222");
    }

    @Test
    void anIdThatTheTargetUsesInVainStaysUndefined() {
        Doc doc = Fixture.ofXml(
                        "<w:p><w:pPr><w:pStyle w:val='Clause'/><w:numPr><w:numId w:val='1'/></w:numPr></w:pPr><w:r><w:t>one</w:t></w:r></w:p>")
                .part("styles", NORMAL)
                .open();
        doc.append(styled("Clause", NUMBERED).part("numbering", DECIMAL).open());
        Doc saved = Saved.of(doc).reopen();
        assertThat(saved.range(0, 1).styleName()).contains("Normal");
        assertThat(saved.lists().labels()).containsExactly("1.");
    }

    @ParameterizedTest
    @CsvSource({
        "Clause, false, false, 1.",
        "Clause, true, false, 1.",
        "Clause, false, true, 2.",
        "Clause, true, true, 2.",
        "heading 1, false, false, 2.",
        "heading 1, true, false, 2."
    })
    void listsKeepTheirNumbersAndHeadingsCountOn(String style, boolean targetStyles, boolean continued, String label) {
        Doc doc = styled(style, NUMBERED).part("numbering", DECIMAL).open();
        Range added = doc.append(
                styled(style, NUMBERED).part("numbering", DECIMAL).open(),
                ImportOptions.defaults().withTargetStyles(targetStyles).withContinuedLists(continued));
        assertThat(added.paragraphFormat().leftIndent()).contains(Length.twips(100));
        Doc saved = Saved.of(doc).reopen();
        assertThat(saved.lists().labels()).containsExactly("1.", label);
        assertThat(saved.styles().count()).isEqualTo(2);
    }

    @Test
    void anEmptyItemAtASeamKeepsItsLabel() {
        Doc doc = styled("Clause", NUMBERED).part("numbering", DECIMAL).open();
        doc.range(0, 4).delete().insertParagraphAfter();
        doc.range(0, 1).insertDocument(doc);
        assertThat(Saved.of(doc).reopen().lists().labels()).containsExactly("1.", "1.", "2.", "2.");
    }

    @Test
    void headingsOfAnotherLookCountOnButThoseOfOtherLabelsDoNot() {
        Doc doc = styled("heading 1", NUMBERED).part("numbering", DECIMAL).open();
        doc.append(styled("heading 1", NUMBERED + "<w:rPr><w:i/></w:rPr>")
                .part("numbering", DECIMAL.replace("720", "900"))
                .open());
        doc.append(styled("heading 1", NUMBERED)
                .part("numbering", DECIMAL.replace("decimal", "upperLetter"))
                .open());
        assertThat(Saved.of(doc).reopen().lists().labels()).containsExactly("1.", "2.", "A.");
    }

    @Test
    void aReferenceToAStyleFollowsItsCopy() {
        Doc doc = styled("heading 1", "<w:rPr><w:b/></w:rPr>").open();
        doc.append(styled("heading 1", "").header("⟦field STYLEREF 1:text⟧").open());
        assertThat(Saved.of(doc).reopen().fields())
                .extracting(field -> field.code().toString().strip())
                .containsExactly("STYLEREF \"Heading 1 (2)\"");
    }

    @Test
    void aTableOfContentsFollowsTheCopiesOfItsStyles() {
        Doc doc = styled("Schedule", "<w:rPr><w:b/></w:rPr>").open();
        Doc source = styled("Schedule", "").open();
        source.append(Fixture.doc("⟦field TOC \\h \\t \"Other,1, Schedule,2\":text⟧"));
        doc.append(source);
        assertThat(Saved.of(doc).reopen().fields())
                .extracting(field -> field.code().toString().strip())
                .containsExactly("TOC \\h \\t \"Other,1, Schedule (2),2\"");
    }

    @Test
    void numbersThatTheTargetsStylesTakeAwayAreReported() {
        Doc doc = styled("Clause", "").open();
        doc.append(
                styled("Clause", NUMBERED).part("numbering", DECIMAL).open(),
                ImportOptions.defaults().withTargetStyles(true));
        assertThat(Saved.of(doc).reopen().lists().labels()).isEmpty();
        assertThat(doc.diagnostics()).singleElement().satisfies(diagnostic -> {
            assertThat(diagnostic.kind()).isEqualTo(DiagnosticKind.FORMATTING_LOST);
            assertThat(diagnostic.message()).contains("numbers", "\"Clause\"");
        });
    }

    @ParameterizedTest
    @CsvSource({
        "<w:mirrorMargins/>, mirrored margins",
        "<w:compat><w:doNotUseHTMLParagraphAutoSpacing/></w:compat>, spacing between paragraphs"
    })
    void aSettingOfTheWholeFileThatCannotBeKeptIsReported(String setting, String named) {
        Doc doc = Fixture.doc("one");
        doc.append(Fixture.of("two").part("settings", setting).open());
        assertThat(doc.diagnostics()).singleElement().satisfies(diagnostic -> {
            assertThat(diagnostic.kind()).isEqualTo(DiagnosticKind.FORMATTING_LOST);
            assertThat(diagnostic.message()).contains(named);
        });
    }

    private static Fixture styled(String name, String properties) {
        return Fixture.of("text«pStyle=S»¶")
                .part(
                        "styles",
                        NORMAL + "<w:style w:type='paragraph' w:styleId='S'><w:name w:val='" + name
                                + "'/><w:basedOn w:val='Normal'/>" + properties + "</w:style>");
    }

    private static String defaults(String run, String paragraph) {
        return "<w:docDefaults><w:rPrDefault><w:rPr>" + run + "</w:rPr></w:rPrDefault><w:pPrDefault><w:pPr>" + paragraph
                + "</w:pPr></w:pPrDefault></w:docDefaults>";
    }

    private static Fixture themed(String font, String color) {
        return withTheme(
                Fixture.ofXml("<w:p><w:r><w:rPr><w:rFonts w:asciiTheme='minorHAnsi'/><w:color w:val='" + color
                        + "' w:themeColor='accent1'/></w:rPr><w:t>text</w:t></w:r></w:p>"),
                font,
                color);
    }

    private static Fixture withTheme(Fixture fixture, String font, String color) {
        String theme = "<a:theme" + Fixture.NAMESPACES
                + "><a:themeElements><a:clrScheme name='c'><a:accent1><a:srgbClr val='" + color
                + "'/></a:accent1></a:clrScheme>" + "<a:fontScheme name='f'><a:minorFont><a:latin typeface='" + font
                + "'/></a:minorFont></a:fontScheme></a:themeElements></a:theme>";
        return fixture.entry(
                "word/theme/theme1.xml",
                "application/vnd.openxmlformats-officedocument.theme+xml",
                Fixture.REL + "theme",
                "rIdTheme",
                theme.getBytes(StandardCharsets.UTF_8));
    }
}
