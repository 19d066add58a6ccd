package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.error.OpenException;
import io.github.docrange.notation.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The results that real files hold are the oracle for updating: it may change only those that are stale. Each change must
 * pass a test of staleness that does not use the result which the update computed.
 */
class StoredResultsTest {
    private static List<Path> files() throws IOException {
        List<Path> files = new ArrayList<>(Shared.corpus());
        for (String folder : List.of("pages/docs", "faults")) {
            try (Stream<Path> listed = Files.list(Shared.folder().resolve(folder))) {
                listed.filter(file -> file.toString().endsWith(".docx"))
                        .sorted()
                        .forEach(files::add);
            }
        }
        return files;
    }

    @Test
    void updateChangesOnlyStaleResults() throws IOException {
        List<String> unexplained = new ArrayList<>();
        int fields = 0;
        for (Path file : files()) {
            Doc stored;
            try {
                stored = Doc.open(file);
            } catch (OpenException lockedOrBroken) {
                continue;
            }
            Doc doc = Doc.open(file);
            List<Field> before = stored.fields().stream().toList();
            List<Field> after = doc.fields().stream().toList();
            doc.fields().update();
            fields += before.size();
            for (int i = 0; i < before.size(); i++) {
                Field old = before.get(i);
                Field now = after.get(i);
                // A field that has gone lay in a result that has changed, and that one is judged.
                if (now.exists() && !now.result().equals(old.result()) && !isStale(stored, old, now)) {
                    unexplained.add(file.getFileName() + " " + old + ": " + old.result() + " became " + now.result());
                }
            }
        }
        assertThat(unexplained).isEmpty();
        assertThat(fields).isGreaterThan(1000);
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
