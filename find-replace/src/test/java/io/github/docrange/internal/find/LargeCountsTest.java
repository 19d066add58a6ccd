package io.github.docrange.internal.find;

import static io.github.docrange.find.Query.wildcards;
import static io.github.docrange.internal.find.Searches.all;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.find.SearchLimitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Wildcard counts that multiply or add up. The time limit only turns a hang into a failure. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LargeCountsTest {
    private static final String LETTERS = "a".repeat(20_000);

    @ParameterizedTest
    @ValueSource(strings = {"(a{1,10000}){1,10000}b", "?{1,10000}?{1,10000}?{1,10000}[b]"})
    void aSearchThatWouldTakeTooLongIsStopped(String pattern) {
        assertThatThrownBy(() -> all(wildcards(pattern), LETTERS))
                .isInstanceOf(SearchLimitException.class)
                .hasMessageContainingAll("too many steps", "smaller counts");
    }

    @Test
    void theSamePatternAnswersWhereThatIsQuick() {
        assertThat(all(wildcards("(a{1,10000}){1,10000}b"), LETTERS + "b").hits())
                .hasToString("[[0, 20001)]");
        // Plain backtracking would try each of the 2^59 ways to divide these letters.
        assertThat(all(wildcards("(a{1,10000}){1,10000}b"), "a".repeat(60) + " ab")
                        .hits())
                .hasToString("[[61, 63)]");
    }
}
