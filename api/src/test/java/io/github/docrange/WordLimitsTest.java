package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.error.DocException;
import io.github.docrange.format.Font;
import io.github.docrange.format.Highlight;
import io.github.docrange.format.StyleType;
import io.github.docrange.notation.Shared;
import io.github.docrange.table.TablePart;
import io.github.docrange.table.TableStyle;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Word would not open is refused, and the document stays as it was. */
class WordLimitsTest {
    @Test
    void comments() {
        Doc doc = Fixture.of("a")
                .part("comments", each(32_766, id -> "<w:comment w:id='" + id + "' w:author='Ann'><w:p/></w:comment>"))
                .open();
        Comment last = doc.comments().add(doc.body(), "the last", "Ann");
        assertRefused(doc, () -> doc.comments().add(doc.body(), "more", "Ann"), "32,767 comments");
        assertRefused(doc, () -> last.reply("more", "Bob"), "32,767 comments");
        last.delete();
        assertThat(doc.comments().add(doc.body(), "again", "Ann").text()).isEqualTo("again");
    }

    @ParameterizedTest
    @ValueSource(strings = {"footnote", "endnote"})
    void notes(String kind) {
        String marks = each(32_766, id -> "<w:p><w:r><w:" + kind + "Reference w:id='" + id + "'/></w:r></w:p>");
        Doc doc = Fixture.ofXml("<w:p><w:r><w:t>a [b]</w:t></w:r></w:p>" + marks)
                .part(kind + "s", "<w:" + kind + " w:type='separator' w:id='0'><w:p/></w:" + kind + ">")
                .part(kind + "s", each(32_766, id -> "<w:" + kind + " w:id='" + id + "'><w:p/></w:" + kind + ">"))
                .open();
        Notes notes = kind.equals("footnote") ? doc.footnotes() : doc.endnotes();
        notes.add(doc.range(0, 1), "the last");
        String limit = "32,767 " + kind + "s";
        assertRefused(doc, () -> notes.add(doc.range(0, 1), "more"), limit);
        assertRefused(doc, () -> doc.range(0, 0).setFormattedText(doc.range(1, 2)), limit);
        Matches marker = doc.body().find("[*]");
        assertRefused(doc, kind.equals("footnote") ? marker::toFootnotes : marker::toEndnotes, limit);
    }

    @Test
    void styles() {
        Doc doc = Fixture.of("a")
                .part("styles", each(4_078, id -> style("character", id, "")))
                .open();
        doc.styles().add("The last", StyleType.CHARACTER);
        assertRefused(doc, () -> doc.styles().add("More", StyleType.CHARACTER), "4,079 styles");
        assertRefused(doc, () -> doc.body().style("Heading 1"), "4,079 styles");
    }

    @ParameterizedTest
    @ValueSource(strings = {"basedOn", "next"})
    void aLongChainOfStylesIsCopiedOnce(String link) {
        Doc source = Fixture.of("a«pStyle=S4000»¶b")
                .part(
                        "styles",
                        each(4_000, id -> style("paragraph", id, "<w:" + link + " w:val='S" + (id - 1) + "'/>")))
                .open();
        Doc target = Doc.create();
        int before = target.styles().count();
        target.range(0, 0).setFormattedText(source.range(0, 2));
        target.range(0, 0).setFormattedText(source.range(0, 2));
        Doc again = Saved.of(target).reopen();
        assertThat(again.range(0, 1).styleName()).contains("S4000");
        assertThat(again.styles().count()).isEqualTo(before + 4_000);
    }

    @Test
    void aChainOfTableStylesIsCopiedUpToTheLimit() {
        Doc source = Fixture.of("⟦table:⟦row:⟦cell:a⟧⟧⟧b")
                .part("styles", each(20_000, id -> style("table", id, "<w:basedOn w:val='S" + (id - 1) + "'/>")))
                .open();
        Doc target = Doc.create();
        Table table = target.tables().add(target.body(), 1, 1);
        Table model = source.tables().get(0).tableStyle("S20000");
        assertRefused(target, () -> table.copyLookFrom(model), "4,079 styles");
        table.copyLookFrom(model.tableStyle("S2000"));
        assertThat(Saved.of(target).reopen().styles().get("S2000").basedOn().map(Style::name))
                .contains("S1999");
    }

    @Test
    void textsAreTakenUpToTheirLimits() {
        Doc doc = Fixture.doc("a⟦link:b⟧");
        assertLimit(doc, 31, name -> doc.body().format(Font.of().name(name)));
        assertLimit(doc, 31, name -> doc.body().format(Font.of().eastAsianName(name)));
        Style normal = doc.styles().get("Normal");
        assertLimit(doc, 31, name -> normal.format(Font.of().complexScriptName(name)));
        assertLimit(doc, 31, name -> doc.styles().replaceFont("Times New Roman", name));
        assertLimit(doc, 31, name -> doc.range(0, 1).insertSymbol(name, 0xFC));
        assertLimit(doc, 255, tip -> doc.hyperlinks().get(0).setScreenTip(tip));
        assertLimit(
                doc, 255, author -> doc.tracking(author, () -> doc.range(0, 1).insertAfter("c")));
        assertLimit(doc, 255, author -> doc.comments().add(doc.range(0, 1), "d", author));
        assertLimit(doc, 65_280, value -> doc.properties().setVariable("v", value));
    }

    @Test
    void whatAFileAlreadyHasOverALimitCanBeReadAndEditedAround() {
        String name = "x".repeat(300);
        Doc doc = Fixture.ofXml(
                        "<w:p><w:hyperlink w:anchor='_top' w:tooltip='" + name + "'><w:r><w:rPr><w:rFonts w:ascii='"
                                + name + "'/></w:rPr><w:t>a</w:t></w:r></w:hyperlink></w:p>")
                .open();
        doc.hyperlinks().get(0).setAddress(Fixture.LINK);
        Doc again = Saved.of(doc.body().bold().doc()).reopen();
        assertThat(again.hyperlinks().get(0).screenTip()).isEqualTo(name);
        assertThat(again.body().font().name()).contains(name);
    }

    @Test
    void aStyleHasNoHighlight() {
        Doc doc = Doc.create();
        Font yellow = Font.of().highlight(Highlight.YELLOW);
        assertRefused(doc, () -> doc.styles().get("Normal").format(yellow), "highlight in a style");
        assertRefused(doc, () -> doc.styles().defaultFont(yellow), "highlight in a style");
        TableStyle style = TableStyle.BANDED.name("Ours").format(TablePart.FIRST_ROW, yellow);
        assertRefused(doc, () -> doc.tables().defineStyle(style), "highlight in a style");

        // A font that was read from text says that it has no highlight.
        doc.styles().get("Normal").format(doc.body().font().bold());
        assertThat(Saved.of(doc).xml("word/styles.xml")).contains("<w:b/>").doesNotContain("highlight");
        Shared.assertValid(doc.toBytes());
    }

    private static void assertLimit(Doc doc, int most, Consumer<String> edit) {
        assertRefused(
                doc,
                () -> edit.accept("x".repeat(most + 1)),
                String.format(Locale.ROOT, "at most %,d characters", most));
        byte[] before = doc.toBytes();
        edit.accept("x".repeat(most));
        assertThat(doc.toBytes()).isNotEqualTo(before);
    }

    private static void assertRefused(Doc doc, Runnable edit, String limit) {
        byte[] before = doc.toBytes();
        assertThatThrownBy(edit::run).isInstanceOf(DocException.class).hasMessageContaining(limit);
        assertThat(doc.toBytes()).isEqualTo(before);
    }

    private static String style(String type, int id, String children) {
        return "<w:style w:type='" + type + "' w:customStyle='1' w:styleId='S" + id + "'><w:name w:val='S" + id + "'/>"
                + children + "</w:style>";
    }

    private static String each(int count, IntFunction<String> element) {
        return IntStream.rangeClosed(1, count).mapToObj(element).collect(Collectors.joining());
    }
}
