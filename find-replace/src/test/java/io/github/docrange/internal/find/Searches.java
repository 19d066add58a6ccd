package io.github.docrange.internal.find;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.find.Query;
import java.util.List;

/** Runs queries on strings, and shows the results in the text. */
final class Searches {
    private Searches() {}

    static Found all(Query query, String text) {
        return Searcher.of(query).all(text, 0, text.length());
    }

    static List<String> texts(Query query, String text) {
        return all(query, text).hits().stream()
                .map(hit -> text.substring(hit.start(), hit.end()))
                .toList();
    }

    static List<String> groups(Query query, String text, int group) {
        return all(query, text).hits().stream()
                .map(hit -> text.substring(hit.start(group), hit.end(group)))
                .toList();
    }

    /** Returns the text with ‹ and › round each hit. */
    static String shown(Query query, String text) {
        return shown(all(query, text).hits(), text);
    }

    static String shown(List<Hit> hits, String text) {
        StringBuilder out = new StringBuilder();
        int at = 0;
        for (Hit hit : hits) {
            out.append(text, at, hit.start())
                    .append('‹')
                    .append(text, hit.start(), hit.end())
                    .append('›');
            at = hit.end();
        }
        return out.append(text, at, text.length()).toString();
    }

    /** Replaces every hit by a pattern. */
    static String replaced(Query query, String text, String pattern) {
        ReplacementPattern template = ReplacementPattern.parse(pattern, query);
        StringBuilder out = new StringBuilder();
        int at = 0;
        for (Hit hit : all(query, text).hits()) {
            out.append(text, at, hit.start()).append(template.expand(text, hit));
            at = hit.end();
        }
        return out.append(text, at, text.length()).toString();
    }

    /** Asserts that a query finds exactly what stands between ‹ and › in a text. */
    static void assertFinds(Query query, String expected) {
        assertThat(shown(query, expected.replace("‹", "").replace("›", "")))
                .as("%s", query)
                .isEqualTo(expected);
    }
}
