package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.form.Control;
import io.github.docrange.form.ControlKind;
import io.github.docrange.form.ProtectionKind;
import io.github.docrange.format.Length;
import io.github.docrange.notation.Shared;
import io.github.docrange.section.HeaderKind;
import io.github.docrange.section.Margins;
import io.github.docrange.section.Orientation;
import io.github.docrange.section.PageSize;
import io.github.docrange.section.SectionStart;
import io.github.docrange.testing.Saved;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Forms, protection, sections and pages on real files. */
class FormsCorpusTest {
    @Test
    void everyFileIsReadUnchangedAndFilled() {
        int filled = 0;
        for (Path file : Shared.corpus()) {
            Doc doc = Doc.open(file);
            byte[] before = doc.toBytes();
            doc.protection().kind();
            assertThat(doc.sections().stream()
                            .map(section -> section.range().text())
                            .collect(Collectors.joining()))
                    .as("%s", file)
                    .isEqualTo(doc.body().text());
            for (int i = 0; i < doc.sections().count(); i++) {
                Section section = doc.sections().get(i);
                assertThat(section.index()).as("%s", file).isEqualTo(i);
                assertThat(section.pageSize().width())
                        .isGreaterThan(section.margins().left());
                section.footer(HeaderKind.EVEN_PAGES).story();
            }
            assertThat(doc.recordedPages().stream().map(Range::text).collect(Collectors.joining()))
                    .isIn("", doc.body().text());
            doc.contentControls().values();
            assertThat(doc.toBytes()).as("%s", file).isEqualTo(before);
            filled += fill(doc, file);
            Saved.of(doc).reopen().contentControls().unwrapAll();
        }
        assertThat(filled).isGreaterThan(100);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mammoth/strict-format.docx",
                "docx4j/invoice.docx",
                "docx2python/check_drop_my.docx",
                "openxml-sdk/Fax1_TP10072673.dotx"
            })
    void whatWeWriteIsValid(String name) {
        Path file = Shared.folder().resolve("corpus").resolve(name);
        Doc doc = Doc.open(file);
        fill(doc, file);
        for (Control control : List.of(
                Control.checkBox(),
                Control.text(),
                Control.dropDown("a", "b"),
                Control.date("d MMMM yyyy").value("2026-03-01"),
                Control.legacyCheckBox().checked(true),
                Control.legacyText().title("City"))) {
            doc.contentControls().add(doc.body().insertParagraphAfter("x").collapseToStart(), control);
        }
        Section last = doc.sections().insertBreak(doc.body().collapseToEnd(), SectionStart.NEXT_PAGE);
        last.setPageSize(PageSize.A4).setOrientation(Orientation.LANDSCAPE).setMargins(Margins.all(Length.cm(2)));
        last.header().unlink().range().insertAfter("Header");
        last.footer(HeaderKind.FIRST_PAGE).getOrCreate();
        last.footer(HeaderKind.EVEN_PAGES).getOrCreate();
        doc.protection().protect(ProtectionKind.FORMS, "secret");
        assertThat(Doc.open(doc.toBytes()).protection().isPassword("secret")).isTrue();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        doc.save(bytes);
        Shared.assertValid(bytes.toByteArray(), file);
    }

    private static int fill(Doc doc, Path file) {
        int filled = 0;
        for (ContentControl control : doc.contentControls()) {
            String value = switch (control.kind()) {
                case TEXT -> "7";
                case CHECK_BOX -> Boolean.toString(!control.isChecked());
                case DROP_DOWN, COMBO_BOX ->
                    control.choices().isEmpty()
                            ? ""
                            : control.choices().get(control.choices().size() - 1);
                default -> "";
            };
            if (control.kind() == ControlKind.DATE) {
                LocalDate date = LocalDate.of(2026, 3, 1);
                assertThat(control.setDate(date).date())
                        .as("%s in %s", control, file)
                        .contains(date);
            } else if (!value.isEmpty()) {
                assertThat(control.setValue(value).value())
                        .as("%s in %s", control, file)
                        .isEqualTo(value);
                filled++;
            }
        }
        return filled;
    }
}
