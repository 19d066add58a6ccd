package io.github.docrange.benchmarks;

import io.github.docrange.Doc;
import io.github.docrange.Match;
import io.github.docrange.benchmarks.documents.Texts;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Setup;

/** Edits each match of an open document by itself, and reads its position. */
@SuppressWarnings("NullAway.Init")
public class EditLoop extends FileJob {
    private Doc doc;
    private long sumOfStarts;

    @Setup(Level.Invocation)
    public void open() {
        doc = Doc.open(in);
        // Otherwise the loop pays for collecting what opening left behind, or not, as the size happens to fill the
        // heap.
        System.gc();
    }

    @Benchmark
    public void docrange() {
        sumOfStarts = 0;
        for (Match match : doc.findText(PLACEHOLDER)) {
            sumOfStarts += match.setText(CLIENT).start();
        }
    }

    @Override
    void check() throws IOException {
        doc.save(out);
        expectReplaced(PLACEHOLDER, CLIENT);
        Matcher clients = Pattern.compile(CLIENT).matcher(Texts.of(out));
        Texts.expect(clients.results().mapToLong(client -> client.start()).sum(), sumOfStarts);
    }
}
