package io.github.docrange.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import io.github.docrange.notation.Rounds;
import io.github.docrange.notation.Shared;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/**
 * Runs every verb that edits in seeded random sequences. {@code -Ddocrange.rounds=N} runs N times as many, and
 * {@code -Ddocrange.seed=N} other ones.
 */
class EveryVerbTest {
    private static final long FIRST_SEED = Long.getLong("docrange.seed", 0);
    private static final int STEPS = 16;
    private static final int VALIDATED = 100;

    /**
     * The validator knows no smart tags, and looks for the comments of a note among the relationships of the notes' part. It
     * names only the first misplaced setting, so mending that brings the next to light.
     */
    static final Pattern VALIDATOR_QUIRK =
            Pattern.compile("invalid child element '[^']*:smartTag'|notes\\d*\\.xml: Element 'w:comment' referenced by"
                    + "|settings.xml: .*unexpected child element '[^']*:docId'");

    private final List<byte[]> samples = Samples.all();
    private final Set<String> succeeded = ConcurrentHashMap.newKeySet();
    private final Queue<Executable> failures = new ConcurrentLinkedQueue<>();

    @Test
    void onDocumentsThatHaveEverything() {
        // With fewer sequences, some verbs would never succeed.
        IntStream.range(0, Math.max(600, Rounds.of(600)))
                .parallel()
                .forEach(i -> run("sample " + i / 4 % samples.size(), samples.get(i / 4 % samples.size()), i));
        assertAll(failures);
        assertThat(succeeded)
                .containsAll(Sequence.VERBS.stream().map(Verbs.Verb::name).toList());
    }

    @Test
    void onRealDocuments() {
        List<Path> corpus = Shared.corpus();
        int count = corpus.size();
        Set<Integer> validated = IntStream.range(0, VALIDATED)
                .mapToObj(i -> i * count / VALIDATED)
                .collect(Collectors.toSet());
        assertThat(validated).hasSize(VALIDATED);
        IntStream.range(0, Rounds.of(count)).parallel().forEach(i -> {
            Path file = corpus.get(i % count);
            byte[] written = run(file.toString(), read(file), i + i / count);
            if (validated.contains(i)) {
                List<String> faults = Shared.faults(written, file);
                failures.add(() -> assertThat(faults)
                        .as("new faults in %s, sequence %d", file, i + i / count)
                        .allMatch(VALIDATOR_QUIRK.asPredicate()));
            }
        });
        assertAll(failures);
    }

    private byte[] run(String name, byte[] file, int number) {
        Sequence sequence = new Sequence(file, samples.get(number / 16 % samples.size()), FIRST_SEED + number);
        try {
            byte[] written = sequence.run(STEPS);
            succeeded.addAll(sequence.succeeded());
            return written;
        } catch (AssertionError e) {
            failures.add(() -> {
                throw new AssertionError(name + ", " + e.getMessage(), e.getCause());
            });
            return file;
        }
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
