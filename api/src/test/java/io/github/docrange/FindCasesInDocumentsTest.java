package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.find.PatternException;
import io.github.docrange.find.Query;
import io.github.docrange.notation.Shared;
import io.github.docrange.testing.RandomRuns;
import io.github.docrange.testing.Saved;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Runs the model-labelled cases of Word's Find on documents whose text is cut into runs at random. */
class FindCasesInDocumentsTest {
    private static final String STRING = "\"(?:[^\"\\\\]|\\\\.)*+\"";
    private static final Pattern FIELD =
            Pattern.compile("\"(\\w+)\": (" + STRING + "|\\[(?:" + STRING + "|, )*]|true)");

    @Test
    void everyCaseHoldsHoweverItsTextIsCut() throws IOException {
        List<String> lines = Files.readAllLines(Shared.folder().resolve("find-cases.jsonl"));
        assertThat(lines).isNotEmpty();
        org.junit.jupiter.api.Assertions.assertAll(lines.stream().map(line -> () -> check(fields(line))));
    }

    private static void check(Map<String, List<String>> fields) {
        String id = fields.get("id").get(0);
        if (fields.containsKey("invalid")) {
            assertThatThrownBy(() -> query(fields), id).isInstanceOf(PatternException.class);
            return;
        }
        for (int seed = 0; seed < 5; seed++) {
            Doc doc = RandomRuns.doc(fields.get("text").get(0), new Random(31L * id.hashCode() + seed));
            Matches matches = doc.body().find(query(fields));
            assertThat(matches.texts()).as(id).isEqualTo(fields.get("matches"));
            if (fields.containsKey("replacement")) {
                matches.replaceWithPattern(fields.get("replacement").get(0));
                assertThat(Saved.of(doc).reopen().body().text())
                        .as(id)
                        .isEqualTo(fields.get("result").get(0));
            }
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
