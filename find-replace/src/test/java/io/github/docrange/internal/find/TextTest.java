package io.github.docrange.internal.find;

import static io.github.docrange.find.Query.text;
import static io.github.docrange.internal.find.Searches.assertFinds;
import static io.github.docrange.internal.find.Searches.shown;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextTest {
    @Test
    void everyCharacterIsItselfAndHitsDoNotOverlap() {
        assertFinds(text("a*^p"), "‹a*^p› ab\r");
        assertFinds(text("aa"), "‹aa›‹aa›a AA");
    }

    @Test
    void anyLineEndingMeansAParagraphMark() {
        assertFinds(text("a\nb\r\nc"), "‹a\rb\rc› a\u0007b\rc");
    }

    @Test
    void hitsLieInsideTheRangeWhileWordEdgesSeeOutside() {
        String story = "concat cat cats";
        assertThat(shown(Searcher.of(text("cat")).all(story, 4, 13).hits(), story))
                .isEqualTo("concat ‹cat› cats");
        assertThat(shown(Searcher.of(text("cat").wholeWord()).all(story, 3, 14).hits(), story))
                .isEqualTo("concat ‹cat› cats");
    }

    @Test
    void aRangeThatCutsACharacterDoesNotHoldIt() {
        assertThat(Searcher.of(text("é")).all("e\u0301", 0, 1).hits()).isEmpty();
        assertThat(Searcher.of(text("é")).all("e\u0301", 1, 2).hits()).isEmpty();
    }

    @Test
    void oneCacheServesQueriesOfEveryKind() {
        SearchText story = new SearchText("ca\u001Ffe\u0301 cafe");
        assertThat(Searcher.of(text("cafe")).all(story, 0, 11).hits()).hasToString("[[7, 11)]");
        assertThat(Searcher.of(text("café")).all(story, 0, 11).hits()).hasToString("[[0, 6)]");
        assertThat(Searcher.of(text("\u001F")).all(story, 0, 11).hits()).hasToString("[[2, 3)]");
    }
}
