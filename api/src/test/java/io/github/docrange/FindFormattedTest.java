package io.github.docrange;

import static io.github.docrange.testing.Saved.assertEdit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.error.DocException;
import io.github.docrange.find.Query;
import io.github.docrange.format.Font;
import io.github.docrange.format.Highlight;
import io.github.docrange.format.ParagraphFormat;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.RandomRuns;
import io.github.docrange.testing.Saved;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Finding by formatting, and stepping from match to match. */
class FindFormattedTest {
    private static final Font BOLD = Font.of().bold();
    private static final String STYLES = """
            <w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/></w:style>
            <w:style w:type="paragraph" w:styleId="H"><w:name w:val="heading 1"/><w:pPr><w:jc w:val="center"/></w:pPr>\
            <w:rPr><w:rFonts w:ascii="Arial" w:hAnsi="Arial"/><w:b/><w:sz w:val="32"/></w:rPr></w:style>
            <w:style w:type="character" w:styleId="T"><w:name w:val="Term"/><w:rPr><w:i/></w:rPr></w:style>""";

    private static Doc styled(String body) {
        return Fixture.of(body).part("styles", STYLES).open();
    }

    @Test
    void formattingAloneFindsEachContinuousStretch() {
        Doc doc = Fixture.doc("a|«b»b‹proof›«b i»c|d|«b»e¶«b»f¶⟦table:⟦row:⟦cell:«b»g⟧⟦cell:«b»h⟧⟧⟧");
        assertThat(doc.find(Query.formatted(BOLD)).texts()).containsExactly("bc", "e", "f", "g", "h");
        assertThat(doc.find(Query.formatted(BOLD.italic(false))).texts()).containsExactly("b", "e", "f", "g", "h");
        assertThat(doc.range(2, 3).find(Query.formatted(BOLD)).texts()).containsExactly("c");
    }

    @Test
    void aStretchTakesInMarksOnlyAcrossParagraphs() {
        Doc doc = styled("a«pStyle=H»¶b«pStyle=H»¶c");
        assertThat(doc.find(Query.formatted(BOLD)).texts()).containsExactly("a", "b");
        assertThat(doc.find(Query.formatted(BOLD).acrossParagraphs()).texts()).containsExactly("a\rb\r");
    }

    @Test
    void theFontIsTheEffectiveOne() {
        Doc doc = styled("one |«b=0»two«pStyle=H»¶«rStyle=T»three| |«vanish»four");
        assertThat(doc.find(Query.formatted(BOLD)).texts()).containsExactly("one ");
        assertThat(doc.find(Query.formatted(Font.of().name("arial").size(16))).texts())
                .containsExactly("one two");
        assertThat(doc.find(Query.formatted(Font.of().italic())).texts()).containsExactly("three");
        assertThat(doc.find(Query.formatted(Font.of().hidden())).texts()).containsExactly("four");
    }

    @Test
    void aParagraphStyleOrFormatFindsEachParagraphWithItsMark() {
        Doc doc = styled("a«pStyle=H»¶«pStyle=H»¶b |«rStyle=T»c¶⟦table:⟦row:⟦cell:d«pStyle=H»¶⟧⟧⟧e«jc=center»¶");
        assertThat(doc.find(Query.styled("Heading 1")).texts()).containsExactly("a\r", "\r", "d");
        assertThat(doc.find(Query.formatted(ParagraphFormat.of().alignment(io.github.docrange.format.Alignment.CENTER)))
                        .texts())
                .containsExactly("a\r", "\r", "d", "e\r");
        assertThat(doc.find(Query.styled("Term").withStyle("Normal")).texts()).containsExactly("c");
        assertThat(doc.find(Query.styled("Term").withStyle("Heading 1")).texts())
                .isEmpty();
        assertThat(doc.warnings()).isEmpty();
    }

    @Test
    void aStyleThatIsAbsentFindsNothingAndIsNotMade() {
        Doc doc = styled("a");
        assertThat(doc.find(Query.text("a").withStyle("Heading 2")).count()).isZero();
        assertThat(doc.warnings()).singleElement().asString().contains("\"Heading 2\"");
        assertThat(Saved.of(doc).elements("word/styles.xml", "style")).hasSize(3);
    }

    @Test
    void textIsSearchedInsideTheFormattedStretches() {
        Doc doc = Fixture.doc("12|«vertAlign=superscript»34| 5|«b»aa|«b»a|a");
        assertThat(doc.find(Query.wildcards("[0-9]{1,}").withFormat(Font.of().superscript()))
                        .texts())
                .containsExactly("34");
        assertThat(doc.find(Query.text("aa").withFormat(BOLD)).count()).isEqualTo(1);
        assertThat(doc.find(Query.text("aaa").withFormat(BOLD).wholeWord()).count())
                .isZero();
        assertThat(Fixture.doc("a|«b»aa").find(Query.text("aa").withFormat(BOLD)).stream()
                        .map(Range::start))
                .containsExactly(1);
    }

    @Test
    void aHighlightIsFoundInAnyColourOrInOne() {
        Doc doc = Fixture.doc("«highlight=yellow»a|«highlight=red»b|«highlight=none»a");
        assertThat(doc.find(Query.highlighted()).texts()).containsExactly("ab");
        assertThat(doc.find(Query.text("a").withHighlight()).count()).isEqualTo(1);
        assertThat(doc.find(Query.formatted(Font.of().highlight(Highlight.RED))).texts())
                .containsExactly("b");
    }

    @Test
    void aSymbolIsFoundByFontAndCodeHoweverItIsStored() {
        Doc doc = Fixture.ofXml("""
                <w:p><w:r><w:sym w:font="Wingdings" w:char="F0FC"/><w:sym w:font="Symbol" w:char="F0FC"/><w:t>ü</w:t></w:r>\
                <w:r><w:rPr><w:rFonts w:ascii="Wingdings" w:hAnsi="Wingdings"/></w:rPr><w:t>ü\uF0FCx</w:t></w:r></w:p>""").open();
        assertThat(doc.find(Query.symbol("Wingdings", 0xFC)).stream().map(Range::start))
                .containsExactly(0, 3, 4);
        assertThat(doc.find(Query.symbol("Symbol", 0xF0FC)).stream().map(Range::start))
                .containsExactly(1);
    }

    @Test
    void formattedTextCanBeTaggedOrFormatted() {
        assertEdit(
                "a |«i»b| c",
                doc -> doc.find(Query.formatted(Font.of().italic())).replaceWithPattern("_^&_"),
                "a |«i»_|«i»b|«i»_| c");
        assertEdit(
                "a ##b## c",
                doc -> doc.find("##*##").unwrap().highlight(Highlight.YELLOW),
                "a |«highlight=yellow»b| c");
    }

    @Test
    void aQueryThatAsksForNothingIsRefused() {
        assertThatThrownBy(() -> Query.formatted(Font.of()))
                .isInstanceOf(DocException.class)
                .hasMessageContaining("empty");
        assertThatThrownBy(() -> Query.styled(" "))
                .isInstanceOf(DocException.class)
                .hasMessageContaining("empty");
        assertThatThrownBy(() -> Query.symbol("Symbol", 13))
                .isInstanceOf(DocException.class)
                .hasMessageContaining("code 13");
    }

    @Test
    void formattingIsPartOfAQuerysValue() {
        assertThat(Query.text("a").withFormat(BOLD).ignoreCase())
                .isEqualTo(Query.text("a").ignoreCase().withFormat(BOLD))
                .isNotEqualTo(Query.text("a").ignoreCase());
    }

    @Test
    void steppingEitherWayMeetsTheMatchesOfAWholeSearch() {
        List<Query> queries = List.of(
                Query.text("ab"),
                Query.regex("a+").withFormat(BOLD),
                Query.regex("b*").withFormat(BOLD.bold(false)),
                Query.text("abba").withFormat(BOLD),
                Query.formatted(BOLD),
                Query.formatted(ParagraphFormat.of().keepWithNext(false)));
        Random random = new Random(1);
        String text = random.ints(6000, 0, 101)
                .mapToObj(n -> n == 0 ? "\r" : n % 2 == 0 ? "a" : "b")
                .collect(Collectors.joining());
        Doc doc = RandomRuns.doc(text + "\r", random);
        for (Query query : queries) {
            List<String> all = doc.find(query).stream().map(Range::toString).toList();
            List<String> forward = walk(doc.range(0, 0), range -> range.findNext(query));
            List<String> backward = walk(doc.range(6001, 6001), range -> range.findPrevious(query));
            Collections.reverse(backward);
            assertThat(all).as("%s", query).isNotEmpty().isEqualTo(forward);
            assertThat(backward).as("%s", query).isEqualTo(all);
        }
    }

    private static List<String> walk(Range start, Function<Range, Optional<Match>> step) {
        List<String> met = new ArrayList<>();
        for (Optional<Match> hit = step.apply(start); hit.isPresent(); hit = step.apply(hit.get())) {
            met.add(hit.get().toString());
        }
        return met;
    }
}
