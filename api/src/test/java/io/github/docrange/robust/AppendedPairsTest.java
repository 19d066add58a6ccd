package io.github.docrange.robust;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.Doc;
import io.github.docrange.Range;
import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.notation.Rounds;
import io.github.docrange.notation.Shared;
import io.github.docrange.robust.Census.Kind;
import io.github.docrange.testing.Saved;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Appends seeded pairs of documents with the default options. Both must look as they did, and all that they hold must add up. */
class AppendedPairsTest {
    private static final long FIRST_SEED = Long.getLong("docrange.seed", 0);
    private static final int VALIDATED = 12;

    @Test
    void generatedDocuments() {
        assertThat(LongStream.range(FIRST_SEED, FIRST_SEED + Rounds.of(60))
                        .parallel()
                        .boxed()
                        .flatMap(
                                seed -> differences(
                                        "seed " + seed,
                                        DenseDocument.of(2 * seed),
                                        DenseDocument.of(2 * seed + 1),
                                        false)
                                        .stream())
                        .toList())
                .isEmpty();
    }

    /** In each round, every file is once the target and once the source. */
    @Test
    void realDocuments() {
        List<Path> targets = Shared.corpus();
        Random random = new Random(FIRST_SEED);
        List<String> found = new ArrayList<>();
        for (int round = 0; round < Rounds.of(1); round++) {
            List<Path> sources = new ArrayList<>(targets);
            Collections.shuffle(sources, random);
            int turn = random.nextInt(targets.size());
            found.addAll(IntStream.range(0, targets.size())
                    .parallel()
                    .boxed()
                    .flatMap(i -> differences(
                            targets.get(i) + " + " + sources.get(i),
                            read(targets.get(i)),
                            read(sources.get(i)),
                            (i + turn) % targets.size() < Integer.getInteger("docrange.validated", VALIDATED))
                            .stream())
                    .toList());
        }
        assertThat(found).withFailMessage("%s", String.join("\n", found)).isEmpty();
    }

    private static List<String> differences(String name, byte[] target, byte[] source, boolean validate) {
        List<String> found = new ArrayList<>();
        Doc doc = Sequence.open(target);
        Doc appended = Sequence.open(source);
        boolean wasEmpty = doc.body().length() <= 1;
        Range added;
        try {
            added = doc.append(appended);
        } catch (RuntimeException e) {
            throw new AssertionError(name, e);
        }
        byte[] file = doc.toBytes();
        if (!Arrays.equals(appended.toBytes(), Sequence.open(source).toBytes())) {
            found.add("the source has changed");
        }
        if (!added.text().startsWith(appended.body().text())
                || added.end() != doc.body().end()) {
            found.add("the range of the source is " + added);
        }
        Appearance first = Appearance.of(Sequence.open(target));
        Appearance second = Appearance.of(appended);
        Appearance joined = Appearance.of(Sequence.open(file));
        if (!wasEmpty) {
            compare(
                    "paragraph",
                    first.body(),
                    second.body(),
                    withoutSeams(
                            joined.body(),
                            first.body().size(),
                            added.paragraphs().count(),
                            second.body().size()),
                    found);
            compare("section", first.sections(), second.sections(), joined.sections(), found);
            countAll(Census.of(target), Census.of(source), Census.of(file), doc, found);
        }
        compare("label", first.labels(), second.labels(), joined.labels(), found);
        compare("footnote", first.notes(), second.notes(), joined.notes(), found);
        compare("endnote", first.endnotes(), second.endnotes(), joined.endnotes(), found);
        compare("comment", first.comments(), second.comments(), joined.comments(), found);
        if (!replacedHeader(doc)) {
            // The text boxes of both bodies are listed before those of the headers.
            List<String> boxes = Stream.concat(first.boxes().stream(), second.boxes().stream())
                    .sorted()
                    .toList();
            compare(
                    "text box",
                    boxes,
                    List.of(),
                    joined.boxes().stream().sorted().toList(),
                    found);
        }
        found.addAll(newFaults(file, target, source, bytes -> Soundness.faults(Saved.of(bytes))));
        if (validate) {
            found.addAll(newFaults(file, target, source, bytes -> Shared.faults(bytes, null)));
        }
        return found.stream().map(difference -> name + ": " + difference).toList();
    }

    /** Leaves out the one empty paragraph that may have been added after each of the two documents. */
    private static List<String> withoutSeams(List<String> lines, int first, int added, int second) {
        List<String> rest = new ArrayList<>(lines);
        if ((added == second + 1 || rest.size() == first + second + 2)
                && rest.get(rest.size() - 1).startsWith("␍")) {
            rest.remove(rest.size() - 1);
        }
        if (rest.size() == first + second + 1 && rest.get(first).startsWith("␍")) {
            rest.remove(first);
        }
        return rest;
    }

    private static void compare(
            String what, List<String> first, List<String> second, List<String> joined, List<String> found) {
        List<String> expected = Stream.concat(first.stream(), second.stream()).toList();
        for (int i = 0; i < Math.max(expected.size(), joined.size()); i++) {
            String wanted = i < expected.size() ? expected.get(i) : "nothing";
            String got = i < joined.size() ? joined.get(i) : "nothing";
            if (!wanted.equals(got)) {
                int same = Arrays.mismatch(wanted.toCharArray(), got.toCharArray());
                found.add(what + " " + i + " of " + first.size() + " + " + second.size() + " " + excerpt(wanted, 0)
                        + " was " + excerpt(wanted, same - 30) + " and is " + excerpt(got, same - 30));
                return;
            }
        }
    }

    private static String excerpt(String line, int from) {
        return "‹" + line.substring(Math.max(0, from), Math.min(line.length(), Math.max(0, from) + 90)) + "›";
    }

    /** Headers can be more, since a side that has none gets empty ones. Fewer of anything need a diagnostic. */
    private static void countAll(Census first, Census second, Census joined, Doc doc, List<String> found) {
        for (Kind kind : Kind.values()) {
            int sum = first.items(kind).size() + second.items(kind).size();
            int count = joined.items(kind).size();
            if (kind != Kind.HEADER && count != sum && !(replacedHeader(doc) && count < sum)) {
                found.add(count + " of the kind " + kind + ", and not " + sum);
            }
        }
    }

    private static boolean replacedHeader(Doc doc) {
        return doc.diagnostics().stream().anyMatch(diagnostic -> diagnostic.kind() == DiagnosticKind.HEADER_REPLACED);
    }

    /** Lists the faults that neither original has, whichever part they are in and whatever id they name. */
    private static Set<String> newFaults(
            byte[] file, byte[] target, byte[] source, Function<byte[], Collection<String>> check) {
        Map<String, String> faults = new TreeMap<>();
        check.apply(file).forEach(fault -> faults.put(kindOf(fault), fault));
        faults.values().removeIf(EveryVerbTest.VALIDATOR_QUIRK.asPredicate());
        for (byte[] original : List.of(source, target)) {
            if (!faults.isEmpty()) {
                check.apply(original).forEach(fault -> faults.remove(kindOf(fault)));
            }
        }
        return new TreeSet<>(faults.values());
    }

    private static String kindOf(String fault) {
        return fault.replaceAll("/\\S+\\.xml: | /\\w+:\\w+\\[.*|\\d+", "").strip();
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
