package io.github.docrange.benchmarks;

import io.github.docrange.Doc;
import io.github.docrange.Range;
import io.github.docrange.benchmarks.documents.Documents;
import io.github.docrange.benchmarks.documents.Texts;
import io.github.docrange.field.FieldCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Repeats a row or a paragraph, fills each copy by itself, and saves the document. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Repeating {
    /** In copies. */
    @Param("10000")
    public int size;

    private List<String> items;
    private byte[] table;
    private byte[] clause;
    private Path out;

    /** What each copy must read afterwards, with a "#" for its item. */
    private String filled;

    @Setup
    public void prepare() throws IOException {
        items = IntStream.range(0, size).mapToObj(Integer::toString).toList();
        out = Documents.scratch();
        Doc doc = Doc.create();
        doc.tables().add(doc.body(), List.of(List.of("Item {{n}}", "{{n}}", "in stock")));
        table = doc.toBytes();

        doc = Doc.create();
        doc.body().setText("Clause {{n}} is due, see ");
        Range word = doc.findText("due").get(0);
        doc.bookmarks().add(word, "due");
        doc.comments().add(word, "When?", "Ann");
        doc.fields().add(doc.body().collapseToEnd(), FieldCode.parse("REF due"), "due");
        doc.footnotes().add(word, "Soon.");
        clause = doc.toBytes();
    }

    /** Otherwise only the large size pays, in the timed part, for collecting what earlier runs left behind. */
    @Setup(Level.Invocation)
    public void collect() {
        System.gc();
    }

    @Benchmark
    public void rows() {
        Doc doc = Doc.open(table);
        doc.tables()
                .get(0)
                .row(0)
                .repeat(items, (row, item) -> row.range().findText("{{n}}").replaceWith(item));
        doc.save(out);
        filled = "Item #\r#\rin stock";
    }

    @Benchmark
    public void clauses() {
        Doc doc = Doc.open(clause);
        doc.body().repeat(items, (copy, item) -> copy.findText("{{n}}").replaceWith(item));
        doc.save(out);
        filled = "Clause # is due<FN:Soon.>, see due";
    }

    @TearDown
    public void check() throws IOException {
        Texts.expect(
                items.stream().map(item -> filled.replace("#", item)).collect(Collectors.joining("\r")),
                Texts.of(out).strip());
        Files.delete(out);
    }
}
