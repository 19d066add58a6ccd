package io.github.docrange.benchmarks;

import io.github.docrange.benchmarks.documents.Texts;
import io.github.docrange.benchmarks.peers.Floor;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;

/** Inflates and deflates, with no edit. */
public class Rezip extends FileJob {
    @Benchmark
    public void floor() throws IOException {
        Floor.copy(in, out);
    }

    @Override
    void check() throws IOException {
        Texts.expect(Texts.of(in), Texts.of(out));
    }
}
