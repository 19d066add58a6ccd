package io.github.docrange.fuzz;

/** Fuzzes the scanner, on any bytes as the content of a body. */
public final class ScannerFuzzer {
    private ScannerFuzzer() {}

    public static void fuzzerInitialize() {
        Targets.warmUp();
    }

    public static void fuzzerTestOneInput(byte[] input) {
        Targets.scan(input);
    }
}
