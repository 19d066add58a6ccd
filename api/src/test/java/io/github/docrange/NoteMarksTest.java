package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.notation.Notation;
import io.github.docrange.notation.Shared;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Marks that take the place of a whole field or control, and marks that share a note. */
class NoteMarksTest {
    private static final String MARK = "«rStyle=FootnoteReference»‹fn 1›";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "‹begin›‹code ADDIN cite›‹sep›Roe‹end›",
                "⟦sdt:Roe⟧",
                "⟦link:Roe⟧",
                "⟦sdt:‹begin›‹code CITATION r›‹sep›Roe‹end›⟧"
            })
    void whatShowsExactlyTheMatchMovesIntoTheNote(String citation) {
        String before = "a" + citation + "b";
        Doc tracked = Fixture.doc(before);
        tracked.tracking("Ed", () -> tracked.findText("Roe").toFootnotes());
        Doc accepted = Saved.of(tracked).reopen().revisions().acceptAll();
        for (Doc doc : List.of(Fixture.doc(before).findText("Roe").toFootnotes(), accepted)) {
            Saved saved = Saved.of(doc);
            assertThat(saved.body()).isEqualTo("a|" + MARK + "|b");
            assertThat(saved.items("footnote")).singleElement().asString().contains(citation);
        }
        assertThat(Saved.of(tracked.revisions().rejectAll()).body()).isEqualTo(before);
    }

    @Test
    void aSimpleFieldMovesIntoAnEndnoteWithoutTheDelimiters() {
        Saved saved = Saved.of(Fixture.doc("a⟦field ADDIN x:{Roe}⟧⟦field ADDIN y:{Doe}⟧b")
                .find("{*}")
                .toEndnotes());
        assertThat(saved.body()).doesNotContain("field");
        assertThat(saved.items("endnote").get(0)).contains("⟦field ADDIN x:Roe⟧");
        assertThat(saved.items("endnote").get(1)).contains("⟦field ADDIN y:Doe⟧");
    }

    @Test
    void aPlainControlMovesOnlyWithAllItsText() {
        String xml = new Notation().toXml("a⟦sdt:{Roe}⟧").replace("</w:sdtPr>", "<w:text/></w:sdtPr>");
        Doc doc = Fixture.ofXml(xml).open().find("{*}").toFootnotes();
        assertThat(kinds(doc)).containsExactly(DiagnosticKind.SKIPPED);
        Saved saved = Saved.of(at(doc, "{Roe}").findText("{Roe}").toFootnotes());
        assertThat(saved.body()).isEqualTo("a|" + MARK);
        assertThat(saved.items("footnote").get(0)).contains("⟦sdt:{Roe}⟧");
    }

    @Test
    void theCitationOfARealFileMovesIntoTheNote() {
        Path file = Shared.folder().resolve("faults/citation-to-footnote.docx");
        Saved saved = Saved.of(Doc.open(file).findText("(Roe, 2001)").toFootnotes());
        assertThat(saved.body()).isEqualTo("Claim |" + MARK + "|. Next.");
        assertThat(saved.items("footnote").get(0)).contains("‹begin›‹code ADDIN ZOTERO_ITEM", "‹sep›(Roe, 2001)‹end›");
        Shared.assertValid(saved.bytes(), file);
    }

    @ParameterizedTest
    @CsvSource({"footnote, 1", "footnote, 3", "endnote, 1"})
    void aNoteStaysUntilItsLastMarkGoes(String type, int position) {
        for (boolean tracked : new boolean[] {false, true}) {
            Doc doc = shared(type);
            Consumer<Range> delete = range -> {
                if (tracked) {
                    doc.tracking("Ed", range::delete).revisions().acceptAll();
                } else {
                    range.delete();
                }
            };
            delete.accept(doc.range(position, position + 1));
            assertThat(Saved.of(doc).items(type)).containsExactly("‹bm m›Shared‹/bm m›", "Other");
            int other = doc.body().text().indexOf('\u0002');
            delete.accept(doc.range(other, other + 1));
            assertThat(Saved.of(doc).items(type)).containsExactly("Other");
        }
    }

    @Test
    void theVerbsOfANoteReachAllItsMarks() {
        Doc deleted = shared("footnote");
        deleted.footnotes().get(0).delete();
        assertThat(Saved.of(deleted).body()).isEqualTo("abc‹fn 1›");

        Doc converted = shared("footnote");
        converted.footnotes().get(0).toEndnote();
        assertThat(Saved.of(converted).items("endnote")).containsExactly("‹bm m›Shared‹/bm m›", "Shared");
        assertThat(Saved.of(converted).items("footnote")).containsExactly("Other");

        Doc marked = shared("footnote");
        marked.footnotes().toMarkers("{", "}");
        assertThat(marked.body().text()).isEqualTo("a{Shared}b{Shared}c{Other}\r");
        assertThat(Saved.of(marked).items("footnote")).isEmpty();
    }

    @Test
    void theSharedNoteOfARealFileStays() {
        Path file = Shared.folder().resolve("faults/shared-footnote-id.docx");
        Doc doc = Doc.open(file);
        doc.range(3, 4).delete();
        assertThat(Saved.of(doc).reopen().footnotes().stream().map(Note::text)).containsExactly("Shared", "Other");
        Shared.assertValid(doc.toBytes(), file);
    }

    private static Doc shared(String type) {
        String note = "‹bm m›Shared‹/bm m›";
        return type.equals("footnote")
                ? Fixture.of("a‹fn 1›b‹fn 1›c‹fn 2›")
                        .footnote(note)
                        .footnote("Other")
                        .open()
                : Fixture.of("a‹en 1›b‹en 1›c‹en 2›")
                        .endnote(note)
                        .endnote("Other")
                        .open();
    }

    private static Range at(Doc doc, String text) {
        return doc.findText(text).get(0);
    }

    private static List<DiagnosticKind> kinds(Doc doc) {
        return doc.diagnostics().stream().map(Diagnostic::kind).toList();
    }
}
