package io.github.docrange.benchmarks;

import io.github.docrange.Doc;
import io.github.docrange.benchmarks.documents.Documents;
import io.github.docrange.benchmarks.documents.Prose;
import io.github.docrange.benchmarks.documents.Sizes;
import io.github.docrange.benchmarks.documents.Texts;
import io.github.docrange.benchmarks.peers.Poi;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Writes a new document with a table of eight columns. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class TableWriting {
    /** In rows. */
    @Param("10000")
    public int size;

    private List<List<String>> rows;
    private Path out;

    @Setup
    public void prepare() throws IOException {
        Prose prose = new Prose();
        rows = Stream.generate(
                        () -> Stream.generate(() -> prose.sentence(2)).limit(8).toList())
                .limit(size)
                .toList();
        out = Documents.scratch();
    }

    @Benchmark
    public void docrange() {
        Doc doc = Doc.create();
        doc.tables().add(doc.body(), rows);
        doc.save(out);
    }

    @Benchmark
    public void poi() throws IOException {
        Poi.writeTable(rows, out);
    }

    @TearDown
    public void check() throws IOException {
        Texts.expect(
                rows.stream().flatMap(List::stream).collect(Collectors.joining("\r")),
                Texts.of(out).strip());
        String xml = new String(Documents.part(out, Documents.MAIN_PART), StandardCharsets.UTF_8);
        Texts.expect(size, Pattern.compile("</w:tr>").matcher(xml).results().count());
        Sizes.expectNearDefault(out);
        Files.delete(out);
    }
}
