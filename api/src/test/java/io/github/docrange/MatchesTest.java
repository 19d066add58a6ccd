package io.github.docrange;

import static io.github.docrange.testing.Saved.assertEdit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.error.DocException;
import io.github.docrange.find.Query;
import io.github.docrange.io.OpenOptions;
import io.github.docrange.io.SaveOptions;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import io.github.docrange.text.StoryKind;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Reading and narrowing matches, and the plain ways to replace them. */
class MatchesTest {
    @Test
    void aDocumentIsSearchedInAllStoriesWithTheBodyFirst() {
        Doc doc = Fixture.of("x1⟦box:x5⟧‹fn 1›x2")
                .header("x3")
                .footnote("‹ref›x4")
                .open();
        Matches found = doc.findWildcards("x[0-9]");
        assertThat(found.texts()).containsExactly("x1", "x2", "x3", "x4", "x5");
        assertThat(found.first().map(Range::text)).contains("x1");
        assertThat(found.last().map(Range::text)).contains("x5");
        assertThat(found.where(hit -> hit.story().kind() == StoryKind.BODY)
                        .findRegex("\\d")
                        .texts())
                .containsExactly("1", "2");
        assertThat(doc.findText("y").first()).isEmpty();
        assertThat(doc.findText("y").last()).isEmpty();
    }

    @Test
    void matchesAreIndexedAndLeadBackToTheirDocument() {
        Doc doc = Fixture.doc("x1 x2");
        Matches found = doc.findWildcards("x[0-9]");
        assertThat(found.get(1).text()).isEqualTo("x2");
        assertThat(found.bold().doc()).isSameAs(doc);
        for (int outside : List.of(-1, 2)) {
            assertThatThrownBy(() -> found.get(outside))
                    .isInstanceOf(DocException.class)
                    .hasMessageContaining("no match " + outside + ", counted from 0, among 2 of");
        }
        assertThat(found.get(0).characters().isEmpty()).isFalse();
        assertThat(found.get(0).collapseToEnd().characters().isEmpty()).isTrue();
    }

    /** Groovy's strings with values in them are no {@code String}s, and it converts none that a function or map gives. */
    @Test
    void anyCharSequenceIsText() {
        assertEdit(
                "a b c",
                doc -> doc.find(Query.anyOf(List.of(new StringBuilder("a"))))
                        .replaceWith(hit -> CharBuffer.wrap("x"))
                        .findText("b")
                        .rewrite(hit -> CharBuffer.wrap("y"))
                        .findText("c")
                        .replaceWith(Map.of("c", new StringBuilder("z"))),
                "x y z");
    }

    @Test
    void aWrongOptionIsADocException() {
        assertThatThrownBy(() -> Query.regex("a").ignoreWhiteSpace()).isInstanceOf(DocException.class);
        assertThatThrownBy(() -> OpenOptions.defaults().withMaxDepth(0)).isInstanceOf(DocException.class);
        assertThatThrownBy(() -> SaveOptions.defaults().withPassword("")).isInstanceOf(DocException.class);
    }

    @Test
    void theTextsAroundAMarkerCanBeLiteral() {
        for (String tag : List.of("**", "?", "\\", "[A-Z]", "[!x]{2,}", "[x]@", "$1")) {
            Doc doc = Doc.create();
            doc.range(0, 0).setText("a" + tag + "b" + tag + "c" + tag);
            Matches found = doc.find(Query.between(tag, tag));
            assertThat(found.unclosed().texts()).containsExactly(tag);
            assertThat(found.unwrap().texts()).containsExactly("b");
        }
        assertThatThrownBy(() -> Query.between("<", "")).hasMessageContaining("must not be empty");
    }

    @Test
    void aSearchSeesEditsNewStoriesAndRollbacks() {
        Doc doc = Fixture.doc("a [b]");
        assertThat(doc.findText("b").count()).isEqualTo(1);
        assertThatThrownBy(() -> doc.transaction(() -> {
                    doc.find("[*]").toFootnotes();
                    assertThat(doc.findText("b").first().map(hit -> hit.story().kind()))
                            .contains(StoryKind.FOOTNOTE);
                    doc.findText("b").expect(2);
                }))
                .hasMessageContaining("Expected 2");
        assertThat(doc.findText("b").first().map(hit -> hit.story().kind())).contains(StoryKind.BODY);
    }

    @Test
    void aRangeIsSearchedInsideWhileWordEdgesSeeOutside() {
        Doc doc = Fixture.doc("concat cat cats, and enough text to make the range a small one");
        assertThat(doc.range(3, 14).find(Query.text("cat").wholeWord()).stream().map(Range::start))
                .containsExactly(7);
        assertThat(doc.range(4, 13).findText("cat").stream().map(Range::start)).containsExactly(7);
    }

    @Test
    void expectSaysWhatWasFound() {
        Matches found = Fixture.doc("[a] [b").find("[*]");
        assertThat(found.expect(1)).isSameAs(found);
        assertThatThrownBy(() -> found.expect(2))
                .isInstanceOf(DocException.class)
                .hasMessage(
                        "Expected 2 matches, but found 1 of marker(\"[*]\"), and 1 unclosed: \"[a]\" at position 0 of the body.");
    }

    @Test
    void anUnclosedMarkerStaysAndIsWarnedOf() {
        Doc doc = Fixture.doc("<FN:one <FN:two>¶x");
        Matches found = doc.find("<FN:*>");
        found.delete();
        assertThat(found.unclosed().texts()).containsExactly("<FN:");
        assertThat(doc.warnings()).singleElement().asString().contains("<FN:one", "position 0 of the body", "no end");
        assertThat(Saved.of(doc).body()).isEqualTo("<FN:one ¶x");
    }

    @Test
    void importedContentIsWarnedOfOnlyWhereItIsSearched() {
        Doc doc = Fixture.ofXml("<w:altChunk r:id=\"c\"/><w:p/>")
                .entry(
                        "word/chunk.html",
                        "text/html",
                        Fixture.REL + "aFChunk",
                        "c",
                        "<p>a</p>".getBytes(StandardCharsets.UTF_8))
                .header("a")
                .open();
        doc.stories().get(1).findText("a").expect(1);
        assertThat(doc.warnings()).isEmpty();
        doc.findText("a").expect(1);
        doc.findText("b").expect(0);
        assertThat(doc.warnings()).singleElement().asString().contains("altChunk", "the body");
    }

    @Test
    void groupsHaveNumbersAndNamesAndFollowEdits() {
        Doc doc = Fixture.doc("pay 12 EUR");
        Match hit = doc.findRegex("(?<sign>-)?(?<amount>\\d+) (\\w+)").first().orElseThrow();
        doc.range(0, 3).setText("paid\r");
        hit.group("amount").setText("1200");
        assertThat(List.of(
                        hit.group(0).text(),
                        hit.group(3).text(),
                        hit.group("sign").text()))
                .containsExactly("1200 EUR", "EUR", "");
        assertThat(List.of(hit.hasGroup("sign"), hit.hasGroup(2))).containsExactly(false, true);
        assertThat(hit.groupCount()).isEqualTo(3);
        assertThatThrownBy(() -> hit.group(4)).isInstanceOf(DocException.class).hasMessageContaining("no group 4");
        assertThatThrownBy(() -> hit.group("x"))
                .isInstanceOf(DocException.class)
                .hasMessageContaining("named \"x\"");
    }

    @Test
    void emptyMatchesInsertOnceInEachParagraph() {
        assertEdit("a¶¶b", doc -> doc.findRegex("^").replaceWith(">"), ">|a¶>¶>|b");
        assertEdit("a¶¶b", doc -> doc.range(0, 2).findRegex("^|$").replaceWith("'"), "'|a|'¶¶b");
        assertEdit(
                "a¶⟦table:⟦row:⟦cell:b⟧⟧⟧c",
                doc -> doc.findRegex("$").replaceWithPattern("."),
                "a|.¶⟦table:⟦row:⟦cell:b|.⟧⟧⟧c|.");
    }

    @Test
    void footnoteAndEndnoteMarksAreToldApart() {
        Doc doc = Fixture.of("a‹fn 1›b‹en 1›¶c‹fn 2›")
                .footnote("‹ref›")
                .footnote("‹ref›")
                .endnote("‹ref›")
                .open();
        assertThat(doc.body().find(Query.caretCodes("^?^f")).texts()).containsExactly("a\u0002", "c\u0002");
        assertThat(doc.body().find(Query.caretCodes("^?^e")).texts()).containsExactly("b\u0002");
        assertThat(doc.find(Query.caretCodes("^e")).stream()
                        .map(hit -> hit.story().kind()))
                .containsExactly(StoryKind.BODY, StoryKind.ENDNOTE);
    }

    @Test
    void unwrapDropsTheDelimitersAndGivesWhatIsLeft() {
        Doc doc = Fixture.doc("a #|#b|«i»c#|# ####d");
        assertThat(doc.find("##*##").unwrap().texts()).containsExactly("bc", "");
        assertThat(Saved.of(doc).body()).isEqualTo("a |b|«i»c| d");
        assertEdit("[a=b]", other -> other.find("[*=*]").unwrap(), "a=b");
        assertThatThrownBy(() -> doc.findText("a").unwrap())
                .isInstanceOf(DocException.class)
                .hasMessageContaining("no group");
    }

    @Test
    void mapKeepsTheGroups() {
        Doc doc = Fixture.doc("word [note].");
        doc.find("[*]").map(hit -> doc.range(hit.start() - 1, hit.end())).toFootnotes();
        assertThat(doc.body().text()).isEqualTo("word\u0002.\r");
        assertThat(doc.stories().get(1).range().plainText().strip()).isEqualTo("note");
    }

    @Test
    void rangesThatComeOutTheSameCountOnce() {
        assertEdit(
                "a a¶b",
                doc -> doc.findText("a").map(hit -> doc.range(0, 3)).expect(1).replaceWith("x"),
                "x¶b");
        Doc doc = Fixture.doc("abc");
        assertThat(doc.findRegex("[ab]")
                        .map(hit -> doc.range(2 - hit.start(), 3 - hit.start()))
                        .texts())
                .containsExactly("b", "c");
        assertThatThrownBy(() -> doc.findText("a").map(hit -> Fixture.doc("a").body()))
                .hasMessageContaining("another document");
    }

    @Test
    void overlappingMatchesCanBeSearchedAndDeletedButNotReplaced() {
        Doc doc = Fixture.of("abcde").header("ab").open();
        Matches wide = doc.findRegex("[ab]")
                .map(hit -> hit.story().kind() == StoryKind.BODY ? doc.range(hit.start(), hit.end() + 2) : hit);
        assertThat(wide.findText("c").count()).isEqualTo(1);
        assertThatThrownBy(() -> wide.replaceWith("x"))
                .isInstanceOf(DocException.class)
                .hasMessageContainingAll("overlap", "\"abc\"", "\"bcd\"");
        assertThat(Saved.texts(doc)).containsExactly("abcde\r", "ab\r");
        wide.delete();
        assertThat(Saved.texts(doc)).containsExactly("e\r", "\r");
    }

    @Test
    void ignoringCaseAdaptsTheReplacementButNotAFunctionsResult() {
        Query colour = Query.text("colour").ignoreCase();
        assertEdit("colour Colour COLOUR", doc -> doc.find(colour).replaceWith("hue"), "hue Hue HUE");
        assertEdit("colour COLOUR", doc -> doc.find(colour).replaceWith(hit -> "hue"), "hue hue");
        assertEdit("COLOUR", doc -> doc.findText("COLOUR").replaceWith("^&\\1"), "^&\\1");
    }

    @Test
    void aMapSwapsTerms() {
        Map<String, String> swap = Map.of("cat", "dog", "dog", "cat");
        assertEdit(
                "Cat do|g",
                doc -> doc.find(Query.anyOf(swap.keySet()).ignoreCase()).replaceWith(swap),
                "Dog cat");
        Doc doc = Fixture.doc("cat COW");
        Matches found = doc.find(Query.anyOf("cat", "cow").ignoreCase());
        assertThat(found.stream().map(Match::term)).containsExactly("cat", "cow");
        assertThatThrownBy(() -> found.replaceWith(swap))
                .isInstanceOf(DocException.class)
                .hasMessageContaining("\"COW\" at position 4");
    }

    @Test
    void aFunctionSeesTheOldTextInOrderAndMayEdit() {
        assertEdit("a a a", doc -> doc.findText("a").replaceWith(hit -> hit.start() + "0"), "00 20 40");
        assertEdit(
                "-a a",
                doc -> doc.findText("a")
                        .replaceWith(hit -> doc.range(0, 1).setText("--").text()),
                "----- --");
    }

    @Test
    void aFunctionThatFailsLeavesTheDocumentUnchanged() {
        Doc doc = Fixture.of("a b").header("c").open();
        Matches found = doc.findRegex("\\w");
        assertThatThrownBy(() -> found.replaceWith(hit -> {
                    if (hit.text().equals("c")) {
                        throw new IllegalStateException("stop");
                    }
                    return hit.setText("edited").text();
                }))
                .hasMessage("stop");
        assertThatThrownBy(() -> found.replaceWith(hit -> Map.of("a", "x").get(hit.text())))
                .hasMessageContainingAll("null", "\"b\"");
        assertThatThrownBy(() -> found.replaceWith(hit -> hit.text().equals("a") ? "\u0000" : "x"))
                .hasMessageContainingAll("U+0000", "\"a\"");
        assertThat(Saved.texts(doc)).containsExactly("a b\r", "c\r");
    }

    @Test
    void formattedContentIsCopiedToEachMatch() {
        Range source =
                Fixture.of("«b»logo‹pic›‹fn 1›").footnote("‹ref›note").open().range(0, 6);
        Doc doc = Fixture.doc("x and x");
        doc.findText("x").replaceWith(source);
        Saved saved = Saved.of(doc);
        assertThat(saved.body()).isEqualTo("«b»logo‹pic›‹fn 1›| and |«b»logo‹pic›‹fn 2›");
        assertThat(saved.items("footnote")).containsExactly("‹ref›note", "‹ref›note");
        assertThat(saved.elements("word/document.xml", "docPr"))
                .extracting(picture -> picture.getAttribute("id"))
                .doesNotHaveDuplicates();
    }

    @Test
    void formattedContentMayHoldAMatchOrEndWithAMark() {
        assertEdit("«i»(x)| x", doc -> doc.findText("x").replaceWith(doc.range(0, 3)), "«i»(|«i»(x)|«i»)| |«i»(x)");
        Range paragraph = Fixture.doc("p«jc=right»¶").body();
        assertEdit("x¶x", doc -> doc.findText("x\r").replaceWith(paragraph), "p«jc=right»¶p«jc=right»¶");
    }

    @Test
    void rewriteTouchesOnlyWhatDiffers() {
        assertEdit("«b»res|ume", doc -> doc.findText("resume").rewrite(hit -> "résumé"), "«b»rés|umé");
        assertEdit(
                "«b»cre|ee", doc -> doc.findText("creee").rewrite(hit -> "cre\u0301e\u0301e"), "«b»cre\u0301|e\u0301e");
        assertEdit("«b»ab|‹bm x›cd‹/bm x›", doc -> doc.findText("abcd").rewrite(hit -> "ABCD"), "«b»AB‹bm x›CD‹/bm x›");
        assertEdit("a ⟦link:«b»bc⟧ d", doc -> doc.findText("bc").rewrite(hit -> "(bc)"), "a ⟦link:«b»(bc)⟧ d");
        assertEdit(
                "a‹pic›b", doc -> doc.findRegex(".+").rewrite(hit -> hit.text().toUpperCase(Locale.ROOT)), "A‹pic›B");
        assertEdit("«b»a«jc=left»¶b", doc -> doc.findText("a\rb").rewrite(hit -> "a\nb"), "«b»a«jc=left»¶b");
    }

    @Test
    void rewriteCannotAddAPicture() {
        Doc doc = Fixture.doc("a‹pic›");
        assertThatThrownBy(() -> doc.findRegex(".+").rewrite(hit -> hit.text() + hit.text()))
                .hasMessageContainingAll("Cannot rewrite", "U+0001");
        assertThat(Saved.of(doc).body()).isEqualTo("a‹pic›");
    }

    @Test
    void aTrackedRewriteMarksWhatDiffers() {
        assertEdit(
                "Analyze‹pic›",
                doc -> doc.tracking(
                        "Bo",
                        () -> doc.findRegex(".+").rewrite(hit -> hit.text().replace('z', 's'))),
                "Analy⟦del:z⟧⟦ins:s⟧e‹pic›");
    }
}
