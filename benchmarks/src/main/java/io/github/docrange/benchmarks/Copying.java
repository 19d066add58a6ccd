package io.github.docrange.benchmarks;

import io.github.docrange.Doc;
import io.github.docrange.benchmarks.documents.Documents;
import io.github.docrange.benchmarks.documents.Texts;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Copies an open document, or opens its file again: by itself, and with a first search, which reads all the text. */
@SuppressWarnings("NullAway.Init")
public class Copying extends FileJob {
    private Doc original;
    private Doc result;

    @Setup
    public void openOriginal() throws IOException {
        original = Doc.open(Documents.of(shape(), size));
    }

    @Benchmark
    public void copy() {
        result = original.copy();
    }

    @Benchmark
    public void open() {
        result = Doc.open(in);
    }

    @Benchmark
    public void copyAndFind() {
        copy();
        Texts.expect(size, result.findText(PLACEHOLDER).count());
    }

    @Benchmark
    public void openAndFind() {
        open();
        Texts.expect(size, result.findText(PLACEHOLDER).count());
    }

    @Override
    void check() throws IOException {
        result.findText(PLACEHOLDER).replaceWith(CLIENT).save(out);
        expectReplaced(PLACEHOLDER, CLIENT);
        Texts.expect(size, original.findText(PLACEHOLDER).count());
    }
}
