package io.github.docrange.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The corpus and the validator. A test that asks for them is skipped unless {@code docrange.shared} names their folder. */
public final class Shared {
    private Shared() {}

    public static boolean isGiven() {
        return !System.getProperty("docrange.shared", "").isEmpty();
    }

    public static Path folder() {
        assumeTrue(isGiven(), "needs -Ddocrange.shared=DIR");
        return Path.of(System.getProperty("docrange.shared")).toAbsolutePath();
    }

    /** Lists the corpus files outside other-formats/. */
    public static List<Path> corpus() {
        Path corpus = folder().resolve("corpus");
        try (Stream<Path> files = Files.walk(corpus)) {
            return files.filter(file -> file.toString().matches("(?i).*\\.do[ct][xm]"))
                    .filter(file -> !file.startsWith(corpus.resolve("other-formats")))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Checks that {@code check-docx} finds no fault in a file. It takes a second or two, so use it sparingly. */
    public static void assertValid(byte[] written) {
        assertValid(written, null);
    }

    /** Checks that {@code check-docx} finds no kind of fault in a file that its original did not have. */
    public static void assertValid(byte[] written, @Nullable Path original) {
        assertThat(faults(written, original))
                .as("check-docx against %s", original)
                .isEmpty();
    }

    /** Lists the kinds of fault that {@code check-docx} finds in a file and not in its original. */
    public static List<String> faults(byte[] written, @Nullable Path original) {
        String tool = folder().resolve("tools/check-docx").toString();
        try {
            String name = original == null ? "new.docx" : original.getFileName().toString();
            Path file = Files.write(Files.createTempFile("docrange", name.substring(name.lastIndexOf('.'))), written);
            // The validator rewrites a file that has a malformed link address, so it gets a copy of the original too.
            Path copy = file.resolveSibling("original-" + file.getFileName());
            try {
                List<String> command = new ArrayList<>(List.of(tool, "--word", file.toString()));
                if (original != null) {
                    command.addAll(List.of(
                            "--against",
                            Files.write(copy, Files.readAllBytes(original)).toString()));
                }
                Process process =
                        new ProcessBuilder(command).redirectErrorStream(true).start();
                String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
                List<String> lines = said.lines().toList();
                if (process.waitFor() == 0) {
                    return List.of();
                }
                assertThat(said).as("check-docx on %s", name).endsWith("fault(s)\n");
                return lines.subList(0, lines.size() - 1);
            } finally {
                Files.delete(file);
                Files.deleteIfExists(copy);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError(e);
        }
    }
}
