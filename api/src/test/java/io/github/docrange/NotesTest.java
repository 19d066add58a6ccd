package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.find.Query;
import io.github.docrange.format.Length;
import io.github.docrange.note.NoteNumberFormat;
import io.github.docrange.note.NoteRestart;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Notes are listed, added, deleted, converted and tidied. */
class NotesTest {
    private static final String MARK = ToFootnotesTest.MARK;
    private static final String HEAD = ToFootnotesTest.HEAD;
    private static final String TAIL = ToFootnotesTest.TAIL;

    private static Doc two() {
        return Fixture.of("a‹fn 2›«sectPr»¶b‹fn 1›")
                .footnote("‹ref› second")
                .footnote("‹ref› first")
                .open();
    }

    private static List<String> shown(Notes notes) {
        return notes.stream().map(note -> note.number() + "=" + note.text()).toList();
    }

    @Test
    void notesAreListedInTheOrderOfTheirMarks() {
        Doc doc = two();
        assertThat(shown(doc.footnotes())).containsExactly("1=first", "2=second");
        assertThat(shown(doc.footnotes().in(doc.range(3, 5)))).containsExactly("2=second");
        assertThat(doc.endnotes()).isEmpty();
    }

    @Test
    void aNoteFollowsEditsAndSaves() {
        Doc doc = two();
        Note note = doc.footnotes().get(1);
        doc.footnotes().add(doc.range(0, 0), "new");
        doc.toBytes();
        note.range().setText("changed");
        assertThat(note.number()).isEqualTo("3");
        assertThat(note.mark().start()).isEqualTo(5);
        assertThat(shown(Saved.of(doc).reopen().footnotes())).containsExactly("1=new", "2=first", "3=changed");
    }

    @Test
    void aNoteIsAddedBeforeTheParagraphMark() {
        Doc doc = Fixture.doc("a¶b");
        doc.footnotes().add(doc.range(0, 2), "x & <y>\nz");
        Saved saved = Saved.of(doc);
        assertThat(saved.body()).isEqualTo("a|" + MARK + "‹fn 1›¶b");
        assertThat(saved.items("footnote")).containsExactly(HEAD + "x & <y>" + TAIL + "z" + TAIL);
    }

    @Test
    void aCustomMarkTakesNoNumberAndGoesWithItsNote() {
        Doc doc = two();
        assertThat(doc.footnotes().add(doc.range(0, 1), "star", "*").mark().text())
                .isEqualTo("\u0002*");
        Doc again = Saved.of(doc).reopen();
        assertThat(shown(again.footnotes())).containsExactly("*=star", "1=first", "2=second");
        Note endnote = again.footnotes().get(0).toEndnote();
        assertThat(shown(again.endnotes())).containsExactly("*=star");
        endnote.delete();
        assertThat(again.body().text()).isEqualTo("a\u0002\rb\u0002\r");
    }

    @Test
    void aNoteWhereWordAllowsNoneIsRefused() {
        Doc doc = two();
        assertThatThrownBy(() -> doc.endnotes().add(doc.footnotes().get(0).range(), "x"))
                .hasMessageContaining("\"first\"")
                .hasMessageContaining("only in the body");
        assertThat(Saved.of(doc).entries()).doesNotContainKey("word/endnotes.xml");
    }

    @Test
    void aNoteGoesWithTheParagraphOfItsMark() {
        Doc doc = two();
        Note first = doc.footnotes().get(0);
        doc.range(0, 3).delete();
        assertThat(first.exists()).isFalse();
        assertThatThrownBy(first::text).hasMessageContaining("has been deleted");
        assertThat(Saved.of(doc).items("footnote")).containsExactly("‹ref› second");
    }

    @Test
    void hugeIdsBecomeSmallOnes() {
        Doc doc = Fixture.of("a‹fn 9876543›")
                .part("footnotes", "<w:footnote w:id=\"9876543\"><w:p/></w:footnote>")
                .open();
        doc.footnotes().add(doc.body(), "x");
        assertThat(ToFootnotesTest.values(Saved.of(doc), "document", "footnoteReference", "id"))
                .containsExactly("1", "2");
    }

    @Test
    void aNoteWhoseMarkIsATrackedDeletionIsKeptButNotListed() {
        Doc doc = two();
        doc.tracking(
                "Bo",
                () -> assertThat(doc.footnotes().deleteIf(note -> note.text().equals("first")))
                        .isEqualTo(1));
        assertThat(shown(doc.footnotes())).containsExactly("1=second");
        assertThat(Saved.of(doc).items("footnote")).hasSize(2);
    }

    @Test
    void numbersFollowFormatStartAndRestart() {
        Doc doc = two();
        doc.footnotes().numberFormat(NoteNumberFormat.UPPER_ROMAN).startAt(4);
        assertThat(shown(doc.footnotes())).containsExactly("IV=first", "V=second");
        doc.footnotes().restartRule(NoteRestart.EACH_SECTION);
        Notes notes = Saved.of(doc).reopen().footnotes();
        assertThat(shown(notes)).containsExactly("IV=first", "IV=second");
        assertThat(List.<Object>of(notes.numberFormat(), notes.startAt(), notes.restartRule()))
                .containsExactly(NoteNumberFormat.UPPER_ROMAN, 4, NoteRestart.EACH_SECTION);
        assertThatThrownBy(() -> doc.endnotes().restartRule(NoteRestart.EACH_PAGE))
                .hasMessageContaining("only for footnotes");
    }

    @Test
    void numbersRestartAtRecordedPageBreaks() {
        Doc doc = Fixture.doc("[a][b]\f[c]¶‹lastRenderedPageBreak›[d]")
                .find("[*]")
                .toFootnotes();
        assertThat(shown(doc.footnotes().restartRule(NoteRestart.EACH_PAGE)))
                .containsExactly("1=a", "2=b", "1=c", "1=d");
    }

    @Test
    void trackedNumberingIsARevisionOfEachSection() {
        Doc doc = two();
        doc.tracking("Bo", () -> doc.footnotes().startAt(3));
        assertThat(shown(doc.footnotes())).containsExactly("3=first", "4=second");
        assertThat(Saved.of(doc).elements("word/document.xml", "sectPrChange")).hasSize(2);
    }

    @Test
    void footnotesBecomeEndnotesAndBack() {
        Doc doc = Fixture.doc("a‹bm m›[x⟦link:y⟧]‹/bm m›b").find("[*]").toFootnotes();
        Saved before = Saved.of(doc);
        Saved between = Saved.of(doc.footnotes().toEndnotes());
        assertThat(between.body()).isEqualTo("a‹bm m›«rStyle=EndnoteReference»‹en 1›‹/bm m›b");
        assertThat(between.items("footnote")).isEmpty();
        assertThat(between.xml("word/endnotes.xml"))
                .contains("endnoteRef/", "EndnoteText")
                .doesNotContain("ootnote");
        assertThat(between.xml("word/_rels/endnotes.xml.rels")).contains(Fixture.LINK);
        assertThat(shown(doc.endnotes())).containsExactly("i=xy");
        Saved after = Saved.of(doc.endnotes().toFootnotes());
        assertThat(after.body()).isEqualTo(before.body());
        assertThat(after.items("footnote")).isEqualTo(before.items("footnote"));
    }

    @Test
    void aTrackedConversionKeepsTheOldNote() {
        Doc doc = Fixture.of("a‹fn 1›").footnote("‹ref› x").open();
        doc.tracking("Bo", () -> doc.footnotes().toEndnotes());
        Saved saved = Saved.of(doc);
        assertThat(saved.body()).isEqualTo("a⟦del:‹fn 1›⟧⟦ins:«rStyle=EndnoteReference»‹en 1›⟧");
        assertThat(saved.items("footnote")).containsExactly("⟦del:‹ref› x⟧«del»¶");
        assertThat(saved.items("endnote")).containsExactly("⟦ins:‹ref› x⟧«ins»¶");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "one |«i»two⟦link:three⟧" + TAIL,
                "a {b} c" + TAIL,
                "one«pStyle=FootnoteText jc=right b»¶",
                "one«pStyle=FootnoteText jc=right»¶two" + TAIL,
                "one" + TAIL + "two«pStyle=FootnoteText jc=center»¶",
                "one" + TAIL + TAIL,
                "a‹bm m›b‹/bm m›‹begin›‹code PAGE›‹sep›1‹end›" + TAIL
            })
    void markersBecomeTheSameNotesAgain(String note) {
        String body = "a|" + MARK + "‹fn 1›|b«jc=both»¶c";
        Doc doc = Fixture.of(body).footnote(HEAD + note).part("styles", """
                <w:style w:type="paragraph" w:styleId="FootnoteText"><w:name w:val="footnote text"/></w:style>""").open();
        Saved markers = Saved.of(doc.footnotes().toMarkers("{FN:", "}"));
        assertThat(markers.items("footnote")).isEmpty();
        Saved back = Saved.of(
                markers.reopen().find(Query.marker("{FN:*}").acrossParagraphs()).toFootnotes());
        assertThat(back.body()).isEqualTo(body);
        assertThat(back.items("footnote")).containsExactly(HEAD + note);
        assertThat(back.xml("word/styles.xml")).doesNotContain("Note Look");
        assertThat(doc.warnings()).isEmpty();
    }

    @Test
    void rejectingTrackedWorkOnNotesGivesTheOriginal() {
        Doc doc = Fixture.of("a‹fn 1›<FN:y>b").footnote("‹ref› x ¶").open();
        List<String> before = Saved.texts(doc);
        doc.tracking("Bo", () -> {
            doc.find("<FN:*>").toFootnotes();
            doc.footnotes().tidy().toEndnotes();
        });
        Doc accepted = Saved.of(doc).reopen();
        accepted.revisions().acceptAll();
        assertThat(Saved.texts(accepted)).containsExactly("a\u0002\u0002b\r", "\u0002 x\r", "\u0002 y\r");
        doc.revisions().rejectAll();
        assertThat(Saved.texts(doc)).isEqualTo(before);
    }

    @Test
    void delimitersAreLiteralAndTrackedMarkersAreInsertions() {
        Doc doc = Fixture.of("a‹fn 1›").footnote("‹ref› x").open();
        doc.tracking("Bo", () -> doc.footnotes().toMarkers("[*?", "\\]"));
        assertThat(Saved.of(doc).body()).isEqualTo("a⟦del:‹fn 1›⟧⟦ins:[*?|x|\\]⟧");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x } y", "x {FN:y}", "x¶⟦table:⟦row:⟦cell:a⟧⟧⟧y"})
    void aNoteThatWouldBreakItsMarkerIsRefusedByName(String text) {
        Fixture fixture = Fixture.of("a‹fn 1›‹fn 2›").footnote("‹ref› fine").footnote("‹ref› " + text);
        Doc doc = fixture.open();
        assertThatThrownBy(() -> doc.footnotes().toMarkers("{FN:", "}")).hasMessageContaining("footnote 2, \"x");
        assertThat(Saved.of(doc).entries()).containsExactlyInAnyOrderEntriesOf(fixture.entries());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ' ‹ref›   x  ';                       ‹ref› x
            ‹ref› x«jc=both»¶ ¶«jc=left»¶;        ‹ref› x«jc=both»¶
            ‹ref› ¶¶ x¶¶y;                        ‹ref› |x¶y
            ‹ref› x ‹begin›‹code XE a›‹end› ¶;    ‹ref› x‹begin›‹code XE a›‹end›
            ‹ref› x¶‹bm m›‹/bm m›;                ‹ref› x‹bm m›‹/bm m›
            ‹ref› x¶⟦table:⟦row:⟦cell:⟧⟧⟧¶¶;      ‹ref› x¶⟦table:⟦row:⟦cell:⟧⟧⟧
            """)
    void tidyingRemovesEmptyParagraphsAndStraySpaces(String before, String after) {
        Doc doc = Fixture.of("a‹fn 1›").footnote(before).open();
        doc.footnotes().tidy();
        assertThat(Saved.of(doc).items("footnote")).containsExactly(after);
    }

    @Test
    void trackedTidyingMarksWhatGoes() {
        Doc doc = Fixture.of("a‹fn 1›").footnote("‹ref› x ¶").open();
        doc.tracking("Bo", () -> doc.footnotes().tidy());
        assertThat(Saved.of(doc).items("footnote")).containsExactly("‹ref› x⟦del: ⟧«del»¶");
    }

    @Test
    void theSeparatorIsSetOnceWithAHangingIndent() {
        Doc doc = Fixture.doc("a");
        doc.footnotes().add(doc.body(), "x\ny");
        doc.footnotes().separator("\t").separator("\t", Length.points(18));
        assertThat(doc.footnotes().get(0).range().story().range().text()).isEqualTo("\u0002\tx\ry\r");
        Saved saved = Saved.of(doc);
        assertThat(ToFootnotesTest.values(saved, "footnotes", "ind", "left")).containsExactly("360", "360");
        assertThat(ToFootnotesTest.values(saved, "footnotes", "ind", "hanging")).containsExactly("360", "");
    }
}
