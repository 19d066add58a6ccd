package io.github.docrange.benchmarks;

import io.github.docrange.Doc;
import io.github.docrange.benchmarks.peers.Poi;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Benchmark;

/** The placeholder job as a whole process, with the JVM's default options. */
public class FreshProcess extends FileJob {
    /** The jars of a user of docrange or POI. The others would slow each search for a resource. */
    private static final Pattern NEEDED = Pattern.compile(
            "(docrange|aalto|stax2|icu4j|poi-(?!tl)|xmlbeans|commons|log4j|SparseBitSet|curvesapi).*|classes");

    @Benchmark
    public void docrange() throws IOException, InterruptedException {
        run(WithDocrange.class);
    }

    @Benchmark
    public void poi() throws IOException, InterruptedException {
        run(WithPoi.class);
    }

    private void run(Class<?> script) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> NEEDED.matcher(new File(entry).getName()).matches())
                .collect(Collectors.joining(File.pathSeparator));
        Process process = new ProcessBuilder(java, "-cp", classPath, script.getName(), in.toString(), out.toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(script.getSimpleName() + " failed: " + said);
        }
    }

    @Override
    void check() throws IOException {
        expectReplaced(PLACEHOLDER, CLIENT);
    }

    static final class WithDocrange {
        private WithDocrange() {}

        public static void main(String[] files) {
            Doc.open(files[0]).findText(PLACEHOLDER).replaceWith(CLIENT).save(files[1]);
        }
    }

    static final class WithPoi {
        private WithPoi() {}

        public static void main(String[] files) throws IOException {
            Poi.replace(Path.of(files[0]), Path.of(files[1]), PLACEHOLDER, CLIENT);
        }
    }
}
