package io.github.docrange;

import static io.github.docrange.testing.Saved.assertEdit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.error.DocException;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What an edit keeps. */
class EditPathTest {
    private static final String TABLE = "⟦table:⟦row:⟦cell:a⟧⟦cell:b⟧⟧⟧";

    private static void assertReplace(String before, String found, String replacement, String after) {
        assertEdit(before, doc -> doc.findText(found).replaceWith(replacement), after);
    }

    private static void assertSet(String before, int from, int to, String text, String after) {
        assertEdit(before, doc -> doc.range(from, to).setText(text), after);
    }

    @Test
    void newTextTakesTheFormattingOfTheFirstCharacterReplaced() {
        assertReplace("a «b»${|na‹proof›«i»me} b", "${name}", "Ann", "a |«b»Ann‹proof›«i» b");
        assertReplace("one two one", "one", "1", "1 two 1");
        assertReplace("aa|a", "a", "", "");
    }

    @Test
    void controlCharactersBecomeTheirElements() {
        assertReplace("«b»a-b", "-", "\t\u000B\u001E", "«b»a\t\u000B‹noBreakHyphen›b");
        assertReplace("«b»a-b«jc=center»¶", "-", "1\r\n2\n", "«b»a1«jc=center»¶«b»2«jc=center»¶«b»b«jc=center»¶");
    }

    @Test
    void aCharacterThatXmlCannotHoldIsRefusedWithItsPosition() {
        Doc doc = Fixture.doc("a");
        assertThatThrownBy(() -> doc.findText("a").replaceWith("xy\u001D"))
                .isInstanceOf(DocException.class)
                .hasMessageContainingAll("U+001D", "position 2");
        assertThat(Saved.of(doc).body()).isEqualTo("a");
    }

    @Test
    void anchorsAndTrackedDeletionsSurvive() {
        assertReplace("a‹bm x›b⟦del:gone⟧c‹/bm x›d", "abcd", "X", "X‹bm x›⟦del:gone⟧‹/bm x›");
        assertReplace("a‹bm x›b‹/bm x›c", "b", "X", "a‹bm x›X‹/bm x›c");
        assertSet("x¶⟦table:⟦row:⟦cell:‹bm k›a‹/bm k›⟧⟦cell:b⟧⟧⟧y", 2, 6, "", "x¶‹bm k›‹/bm k›y");
    }

    @Test
    void aFieldGoesWholeOrNotAtAll() {
        String field = "a‹begin›‹code PAGE›‹sep›12‹end›b";
        assertReplace(field, "a12", "X", "X|b");
        assertReplace(field, "12", "", "a|b");
        assertReplace(field, "12", "X", "a‹begin›‹code PAGE›‹sep›X‹end›b");
        assertReplace(field, "a1", "", "‹begin›‹code PAGE›‹sep›2‹end›b");
        assertReplace("a⟦field PAGE:12⟧b", "12b", "X", "a|X");
        assertReplace("a⟦field PAGE:12⟧b", "1", "X\r", "a‹begin›‹code PAGE›‹sep›X¶2‹end›b");
    }

    @Test
    void aLinkOrControlStaysAroundItsOwnNewText() {
        assertReplace("a⟦link:bc⟧d", "bc", "X", "a⟦link:X⟧d");
        assertReplace("a⟦link:bc⟧d", "bc", "", "a|d");
        assertReplace("a⟦link:bc⟧d", "bcd", "X", "a|X");
        assertReplace("a⟦sdt:bc⟧d", "bc", "", "a⟦sdt:⟧d");
        assertReplace("a⟦sdt:bc⟧d", "abc", "", "d");
        assertReplace("⟦link:a-b⟧", "-", "\r", "⟦link:a⟧¶⟦link:b⟧");
    }

    @Test
    void anInsertionAtAnEdgeStaysOutside() {
        assertSet("a⟦link:«u=single»b⟧c", 2, 2, "X", "a⟦link:«u=single»b⟧X|c");
        assertSet("‹bm x›a‹/bm x›", 1, 1, "X", "‹bm x›a‹/bm x›X");
        assertSet("‹begin›‹code PAGE›‹sep›1‹end›", 0, 0, "X", "X‹begin›‹code PAGE›‹sep›1‹end›");
        assertSet("«b»ab", 1, 1, "X", "«b»aXb");
    }

    @Test
    void aJoinedParagraphHasThePropertiesOfTheMarkThatRemains() {
        assertReplace("a«jc=left»¶b«jc=right»¶c", "a\r", "", "b«jc=right»¶c");
        assertSet("ab«jc=left»¶x¶cd«jc=right»¶", 1, 6, "", "a|d«jc=right»¶");
        assertSet("a«jc=left»¶b", 0, 2, "x\r", "x«jc=left»¶b");
    }

    @Test
    void theLastMarkOfAStoryOrCellStays() {
        assertReplace("red¶blue", "\r", "; ", "red|; |blue|; ");
        assertSet("x¶" + TABLE + "y", 2, 5, "", "x¶⟦table:⟦row:⟦cell:⟧⟦cell:⟧⟧⟧y");
        assertEdit("x¶" + TABLE + "y", doc -> doc.body().delete(), "");
    }

    @Test
    void twoTablesNeverMeet() {
        assertSet("x¶" + TABLE + "y¶" + TABLE + "z", 6, 8, "", "x¶" + TABLE + "¶" + TABLE + "z");
        assertSet("x¶y¶" + TABLE + "z", 2, 4, "", "x¶" + TABLE + "z");
        assertSet("xy¶" + TABLE + "z", 1, 3, "", "x¶" + TABLE + "z");
    }

    @Test
    void aNoteGoesWithItsMark() {
        Doc doc = Fixture.of("a‹fn 1›b‹fn 2›")
                .footnote("‹ref›one")
                .footnote("‹ref›two")
                .open();
        doc.range(0, 2).delete();
        Saved saved = Saved.of(doc);
        assertThat(saved.body()).isEqualTo("b‹fn 1›");
        assertThat(saved.items("footnote")).containsExactly("‹ref›two");
    }

    @Test
    void aDeletedPictureOrLinkLeavesNothingInTheFile() {
        Doc doc = Fixture.doc("a‹pic›⟦link:b⟧c");
        doc.range(1, 3).delete();
        Saved saved = Saved.of(doc);
        assertThat(saved.entries()).doesNotContainKey("word/media/dot.png");
        assertThat(saved.xml("word/_rels/document.xml.rels")).doesNotContain(Fixture.LINK, "dot.png");
    }

    @Test
    void aTextBoxStoredTwiceIsFoundOnceAndChangedInBoth() {
        Doc doc = Fixture.doc("old⟦box:ol|d⟧");
        assertThat(doc.findText("old").count()).isEqualTo(2);
        doc.findText("old").replaceWith("new");
        assertThat(Saved.of(doc).elements("word/document.xml", "txbxContent"))
                .extracting(box -> box.getTextContent())
                .containsExactly("new", "new");
    }

    @Test
    void rangesFollowEditsAndRollbacks() {
        Doc doc = Fixture.doc("one two¶three");
        Range two = doc.range(4, 7);
        Range three = doc.range(8, 13);
        doc.range(4, 4).setText("X\r");
        assertThat(List.of(two.text(), three.text())).containsExactly("two", "three");
        assertThatThrownBy(() -> doc.transaction(() -> {
                    doc.range(2, 12).delete();
                    assertThat(List.of(two.text(), three.text())).containsExactly("", "ree");
                    throw new IllegalStateException("stop");
                }))
                .hasMessage("stop");
        assertThat(List.of(two.text(), three.text())).containsExactly("two", "three");
        assertThat(Saved.of(doc).body()).isEqualTo("one X¶two¶three");
    }

    @Test
    void trackedEditsMarkWhatTheyWouldRemove() {
        assertEdit(
                "ab¶cd",
                doc -> doc.tracking("Bo", () -> doc.range(1, 4).setText("X")),
                "a⟦del:b⟧⟦ins:X⟧«del»¶⟦del:c⟧d");
        assertEdit(
                "⟦ins:abc⟧",
                doc -> doc.tracking("Bo", () -> doc.range(1, 2).setText("X\r")),
                "⟦ins:a⟦del:b⟧⟧⟦ins:X⟧«ins»¶⟦ins:c⟧");
    }
}
