package io.github.docrange.benchmarks;

import io.github.docrange.Doc;
import io.github.docrange.benchmarks.documents.Texts;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Opens documents of ten pages, appends each to a new one, and saves that. Each has a header, a list, and on every page a footnote,
 * a comment and a bookmark whose name the others have too.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Appending {
    private static final int PAGES = 10;

    /** In documents. */
    @Param("100")
    public int size;

    private byte[] chapter;
    private byte[] book;

    @Setup
    public void write() throws IOException {
        Doc doc = Splitting.annotated(PAGES);
        doc.sections().get(0).header().getOrCreate().range().setText("Chapter");
        chapter = doc.toBytes();
    }

    @Benchmark
    public void docrange() {
        Doc doc = Doc.create();
        for (int i = 0; i < size; i++) {
            doc.append(Doc.open(chapter));
        }
        book = doc.toBytes();
    }

    @TearDown
    public void check() {
        Doc one = Doc.open(chapter);
        Doc all = Doc.open(book);
        Texts.expect(one.body().text().repeat(size), all.body().text());
        Texts.expect(
                String.join("", one.lists().labels()).repeat(size),
                String.join("", all.lists().labels()));
        Texts.expect(size, all.sections().count());
        Texts.expect((long) size * PAGES, all.footnotes().count());
        Texts.expect((long) size * PAGES, all.comments().count());
        Texts.expect((long) size * PAGES, all.bookmarks().count());
    }
}
