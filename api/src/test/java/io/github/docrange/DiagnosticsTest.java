package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.error.DocException;
import io.github.docrange.field.FieldCode;
import io.github.docrange.find.Query;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DiagnosticsTest {
    private static final String BOUND = """
            <w:p><w:sdt><w:sdtPr><w:tag w:val="t"/><w:dataBinding w:xpath="//a" w:storeItemID="{1}"/></w:sdtPr>\
            <w:sdtContent><w:r><w:t>old</w:t></w:r></w:sdtContent></w:sdt></w:p>""";

    private final Range commented =
            Fixture.of("‹c 1›x‹/c 1›‹cref 1›y").comment("said").open().range(0, 2);

    static Stream<Arguments> calls() {
        return Stream.of(
                call("a <FN:b", doc -> doc.find("<FN:*>"), DiagnosticKind.UNCLOSED_MARKER, "<FN:"),
                call("a", doc -> doc.find(Query.text("a").withStyle("None such")), DiagnosticKind.UNKNOWN_STYLE, ""),
                call(
                        "a ‹begin›‹code REF gone›‹sep›old‹end›",
                        doc -> doc.fields().update(),
                        DiagnosticKind.MISSING_SOURCE,
                        "old"),
                call(
                        "ab",
                        doc -> doc.fields().add(doc.range(1, 1), FieldCode.of("FILENAME")),
                        DiagnosticKind.FIELD_NOT_COMPUTED,
                        "?"),
                call("a¶⟦sdt:bc⟧¶d", doc -> doc.range(3, 3).insertAfter("\r"), DiagnosticKind.CONTROL_SPLIT, "b\rc\r"),
                call(
                        "a«sectPr»¶bc",
                        doc -> doc.range(2, 3).setFormattedText(doc.range(0, 2)),
                        DiagnosticKind.NOT_COPIED,
                        "a\r"),
                call(
                        "a¶⟦table:⟦row:⟦cell:h⟧⟧⟦row:⟦cell:⟧⟧⟧b",
                        doc -> doc.tables().get(0).deleteEmptyColumns(),
                        DiagnosticKind.SKIPPED,
                        "h\u0007\u0007"));
    }

    private static Arguments call(String body, Consumer<Doc> action, DiagnosticKind kind, String place) {
        return Arguments.of(body, action, kind, place);
    }

    @ParameterizedTest
    @MethodSource("calls")
    void hasAKindAndAPlace(String body, Consumer<Doc> action, DiagnosticKind kind, String place) {
        Doc doc = Fixture.doc(body);
        action.accept(doc);
        assertThat(doc.diagnostics()).singleElement().satisfies(diagnostic -> {
            assertThat(diagnostic.kind()).isEqualTo(kind);
            assertThat(diagnostic.range().text()).isEqualTo(place);
            assertThat(doc.warnings()).containsExactly(diagnostic.message());
        });
    }

    @Test
    void itsRangeFollowsEdits() {
        Doc doc = Fixture.doc("a <FN:b");
        doc.find("<FN:*>");
        doc.range(0, 1).setText("one¶two");
        assertThat(doc.diagnostics().get(0).range().text()).isEqualTo("<FN:");
    }

    @Test
    void aLossUndoesTheWholeStrictBlock() {
        Doc doc = Fixture.doc("a b");
        LossException thrown = catchThrowableOfType(
                LossException.class,
                () -> doc.strictly(() -> {
                    doc.findText("a").replaceWith("one");
                    doc.findText("b").get(0).setFormattedText(commented);
                }));
        assertThat(thrown).hasMessageContaining("is without comments");
        assertThat(thrown.losses()).singleElement().satisfies(loss -> {
            assertThat(loss.kind()).isEqualTo(DiagnosticKind.NOT_COPIED);
            assertThat(loss.range().text()).isEqualTo("b");
        });
        assertThat(Saved.of(doc).body()).isEqualTo("a b");
        assertThat(doc.diagnostics()).isEmpty();
    }

    @Test
    void whatIsNoLossPassesAndIsRecorded() {
        Doc doc = Fixture.doc("a <FN:b");
        doc.strictly(() -> {
            doc.find("<FN:*>").toFootnotes();
            doc.findText("a").replaceWith("one");
        });
        assertThat(Saved.of(doc).body()).isEqualTo("one <FN:b");
        assertThat(doc.diagnostics()).map(Diagnostic::kind).containsExactly(DiagnosticKind.UNCLOSED_MARKER);
    }

    @Test
    void anEarlierLossDoesNotFailTheBlockButItsRepetitionDoes() {
        Doc doc = Fixture.doc("a b");
        doc.range(0, 1).setFormattedText(commented);
        doc.strictly(() -> doc.findText("b").replaceWith("c"));
        assertThatThrownBy(() -> doc.strictly(() -> doc.range(0, 1).setFormattedText(commented)))
                .isInstanceOf(LossException.class);
        assertThat(doc.body().text()).isEqualTo("xy c\r");
        assertThat(doc.diagnostics()).hasSize(1);
    }

    @Test
    void aLossThatIsTakenBackInsideTheBlockDoesNotFailIt() {
        Doc doc = Fixture.doc("a b");
        doc.strictly(() -> {
            assertThatThrownBy(() -> doc.strictly(() -> doc.range(0, 1).setFormattedText(commented)))
                    .isInstanceOf(LossException.class);
            assertThatThrownBy(() -> doc.transaction(() -> {
                        doc.range(0, 1).setFormattedText(commented);
                        doc.findText("none").expect(1);
                    }))
                    .isInstanceOf(DocException.class);
            doc.findText("b").replaceWith("c");
        });
        assertThat(Saved.of(doc).body()).isEqualTo("a c");
    }

    @Test
    void aLossReachesNoFile(@TempDir Path folder) {
        Doc doc = Fixture.doc("a");
        Path file = folder.resolve("out.docx");
        assertThatThrownBy(() -> doc.strictly(() -> {
                    doc.range(0, 1).setFormattedText(commented);
                    doc.save(file);
                }))
                .isInstanceOf(LossException.class);
        assertThat(file).doesNotExist();
    }

    @Test
    void aLossThatWouldWaitForTheSaveFailsTheBlockThatCausedIt() {
        Doc doc = Fixture.ofXml(BOUND).open();
        LossException thrown = catchThrowableOfType(
                LossException.class,
                () -> doc.strictly(() -> doc.findText("old").replaceWith("new")));
        assertThat(thrown.losses()).map(Diagnostic::kind).containsExactly(DiagnosticKind.BINDING_REMOVED);
        assertThat(Saved.of(doc).xml("word/document.xml")).contains("dataBinding", ">old<");

        doc.findText("old").replaceWith("new");
        doc.strictly(() -> doc.body().bold());
        assertThat(doc.diagnostics()).map(Diagnostic::kind).containsExactly(DiagnosticKind.BINDING_REMOVED);
    }

    @Test
    void eachLossHasItsOwnPlace() {
        Doc doc = Fixture.doc("a b");
        doc.range(2, 3).setFormattedText(commented);
        doc.range(0, 1).setFormattedText(commented);
        assertThat(doc.diagnostics()).map(loss -> loss.range().start()).containsExactly(3, 0);
        assertThat(doc.warnings()).hasSize(1);
    }

    @Test
    void onlyAChangeThatLastsInvalidatesASignature() {
        Map<String, byte[]> entries = Fixture.of("a")
                .entry(
                        "_xmlsignatures/origin.sigs",
                        "application/vnd.openxmlformats-package.digital-signature-origin",
                        null,
                        "",
                        new byte[0])
                .entries();
        entries.compute(
                "_rels/.rels",
                (name, xml) -> new String(xml, StandardCharsets.UTF_8)
                        .replace(
                                "</Relationships>",
                                "<Relationship Id=\"s\" Target=\"_xmlsignatures/origin.sigs\" Type=\"http://schemas.openxmlformats.org/package/2006/relationships/digital-signature/origin\"/></Relationships>")
                        .getBytes(StandardCharsets.UTF_8));
        Doc doc = Doc.open(Fixture.zip(entries));

        doc.strictly(() -> {
            doc.toBytes();
            assertThatThrownBy(() -> doc.transaction(() -> {
                        doc.body().bold();
                        doc.findText("none").expect(1);
                    }))
                    .isInstanceOf(DocException.class);
        });
        assertThatThrownBy(() -> doc.strictly(() -> doc.body().bold())).isInstanceOf(LossException.class);
        assertThatThrownBy(() -> doc.strictly(
                        () -> doc.poi().getParagraphs().get(0).getRuns().get(0).setText("x", 0)))
                .isInstanceOf(LossException.class);
        assertThat(Saved.of(doc).body()).isEqualTo("a");
        assertThat(doc.diagnostics()).isEmpty();

        doc.body().bold().italic();
        assertThat(doc.diagnostics()).map(Diagnostic::kind).containsExactly(DiagnosticKind.SIGNATURE_INVALIDATED);
    }
}
