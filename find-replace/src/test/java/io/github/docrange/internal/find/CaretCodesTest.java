package io.github.docrange.internal.find;

import static io.github.docrange.find.Query.caretCodes;
import static io.github.docrange.internal.find.Searches.assertFinds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.find.PatternException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaretCodesTest {
    @Test
    void namedCodes() {
        assertFinds(caretCodes("^p^t^l^m^n^s^~^-^+^=^^^g^%^v"), "a‹\r\t\u000B\f\u000E\u00A0\u001E\u001F—–^\u0001§¶›");
    }

    @Test
    void numberedCodes() {
        assertFinds(caretCodes("^13^65^0151^151^233^8220^u8230^u128512"), "‹\rA——é“…😀›");
        assertFinds(caretCodes("^00131"), "‹\r1›");
    }

    @Test
    void classes() {
        assertFinds(caretCodes("^$^#"), "‹a1› ‹é2› ‹q\u03013› 44");
        assertFinds(caretCodes("a^?b"), "‹a\rb› ‹a\u0002b› a\u001Fb ‹a\u001Fxb› a\u0007b");
        assertFinds(caretCodes("^w"), "a‹ \t\u00A0›\u000B‹ ›\r");
    }

    @Test
    void onlyATypedStraightQuoteFindsCurlyOnes() {
        assertFinds(caretCodes("it's \"a\""), "‹it’s “a”› ‹it's \"a\"›");
        assertFinds(caretCodes("“"), "‹“›a” \"");
        assertFinds(caretCodes("^34"), "“a” ‹\"›");
        assertFinds(caretCodes("a b"), "‹a b› a\u00A0b");
    }

    @Test
    void footnoteAndEndnoteMarksAreToldApartByTheStory() {
        String text = "a\u001F\u0002b\u0002";
        assertFinds(caretCodes("^2"), "a‹\u0002›b‹\u0002›");
        assertThat(Searcher.of(caretCodes("^f"))
                        .withEndnotesAt(at -> at == 4)
                        .all(text, 0, 5)
                        .hits())
                .hasToString("[[2, 3)]");
        assertThat(Searcher.of(caretCodes("^e"))
                        .withEndnotesAt(at -> at == 4)
                        .all(text, 0, 5)
                        .hits())
                .hasToString("[[4, 5)]");
        assertThatThrownBy(() -> Searches.all(caretCodes("^e"), text)).hasMessageContaining("which marks are endnotes");
    }

    @ParameterizedTest
    @CsvSource({
        "^d,fields()",
        "^19,fields()",
        "^a,comments()",
        "^7,tables()",
        "^&,replacement",
        "^u,decimal",
        "^u55296,code 55296",
        "^P,not a caret code"
    })
    void aCodeThatCouldFindNothingIsRefused(String pattern, String advice) {
        assertThatThrownBy(() -> caretCodes(pattern))
                .isInstanceOf(PatternException.class)
                .hasMessageContaining(advice);
    }
}
