package io.github.docrange.internal.find;

import static io.github.docrange.find.Query.anyOf;
import static io.github.docrange.internal.find.Searches.assertFinds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.find.PatternException;
import io.github.docrange.find.Query;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AnyOfTest {
    @Test
    void theLeftmostWinsAndThenTheLongest() {
        assertFinds(anyOf("New", "New York", "York City", "a"), "‹New York› City, ‹New› Yor ‹a›");
        assertFinds(anyOf("New", "New York").wholeWord(), "‹New› Yorker ‹New York› Newt");
    }

    @Test
    void aHitKnowsItsTerm() {
        Query query = anyOf("Cat", "dog", "CAT").ignoreCase();
        assertThat(Searches.all(query, "DOG cat").hits())
                .map(Searcher.of(query)::term)
                .containsExactly("dog", "Cat");
    }

    @Test
    void oneTermMayNeedWhatAnotherStepsOver() {
        assertFinds(anyOf("a-c", "ab", "x.").ignorePunctuation(), "‹a-b› ‹a.-c› ac ‹x.›.");
    }

    @Test
    void noTermsFindNothingAndAnEmptyTermIsRefused() {
        assertFinds(anyOf(), "text");
        assertThatThrownBy(() -> anyOf("a", ""))
                .isInstanceOf(PatternException.class)
                .hasMessageContaining("index 1");
    }

    @Test
    void thousandsOfTermsFindWhatAnAlternationDoes() {
        Random random = new Random(11);
        for (int shortest : new int[] {1, 5, 9}) {
            List<String> terms = Stream.generate(
                            () -> DifferentialTest.text(random, "abš ", shortest + random.nextInt(8)))
                    .limit(3_000)
                    .toList();
            String alternation = terms.stream()
                    .sorted(Comparator.comparing(String::length).reversed())
                    .collect(Collectors.joining("|"));
            String text = DifferentialTest.text(random, "aabbšš  \u0007", 10_000);
            List<String> expected = Pattern.compile(alternation)
                    .matcher(text)
                    .results()
                    .map(hit -> hit.group())
                    .toList();
            assertThat(Searches.texts(anyOf(terms), text)).isNotEmpty().isEqualTo(expected);
        }
    }
}
