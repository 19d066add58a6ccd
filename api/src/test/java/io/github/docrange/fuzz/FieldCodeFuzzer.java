package io.github.docrange.fuzz;

import io.github.docrange.Doc;
import io.github.docrange.Hyperlink;
import io.github.docrange.field.FieldCode;
import io.github.docrange.testing.Fixture;
import java.util.List;
import java.util.Map;

/** Fuzzes field codes: parsed, read from a file with nested fields for braces, computed and merged. */
public final class FieldCodeFuzzer {
    private static final List<String> TYPES =
            List.of("", "IF ", "REF a ", "SEQ ", "DATE ", "QUOTE ", "MERGEFIELD n ", "TOC ", "= ", "HYPERLINK ");

    private FieldCodeFuzzer() {}

    public static void fuzzerInitialize() {
        Targets.warmUp();
    }

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length == 0) {
            return;
        }
        String code = TYPES.get(Math.floorMod(input[0], TYPES.size())) + Targets.text(input, 1);
        Doc made = Doc.create();
        Targets.edit(made, () -> made.fields().add(made.range(0, 0), FieldCode.parse(code)));

        String stored = code.replaceAll("[\\p{Cc}\\x{FFFE}\\x{FFFF}‹›]", " ")
                .replace("{", "›‹begin›‹code ")
                .replace("}", "›‹end›‹code ");
        Doc doc = Fixture.doc("‹bm a›12.5‹/bm a›«outlineLvl=0»¶‹begin›‹code " + stored + "›‹sep›old‹end›");
        Targets.edit(doc, () -> doc.fields().forEach(field -> field.code().arguments()));
        Targets.edit(doc, () -> doc.hyperlinks().forEach(Hyperlink::address));
        Targets.edit(doc, () -> doc.fields().update());
        Targets.edit(doc, () -> doc.fields().merge(Map.of("n", -1234.5)));
    }
}
