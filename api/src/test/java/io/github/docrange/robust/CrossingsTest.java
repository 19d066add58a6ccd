package io.github.docrange.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.Doc;
import io.github.docrange.Table;
import io.github.docrange.error.DocException;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Edits of one feature that meet the structure of another. */
class CrossingsTest {
    private static final String COMMENTED = "‹c 1›x‹/c 1›‹cref 1›";

    private static Saved sound(Doc doc) {
        Saved saved = Saved.of(doc);
        assertThat(Soundness.faults(saved)).isEmpty();
        return saved;
    }

    private static Doc withCommentedNote() {
        return Fixture.of("a‹fn 1›b")
                .footnote("‹ref›" + COMMENTED)
                .comment("said")
                .open();
    }

    @Test
    void aCommentGoesWithItsNote() {
        Doc doc = withCommentedNote();
        doc.footnotes().get(0).delete();
        assertThat(sound(doc).items("comment")).isEmpty();
    }

    @Test
    void aCommentGoesWithItsNoteOnlyWhenATrackedDeletionIsAccepted() {
        Doc doc = withCommentedNote();
        doc.tracking("Bo", () -> doc.range(1, 2).delete());
        assertThat(sound(doc).items("comment")).containsExactly("said");
        assertThat(sound(doc.revisions().acceptAll()).items("comment")).isEmpty();
    }

    @Test
    void aCommentStaysWithANoteThatIsConverted() {
        Doc doc = withCommentedNote();
        doc.footnotes().toEndnotes();
        assertThat(sound(doc).reopen().comments().get(0).scope().orElseThrow().text())
                .isEqualTo("x");
    }

    @Test
    void aCommentGoesWithItsTextBox() {
        Doc doc = Fixture.of("a⟦box:" + COMMENTED + "⟧b").comment("said").open();
        doc.range(1, 2).delete();
        assertThat(sound(doc).items("comment")).isEmpty();
    }

    @Test
    void neitherBranchOfACopiedTextBoxRepeatsItsAnchors() {
        Doc doc = Fixture.of("⟦box:‹bm a›" + COMMENTED + "‹/bm a›⟧")
                .comment("said")
                .open();
        doc.range(1, 1).setFormattedText(doc.range(0, 1));
        assertThat(sound(doc).elements("word/document.xml", "txbxContent")).hasSize(4);
        assertThat(sound(doc).elements("word/document.xml", "commentReference")).hasSize(2);
    }

    @Test
    void aTextBoxThatIsEditedAndThenMovedHasTheEditInBothBranches() {
        Doc doc = Fixture.doc("a⟦box:old⟧");
        doc.findText("old").replaceWith("new");
        doc.body().findRegex("(a)(.)").replaceWithPattern("$2$1");
        assertThat(sound(doc).xml("word/document.xml")).doesNotContain(">old<");
    }

    @Test
    void aShapesRunThatIsFormattedThroughPoiHasItsPropertiesFirst() {
        Doc doc = Fixture.doc("⟦box:a⟧");
        doc.range(0, 1).runs().get(0).setBold(true);
        assertThat(sound(doc).elements("word/document.xml", "b")).isNotEmpty();
    }

    @Test
    void aBookmarkThatEndsBetweenParagraphsKeepsItsTextWhenTheyAreJoined() {
        Doc doc = Fixture.ofXml("""
                <w:p><w:bookmarkStart w:id="1" w:name="a"/><w:r><w:t>one</w:t></w:r></w:p>
                <w:bookmarkEnd w:id="1"/><w:p><w:r><w:t>two</w:t></w:r></w:p>""").open();
        doc.range(3, 4).delete();
        assertThat(sound(doc).body()).isEqualTo("‹bm a›one‹/bm a›two");
    }

    @Test
    void aBookmarkThatEndsInADeletedTableKeepsItsTextWhenAJoinPassesOverTheTable() {
        Doc doc = Fixture.doc("‹bm a›one¶⟦table:⟦row:⟦cell:x‹/bm a›⟧⟧⟧two");
        doc.tracking("Bo", () -> doc.tables().get(0).delete());
        doc.range(3, 4).delete();
        assertThat(sound(doc).reopen().bookmarks().get("a").text()).isEqualTo("one");
    }

    @Test
    void aBookmarkAfterARepeatedParagraphMarkIsNotRepeated() {
        Doc doc = Fixture.doc("a¶‹bm x›‹/bm x›b");
        doc.findRegex("a\\r").replaceWithPattern("$0$0");
        assertThat(sound(doc).body()).isEqualTo("a¶a¶‹bm x›‹/bm x›b");
    }

    @Test
    void aBookmarkInARepeatedEmptyParagraphIsNotRepeated() {
        Doc doc = Fixture.doc("‹bm x›‹/bm x›");
        doc.findRegex("\\r").replaceWithPattern("$0$0");
        assertThat(sound(doc).body()).isEqualTo("‹bm x›‹/bm x›¶");
    }

    @Test
    void theDeletedPartOfAFieldsCodeGoesWithTheField() {
        for (Consumer<Doc> removal : List.<Consumer<Doc>>of(
                doc -> doc.range(0, 3).delete(),
                doc -> doc.fields().deleteAll(),
                doc -> doc.fields().unlinkAll())) {
            Doc doc = Fixture.doc("a‹begin›⟦del:‹code DATE›⟧⟦ins:‹code PAGE›⟧‹sep›1‹end›b");
            removal.accept(doc);
            assertThat(sound(doc).xml("word/document.xml")).doesNotContain("DATE");
        }
    }

    @Test
    void aControlThatIsMovedFromTheEndOfTheBodyGetsAnIdOfItsOwn() {
        Doc doc = Fixture.doc("a¶⟦block:b⟧");
        doc.findRegex("(b\\r)()").replaceWithPattern("$1$1");
        assertThat(sound(doc).reopen().body().text()).startsWith("a\rb\rb\r");
    }

    @Test
    void rejectingATrackedCopyDoesNotBringBackWhatItsOriginalHadDeleted() {
        Doc doc = Fixture.doc("a¶⟦block:b⟦del:c⟧⟧d");
        doc.tracking("Bo", () -> doc.range(0, 0).setFormattedText(doc.range(2, 5)));
        sound(doc);
        assertThat(doc.revisions().rejectAll().body().text()).isEqualTo("a\rbc\rd\r");
    }

    @Test
    void aCopyOfATrackedControlHasRevisionIdsOfItsOwn() {
        Doc doc = Fixture.doc("a¶⟦block:b⟧c");
        doc.tracking("Bo", () -> doc.range(0, 0).setFormattedText(doc.range(2, 5)));
        doc.tracking("Bo", () -> doc.range(0, 0).setFormattedText(doc.range(0, 3)));
        assertThat(sound(doc).reopen().revisions().rejectAll().body().text()).isEqualTo("a\rb\rc\r");
    }

    @Test
    void mergingCellsLeavesNoBookmarkEndingBeforeItStarts() {
        Doc doc = Fixture.doc("⟦table:⟦row:⟦cell:a⟧⟦cell:‹bm x›b⟧⟧⟦row:⟦cell:c‹/bm x›⟧⟦cell:d⟧⟧⟧");
        doc.tables().get(0).column(0).merge();
        assertThat(sound(doc).reopen().bookmarks().get("x").text()).isEqualTo("\u0007");
    }

    @Test
    void rowsCannotBeAppendedToATableThatIsTrackedAsDeleted() {
        Doc doc = Fixture.doc("⟦table:⟦row:⟦cell:a⟧⟧⟧b");
        Table table = doc.tables().get(0);
        doc.tracking("Bo", table::delete);
        assertThatThrownBy(() -> table.appendRow("c"))
                .isInstanceOf(DocException.class)
                .hasMessageContaining("deleted");
    }

    @Test
    void theHeaderOfASectionThatHasGoneIsNoStory() {
        String section = "<w:sectPr><w:headerReference w:type=\"default\" r:id=\"%s\"/></w:sectPr>";
        Doc doc = Fixture.ofXml("<w:p><w:pPr>" + section.formatted("first") + "</w:pPr></w:p><w:p/>"
                        + section.formatted("rIdheader"))
                .header("second")
                .entry(
                        "word/header1.xml",
                        "application/vnd.openxmlformats-officedocument.wordprocessingml.header+xml",
                        Fixture.REL + "header",
                        "first",
                        ("<w:hdr" + Fixture.NAMESPACES + "><w:p/></w:hdr>").getBytes(StandardCharsets.UTF_8))
                .open();
        assertThat(doc.stories()).hasSize(3);
        doc.range(0, 1).delete();
        assertThat(Saved.texts(doc)).containsExactly("\r", "second\r");
        sound(doc);
    }
}
