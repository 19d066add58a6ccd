package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.error.DocException;
import io.github.docrange.format.Alignment;
import io.github.docrange.format.Color;
import io.github.docrange.format.Font;
import io.github.docrange.format.Length;
import io.github.docrange.format.ParagraphFormat;
import io.github.docrange.format.StyleType;
import io.github.docrange.format.VerticalPosition;
import io.github.docrange.notation.Shared;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Styles by name. */
class StylesTest {
    private static final List<String> BUILT_IN = Stream.concat(
                    Stream.of(
                            "Normal",
                            "Default Paragraph Font",
                            "Normal Table",
                            "Table Grid",
                            "Title",
                            "Subtitle",
                            "Quote",
                            "Caption",
                            "Hyperlink",
                            "List Paragraph",
                            "List Bullet",
                            "List Number",
                            "List Bullet 2",
                            "Footnote Text",
                            "Footnote Reference",
                            "Endnote Text",
                            "Endnote Reference",
                            "Comment Text",
                            "Comment Reference",
                            "Header",
                            "Footer",
                            "TOC Heading",
                            "Placeholder Text",
                            "Strong",
                            "Emphasis"),
                    IntStream.rangeClosed(1, 9).boxed().flatMap(level -> Stream.of("Heading " + level, "TOC " + level)))
            .toList();

    private static String style(String type, String id, String content) {
        return EffectiveFormatTest.style(type, id, content);
    }

    private static Doc withEveryBuiltIn() {
        Doc doc = Fixture.doc("a");
        BUILT_IN.forEach(doc.styles()::get);
        return doc;
    }

    @Test
    void builtInStylesAreMadeOnceEvenWithoutAStylesPart() {
        Doc doc = Saved.of(withEveryBuiltIn()).reopen();
        BUILT_IN.forEach(name -> doc.styles().get(name.toUpperCase(Locale.ROOT)));
        assertThat(doc.styles().stream().map(Style::name)).isEqualTo(BUILT_IN);
        assertThat(doc.styles().get("Heading 3").paragraphFormat().outlineLevel())
                .hasValue(3);
        assertThat(doc.styles().get("TOC Heading").paragraphFormat().outlineLevel())
                .hasValue(ParagraphFormat.BODY_TEXT);
        assertThat(doc.body().style("Footnote Reference").font().verticalPosition())
                .contains(VerticalPosition.SUPERSCRIPT);
        assertThat(doc.body().style("List Bullet 2").paragraphFormat().leftIndent())
                .contains(Length.points(36));
        assertThat(Saved.of(doc).xml("word/styles.xml"))
                .contains("\"heading 1\"", "\"annotation text\"", "w:styleId=\"CommentText\"");
    }

    @Test
    void theValidatorAcceptsEveryBuiltInStyle() {
        Doc doc = withEveryBuiltIn();
        doc.styles()
                .add("Own", StyleType.PARAGRAPH)
                .format(FormattingTest.EVERY_FORMAT)
                .format(FormattingTest.EVERY_FONT.without(Font.Property.HIGHLIGHT))
                .next("Quote");
        doc.styles()
                .defaultFont(Font.of().name("Arial").size(11))
                .defaultParagraphFormat(ParagraphFormat.of().spaceAfter(Length.points(8)));
        Shared.assertValid(doc.toBytes());
    }

    @Test
    void aFileFromAnEmptyPoiDocumentTakesStyles() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.apache.poi.xwpf.usermodel.XWPFDocument poi = new org.apache.poi.xwpf.usermodel.XWPFDocument()) {
            poi.createParagraph().createRun().setText("a");
            poi.write(bytes);
        }
        Doc doc = Doc.open(bytes.toByteArray());
        assertThat(doc.styles().count()).isZero();
        assertThat(doc.body().styleName()).contains("Normal");
        doc.body().style("Heading 1");
        assertThat(Saved.of(doc).reopen().body().font().isBold()).isTrue();
    }

    @Test
    void aStyleIsFoundByNameOrAliasWhateverItsId() {
        Doc doc = Fixture.of("a¶b¶c«pStyle=berschrift1»¶").part("styles", """
                <w:style w:type="paragraph" w:default="1" w:styleId="Standard"><w:name w:val="Standard"/></w:style>\
                <w:style w:type="paragraph" w:styleId="berschrift1"><w:name w:val="heading 1"/><w:aliases w:val="H1,Top"/></w:style>\
                <w:style w:type="paragraph" w:styleId="Title"><w:name w:val="Not a title"/></w:style>""").open();
        doc.findText("a").style("top");
        doc.findText("b").style("Title");
        doc.findText("c").style("Normal");
        assertThat(Saved.of(doc).body()).isEqualTo("a«pStyle=berschrift1»¶b«pStyle=Title1»¶c");
        assertThat(doc.findText("a").paragraphFormat().outlineLevel()).hasValue(1);
    }

    @Test
    void anUnknownNameGetsTheNearest() {
        Doc doc = Fixture.of("a")
                .part("styles", style("paragraph", "Legal Clause", ""))
                .open();
        assertThatThrownBy(() -> doc.body().style("Heading1"))
                .isInstanceOf(DocException.class)
                .hasMessageEndingWith("Did you mean \"Heading 1\"?");
        assertThatThrownBy(() -> doc.findText("z").style("legal claus"))
                .hasMessageEndingWith("Did you mean \"Legal Clause\"?");
        assertThatThrownBy(() -> doc.styles().get("Xylophone")).hasMessageContaining("styles().add");
        assertThatThrownBy(() -> doc.body().style("Table Grid")).hasMessageContaining("it is a table style");
        doc.findText("z").style("Title");
        assertThat(doc.styles().count()).isEqualTo(1);
    }

    @Test
    void aNewStyleInheritsAndItsChangesShowInTheText() {
        Doc doc = Fixture.doc("a");
        Style clause = doc.styles()
                .add("Clause & <Term>", StyleType.PARAGRAPH)
                .basedOn("Quote")
                .next("Normal")
                .format(Font.of().size(9));
        assertThat(doc.body()
                        .style(clause.name())
                        .font()
                        .includes(Font.of().italic().size(9)))
                .isTrue();
        doc.styles()
                .get("Quote")
                .clearFont()
                .clearParagraphFormat()
                .format(ParagraphFormat.of().alignment(Alignment.JUSTIFY));
        assertThat(doc.body().font().isItalic()).isFalse();
        Doc again = Saved.of(doc).reopen();
        assertThat(again.body()
                        .paragraphFormat()
                        .includes(ParagraphFormat.of()
                                .alignment(Alignment.JUSTIFY)
                                .leftIndent(Length.ZERO)))
                .isTrue();
        Style read = again.styles().get(clause.name());
        assertThat(read.basedOn().map(Style::name)).contains("Quote");
        assertThat(read.next().name()).isEqualTo("Normal");
        assertThat(read.isBuiltIn()).isFalse();
    }

    @Test
    void aLinkedStyleFollowsItsTwin() {
        Doc doc = Fixture.of("a")
                .part(
                        "styles",
                        style("paragraph", "P", "<w:link w:val='C'/>") + style("character", "C", "<w:link w:val='P'/>"))
                .open();
        doc.styles().get("P").format(Font.of().color(Color.RED));
        assertThat(doc.styles().get("C").font().color()).contains(Color.RED);
    }

    @Test
    void impossibleChangesAreRefusedAndLeaveNothing() {
        Doc doc = Fixture.doc("a");
        Style own = doc.styles().add("Own", StyleType.PARAGRAPH);
        assertThatThrownBy(() -> doc.styles().add("own", StyleType.CHARACTER))
                .hasMessageContaining("the document has it");
        assertThatThrownBy(() -> doc.styles().add("Heading 1", StyleType.PARAGRAPH))
                .hasMessageContaining("built in");
        assertThatThrownBy(() -> doc.styles().get("Normal").basedOn("Own")).hasMessageContaining("based on itself");
        assertThatThrownBy(() -> own.basedOn("Strong")).hasMessageContaining("the character style \"Strong\"");
        assertThatThrownBy(() -> doc.tracking("Ed", () -> own.format(Font.of().bold())))
                .hasMessageContaining("tracked");
        assertThat(doc.styles().stream().map(Style::name)).containsExactly("Normal", "Own");
    }

    @Test
    void stylesInUseAreThoseAppliedInAnyStory() {
        Doc doc = Fixture.of("a")
                .header("«rStyle=C»h«pStyle=P»¶")
                .part(
                        "styles",
                        style("paragraph", "Normal", "")
                                + style("paragraph", "Base", "")
                                + style("paragraph", "P", "<w:basedOn w:val='Base'/>")
                                + style("character", "C", ""))
                .open();
        assertThat(doc.styles().inUse()).extracting(Style::name).containsExactly("Normal", "P", "C");
        doc.body().style("Base");
        assertThat(doc.styles().inUse()).extracting(Style::name).containsExactly("Base", "P", "C");
    }

    @Test
    void aFontIsReplacedInTheThemeTheStylesAndEveryStory() {
        Doc before = EffectiveFormatTest.themed("a|«rStyle=C»b|c|d⟦box:e⟧")
                .header("h")
                .part("styles", style("character", "C", "<w:rPr><w:rFonts w:ascii='calibri'/></w:rPr>"))
                .open();
        before.findRegex("[ceh]").format(Font.of().name("Calibri"));
        before.findText("d").format(Font.of().name("Consolas"));
        Doc doc = Saved.of(before).reopen();
        assertThatThrownBy(() -> doc.transaction(() -> {
                    assertThat(doc.styles()
                                    .replaceFont("Calibri", "Arial")
                                    .defaultFont()
                                    .name())
                            .contains("Arial");
                    throw new IllegalStateException();
                }))
                .isInstanceOf(IllegalStateException.class);
        assertThat(doc.findText("a").font().name()).contains("Calibri");
        doc.styles().replaceFont("Calibri", "Georgia");
        assertThat(doc.findRegex("[abceh]").font().name()).contains("Georgia");
        assertThat(doc.findText("d").font().name()).contains("Consolas");
        assertThat(Saved.of(doc).entries().values())
                .noneMatch(bytes -> new String(bytes, StandardCharsets.UTF_8).contains("alibri"));
    }

    @Test
    void theFontOfAFileThatNamesNoneIsReplacedToo() {
        Doc doc = Fixture.doc("a");
        doc.styles().replaceFont("Times New Roman", "Georgia");
        assertThat(Saved.of(doc).reopen().body().font().name()).contains("Georgia");
    }

    @Test
    void aHouseStandardAddsNoFaultToRealFiles() {
        List<Path> corpus = Shared.corpus();
        for (int i = 0; i < 6; i++) {
            Path file = corpus.get(i * corpus.size() / 6);
            Doc doc = Doc.open(file);
            doc.styles()
                    .replaceFont("Calibri", "Georgia")
                    .get("Heading 1")
                    .clearFont()
                    .format(Font.of().size(20));
            doc.body().clearFont().clearParagraphFormat().style("List Number").format(FormattingTest.EVERY_FORMAT);
            Shared.assertValid(doc.toBytes(), file);
        }
    }
}
