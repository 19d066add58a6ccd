package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.format.Alignment;
import io.github.docrange.format.Color;
import io.github.docrange.format.Font;
import io.github.docrange.format.Length;
import io.github.docrange.format.ParagraphFormat;
import io.github.docrange.notation.Shared;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Formatting, read. */
class EffectiveFormatTest {
    static final String THEME = """
            <a:theme xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"><a:themeElements><a:fontScheme name="x">\
            <a:majorFont><a:latin typeface="Cambria"/><a:ea typeface=""/><a:cs typeface=""/></a:majorFont>\
            <a:minorFont><a:latin typeface="Calibri" panose="020F0502020204030204"/><a:ea typeface=""/><a:cs typeface=""/>\
            <a:font script="Jpan" typeface="Yu Mincho"/></a:minorFont></a:fontScheme></a:themeElements></a:theme>""";

    static String style(String type, String id, String content) {
        return "<w:style w:type='" + type + "' w:styleId='" + id + "'" + (id.equals("Normal") ? " w:default='1'" : "")
                + "><w:name w:val='" + id + "'/>" + content + "</w:style>";
    }

    static Fixture themed(String body) {
        return Fixture.of(body)
                .entry(
                        "word/theme/theme1.xml",
                        "application/vnd.openxmlformats-officedocument.theme+xml",
                        Fixture.REL + "theme",
                        "rIdTheme",
                        THEME.getBytes(StandardCharsets.UTF_8))
                .part("styles", """
                        <w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Stale" w:asciiTheme="minorHAnsi" w:eastAsiaTheme="minorEastAsia"/>\
                        <w:sz w:val="22"/></w:rPr></w:rPrDefault></w:docDefaults>""");
    }

    /** Reads something of each letter. */
    private static <V> List<V> letters(Doc doc, Function<Range, V> reader) {
        return doc.findRegex("[a-z]").stream().<V>map(reader).toList();
    }

    private static String marks(Doc doc, Predicate<Font> test) {
        return String.join("", letters(doc, letter -> test.test(letter.font()) ? letter.text() : "-"));
    }

    @Test
    void eachLevelWinsOverTheOneBefore() {
        Doc doc = themed("a¶b«pStyle=Child»¶«rStyle=Big»c|«rStyle=Big sz=9»d«pStyle=Child»¶e«pStyle=Missing»¶")
                .part(
                        "styles",
                        style("paragraph", "Normal", "")
                                + style(
                                        "paragraph",
                                        "Base",
                                        "<w:rPr><w:rFonts w:asciiTheme='majorHAnsi'/><w:sz w:val='30'/></w:rPr>")
                                + style(
                                        "paragraph",
                                        "Child",
                                        "<w:basedOn w:val='Base'/><w:rPr><w:sz w:val='14pt'/></w:rPr>")
                                + style(
                                        "character",
                                        "Big",
                                        "<w:rPr><w:rFonts w:ascii='Arial'/><w:sz w:val='40'/></w:rPr>"))
                .part("settings", "<w:themeFontLang w:val='en-US' w:eastAsia='ja-JP'/>")
                .open();
        assertThat(letters(
                        doc,
                        letter -> letter.font().name().orElseThrow() + " "
                                + letter.font().size().orElseThrow()))
                .containsExactly("Calibri 11.0", "Cambria 14.0", "Arial 20.0", "Arial 4.5", "Calibri 11.0");
        assertThat(letters(doc, letter -> letter.styleName().orElseThrow()))
                .containsExactly("Normal", "Child", "Child", "Child", "Normal");
        assertThat(doc.body().font().eastAsianName()).contains("Yu Mincho");
    }

    @Test
    void stylesToggleAndDirectFormattingDoesNot() {
        String bold = "<w:rPr><w:b/></w:rPr>";
        Doc doc = Fixture.of("a|«rStyle=C»b|«rStyle=C b»c|«b=0»d|«rStyle=Off»e«pStyle=Q»¶«rStyle=C»f|g")
                .part(
                        "styles",
                        style("paragraph", "P", bold)
                                + style("paragraph", "Q", "<w:basedOn w:val='P'/>" + bold)
                                + style("character", "C", bold)
                                + style("character", "Off", "<w:rPr><w:b w:val='0'/></w:rPr>"))
                .open();
        assertThat(marks(doc, Font::isBold)).isEqualTo("a-c-ef-");
    }

    @Test
    void rightToLeftTextReadsTheTwins() {
        assertThat(marks(Fixture.doc("«b rtl»a|«bCs rtl»b|«bCs»c"), Font::isBold))
                .isEqualTo("-b-");
    }

    @Test
    void whatDiffersIsMixed() {
        Doc doc = Fixture.doc("«b sz=24»a|«rStyle=X sz=24»b«jc=center»¶c«pStyle=X»¶");
        Font font = doc.range(0, 3).font();
        assertThat(font.isMixed(Font.Property.BOLD)).isTrue();
        assertThat(font.isBold()).isFalse();
        assertThat(font.size()).hasValue(12);
        assertThat(doc.range(1, 1).font().isBold()).isTrue();
        assertThat(doc.body().font().size()).isEmpty();
        assertThat(doc.body().paragraphFormat().isMixed(ParagraphFormat.Property.ALIGNMENT))
                .isTrue();
        assertThat(doc.findText("z").font().isEmpty()).isTrue();
        doc.range(3, 4).style("Title").style("Strong");
        assertThat(doc.body().styleName()).isEmpty();
        assertThat(doc.body().characterStyleName()).isEmpty();
        assertThat(doc.range(3, 5).characterStyleName()).contains("Strong");
        assertThat(doc.range(0, 1).format(font).font().isBold())
                .as("a mixed property is not written")
                .isTrue();
    }

    private static Doc table(String look) {
        StringBuilder xml = new StringBuilder("<w:tbl><w:tblPr><w:tblStyle w:val='T'/>" + look + "</w:tblPr>");
        for (String row : List.of("ab", "cd", "ef", "gh")) {
            String tr = row.chars()
                    .mapToObj(c -> "<w:tc><w:p><w:r><w:t>" + (char) c + "</w:t></w:r></w:p></w:tc>")
                    .collect(Collectors.joining("", "<w:tr>", "</w:tr>"));
            xml.append(row.equals("cd") ? "<w:sdt><w:sdtContent>" + tr + "</w:sdtContent></w:sdt>" : tr);
        }
        String part = "<w:tblStylePr w:type='%s'><w:rPr>%s</w:rPr></w:tblStylePr>";
        return Fixture.ofXml(xml + "</w:tbl><w:p><w:r><w:t>z</w:t></w:r></w:p>")
                .part(
                        "styles",
                        style(
                                        "table",
                                        "B",
                                        "<w:pPr><w:jc w:val='center'/></w:pPr>" + part.formatted("firstRow", "<w:b/>"))
                                + style(
                                        "table",
                                        "T",
                                        "<w:basedOn w:val='B'/>" + part.formatted("seCell", "<w:b w:val='0'/>")
                                                + part.formatted("lastCol", "<w:b/>")
                                                + part.formatted("band1Horz", "<w:i/>")))
                .open();
    }

    @Test
    void aTableStyleAppliesThePartsThatTheTableShows() {
        Doc usual = table("<w:tblLook w:val='0420'/>");
        assertThat(marks(usual, Font::isBold)).isEqualTo("ab-------");
        assertThat(marks(usual, Font::isItalic)).isEqualTo("--cd--gh-");
        assertThat(usual.findText("c").paragraphFormat().alignment()).contains(Alignment.CENTER);
        assertThat(usual.findText("z").paragraphFormat().alignment()).contains(Alignment.LEFT);
        Doc other = table("<w:tblLook w:firstRow='0' w:lastRow='1' w:lastColumn='1'/>");
        assertThat(marks(other, Font::isBold)).isEqualTo("-b-d-f---");
        assertThat(marks(other, Font::isItalic)).isEqualTo("ab--ef---");
    }

    @Test
    void aListIndentsOverTheStyleUnlessTheStyleItselfNamesTheList() {
        String list = "<w:numPr><w:numId w:val='1'/></w:numPr>";
        String indent = "<w:ind w:left='100'/>";
        Doc doc = Fixture.ofXml(Stream.of(
                                list,
                                "<w:pStyle w:val='I'/>" + list,
                                "<w:pStyle w:val='L'/>",
                                "<w:pStyle w:val='LI'/>",
                                list + "<w:ind w:left='5'/>",
                                "<w:pStyle w:val='L'/><w:numPr><w:numId w:val='0'/></w:numPr>",
                                "<w:numPr><w:ilvl w:val='1'/><w:numId w:val='1'/></w:numPr>")
                        .map(pPr -> "<w:p><w:pPr>" + pPr + "</w:pPr><w:r><w:t>a</w:t></w:r></w:p>")
                        .collect(Collectors.joining()))
                .part(
                        "styles",
                        style("paragraph", "I", "<w:pPr>" + indent + "</w:pPr>")
                                + style("paragraph", "L", "<w:basedOn w:val='I'/><w:pPr>" + list + "</w:pPr>")
                                + style("paragraph", "LI", "<w:pPr>" + list + indent + "</w:pPr>"))
                .part("numbering", """
                        <w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:pPr><w:ind w:left="720"/></w:pPr></w:lvl></w:abstractNum>\
                        <w:num w:numId="1"><w:abstractNumId w:val="0"/><w:lvlOverride w:ilvl="1"><w:lvl w:ilvl="1"><w:pPr><w:ind w:start="1in"/></w:pPr></w:lvl></w:lvlOverride></w:num>""")
                .open();
        assertThat(letters(
                        doc,
                        letter -> letter.paragraphFormat()
                                .leftIndent()
                                .orElseThrow()
                                .toTwips()))
                .containsExactly(720L, 720L, 720L, 100L, 5L, 100L, 1440L);
    }

    @Test
    void badValuesAndCirclesAreReadWithoutError() {
        Doc doc = Fixture.of("«sz=huge color=red u=odd spacing=99999999»a«pStyle=A jc=odd outlineLvl=77»¶")
                .part(
                        "styles",
                        style("paragraph", "A", "<w:basedOn w:val='B'/>")
                                + style("paragraph", "B", "<w:basedOn w:val='A'/><w:rPr><w:i/></w:rPr>"))
                .open();
        assertThat(doc.body()
                        .font()
                        .includes(Font.of().size(10).color(Color.AUTO).italic().spacing(Length.inches(22))))
                .isTrue();
        assertThat(doc.body().paragraphFormat().outlineLevel()).hasValue(ParagraphFormat.BODY_TEXT);
    }

    @Test
    void everyCorpusFileIsReadAndTakesNewFormatting() {
        Font font = Font.of().size(13).bold(false).italic().color(Color.BLUE);
        ParagraphFormat format = FormattingTest.EVERY_FORMAT;
        for (Path file : Shared.corpus()) {
            Doc doc = Doc.open(file);
            List<String> texts = Saved.texts(doc);
            doc.styles()
                    .forEach(style -> assertThat(style.font().size())
                            .as("%s %s", file, style)
                            .isPresent());
            assertThat(doc.styles().inUse()).allMatch(style -> doc.styles().contains(style.name()));
            for (Story story : doc.stories()) {
                Range range = story.range();
                if (range.end() > 0) {
                    assertThat(range.font().isEmpty() || range.paragraphFormat().isEmpty())
                            .as("%s", file)
                            .isFalse();
                    range.format(font).format(format);
                    assertThat(range.paragraphFormat()).as("%s", file).isEqualTo(format);
                    assertThat(range.font().includes(font)
                                    || doc.warnings().toString().contains("equation"))
                            .as("%s %s", file, range.font())
                            .isTrue();
                }
            }
            assertThat(Saved.texts(Doc.open(doc.toBytes()))).as("%s", file).isEqualTo(texts);
        }
    }
}
