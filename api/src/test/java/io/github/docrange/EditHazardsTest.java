package io.github.docrange;

import static io.github.docrange.testing.Saved.assertEdit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.error.OpenException;
import io.github.docrange.revision.Marking;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import io.github.docrange.text.Unit;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Everyday clean-ups that could harm what they were not aimed at. */
class EditHazardsTest {
    private static final String BOX = "‹begin›‹code FORMCHECKBOX›‹end›";
    private static final String ENTRY = "‹begin›‹code XE big›‹end›";

    @Test
    void aReplacementKeepsFieldsThatShowNoText() {
        assertEdit("Yes " + BOX + " No", doc -> doc.findWildcards(" {2,}").replaceWith(" "), "Yes " + BOX + "No");
        assertEdit("big" + ENTRY + " dog", doc -> doc.findText("big dog").replaceWith("cat"), "cat" + ENTRY);
        assertEdit("big⟦field XE big:⟧ dog", doc -> doc.findText("big dog").replaceWith("cat"), "cat⟦field XE big:⟧");
    }

    @Test
    void aDeletionTakesAnIndexEntryButAFormFieldOnlyWithItsParagraph() {
        assertEdit("a big" + ENTRY + " dog", doc -> doc.findText("big dog").delete(), "a ");
        assertEdit("a " + BOX + " b", doc -> doc.findText("  ").delete(), "a" + BOX + "b");
        assertEdit(BOX + "a¶b", doc -> doc.range(0, 2).delete(), "b");
    }

    @Test
    void aMatchWhoseTextHasGoneIsPassedOver() {
        assertEdit(
                "DRAFT a DRAFT¶keep¶z",
                doc -> doc.findText("DRAFT")
                        .forEach(hit -> hit.expand(Unit.PARAGRAPH).delete()),
                "keep¶z");
        Doc doc = Fixture.doc("a x b¶c x");
        Matches found = doc.findText("x");
        doc.range(0, 6).delete();
        found.replaceWith("Y");
        assertThat(Saved.of(doc).body()).isEqualTo("c Y");
        assertThat(doc.warnings()).singleElement().asString().contains("has been deleted");
    }

    @Test
    void marksReplacedByOneMarkLeaveThePropertiesOfTheFirst() {
        Consumer<Doc> squeeze = doc -> doc.findWildcards("^13{2,}").replaceWithPattern("^p");
        assertEdit("H«pStyle=Heading1»¶«jc=center»¶b", squeeze, "H«pStyle=Heading1»¶b");
        assertEdit("H«pStyle=Heading1»¶«sectPr»¶b", squeeze, "H«pStyle=Heading1 sectPr»¶b");
        assertEdit("H«pStyle=Heading1»¶¶", squeeze, "H«pStyle=Heading1»¶");
        assertEdit(
                "H«pStyle=Heading1»¶¶b",
                doc -> {
                    doc.tracking("Bo", Marking.WHOLE, () -> squeeze.accept(doc));
                    doc.revisions().acceptAll();
                },
                "H«pStyle=Heading1»¶b");
    }

    @Test
    void movingGroupsKeepsANotesOwnNumber() {
        Doc doc = Fixture.of("a‹fn 1›. b").footnote("‹ref›. x").open();
        doc.findWildcards("(^2)([.,])").replaceWithPattern("\\2\\1");
        assertThat(Saved.texts(doc)).containsExactly("a.\u0002 b\r", ".\u0002 x\r");
    }

    @Test
    void aMarkersTrackedDeletionsGoIntoItsNote() {
        Doc doc =
                Fixture.doc("a<FN:⟦del:old⟧⟦ins:new⟧ x⟦del:y⟧>d").find("<FN:*>").toFootnotes();
        doc.revisions().rejectAll();
        assertThat(Saved.texts(doc)).containsExactly("a\u0002d\r", "\u0002 old xy\r");
    }

    @Test
    void newTextRunsInItsOwnDirection() {
        assertEdit("«b»a x", doc -> doc.findText("x").replaceWith("שלום 12 עולם!"), "«b»a |«b bCs rtl»שלום 12 עולם!");
        assertEdit("«rtl»א x ב", doc -> doc.findText("x").replaceWith("Java"), "«rtl»א |Java|«rtl» ב");
        assertEdit("«rtl»א x ב", doc -> doc.findText("x").replaceWith("12, ג"), "«rtl»א 12, ג ב");
    }

    @Test
    void textAfterANewParagraphMarkStaysInItsLinkOrControl() {
        assertEdit("⟦link:ab⟧", doc -> doc.findText("a").replaceWith("x\ny"), "⟦link:x⟧¶⟦link:yb⟧");
        Doc doc = Fixture.doc("⟦sdt:NAME⟧.").findText("NAME").replaceWith("one\ntwo");
        assertThat(Saved.of(doc).body()).isEqualTo("⟦sdt:one⟧¶⟦sdt:two⟧.");
        assertThat(doc.warnings()).singleElement().asString().contains("content control");
    }

    @Test
    void theHeadersOfADeletedSectionAreNoLongerStories() {
        String section = "<w:sectPr><w:headerReference w:type='default' r:id='%s'/></w:sectPr>";
        byte[] other = ("<w:hdr" + Fixture.NAMESPACES + "><w:p><w:r><w:t>first</w:t></w:r></w:p></w:hdr>")
                .getBytes(StandardCharsets.UTF_8);
        Doc doc = Fixture.ofXml("<w:p><w:pPr>" + section.formatted("rId7") + "</w:pPr></w:p><w:p/>"
                        + section.formatted("rIdheader"))
                .header("second")
                .entry("word/header7.xml", "application/xml", Fixture.REL + "header", "rId7", other)
                .open();
        assertThat(doc.findText("first").count()).isOne();
        doc.range(0, 1).delete();
        assertThat(Saved.texts(doc)).containsExactly("\r", "second\r");
        assertThat(Saved.of(doc).entries()).doesNotContainKey("word/header7.xml");
    }

    @Test
    void aMarkGivenBackAsTextIsRefusedByItsName() {
        Range note = Fixture.of("a‹fn 1›").footnote("n").open().range(0, 2);
        assertThatThrownBy(() -> note.setText(note.text())).hasMessageContainingAll("U+0002", "note mark", "rewrite");
        assertThatThrownBy(() -> Doc.open("a\0b")).isInstanceOf(OpenException.class);
    }

    @Test
    void aQuotedQuestionDoesNotEndTheSentenceAroundIt() {
        assertThat(Fixture.doc("\"Why?\" she asked. \"Stop!\" He left.")
                        .body()
                        .sentences()
                        .texts())
                .containsExactly("\"Why?\" she asked. ", "\"Stop!\" ", "He left.\r");
    }

    @Test
    void unitsByIndexFollowEdits() {
        Ranges paragraphs = Fixture.doc("a¶b¶c").body().paragraphs();
        assertThat(List.of(paragraphs.get(2).text(), paragraphs.get(0).text())).containsExactly("c\r", "a\r");
        paragraphs.get(1).delete();
        assertThat(paragraphs.get(1).text()).isEqualTo("c\r");
        assertThat(paragraphs.count()).isEqualTo(2);
    }

    @Test
    void aChoiceOutsideAnAlternativeHasNoTwins() {
        String choice = "<mc:Choice Requires=\"wps\"><w:p><w:r><w:t>%s</w:t></w:r></w:p></mc:Choice>";
        Doc doc = Fixture.ofXml(choice.formatted("a") + choice.formatted("ab") + "<w:p/>")
                .open();
        assertThat(Saved.of(doc.findText("a").replaceWith("x")).reopen().body().text())
                .isEqualTo("x\rxb\r\r");
    }

    @Test
    void misplacedAlternativesAndTextBoxesReadTheSameAfterAnEdit() {
        String run = "<w:r><w:t>a</w:t></w:r>";
        Doc doc = Fixture.ofXml("<mc:AlternateContent><w:p>" + run + "</w:p></mc:AlternateContent><w:p><w:txbxContent>"
                        + run + "</w:txbxContent></w:p>")
                .open();
        assertThat(Saved.of(doc.findText("a").replaceWith("x\ry"))
                        .reopen()
                        .body()
                        .text())
                .isEqualTo("x\ry\r\r");
    }

    @Test
    void aBookmarkWithContentBringsNoDeletedTextBack() {
        String inside = "<w:bookmarkEnd w:id=\"1\"><w:p><w:r><w:t>a</w:t></w:r></w:p></w:bookmarkEnd>";
        Doc doc =
                Fixture.ofXml("<w:del w:id=\"2\">" + inside + "</w:del><w:p/>").open();
        assertThat(Saved.of(doc.revisions().acceptAll()).reopen().body().text()).isEqualTo("\r");
    }
}
