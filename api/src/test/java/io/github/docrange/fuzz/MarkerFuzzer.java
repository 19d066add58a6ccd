package io.github.docrange.fuzz;

import io.github.docrange.find.Query;

/** Fuzzes markers. */
public final class MarkerFuzzer {
    private MarkerFuzzer() {}

    public static void fuzzerInitialize() {
        Targets.warmUp();
    }

    public static void fuzzerTestOneInput(byte[] input) {
        Targets.search(Query::marker, input);
    }
}
