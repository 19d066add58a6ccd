package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.internal.opc.Parts;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.list.ListKind;
import io.github.docrange.notation.Shared;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import io.github.docrange.text.Picture;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.apache.poi.ooxml.POIXMLProperties;
import org.apache.poi.xwpf.usermodel.IBody;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Edits made through us, as POI's objects show them. */
class PoiMirrorTest {
    private static final String TABLE = "⟦table:⟦row:⟦cell:a⟧⟦cell:b⟧⟧⟦row:⟦cell:c⟧⟦cell:d⟧⟧⟧";

    private static Doc open(Fixture fixture, boolean adopted) {
        Doc doc = adopted ? Doc.of(PoiViews.read(fixture.bytes())) : fixture.open();
        doc.poi();
        return doc;
    }

    private static Range at(Doc doc, String text) {
        return doc.findText(text).first().orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void heldWrappersShowEditsAndStayValid(boolean adopted) {
        Doc doc = open(Fixture.of("one|«b»two¶three¶four"), adopted);
        XWPFDocument poi = doc.poi();
        List<XWPFParagraph> before = List.copyOf(poi.getParagraphs());
        XWPFRun untouched = before.get(0).getRuns().get(1);

        at(doc, "one").setText("1");
        at(doc, "three").insertParagraphAfter("new");

        assertThat(PoiViews.texts(poi)).containsExactly("1two", "three", "new", "four");
        assertThat(poi.getParagraphs()).startsWith(before.get(0)).endsWith(before.get(2));
        assertThat(before.get(0).getRuns().get(1)).isSameAs(untouched);
        assertThat(PoiViews.assertInStep(doc).body()).isEqualTo("1|«b»two¶three¶new¶four");
    }

    /** Pitfall 24. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void allViewsOfACellAgree(boolean adopted) {
        Doc doc = open(Fixture.of(TABLE + "end"), adopted);
        XWPFTable table = doc.poi().getTables().get(0);
        XWPFTableCell cell = table.getRow(0).getCell(1);

        at(doc, "b").setText("x\ny");
        assertThat(PoiViews.texts(cell)).containsExactly("x", "y");
        assertThat(cell.getBodyElements()).isEqualTo(cell.getParagraphs());
        assertThat(table.getText()).isEqualTo("a\tx\ty\nc\td\n");

        at(doc, "x\r").delete();
        assertThat(PoiViews.texts(cell)).containsExactly("y");
        PoiViews.assertInStep(doc);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void headersNotesAndCommentsShowEdits(boolean adopted) {
        Doc doc = open(
                Fixture.of("‹c 1›old‹/c 1›‹cref 1›‹fn 1›‹en 1›")
                        .header("old")
                        .footer("⟦block:old⟧")
                        .footnote("old")
                        .endnote("old")
                        .comment("old"),
                adopted);

        doc.findText("old").replaceWith("a\nb");

        XWPFDocument poi = doc.poi();
        for (IBody body : List.of(
                poi.getHeaderArray(0), poi.getFootnoteByID(1), poi.getEndnoteByID(1), poi.getCommentByID("1"))) {
            assertThat(PoiViews.texts(body)).containsExactly("a", "b");
        }
        assertThat(poi.getFooterArray(0).getText()).contains("a\nb");
        PoiViews.assertInStep(doc);
    }

    /** Pitfall 47: a new {@code XWPFDocument} has no styles, numbering or notes. */
    @Test
    void newPartsReachABareDocument() {
        XWPFDocument poi = new XWPFDocument();
        poi.createParagraph().createRun().setText("Title");
        poi.createParagraph().createRun().setText("item<FN:later> site<FN:last>");
        Doc doc = Doc.of(poi);

        at(doc, "Title").style("Heading 1");
        doc.lists().apply(at(doc, "item"), ListKind.BULLETS);
        doc.find("<FN:*>").toFootnotes();
        doc.footnotes().add(at(doc, "Title"), "first");
        doc.comments().add(at(doc, "item"), "why?", "Ann");
        Doc linked = Fixture.doc("⟦link:site⟧");
        at(doc, "site").setFormattedText(at(linked, "site"));
        at(doc, "Title").insertPicture(Picture.of(Fixture.png()));

        XWPFParagraph item = poi.getParagraphs().get(1);
        assertThat(poi.getStyles()
                        .getStyle(poi.getParagraphs().get(0).getStyleID())
                        .getName())
                .isEqualToIgnoringCase("heading 1");
        assertThat(item.getNumFmt()).isEqualTo("bullet");
        assertThat(item.getFootnoteText()).contains("later", "last");
        assertThat(poi.getComments()[0].getText()).contains("why?");
        assertThat(poi.getHyperlinks()[0].getURL()).isEqualTo(Fixture.LINK);
        assertThat(poi.getAllPictures())
                .singleElement()
                .satisfies(picture -> assertThat(picture.getData()).isEqualTo(Fixture.png()));
        Saved written = Saved.of(PoiViews.write(poi));
        assertThat(written.items("footnote"))
                .isEqualTo(PoiViews.assertInStep(doc).items("footnote"));
        assertThat(written.entries().values()).contains(Fixture.png());
        if (!System.getProperty("docrange.shared", "").isEmpty()) {
            Shared.assertValid(written.bytes());
            Shared.assertValid(doc.toBytes());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTransactionShowsEachEditAndItsRollback(boolean adopted) {
        Doc doc = open(Fixture.of("one¶" + TABLE + "two"), adopted);
        XWPFDocument poi = doc.poi();
        Set<String> parts = Saved.of(PoiViews.write(poi)).entries().keySet();

        assertThatThrownBy(() -> doc.transaction(() -> {
                    doc.findText("one").toFootnotes();
                    at(doc, "two").insertPicture(Picture.of(Fixture.png()));
                    doc.range(0, at(doc, "two").start()).delete();
                    assertThat(poi.getTables()).isEmpty();
                    poi.createParagraph().createRun().setText("by POI");
                    throw new IllegalStateException("stop");
                }))
                .hasMessage("stop");

        assertThat(poi.getFootnotes()).isEmpty();
        assertThat(poi.getAllPictures()).isEmpty();
        assertThat(Saved.of(PoiViews.write(poi)).entries().keySet()).isEqualTo(parts);
        assertThat(PoiViews.assertInStep(doc).body()).isEqualTo("one¶" + TABLE + "two");
        doc.findText("one").toFootnotes();
        PoiViews.assertInStep(doc);
    }

    @Test
    void aNewPrefixIsDeclaredAndIgnorableInWhatPoiWrites() {
        XWPFDocument poi = new XWPFDocument();
        poi.createParagraph();
        Doc source = Fixture.ofXml("<w:p><w:r><w:rPr><w14:ligatures w14:val=\"all\"/></w:rPr><w:t>fi</w:t></w:r></w:p>")
                .open();

        Doc.of(poi).range(0, 0).setFormattedText(source.range(0, 2));

        assertThat(Saved.of(PoiViews.write(poi)).xml("word/document.xml"))
                .contains("<w14:ligatures", "xmlns:w14=")
                .containsPattern("mc:Ignorable=\"[^\"]*w14");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void randomEditsOnBothSidesKeepThemInStep(boolean adopted) {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            Doc doc = open(
                    Fixture.of(
                                    "one ⟦link:two⟧‹fn 1›¶" + TABLE
                                            + "⟦block:three¶four⟧‹begin›‹code PAGE›‹sep›1‹end› ‹bm a›five‹/bm a›¶⟦sdt:six⟧ seven")
                            .footnote("note"),
                    adopted);
            for (int step = 0; step < 30; step++) {
                if (random.nextInt(5) == 0) {
                    String before = doc.body().text();
                    assertThatThrownBy(() -> doc.transaction(() -> {
                                change(doc, random);
                                change(doc, random);
                                throw new IllegalStateException("stop");
                            }))
                            .hasMessage("stop");
                    assertThat(doc.body().text()).isEqualTo(before);
                } else {
                    change(doc, random);
                }
                if (step % 10 == 9) {
                    PoiViews.assertInStep(doc);
                }
            }
        }
    }

    @Test
    void blocksThatEnginesMoveCopyAndWrapAreFollowed() {
        for (int seed = 0; seed < 15; seed++) {
            Random random = new Random(seed);
            Doc doc = open(Fixture.of("one¶" + TABLE + "⟦block:two¶three⟧four¶" + TABLE + "five"), seed % 2 == 0);
            for (int step = 0; step < 12; step++) {
                boolean undone = random.nextInt(4) == 0;
                Runnable change = () -> doc.document.atomically(() -> {
                    random.ints(3).forEach(each -> rearrange(doc, new Random(each)));
                    if (undone) {
                        throw new IllegalStateException("stop");
                    }
                });
                if (undone) {
                    assertThatThrownBy(change::run).hasMessage("stop");
                } else {
                    change.run();
                }
                if (step % 4 == 3) {
                    PoiViews.assertInStep(doc);
                }
            }
        }
    }

    private static void rearrange(Doc doc, Random random) {
        List<Node> all = doc.document.parts().main().root().descendants(random.nextBoolean() ? "tr" : "p");
        Node one = all.get(random.nextInt(all.size()));
        Node other = all.get(random.nextInt(all.size()));
        switch (random.nextInt(4)) {
            case 0 -> other.addBefore(one.copy());
            case 1 -> one.addBefore(Node.of("sdt")).ensure("sdtContent").append(one);
            case 2 -> one.set("rsidR", "0000000" + random.nextInt(10));
            default -> {
                if (one.next() != null && one.next().is(one.name())) {
                    other.addBefore(one);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void propertiesCrossBothWays(boolean adopted) {
        XWPFDocument made = new XWPFDocument();
        made.getProperties().getCoreProperties().setTitle("Draft");
        made.getProperties().getCustomProperties().addProperty("Client", "Acme");
        byte[] file = PoiViews.write(made);
        Doc doc = adopted ? Doc.of(PoiViews.read(file)) : Doc.open(file);
        POIXMLProperties held = doc.poi().getProperties();
        Parts parts = doc.document.parts();

        held.getCoreProperties().setKeywords("tea");
        held.getCustomProperties().addProperty("Year", 2020);
        doc.document.atomically(() -> {
            parts.get("docProps/core.xml").root().child("dc:title").setText("Final");
            parts.get("docProps/custom.xml")
                    .root()
                    .at("op:property", "vt:lpwstr")
                    .setText("Zenith");
        });

        for (byte[] saved : List.of(PoiViews.write(doc.poi()), doc.toBytes())) {
            POIXMLProperties read = PoiViews.read(saved).getProperties();
            assertThat(List.of(
                            read.getCoreProperties().getTitle(),
                            read.getCoreProperties().getKeywords()))
                    .containsExactly("Final", "tea");
            assertThat(read.getCustomProperties().getProperty("Client").getLpwstr())
                    .isEqualTo("Zenith");
            assertThat(read.getCustomProperties().getProperty("Year").getI4()).isEqualTo(2020);
        }
    }

    private static void change(Doc doc, Random random) {
        int length = doc.body().length();
        int start = random.nextInt(length);
        Range range = doc.range(start, Math.min(length - 1, start + random.nextInt(6)));
        List<XWPFParagraph> paragraphs = doc.poi().getParagraphs();
        switch (random.nextInt(9)) {
            case 0 -> range.setText("x\ry");
            case 1 -> range.delete();
            case 2 -> range.bold();
            case 3 -> doc.tracking("Ann", () -> range.insertAfter("tracked"));
            case 4 -> range.runs().forEach(run -> run.setBold(true));
            case 5 ->
                paragraphs.get(random.nextInt(paragraphs.size())).createRun().setText("poi");
            case 6 -> doc.poi().createParagraph().createRun().setText("added");
            case 7 -> doc.poi().getTables().forEach(XWPFTable::createRow);
            default -> range.insertBefore("word ");
        }
    }
}
