package io.github.docrange;

import static io.github.docrange.SplittingTest.everything;
import static io.github.docrange.SplittingTest.split;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.assembly.ImportOptions;
import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.section.HeaderKind;
import io.github.docrange.section.Orientation;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A part looks as it did, and holds nothing of the rest. In the bodies here, each cut is before an X. */
class SplitPartsTest {
    private static final String STORE = "{11111111-2222-3333-4444-555555555555}";

    private static List<Doc> reopened(Doc doc) {
        return split(doc).stream().map(part -> Saved.of(part).reopen()).toList();
    }

    private static String paragraph(String properties, String text) {
        return "<w:p><w:pPr>" + properties + "</w:pPr><w:r><w:t>" + text + "</w:t></w:r></w:p>";
    }

    private static String item(int list, int level, String text) {
        return paragraph("<w:numPr><w:ilvl w:val=\"" + level + "\"/><w:numId w:val=\"" + list + "\"/></w:numPr>", text);
    }

    @Test
    void aPartHasItsSectionsAndTheHeadersThatTheyInherit() {
        Doc doc = Fixture.doc("a«sectPr»¶Xb«sectPr»¶c¶Xd");
        doc.sections().get(0).header().getOrCreate().range().setText("early");
        doc.sections().get(1).setOrientation(Orientation.LANDSCAPE);
        doc.sections().get(2).header().unlink().range().setText("late");

        List<Doc> parts = reopened(doc);

        assertThat(parts.stream()
                        .map(part -> part.sections().stream()
                                .map(section -> section.orientation() + " "
                                        + section.header()
                                                .story()
                                                .orElseThrow()
                                                .range()
                                                .text())
                                .collect(Collectors.joining())))
                .containsExactly("PORTRAIT early\r", "LANDSCAPE early\rPORTRAIT late\r", "PORTRAIT late\r");
        assertThat(everything(Saved.of(parts.get(0)))).doesNotContain(">late<");
        assertThat(everything(Saved.of(parts.get(2)))).doesNotContain(">early<");
    }

    @Test
    void theHeaderOfATitlePageStaysWithThatPage() {
        Doc doc = Fixture.doc("a¶Xb");
        doc.sections()
                .get(0)
                .setDifferentFirstPage(true)
                .header(HeaderKind.FIRST_PAGE)
                .getOrCreate()
                .range()
                .setText("cover");

        List<Doc> parts = reopened(doc);

        assertThat(parts)
                .extracting(part -> part.sections().get(0).hasDifferentFirstPage())
                .containsExactly(true, false);
        assertThat(everything(Saved.of(parts.get(0)))).contains("cover");
        assertThat(everything(Saved.of(parts.get(1)))).doesNotContain("cover");
    }

    private static Doc withStatistics(String body, int pages) {
        Doc doc = Fixture.doc(body);
        doc.properties().set("Company", "Acme");
        Map<String, byte[]> entries = Saved.of(doc).entries();
        entries.put(
                "docProps/app.xml",
                bytes(Saved.of(doc)
                        .xml("docProps/app.xml")
                        .replace(
                                "<Company>",
                                "<Pages>" + pages + "</Pages><TitlesOfParts>Secret plan</TitlesOfParts><Company>")));
        entries.put("docProps/thumbnail.png", Fixture.png());
        entries.put(
                "_rels/.rels",
                bytes(Saved.of(doc)
                        .xml("_rels/.rels")
                        .replace(
                                "</Relationships>",
                                "<Relationship Id=\"t\" Target=\"docProps/thumbnail.png\" Type=\"" + Fixture.REL
                                        + "thumbnail\"/></Relationships>")));
        return Doc.open(Fixture.zip(entries));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @Test
    void pagesCountOnWhereWordHasRecordedThemAll() {
        String body = "a¶‹lastRenderedPageBreak›b¶Xc¶‹lastRenderedPageBreak›Xd";

        assertThat(firstPages(withStatistics(body, 3))).containsExactly("", "2", "3");
        assertThat(firstPages(withStatistics(body, 4))).containsExactly("", "", "");
    }

    private static Stream<String> firstPages(Doc doc) {
        return split(doc).stream()
                .map(part -> Saved.of(part).elements("word/document.xml", "pgNumType").stream()
                        .map(numbering -> numbering.getAttribute("w:start"))
                        .collect(Collectors.joining()));
    }

    @Test
    void aPartKeepsThePropertiesAndNotTheSummaryOrTheThumbnail() {
        Saved part = Saved.of(split(withStatistics("a¶Xb", 1)).get(1));

        assertThat(everything(part)).contains("Acme").doesNotContain("Secret plan", "<Pages>", "thumbnail");
    }

    @Test
    void notesKeepTheirNumbersAndTheirPictures() {
        Doc doc = Fixture.of("a‹fn 1›‹en 1›¶Xb‹fn 2›«sectPr»¶c‹fn 3›‹en 2›")
                .footnote("first‹pic›")
                .footnote("second")
                .footnote("third")
                .endnote("early")
                .endnote("late")
                .open();

        List<Doc> parts = reopened(doc);

        assertThat(parts.get(1).footnotes())
                .extracting(note -> note.number() + note.text())
                .containsExactly("2second", "3third");
        assertThat(parts.get(1).endnotes())
                .extracting(note -> note.number() + note.text())
                .containsExactly("iilate");
        assertThat(everything(Saved.of(parts.get(0)))).contains("dot.png").doesNotContain("second", ">late<");
        assertThat(everything(Saved.of(parts.get(1)))).doesNotContain("dot.png", "first", "early");
    }

    private static Fixture withLists(String body) {
        String levels = "<w:lvl w:ilvl=\"0\"><w:start w:val=\"1\"/><w:lvlText w:val=\"%1.\"/>"
                + "<w:pPr><w:ind w:left=\"720\"/></w:pPr></w:lvl>"
                + "<w:lvl w:ilvl=\"1\"><w:start w:val=\"1\"/><w:lvlText w:val=\"%1.%2\"/></w:lvl>";
        return Fixture.ofXml(body)
                .part(
                        "numbering",
                        "<w:abstractNum w:abstractNumId=\"0\">" + levels + "</w:abstractNum>"
                                + "<w:num w:numId=\"1\"><w:abstractNumId w:val=\"0\"/></w:num>"
                                + "<w:num w:numId=\"2\"><w:abstractNumId w:val=\"0\"/>"
                                + "<w:lvlOverride w:ilvl=\"0\"><w:startOverride w:val=\"7\"/></w:lvlOverride></w:num>");
    }

    @Test
    void listsCountOnAndLowerLevelsStillStartAgain() {
        Doc doc = withLists(item(1, 0, "a")
                        + item(1, 0, "b")
                        + item(1, 1, "c")
                        + item(1, 1, "X")
                        + item(1, 1, "e")
                        + item(1, 0, "f")
                        + item(1, 1, "g")
                        + item(2, 0, "h")
                        + item(2, 0, "X")
                        + item(2, 0, "j"))
                .open();

        List<Doc> parts = reopened(doc);

        assertThat(parts)
                .extracting(part -> String.join(" ", part.lists().labels()))
                .containsExactly("1. 2. 2.1", "2.2 2.3 3. 3.1 7.", "8. 9.");
        Doc last = parts.get(2);
        last.range(0, 1).insertAfter("\rnew");
        assertThat(last.lists().labels()).containsExactly("8.", "9.", "10.");
    }

    /** LibreOffice shows 1.2 here if the upper level has only a {@code w:startOverride}. */
    @Test
    void aPartThatStartsAtASubclauseDefinesTheNumberOfItsClause() {
        Doc doc = withLists(item(1, 0, "a") + item(1, 0, "b") + item(1, 1, "c") + item(1, 1, "X"))
                .open();

        Saved part = Saved.of(split(doc).get(1));

        assertThat(part.reopen().lists().labels()).containsExactly("2.2");
        assertThat(part.xml("word/numbering.xml"))
                .contains("<w:startOverride w:val=\"2\"/><w:lvl w:ilvl=\"0\"><w:start w:val=\"2\"/>");
    }

    @Test
    void aBareSectionBreakGainsNoLabel() {
        Doc doc = withLists(
                        item(1, 0, "a") + item(1, 0, "").replace("</w:pPr>", "<w:sectPr/></w:pPr>") + item(1, 0, "X"))
                .open();

        assertThat(reopened(doc))
                .extracting(part -> String.join(" ", part.lists().labels()))
                .containsExactly("1.", "2.");
    }

    @Test
    void aNumberedStyleKeepsItsIndent() {
        String style = "<w:pStyle w:val=\"Clause\"/>";
        Doc doc = withLists(paragraph(style, "a") + paragraph(style, "X"))
                .part(
                        "styles",
                        "<w:style w:type=\"paragraph\" w:styleId=\"Clause\"><w:name w:val=\"Clause\"/><w:pPr>"
                                + "<w:numPr><w:numId w:val=\"1\"/></w:numPr><w:ind w:left=\"100\"/></w:pPr></w:style>")
                .open();

        Doc part = reopened(doc).get(1);

        assertThat(part.lists().labels()).containsExactly("2.");
        assertThat(part.body().paragraphFormat()).isEqualTo(doc.range(2, 4).paragraphFormat());
    }

    @Test
    void aNumberedStyleKeepsATabStopOfItsListCleared() {
        String tab = "<w:tabs><w:tab w:val='KIND' w:pos='999'/></w:tabs>";
        Doc doc = Fixture.of("a«pStyle=C»¶X«pStyle=C»¶")
                .part(
                        "numbering",
                        "<w:abstractNum w:abstractNumId='0'><w:lvl w:ilvl='0'><w:start w:val='1'/><w:numFmt w:val='decimal'/>"
                                + "<w:lvlText w:val='%1.'/><w:pPr>" + tab.replace("KIND", "left")
                                + "</w:pPr></w:lvl></w:abstractNum>"
                                + "<w:num w:numId='1'><w:abstractNumId w:val='0'/></w:num>")
                .part(
                        "styles",
                        "<w:style w:type='paragraph' w:styleId='C'><w:name w:val='Clause'/><w:pPr><w:numPr>"
                                + "<w:numId w:val='1'/></w:numPr>" + tab.replace("KIND", "clear")
                                + "</w:pPr></w:style>")
                .open();

        Doc part = reopened(doc).get(1);

        assertThat(part.lists().labels()).containsExactly("2.");
        assertThat(part.body().paragraphFormat()).isEqualTo(doc.range(2, 4).paragraphFormat());
    }

    private static String control(String path, String text) {
        return "<w:p><w:sdt><w:sdtPr><w:dataBinding w:xpath=\"" + path + "\" w:storeItemID=\"" + STORE
                + "\"/><w:text/></w:sdtPr><w:sdtContent><w:r><w:t>" + text
                + "</w:t></w:r></w:sdtContent></w:sdt></w:p>";
    }

    private static Doc withData(String body, String data) {
        return Fixture.ofXml(body)
                .entry("customXml/item1.xml", "application/xml", Fixture.REL + "customXml", "rIdData", bytes(data))
                .entry(
                        "customXml/item2.xml",
                        "application/xml",
                        Fixture.REL + "customXml",
                        "rIdOther",
                        bytes("<library/>"))
                .open();
    }

    @Test
    void aPartHasOnlyItsOwnBoundValues() {
        Doc doc = withData(
                control("/d/n[1]", "Ann")
                        + paragraph("", "X")
                        + control("/d/n[2]", "Bob")
                        + control("/d/@by", "Cy")
                        + paragraph("", "X"),
                "<d by=\"Cy\"><n>Ann</n><n>Bob</n><n>Dee</n><pay>100</pay></d>");

        List<Doc> parts = split(doc);

        assertThat(Saved.of(parts.get(0)).xml("customXml/item1.xml")).endsWith("<d><n>Ann</n><pay/></d>");
        assertThat(Saved.of(parts.get(1)).xml("customXml/item1.xml")).endsWith("<d by=\"Cy\"><n/><n>Bob</n><pay/></d>");
        assertThat(Saved.of(parts.get(2)).entries())
                .containsKey("customXml/item2.xml")
                .doesNotContainKey("customXml/item1.xml");
        parts.get(1).findText("Bob").replaceWith("Rob");
        assertThat(Saved.of(parts.get(1)).xml("customXml/item1.xml")).contains("<n/><n>Rob</n>");
    }

    @Test
    void aControlThatIsCutIsNoLongerBound() {
        Doc doc = withData(control("/d", "aXb"), "<d>aXb</d>");

        assertThat(split(doc)).hasSize(2).allSatisfy(part -> {
            assertThat(everything(Saved.of(part))).contains("<w:sdt>").doesNotContain("dataBinding", "aXb");
            assertThat(part.diagnostics()).extracting(Diagnostic::kind).containsExactly(DiagnosticKind.BINDING_REMOVED);
        });
        assertThat(doc.range(0, 3).toDoc().diagnostics()).isEmpty();
    }

    @Test
    void anAddressThatIsListedInVainBesideTheNotesStaysBehind() {
        Map<String, byte[]> entries =
                Fixture.of("⟦link:a⟧¶Xb").part("footnotes", "<!-- rIdLink -->").entries();
        entries.put(
                "word/footnotes.xml", ("<w:footnotes" + Fixture.NAMESPACES + "/>").getBytes(StandardCharsets.UTF_8));

        List<Doc> parts = split(Doc.open(Fixture.zip(entries)));

        assertThat(everything(Saved.of(parts.get(0)))).contains(Fixture.LINK);
        assertThat(everything(Saved.of(parts.get(1)))).doesNotContain(Fixture.LINK);
    }

    @Test
    void deletedParagraphsBeforeAHeadingStayWithTheTextAboveIt() {
        String rest = "⟦del:Old title⟧«outlineLvl=0 del»¶Xb«outlineLvl=0»¶";
        Doc doc = Fixture.doc("a¶⟦del:struck⟧«del»¶" + rest);

        List<Doc> parts = reopened(doc);

        assertThat(parts).extracting(part -> Saved.of(part).body()).containsExactly("a¶⟦del:struck⟧«del»¶", rest);
        assertThat(parts.get(0).copy().revisions().acceptAll().body().text()).isEqualTo("a\r");
        parts.get(0).append(parts.get(1), ImportOptions.defaults().withTargetSection(true));
        assertThat(Saved.of(parts.get(0)).body()).isEqualTo(Saved.of(doc).body());
    }

    @Test
    void picturesAndLinksStayWithTheirTextAndDeletedOnesStayGone() {
        Doc doc = Fixture.of("a‹pic›⟦link:b⟧¶Xc").header("head‹pic›").open();
        doc.stories().get(1).range().setText("plain");

        List<Doc> parts = split(doc);

        assertThat(everything(Saved.of(parts.get(0)))).contains("dot.png", Fixture.LINK);
        assertThat(everything(Saved.of(parts.get(1)))).contains("plain").doesNotContain("dot.png", Fixture.LINK);
    }
}
