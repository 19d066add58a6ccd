package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.field.FieldCode;
import io.github.docrange.io.OpenOptions;
import io.github.docrange.notation.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The results that real files hold are the oracle for updating: it may change only those that are stale. Each change must
 * pass a test of staleness that does not use the result which the update computed.
 */
class StoredResultsTest {
    /** Lists every file that is not a binary .doc, with the options that open it. */
    private static Map<Path, OpenOptions> files() throws IOException {
        Map<Path, OpenOptions> files = new TreeMap<>();
        for (String folder : List.of("corpus", "pages", "faults")) {
            try (Stream<Path> all = Files.walk(Shared.folder().resolve(folder))) {
                all.filter(file -> file.toString().matches("(?i).*\\.(do[ct][xm]|xml)"))
                        .forEach(file -> files.put(file, OpenOptions.defaults()));
            }
        }
        Path corpus = Shared.folder().resolve("corpus");
        Files.readAllLines(corpus.resolve("MANIFEST.tsv")).stream()
                .map(line -> line.split("\t", -1))
                .filter(columns -> !columns[6].isEmpty())
                .forEach(columns -> files.replace(
                        corpus.resolve(columns[0]), OpenOptions.defaults().withPassword(columns[6])));
        return files;
    }

    @Test
    void updateChangesOnlyStaleResults() throws IOException {
        List<String> unexplained = new ArrayList<>();
        int fields = 0;
        for (Map.Entry<Path, OpenOptions> file : files().entrySet()) {
            Doc stored = Doc.open(file.getKey(), file.getValue());
            fields += stored.fields().count();
            unexplainedChanges(stored)
                    .forEach(change -> unexplained.add(file.getKey().getFileName() + " " + change));
        }
        assertThat(unexplained).isEmpty();
        assertThat(fields).isGreaterThan(2000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"REF", "SEQ", "TOC"})
    void aChangeThatIsNotShownToBeStaleIsNoticed(String type) {
        Doc doc = Doc.create();
        doc.body().setText("toc\rTitle\rref seq");
        doc.bookmarks().add(doc.findText("Title").get(0).style("Heading 1"), "a");
        for (String code : List.of("REF a", "SEQ Figure", "TOC \\o \\h")) {
            doc.fields()
                    .add(
                            doc.findText(code.substring(0, 3).toLowerCase(Locale.ROOT))
                                    .get(0),
                            FieldCode.parse(code));
        }
        assertThat(unexplainedChanges(doc)).isEmpty();
        doc.fields().ofType(type).get(0).setResult("9");
        assertThat(unexplainedChanges(doc)).singleElement().asString().contains(type);
    }

    /** Updates a copy, and lists the results that change although they cannot be shown to be stale. */
    private static List<String> unexplainedChanges(Doc stored) {
        Doc doc = stored.copy();
        List<Field> before = stored.fields().stream().toList();
        List<Field> after = doc.fields().stream().toList();
        doc.fields().update();
        List<String> unexplained = new ArrayList<>();
        for (int i = 0; i < before.size(); i++) {
            Field old = before.get(i);
            Field now = after.get(i);
            // A field may go only with an entry of a table of contents, and that table is judged.
            if (!now.exists()
                    ? stored.fields().in(old.range()).ofType("TOC").isEmpty()
                    : !now.result().equals(old.result()) && !isStale(stored, old, now)) {
                unexplained.add(old + ": " + old.result() + " became " + (now.exists() ? now.result() : "no field"));
            }
        }
        return unexplained;
    }

    private static boolean isStale(Doc stored, Field old, Field now) {
        // A field without a result was never computed.
        return old.result().isBlank()
                || switch (old.type()) {
                    // These show the time of the update.
                    case "DATE", "TIME" -> true;
                    case "SEQ" -> repeatsANumberWithoutRestart(stored, old);
                    case "TOC" -> changesOnlyStaleEntries(stored, old, now);
                    default -> false;
                };
    }

    /** A sequence whose codes only count upwards cannot show a number twice. From there on its numbers are not Word's. */
    private static boolean repeatsANumberWithoutRestart(Doc stored, Field field) {
        Set<String> shown = new HashSet<>();
        boolean repeats = false;
        for (Field other : stored.fields().ofType("SEQ")) {
            if (other.code().arguments().equals(field.code().arguments())) {
                if (Stream.of("r", "s", "c").anyMatch(other.code()::hasSwitch)) {
                    return false;
                }
                repeats |= !shown.add(other.result());
            }
            if (other.equals(field)) {
                break;
            }
        }
        return repeats;
    }

    /**
     * An entry may go only if the paragraph that it links to has gone or now reads otherwise. One may come only in the place
     * of such an entry, or for a built-in heading that has no contents bookmark, which Word gives to all that it lists.
     */
    private static boolean changesOnlyStaleEntries(Doc stored, Field old, Field now) {
        List<String> oldLines = old.result().lines().toList();
        List<String> newLines = now.result().lines().toList();
        Set<String> expected = new HashSet<>(Set.of("No table of contents entries found."));
        for (Hyperlink entry : stored.hyperlinks().in(old.range())) {
            if (!newLines.contains(entry.text())) {
                int tab = entry.text().lastIndexOf('\t');
                Optional<String> heading = stored.bookmarks()
                        .find(entry.bookmark().orElseThrow())
                        .map(bookmark -> headingAt(stored, bookmark.range()));
                if (heading.equals(Optional.of(words(entry.text().substring(0, tab))))) {
                    return false;
                }
                heading.ifPresent(text -> expected.add(text + " " + entry.text().substring(tab + 1)));
            }
        }
        for (Heading heading : stored.headings()) {
            if (heading.range().styleName().orElse("").matches("(?i)heading \\d")
                    && stored.bookmarks().includingHidden().in(heading.range()).stream()
                            .noneMatch(bookmark -> bookmark.name().startsWith("_Toc"))) {
                expected.add(headingAt(stored, heading.range()) + " ?");
            }
        }
        return newLines.stream().allMatch(line -> oldLines.contains(line) || expected.contains(words(line)));
    }

    private static String headingAt(Doc doc, Range range) {
        Range paragraph = range.paragraphs().last().orElseThrow();
        return words(doc.lists().at(paragraph).map(ListItem::label).orElse("") + " " + paragraph.text());
    }

    private static String words(String text) {
        return text.replaceAll("[\\s\\h]+", " ").strip();
    }

    @ParameterizedTest
    @ValueSource(strings = {"legal-references", "ref-skipped-level", "ref-w-and-n", "docvariable-date"})
    void resultsAreComputedAndNotMerelyKept(String name) {
        Doc doc = Doc.open(Shared.folder().resolve("faults/" + name + ".docx"));
        Fields fields = doc.fields().ofType("REF", "DOCVARIABLE");
        List<String> stored = fields.stream().map(Field::result).toList();
        // Other numerals in the same form make each result stale.
        fields.forEach(field -> field.setResult(field.result().replaceAll("\\w+", "9")));
        assertThat(fields.update().kept()).isEmpty();
        assertThat(fields).extracting(Field::result).isNotEmpty().isEqualTo(stored);
    }
}
