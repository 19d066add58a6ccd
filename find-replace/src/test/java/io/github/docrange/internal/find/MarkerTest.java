package io.github.docrange.internal.find;

import static io.github.docrange.find.Query.marker;
import static io.github.docrange.internal.find.Searches.all;
import static io.github.docrange.internal.find.Searches.assertFinds;
import static io.github.docrange.internal.find.Searches.groups;
import static io.github.docrange.internal.find.Searches.shown;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.find.PatternException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkerTest {
    @Test
    void aStarIsAsShortAsItCanBe() {
        assertFinds(marker("<FN:*>"), "a‹<FN:one>› b > c‹<FN:>›");
        assertFinds(marker("##*##"), "‹##a##› b ‹##c##› ##d");
        assertThat(groups(marker("{FN:*}"), "x{FN:one} {FN:}", 1)).containsExactly("one", "");
    }

    @Test
    void aStarStaysInItsParagraphAndAlwaysInItsCell() {
        assertFinds(marker("<FN:*>"), "<FN:a\rb>");
        assertFinds(marker("<FN:*>").acrossParagraphs(), "‹<FN:a\rb>› <FN:c\u0007d>");
    }

    @Test
    void anOpeningWithNoEndIsReportedAndSwallowsNothing() {
        String text = "<FN:a <FN:b> c <FN:d\r>";
        Found found = all(marker("<FN:*>"), text);
        assertThat(shown(found.hits(), text)).isEqualTo("<FN:a ‹<FN:b>› c <FN:d\r>");
        assertThat(shown(found.unclosed(), text)).isEqualTo("‹<FN:›a <FN:b> c ‹<FN:›d\r>");
        assertFinds(marker("[*]"), "[a ‹[b]› c]");
    }

    @Test
    void nestedPairsArePassedOverWhenTheyBalance() {
        assertFinds(marker("<FN:*>"), "‹<FN:see <https://example.org> too>› x>");
        assertFinds(marker("<FN:*>"), "‹<FN:a < b>› and ‹<FN:c>› d>");
        assertFinds(marker("{{*}}"), "‹{{a {b}}}›}");
        assertFinds(marker("[#*]"), "‹[#a[1][2[3]]]›]");
    }

    @Test
    void eachStarIsAGroup() {
        String text = "[a](b(c)) [d]";
        assertThat(groups(marker("[*](*)"), text, 1)).containsExactly("a");
        assertThat(groups(marker("[*](*)"), text, 2)).containsExactly("b(c)");
    }

    @Test
    void aStarAtAnEndOfThePatternReachesTheEdgeOfTheParagraph() {
        assertFinds(marker("TODO:*"), "a ‹TODO: b ›‹TODO: c›\rd");
        assertFinds(marker("*:"), "none\r‹Ann:› hello\r");
        assertFinds(marker("*"), "‹a›\r\r‹b›\u0007");
    }

    @Test
    void questionMarksAndEscapes() {
        assertFinds(marker("a?c"), "‹abc› ‹a😀c› ‹aq\u0301c› a\rc ac");
        assertFinds(marker("\\**\\*\\?"), "‹*a*?› *b*!");
    }

    @Test
    void optionsApplyToTheDelimiters() {
        assertFinds(marker("<fn:*>").ignoreCase(), "‹<FN:a>› ‹<F\u001Fn:b>›");
        assertFinds(marker("_*_").wholeWord(), "snake_case_name ‹_a_b_›");
        assertFinds(marker("{{name}}").ignoreWhiteSpace(), "‹{{ name }}›");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[A-Z]", "x[!x]", "[abc]{2,}", "[abc]@", "<[A-Za-z0-9 ]*>", "[0-9.,]", "[!^13]"})
    void wordSyntaxIsRefused(String pattern) {
        assertThatThrownBy(() -> marker(pattern))
                .isInstanceOf(PatternException.class)
                .hasMessageContaining("findWildcards");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[e-mail:*]", "[e-mail]", "[!*]", "\\[A-Z]", "[#*]", "[2019-2020]", "[*]@"})
    void bracketsThatAreNotWordSyntaxAreText(String pattern) {
        assertFinds(marker(pattern), "a ‹" + pattern.replace("\\", "").replace('*', 'x') + "› b");
    }

    @Test
    void veryManyUnclosedOpeningsAreAllReported() {
        Found found = all(marker("<FN:*>").acrossParagraphs(), "<FN:x <".repeat(300_000) + "<FN:y>");
        assertThat(found.unclosed().size()).isEqualTo(300_000);
        assertThat(found.hits()).hasSize(1);
    }
}
