package io.github.docrange.internal.find;

import static io.github.docrange.find.Query.wildcards;
import static io.github.docrange.internal.find.Searches.assertFinds;
import static io.github.docrange.internal.find.Searches.groups;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.find.PatternException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WildcardTest {
    @Test
    void starAndAtAreLazyWhileCountsAreGreedy() {
        assertFinds(wildcards("m*d"), "‹my old› ‹map end›ed");
        assertFinds(wildcards("N*"), "‹N›ote");
        assertFinds(wildcards("[0-9]@"), "‹4›‹0›‹7›");
        assertFinds(wildcards("lo@"), "‹lo›oo");
        assertFinds(wildcards("<[0-9]@>"), "‹407› B12");
        assertFinds(wildcards("[0-9]{2;3}"), "‹902›‹10› 7");
        assertFinds(wildcards("(ha){2,}"), "ha ‹hahaha›h");
    }

    @Test
    void aCountGivesBackWhatTheRestNeeds() {
        assertFinds(wildcards("[0-9]{1,}5"), "‹1525›3 5");
        assertFinds(wildcards("?{1,3}x"), "a‹b😀q\u0301x›");
        assertThat(groups(wildcards("(?{1,})(?)"), "a😀q\u0301", 2)).containsExactly("q\u0301");
        assertThat(groups(wildcards("([😀-😎]{1,})[😀-😎]"), "😀😁😂", 1)).containsExactly("😀😁");
    }

    @Test
    void noMatchIsEmpty() {
        assertFinds(wildcards("*"), "‹a›‹b›");
        assertFinds(wildcards("(*)(^13)"), "‹one\r›‹\r›‹two\r›");
    }

    @Test
    void paragraphMarksAreCharactersAndCellEndsAreNot() {
        assertFinds(wildcards("a*b"), "‹a\rb› a\u0007b");
        assertFinds(wildcards("a?"), "‹a\r› a\u0007");
        assertFinds(wildcards("[!x]{1,}"), "‹a\rb›\u0007‹c›\u0007");
        assertFinds(wildcards("[^1-^31]"), "‹\t›\u0007‹\r›");
        assertFinds(wildcards("a\u0007"), "a\u0007");
        assertFinds(wildcards("a\r\nb\nc"), "‹a\rb\rc›");
        assertFinds(wildcards("^10"), "a\rb");
    }

    @Test
    void sets() {
        assertFinds(wildcards("[-a][b-][\\]\\\\]"), "‹--]› ‹ab\\›");
        assertFinds(wildcards("[!][@][*]"), "‹!@*›");
        assertFinds(wildcards("[a-z]{1,}"), "‹caf›é ‹caf›e\u0301");
        assertFinds(wildcards("[a-z]{1,}").ignoreDiacritics(), "‹café› ‹cafe\u0301›");
        assertFinds(wildcards("[!^1-^127]"), "caf‹é› caf‹e\u0301› ‹q\u0301›");
        assertFinds(wildcards("[e\u0301]"), "e‹é›‹e\u0301›");
        assertFinds(wildcards("[!a-c]").ignoreCase(), "aB‹d›‹D›");
    }

    @Test
    void signsThatCloseNothingAreText() {
        assertFinds(wildcards("\\[*]!"), "‹[a]!›");
        assertFinds(wildcards("\\{a}|$."), "‹{a}|$.›");
    }

    @Test
    void wordsAreRunsOfLettersAndDigits() {
        assertFinds(wildcards("<*>"), "‹don›'‹t› ‹a›_‹b2› ‹भारतीय› ‹e\u0301te\u0301›");
        assertFinds(wildcards(".>"), "a. b.c");
    }

    @Test
    void groupsNestAndARepeatedOneHoldsItsLastTurn() {
        assertThat(groups(wildcards("(a([0-9]){1,})"), "a123", 1)).containsExactly("a123");
        assertThat(groups(wildcards("(a([0-9]){1,})"), "a123", 2)).containsExactly("3");
    }

    @Test
    void backReferences() {
        assertFinds(wildcards("(<[a-z]@>) \\1>"), "‹the the› theatre");
        assertFinds(wildcards("(<[a-z]@>) \\1>").ignoreCase(), "‹The the› end");
        assertFinds(wildcards("(*^13)\\1{1,}"), "‹a\ra\ra\r›b\r");
        assertFinds(wildcards("a(*)\\1@b"), "‹ab› ‹axxb› ac");
    }

    @Test
    void patternsMayBeLongerThanInWord() {
        assertFinds(wildcards("[a-c]x".repeat(500)), "‹" + "bx".repeat(500) + "›");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    ab(c                   | 2 | never closed
                    ab)                    | 2 | closes no group
                    a()                    | 1 | empty
                    a[bc                   | 1 | never closed
                    a[b-                   | 1 | never closed
                    a[]                    | 1 | empty
                    [az-a]                 | 2 | backward
                    a{3,2}                 | 2 | backward
                    a{0,1}                 | 2 | starts at 1
                    a{x}                   | 1 | looks like
                    a{2                    | 1 | looks like
                    a{99999}               | 2 | at most
                    ((ab){9999}){9999}     | 0 | too large
                    {*}                    | 0 | nothing to repeat
                    a@@                    | 2 | nothing to repeat
                    <@                     | 1 | nothing to repeat
                    <>                     | 0 | only word edges
                    a\\                    | 1 | ends in a backslash
                    (a\\1)                 | 2 | No group 1
                    (a)\\2                 | 3 | No group 2
                    a^p                    | 1 | write ^13
                    [^p]                   | 1 | write ^13
                    ^#                     | 0 | write [0-9]
                    a^z                    | 1 | not a caret code
                    a^                     | 1 | ends in a caret
                    [^0-^9]                | 1 | code 0
                    a!!                    | 1 | does not take
                    """)
    void errorsPointAtTheFault(String pattern, int index, String reason) {
        assertThatThrownBy(() -> wildcards(pattern))
                .isInstanceOf(PatternException.class)
                .hasMessageContaining(reason)
                .hasMessageEndingWith("(column " + (index + 1) + ")\n  " + pattern + "\n  " + " ".repeat(index) + "^");
    }
}
