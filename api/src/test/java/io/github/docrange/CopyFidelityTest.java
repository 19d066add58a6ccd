package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.notation.Notation;
import io.github.docrange.notation.Shared;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a copy takes along, and what it reports that it does not. */
class CopyFidelityTest {
    private static final String MAIN = "word/document.xml";
    private static final String MAIN_RELATIONSHIPS = "word/_rels/document.xml.rels";
    private static final String ROWS = "⟦table:⟦row:⟦cell:«b»a⟧⟦cell:b¶c⟧⟧⟦row:⟦cell:x¶y⟧⟦cell:z⟧⟧⟧end";

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a⟦ins:b⟧c;                                                     a|b|c
            a⟦del:b⟧c;                                                     a|c
            a«del»¶b;                                                      a|b
            a«ins»¶b;                                                      a¶b
            ⟦table:⟦row:«ins»⟦cell:⟦ins:a⟧⟧⟧⟦row:«del»⟦cell:⟦del:b⟧⟧⟧⟧c;  ⟦table:⟦row:⟦cell:a⟧⟧⟧c
            ⟦table:⟦row:«ins»⟦cell:a⟧⟧⟧c;                                  ⟦table:⟦row:⟦cell:a⟧⟧⟧c
            ⟦table:⟦row:⟦cell:a⟦del:b⟧«del»¶c⟧⟧⟧d;                         ⟦table:⟦row:⟦cell:a|c⟧⟧⟧d
            ⟦box:a⟦del:b⟧⟧;                                                ⟦box:a⟧
            """)
    void aCopyIsWhatShowsAndSaysSo(String source, String copy) {
        Doc doc = Fixture.doc("");
        doc.body().setFormattedText(Fixture.doc(source).body());
        assertThat(Saved.of(doc).body()).isEqualTo(copy);
        assertThat(doc.revisions()).isEmpty();
        assertThat(kinds(doc)).containsExactly(DiagnosticKind.NOT_COPIED);
        assertThat(doc.warnings().get(0)).contains("tracked changes");
    }

    @Test
    void theChangesInACopiedNoteAreAcceptedAndReportedToo() {
        Doc doc = Fixture.doc("");
        doc.body()
                .setFormattedText(Fixture.of("a‹fn 1›")
                        .footnote("‹ref›⟦del:x⟧⟦ins:y⟧")
                        .open()
                        .body());
        assertThat(Saved.of(doc).items("footnote")).containsExactly("‹ref›|y");
        assertThat(kinds(doc)).containsExactly(DiagnosticKind.NOT_COPIED);
    }

    @Test
    void aControlWhoseRemovalIsTrackedIsNotCopied() {
        Doc source = Fixture.doc("⟦table:⟦row:⟦cell:⟦sdt:a⟧⟧⟧⟧b");
        source.tracking("Ed", () -> source.contentControls().unwrapAll());
        Saved.assertEdit("", doc -> doc.body().setFormattedText(source.body()), "⟦table:⟦row:⟦cell:a⟧⟧⟧b");
    }

    @Test
    void changesBesideTheSourceAreNotReported() {
        Doc doc = Fixture.doc("⟦ins:a⟧⟦del:x⟧b⟦del:y⟧⟦ins:c⟧¶z");
        at(doc, "z").setFormattedText(at(doc, "b"));
        assertThat(doc.diagnostics()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"⟦table:⟦row:«ins»⟦cell:⟦ins:a⟧«ins»¶⟧⟧⟦row:«del»⟦cell:⟦del:b⟧⟧⟧⟧c", "⟦block:⟦ins:a⟧«ins»¶b⟧c"})
    void rejectingMyCopyOfAnothersInsertionsLeavesTheOriginal(String source) {
        Doc doc = Fixture.doc("one¶two");
        doc.tracking(
                "Me",
                () -> at(doc, "two")
                        .collapseToStart()
                        .setFormattedText(Fixture.doc(source).body()));
        assertThat(doc.revisions().stream().map(Revision::author)).containsOnly("Me");
        assertThat(Saved.of(Saved.of(doc).reopen().revisions().by("Me").rejectAll())
                        .body())
                .isEqualTo("one¶two");
    }

    @Test
    void aRowIsCopiedOntoARowCellByCell() {
        String after = "⟦table:⟦row:⟦cell:«b»a⟧⟦cell:b¶c⟧⟧⟦row:⟦cell:«b»a⟧⟦cell:b¶c⟧⟧⟧end";
        Saved.assertEdit(
                ROWS,
                doc -> assertThat(row(doc, 1).setFormattedText(row(doc, 0)).text())
                        .isEqualTo("a\u0007b\rc\u0007"),
                after);

        Doc doc = Fixture.doc(ROWS);
        doc.tracking("Me", () -> row(doc, 1).setFormattedText(row(doc, 0)));
        assertThat(Saved.of(Saved.of(doc).reopen().revisions().acceptAll()).body())
                .isEqualTo(after);
        assertThat(Saved.of(doc.revisions().rejectAll()).body()).isEqualTo(ROWS);
    }

    @Test
    void spareCellsAreEmptiedAndTooFewAreRefused() {
        Doc wide = Fixture.doc("⟦table:⟦row:⟦cell:1⟧⟦cell:2⟧⟦cell:3⟧⟧⟦row:⟦cell:4⟧⟦cell:5⟧⟦cell:6⟧⟧⟧");
        Doc narrow = Fixture.doc(ROWS);
        assertThatThrownBy(() -> row(narrow, 0).setFormattedText(row(wide, 0)))
                .hasMessageContaining("too few rows or cells");
        row(wide, 0).setFormattedText(row(narrow, 0));
        assertThat(wide.tables().get(0).row(0).texts()).containsExactly("a", "b\nc", "");
    }

    @Test
    void theOnlyRowOfATableIsStillARow() {
        Saved.assertEdit(
                ROWS,
                doc -> row(doc, 0).setFormattedText(row(Fixture.doc("⟦table:⟦row:⟦cell:1⟧⟦cell:2⟧⟧⟧"), 0)),
                "⟦table:⟦row:⟦cell:1⟧⟦cell:2⟧⟧⟦row:⟦cell:x¶y⟧⟦cell:z⟧⟧⟧end");
    }

    @Test
    void eachCopyOfAShapeHasItsOwnIds() {
        String office = " xmlns:o='urn:schemas-microsoft-com:office:office'";
        String box = new Notation()
                .toXml("⟦box:a⟧¶")
                .replace("<v:rect>", "<v:rect" + office + " id='Text Box 2' o:spid='_x0000_s1026'>");
        Doc doc = Fixture.ofXml("<w:p><w:r><w:object" + office
                        + "><v:shapetype id='_x0000_t75'/><v:shape id='_x0000_i1025' type='#_x0000_t75'/>"
                        + "<o:OLEObject ShapeID='_x0000_i1025'/></w:object></w:r></w:p>" + box)
                .open();
        for (int i = 0; i < 2; i++) {
            doc.body().collapseToEnd().setFormattedText(doc.range(0, 4));
        }
        Saved saved = Saved.of(doc);
        assertThat(attributes(saved, MAIN, "rect", "id")).hasSize(3).doesNotHaveDuplicates();
        assertThat(attributes(saved, MAIN, "rect", "o:spid"))
                .doesNotHaveDuplicates()
                .allMatch(id -> id.matches("_x0000_s\\d+"));
        assertThat(attributes(saved, MAIN, "shape", "id"))
                .hasSize(3)
                .doesNotHaveDuplicates()
                .isEqualTo(attributes(saved, MAIN, "OLEObject", "ShapeID"));
        assertThat(attributes(saved, MAIN, "shapetype", "id").stream().map(id -> "#" + id))
                .doesNotHaveDuplicates()
                .containsExactlyElementsOf(attributes(saved, MAIN, "shape", "type"));
    }

    @Test
    void aDiagramsDrawingGoesWhereTheDiagramGoes() {
        Doc doc = diagram().open();
        doc.body().collapseToEnd().setFormattedText(doc.range(1, 2));
        assertThat(drawings(Saved.of(doc), MAIN_RELATIONSHIPS)).hasSize(2).doesNotHaveDuplicates();

        Doc other = Fixture.doc("");
        other.body().setFormattedText(doc.range(1, 2));
        assertThat(drawings(Saved.of(other), MAIN_RELATIONSHIPS)).hasSize(1);

        doc.range(1, 2).delete();
        assertThat(drawings(Saved.of(doc), MAIN_RELATIONSHIPS)).hasSize(1);
        doc.body().delete();
        assertThat(Saved.of(doc).entries().keySet()).noneMatch(name -> name.contains("diagrams"));
    }

    @Test
    void aDiagramThatMovesIntoANoteTakesItsDrawing() {
        Saved saved = Saved.of(diagram().open().find("{*}").toFootnotes());
        assertThat(drawings(saved, "word/_rels/footnotes.xml.rels")).hasSize(1);
        assertThat(saved.xml(MAIN_RELATIONSHIPS)).doesNotContain("diagram");
    }

    @Test
    void theDiagramsOfARealFileKeepTheirDrawings() {
        Path file = Shared.folder().resolve("faults/copy-smartart-drawing.docx");
        Doc doc = Doc.open(file);
        Doc other = Doc.create();
        other.body().setFormattedText(doc.body());
        assertThat(drawings(Saved.of(other), MAIN_RELATIONSHIPS)).hasSize(2).doesNotHaveDuplicates();
        doc.range(0, 2).delete();
        assertThat(drawings(Saved.of(doc), MAIN_RELATIONSHIPS)).containsExactly("word/diagrams/drawing2.xml");
        Shared.assertValid(doc.toBytes(), file);
    }

    @Test
    void aRestartedListStaysOneListWhereTheTargetHasItsStyle() {
        String item = "<w:p><w:pPr><w:pStyle w:val='ListNumber'/>%s</w:pPr><w:r><w:t>x</w:t></w:r></w:p>";
        String two = item.formatted("").repeat(2);
        Doc source = numbered(
                two + item.formatted("<w:numPr><w:numId w:val='2'/></w:numPr>") + item.formatted("") + "<w:p/>");
        Doc target = numbered(two + "<w:p/>");
        target.body().collapseToEnd().setFormattedText(source.body());
        assertThat(Saved.of(target).reopen().lists().labels()).containsExactly("1.", "2.", "3.", "4.", "1.", "2.");

        Doc without = Fixture.doc("");
        without.body().setFormattedText(source.body());
        assertThat(Saved.of(without).reopen().lists().labels()).containsExactly("1.", "2.", "1.", "2.");
    }

    @Test
    void theRestartedListOfARealFileStaysOneList() {
        Path file = Shared.folder().resolve("faults/copy-style-list.docx");
        Doc target = Doc.open(file);
        at(target, "End").setFormattedText(Doc.open(file).body());
        assertThat(target.lists().labels()).containsExactly("1.", "2.", "1.", "2.", "3.", "4.", "1.", "2.");
        Shared.assertValid(target.toBytes(), file);
    }

    private static Doc numbered(String body) {
        return Fixture.ofXml(body).part("styles", """
                        <w:style w:type="paragraph" w:styleId="ListNumber"><w:name w:val="List Number"/>
                        <w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr></w:style>""").part("numbering", """
                        <w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="1"/>
                        <w:numFmt w:val="decimal"/><w:lvlText w:val="%1."/></w:lvl></w:abstractNum>
                        <w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>
                        <w:num w:numId="2"><w:abstractNumId w:val="0"/>
                        <w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/></w:lvlOverride></w:num>""").open();
    }

    private static Fixture diagram() {
        String dgm = " xmlns:dgm='http://schemas.openxmlformats.org/drawingml/2006/diagram'";
        String dsp = " xmlns:dsp='http://schemas.microsoft.com/office/drawing/2008/diagram'";
        String data = "<dgm:dataModel" + dgm + dsp + Fixture.NAMESPACES
                + "><dgm:extLst><a:ext><dsp:dataModelExt relId='drawing'/></a:ext></dgm:extLst></dgm:dataModel>";
        return Fixture.ofXml("<w:p><w:r><w:t>{</w:t><w:drawing><wp:inline><a:graphic><a:graphicData><dgm:relIds" + dgm
                        + " r:dm='data'/></a:graphicData></a:graphic></wp:inline></w:drawing><w:t>}</w:t></w:r></w:p>")
                .entry(
                        "word/diagrams/data.xml",
                        "application/xml",
                        Fixture.REL + "diagramData",
                        "data",
                        data.getBytes(StandardCharsets.UTF_8))
                .entry(
                        "word/diagrams/drawing.xml",
                        "application/xml",
                        "http://schemas.microsoft.com/office/2007/relationships/diagramDrawing",
                        "drawing",
                        ("<dsp:drawing" + dsp + "/>").getBytes(StandardCharsets.UTF_8));
    }

    /** Follows each diagram of a part to its drawing, and checks that the file has exactly these drawings. */
    private static List<String> drawings(Saved saved, String relationships) {
        Map<String, String> parts = new HashMap<>();
        saved.elements(relationships, "Relationship")
                .forEach(it -> parts.put(
                        it.getAttribute("Id"),
                        "word/" + it.getAttribute("Target").replace("/word/", "")));
        List<String> drawings = parts.values().stream()
                .filter(name -> name.contains("diagrams/data"))
                .map(name -> parts.get(
                        attributes(saved, name, "dataModelExt", "relId").get(0)))
                .toList();
        assertThat(saved.entries().keySet().stream().filter(name -> name.contains("diagrams/drawing")))
                .containsExactlyInAnyOrderElementsOf(drawings);
        return drawings;
    }

    private static List<String> attributes(Saved saved, String part, String element, String attribute) {
        return saved.elements(part, element).stream()
                .map(it -> it.getAttribute(attribute))
                .toList();
    }

    private static Range row(Doc doc, int index) {
        return doc.tables().get(0).row(index).range();
    }

    private static Range at(Doc doc, String text) {
        return doc.findText(text).get(0);
    }

    private static List<DiagnosticKind> kinds(Doc doc) {
        return doc.diagnostics().stream().map(Diagnostic::kind).toList();
    }
}
