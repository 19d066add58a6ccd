package io.github.docrange;

import static io.github.docrange.testing.Saved.assertEdit;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.find.Query;
import io.github.docrange.notation.Notation;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What goes wrong with find and replace in other libraries, each with the right result. */
class FindPitfallsTest {
    private static void assertReplace(String before, String found, String replacement, String after) {
        assertEdit(before, doc -> doc.findText(found).expect(1).replaceWith(replacement), after);
    }

    @Test
    void aPlaceholderInThreeRunsIsFound() {
        assertReplace("${|name|}", "${name}", "Ann", "Ann");
    }

    @Test
    void aPlaceholderSplitByProofingMarksIsFound() {
        assertReplace("${‹proof›name‹proof›}", "${name}", "Ann", "Ann‹proof›‹proof›");
    }

    @Test
    void aCommentedWordAfterAProofingMarkIsFound() {
        Doc doc = Fixture.of("a ‹c 1›‹proof›word‹/c 1›‹cref 1›").comment("why").open();
        doc.find(Query.text("word").wholeWord()).expect(1).replaceWith("term");
        assertThat(Saved.of(doc).body()).isEqualTo("a ‹c 1›‹proof›term‹/c 1›‹cref 1›");
    }

    @Test
    void aRenderedPageBreakHasNoWidth() {
        assertReplace("ab‹lastRenderedPageBreak›cd ef", "bcd", "X", "aX‹lastRenderedPageBreak› ef");
    }

    @Test
    void tabsAndBreaksSeparateWords() {
        assertEdit(
                "a\t\ta\u000Ba aa", doc -> doc.find(Query.text("a").wholeWord()).replaceWith("x"), "x\t\tx\u000Bx aa");
    }

    @Test
    void textInASmartTagIsPartOfItsWord() {
        assertReplace("STA⟦smartTag:RT⟧ now", "START", "GO", "GO| now");
    }

    @Test
    void insertionsAreSeenAndDeletionsAreNot() {
        Doc doc = Fixture.doc("a⟦del:old⟧⟦ins:new⟧");
        assertThat(doc.find(Query.anyOf("anew", "old")).texts()).containsExactly("anew");
    }

    @Test
    void aLiveRunWithADeletionRsidIsFound() {
        Doc doc = Fixture.ofXml("<w:p><w:r w:rsidDel=\"00AB12CD\"><w:t>live</w:t></w:r></w:p>")
                .open();
        doc.findText("live").replaceWith("here");
        assertThat(Saved.of(doc).body()).isEqualTo("here");
    }

    @Test
    void fieldCodesAreHiddenAndANoBreakHyphenIsACharacter() {
        Doc doc = Fixture.doc("⟦del:‹begin›‹code PAGE›‹end›⟧‹begin›‹code PAGE›‹sep›e‹end›‹noBreakHyphen›mail");
        assertThat(doc.findText("PAGE").count()).isZero();
        assertThat(doc.findText("email").count()).isZero();
        assertThat(doc.find(Query.caretCodes("e^~mail")).texts()).containsExactly("e\u001Email");
    }

    @Test
    void aMatchThatStartsInsideARunKeepsItsStart() {
        Match hit = Fixture.doc("one tw|o three").findText("two").first().orElseThrow();
        assertThat(List.of(hit.start(), hit.end())).containsExactly(4, 7);
    }

    @Test
    void aTextBoxInAHeaderIsChangedInBothItsCopies() {
        Doc doc = Fixture.of("").header("⟦box:{{|tag}}⟧").open();
        doc.find("{{*}}").expect(1).replaceWith("x");
        assertThat(Saved.of(doc).elements("word/header.xml", "txbxContent"))
                .extracting(box -> box.getTextContent())
                .containsExactly("x", "x");
    }

    @Test
    void oneCallCoversEveryStory() {
        String tag = "$|{v}";
        Doc doc = Fixture.of(tag + "‹fn 1›‹en 1›‹cref 1›")
                .header(tag)
                .footer(tag)
                .footnote(tag)
                .endnote(tag)
                .comment(tag)
                .open();
        doc.findText("${v}").replaceWith("x");
        assertThat(Saved.texts(Saved.of(doc).reopen()))
                .containsExactly("x\u0002\u0002\r", "x\r", "x\r", "x\r", "x\r", "x\r");
    }

    @Test
    void breaksBeforeAMatchDoNotShiftIt() {
        Doc doc = Fixture.ofXml(
                        "<w:p><w:r><w:br/><w:br w:type=\"column\"/><w:br w:type=\"page\"/><w:t>abc</w:t></w:r></w:p>")
                .open();
        doc.findText("bc").replaceWith("X");
        assertThat(Saved.of(doc).reopen().body().text()).isEqualTo("\u000B\u000E\faX\r");
    }

    @Test
    void aShapesTextIsNoPartOfItsParagraph() {
        Doc doc = Fixture.doc("a⟦box:long text⟧b text");
        doc.body().findText("text").expect(1).replaceWith("X");
        assertThat(Saved.texts(Saved.of(doc).reopen())).containsExactly("a\u0001b X\r", "long text\r");
    }

    @Test
    void eachPlaceholderKeepsItsOwnFormatting() {
        assertEdit(
                "«b»${a|} |«i»${b}",
                doc -> doc.find("${*}").replaceWith(hit -> hit.group(1).text()),
                "«b»a| |«i»b");
    }

    @Test
    void aPictureInTheRunOfAMatchStays() {
        Doc doc = Fixture.ofXml(new Notation().toXml("old‹pic›old").replace("</w:r><w:r>", ""))
                .open();
        assertThat(Saved.of(doc).elements("word/document.xml", "r")).hasSize(1);
        doc.findText("old").replaceWith("new");
        assertThat(Saved.of(doc).body()).isEqualTo("new‹pic›new");
    }

    @Test
    void commentsAndNotesSurviveANewTextForTheirParagraph() {
        Doc doc = Fixture.of("a‹c 1›b‹/c 1›‹cref 1›c‹fn 1›")
                .comment("why")
                .footnote("‹ref›note")
                .open();
        doc.findText("abc").replaceWith("X");
        Saved saved = Saved.of(doc);
        assertThat(saved.body()).isEqualTo("X‹c 1›‹/c 1›‹cref 1›‹fn 1›");
        assertThat(saved.items("comment")).containsExactly("why");
        assertThat(saved.items("footnote")).containsExactly("‹ref›note");
    }

    @Test
    void anEmptyReplacementLeavesNoEmptyText() {
        Doc doc = Fixture.doc("a|«b»gone|b");
        doc.findText("gone").replaceWith("");
        assertThat(Saved.of(doc).elements("word/document.xml", "t"))
                .extracting(text -> text.getTextContent())
                .containsExactly("a", "b");
    }

    @Test
    void aLineEndMakesAParagraphAndAVerticalTabALineBreak() {
        assertReplace("x", "x", "a\nb\u000Bc", "a¶b\u000Bc");
    }

    @Test
    void aReplaceInOneRowStaysInIt() {
        Doc doc = Fixture.of("")
                .header("⟦table:⟦row:⟦cell:x⟧⟧⟦row:⟦cell:x⟧⟧⟦row:⟦cell:x⟧⟧⟧")
                .open();
        doc.stories().get(1).range(2, 4).findText("x").replaceWith("y");
        assertThat(Saved.of(doc).story("word/header.xml"))
                .isEqualTo("⟦table:⟦row:⟦cell:x⟧⟧⟦row:⟦cell:y⟧⟧⟦row:⟦cell:x⟧⟧⟧");
    }

    @Test
    void tablesCanReplaceMatchesWhileTheyAreWalked() {
        String table = "⟦table:⟦row:⟦cell:x⟧⟦cell:y⟧⟧⟧";
        Range source = Fixture.doc(table + "end").range(0, 4);
        assertEdit(
                "a¶x¶b¶x¶c",
                doc -> doc.findText("x").forEach(hit -> hit.setFormattedText(source)),
                "a¶" + table + "¶b¶" + table + "¶c");
        assertEdit("a¶x¶b¶x¶c", doc -> doc.findText("x\r").replaceWith(source), "a¶" + table + "b¶" + table + "c");
    }

    @Test
    void matchesFollowWhenParagraphsAreRepeated() {
        Doc doc = Fixture.doc("row¶{a}¶{b}");
        Matches tags = doc.find("{*}");
        doc.findText("row\r").replaceWithPattern("^&^&^&");
        tags.replaceWith(hit -> hit.group(1).text());
        assertThat(Saved.of(doc).body()).isEqualTo("row¶row¶row¶a¶b");
    }

    @Test
    void spacesAtTheEdgesOfSplitTextArePreserved() {
        Doc doc = Fixture.ofXml("<w:p><w:r><w:t>a b c</w:t></w:r></w:p>").open();
        doc.findText("b").replaceWith("\t");
        assertThat(Saved.of(doc).elements("word/document.xml", "t"))
                .extracting(text -> text.getTextContent() + text.getAttribute("xml:space"))
                .containsExactly("a preserve", " cpreserve");
    }
}
