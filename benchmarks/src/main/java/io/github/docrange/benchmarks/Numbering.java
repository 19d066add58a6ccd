package io.github.docrange.benchmarks;

import io.github.docrange.Doc;
import io.github.docrange.benchmarks.documents.Shape;
import io.github.docrange.benchmarks.documents.Texts;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Setup;

/** Labels every paragraph of an open document, and updates every field. */
@SuppressWarnings("NullAway.Init")
public class Numbering extends FileJob {
    private Doc doc;
    private List<String> labels = List.of();

    @Setup(Level.Invocation)
    public void open() {
        doc = Doc.open(in);
        // Otherwise only the large size pays, in the timed part, for collecting after the open.
        System.gc();
    }

    @Benchmark
    public void docrange() {
        labels = doc.lists().labels();
        doc.fields().update();
    }

    @Override
    Shape shape() {
        return Shape.NUMBERED;
    }

    @Override
    void check() throws IOException {
        String expectedLabels = IntStream.range(0, size * 10)
                .mapToObj(i -> (i / 10 + 1) + (i % 10 == 0 ? "" : "." + i % 10))
                .collect(Collectors.joining(" "));
        Texts.expect(expectedLabels, String.join(" ", labels));

        // Both fields of a page must show the page's number.
        Iterator<Integer> results =
                IntStream.range(0, size * 2).map(i -> i / 2 + 1).iterator();
        doc.save(out);
        Texts.expect(
                Pattern.compile("\\?")
                        .matcher(Texts.of(in))
                        .replaceAll(field -> results.next().toString()),
                Texts.of(out));
    }
}
