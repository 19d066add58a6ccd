package io.github.docrange;

import static io.github.docrange.testing.Saved.assertEdit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.error.DocException;
import io.github.docrange.form.Control;
import io.github.docrange.notation.Notation;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Controls and links come out the same whether an edit is tracked or not, and a rejection gives them back. */
class TrackedControlsTest {
    private static final String MAIN = "word/document.xml";
    private static final String PLACEHOLDER = "<w:placeholder><w:docPart w:val='p'/></w:placeholder><w:showingPlcHdr/>";

    @Test
    void aCoveredControlGoesAlthoughItHoldsADeletion() {
        assertEdit("a⟦sdt:b⟦del:c⟧⟧d", doc -> at(doc, "ab").delete(), "⟦del:c⟧d");
    }

    @Test
    void aParagraphMarkLeavesNoHalfWithoutText() {
        assertBothWays(Fixture.of("a⟦sdt:bc⟧de"), doc -> at(doc, "cd").setText("\r"), "a⟦sdt:b⟧¶e");
        assertBothWays(Fixture.of("a⟦sdt:bc⟧d"), doc -> at(doc, "b").setText("\rx"), "a¶⟦sdt:xc⟧d");
        Fixture withEmptyRun =
                Fixture.ofXml(new Notation().toXml("a⟦link:b⟧c").replace("</w:hyperlink>", "<w:r/></w:hyperlink>"));
        for (String text : List.of("x\r", "\r")) {
            Doc doc = withEmptyRun.open();
            doc.hyperlinks().get(0).setText(text);
            assertThat(Saved.of(doc).elements(MAIN, "hyperlink")).hasSize(text.length() - 1);
        }
    }

    @Test
    void aLinkThatANewControlSplitIsJoinedAgain() {
        Fixture fixture = Fixture.of("a⟦link:bc⟧d");
        for (String text : List.of("ab", "cd")) {
            Doc doc = tracked(
                    fixture,
                    it -> it.contentControls()
                            .add(at(it, text), Control.richText().keepingText()));
            assertThat(body(doc.revisions().rejectAll())).isEqualTo("a⟦link:bc⟧d");
        }
        Doc doc = tracked(
                fixture,
                it -> it.contentControls()
                        .add(it.range(2, 2), Control.legacyText().tag("f")));
        assertThat(body(doc.revisions().rejectAll())).isEqualTo("a⟦link:b‹bm f›‹/bm f›c⟧d");
    }

    @Test
    void theFirstParagraphOfAControlIsRejected() {
        Fixture fixture =
                Fixture.ofXml("<w:sdt><w:sdtPr><w:tag w:val='t'/></w:sdtPr></w:sdt>" + new Notation().toXml("a"));
        Doc doc = tracked(fixture, it -> it.contentControls().setValue("t", "x"));
        assertThat(doc.contentControls()).extracting(ContentControl::value).containsExactly("x");
        assertThat(body(doc.copy().revisions().acceptAll())).isEqualTo("⟦block:x⟧a");
        assertThat(doc.revisions().rejectAll().body().text()).isEqualTo("a\r");
        assertThat(doc.contentControls()).extracting(ContentControl::tag).containsExactly("t");
    }

    @Test
    void aPlaceholderOfSeveralLinesShowsAgain() {
        String prompt = "one\u000Btwo¶three";
        Fixture fixture = controls("⟦block:" + prompt + "⟧z", PLACEHOLDER)
                .entry(
                        "word/glossary/document.xml",
                        "application/vnd.openxmlformats-officedocument.wordprocessingml.document.glossary+xml",
                        "glossaryDocument",
                        "rIdGlossary",
                        ("<w:glossaryDocument " + Fixture.NAMESPACES
                                        + "><w:docParts><w:docPart><w:docPartPr><w:name w:val='p'/></w:docPartPr><w:docPartBody>"
                                        + new Notation().toXml(prompt)
                                        + "</w:docPartBody></w:docPart></w:docParts></w:glossaryDocument>")
                                .getBytes(StandardCharsets.UTF_8));
        for (String text : List.of("x", "\r")) {
            Doc doc = tracked(fixture, it -> at(it, "w").insertAfter(text));
            assertThat(doc.contentControls().get(0).value()).isNotEmpty();
            assertThat(doc.revisions().rejectAll().contentControls().get(0).value())
                    .isEmpty();
        }
    }

    @Test
    void aLinkLeavesAPlaceholderOne() {
        Doc doc = tracked(
                controls("⟦sdt:abc⟧", PLACEHOLDER), it -> it.hyperlinks().add(at(it, "b"), Fixture.LINK));
        assertThat(doc.contentControls().get(0).value()).isEmpty();
    }

    @Test
    void whatNoRevisionCanHoldIsReported() {
        Doc filled = controls("⟦sdt:abc⟧", PLACEHOLDER).open();
        filled.tracking("Ed", () -> at(filled, "abc").setText("x"));
        assertThat(filled.diagnostics()).extracting(Diagnostic::kind).containsExactly(DiagnosticKind.NOT_TRACKED);
        assertThat(filled.warnings().get(0)).contains("placeholder");

        Doc moved = controls("⟦block:a⟧b", "<w:text/>").open();
        moved.tracking("Ed", () -> at(moved, "a").insertAfter("\rx"));
        assertThat(moved.diagnostics()).extracting(Diagnostic::kind).containsExactly(DiagnosticKind.NOT_TRACKED);
        assertThat(body(moved.revisions().rejectAll())).isEqualTo("⟦sdt:a⟧¶b");
    }

    @Test
    void aCommentThatMovesAPlainControlSaysSo() {
        Doc doc = controls("⟦block:a⟧b", "<w:text/>").open();
        doc.tracking("Ed", () -> doc.comments().add(at(doc, "a"), "Why?", "Ed"));
        assertThat(doc.diagnostics()).extracting(Diagnostic::kind).containsExactly(DiagnosticKind.NOT_TRACKED);
    }

    @Test
    void aParagraphAfterTheLastControlIsRejectedWithoutIt() {
        assertBothWays(Fixture.of("a¶⟦block:b⟧"), doc -> doc.body().insertParagraphAfter("x"), "a¶⟦block:b⟧x");
    }

    @Test
    void anEmptyControlAroundAParagraphTakesParagraphs() {
        Doc doc = controls("⟦block:a⟧b", PLACEHOLDER).open();
        doc.contentControls().get(0).setValue("x\r");
        assertThat(doc.body().text()).isEqualTo("x\r\rb\r");
    }

    @Test
    void aPlaceholderShowsAgainInATextBoxThatWasDeleted() {
        Doc doc = tracked(controls("a⟦box:⟦sdt:Enter text.⟧⟧", PLACEHOLDER), it -> {
            at(it, "Enter").delete();
            it.range(0, 2).delete();
        });
        assertThat(doc.revisions().rejectAll().contentControls().get(0).value()).isEmpty();
    }

    @Test
    void theStyleThatFollowsAHeadingHasNoFormattingOfItsMark() {
        Fixture fixture = Fixture.ofXml(
                        "<w:p><w:pPr><w:pStyle w:val='H'/><w:rPr><w:b/></w:rPr></w:pPr><w:r><w:t>a</w:t></w:r></w:p><w:p/>")
                .part(
                        "styles",
                        "<w:style w:type='paragraph' w:styleId='H'><w:next w:val='N'/></w:style><w:style w:type='paragraph' w:styleId='N'/>");
        Doc doc = tracked(fixture, it -> at(it, "a").insertParagraphAfter("x"));
        assertThat(Saved.of(doc.revisions().acceptAll()).elements(MAIN, "b")).hasSize(1);
    }

    @Test
    void aControlAroundPartOfASimpleFieldLeavesOneField() {
        Doc doc = tracked(
                Fixture.of("⟦field AUTHOR:ab⟧c"),
                it -> it.contentControls().add(at(it, "bc"), Control.richText().keepingText()));
        assertThat(doc.fields()).extracting(Field::result).containsExactly("ab");
        assertThat(body(doc.revisions().rejectAll())).isEqualTo("‹begin›‹code AUTHOR›‹sep›ab‹end›c");
    }

    @Test
    void newTextStaysOutsideABookmarkThatStartsInAReplacedLink() {
        assertBothWays(
                Fixture.of("a⟦link:b‹bm m›c⟧d‹/bm m›"), doc -> at(doc, "abc").setText("x"), "x‹bm m›d‹/bm m›");
    }

    @Test
    void aCommentLeavesAPlaceholderOne() {
        Doc doc = controls("⟦sdt:abc⟧", PLACEHOLDER).open();
        doc.comments().add(at(doc, "b"), "Why?", "Ed");
        assertThat(doc.contentControls().get(0).value()).isEmpty();
    }

    @Test
    void aPlaceholderThatWasSplitShowsAgain() {
        Doc doc = tracked(
                controls("⟦sdt:Enter text.⟧", PLACEHOLDER), it -> at(it, " ").setText("\r"));
        assertThat(doc.revisions().rejectAll().contentControls())
                .extracting(ContentControl::value)
                .containsExactly("");
    }

    @Test
    void aTrackedLinkSplitsTheControlThatItLeaves() {
        Doc doc = tracked(Fixture.of("⟦sdt:ab⟧c"), it -> it.hyperlinks().add(at(it, "bc"), Fixture.LINK));
        assertThat(doc.contentControls()).extracting(ContentControl::value).containsExactly("a", "b");
        assertThat(body(doc.revisions().rejectAll())).isEqualTo("⟦sdt:ab⟧c");
    }

    @Test
    void aBlockInPlaceOfAFieldWithoutTextAddsNoParagraph() {
        Fixture fixture = Fixture.of("‹begin›‹code XE a›‹end›¶b¶⟦block:c⟧d");
        Consumer<Doc> edit = doc -> doc.range(0, 2).setFormattedText(doc.range(3, 5));
        Doc plain = fixture.open();
        edit.accept(plain);
        assertBothWays(fixture, edit, body(plain));
    }

    @Test
    void aLinkThatOneAuthorInsertedAndAnotherRemovedLeavesNothingWhenBothAreRejected() {
        Doc doc = tracked(
                Fixture.of("a⟦link:⟦ins:b⟧⟧c"), it -> it.hyperlinks().get(0).unlink());

        assertThat(body(doc.copy().revisions().rejectAll())).isEqualTo("ac");
        assertThat(doc.revisions().by("Ed").rejectAll().hyperlinks())
                .extracting(Hyperlink::text)
                .containsExactly("b");
    }

    @Test
    void whatADeletedRowHoldsIsNotListed() {
        String all = "⟦link:b⟧⟦sdt:c⟧⟦field PAGE:1⟧";
        Doc doc = tracked(
                Fixture.of("a¶⟦table:⟦row:⟦cell:" + all + "⟧⟧⟦row:⟦cell:" + all + "⟧⟧⟧end"),
                it -> it.tables().get(0).row(0).delete());

        for (Range range : List.of(doc.body(), doc.range(0, doc.body().end() - 1))) {
            assertThat(doc.hyperlinks().in(range)).hasSize(1);
            assertThat(doc.contentControls().in(range)).hasSize(1);
            assertThat(doc.fields().in(range)).hasSize(1);
        }
        assertThat(doc.hyperlinks()).extracting(Hyperlink::text).containsExactly("b");
    }

    @Test
    void aParagraphMarkAtTheEdgeOfAnInsertedControlLeavesItsTagsInOneParagraph() {
        for (int edge : new int[] {1, 2}) {
            Doc doc = Fixture.doc("abc");
            doc.tracking("Ed", () -> {
                Range text = doc.contentControls()
                        .add(at(doc, "b"), Control.richText().keepingText())
                        .range();
                text.setText(edge == 1 ? "\rb" : "b\r");
            });

            assertThat(body(doc).split("¶", -1))
                    .filteredOn(paragraph -> paragraph.contains("customXmlIns"))
                    .hasSize(1);
        }
    }

    @Test
    void aControlIsRefusedWhereItWouldCutATableThatStandsInsideAParagraph() {
        Doc doc = Fixture.ofXml("<w:p>" + new Notation().toXml("⟦table:⟦row:⟦cell:a⟧⟦cell:b⟧⟧⟧") + "</w:p>")
                .open();
        byte[] before = doc.toBytes();

        assertThatThrownBy(() -> doc.contentControls().add(doc.range(1, 1), Control.richText()))
                .isInstanceOf(DocException.class)
                .hasMessageContaining("a table inside a paragraph");
        assertThat(doc.toBytes()).isEqualTo(before);
    }

    /** Checks an edit untracked, tracked and accepted, and tracked and rejected. */
    private static void assertBothWays(Fixture before, Consumer<Doc> edit, String after) {
        Doc plain = before.open();
        edit.accept(plain);
        assertThat(body(plain)).isEqualTo(after);
        assertThat(body(tracked(before, edit).revisions().acceptAll())).isEqualTo(after);
        assertThat(body(tracked(before, edit).revisions().rejectAll())).isEqualTo(body(before.open()));
    }

    /** Makes a tracked edit, and opens what is saved. */
    private static Doc tracked(Fixture before, Consumer<Doc> edit) {
        Doc doc = before.open();
        doc.tracking("Ed", () -> edit.accept(doc));
        return Saved.of(doc).reopen();
    }

    private static Fixture controls(String body, String properties) {
        return Fixture.ofXml(new Notation().toXml(body).replace("</w:sdtPr>", properties + "</w:sdtPr>"));
    }

    private static Range at(Doc doc, String text) {
        return doc.findText(text).get(0);
    }

    private static String body(Doc doc) {
        return Saved.of(doc).body().replace("|", "");
    }
}
