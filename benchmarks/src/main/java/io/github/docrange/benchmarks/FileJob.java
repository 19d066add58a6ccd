package io.github.docrange.benchmarks;

import io.github.docrange.benchmarks.documents.Documents;
import io.github.docrange.benchmarks.documents.Shape;
import io.github.docrange.benchmarks.documents.Sizes;
import io.github.docrange.benchmarks.documents.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A job from one file to another. When the timing is over, the file that it last wrote is checked. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public abstract class FileJob {
    static final String PLACEHOLDER = "{{client}}";
    static final String CLIENT = "Northwind Traders";

    /** In pages. */
    @Param("1000")
    public int size;

    @Param("PROSE")
    public Shape shape = Shape.PROSE;

    Path in;
    Path out;

    @Setup
    public void prepare() throws IOException {
        in = Documents.of(shape(), size);
        out = Documents.scratch();
    }

    @TearDown
    public void finish() throws IOException {
        check();
        Sizes.expectNearDefault(out);
        Files.delete(out);
    }

    /** A job that suits one shape only names it here. */
    Shape shape() {
        return shape;
    }

    abstract void check() throws IOException;

    final void expectReplaced(String old, String replacement) throws IOException {
        Texts.expect(Texts.replaced(Texts.of(in), old, replacement), Texts.of(out));
    }
}
