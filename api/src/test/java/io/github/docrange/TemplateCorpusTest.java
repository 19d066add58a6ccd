package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.assembly.TemplateOptions;
import io.github.docrange.notation.Shared;
import io.github.docrange.testing.Saved;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Renders templates that were written for other libraries. */
class TemplateCorpusTest {
    private static final TemplateOptions BRACES = TemplateOptions.defaults().withDelimiters("{", "}");

    private static Doc render(String file, Object model) {
        Path path = Shared.folder().resolve("corpus").resolve(file);
        Saved saved = Saved.of(Template.compile(path, BRACES).render(model));
        Shared.assertValid(saved.bytes(), path);
        return saved.reopen();
    }

    private static String text(Doc doc) {
        return doc.body().text().replace('\r', '¶').replace('\u0007', '|');
    }

    @Test
    void paragraphLoops() {
        assertThat(text(render(
                        "docxtemplater/paragraph-loops.docx",
                        Map.of("condition", true, "placeholder", "P", "l1", List.of(1, 2), "l2", List.of(1, 2)))))
                .isEqualTo(
                        "This is a paragraph loop :¶¶My paragraph loop¶¶" + "My paragraph loop¶".repeat(4)
                                + "¶These are all not paragraph loops :¶¶Types of loops ¶Cond¶¶fwef¶¶P¶Cond¶¶Cond¶P¶¶test¶Cond¶¶testtest¶Cond¶");
    }

    @Test
    void aLoopInACell() {
        assertThat(text(render("docxtemplater/table-loop.docx", Map.of("loop", List.of(1, 2)))))
                .isEqualTo("Table|Foo¶Foo|||¶");
        assertThat(text(render("docxtemplater/table-loop.docx", Map.of("loop", List.of()))))
                .isEqualTo("Table||||¶");
    }

    @Test
    void aLoopAroundASectionBreak() {
        Doc doc = render("docxtemplater/loop-with-page-section-break.docx", Map.of("loop", List.of(1, 2)));
        assertThat(text(doc)).isEqualTo("Page 1¶" + "Page 1 inside loop¶".repeat(2) + "End on page 2¶");
        assertThat(doc.sections().count()).isEqualTo(3);
    }

    @Test
    void loopsAroundATableAndInsideIt() {
        List<Object> items =
                List.of(Map.of("raw", "<w:p/>", "loop2", List.of(1, 2)), Map.of("raw", "r", "loop2", List.of()));
        assertThat(text(render("docxtemplater/loops-with-table-raw-xml.docx", Map.of("loop", items))))
                .isEqualTo("¶HEADER 1|HEADER 2|<w:p/>¶<w:p/>|text¶text|<w:p/>|Hi¶Hi¶Hi¶Hi|¶"
                        + "¶HEADER 1|HEADER 2|r¶r||r||¶");
    }

    @Test
    void tagsInAHeaderAndAFooter() {
        assertThat(String.join(
                        "", Saved.texts(render("docxtemplater/header-without-digit.docx", Map.of("name", "Ann")))))
                .contains("Hello Ann\rHello Ann\r\u0007ByeAnn");
    }

    @Test
    void nestedRegions() {
        List<Object> orders =
                List.of(Map.of("ItemName", "Tea", "Quantity", 2), Map.of("ItemName", "Jam", "Quantity", 1));
        Map<String, Object> model = Map.of(
                "Customers",
                List.of(
                        Map.of("CustomerName", "Ann", "Orders", orders),
                        Map.of("CustomerName", "Bob", "Orders", List.of())));
        assertThat(text(render("aspose/Mail_merge_with_regions_data_set.docx", model)))
                .isEqualTo("Orders for Ann:¶Item|Quantity|Tea|2|Jam|1|Orders for Bob:¶Item|Quantity|¶");
    }

    @Test
    void aMainDocumentWithADataSource() {
        assertThat(text(render("aspose/Odso_data.docx", Map.of("nickname", "Ann", "last", "Lee"))))
                .contains("Mapped field: Ann¶Normal field: Lee¶");
    }
}
