package io.github.docrange.benchmarks;

import io.github.docrange.Doc;
import io.github.docrange.benchmarks.documents.Documents;
import io.github.docrange.benchmarks.documents.Prose;
import io.github.docrange.benchmarks.documents.Shape;
import io.github.docrange.benchmarks.documents.Texts;
import io.github.docrange.benchmarks.peers.Poi;
import io.github.docrange.find.Query;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Searches a document that is open already. Every call checks its count. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Searching {
    /** Word's wildcards and a regex spell this alike. */
    private static final String DATE = "[0-9]{2}/[0-9]{2}/[0-9]{4}";

    private static final Pattern DATE_REGEX = Pattern.compile(DATE);

    /** In pages. */
    @Param("1000")
    public int size;

    private Doc doc;
    private String text;

    @Setup
    public void open() throws IOException {
        Path file = Documents.of(Shape.PROSE, size);
        doc = Doc.open(file);
        text = Texts.of(file);
    }

    @Benchmark
    public void wildcards() {
        Texts.expect(size, doc.findWildcards(DATE).count());
    }

    @Benchmark
    public void regex() {
        Texts.expect(size, DATE_REGEX.matcher(text).results().count());
    }

    @Benchmark
    public void literal() {
        Texts.expect(size, doc.findText(FileJob.PLACEHOLDER).count());
    }

    @Benchmark
    public void literalPoi(InPoi poi) {
        Texts.expect(size, Poi.search(poi.paragraphs, FileJob.PLACEHOLDER));
    }

    @Benchmark
    public void termsAtOnce(Terms terms) {
        Texts.expect(terms.occurrences, doc.find(Query.anyOf(terms.words)).count());
    }

    @Benchmark
    public void termsOneByOne(Terms terms) {
        long found = 0;
        for (String word : terms.words) {
            found += doc.findText(word).count();
        }
        Texts.expect(terms.occurrences, found);
    }

    /** The same document, open in POI. */
    @State(Scope.Thread)
    public static class InPoi {
        private List<XWPFParagraph> paragraphs = List.of();

        @Setup
        public void open(Searching searching) throws IOException {
            paragraphs = Poi.paragraphs(Poi.open(Documents.of(Shape.PROSE, searching.size)));
        }
    }

    /** A thousand words, and how often they occur. */
    @State(Scope.Thread)
    public static class Terms {
        private final List<String> words = new Prose().terms(1000);
        private long occurrences;

        @Setup
        public void count(Searching searching) {
            occurrences = Pattern.compile("[^A-Za-z]+")
                    .splitAsStream(searching.text)
                    .filter(Set.copyOf(words)::contains)
                    .count();
        }
    }
}
