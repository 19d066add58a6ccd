package io.github.docrange.internal.find;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.find.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NextAndPreviousTest {
    static Stream<Query> queries() {
        return Stream.of(
                Query.text("ab é"),
                Query.text("ab").wholeWord(),
                Query.marker("<a*>"),
                Query.wildcards("<b[!^13]@a>"),
                Query.wildcards("[ab]{2,}\\>"),
                Query.wildcards("([ab]{2}) \\1"),
                Query.caretCodes("a^w^$").ignorePunctuation(),
                Query.regex("(?<=a )b+(?!a)"),
                Query.regex("^.+$"),
                Query.regex("a b*"),
                Query.anyOf("aba", "abab a", "é<"));
    }

    @ParameterizedTest
    @MethodSource("queries")
    void steppingFindsWhatOneSearchDoes(Query query) {
        Random random = new Random(5);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 150; i++) {
            text.append(DifferentialTest.text(random, "aaabbb  é<>\u001F\r\u0007", 100))
                    .append("b".repeat(random.nextInt(700)));
        }
        Searcher searcher = Searcher.of(query);
        List<Hit> all = Searches.all(query, text.toString()).hits();
        List<Hit> stepped = new ArrayList<>();
        for (Hit hit = searcher.next(text, 0, text.length());
                hit != null;
                hit = searcher.next(text, hit.end(), text.length())) {
            stepped.add(hit);
            assertThat(searcher.previous(text, 0, hit.end())).hasToString(hit.toString());
        }
        assertThat(stepped).isNotEmpty().hasToString(all.toString());
    }

    @Test
    void aHitMayBeLongerThanAnyFirstWindow() {
        String text = "x\r" + "BEGIN" + "text\r".repeat(2_000) + "END x";
        for (Query query : List.of(
                Query.wildcards("BEGIN*END"),
                Query.marker("BEGIN*END").acrossParagraphs(),
                Query.regex("(?s)BEGIN.*END|text"))) {
            assertThat(Searcher.of(query).next(text, 0, text.length())).hasToString("[2, 10010)");
        }
        assertThat(Searcher.of(Query.wildcards("BEGIN*END")).previous(text, 0, text.length()))
                .hasToString("[2, 10010)");
    }

    @ParameterizedTest
    @MethodSource("queries")
    void theRestOfTheTextIsNotRead(Query query) {
        Endless text = new Endless();
        assertThat(Searcher.of(query).next(text, 1_000_000, text.length())).isNotNull();
        assertThat(Searcher.of(query).previous(text, 0, 1_000_000)).isNotNull();
    }

    private static final class Endless implements CharSequence {
        private static final String PARAGRAPH = "ab é<aba> bba ab ab a bb\r";
        private int reads;

        @Override
        public int length() {
            return Integer.MAX_VALUE;
        }

        @Override
        public char charAt(int index) {
            assertThat(++reads).as("characters read").isLessThan(20_000);
            return PARAGRAPH.charAt(index % PARAGRAPH.length());
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return new StringBuilder().append(this, start, end);
        }

        @Override
        public String toString() {
            throw new AssertionError("The whole text was asked for");
        }
    }
}
