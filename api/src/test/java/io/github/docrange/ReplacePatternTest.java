package io.github.docrange;

import static io.github.docrange.testing.Saved.assertEdit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.find.PatternException;
import io.github.docrange.notation.Shared;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import org.junit.jupiter.api.Test;

/** What groups keep in a replacement pattern. */
class ReplacePatternTest {
    private static void assertPattern(String before, String wildcards, String replacement, String after) {
        assertEdit(before, doc -> doc.findWildcards(wildcards).replaceWithPattern(replacement), after);
    }

    @Test
    void groupsKeepTheirOwnFormatting() {
        assertPattern("«b»2024|-|«i»05", "([0-9]{4})-([0-9]{2})", "\\2/\\1", "«i»05|«b»/|«b»2024");
        assertPattern("«b»1|-|«i»2", "([0-9])-([0-9])", "\\1^=\\2", "«b»1|–|«i»2");
        assertPattern("x |«b»a|«i»b| y", "ab", "[^&]", "x |«b»[|«b»a|«i»b|«i»]| y");
    }

    @Test
    void groupsInOrderAreNotTouched() {
        assertPattern(
                "‹bm x›a‹begin›‹code PAGE›‹sep›1 -2‹end›‹/bm x›",
                "(a1) -",
                "\\1",
                "‹bm x›a‹begin›‹code PAGE›‹sep›12‹end›‹/bm x›");
        assertPattern("a«sectPr»¶-b", "(a^13)-", "\\1", "a«sectPr»¶b");
        assertEdit("ab", doc -> doc.tracking("Bo", () -> doc.findText("ab").replaceWithPattern("^&!")), "ab⟦ins:!⟧");
    }

    @Test
    void aMovedGroupTakesItsNotePictureAndBookmarkAlong() {
        Doc doc = Fixture.of("‹bm x›a‹/bm x›‹fn 1›‹pic›.").footnote("‹ref›note").open();
        doc.findWildcards("(a^2^g)(.)").replaceWithPattern("\\2\\1");
        Saved saved = Saved.of(doc);
        assertThat(saved.body()).isEqualTo(".‹bm x›a‹/bm x›‹fn 1›‹pic›");
        assertThat(saved.items("footnote")).containsExactly("‹ref›note");
        assertThat(saved.entries()).containsKey("word/media/dot.png");
    }

    @Test
    void anEmptyBookmarkBetweenMovedGroupsGoesWithOneOfThem() {
        assertPattern("a‹bm x›‹/bm x›b", "(a)(b)", "\\2\\1", "‹bm x›‹/bm x›b|a");
    }

    @Test
    void aRepeatedGroupGetsNotesAndIdsOfItsOwn() {
        Saved saved = repeated();
        assertThat(saved.body()).isEqualTo("‹bm x›a‹/bm x›‹fn 1›‹pic›| |a|‹fn 2›‹pic›");
        assertThat(saved.items("footnote")).containsExactly("‹ref›note", "‹ref›note");
        assertThat(saved.elements("word/document.xml", "docPr"))
                .extracting(picture -> picture.getAttribute("id"))
                .doesNotHaveDuplicates();
    }

    @Test
    void repeatedAndTrackedGroupsAreValid() {
        Shared.assertValid(repeated().bytes());
        Shared.assertValid(trackedMove().bytes());
    }

    @Test
    void aTrackedMoveLeavesTheNoteWhereItIs() {
        assertThat(trackedMove().elements("word/document.xml", "footnoteReference"))
                .extracting(mark -> mark.getAttribute("w:id"))
                .containsExactly("1");
    }

    @Test
    void rejectingATrackedMoveTakesBackTheCopyOfAnothersInsertion() {
        Doc doc = Fixture.doc("⟦ins:a⟧-b");
        doc.tracking("Bo", () -> doc.findWildcards("(a)-(b)").replaceWithPattern("\\2\\1"));
        doc.revisions().by("Bo").rejectAll();
        assertThat(Saved.of(doc).body()).isEqualTo("⟦ins:a⟧-b");
    }

    private static Saved repeated() {
        Doc doc = Fixture.of("‹bm x›a‹/bm x›‹fn 1›‹pic›").footnote("‹ref›note").open();
        doc.findWildcards("a^2^g").replaceWithPattern("^& ^&");
        return Saved.of(doc);
    }

    private static Saved trackedMove() {
        Doc doc = Fixture.of("a‹fn 1›‹pic›.").footnote("‹ref›note").open();
        doc.tracking("Bo", () -> doc.findWildcards("(^2^g)(.)").replaceWithPattern("\\2\\1"));
        return Saved.of(doc.toBytes());
    }

    @Test
    void aMatchInATextBoxIsReplacedBeforeTheBoxMoves() {
        Doc doc = Fixture.doc("⟦box:a-b⟧-c");
        doc.findWildcards("(?)-(?)").replaceWithPattern("\\2-\\1");
        assertThat(Saved.texts(Saved.of(doc).reopen())).containsExactly("c-\u0001\r", "b-a\r");
    }

    @Test
    void paragraphsSwapWithTheirProperties() {
        assertPattern("a«jc=left»¶b«jc=right»¶c", "(a^13)(b^13)", "\\2\\1", "b«jc=right»¶a«jc=left»¶c");
        assertPattern("a-b«jc=left»¶", "(a)-(b)(^13)", "\\2\\1\\3", "b|a«jc=left»¶");
    }

    @Test
    void textAfterAMatchsLastMarkStaysWithTheMatch() {
        assertPattern("a«jc=left»¶b", "a^13", "^&^p", "a«jc=left»¶«jc=left»¶b");
        assertPattern("a¶⟦table:⟦row:⟦cell:b⟧⟧⟧c", "[ac]^13", "^&x", "a¶x¶⟦table:⟦row:⟦cell:b⟧⟧⟧c¶x");
    }

    @Test
    void groupsMayBeNamedAbsentOrOutsideTheMatch() {
        assertEdit("5 -6", doc -> doc.findRegex("(?<sign>-)?(?<n>\\d)").replaceWithPattern("${n}${sign}"), "5 |6|-");
        assertEdit("a|«b»b", doc -> doc.findRegex("a(?=(b))").replaceWithPattern("$1"), "«b»b|«b»b");
    }

    @Test
    void aBadPatternIsRefusedEvenWithNoMatch() {
        assertThatThrownBy(() -> Fixture.doc("a").findWildcards("(x)").replaceWithPattern("\\2"))
                .isInstanceOf(PatternException.class);
    }

    @Test
    void aTrackedCopyOfATextBoxLeavesTheAnchorsWithTheOriginal() {
        Doc doc = Fixture.doc("a⟦box:‹bm b›x‹/bm b›⟧");
        doc.tracking("Ed", () -> doc.body().findRegex("(a)(.)").replaceWithPattern("$2$1"));
        assertThat(Saved.of(doc).body()).containsOnlyOnce("‹bm b›");
    }

    @Test
    void aControlThatTwoGroupsShareGetsANewIdInEach() {
        Doc doc = Fixture.doc("x⟦sdt:ab⟧y");
        doc.findRegex("(xa)(by)").replaceWithPattern("$2$1");
        Saved saved = Saved.of(doc);
        assertThat(saved.body()).isEqualTo("⟦sdt:b⟧y|x⟦sdt:a⟧");
        assertThat(saved.elements("word/document.xml", "id"))
                .map(id -> id.getAttribute("w:val"))
                .hasSize(2)
                .doesNotHaveDuplicates();
    }
}
