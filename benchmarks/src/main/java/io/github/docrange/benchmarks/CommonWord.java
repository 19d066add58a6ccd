package io.github.docrange.benchmarks;

import io.github.docrange.Doc;
import io.github.docrange.benchmarks.documents.Shape;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** Replaces a word that is in nearly every paragraph. */
public class CommonWord extends FileJob {
    static final String OLD = " the ";
    static final String NEW = " a ";

    @Param("PROSE")
    public Shape shape = Shape.PROSE;

    @Benchmark
    public void docrange() {
        Doc.open(in).findText(OLD).replaceWith(NEW).save(out);
    }

    @Override
    Shape shape() {
        return shape;
    }

    @Override
    void check() throws IOException {
        expectReplaced(OLD, NEW);
    }
}
