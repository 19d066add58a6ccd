package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.field.FieldCode;
import io.github.docrange.form.Control;
import io.github.docrange.notation.Shared;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** New text in Thai and the Indic scripts is marked with {@code w:cs}, and other text is not. */
class ComplexScriptsTest {
    @Test
    void newTextIsMarkedByItsLetters() {
        replacing("x", "สมชาย ใจดี", "«cs»สมชาย ใจดี");
        replacing("x", "(नमस्ते) PDF, ខ្មែរ", "«cs»(नमस्ते) |PDF, |«cs»ខ្មែរ");
        replacing("x", "฿100 中文", "฿100 中文");
        replacing("x", "ไทย שלום", "«cs»ไทย |«rtl»שלום");
    }

    @Test
    void boldItalicAndSizeStillShow() {
        replacing("«b sz=32»x", "ไทย", "«b bCs sz=32 szCs=32 cs»ไทย");
        replacing("«sz=20 szCs=32»x", "ไทย", "«sz=20 szCs=32 cs»ไทย");
    }

    @Test
    void otherLettersLoseTheMarkOfTheirPlace() {
        replacing("«cs»x", "PDF ไทย", "PDF |«cs»ไทย");
        replacing("«cs»x", "12.5", "«cs»12.5");
    }

    @Test
    void soDoTrackedTextNotesAndCells() {
        Saved.assertEdit("a", doc -> doc.tracking("Ann", () -> doc.body().insertAfter("ไทย")), "a⟦ins:«cs»ไทย⟧");
        Doc doc = Fixture.doc("a¶b");
        doc.footnotes().add(doc.range(0, 1), "ไทย");
        doc.tables().add(doc.findText("b").get(0), List.of(List.of("ลาว"))).appendRow("Lao");
        Saved saved = Saved.of(doc);
        assertThat(saved.items("footnote").get(0)).contains("«cs»", "ไทย");
        assertThat(saved.body()).contains("«cs»ลาว", "Lao").doesNotContain("«cs»Lao");
    }

    @ParameterizedTest
    @CsvSource({"ไทย, cs", "שלום, rtl"})
    void soDoTheValuesOfFieldsAndControls(String text, String mark) {
        List<Consumer<Doc>> edits = List.of(
                doc -> doc.fields().merge(Map.of("a", text)),
                doc -> doc.fields().get(0).setResult(text),
                doc -> doc.fields().add(doc.range(0, 1), FieldCode.parse("QUOTE " + text)),
                doc -> doc.contentControls().get(0).setValue(text),
                doc -> doc.contentControls().add(doc.range(0, 1), Control.text().value(text)));
        for (Consumer<Doc> edit : edits) {
            for (boolean tracked : new boolean[] {false, true}) {
                Doc doc = Fixture.doc("x ‹begin›‹code MERGEFIELD a›‹sep›a‹end› ⟦sdt:⟧");
                if (tracked) {
                    doc.tracking("Ann", () -> edit.accept(doc));
                } else {
                    edit.accept(doc);
                }
                assertThat(Saved.of(doc).body()).contains("«" + mark + "»" + text);
            }
        }
        Saved.assertEdit(
                "⟦field MERGEFIELD a:«" + mark + "»" + text + "⟧",
                doc -> doc.fields().merge(Map.of("a", "PDF")),
                "PDF");
    }

    @Test
    void aNameThatIsPutIntoARealFileIsMarked() {
        Doc doc = Doc.open(Shared.folder().resolve("faults/thai-complex-script.docx"));
        doc.findText("{{v}}").replaceWith("สมชาย");
        assertThat(Saved.of(doc).body().replace("|«szCs=32 cs»", "")).isEqualTo("«szCs=32 cs»ชื่อ สมชาย");
    }

    private static void replacing(String before, String text, String after) {
        Saved.assertEdit(before, doc -> doc.findText("x").replaceWith(text), after);
    }
}
