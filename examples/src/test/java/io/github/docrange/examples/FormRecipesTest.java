package io.github.docrange.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.ContentControl;
import io.github.docrange.Doc;
import io.github.docrange.form.ControlKind;
import io.github.docrange.form.ProtectionKind;
import io.github.docrange.format.Font;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class FormRecipesTest extends RecipeTestBase {
    @Test
    void markersBecomeAProtectedFormWithoutMacros() throws IOException {
        Doc doc = sample("form");
        assertThat(doc.contentControls())
                .allMatch(ContentControl::isLegacy)
                .extracting(ContentControl::kind)
                .containsExactly(ControlKind.TEXT, ControlKind.TEXT, ControlKind.CHECK_BOX, ControlKind.CHECK_BOX);
        assertThat(doc.body().text()).doesNotContain("{");
        assertThat(doc.protection().kind()).contains(ProtectionKind.FORMS);
        assertThat(contentTypes("before.docm")).contains("macroEnabled");
        assertThat(contentTypes("after.docx")).doesNotContain("macroEnabled");
    }

    private String contentTypes(String name) throws IOException {
        try (ZipFile zip = new ZipFile(dir.resolve(name).toFile())) {
            return new String(
                    zip.getInputStream(zip.getEntry("[Content_Types].xml")).readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void wingdingsBoxesKeepTheirState() {
        Doc doc = sample("wingdings-boxes");
        assertThat(doc.contentControls()).extracting(ContentControl::isChecked).containsExactly(true, false);
        assertThat(doc.body().symbols())
                .extracting(symbol -> symbol.code() & 0xFF)
                .containsExactly(0xFC);
    }

    @Test
    void onlyAColumnOfStarsAndBlanksBecomesBoxes() {
        Doc doc = sample("star-boxes");
        assertThat(doc.contentControls()).extracting(ContentControl::isChecked).containsExactly(true, false, true);
        assertThat(doc.tables().get(0).column(1).texts()).containsExactly("Present", "☒", "☐", "☒");
        assertThat(doc.tables().get(0).column(2).texts()).containsExactly("Remark", "*", "Travelling", "");
    }

    @Test
    void aTemplateIsFilledInAllStories() {
        Doc doc = sample("fill");
        assertThat(lines(doc)).endsWith("Dear Acme Ltd,", "We will deliver to Zürich on {{date}}.");
        assertThat(doc.stories().get(1).range().text()).isEqualTo("Our reference: R-2041\r");
        assertThat(inFont(doc, Font.of().bold())).containsExactly("Acme Ltd");
        assertThat(doc.fields()).isEmpty();
        assertThat(run.out()).containsSubsequence("no value: 1", "date");
    }

    @Test
    void valuesStayText() throws IOException {
        Path values = Files.writeString(
                dir.resolve("v.properties"), "\uFEFFa = {{b}} $1 ^p  \r\nb=x\r\n", StandardCharsets.UTF_16LE);
        assertThat(lines(apply(doc("{{a}}."), "fill", "--values", values))).containsExactly("{{b}} $1 ^p.");
    }
}
