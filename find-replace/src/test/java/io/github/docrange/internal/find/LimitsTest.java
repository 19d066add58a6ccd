package io.github.docrange.internal.find;

import static io.github.docrange.find.Query.regex;
import static io.github.docrange.find.Query.wildcards;
import static io.github.docrange.internal.find.Searches.all;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.find.PatternException;
import io.github.docrange.find.SearchLimitException;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Patterns that would run for hours in a plain backtracking matcher. The time limit only turns a hang into a failure. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LimitsTest {
    private static final String LETTERS = "a".repeat(500_000);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a*a*a*a*a*b",
                "*[b]",
                "a{1,}a{1,}a{2,}[b]",
                "(a@)@b",
                "((a{1,}){1,}){1,}b",
                "(*)@b",
                "(a{1,3}a){1,3}b"
            })
    void wildcardsAreLinear(String pattern) {
        assertThat(all(wildcards(pattern), LETTERS).hits()).isEmpty();
        assertThat(all(wildcards(pattern), LETTERS + "b").hits()).hasSize(1);
    }

    @Test
    void whatFailedIsNotTriedAgainAfterAHit() {
        assertThat(all(wildcards("(a*b){1,}"), "ab " + LETTERS).hits()).hasSize(1);
        assertThat(all(wildcards("(a?){1,}a").ignorePunctuation(), LETTERS).hits())
                .hasSize(1);
    }

    @Test
    void aLongMatchNeedsNoCallStack() {
        assertThat(all(wildcards("(a)(\\1){1,}"), LETTERS).hits()).hasToString("[[0, 500000)]");
    }

    @Test
    void deepNestingIsRefused() {
        assertThatThrownBy(() -> wildcards("(".repeat(50_000))).hasMessageContaining("nested more than 100 deep");
        assertThatThrownBy(() -> regex("(".repeat(50_000))).isInstanceOf(PatternException.class);
    }

    @Test
    void aBackReferenceRunsUnderABudget() {
        assertThatThrownBy(() -> all(wildcards("(a*)*a*a*\\1b"), "xx\u001F" + LETTERS))
                .isInstanceOf(SearchLimitException.class)
                .hasMessageContaining("too many steps")
                .hasMessageContaining("position 3");
    }

    @Test
    void wordsUsualPatternsForDoublesWorkOnALongStory() {
        Random random = new Random(3);
        String doubled = "A paragraph that is long, and that stands here twice.\r";
        String prose = IntStream.range(0, 60_000)
                .mapToObj(i -> i + "w" + random.nextInt(1_000) + (i % 20 == 19 ? "\r" : " "))
                .collect(Collectors.joining());
        String text = prose + doubled + doubled + "the the end\r";
        assertThat(Searches.texts(wildcards("(<*>) \\1>"), text)).containsExactly("the the");
        assertThat(Searches.texts(wildcards("(*^13)\\1"), text)).containsExactly(doubled + doubled);
    }

    @Test
    void aRegexRunsUnderABudget() {
        assertThatThrownBy(() -> all(regex("a*a*a*a*a*b"), "a".repeat(5_000)))
                .isInstanceOf(SearchLimitException.class)
                .hasMessageContaining("too many steps");
    }

    @Test
    void aRegexThatGetsOnMayTakeMoreThanTheFirstAllowance() {
        assertThat(all(regex(".*b"), ("a".repeat(499) + "\r").repeat(600) + "b").hits())
                .hasSize(1);
    }

    @Test
    void aRegexThatRunsOutOfStackSaysSo() {
        assertThatThrownBy(() -> all(regex("(a|b)*c"), LETTERS))
                .isInstanceOf(SearchLimitException.class)
                .hasMessageContaining("ran out of stack");
    }
}
