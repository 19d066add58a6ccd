package io.github.docrange.robust;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.notation.Rounds;
import io.github.docrange.notation.Shared;
import io.github.docrange.robust.Laws.Breach;
import io.github.docrange.robust.Trial.Original;
import io.github.docrange.testing.Saved;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Holds every editing verb against the {@link Laws}. {@code -Ddocrange.rounds=N} runs N times as many trials,
 * {@code -Ddocrange.seed=N} other ones, and {@code -Ddocrange.verbs=REGEX} only those of some verbs.
 */
class LawsTest {
    private static final long FIRST_SEED = Long.getLong("docrange.seed", 0);
    private static final List<Verbs.Verb> VERBS = Sequence.VERBS.stream()
            .filter(verb -> verb.name().matches(System.getProperty("docrange.verbs", ".*")))
            .toList();
    private static final int DOCUMENTS = 200;
    private static final int TRIALS = 6;
    private static final int VALIDATED = 24;

    /** A file for the validator. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Written(String call, byte[] file) {}

    private final Queue<Breach> breaches = new ConcurrentLinkedQueue<>();
    private final Map<String, Written> written = new ConcurrentSkipListMap<>();
    private final Set<String> tried = ConcurrentHashMap.newKeySet();

    @Test
    void onGeneratedDocuments() {
        List<Original> originals = IntStream.range(0, Rounds.of(DOCUMENTS))
                .parallel()
                .mapToObj(i -> new Original("generated document " + (FIRST_SEED + i), DenseDocument.of(FIRST_SEED + i)))
                .toList();
        tryEveryVerb(originals, TRIALS);
        tryVerbs(
                VERBS.stream()
                        .filter(verb ->
                                verb.name().matches(".*\\.(repeat(Through|\\(.*)?|.*Item.*|relocateTo|sortParagraphs)"))
                        .toList(),
                IntStream.range(0, Rounds.of(DOCUMENTS) / 10)
                        .mapToObj(i -> new Original(
                                "generated form " + (FIRST_SEED + i),
                                DenseDocument.withRepeatingSections(FIRST_SEED + i)))
                        .toList(),
                TRIALS / 2);
        assertNoBreach();
        assertThat(tried).containsAll(VERBS.stream().map(Verbs.Verb::name).toList());
        if (Shared.isGiven()) {
            validateSome();
        }
    }

    @Test
    void onRealDocuments() {
        List<Path> corpus = Shared.corpus();
        // A range's positions mean nothing to the census of the few odd files whose text it reads otherwise than the
        // library.
        List<Original> originals = corpus.parallelStream()
                .map(file -> new Original(file.toString(), read(file)))
                .filter(original -> Sequence.open(original.file)
                        .body()
                        .text()
                        .contentEquals(original.census.stories().get(0).text))
                .toList();
        assertThat(originals).hasSizeGreaterThan(corpus.size() * 95 / 100);
        tryEveryVerb(originals, TRIALS / 2);
        assertNoBreach();
    }

    /** A call that is refused, or finds nothing to work on, does not count as a trial. A verb that removes things gets more. */
    private void tryEveryVerb(List<Original> originals, int trials) {
        tryVerbs(VERBS, originals, trials);
    }

    private void tryVerbs(List<Verbs.Verb> verbs, List<Original> originals, int trials) {
        verbs.parallelStream().forEach(verb -> {
            SplittableRandom random =
                    new SplittableRandom(FIRST_SEED + verb.name().hashCode());
            int credit = Rounds.of(3 * trials);
            for (int attempts = 10 * credit; credit > 0 && attempts > 0; attempts--) {
                Original original = originals.get(random.nextInt(originals.size()));
                Trial trial = new Trial(original, verb, random.nextLong() >>> 16);
                Laws laws = check(trial);
                breaches.addAll(laws.breaches());
                if (!laws.outcomes().isEmpty()) {
                    tried.add(verb.name());
                    byte[] file =
                            laws.outcomes().get(random.nextInt(laws.outcomes().size())).file;
                    if (laws.outcomes().get(0).picks.request().removesAnything()
                            || verb.name().matches(".*\\.(add|insert).*")) {
                        written.put(verb.name(), new Written(trial.toString(), file));
                    }
                    credit -= laws.outcomes().get(0).picks.request().removesAnything() ? 1 : 3;
                }
            }
        });
    }

    /** The validator takes one file at a time, and a second or two for each. EveryVerbTest shows it edits of real documents. */
    private void validateSome() {
        List<Written> all = new ArrayList<>(written.values());
        Collections.shuffle(all, new Random(FIRST_SEED));
        all.subList(0, Math.min(all.size(), Rounds.of(VALIDATED))).parallelStream()
                .forEach(each -> assertThat(Shared.faults(each.file(), null))
                        .as(each.call())
                        .allMatch(EveryVerbTest.VALIDATOR_QUIRK.asPredicate()));
    }

    private static Laws check(Trial trial) {
        try {
            return new Laws(trial).check();
        } catch (RuntimeException e) {
            throw new AssertionError(trial.toString(), e);
        }
    }

    /** Shows each kind of breach once, on the smallest document that has it. */
    private void assertNoBreach() {
        Map<String, List<Breach>> kinds = breaches.stream()
                .filter(breach -> !Exemptions.covers(breach))
                .sorted(Comparator.comparingInt(
                        breach -> breach.trial().original.census.formatting().length()))
                .collect(Collectors.groupingBy(Breach::kind, TreeMap::new, Collectors.toList()));
        String report = kinds.values().stream()
                .map(same ->
                        same.size() + " × " + same.get(0) + body(same.get(0).trial().original))
                .collect(Collectors.joining("\n"));
        assertThat(kinds.size()).withFailMessage("%s", "Breaches:\n" + report).isZero();
    }

    private static String body(Original original) {
        return original.census.text().length() > 1500 || !original.name.startsWith("generated")
                ? ""
                : "\n    the body was " + Saved.of(original.file).body();
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
