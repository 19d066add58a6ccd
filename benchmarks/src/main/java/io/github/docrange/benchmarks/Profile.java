package io.github.docrange.benchmarks;

import io.github.docrange.benchmarks.documents.Documents;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Measures the targets that its arguments name, or the core ones. Exits with 1 if one is missed, and with 2 for a wrong name. */
public final class Profile {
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
        System.setProperty(Documents.FOLDER, folder.toString());
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder)));
        Forks forks = new Forks();
        return targets.stream().map(target -> target.judge(forks::time)).toList();
    }

    private static void delete(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.deleteIfExists(file);
            }
            Files.delete(folder);
        } catch (IOException e) {
            System.err.println("Cannot delete " + folder + ": " + e);
        }
    }
}
