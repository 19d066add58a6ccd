package io.github.docrange.fuzz;

import io.github.docrange.find.Query;

/** Fuzzes Word's wildcards. */
public final class WildcardFuzzer {
    private WildcardFuzzer() {}

    public static void fuzzerInitialize() {
        Targets.warmUp();
    }

    public static void fuzzerTestOneInput(byte[] input) {
        Targets.search(Query::wildcards, input);
    }
}
