package io.github.docrange.internal.find;

import static io.github.docrange.find.Query.regex;
import static io.github.docrange.internal.find.Searches.assertFinds;
import static io.github.docrange.internal.find.Searches.shown;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.find.PatternException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RegexTest {
    @Test
    void anchorsLieAtTheEdgesOfParagraphsAndCells() {
        assertFinds(regex("^a|b$"), "‹a›ab‹b›\r‹a›‹b›\u0007‹a›\u000Ba\r");
        assertFinds(regex("^"), "‹›a\r‹›\r‹›b\u0007‹›\u0007‹›c\r");
        assertFinds(regex("$"), "a‹›\r‹›\rb‹›\u0007c‹›\r");
    }

    @Test
    void theEdgesOfARangeAreNotThoseOfAParagraph() {
        String text = "one\rtwo\rsix\r";
        assertThat(shown(Searcher.of(regex("^|$")).all(text, 1, 8).hits(), text))
                .isEqualTo("one‹›\r‹›two‹›\rsix\r");
        String far = "x" + " ".repeat(500) + "a" + " ".repeat(500) + "y";
        assertThat(Searcher.of(regex("(?<=x {500})a(?= *y)")).all(far, 501, 502).hits())
                .hasSize(1);
    }

    @Test
    void noMatchHoldsACellsEnd() {
        assertFinds(regex("[^x]+"), "‹a\rb›\u0007‹c›\u0007");
        assertFinds(regex("a.+"), "‹ab›\rc\u0007d");
        assertFinds(regex("a.+").acrossParagraphs(), "‹ab\rc›\u0007d");
        assertFinds(regex("\\r"), "a‹\r›b\u0007");
    }

    @Test
    void anEmptyMatchNeverSplitsASurrogatePair() {
        assertFinds(regex("x*"), "‹›😀‹›");
    }

    @Test
    void anEmptyMatchBesideOptionalHyphensStaysInItsRange() {
        assertThat(Searcher.of(regex("$")).all("a\u001F\u001F", 0, 2).hits()).hasToString("[[2, 2)]");
    }

    @Test
    void marksCanBeFoundByThemselves() {
        assertFinds(regex("\\u0301"), "за‹\u0301›мок");
        assertFinds(regex("\\p{Mn}"), "ב‹\u05BC›‹\u05B0›ר");
    }

    @Test
    void namedGroupsHaveNumbers() {
        Searcher searcher = Searcher.of(regex("[(?<b>]\\((x)\\Q(?<b>(\\E(?:(?<a>y(?<b>z))|(?<=(?<c>w)))"));
        assertThat(Stream.of("a", "b", "c", "d").map(searcher::groupIndex)).containsExactly(2, 3, 4, -1);
        assertThat(searcher.groupCount()).isEqualTo(4);
    }

    @Test
    void aGroupThatTookNoPartHasNoPlace() {
        Hit hit = Searches.all(regex("(a)|(b)"), "\u001Fb").hits().get(0);
        assertThat(List.of(hit.start(1), hit.end(1), hit.start(2), hit.end(2))).containsExactly(-1, -1, 1, 2);
    }

    @Test
    void aCompiledPatternKeepsItsFlags() {
        assertFinds(regex(Pattern.compile("^a", Pattern.CASE_INSENSITIVE)), "‹A›\r‹a›");
        assertFinds(regex(Pattern.compile("a(", Pattern.LITERAL)).prefix(), "‹a(› ba(");
        assertFinds(regex(Pattern.compile("a b # note", Pattern.COMMENTS)).wholeWord(), "‹ab› abc");
        assertFinds(regex(Pattern.compile("a(?i)b")), "‹aB› AB");
    }

    @Test
    void wordOptionsTryTheOtherAlternatives() {
        assertFinds(regex("cat|cats").wholeWord(), "‹cats› ‹cat› scat");
        assertFinds(regex("\\Qa.b").wholeWord(), "‹a.b› a.bc");
    }

    @Test
    void errorsPointAtTheFault() {
        assertThatThrownBy(() -> regex("ab**"))
                .isInstanceOf(PatternException.class)
                .hasMessageEndingWith("(column 4)\n  ab**\n     ^");
        assertThatThrownBy(() -> regex("a").ignorePunctuation()).hasMessageContaining("\\p{P}*");
    }
}
