package io.github.docrange.fuzz;

import io.github.docrange.Doc;
import io.github.docrange.Matches;
import io.github.docrange.find.Query;
import java.util.List;

/** Fuzzes replacement templates, for wildcards and for regular expressions. */
public final class TemplateFuzzer {
    private static final List<Query> QUERIES = List.of(
            Query.wildcards("(?)(?)"),
            Query.regex("(?<a>\\w+)(\\W)?"),
            Query.caretCodes("o").ignoreCase());

    private TemplateFuzzer() {}

    public static void fuzzerInitialize() {
        Targets.warmUp();
    }

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length > 0 && input.length < 200) {
            Matches found = Doc.open(Targets.SAMPLE).find(QUERIES.get(Math.floorMod(input[0], QUERIES.size())));
            Targets.edit(found.first().orElseThrow().doc(), () -> found.replaceWithPattern(Targets.text(input, 1)));
        }
    }
}
