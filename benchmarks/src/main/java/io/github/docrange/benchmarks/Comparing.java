package io.github.docrange.benchmarks;

import io.github.docrange.Doc;
import io.github.docrange.benchmarks.documents.Documents;
import io.github.docrange.benchmarks.documents.Shape;
import io.github.docrange.benchmarks.documents.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Compares a file with a version that has a change on each page, or with an unrelated file of the same size. */
@SuppressWarnings("NullAway.Init")
public class Comparing extends FileJob {
    private Path version;
    private Path other;
    private Path revised;

    @Setup
    public void write() throws IOException {
        version = Documents.scratch();
        Doc.open(Documents.of(shape(), size))
                .findText(PLACEHOLDER)
                .replaceWith(CLIENT)
                .save(version);
        other = Documents.of(Shape.OTHER_PROSE, size);
    }

    @Benchmark
    public void versions() {
        compareWith(version);
    }

    @Benchmark
    public void unrelated() {
        compareWith(other);
    }

    private void compareWith(Path file) {
        revised = file;
        Doc.compare(Doc.open(in), Doc.open(file), "Editor").save(out);
    }

    @Override
    void check() throws IOException {
        // The reader of texts keeps every paragraph mark, so the marks are left out.
        Texts.expect(Texts.of(revised).replace("\r", ""), Texts.of(out).replace("\r", ""));
        Texts.expect(Texts.of(in).replace("\r", ""), Texts.beforeTracking(out).replace("\r", ""));
        if (revised.equals(version)) {
            Texts.expect(2L * size, Doc.open(out).revisions().count());
        }
        Files.delete(version);
    }
}
