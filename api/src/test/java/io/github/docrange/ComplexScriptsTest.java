package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.List;
import org.junit.jupiter.api.Test;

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

    private static void replacing(String before, String text, String after) {
        Saved.assertEdit(before, doc -> doc.findText("x").replaceWith(text), after);
    }
}
