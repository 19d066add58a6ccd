package io.github.docrange;

import static io.github.docrange.Range.BACKWARD;
import static io.github.docrange.testing.Saved.assertEdit;
import static io.github.docrange.text.Unit.CELL;
import static io.github.docrange.text.Unit.CHARACTER;
import static io.github.docrange.text.Unit.PARAGRAPH;
import static io.github.docrange.text.Unit.ROW;
import static io.github.docrange.text.Unit.SECTION;
import static io.github.docrange.text.Unit.SENTENCE;
import static io.github.docrange.text.Unit.STORY;
import static io.github.docrange.text.Unit.TABLE;
import static io.github.docrange.text.Unit.WORD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.error.DocException;
import io.github.docrange.testing.Fixture;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Moves, shown with brackets around the range, ¶ for a paragraph's mark and ¤ for a cell's. */
class RangeMovesTest {
    private static final String GRID =
            "x¶⟦table:⟦row:⟦cell:a⟧⟦cell:b⟧⟧⟦row:⟦cell:c⟧⟦cell:d⟧⟧⟧y¶⟦table:⟦row:⟦cell:e⟧⟧⟧z";

    static String shown(Range range) {
        return new StringBuilder(range.story().range().text())
                .insert(range.end(), ']')
                .insert(range.start(), '[')
                .toString()
                .replace('\r', '¶')
                .replace('\u0007', '¤');
    }

    private static void assertMove(String before, UnaryOperator<Range> move, String after) {
        Doc doc = Fixture.doc(before.replaceAll("[\\[\\]]", ""));
        Range range = doc.range(before.indexOf('['), before.indexOf(']') - 1);
        assertThat(shown(move.apply(range))).isEqualTo(after);
        assertThat(shown(range)).as("the range that was moved").isEqualTo(before + "¶");
    }

    private static Range body(String notation) {
        return Fixture.doc(notation).body();
    }

    @Test
    void collapsingNeverPassesTheLastMark() {
        assertMove("[a¶]b", Range::collapseToEnd, "a¶[]b¶");
        assertMove("a[b]", Range::collapseToStart, "a[]b¶");
        assertThat(shown(body("ab").collapseToEnd())).isEqualTo("ab[]¶");
    }

    @Test
    void reachingTheEdgeOfAUnitCountsAsOne() {
        assertMove("o[]ne two three", r -> r.move(WORD, 1), "one []two three¶");
        assertMove("[one ]two three", r -> r.move(WORD, 1), "one two []three¶");
        assertMove("one t[w]o three", r -> r.move(WORD, -2), "[]one two three¶");
        assertMove("a[b]¶c", r -> r.move(PARAGRAPH, Integer.MAX_VALUE), "ab¶c[]¶");
        assertMove("a[b]¶c", r -> r.move(CHARACTER, Integer.MIN_VALUE), "[]ab¶c¶");
        assertMove("a[b]c", r -> r.move(WORD, 0), "a[b]c¶");
    }

    @Test
    void anEndThatPassesTheOtherTakesItAlong() {
        assertMove("[a]bcd", r -> r.moveStart(CHARACTER, 3), "abc[]d¶");
        assertMove("abc[d]", r -> r.moveEnd(CHARACTER, -3), "a[]bcd¶");
        assertMove("a[b]", r -> r.moveEnd(CHARACTER, 9), "a[b¶]");
        assertMove("[one two ]x", r -> r.moveEnd(WORD, -1), "[one ]two x¶");
        assertMove("a¶b[c]", r -> r.moveStart(STORY, -1), "[a¶bc]¶");
    }

    @Test
    void untilStopsBesideTheCharacterOrStays() {
        assertMove("[AB-]12, x", r -> r.moveEndUntil(" ,"), "[AB-12], x¶");
        assertMove("a (b[c])", r -> r.moveStartUntil("(", BACKWARD), "a ([bc])¶");
        assertMove("[a]b;c", r -> r.moveUntil(";"), "ab[];c¶");
        assertMove("a;b[c]", r -> r.moveUntil(";", BACKWARD), "a;[]bc¶");
        assertMove("[a]bc;", r -> r.moveEndUntil(";", 2), "[a]bc;¶");
        assertMove("[a]bc;", r -> r.moveEndUntil(";", 3), "[abc];¶");
        assertMove("[a]bc", r -> r.moveUntil("B"), "[a]bc¶");
        assertMove("[a]😁😀", r -> r.moveEndUntil("😀"), "[a😁]😀¶");
        assertThat(Fixture.doc(GRID).range(2, 2).moveEndUntil("\r").text()).isEqualTo("a");
    }

    @Test
    void whilePassesARun() {
        assertMove("[a]123b", r -> r.moveEndWhile("321"), "[a123]b¶");
        assertMove("[a]123b", r -> r.moveWhile("321", 2), "a12[]3b¶");
        assertMove("[a  ]b", r -> r.moveEndWhile(" ", BACKWARD), "[a]  b¶");
        assertMove("[ ]  b", r -> r.moveStartWhile(" "), "   []b¶");
        assertMove("[a]b", r -> r.moveWhile("x"), "[a]b¶");
        assertMove("[a]😀", r -> r.moveEndWhile("😀", 1), "[a]😀¶");
    }

    @Test
    void expandsToWholeUnits() {
        assertMove("one t[wo th]ree four", r -> r.expand(WORD), "one [two three ]four¶");
        assertMove("a¶[]b¶c", r -> r.expand(PARAGRAPH), "a¶[b¶]c¶");
        assertMove("A b. C [d]. E", r -> r.startOf(SENTENCE), "A b. []C d. E¶");
        assertMove("[]one two", r -> r.endOf(WORD), "one []two¶");
        assertMove("[ ¶\ta b ¶]c", Range::trim, " ¶\t[a b] ¶c¶");
        assertMove("a[  ]b", Range::trim, "a[]  b¶");
        assertThat(shown(Fixture.doc("a«sectPr»¶b¶c«sectPr»¶d").range(2, 2).expand(SECTION)))
                .isEqualTo("a¶[b¶c¶]d¶");
        assertThat(body("a«del»¶b¶c").paragraphs().texts()).containsExactly("ab\r", "c\r");
    }

    @Test
    void neighboursAreWholeUnits() {
        assertMove("[]one two", r -> r.next(WORD).orElseThrow(), "one [two]¶");
        assertMove("one two[] x", r -> r.previous(WORD).orElseThrow(), "[one ]two x¶");
        assertThat(body("a").next(PARAGRAPH)).isEmpty();
        assertThat(body("a").previous(CHARACTER)).isEmpty();
    }

    @Test
    void movesByCellsRowsAndTables() {
        Doc doc = Fixture.doc(GRID);
        Range b = doc.range(4, 4);
        assertThat(shown(b.expand(CELL))).isEqualTo("x¶a¤[b¤]c¤d¤y¶e¤z¶");
        assertThat(shown(b.expand(ROW))).isEqualTo("x¶[a¤b¤]c¤d¤y¶e¤z¶");
        assertThat(shown(b.next(TABLE).orElseThrow())).isEqualTo("x¶a¤b¤c¤d¤y¶[e¤]z¶");
        assertThat(shown(b.move(CELL, 9))).isEqualTo("x¶a¤b¤c¤d¤y¶[]e¤z¶");
        assertThat(shown(b.moveEnd(ROW, 2))).isEqualTo("x¶a¤[b¤c¤d¤]y¶e¤z¶");
        assertThat(shown(doc.range(11, 11).move(ROW, -1))).isEqualTo("x¶a¤b¤[]c¤d¤y¶e¤z¶");
        assertThat(doc.range(0, 1).expand(TABLE)).isEqualTo(doc.range(0, 1));
        Range inner =
                Fixture.doc("⟦table:⟦row:⟦cell:a¶⟦table:⟦row:⟦cell:b⟧⟧⟧c⟧⟧⟧z").range(2, 3);
        assertThat(shown(inner.expand(TABLE))).isEqualTo("a¶[b¤]c¤z¶");
    }

    @Test
    void comparesRanges() {
        Doc doc = Fixture.of("abcdef").header("abcdef").open();
        Range elsewhere = doc.stories().get(1).range(1, 3);
        Range bc = doc.range(1, 3);
        assertThat(bc)
                .isEqualTo(doc.findText("bc").first().orElseThrow())
                .hasSameHashCodeAs(doc.range(1, 3))
                .isNotEqualTo(elsewhere);
        assertThat(List.of(doc.range(3, 3), doc.range(2, 4), elsewhere))
                .map(bc::contains)
                .containsExactly(true, false, false);
        assertThat(List.of(doc.range(3, 4), doc.range(2, 4), elsewhere))
                .map(bc::overlaps)
                .containsExactly(false, true, false);
        assertThat(doc.range(5, 6).through(bc).text()).isEqualTo("bcdef");
        assertThat(doc.range(5, 6).between(bc).text()).isEqualTo("de");
        assertThatThrownBy(() -> bc.through(elsewhere))
                .isInstanceOf(DocException.class)
                .hasMessageContaining("different stories");
    }

    @Test
    void aCharacterIsWhatAReaderSees() {
        assertThat(body("e|\u0301😀👩\u200D🔬🇫🇷🇩🇪👍🏽\u1112\u1161\u11AB")
                        .characters()
                        .texts())
                .containsExactly("e\u0301", "😀", "👩\u200D🔬", "🇫🇷", "🇩🇪", "👍🏽", "\u1112\u1161\u11AB", "\r");
        assertThat(body("a").collapseToStart().characters().count()).isZero();
    }

    @Test
    void wordsFollowWord() {
        assertThat(String.join(
                        "|",
                        body("  Don't  go... up-to 2.5\tcafe\u0301s?! 'x'¶y")
                                .words()
                                .texts()))
                .isEqualTo("  |Don't  |go|... |up|-|to |2|.|5|\t|cafe\u0301s|?! |'|x|'|\r|y|\r");
        assertThat(body("我们喜欢Java。ภาษาไทย").words().texts())
                .containsExactly("我们", "喜欢", "Java", "。", "ภาษา", "ไทย", "\r");
        assertThat(Fixture.doc("one two three").range(2, 5).words().texts()).containsExactly("one ", "two ");
    }

    @Test
    void countsWordsAsPeopleDo() {
        assertThat(body("An up-to-date, 2.5 kg - really—thing‹pic›¶¶don't").wordCount())
                .isEqualTo(7);
        assertThat(body("我们喜欢Java。").wordCount()).isEqualTo(3);
        assertThat(body("").wordCount()).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Dr. Lee met Mrs. Roe. |They left.",
                "Use fruit, e.g. Granny Smith, at 1.5 kg. |Fine!  |Is it? |Yes.",
                "See Fig. 3 and p. 12. |He said no. |Then J. R. Smith of the U.S. Army came.",
                "We work at IBM. |So do I. |It has pens, ink, etc. |They are free.",
                "She said “Stop.” |He did.",
                "今日は晴れ。|明日は雨。"
            })
    void sentences(String expected) {
        assertThat(String.join("|", body(expected.replace("|", "")).sentences().texts()))
                .isEqualTo(expected + "\r");
    }

    @Test
    void aSentenceKeepsItsNoteMarkAndItsEmptyParagraphs() {
        Range body = Fixture.of("One.‹fn 1› Two\u000BLines.¶¶⟦table:⟦row:⟦cell:⟧⟧⟧End")
                .footnote("n")
                .open()
                .body();
        assertThat(body.sentences().texts()).containsExactly("One.\u0002 ", "Two\u000BLines.\r\r", "\u0007", "End\r");
    }

    @Test
    void indexesUnits() {
        Ranges paragraphs = body("a¶b¶").paragraphs();
        assertThat(paragraphs.count()).isEqualTo(3);
        assertThat(paragraphs.get(1).text()).isEqualTo("b\r");
        assertThat(shown(paragraphs.last().orElseThrow())).isEqualTo("a¶b¶[¶]");
        assertThatThrownBy(() -> paragraphs.get(3))
                .isInstanceOf(DocException.class)
                .hasMessageContaining("there are 3");
    }

    @Test
    void editingWhileIteratingVisitsEachOnce() {
        assertEdit(
                "a b c",
                doc -> doc.body().trim().words().forEach(word -> word.trim().setText("x y")),
                "x y x y x y");
        assertEdit("ab", doc -> doc.body().trim().characters().forEach(c -> c.insertAfter("-")), "a-b|-");
        assertEdit("a¶b", doc -> doc.body().paragraphs().forEach(p -> p.insertParagraphAfter("n")), "a¶n¶b¶n");
        assertEdit("a¶b", doc -> doc.body().paragraphs().forEach(p -> doc.body().insertAfter("\rz")), "a¶b¶z¶z");
        assertEdit(
                "a¶¶¶b¶c",
                doc -> doc.body().paragraphs().stream()
                        .filter(p -> p.trim().isEmpty())
                        .forEach(Range::delete),
                "a¶b¶c");
        assertEdit(
                "One. Two. Six.",
                doc -> doc.body().sentences().forEach(s -> s.insertBefore("No. ")),
                "No. |One. No. Two. No. Six.");
    }

    @Test
    void unitsTileTheTextAndAgreeWithMoves() {
        List<String> pieces =
                List.of("a", "Dr", "B", " ", ". ", "'", "\t", "¶", "😀", "\u0301", "語", "-", "|", "1", "«del»¶");
        Random random = new Random(3);
        for (int round = 0; round < 150; round++) {
            Doc doc = Fixture.doc(
                    random.ints(20, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining()) + "x");
            Range body = doc.body();
            Map.of(
                            CHARACTER,
                            body.characters(),
                            WORD,
                            body.words(),
                            SENTENCE,
                            body.sentences(),
                            PARAGRAPH,
                            body.paragraphs())
                    .forEach((unit, all) -> {
                        assertThat(String.join("", all.texts())).isEqualTo(body.text());
                        for (Range one : all) {
                            for (int at = one.start(); at < one.end(); at++) {
                                assertThat(shown(doc.range(at, at).expand(unit)))
                                        .isEqualTo(shown(one));
                            }
                            assertThat(one.collapseToStart().moveEnd(unit, 1)).isEqualTo(one);
                            one.next(unit)
                                    .ifPresent(next ->
                                            assertThat(next.previous(unit)).contains(one));
                        }
                    });
        }
    }
}
