package io.github.docrange;

import static io.github.docrange.list.ListKind.BULLETS;
import static io.github.docrange.list.ListKind.NUMBERS;
import static io.github.docrange.list.ListKind.OUTLINE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.internal.model.list.Label;
import io.github.docrange.internal.model.list.Labels;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.list.ListKind;
import io.github.docrange.notation.Shared;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListsTest {
    private static final String CLAUSES =
            list(1, lvl(0, "decimal", "%1.", ""), lvl(1, "decimal", "%1.%2", ""), lvl(2, "lowerLetter", "(%3)", ""))
                    + num(1, 1, "");

    private static String lvl(int level, String format, String text, String more) {
        return "<w:lvl w:ilvl='" + level + "'><w:start w:val='1'/><w:numFmt w:val='" + format + "'/>" + more
                + "<w:lvlText w:val='" + text + "'/></w:lvl>";
    }

    private static String list(int id, String... content) {
        return "<w:abstractNum w:abstractNumId='" + id + "'>" + String.join("", content) + "</w:abstractNum>";
    }

    private static String num(int id, int list, String overrides) {
        return "<w:num w:numId='" + id + "'><w:abstractNumId w:val='" + list + "'/>" + overrides + "</w:num>";
    }

    private static String startAt(int number) {
        return "<w:lvlOverride w:ilvl='0'><w:startOverride w:val='" + number + "'/></w:lvlOverride>";
    }

    private static String style(String type, String id, String base, String properties) {
        return "<w:style w:type='" + type + "' w:styleId='" + id + "'><w:name w:val='" + id + "'/><w:basedOn w:val='"
                + base + "'/><w:pPr>" + properties + "</w:pPr></w:style>";
    }

    private static String numPr(String num, String level) {
        return "<w:numPr>" + (level.isEmpty() ? "" : "<w:ilvl w:val='" + level + "'/>") + "<w:numId w:val='" + num
                + "'/></w:numPr>";
    }

    private static String p(String properties, String text) {
        return "<w:p><w:pPr>" + properties + "</w:pPr><w:r><w:t>" + text + "</w:t></w:r></w:p>";
    }

    /** Writes a paragraph "x" for each word: "1/2" is list 1 at ilvl 2, and any other word is a style. */
    private static String paragraphs(String words) {
        return Stream.of(words.split(" "))
                .map(word -> p(
                        word.contains("/")
                                ? numPr(word.substring(0, 1), word.substring(2))
                                : "<w:pStyle w:val='" + word + "'/>",
                        "x"))
                .collect(Collectors.joining());
    }

    private static Doc doc(String words, String numbering, String styles) {
        return Fixture.ofXml(paragraphs(words))
                .part("numbering", numbering)
                .part("styles", styles)
                .open();
    }

    /** Shows the label of each paragraph of the body, or "-", and checks that saving and reopening keeps them. */
    private static String labels(Doc doc) {
        String shown = show(doc);
        assertThat(show(Saved.of(doc).reopen())).isEqualTo(shown);
        return shown;
    }

    private static String show(Doc doc) {
        String text = doc.body().text();
        return IntStream.range(0, text.length())
                .filter(at -> text.charAt(at) == '\r' || text.charAt(at) == '\u0007')
                .mapToObj(at ->
                        doc.lists().at(doc.range(at, at)).map(ListItem::label).orElse("-"))
                .collect(Collectors.joining(" "));
    }

    /** Gives one of a body's paragraphs of one letter each. */
    private static Range item(Doc doc, int index) {
        return doc.range(2 * index, 2 * index + 2);
    }

    @Test
    void paragraphsThatLieApartBecomeOneList() {
        Doc doc = Fixture.doc("#a¶b¶#c¶d¶#e");
        doc.lists().applyAll(doc.findText("absent"), ListKind.NUMBERS);
        assertThat(doc.lists()).isEmpty();
        Doc saved = Saved.of(doc.lists().applyAll(doc.findText("#"), ListKind.NUMBERS))
                .reopen();
        assertThat(saved.lists().stream()
                        .map(item -> item.label() + item.range().trim().text()))
                .containsExactly("1.#a", "2.#c", "3.#e");
    }

    @Test
    void aLabelIsComputedAndIsNoPartOfTheText() {
        Doc doc = doc("2/0 2/1 2/2 Plain 2/2 2/1 2/2", CLAUSES + num(2, 1, startAt(9)), "");
        assertThat(labels(doc)).isEqualTo("9. 9.1 (a) - (b) 9.2 (a)");
        ListItem item = doc.lists().get(3);
        assertThat(List.of(item.range().text(), item.fullNumber(), item.level(), item.value()))
                .containsExactly("x\r", "9.1(b)", 3, 2);
        assertThat(doc.lists().in(doc.range(3, 6)).labels()).containsExactly("9.1", "(a)");
    }

    @Test
    void aSkippedLevelUsesItsFirstNumber() {
        assertThat(labels(doc("1/1 1/0 1/2 1/1", CLAUSES, ""))).isEqualTo("1.1 2. (a) 2.2");
    }

    @Test
    void definitionsOfOneListCountTogetherAndAnOverrideRestartsOnce() {
        String letters = "<w:lvlOverride w:ilvl='0'>" + lvl(0, "upperLetter", "%1", "") + "</w:lvlOverride>";
        assertThat(labels(doc("1/0 3/0 2/0 1/0 2/0", CLAUSES + num(2, 1, startAt(10)) + num(3, 1, letters), "")))
                .isEqualTo("1. B 10. 11. 12.");
    }

    @Test
    void aLevelRestartsAsItsDefinitionSaysAndLegalLabelsAreDigits() {
        String numbering = list(
                        1,
                        lvl(0, "upperRoman", "%1", ""),
                        lvl(1, "decimalZero", "%1.%2", "<w:lvlRestart w:val='0'/><w:isLgl/>"),
                        lvl(2, "lowerLetter", "%1%3", "<w:lvlRestart w:val='1'/>"))
                + num(1, 1, "");
        assertThat(labels(doc("1/0 1/1 1/2 1/1 1/2 1/0 1/1 1/2", numbering, "")))
                .isEqualTo("I 1.01 Ia 1.02 Ib II 2.03 IIa");
    }

    @Test
    void stylesGiveTheListAndTheLevel() {
        String numbering = list(
                        1,
                        lvl(0, "decimal", "%1", "<w:pStyle w:val='Top'/>"),
                        lvl(1, "decimal", "%1.%2", "<w:pStyle w:val='Sub'/>"))
                + num(1, 1, "");
        String styles = style("paragraph", "Top", "", numPr("1", "") + "<w:outlineLvl w:val='0'/>")
                + style("paragraph", "Sub", "Top", "<w:outlineLvl w:val='1'/>")
                + style("paragraph", "Heir", "Sub", "")
                + style("paragraph", "Off", "Top", numPr("0", ""))
                + style("paragraph", "Loop", "Loop", "");
        Doc doc = doc("Top Sub Heir Off Loop Top", numbering, styles);
        assertThat(labels(doc)).isEqualTo("1 1.1 1.2 - - 2");
        assertThat(doc.headings())
                .extracting(it -> it.level() + ":" + it.number() + ":" + it.fullText())
                .containsExactly("1:1:1 x", "2:1.1:1.1 x", "2:1.2:1.2 x", "1::x", "1:2:2 x");
        doc.lists().remove(item(doc, 1));
        assertThat(labels(doc)).isEqualTo("1 - 1.1 - - 2");
    }

    @Test
    void aListStyleIsFollowedAndApplied() {
        String numbering = list(2, "<w:numStyleLink w:val='Clauses'/>")
                + list(3, "<w:numStyleLink w:val='Loop'/>")
                + CLAUSES
                + num(2, 2, "")
                + num(3, 3, "");
        Doc doc = doc(
                "2/0 2/1 3/0 Plain",
                numbering,
                style("numbering", "Clauses", "", numPr("1", ""))
                        + style("numbering", "Loop", "", numPr("3", ""))
                        + style("paragraph", "Plain", "", ""));
        assertThat(labels(doc)).isEqualTo("1. 1.1 - -");
        doc.lists().applyStyle(item(doc, 3), "clauses", 2);
        assertThat(labels(doc)).isEqualTo("1. 1.1 - 1.2");
        assertThatThrownBy(() -> doc.lists().applyStyle(item(doc, 3), "Plain", 1))
                .hasMessageContaining("it is a paragraph style");
        assertThatThrownBy(() -> doc.lists().applyStyle(item(doc, 3), "Clauses", 4))
                .hasMessageContaining("does not define");
    }

    @Test
    void whatIsUndefinedDeletedOrMergedAwayIsNotCounted() {
        String item = numPr("1", "0");
        String body = paragraphs("1/0 7/0 1/5 1/-2") + p(item + "<w:rPr><w:del w:id='1' w:author='A'/></w:rPr>", "a")
                + p(item, "b") + p(item + "<w:sectPr/>", "")
                + "<w:tbl><w:tr><w:tc><w:tcPr><w:vMerge w:val='restart'/></w:tcPr>" + p(item, "c")
                + "</w:tc></w:tr><w:tr><w:tc><w:tcPr><w:vMerge/></w:tcPr>"
                + p(item, "") + "</w:tc></w:tr></w:tbl>" + p(item, "d");
        Doc doc = Fixture.ofXml(body).part("numbering", CLAUSES).open();
        assertThat(labels(doc)).isEqualTo("1. - - - 2. - 3. - 4.");
        assertThat(doc.lists().get(1).range().text()).isEqualTo("ab\r");
    }

    @Test
    void symbolBulletsAndCustomFormatsAreReadable() {
        String numbering = list(
                        1,
                        lvl(0, "bullet", "\uF0B7", ""),
                        lvl(1, "bullet", "\uF0A7", "<w:rPr><w:rFonts w:ascii='Wingdings'/></w:rPr>"),
                        "<w:lvl w:ilvl='2'><w:start w:val='1'/><mc:AlternateContent><mc:Choice Requires='w14'><w:numFmt w:val='custom' w:format='001, 002, 003, ...'/></mc:Choice>"
                                + "<mc:Fallback><w:numFmt w:val='decimal'/></mc:Fallback></mc:AlternateContent><w:lvlText w:val='%3%'/></w:lvl>")
                + num(1, 1, "");
        assertThat(labels(doc("1/0 1/1 1/2", numbering, ""))).isEqualTo("• ▪ 001%");
    }

    @Test
    void aReferenceLeavesOutTheLevelsThatItShares() {
        Doc doc = doc("1/0 1/1 1/2 1/2 1/1 1/2", CLAUSES, "");
        TextStory body = doc.document.body();
        IntFunction<Label> label =
                index -> Objects.requireNonNull(Labels.of(body).get(body.paraAt(2 * index)));
        assertThat(label.apply(0).number()).isEqualTo("1");
        assertThat(label.apply(2).relativeTo(label.apply(3))).isEqualTo("(a)");
        assertThat(label.apply(2).relativeTo(label.apply(5))).isEqualTo("1.1(a)");
        assertThat(label.apply(2).relativeTo(null)).isEqualTo("1.1(a)");
    }

    @Test
    void aListGoesOnFromItsNeighbourAndStartsAnewAfterAGap() {
        Doc doc = Fixture.doc("a¶b¶c¶d¶e¶f¶g¶h¶i");
        Lists lists = doc.lists();
        lists.apply(doc.range(0, 3), NUMBERS);
        lists.apply(item(doc, 2), NUMBERS, 2);
        lists.apply(item(doc, 4), NUMBERS);
        lists.apply(item(doc, 5), BULLETS, 2);
        lists.apply(doc.range(12, 16), OUTLINE);
        lists.setLevel(item(doc, 7), 3);
        lists.continueFrom(item(doc, 8), lists.get(0));
        assertThat(labels(doc)).isEqualTo("1. 2. a. - 1. ◦ 1. 1.1.1. 3.");
        lists.remove(doc.range(0, 1));
        assertThat(labels(doc)).isEqualTo("- 1. a. - 1. ◦ 1. 1.1.1. 2.");
    }

    @Test
    void theRestCountsOnFromARestart() {
        Doc doc = doc("1/0 1/1 1/1 1/0 1/0 2/0 2/0 2/0", CLAUSES + num(2, 1, startAt(1)), "");
        doc.lists().restart(item(doc, 3));
        doc.lists().restart(item(doc, 2), 5);
        doc.lists().restart(item(doc, 5), 7);
        assertThat(labels(doc)).isEqualTo("1. 1.1 1.5 1. 2. 7. 8. 9.");
        doc.lists().restart(item(doc, 6), 20);
        assertThat(labels(doc)).isEqualTo("1. 1.1 1.5 1. 2. 7. 20. 21.");
    }

    @Test
    void labelsFollowEditsAndRollbacks() {
        Doc doc = Fixture.doc("a¶b");
        assertThatThrownBy(() -> doc.transaction(() -> {
                    doc.lists().apply(doc.body(), BULLETS);
                    assertThat(doc.lists().labels()).containsExactly("•", "•");
                    doc.lists().apply(doc.body(), NUMBERS, 10);
                }))
                .hasMessageContaining("1 to 9");
        assertThat(Saved.of(doc).entries()).doesNotContainKey("word/numbering.xml");
        assertThatThrownBy(() -> doc.lists().restart(item(doc, 1)))
                .hasMessageContainingAll("\"b\" at position 2", "in no list");
        doc.lists().apply(doc.body(), NUMBERS);
        doc.range(0, 1).setText("x\ny");
        assertThat(labels(doc)).isEqualTo("1. 2. 3.");
    }

    @Test
    void notesCountApartFromTheBody() {
        Doc doc = Fixture.of("a‹fn 1›‹fn 2›").footnote("m").footnote("n").open();
        doc.lists().apply(doc.body(), NUMBERS);
        doc.stories()
                .forEach(story ->
                        doc.lists().continueFrom(story.range(), doc.lists().get(0)));
        assertThat(Saved.of(doc).reopen().lists().labels()).containsExactly("1.", "1.", "2.");
    }

    @Test
    void aTrackedChangeKeepsTheOldProperties() {
        Doc doc = doc("1/0 Plain", CLAUSES, "");
        doc.tracking("Bo", () -> {
            doc.lists().remove(item(doc, 0));
            doc.lists().apply(item(doc, 1), BULLETS);
        });
        assertThat(labels(doc)).isEqualTo("- •");
        assertThat(Saved.of(doc).elements("word/document.xml", "pPrChange"))
                .extracting(
                        change -> change.getElementsByTagNameNS("*", "numPr").getLength())
                .containsExactly(1, 0);
    }

    @Test
    void whatIsWrittenIsValid() {
        Doc doc = Fixture.doc("a¶b¶c¶d");
        doc.lists().apply(doc.range(0, 4), OUTLINE, 2);
        doc.lists().restart(item(doc, 1), 4);
        doc.tracking("Bo", () -> doc.lists().apply(item(doc, 3), BULLETS));
        Shared.assertValid(doc.toBytes());
    }

    private static Doc corpus(String file) {
        return Doc.open(Shared.folder().resolve("corpus").resolve(file));
    }

    @ParameterizedTest
    @CsvSource({"docx4j/article-section-isLgl.docx, 6", "docx4j/startOverride.docx, 12"})
    void labelsAreThoseThatTheTextExpects(String file, int count) {
        assertThat(corpus(file).lists())
                .hasSize(count)
                .allSatisfy(item -> assertThat(item.range().text()).contains("[expect]" + item.label() + "[/expect]"));
    }

    @Test
    void labelsAreThoseThatTheTextRepeats() {
        assertThat(corpus("tika/testWORD_override_list_numbering.docx").lists())
                .hasSize(44)
                .allSatisfy(item -> assertThat(item.label())
                        .isEqualTo(item.range().text().strip().replace('·', '•')));
    }

    @Test
    void labelsAreThoseOfTheRevisedText() {
        assertThat(corpus("aspose/Revisions_at_list_levels.docx").lists().labels())
                .containsExactly("1.", "a.", "b.");
    }
}
