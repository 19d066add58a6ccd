package io.github.docrange.internal.find;

import static io.github.docrange.find.Query.marker;
import static io.github.docrange.find.Query.regex;
import static io.github.docrange.find.Query.text;
import static io.github.docrange.find.Query.wildcards;
import static io.github.docrange.internal.find.Searches.replaced;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.find.PatternException;
import io.github.docrange.internal.find.ReplacementPattern.Group;
import io.github.docrange.internal.find.ReplacementPattern.Literal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplacementPatternTest {
    @Test
    void aPatternIsLiteralsAndGroups() {
        assertThat(ReplacementPattern.parse("a^p\r\n^t\\2^&\\10", wildcards("(a)(b)"))
                        .pieces())
                .containsExactly(new Literal("a\r\r\t"), new Group(2), new Group(0), new Group(1), new Literal("0"));
        assertThat(ReplacementPattern.parse("", text("a")).pieces()).isEmpty();
    }

    @Test
    void backslashesAndDollarsAreTextWhereTheyCanMeanNothing() {
        assertThat(replaced(text("a"), "a", "\\1\\\\$1")).isEqualTo("\\1\\\\$1");
        assertThat(replaced(marker("<*>"), "<a>", "C:\\dir\\\\\\1$1")).isEqualTo("C:\\dir\\a$1");
    }

    @Test
    void aRegexTakesJavasReferencesToo() {
        assertThat(replaced(regex("(?<y>\\d+)-(\\d+)|(x)"), "1-2", "$2/${y}$3 $10 ${1}0 \\1\\$\\\\\\t\\n^p^&"))
                .isEqualTo("2/1 10 10 1$\\\t\r\r1-2");
    }

    @Test
    void ignoringCaseAdaptsTheLiterals() {
        assertThat(replaced(text("tab").ignoreCase(), "tab Tab TaB tAB TAB", "eReader"))
                .isEqualTo("eReader EReader EReader eReader EREADER");
        assertThat(replaced(text("ab").ignoreCase(), "Ab AB", "(see ^& too)")).isEqualTo("(See Ab too) (SEE AB TOO)");
        assertThat(replaced(text("ab").ignoreCase(), "Ab", "^& too")).isEqualTo("Ab too");
        assertThat(replaced(text("<ab>").ignoreCase(), "<Ab> <AB>", "x")).isEqualTo("x X");
        assertThat(replaced(text("12").ignoreCase(), "12", "twelve")).isEqualTo("twelve");
        assertThat(replaced(text("AB"), "AB", "x")).isEqualTo("x");
    }

    @Test
    void casingServesLiteralReplacementsToo() {
        assertThat(Casing.of(text("third").ignoreCase(), "Third").apply("3rd")).isEqualTo("3rd");
        assertThat(Casing.of(text("weg").ignoreCase(), "WEG").apply("straße")).isEqualTo("STRASSE");
        assertThat(Casing.of(text("WEG"), "WEG")).isEqualTo(Casing.AS_TYPED);
    }

    @ParameterizedTest
    @CsvSource({
        "a\\2,1,no group 2",
        "a$2,1,no group 2",
        "a${b},1,No group is named",
        "${b,0,is written",
        "5$,1,must follow",
        "\\q,0,escapes nothing",
        "a^w,1,not inserted",
        "^g,0,cannot be inserted",
        "^c,0,clipboard",
        "a^,1,ends in a caret"
    })
    void errorsPointAtTheFault(String pattern, int index, String reason) {
        assertThatThrownBy(() -> ReplacementPattern.parse(pattern, regex("(a)")))
                .hasMessageContaining(reason)
                .isInstanceOfSatisfying(
                        PatternException.class, e -> assertThat(e.index()).isEqualTo(index));
    }
}
