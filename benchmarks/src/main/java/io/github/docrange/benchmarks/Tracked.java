package io.github.docrange.benchmarks;

import io.github.docrange.Doc;
import io.github.docrange.benchmarks.documents.Texts;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;

/** The jobs of {@link Placeholder} and {@link CommonWord}, as tracked changes. */
public class Tracked extends FileJob {
    private String old = "";
    private String replacement = "";

    @Benchmark
    public void placeholder() {
        replace(PLACEHOLDER, CLIENT);
    }

    @Benchmark
    public void commonWord() {
        replace(CommonWord.OLD, CommonWord.NEW);
    }

    /** Deletes nothing, so the new word takes its formatting from its neighbours. */
    @Benchmark
    public void insertion() {
        replace(CommonWord.OLD, CommonWord.OLD + "very ");
    }

    private void replace(String text, String with) {
        old = text;
        replacement = with;
        Doc doc = Doc.open(in);
        doc.tracking("Editor", () -> doc.findText(text).replaceWith(with)).save(out);
    }

    @Override
    void check() throws IOException {
        expectReplaced(old, replacement);
        Texts.expect(Texts.of(in), Texts.beforeTracking(out));
    }
}
