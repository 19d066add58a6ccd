package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.notation.Shared;
import io.github.docrange.testing.Saved;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Real documents open, save unchanged, and lose nothing to an edit in nearly every run. */
class CorpusTest {
    private static final List<String> KEPT = List.of(
            "drawing",
            "pict",
            "object",
            "bookmarkStart",
            "bookmarkEnd",
            "commentRangeStart",
            "commentRangeEnd",
            "commentReference",
            "comment",
            "footnoteReference",
            "footnote",
            "endnoteReference",
            "endnote",
            "fldChar",
            "fldSimple",
            "instrText",
            "sdt",
            "hyperlink",
            "p",
            "tc",
            "ins",
            "del");

    @TestFactory
    Stream<DynamicTest> savingWithoutAnEditKeepsEveryPart() {
        return Shared.corpus().stream()
                .map(file -> DynamicTest.dynamicTest(file.toString(), () -> {
                    Doc doc = Doc.open(file);
                    doc.findText("e");
                    assertThat(Saved.of(doc).entries())
                            .as(file.toString())
                            .containsExactlyInAnyOrderEntriesOf(entries(file));
                }));
    }

    @TestFactory
    Stream<DynamicTest> replacingEveryELosesNothing() {
        return Shared.corpus().stream()
                .map(file -> DynamicTest.dynamicTest(file.toString(), () -> {
                    Doc doc = Doc.open(file);
                    Saved before = Saved.of(doc.toBytes());
                    List<String> expected = Saved.texts(doc).stream()
                            .map(text -> text.replaceAll("e(?!\\p{M})", "é&"))
                            .toList();
                    doc.findText("e").replaceWith("é&");
                    Saved after = Saved.of(doc);
                    assertThat(Saved.texts(doc)).as(file.toString()).isEqualTo(expected);
                    assertThat(after.entries().keySet())
                            .as(file.toString())
                            .isEqualTo(before.entries().keySet());
                    before.entries().forEach((name, bytes) -> {
                        if (!Arrays.equals(bytes, after.entries().get(name))) {
                            assertThat(census(after, name))
                                    .as(file + " " + name)
                                    .isEqualTo(census(before, name));
                        }
                    });
                }));
    }

    @Test
    void fortyOutputsHaveNoNewFault() {
        List<Path> corpus = Shared.corpus();
        IntStream.range(0, 40)
                .parallel()
                .mapToObj(i -> corpus.get(i * corpus.size() / 40))
                .forEach(file -> Shared.assertValid(
                        Doc.open(file).findText("e").replaceWith("é&").toBytes(), file));
    }

    private static Map<String, Integer> census(Saved saved, String part) {
        org.w3c.dom.Element root = saved.root(part);
        return KEPT.stream()
                .collect(Collectors.toMap(
                        name -> name,
                        name -> root.getElementsByTagNameNS("*", name).getLength()));
    }

    private static Map<String, byte[]> entries(Path file) throws IOException {
        Map<String, byte[]> entries = new HashMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry :
                    zip.stream().filter(entry -> !entry.isDirectory()).toList()) {
                entries.put(
                        entry.getName().replace('\\', '/'),
                        zip.getInputStream(entry).readAllBytes());
            }
        }
        return entries;
    }
}
