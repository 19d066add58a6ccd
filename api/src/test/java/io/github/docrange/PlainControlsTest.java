package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.error.DocException;
import io.github.docrange.field.FieldCode;
import io.github.docrange.form.Control;
import io.github.docrange.notation.Notation;
import io.github.docrange.notation.Shared;
import io.github.docrange.section.SectionStart;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import io.github.docrange.text.Picture;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What may get into a control for plain text, a list or a date, and how a control's stored state follows its text. */
class PlainControlsTest {
    private static final String MAIN = "word/document.xml";
    private static final String INLINE = "a⟦sdt:bcd⟧e";
    private static final String BLOCK = "a¶⟦block:bcd⟧e";

    @ParameterizedTest
    @ValueSource(strings = {"text", "comboBox", "dropDownList", "date"})
    void aParagraphMarkBecomesALineBreak(String kind) {
        for (String body : List.of(INLINE, BLOCK)) {
            Doc doc = doc(body, "<w:" + kind + "/>");
            assertThat(at(doc, "c").setText("x\ry").text()).isEqualTo("x\u000By");
            assertThat(Saved.of(doc).body()).isEqualTo(body.replace("bcd", "bx\u000Byd"));
            assertThat(kinds(doc)).containsExactly(DiagnosticKind.FITTED_TO_CONTROL);

            Doc tracked = doc(body, "<w:" + kind + "/>");
            tracked.tracking("Ed", () -> tracked.findText("c").replaceWith("x\ry"));
            assertThat(tracked.body().text()).isEqualTo(doc.body().text());
            assertThat(tracked.revisions().rejectAll().body().text())
                    .isEqualTo(Fixture.doc(body).body().text());
        }
    }

    @Test
    void anIndexEntryGoesAfterTheControl() {
        for (String body : List.of(INLINE, BLOCK)) {
            Doc doc = doc(body, "<w:text/>");
            doc.fields().addIndexEntry(at(doc, "c"), "C");
            assertThat(Saved.of(doc).body()).contains("⟦sdt:bcd⟧‹begin›");
            assertThat(kinds(doc)).containsExactly(DiagnosticKind.FITTED_TO_CONTROL);
        }
    }

    @Test
    void wholeParagraphsGoBesideTheControl() {
        assertEdit(BLOCK, doc -> at(doc, "c").insertParagraphAfter("x"), "a¶⟦block:bcd⟧x¶e");
        assertEdit(BLOCK, doc -> at(doc, "c").insertParagraphBefore("x"), "a¶x¶⟦block:bcd⟧e");
        assertEdit(BLOCK, doc -> at(doc, "b").insertBefore("x\r"), "a¶x¶⟦sdt:bcd⟧¶e");
        assertEdit(BLOCK, doc -> at(doc, "d").insertAfter("\rx"), "a¶⟦sdt:bcd⟧¶x¶e");
        assertEdit("⟦block:bcd⟧e", doc -> doc.body().setText("x\ry\rz"), "x¶y¶z");
    }

    @Test
    void aControlAroundACellKeepsOneParagraph() {
        String xml = new Notation()
                .toXml("⟦table:⟦row:⟦cell:a⟧⟦cell:b⟧⟧⟧")
                .replaceFirst(
                        "<w:tc>.*?</w:tc>",
                        "<w:sdt><w:sdtPr><w:text/></w:sdtPr><w:sdtContent>$0</w:sdtContent></w:sdt>");
        List<Consumer<Doc>> edits = List.of(
                doc -> at(doc, "a").insertParagraphAfter("b"),
                doc -> doc.tables().get(0).row(0).merge());
        for (Consumer<Doc> edit : edits) {
            Doc doc = Fixture.ofXml(xml).open();
            edit.accept(doc);
            assertThat(Saved.of(doc).body()).contains("⟦sdt:a⟧¶b⟧");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"c", "bcd"})
    void anchorsAndLinksGoAroundTheControl(String text) {
        for (String body : List.of(INLINE, BLOCK)) {
            String around = body.equals(INLINE) ? "a%se" : "a¶%s¶e";
            Doc marked = assertEdit(
                    body, doc -> doc.bookmarks().add(at(doc, text), "m"), around.formatted("‹bm m›⟦sdt:bcd⟧‹/bm m›"));
            assertThat(marked.bookmarks().get("m").range().text()).isEqualTo("bcd");
            Doc linked = assertEdit(
                    body,
                    doc -> doc.hyperlinks().add(at(doc, text), Fixture.LINK),
                    around.formatted("⟦link:⟦sdt:«rStyle=Hyperlink»bcd⟧⟧"));
            Doc commented = doc(body, "<w:text/>");
            assertThat(commented
                            .comments()
                            .add(at(commented, text), "Why?", "Ed")
                            .scope()
                            .map(Range::text))
                    .contains("bcd");
            assertThat(withoutRunBorders(commented)).containsPattern("‹c \\d+›⟦sdt:bcd⟧‹/c \\d+›.*‹cref");
            Doc tracked = doc(body, "<w:text/>");
            tracked.tracking("Ed", () -> tracked.hyperlinks().add(at(tracked, text), Fixture.LINK));
            assertThat(Saved.of(tracked.revisions().acceptAll()).body())
                    .contains("‹sep›⟦sdt:«rStyle=Hyperlink»bcd⟧‹end›");
            for (Doc doc : List.of(marked, linked, commented, tracked)) {
                assertThat(kinds(doc))
                        .filteredOn(kind -> doc != tracked || kind != DiagnosticKind.NOT_TRACKED)
                        .isEqualTo(text.equals("c") ? List.of(DiagnosticKind.FITTED_TO_CONTROL) : List.of());
            }
            assertThat(kinds(tracked).contains(DiagnosticKind.NOT_TRACKED)).isEqualTo(body.equals(BLOCK));
        }
    }

    @Test
    void aTableOfContentsBookmarksAHeadingFromOutsideAndOnlyOnce() {
        Doc doc = withContents();
        doc.fields().update();
        assertThat(doc.bookmarks().includingHidden()).hasSize(1);
        assertThat(Saved.of(doc).body()).containsPattern("‹bm _Toc\\d+›⟦sdt:bcd⟧‹/bm _Toc");
    }

    @Test
    void wordFindsNothingToRepair() {
        Doc doc = withContents();
        Range text = doc.contentControls().get(0).range();
        doc.hyperlinks().add(text, Fixture.LINK);
        doc.comments().add(text, "Why?", "Ed");
        doc.range(text.start() + 1, text.start() + 2).setText("x\ry");
        Shared.assertValid(doc.toBytes());
    }

    @Test
    void whatAJoinOrADeletionLeavesBehindStaysOutside() {
        assertEdit(BLOCK, doc -> doc.range(1, 2).delete(), "a⟦sdt:bcd⟧¶e");
        assertEdit("‹bm m›a‹/bm m›¶⟦block:b⟧e", doc -> doc.range(1, 2).delete(), "‹bm m›a‹/bm m›⟦sdt:b⟧¶e");
        assertEdit(
                "⟦table:⟦row:⟦cell:‹bm m›a‹/bm m›⟧⟧⟧⟦block:b⟧e",
                doc -> doc.tables().deleteAll(),
                "‹bm m›‹/bm m›⟦sdt:b⟧¶e");
    }

    @ParameterizedTest
    @ValueSource(strings = {INLINE, BLOCK})
    void theRestIsRefused(String body) {
        Map<String, Consumer<Doc>> edits = Map.of(
                "a table", doc -> doc.tables().add(at(doc, "c"), 1, 1),
                "the edge of a cell", doc -> doc.tables().convertFromText(at(doc, "c"), "c"),
                "a field", doc -> doc.fields().add(at(doc, "c"), FieldCode.of("PAGE")),
                "a picture", doc -> at(doc, "c").insertPicture(Picture.of(Fixture.png())),
                "a section break", doc -> doc.sections().insertBreak(at(doc, "c"), SectionStart.NEXT_PAGE),
                "a link",
                        doc -> at(doc, "c")
                                .setFormattedText(Fixture.doc("⟦link:x⟧").range(0, 1)),
                "a note",
                        doc -> at(doc, "c")
                                .setFormattedText(Fixture.of("‹fn 1›")
                                        .footnote("x")
                                        .open()
                                        .range(0, 1)),
                "another control",
                        doc -> at(doc, "c")
                                .setFormattedText(Fixture.doc("⟦sdt:x⟧").range(0, 1)));
        edits.forEach((what, edit) -> {
            Doc doc = doc(body, "<w:text/>");
            assertThatThrownBy(() -> edit.accept(doc))
                    .isInstanceOf(DocException.class)
                    .hasMessageContainingAll(what, "only plain text");
            assertThatThrownBy(() -> doc.tracking("Ed", () -> edit.accept(doc)))
                    .hasMessageContainingAll(what, "only plain text");
            assertThat(Saved.of(doc).body()).isEqualTo(body);
        });
    }

    @Test
    void aNewControlAroundTextObeysTheSameRule() {
        Consumer<Doc> wrap =
                doc -> doc.contentControls().add(doc.range(0, 3), Control.text().keepingText());
        Saved.assertEdit("a‹bm m›b‹/bm m›c", wrap, "‹bm m›⟦sdt:a|b|c⟧‹/bm m›");
        Saved.assertEdit("⟦link:abc⟧", wrap, "⟦link:⟦sdt:abc⟧⟧");
        for (String body : List.of("a⟦link:b⟧c", "a⟦field PAGE:1⟧c", "a‹pic›c", "a⟦sdt:b⟧c")) {
            assertThatThrownBy(() -> wrap.accept(Fixture.doc(body))).hasMessageContaining("use richText()");
        }
    }

    @Test
    void theStoredDateFollowsTheText() {
        String picker = "<w:date w:fullDate='2026-03-01T00:00:00Z'><w:dateFormat w:val='d MMMM yyyy'/></w:date>";
        Doc doc = doc("⟦sdt:1 March 2026⟧", picker);
        doc.tracking("Ed", () -> doc.findText("March").replaceWith("May"));
        assertThat(Saved.of(doc).xml(MAIN)).contains("2026-05-01T");
        assertThat(Saved.of(doc.revisions().rejectAll()).xml(MAIN)).contains("2026-03-01T");
        doc.findText("1 March").replaceWith("late in");
        assertThat(doc.contentControls().get(0).date()).isEmpty();
        assertThat(Saved.of(doc).xml(MAIN)).doesNotContain("fullDate");
    }

    @Test
    void aCheckBoxFollowsItsSymbol() {
        Doc doc = doc("⟦sdt:☐⟧", "<w14:checkbox><w14:checked w14:val='0'/></w14:checkbox>");
        doc.tracking("Ed", () -> doc.findText("☐").replaceWith("☒"));
        assertThat(Saved.of(doc).reopen().contentControls().get(0).value()).isEqualTo("true");
        assertThat(doc.revisions().rejectAll().contentControls().get(0).value()).isEqualTo("false");
        assertThat(doc.findText("☐").replaceWith("☒").contentControls().get(0).value())
                .isEqualTo("true");
        assertThat(doc.diagnostics()).isEmpty();
        assertThat(doc.findText("☒").replaceWith("?").contentControls().get(0).value())
                .isEqualTo("true");
        assertThat(kinds(doc)).containsExactly(DiagnosticKind.DATA_NOT_UPDATED);
    }

    @Test
    void theBookmarksOfARejectedLastParagraphStayOutOfTheControlBeforeIt() {
        Doc doc = doc("a¶⟦block:b⟧‹bm m›⟦ins:c⟧‹/bm m›«ins»¶", "<w:dropDownList/>");

        doc.revisions().rejectAll();

        assertThat(Saved.of(doc).body()).isEqualTo("a¶⟦block:b⟧‹bm m›‹/bm m›");
        assertThat(doc.body().text()).isEqualTo("a\rb\r");
    }

    private static Doc withContents() {
        Doc doc = doc(BLOCK, "<w:text/>");
        at(doc, "bcd").style("Heading 1");
        doc.fields().add(at(doc, "a"), FieldCode.parse("TOC \\o \\h"));
        return doc;
    }

    private static Doc assertEdit(String before, Consumer<Doc> edit, String after) {
        Doc doc = doc(before, "<w:text/>");
        edit.accept(doc);
        assertThat(withoutRunBorders(doc)).isEqualTo(after);
        return doc;
    }

    /** Opens a body whose controls all have the given element of a kind. */
    private static Doc doc(String body, String kind) {
        return Fixture.ofXml(new Notation().toXml(body).replace("</w:sdtPr>", kind + "</w:sdtPr>"))
                .open();
    }

    private static Range at(Doc doc, String text) {
        return doc.findText(text).get(0);
    }

    private static List<DiagnosticKind> kinds(Doc doc) {
        return doc.diagnostics().stream().map(Diagnostic::kind).toList();
    }

    private static String withoutRunBorders(Doc doc) {
        return Saved.of(doc).body().replace("|", "");
    }
}
