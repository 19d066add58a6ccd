package io.github.docrange;

import static io.github.docrange.testing.Saved.assertEdit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.error.DocException;
import io.github.docrange.error.OpenException;
import io.github.docrange.notation.Shared;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

/** Copies with formatting, within a document and between two. */
class FormattedTextTest {
    private static final String MAIN = "word/document.xml";
    private static final String TABLE = "⟦table:⟦row:⟦cell:a⟧⟦cell:b⟧⟧⟧";
    private static final String LIST = """
            <w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="%s"/>\
            <w:pStyle w:val="S"/><w:lvlText w:val="%%1."/></w:lvl></w:abstractNum>\
            <w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>""";

    private static String style(String id, String name, boolean custom, String inside) {
        return "<w:style w:type=\"paragraph\" w:styleId=\"%s\" w:customStyle=\"%d\"><w:name w:val=\"%s\"/>%s</w:style>"
                .formatted(id, custom ? 1 : 0, name, inside);
    }

    private static List<String> values(Saved saved, String part, String element, String attribute) {
        return saved.elements(part, element).stream()
                .map(found -> found.getAttribute(attribute))
                .toList();
    }

    private static Range append(Doc target, Doc source) {
        return target.body().collapseToEnd().setFormattedText(source.body());
    }

    /** Leaves out empty lines, since an empty paragraph is put between tables that touch. */
    private static List<String> lines(Doc doc) {
        return doc.body().plainText().lines().filter(line -> !line.isEmpty()).toList();
    }

    @Test
    void copiesRunsFieldsAndTables() {
        assertEdit("«b»a|«i»b|-x", doc -> doc.range(3, 4).setFormattedText(doc.range(0, 2)), "«b»a|«i»b|-|«b»a|«i»b");
        assertEdit(
                "⟦field PAGE:1⟧-x",
                doc -> doc.range(2, 3).setFormattedText(doc.range(0, 1)),
                "⟦field PAGE:1⟧-⟦field PAGE:1⟧");
        assertEdit(TABLE + "y¶z", doc -> doc.range(6, 6).setFormattedText(doc.range(0, 4)), TABLE + "y¶" + TABLE + "z");
        assertEdit("ab", doc -> doc.range(1, 2).setFormattedText(doc.range(0, 2)), "a|ab");
    }

    @Test
    void theLastMarkOfAStoryOrCellTakesTheCopysProperties() {
        Doc source = Fixture.doc("a¶b«jc=center»¶");
        assertEdit(
                "old«jc=right»¶",
                doc -> assertThat(doc.body().setFormattedText(source.body())).isEqualTo(doc.body()),
                "a¶b«jc=center»¶");
        assertEdit(
                TABLE + "z",
                doc -> doc.range(2, 4).setFormattedText(source.range(2, 4)),
                "⟦table:⟦row:⟦cell:a⟧⟦cell:b«jc=center»¶⟧⟧⟧z");
        assertEdit(TABLE + "z", doc -> doc.range(4, 5).setFormattedText(doc.range(0, 2)), TABLE + "a");
    }

    @Test
    void everyCopyOfAShapeOrNoteIsItsOwn() {
        Doc doc = Fixture.of("‹pic›⟦box:t⟧‹fn 1›¶").footnote("‹ref›note").open();
        doc.body().collapseToEnd().setFormattedText(doc.range(0, 3));
        Saved saved = Saved.of(doc);
        assertThat(values(saved, MAIN, "docPr", "id")).hasSize(4).doesNotHaveDuplicates();
        assertThat(saved.body()).contains("‹fn 1›", "‹fn 2›");
        assertThat(saved.items("footnote")).containsExactly("‹ref›note", "‹ref›note");
    }

    @Test
    void commentsAndBookmarksStayWithTheOriginal() {
        String marked = "‹c 1›‹bm k›a‹/bm k›‹/c 1›‹cref 1›";
        Doc doc = Fixture.of("x" + marked + "y¶").comment("c").open();
        doc.body().collapseToEnd().setFormattedText(doc.range(0, 3));
        assertThat(Saved.of(doc).body()).isEqualTo("x" + marked + "y¶x|a|y");
    }

    @Test
    void anotherDocumentGetsPicturesLinksNotesAndBookmarks() {
        Doc source = Fixture.of("‹pic›⟦link:l⟧‹bm k›b‹/bm k›‹c 1›c‹/c 1›‹cref 1›‹fn 1›")
                .footnote("‹ref›⟦link:n⟧")
                .comment("c")
                .open();
        Doc doc = Doc.create();
        doc.body().setFormattedText(source.body());
        Saved saved = Saved.of(doc);
        assertThat(saved.body()).isEqualTo("‹pic›⟦link:l⟧‹bm k›b‹/bm k›c|‹fn 1›");
        assertThat(saved.xml("word/_rels/document.xml.rels")).contains(Fixture.LINK, "media/dot.png");
        assertThat(saved.xml("word/_rels/footnotes.xml.rels")).contains(Fixture.LINK);
        assertThat(saved.entries().get("word/media/dot.png")).isEqualTo(Fixture.png());
        assertThat(doc.warnings()).singleElement().asString().contains("without comments");
        append(doc, source);
        assertThat(doc.warnings().get(1)).contains("the bookmark k");
    }

    @Test
    void prefixesThatOnlyAttributeValuesNameAreDeclared() {
        Map<String, byte[]> entries = Fixture.of("x").entries();
        String declared = new String(entries.get(MAIN), StandardCharsets.UTF_8)
                .replaceFirst("xmlns:wps=\"[^\"]*\"", "xmlns:w99=\"urn:future\"")
                .replace("w14 w15", "w14 w15 w99");
        entries.put(MAIN, declared.getBytes(StandardCharsets.UTF_8));
        Doc doc = Doc.open(Fixture.zip(entries));
        append(doc, Fixture.doc("⟦box:«b»t⟧"));
        Saved saved = Saved.of(doc);
        Element choice = saved.elements(MAIN, "Choice").get(0);
        assertThat(choice.lookupNamespaceURI(choice.getAttribute("Requires"))).endsWith("wordprocessingShape");
        assertThat(saved.root(MAIN).lookupNamespaceURI("w99")).isEqualTo("urn:future");
        assertThat(saved.root(MAIN).getAttribute("mc:Ignorable")).contains("w99");
    }

    @Test
    void equalStylesAreReusedAndOthersComeOnce() {
        String bold = "<w:rPr><w:b/></w:rPr>";
        String italic = "<w:rPr><w:i/></w:rPr>";
        Doc doc = Fixture.of("")
                .part(
                        "styles",
                        style("Same1", "Same", true, bold)
                                + style("Clash", "Clash", true, bold)
                                + style("Titre1", "heading 1", false, bold))
                .open();
        byte[] source = Fixture.of("a«pStyle=Same»¶b«pStyle=Clash»¶c«pStyle=H»¶⟦box:d«pStyle=Kid»¶⟧")
                .part(
                        "styles",
                        style("Same", "Same", true, bold)
                                + style("Clash", "Clash", true, italic)
                                + style("H", "heading 1", false, italic)
                                + style("Kid", "Child", true, "<w:basedOn w:val=\"Clash\"/><w:next w:val=\"Kid\"/>"))
                .bytes();
        append(doc, Doc.open(source));
        Doc again = Saved.of(doc).reopen();
        append(again, Doc.open(source));
        Saved saved = Saved.of(again);
        assertThat(values(saved, "word/styles.xml", "name", "w:val"))
                .containsExactly("Same", "Clash", "heading 1", "Clash (2)", "Child");
        assertThat(values(saved, "word/styles.xml", "basedOn", "w:val")).containsExactly("Clash2");
        assertThat(String.join(" ", values(saved, MAIN, "pStyle", "w:val")))
                .isEqualTo("Same1 Clash2 Titre1 Child Child Same1 Clash2 Titre1 Child Child");
    }

    @Test
    void aListComesOnceAndLeavesTheTargetsAlone() {
        String item =
                "<w:p><w:pPr><w:numPr><w:ilvl w:val=\"0\"/><w:numId w:val=\"1\"/></w:numPr></w:pPr><w:r><w:t>i</w:t></w:r></w:p>";
        Doc source = Fixture.ofXml(item + item)
                .part("numbering", LIST.formatted("upperRoman"))
                .part("styles", style("S", "Step", true, "<w:pPr><w:numPr><w:numId w:val=\"1\"/></w:numPr></w:pPr>"))
                .open();
        Doc doc = Fixture.ofXml(item + "<w:p/>")
                .part("numbering", LIST.formatted("decimal"))
                .open();
        assertThatThrownBy(() -> doc.transaction(() -> append(doc, source).setText("\u0000")))
                .isInstanceOf(DocException.class);
        source.body()
                .paragraphs()
                .forEach(paragraph -> doc.body().collapseToEnd().setFormattedText(paragraph));
        Saved saved = Saved.of(doc);
        assertThat(values(saved, MAIN, "numId", "w:val")).containsExactly("1", "2", "2");
        assertThat(values(saved, "word/numbering.xml", "numFmt", "w:val")).containsExactly("decimal", "upperRoman");
        assertThat(values(saved, "word/numbering.xml", "pStyle", "w:val")).containsExactly("S", "Step");
        assertThat(values(saved, "word/styles.xml", "numId", "w:val")).containsExactly("2");
    }

    @Test
    void whatLiesBetweenTwoMovedGroupsGoesWithOne() {
        for (String between : List.of("‹bm x›‹/bm x›", "‹begin›‹code XE›‹end›")) {
            assertEdit(
                    "a" + between + "b",
                    doc -> doc.findWildcards("(a)(b)").replaceWithPattern("\\2\\1"),
                    between + "b|a");
        }
    }

    @Test
    void bookmarksKeepTheirTextAndEvenAnIllegalName() {
        Doc doc = Fixture.doc("x");
        append(doc, Fixture.doc(TABLE + TABLE + "y‹bm part-1›z‹/bm part-1›"));
        assertThat(Saved.of(doc).body()).isEqualTo("x¶" + TABLE + "¶" + TABLE + "y‹bm part-1›z‹/bm part-1›¶");
    }

    @Test
    void aBlockIsCopiedOnceAndWithoutHalfAField() {
        Doc source = Fixture.doc("⟦block:" + TABLE + "‹begin›‹code TOC›‹sep›t⟧u‹end›");
        Doc doc = Doc.create();
        doc.body().collapseToEnd().setFormattedText(source.range(0, 6));
        assertThat(doc.body().text()).isEqualTo("a\u0007b\u0007t\r\r");
        assertThat(Saved.of(doc).xml(MAIN)).contains("<w:sdt>").doesNotContain("fldChar", "instrText");
    }

    @Test
    void aNoteCannotBeCopiedIntoAHeader() {
        Doc doc = Fixture.of("a‹fn 1›").footnote("n").header("h").open();
        assertThatThrownBy(() -> doc.stories().get(1).range().setFormattedText(doc.body()))
                .hasMessageContaining("only in the body");
        assertThat(Saved.of(doc).items("footnote")).containsExactly("n");
    }

    @Test
    void everyCorpusBodyIsCopiedWithItsText() {
        int copied = 0;
        for (Path file : Shared.corpus()) {
            Doc source;
            try {
                source = Doc.open(file);
            } catch (OpenException refused) {
                continue;
            }
            Doc doc = Doc.create();
            doc.body().setFormattedText(source.body());
            assertThat(lines(Saved.of(doc).reopen())).as("%s", file).isEqualTo(lines(source));
            copied++;
        }
        assertThat(copied).isGreaterThan(150);
    }
}
