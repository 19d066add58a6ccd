package io.github.docrange;

import static io.github.docrange.FieldNotation.around;
import static io.github.docrange.FieldNotation.code;
import static io.github.docrange.FieldNotation.field;
import static io.github.docrange.FieldNotation.withExactCodes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.error.DocException;
import io.github.docrange.notation.Shared;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import io.github.docrange.text.Picture;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** What a merge makes of branches, of fields in other codes, and of values that are not text. */
class MergeTest {
    private static String merge(String name) {
        return around(code("MERGEFIELD " + name), code("old"));
    }

    private static String choice(String branches) {
        return around(code("IF ") + merge("t") + code(" = Y ") + branches, "old");
    }

    /** Merges with and without tracking, checks that tracking changes only the record, and gives the saved result. */
    private static Doc merged(Supplier<Doc> source, Map<String, ?> values) {
        Doc plain = source.get();
        plain.fields().merge(values);
        Doc tracked = source.get();
        tracked.tracking("Bo", () -> tracked.fields().merge(values));
        assertThat(outline(Saved.of(tracked).reopen().revisions().acceptAll())).isEqualTo(outline(plain));
        assertThat(outline(Saved.of(tracked).reopen().revisions().rejectAll())).isEqualTo(outline(source.get()));
        return Saved.of(plain).reopen();
    }

    private static Doc merged(String body, Map<String, ?> values) {
        return merged(() -> withExactCodes(body), values);
    }

    private static String outline(Doc doc) {
        return doc.body().text()
                + doc.fields().stream().toList()
                + Saved.of(doc).body().contains("⟦table");
    }

    @Test
    void branchKeepsItsFormattingPicturesAndFields() {
        String body = choice(code("\"a \\\"b\\\" ") + "«b»bold |‹pic›|" + merge("n") + around(code("PAGE"), code("7"))
                + code("\" \"no\""));
        Doc doc = merged(body, Map.of("t", "Y", "n", "one\ntwo"));
        assertThat(doc.body().text()).isEqualTo("a \"b\" bold \u0001one\rtwo7\r");
        assertThat(doc.findText("bold").get(0).font().isBold()).isTrue();
        assertThat(doc.fields()).extracting(Field::type).containsExactly("PAGE");
        assertThat(Saved.of(merged(body, Map.of("t", "N"))).body()).isEqualTo("no");
    }

    @Test
    void tableComesWithItsBranchAndGoesWithTheOther() {
        String body = "a¶"
                + choice(code("\"Annex") + "¶⟦table:⟦row:⟦cell:" + code("Fee") + "⟧⟦cell:" + merge("n") + "⟧⟧⟧"
                        + code("\" none"));
        assertThat(Saved.of(merged(body, Map.of("t", "Y", "n", 10))).body())
                .startsWith("a¶Annex¶⟦table:⟦row:⟦cell:Fee⟧⟦cell:10⟧⟧⟧");
        assertThat(Saved.of(merged(body, Map.of("t", "N"))).body()).isEqualTo("a¶none");
        assertThat(Saved.of(withExactCodes(body).fields().unlinkAll()).body()).isEqualTo("a¶old");
    }

    @Test
    void choiceInABranchIsMergedAndOneWithoutAValueStaysWhole() {
        String body = choice(code("\"x") + choice(code("\"") + merge("n") + code("\"")) + code("\""));
        assertThat(merged(body, Map.of("t", "Y", "n", "z")).body().text()).isEqualTo("xz\r");
        Doc doc = withExactCodes(body);
        assertThat(doc.fields().merge(Map.of("t", "Y")).missingNames()).containsExactly("n");
        assertThat(Saved.of(doc).body())
                .isEqualTo(Saved.of(withExactCodes(body)).body());
    }

    @Test
    void valueInAnotherCodeStaysOneWord() {
        String body =
                around(code("HYPERLINK \"https://example.org/") + merge("a") + code("\" \\o ") + merge("b"), "link");
        Doc doc = merged(body, Map.of("a", "x\" \\l \"y", "b", "two \\t words"));
        assertThat(doc.fields()).hasSize(1);
        assertThat(doc.hyperlinks().get(0).address()).isEqualTo("https://example.org/x\" \\l \"y");
        assertThat(doc.fields().get(0).code().switchValue("o")).contains("two \\t words");
    }

    @Test
    void valueNeverBecomesTheTypeOfAField() {
        Doc doc = withExactCodes(around(merge("a") + code(" x"), "old"));
        assertThat(doc.fields().merge(Map.of("a", "INCLUDETEXT")).kept()).isNotEmpty();
        assertThat(doc.fields().ofType("MERGEFIELD")).hasSize(1);
    }

    @Test
    void pictureAndItsBytesBecomePictures() {
        String body = field("MERGEFIELD a", "a") + "⟦field MERGEFIELD b:b⟧" + choice(merge("a"));
        Doc doc = merged(body, Map.of("a", Picture.of(Fixture.png()), "b", Fixture.png(), "t", "Y"));
        assertThat(doc.body().text()).isEqualTo("\u0001\u0001\u0001\r");
        assertThat(doc.fields()).isEmpty();
    }

    @Test
    void valueWithoutTextIsRefused() {
        for (Object value : List.of(List.of("x"), Map.of(), new String[] {"x"}, new Object(), new byte[] {1, 2})) {
            Doc doc = withExactCodes(field("MERGEFIELD a", "a") + field("MERGEFIELD b", "b"));
            assertThatThrownBy(() -> doc.fields().merge(Map.of("a", "x", "b", value)))
                    .isInstanceOf(DocException.class)
                    .hasMessageContaining("Cannot merge the value of \"b\"");
            assertThat(doc.body().text()).isEqualTo("ab\r");
        }
    }

    @Test
    void sharedInputs() {
        Doc formatted = merged(() -> fault("if-formatting"), Map.of("t", "True"));
        assertThat(formatted.body().text()).isEqualTo("\uF0FE agreed\r");
        assertThat(formatted.findText("agreed").get(0).font().isBold()).isTrue();
        assertThat(Saved.of(formatted).body()).contains("‹sym");
        Doc table = merged(() -> fault("if-table"), Map.of("a", "Y"));
        assertThat(table.body().text()).isEqualTo("Before\rAnnex A\rFee\u000710\u0007\rAfter\r");
        Shared.assertValid(table.toBytes(), Shared.folder().resolve("faults/if-table.docx"));
        Doc link = merged(() -> fault("mergefield-in-hyperlink"), Map.of("url", "https://example.org/"));
        assertThat(link.hyperlinks().get(0).address()).isEqualTo("https://example.org/");
    }

    private static Doc fault(String name) {
        return Doc.open(Shared.folder().resolve("faults/" + name + ".docx"));
    }
}
