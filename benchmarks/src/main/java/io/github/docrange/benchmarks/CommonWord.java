package io.github.docrange.benchmarks;

import io.github.docrange.Doc;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;

/** Replaces a word that is in nearly every paragraph. */
public class CommonWord extends FileJob {
    static final String OLD = " the ";
    static final String NEW = " a ";

    @Benchmark
    public void docrange() {
        Doc.open(in).findText(OLD).replaceWith(NEW).save(out);
    }

    @Override
    void check() throws IOException {
        expectReplaced(OLD, NEW);
    }
}
