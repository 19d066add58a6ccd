package io.github.docrange.internal.find;

import static io.github.docrange.internal.find.Searches.assertFinds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.find.Query;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Each option means the same in every syntax. */
class OptionsTest {
    private static final List<Function<String, Query>> WORD_SYNTAXES =
            List.of(Query::text, Query::marker, Query::wildcards, Query::caretCodes, term -> Query.anyOf("#", term));

    private static void inWordSyntaxes(String pattern, UnaryOperator<Query> options, String expected) {
        WORD_SYNTAXES.forEach(syntax -> assertFinds(options.apply(syntax.apply(pattern)), expected));
    }

    private static void inAll(String pattern, UnaryOperator<Query> options, String expected) {
        inWordSyntaxes(pattern, options, expected);
        assertFinds(options.apply(Query.regex(pattern)), expected);
    }

    @Test
    void ignoreCase() {
        inAll("title", query -> query, "‹title› TITLE");
        inAll("title", Query::ignoreCase, "‹title› ‹TITLE›");
        inAll("οδός", Query::ignoreCase, "‹ΟΔΌΣ› οδος");
        inAll("𐐀", Query::ignoreCase, "‹𐐀›‹𐐨›𐐩");
    }

    @Test
    void wordEdges() {
        inAll("in the", Query::wholeWord, "within the, in theory, ‹in the›'s");
        inAll("un", Query::prefix, "‹un›do fun f\u001Fun e\u0301un");
        inAll("ship", Query::suffix, "air‹ship› ship's ship’s '‹ship›' ship\u001Fs");
        inAll("भारत", query -> query, "‹भारत›ीय");
        inAll("भारत", Query::wholeWord, "भारतीय ‹भारत›");
        inAll("❤", Query::wholeWord, "‹❤›\uFE0F");
    }

    @Test
    void composedAndDecomposedAreAlike() {
        inAll("été", query -> query, "‹e\u0301te\u0301› ‹été› ete");
        inAll("e\u0301te\u0301", query -> query, "‹e\u0301te\u0301› ‹été› ete");
        inAll("cafe", query -> query, "cafe\u0301 café ‹cafe›");
        inAll("ệ", query -> query, "‹e\u0302\u0323› ‹e\u0323\u0302› ‹ê\u0323›");
        inAll("한", query -> query, "‹\u1112\u1161\u11AB› 하");
        inAll("が", query -> query, "‹か\u3099› か");
        inAll("\u0958", query -> query, "‹\u0915\u093C›ि ‹\u0958›ि क");
    }

    @Test
    void ignoreDiacritics() {
        inAll("Lodz", Query::ignoreDiacritics, "‹Łódź› ‹Lo\u0301dz\u0301› lodz");
        inAll("résumé", Query::ignoreDiacritics, "‹resume›");
        inAll("كتب", Query::ignoreDiacritics, "‹ك\u064Eت\u064Eب\u064E›");
    }

    @Test
    void looseQuotesAndSpaces() {
        inAll("“it's”", Query::looseQuotes, "‹\"it’s\"› ‹„it's“› 'it's'");
        inAll("5 km", Query::looseSpaces, "‹5\u00A0km› ‹5\u202Fkm› 5\tkm");
    }

    @Test
    void punctuationAndWhiteSpaceInsideAMatch() {
        inWordSyntaxes("USA", Query::ignorePunctuation, "(‹U.S.A›.) U S A");
        inWordSyntaxes("a,b", Query::ignorePunctuation, "‹a.,-b› ab");
        inWordSyntaxes("ab c", Query::ignoreWhiteSpace, " ‹a\tb  c› abc ab\tc a\rb c");
        assertFinds(Query.wildcards("[0-9]{2,4}").ignorePunctuation(), "(‹1,2.3›.) ‹1234›-5");
    }

    @Test
    void optionalHyphensAreSteppedOverUnlessAskedFor() {
        inAll("hyphen", query -> query, "\u001F‹hy\u001Fphen›\u001F");
        inAll("y\u001Fp", query -> query, "h‹y\u001Fp›hen hyphen");
        inWordSyntaxes("hy\u001Fphen", query -> query, "‹h\u001Fy\u001Fph\u001Fen›");
        assertFinds(Query.wildcards("[^-^~]"), "a‹\u001F›b‹\u001E›");
        assertFinds(Query.wildcards("a*^-"), "‹abc\u001F›");
        assertFinds(Query.regex("\\x1f"), "a‹\u001F›b");
    }

    @Test
    void queriesAreValues() {
        Query query = Query.wildcards("a*").wholeWord().ignoreCase();
        assertThat(query)
                .isEqualTo(Query.wildcards("a*").ignoreCase().wholeWord())
                .hasSameHashCodeAs(Query.wildcards("a*").ignoreCase().wholeWord())
                .isNotEqualTo(Query.marker("a*").ignoreCase().wholeWord())
                .hasToString("wildcards(\"a*\").ignoreCase().wholeWord()");
    }
}
