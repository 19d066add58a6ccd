package io.github.docrange.internal.container;

import static io.github.docrange.internal.container.Packages.BODY;
import static io.github.docrange.internal.container.Packages.DEFAULTS;
import static io.github.docrange.internal.container.Packages.TYPES;
import static io.github.docrange.internal.container.Packages.assertRefused;
import static io.github.docrange.internal.container.Packages.java;
import static io.github.docrange.internal.container.Packages.open;
import static io.github.docrange.internal.container.Packages.parts;
import static io.github.docrange.internal.container.Packages.save;
import static io.github.docrange.internal.container.Packages.text;
import static io.github.docrange.internal.container.Packages.zeros;
import static io.github.docrange.internal.container.Packages.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.error.OpenException;
import io.github.docrange.error.OpenException.Reason;
import io.github.docrange.io.OpenOptions;
import io.github.docrange.io.SaveOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    @TempDir
    Path folder;

    @Test
    void aLimitIsTheGreatestValueAccepted() throws IOException {
        byte[] file = zip("[Content_Types].xml=1234", "b=123456");
        assertThat(parts(Container.read(file, DEFAULTS.withMaxEntries(2).withMaxExpandedSize(10))))
                .hasSize(2);
        assertRefused(() -> Container.read(file, DEFAULTS.withMaxEntries(1)), Reason.OVER_LIMIT, "withMaxEntries");
        assertRefused(
                () -> Container.read(file, DEFAULTS.withMaxExpandedSize(9)),
                Reason.OVER_LIMIT,
                "more than 9 bytes",
                "withMaxExpandedSize");
    }

    @Test
    void optionsRefuseSenselessValues() {
        assertThatThrownBy(() -> DEFAULTS.withMaxEntries(0)).hasMessageContaining("maxEntries must be positive");
        assertThatThrownBy(() -> DEFAULTS.withMaxDepth(-1)).hasMessageContaining("maxDepth must be positive");
        assertThatThrownBy(() -> DEFAULTS.withMaxExpandedSize(0)).hasMessageContaining("must be positive");
        assertThatThrownBy(() -> SaveOptions.defaults().withPassword("")).hasMessageContaining("1 to 255");
    }

    @Test
    @Timeout(120)
    void aSmallHeapRefusesWhatIsTooLargeAndGoesOn() throws IOException {
        Files.write(folder.resolve("expanded"), zeros(8200));
        Files.write(folder.resolve("part"), zeros(600));
        Files.write(folder.resolve("nearlyFits"), zeros(254));
        Files.write(folder.resolve("fits"), zeros(110));
        List<Entry> many = new ArrayList<>(open(zip(TYPES)).entries());
        for (int i = 0; i < 150_000; i++) {
            many.add(many.get(0).renamed("p" + i));
        }
        Files.write(folder.resolve("entries"), save(many));
        Files.writeString(
                folder.resolve("deep"),
                "<package xmlns='http://schemas.microsoft.com/office/2006/xmlPackage'><part name='/a'><xmlData>"
                        + "<a>".repeat(1_000_000));
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve("file").toFile(), "rw")) {
            file.setLength(300L << 20);
        }

        Process child = java("-Xmx256m", Opener.class, folder.toString());

        assertThat(text(child.getInputStream().readAllBytes()).lines().filter(line -> line.startsWith("> ")))
                .containsExactly(
                        "> expanded OVER_LIMIT OpenOptions.withMaxExpandedSize.",
                        "> part OVER_LIMIT -Xmx.",
                        "> nearlyFits OVER_LIMIT -Xmx.",
                        "> entries OVER_LIMIT OpenOptions.withMaxEntries.",
                        "> deep OVER_LIMIT OpenOptions.withMaxDepth.",
                        "> file OVER_LIMIT -Xmx.",
                        "> endless OVER_LIMIT -Xmx.",
                        "> fits 115343360");
    }

    @Test
    @Timeout(120)
    void aPlainDocumentLoadsNoLibrary() throws IOException {
        Path file = Files.write(folder.resolve("small.docx"), zip(TYPES, BODY));

        String loaded = text(java("-verbose:class", Copier.class, file.toString())
                .getInputStream()
                .readAllBytes());

        assertThat(loaded).contains("container.Deflation").doesNotContain("org.apache.", "com.fasterxml.", "\tat ");
    }

    static final class Copier {
        private Copier() {}

        public static void main(String[] arguments) {
            Path file = Path.of(arguments[0]);
            Entry first = Container.read(file, OpenOptions.defaults()).entries().get(0);
            ContainerWriter.write(List.of(Entry.of(first.name(), first.bytes())), file, OpenOptions.defaults(), null);
        }
    }

    /** Reads every part of each input, and prints their size, or the reason and last word of the refusal. */
    static final class Opener {
        private Opener() {}

        public static void main(String[] arguments) {
            for (String name :
                    List.of("expanded", "part", "nearlyFits", "entries", "deep", "file", "endless", "fits")) {
                try {
                    Container container = name.equals("endless")
                            ? Container.read(new Endless(), OpenOptions.defaults())
                            : Container.read(Path.of(arguments[0], name), OpenOptions.defaults());
                    int size = container.entries().stream()
                            .mapToInt(entry -> entry.bytes().length)
                            .sum();
                    System.out.println("> " + name + " " + size);
                } catch (OpenException e) {
                    System.out.println(
                            "> " + name + " " + e.reason() + e.getMessage().replaceAll(".* ", " "));
                }
            }
        }
    }

    private static final class Endless extends InputStream {
        @Override
        public int read() {
            return 0;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) {
            return length;
        }
    }
}
