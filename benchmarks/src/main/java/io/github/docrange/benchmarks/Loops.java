package io.github.docrange.benchmarks;

import io.github.docrange.Doc;
import io.github.docrange.benchmarks.documents.Documents;
import io.github.docrange.benchmarks.documents.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Runs one {@link Loop} on an open document. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Loops {
    /** In paragraphs. */
    @Param("1000")
    public int size;

    @Param
    public Loop loop;

    private byte[] input;
    private Doc doc;
    private int right;

    @Setup
    public void prepare() {
        input = loop.input(size);
    }

    @Setup(Level.Invocation)
    public void open() {
        doc = Doc.open(input);
        // Otherwise only the large size pays, in the timed part, for collecting what earlier runs left behind.
        System.gc();
    }

    @Benchmark
    public void docrange() {
        right = loop.run(doc);
    }

    @TearDown
    public void check() throws IOException {
        Texts.expect(size, right);
        Path out = Documents.scratch();
        doc.save(out);
        Texts.expect(words(loop.expectedText(size)), words(Texts.of(out)));
        Files.delete(out);
    }

    /** Treats paragraph marks as spaces, since some loops add or remove them. */
    private static String words(String text) {
        return text.replaceAll("\\s+", " ").strip();
    }
}
