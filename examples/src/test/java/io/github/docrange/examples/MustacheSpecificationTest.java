package io.github.docrange.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.docrange.Doc;
import io.github.docrange.Template;
import io.github.docrange.assembly.MissingValue;
import io.github.docrange.assembly.TemplateOptions;
import io.github.docrange.notation.DocxBuilder;
import io.github.docrange.notation.Notation;
import io.github.docrange.notation.Shared;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the cases of the Mustache specification, with a paragraph for each line. It stands here because it needs JSON. */
class MustacheSpecificationTest {
    private static final TemplateOptions OPTIONS = TemplateOptions.defaults().withMissingValue(MissingValue.EMPTY);

    @TestFactory
    List<DynamicTest> everyCaseButThoseWithPartialsPasses() throws IOException {
        ObjectMapper json = new ObjectMapper();
        List<DynamicTest> tests = new ArrayList<>();
        for (String file : List.of("comments", "delimiters", "interpolation", "inverted", "sections")) {
            for (JsonNode test : json.readTree(Shared.folder()
                            .resolve("mustache/" + file + ".json")
                            .toFile())
                    .get("tests")) {
                Object data = json.treeToValue(test.get("data"), Object.class);
                if (!test.has("partials")) {
                    tests.add(dynamicTest(file + ": " + test.get("name").asText(), () -> check(test, data)));
                }
            }
        }
        assertThat(tests).hasSizeGreaterThan(100);
        return tests;
    }

    private static void check(JsonNode test, Object data) {
        // A document has no HTML to escape.
        String expected = test.get("expected")
                .asText()
                .replace("&quot;", "\"")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&");
        for (String cut : List.of("", "</w:t></w:r><w:r><w:t xml:space=\"preserve\">")) {
            String body = test.get("template")
                    .asText()
                    .lines()
                    .map(line -> line.chars()
                            .mapToObj(c -> Notation.escape(Character.toString(c)))
                            .collect(Collectors.joining(cut)))
                    .collect(Collectors.mapping(
                            runs -> "<w:p><w:r><w:t xml:space=\"preserve\">" + runs + "</w:t></w:r></w:p>",
                            Collectors.joining()));
            Doc result = Template.compile(Doc.open(DocxBuilder.ofXml(body).bytes()), OPTIONS)
                    .render(data);
            assertThat(Doc.open(result.toBytes()).body().text().lines())
                    .containsExactlyElementsOf(
                            expected.isEmpty() ? List.of("") : expected.lines().toList());
        }
    }
}
