package io.github.docrange.benchmarks;

import io.github.docrange.benchmarks.documents.Documents;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;

/** Measures the targets that its arguments name, or all. Exits with 1 if one is missed, and with 2 for a wrong name. */
public final class Profile {
    private static final String HEAP = "4g";

    private Profile() {}

    public static void main(String[] names) throws IOException {
        List<Target> targets;
        try {
            targets = Targets.named(List.of(names));
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage());
            System.exit(2);
            return;
        }
        System.out.printf(
                "Java %s, %s %s, %d processors%n%n",
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors());
        List<Target.Verdict> verdicts = judge(targets);
        System.out.println();
        verdicts.forEach(verdict -> System.out.println(verdict.line()));
        System.exit(verdicts.stream().allMatch(Target.Verdict::met) ? 0 : 1);
    }

    private static List<Target.Verdict> judge(List<Target> targets) throws IOException {
        Path folder = Files.createTempDirectory("docrange-benchmarks");
        Map<Trial, Double> measured = new HashMap<>();
        System.setProperty(Documents.FOLDER, folder.toString());
        try {
            for (Target target : targets) {
                target.subject().makeInput();
                for (Trial other : target.others()) {
                    other.makeInput();
                }
            }
            return targets.stream()
                    .map(target -> target.judge(trial -> measured.computeIfAbsent(trial, key -> measure(key, folder))))
                    .toList();
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
    }

    /** Runs a trial in a JVM of its own, and gives the median of its iterations in milliseconds, or NaN if it fails. */
    private static double measure(Trial trial, Path folder) {
        String documents = "-D" + Documents.FOLDER + "=" + folder;
        ChainedOptionsBuilder options = trial.heap().isEmpty()
                ? trial.timed().jvmArgs(documents, "-Xms" + HEAP, "-Xmx" + HEAP, "-XX:+AlwaysPreTouch")
                : trial.once().jvmArgs(documents, "-Xmx" + trial.heap());
        options.forks(1);
        System.out.printf("%-48s", trial);
        try {
            var times =
                    new Runner(options.build()).runSingle().getPrimaryResult().getStatistics();
            double median = times.getPercentile(50);
            System.out.printf(Locale.ROOT, "%9.2f ms (%.2f to %.2f)%n", median, times.getMin(), times.getMax());
            return median;
        } catch (RunnerException e) {
            System.out.println("failed");
            e.printStackTrace(System.out);
            return Double.NaN;
        }
    }
}
