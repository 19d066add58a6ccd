package io.github.docrange.internal.container;

import static io.github.docrange.internal.container.Packages.DEFAULTS;
import static io.github.docrange.internal.container.Packages.assertRefused;
import static io.github.docrange.internal.container.Packages.parts;
import static io.github.docrange.internal.container.Packages.save;
import static io.github.docrange.internal.container.Packages.unzip;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.error.OpenException.Reason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@EnabledIfSystemProperty(named = "docrange.shared", matches = ".+")
class ContainerCorpusTest {
    private static final Path CORPUS = Path.of(System.getProperty("docrange.shared", ""), "corpus");

    static List<Object[]> files() throws IOException {
        return Files.readAllLines(CORPUS.resolve("MANIFEST.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(cells -> new Object[] {cells[0], cells[5], cells[6]})
                .toList();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void keepsEveryPartOrSaysWhyNot(String name, String tags, String password) throws IOException {
        Path file = CORPUS.resolve(name);
        if (tags.contains("legacy-doc")) {
            assertRefused(() -> Container.read(file, DEFAULTS), Reason.OTHER_FORMAT, "(.doc)");
            return;
        }
        if (!password.isEmpty()) {
            assertRefused(() -> Container.read(file, DEFAULTS), Reason.PASSWORD_NEEDED, "encrypted");
        }
        Container container = Container.read(file, DEFAULTS.withPassword(password));

        List<String> saved = unzip(save(container.entries()));

        assertThat(saved).isEqualTo(parts(container));
        if (!name.startsWith("other-formats/")) {
            try (ZipFile zip = new ZipFile(file.toFile())) {
                assertThat(saved.size())
                        .isEqualTo(zip.stream()
                                .filter(entry -> !entry.isDirectory())
                                .count());
            }
        }
    }
}
