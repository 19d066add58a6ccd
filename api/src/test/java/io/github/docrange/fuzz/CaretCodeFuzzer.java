package io.github.docrange.fuzz;

import io.github.docrange.find.Query;

/** Fuzzes the caret codes of Word's Find box. */
public final class CaretCodeFuzzer {
    private CaretCodeFuzzer() {}

    public static void fuzzerInitialize() {
        Targets.warmUp();
    }

    public static void fuzzerTestOneInput(byte[] input) {
        Targets.search(Query::caretCodes, input);
    }
}
