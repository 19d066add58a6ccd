package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.find.Query;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Markers become notes. */
class ToFootnotesTest {
    /** The look of a mark, the start of a new note, and its end. */
    static final String MARK = "«rStyle=FootnoteReference»";

    static final String HEAD = MARK + "‹ref›| |";
    static final String TAIL = "«pStyle=FootnoteText»¶";

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a<FN:x>b;                                  a|@|b;                       x
            a<F|N:one |«i»two|>b;                      a|@|b;                       one |«i»two
            ⟦table:⟦row:⟦cell:<FN:x>⟧⟧⟧z;              ⟦table:⟦row:⟦cell:@⟧⟧⟧z;     x
            ⟦link:a⟧<FN:x>⟦link:b⟧;                    ⟦link:a⟧@⟦link:b⟧;           x
            ⟦link:a<FN:x>b⟧;                           ⟦link:a|@|b⟧;                x
            ⟦sdt:a<FN:x>⟧;                             ⟦sdt:a|@⟧;                   x
            <FN:p. ‹begin›‹code PAGE›‹sep›1‹end›>;     @;                           p. ‹begin›‹code PAGE›‹sep›1‹end›
            <FN:a‹bm m›b‹/bm m›c>;                     @;                           a‹bm m›b‹/bm m›c
            ‹bm m›a<FN:b‹/bm m›c>;                     ‹bm m›a|@‹/bm m›;            b|c
            <FN:a⟦del:b⟧⟦ins:c⟧d>;                     @;                           a⟦del:b⟧⟦ins:c⟧d
            ‹begin›‹code TOC›‹sep›a¶b‹end›<FN:x>;      ‹begin›‹code TOC›‹sep›a¶b‹end›@; x
            ‹begin›‹code REF m›‹sep›a<FN:x>b‹end›;     ‹begin›‹code REF m›‹sep›a|@|b‹end›; x
            """)
    void theMarkStandsWhereTheMarkerStood(String before, String after, String note) {
        Saved saved = Saved.of(Fixture.doc(before).find("<FN:*>").toFootnotes());
        assertThat(saved.body()).isEqualTo(after.replace("@", MARK + "‹fn 1›"));
        assertThat(saved.items("footnote")).containsExactly(HEAD + note + TAIL);
    }

    @Test
    void theFirstNoteBringsItsPartSeparatorsSettingsAndStyles() {
        Saved saved = Saved.of(Fixture.doc("a<FN:x><FN:y>").find("<FN:*>").toFootnotes());
        assertThat(values(saved, "footnotes", "footnote", "id")).containsExactly("-1", "0", "1", "2");
        assertThat(values(saved, "footnotes", "footnote", "type"))
                .containsExactly("separator", "continuationSeparator", "", "");
        assertThat(values(saved, "settings", "footnote", "id")).containsExactly("-1", "0");
        assertThat(values(saved, "styles", "name", "val")).contains("footnote text", "footnote reference");
    }

    @Test
    void aNewNoteNeverTakesTheIdOfASeparator() {
        Doc doc = Fixture.of("a<FN:x>").part("footnotes", """
                <w:footnote w:type="separator" w:id="0"><w:p/></w:footnote>\
                <w:footnote w:type="continuationSeparator" w:id="1"><w:p/></w:footnote>""").open();
        assertThat(Saved.of(doc.find("<FN:*>").toFootnotes()).body()).isEqualTo("a|" + MARK + "‹fn 2›");
    }

    @Test
    void stylesAreFoundByName() {
        Doc doc = Fixture.of("a<FN:x>").part("styles", """
                <w:style w:type="paragraph" w:styleId="Funotentext"><w:name w:val="footnote text"/></w:style>\
                <w:style w:type="character" w:styleId="Funotenzeichen"><w:name w:val="Footnote Reference"/></w:style>""").open();
        Saved saved = Saved.of(doc.find("<FN:*>").toFootnotes());
        assertThat(saved.items("footnote")).containsExactly("«rStyle=Funotenzeichen»‹ref›| |x«pStyle=Funotentext»¶");
        assertThat(saved.elements("word/styles.xml", "style")).hasSize(2);
    }

    @Test
    void linksAndPicturesMoveToTheNotesPart() {
        Saved saved =
                Saved.of(Fixture.doc("a<FN:⟦link:see⟧‹pic›>").find("<FN:*>").toFootnotes());
        assertThat(saved.items("footnote")).containsExactly(MARK + "‹ref›| ⟦link:see⟧‹pic›" + TAIL);
        assertThat(saved.xml("word/_rels/footnotes.xml.rels")).contains(Fixture.LINK, "media/dot.png");
        assertThat(saved.xml("word/_rels/document.xml.rels")).doesNotContain(Fixture.LINK, "media/dot.png");
    }

    @Test
    void newNotesAreStoredBetweenOldOnesWithIdsThatCountUp() {
        Doc doc = Fixture.of("<FN:a>¶‹fn 1›¶<FN:c>‹fn 2›")
                .footnote("‹ref› b")
                .footnote("‹ref› d")
                .open();
        Saved saved = Saved.of(doc.find("<FN:*>").toFootnotes());
        assertThat(values(saved, "document", "footnoteReference", "id")).containsExactly("1", "2", "3", "4");
        assertThat(saved.items("footnote")).containsExactly(HEAD + "a" + TAIL, "‹ref› b", HEAD + "c" + TAIL, "‹ref› d");
    }

    @Test
    void aSecondBatchAfterASaveIsPutInOrderToo() {
        Doc doc = Fixture.doc("{FN:a}<FN:b>");
        doc.find("<FN:*>").toFootnotes().toBytes();
        assertThat(Saved.of(doc.find("{FN:*}").toFootnotes()).items("footnote"))
                .containsExactly(HEAD + "a" + TAIL, HEAD + "b" + TAIL);
    }

    @Test
    void aMarkerOverParagraphsLeavesTheBodysLookBehind() {
        Doc doc = Fixture.doc("a<FN:one«jc=both»¶two«jc=center»¶three>b«jc=both»¶");
        Saved saved =
                Saved.of(doc.find(Query.marker("<FN:*>").acrossParagraphs()).toFootnotes());
        assertThat(saved.body()).isEqualTo("a|" + MARK + "‹fn 1›|b«jc=both»¶");
        assertThat(saved.items("footnote"))
                .containsExactly(HEAD + "one" + TAIL + "two«pStyle=FootnoteText jc=center»¶three" + TAIL);
    }

    static Stream<Fixture> forbidden() {
        String run = "<w:r><w:t>&lt;FN:x&gt;</w:t></w:r>";
        String control = "<w:sdt><w:sdtPr><w:text/></w:sdtPr><w:sdtContent>%s</w:sdtContent></w:sdt>";
        return Stream.of(
                Fixture.of("a").header("<FN:x>"),
                Fixture.of("a").footer("<FN:x>"),
                Fixture.of("⟦box:<FN:x>⟧"),
                Fixture.of("a‹cref 1›").comment("<FN:x>"),
                Fixture.of("a‹en 1›").endnote("<FN:x>"),
                Fixture.of("<FN:x‹en 1›>").endnote("b"),
                Fixture.of("<FN:x⟦del:‹en 1›⟧y>").endnote("b"),
                Fixture.of("‹begin›‹code TOC \\o›‹sep›a¶b¶⟦link:c<FN:x>⟧¶‹end›"),
                Fixture.of("⟦field TOC:a<FN:x>⟧"),
                Fixture.ofXml("<w:p>" + control.formatted(run) + "</w:p>"),
                Fixture.ofXml(control.formatted("<w:p>" + run + "</w:p>")));
    }

    @ParameterizedTest
    @MethodSource("forbidden")
    void aMarkerWhereWordAllowsNoNoteStaysWithAWarning(Fixture fixture) {
        Doc doc = fixture.open().find("<FN:*>").expect(1).toFootnotes();
        assertThat(doc.warnings()).singleElement().asString().startsWith("No footnote was made of \"<FN:x");
        assertThat(Saved.of(doc).entries()).containsExactlyInAnyOrderEntriesOf(fixture.entries());
    }

    @Test
    void noMatchesChangeNothing() {
        Fixture fixture = Fixture.of("a");
        assertThat(Saved.of(fixture.open().find("<FN:*>").toFootnotes()).entries())
                .containsExactlyInAnyOrderEntriesOf(fixture.entries());
    }

    @Test
    void aMatchWithoutAGroupBecomesAnEndnoteWhole() {
        Saved saved = Saved.of(Fixture.doc("a ibid.").findText("ibid.").toEndnotes());
        assertThat(saved.body()).isEqualTo("a |«rStyle=EndnoteReference»‹en 1›");
        assertThat(saved.items("endnote"))
                .containsExactly("«rStyle=EndnoteReference»‹ref›| |ibid.«pStyle=EndnoteText»¶");
    }

    @Test
    void aTrackedNoteIsAnInsertion() {
        Doc doc = Fixture.doc("a<FN:x‹pic›>b");
        doc.tracking("Bo", () -> doc.find("<FN:*>").toFootnotes());
        Saved saved = Saved.of(doc);
        assertThat(saved.body()).isEqualTo("a⟦del:<FN:x‹pic›>⟧⟦ins:" + MARK + "‹fn 1›⟧b");
        assertThat(saved.items("footnote")).containsExactly("⟦ins:" + HEAD + "x‹pic›⟧«pStyle=FootnoteText ins»¶");
        assertThat(saved.elements("word/footnotes.xml", "docPr").get(0).getAttribute("id"))
                .isNotEqualTo(
                        saved.elements("word/document.xml", "docPr").get(0).getAttribute("id"));
    }

    @Test
    void aRollbackLeavesNothing() {
        Fixture fixture = Fixture.of("a<FN:⟦link:x⟧>");
        Doc doc = fixture.open();
        assertThatThrownBy(() -> doc.transaction(() -> {
                    doc.find("<FN:*>").toFootnotes();
                    throw new IllegalStateException("stop");
                }))
                .hasMessage("stop");
        assertThat(Saved.of(doc).entries()).containsExactlyInAnyOrderEntriesOf(fixture.entries());
        assertThat(doc.find("<FN:*>").toFootnotes().footnotes().get(0).text()).isEqualTo("x");
    }

    static List<String> values(Saved saved, String part, String element, String attribute) {
        return saved.elements("word/" + part + ".xml", element).stream()
                .map(found -> found.getAttributeNS(found.getNamespaceURI(), attribute))
                .toList();
    }
}
