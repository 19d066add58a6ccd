package io.github.docrange.benchmarks;

import io.github.docrange.Doc;
import io.github.docrange.benchmarks.documents.Texts;
import io.github.docrange.benchmarks.peers.PoiFootnotes;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;

/** Turns markers into footnotes. */
public class Footnotes extends FileJob {
    @Benchmark
    public void docrange() {
        Doc.open(in).find("<FN:*>").toFootnotes().save(out);
    }

    @Benchmark
    public void poi() throws IOException {
        PoiFootnotes.convert(in, out);
    }

    @Override
    void check() throws IOException {
        Texts.expect(Texts.of(in), Texts.of(out));
        Texts.expect(Texts.of(in).replaceAll("<FN:[^>]*>", ""), Texts.withoutNotes(out));
    }
}
