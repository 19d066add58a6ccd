package io.github.docrange.robust;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.Doc;
import io.github.docrange.Range;
import io.github.docrange.notation.Rounds;
import io.github.docrange.notation.Shared;
import io.github.docrange.testing.Saved;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Splits generated and real documents at random places, and compares each part with the range that it was. */
class SplitLawsTest {
    private static final long FIRST_SEED = Long.getLong("docrange.seed", 0);

    @Test
    void partsOfGeneratedDocumentsLookAsTheyDid() {
        checkAll(generated(), SplitLawsTest::check);
    }

    @Test
    void theValidatorAcceptsTheMiddleOfADocument() {
        List<byte[]> files = new ArrayList<>(Samples.all());
        IntStream.range(0, Rounds.of(4)).forEach(i -> files.add(DenseDocument.of(FIRST_SEED + i)));
        for (byte[] file : files) {
            Doc doc = Sequence.open(file);
            int length = doc.body().length();
            assertThat(Shared.faults(
                            doc.range(length / 4, length * 3 / 4).toDoc().toBytes(), null))
                    .allMatch(EveryVerbTest.VALIDATOR_QUIRK.asPredicate());
        }
    }

    static Map<String, byte[]> generated() {
        Map<String, byte[]> files = new LinkedHashMap<>();
        IntStream.range(0, Rounds.of(60))
                .forEach(i -> files.put("generated document " + (FIRST_SEED + i), DenseDocument.of(FIRST_SEED + i)));
        List<byte[]> samples = Samples.all();
        IntStream.range(0, Rounds.of(4) * samples.size())
                .forEach(i -> files.put("sample " + (FIRST_SEED + i), samples.get(i % samples.size())));
        return files;
    }

    @Test
    void partsOfRealDocumentsLookAsTheyDid() throws IOException {
        checkAll(corpus(), SplitLawsTest::check);
    }

    static Map<String, byte[]> corpus() throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (Path file : Shared.corpus()) {
            files.put(Shared.folder().relativize(file).toString(), Files.readAllBytes(file));
        }
        return files;
    }

    static void checkAll(Map<String, byte[]> files, BiConsumer<byte[], SplittableRandom> check) {
        List<String> failures = new ArrayList<>();
        files.forEach((name, file) -> {
            try {
                check.accept(file, new SplittableRandom(FIRST_SEED + name.hashCode()));
            } catch (AssertionError | RuntimeException e) {
                failures.add(name + ": " + e
                        + (e instanceof AssertionError ? "" : " at " + e.getStackTrace()[0] + e.getStackTrace()[1]));
            }
        });
        assertThat(failures.size())
                .withFailMessage("%s", String.join("\n", failures))
                .isZero();
    }

    private static void check(byte[] file, SplittableRandom random) {
        Doc doc = Sequence.open(file);
        byte[] before = doc.toBytes();
        String text = doc.body().text();
        TreeSet<Integer> cuts = new TreeSet<>(List.of(0, text.length()));
        for (int i = 0; i < 4 && !text.isEmpty(); i++) {
            int position = random.nextInt(text.length());
            cuts.add(
                    random.nextBoolean() || Character.isLowSurrogate(text.charAt(position))
                            ? doc.range(position, position).paragraphs().get(0).start()
                            : position);
        }
        List<Integer> edges = List.copyOf(cuts);
        List<Range> ranges = IntStream.range(1, edges.size())
                .mapToObj(i -> doc.range(edges.get(i - 1), edges.get(i)))
                .toList();

        List<Doc> parts = doc.splitAt(ranges);

        assertThat(parts).hasSize(Math.max(1, ranges.size()));
        Set<String> known = Soundness.faults(Saved.of(file));
        Set<String> kept = new HashSet<>();
        for (int i = 0; i < ranges.size(); i++) {
            Range range = ranges.get(i);
            Saved saved = Saved.of(parts.get(i));
            String where = " of " + range.start() + " to " + range.end() + " among " + edges;
            compare(range, saved.reopen(), where);
            assertThat(known).as("faults" + where).containsAll(Soundness.faults(saved));
            assertThat(range.toDoc().toBytes()).as("toDoc" + where).isEqualTo(saved.bytes());
            kept.addAll(names(Census.of(saved.bytes())));
            if (known.isEmpty()) {
                Soundness.assertSoundWhenDecided(saved, where);
            }
        }
        if (!ranges.isEmpty()) {
            assertThat(kept)
                    .as("what the parts hold between them, cut at " + edges)
                    .isEqualTo(names(Census.of(file)));
        }
        assertThat(doc.toBytes()).as("the source").isEqualTo(before);
    }

    private static Set<String> names(Census census) {
        return census.items().stream().map(item -> item.kind + " " + item.name).collect(Collectors.toSet());
    }

    private static void compare(Range range, Doc part, String where) {
        Doc doc = range.doc();
        String text = range.text();
        boolean repeatsRows = range.collapseToStart().isInTable();
        if (repeatsRows || doc.range(range.end() - 1, range.end()).isInTable()) {
            assertThat(withoutMarks(part.body().text())).as("the text" + where).endsWith(withoutMarks(text));
        } else {
            assertThat(part.body().text()).as("the text" + where).isEqualTo(text.endsWith("\r") ? text : text + "\r");
        }
        assertThat(notes(part.body())).as("the notes" + where).isEqualTo(notes(range));
        assertThat(sections(part.body())).as("the sections" + where).isEqualTo(sections(range));
        List<String> shown = paragraphs(part.body());
        List<String> wanted = paragraphs(range);
        if (!text.endsWith("\r")
                && !text.endsWith("\u0007")
                && !withoutMarks(text.replaceFirst("(?s).*[\r\u0007]", "")).isEmpty()) {
            // The part's last paragraph has a mark that the range lacks.
            shown.remove(shown.size() - 1);
        }
        assertThat(shown.subList(repeatsRows ? Math.max(0, shown.size() - wanted.size()) : 0, shown.size()))
                .as("the paragraphs" + where)
                .isEqualTo(wanted);
    }

    private static String withoutMarks(String text) {
        return text.replaceAll("[\r\u0007]", "");
    }

    private static List<String> notes(Range range) {
        return Stream.concat(range.doc().footnotes().in(range).stream(), range.doc().endnotes().in(range).stream())
                .filter(note -> note.mark().start() >= range.start())
                .map(note -> note.number() + note.text())
                .toList();
    }

    private static List<String> sections(Range range) {
        return range.doc().sections().in(range).stream()
                .map(section -> section.pageSize() + " " + section.margins()
                        + Stream.of(section.header(), section.footer())
                                .map(slot -> slot.story()
                                        .map(story -> story.range().text())
                                        .orElse(""))
                                .toList())
                .toList();
    }

    /** Spells the label of each paragraph that has text, and the format of those outside tables. */
    private static List<String> paragraphs(Range range) {
        List<String> spelled = new ArrayList<>();
        for (Range paragraph : range.paragraphs()) {
            int from = Math.max(paragraph.start(), range.start());
            if (paragraph.end() <= range.end()
                    && !withoutMarks(range.doc().range(from, paragraph.end()).text())
                            .isEmpty()) {
                Range mark = range.doc().range(paragraph.end() - 1, paragraph.end());
                spelled.add(range.doc().lists().labelOf(mark)
                        + (paragraph.isInTable() ? "" : " " + mark.paragraphFormat()));
            }
        }
        return spelled;
    }
}
