package io.github.docrange.benchmarks;

import io.github.docrange.Doc;
import io.github.docrange.Range;
import io.github.docrange.benchmarks.documents.Documents;
import io.github.docrange.benchmarks.documents.Shape;
import io.github.docrange.benchmarks.documents.Texts;
import io.github.docrange.list.ListKind;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Splits an open document that has a footnote, a comment, a bookmark and a list item on each page into parts of two pages. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Splitting {
    /** In pages. */
    @Param("1000")
    public int size;

    private Doc doc;
    private List<Range> cuts;
    private List<Doc> parts;

    @Setup
    public void open() throws IOException {
        doc = Doc.open(annotated(size).toBytes());
        List<? extends Range> found =
                doc.body().findText(FileJob.PLACEHOLDER).stream().toList();
        cuts = IntStream.range(1, (size + 1) / 2)
                .mapToObj(i -> found.get(2 * i).paragraphs().get(0))
                .toList();
    }

    @Benchmark
    public void docrange() {
        parts = doc.splitAt(cuts);
    }

    @TearDown
    public void check() {
        Texts.expect(cuts.size() + 1, parts.size());
        Texts.expect(
                doc.body().text(),
                parts.stream().map(part -> part.body().text()).collect(Collectors.joining()));
        Texts.expect(
                String.join("", doc.lists().labels()),
                parts.stream().flatMap(part -> part.lists().labels().stream()).collect(Collectors.joining()));
        Texts.expect(
                size, parts.stream().mapToInt(part -> part.comments().count()).sum());
        Texts.expect(
                size, parts.stream().mapToInt(part -> part.footnotes().count()).sum());
    }

    /** Makes a document of so many pages, with a footnote, a comment, a bookmark and a list item on each. */
    static Doc annotated(int size) throws IOException {
        Doc doc = Doc.open(Documents.of(Shape.PROSE, size)).find("<FN:*>").toFootnotes();
        List<Range> pages = doc.body().findText(FileJob.PLACEHOLDER).stream()
                .map(match -> match.paragraphs().get(0))
                .toList();
        doc.lists().applyAll(pages, ListKind.NUMBERS);
        for (int i = 0; i < pages.size(); i++) {
            doc.comments().add(pages.get(i).trim(), "Check this", "Ann");
            doc.bookmarks().add(pages.get(i).trim(), "page" + i);
        }
        return doc;
    }
}
