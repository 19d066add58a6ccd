package io.github.docrange.internal.find;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.find.PatternException;
import io.github.docrange.find.Query;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the model-labelled cases of Word's Find on plain strings. */
@EnabledIfSystemProperty(named = "docrange.shared", matches = ".+")
class FindCasesTest {
    private static final String STRING = "\"(?:[^\"\\\\]|\\\\.)*+\"";
    private static final Pattern FIELD =
            Pattern.compile("\"(\\w+)\": (" + STRING + "|\\[(?:" + STRING + "|, )*]|true)");

    static Stream<Named<Map<String, List<String>>>> cases() throws IOException {
        return Files.readAllLines(Path.of(System.getProperty("docrange.shared"), "find-cases.jsonl")).stream()
                .map(FindCasesTest::fields)
                .map(fields -> Named.of(fields.get("id").get(0), fields));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void behavesAsWordDoes(Map<String, List<String>> fields) {
        if (fields.containsKey("invalid")) {
            assertThatThrownBy(() -> query(fields)).isInstanceOf(PatternException.class);
            return;
        }
        Query query = query(fields);
        String text = fields.get("text").get(0);
        assertThat(Searches.texts(query, text)).isEqualTo(fields.get("matches"));
        if (fields.containsKey("replacement")) {
            String result =
                    Searches.replaced(query, text, fields.get("replacement").get(0));
            // A story keeps its last paragraph mark, which a string does not do by itself.
            assertThat(result.endsWith("\r") ? result : result + "\r")
                    .isEqualTo(fields.get("result").get(0));
        }
    }

    private static Query query(Map<String, List<String>> fields) {
        String pattern = fields.get("pattern").get(0);
        if (fields.get("mode").contains("wildcards")) {
            return Query.wildcards(pattern);
        }
        List<String> options = fields.getOrDefault("options", List.of());
        Query query = options.contains("matchCase")
                ? Query.caretCodes(pattern)
                : Query.caretCodes(pattern).ignoreCase();
        for (String option : options) {
            query = switch (option) {
                case "matchCase" -> query;
                case "wholeWord" -> query.wholeWord();
                case "prefix" -> query.prefix();
                case "suffix" -> query.suffix();
                default -> throw new IllegalArgumentException(option);
            };
        }
        return query;
    }

    /** Reads a line of JSON whose values are strings, lists of strings, or true. */
    private static Map<String, List<String>> fields(String line) {
        return FIELD.matcher(line)
                .results()
                .collect(Collectors.toMap(field -> field.group(1), field -> strings(field.group(2))));
    }

    private static List<String> strings(String json) {
        return Pattern.compile(STRING)
                .matcher(json)
                .results()
                .map(string -> unquote(string.group()))
                .toList();
    }

    private static String unquote(String json) {
        return Pattern.compile("\\\\(?:u(....)|.)")
                .matcher(json.substring(1, json.length() - 1))
                .replaceAll(escape -> Matcher.quoteReplacement(
                        escape.group(1) == null
                                ? escape.group().translateEscapes()
                                : Character.toString(Integer.parseInt(escape.group(1), 16))));
    }
}
