package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import io.github.docrange.error.DocException;
import io.github.docrange.form.Control;
import io.github.docrange.format.Color;
import io.github.docrange.format.Length;
import io.github.docrange.io.OpenOptions;
import io.github.docrange.io.ProgressListener;
import io.github.docrange.list.ListKind;
import io.github.docrange.table.HeightRule;
import io.github.docrange.table.SortOrder;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import io.github.docrange.text.LetterCase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Bulk edits report their progress, and an interrupt at any report leaves the document as it was. */
class InterruptTest {
    private static final int MANY = 300;
    private static final String PROSE = many("a;|b <FN:#>¶") + "end";
    private static final String TABLE = "⟦table:" + many("⟦row:⟦cell:#⟧⟦cell:a⟧⟧") + "⟧end";
    private static final String FIELDS = many("‹begin›‹code SEQ x›‹sep›?‹end›¶") + "end";
    private static final String TRACKED = many("⟦ins:a⟧⟦del:b⟧c¶") + "end";
    private static final List<List<String>> ROWS = Collections.nCopies(MANY, List.of("a", "b"));

    private record Job(Doc before, Consumer<Doc> edit) {}

    private final List<String> reports = new ArrayList<>();
    private int stopAt = -1;

    static Stream<Named<Job>> jobs() {
        Consumer<Doc> notes = doc -> doc.find("<FN:*>").toFootnotes();
        Consumer<Doc> comments =
                doc -> doc.findText("b").forEach(b -> doc.comments().add(b, "why?", "Editor"));
        Consumer<Doc> replace = doc -> doc.findText("a").replaceWith("x");
        Consumer<Doc> bold = doc -> doc.findText("a").bold();
        Consumer<Doc> append = doc -> doc.tables().get(0).appendRows(ROWS);
        Consumer<Doc> merge = doc -> doc.tables().get(0).column(0).merge();
        Consumer<Doc> sort = doc -> doc.tables().get(0).sortBy(0, SortOrder.DESCENDING);
        Consumer<Doc> toText = doc -> doc.tables().get(0).convertToText(";");
        Consumer<Doc> toTable = doc -> doc.tables().convertFromText(doc.body(), ";");
        Consumer<Doc> reject = doc -> doc.revisions().rejectAll();
        return Stream.of(
                job("replace", PROSE, replace),
                job("replace in long paragraphs", many("a " + "word ".repeat(200) + "¶") + "end", replace),
                job("replace, tracked", PROSE, tracked(replace)),
                job(
                        "replace in notes",
                        PROSE,
                        notes,
                        doc -> doc.findRegex("\\d+").replaceWith("x")),
                job("rewrite", PROSE, doc -> doc.findText("a;b").rewrite(match -> "a;c")),
                job("delete", PROSE, doc -> doc.findText("a").delete()),
                job("delete the body", PROSE, doc -> doc.body().delete()),
                job("delete the body, tracked", PROSE, tracked(doc -> doc.body().delete())),
                job("insert paragraphs", "end", doc -> doc.body().insertBefore(many("#\r"))),
                job("copy the body", PROSE, doc -> doc.range(0, 0).setFormattedText(doc.body())),
                job("join paragraphs", PROSE, doc -> doc.findText("\r").replaceWith(" ")),
                job("bold in one paragraph", many("a b "), bold),
                job("bold in few paragraphs", ("a b ".repeat(100) + "¶").repeat(5) + "end", bold),
                job("change case", PROSE, doc -> doc.body().changeCase(LetterCase.UPPER)),
                job("bold", PROSE, bold),
                job("bold in notes", PROSE, notes, doc -> doc.findRegex("\\d+").bold()),
                job("paragraph style", PROSE, doc -> doc.body().style("Heading 1")),
                job("replace a font", PROSE, notes, doc -> doc.styles().replaceFont("Calibri", "Georgia")),
                job("list", PROSE, doc -> doc.lists().apply(doc.body(), ListKind.NUMBERS)),
                job("to footnotes", PROSE, notes),
                job("to endnotes", PROSE, notes, doc -> doc.footnotes().toEndnotes()),
                job("to markers", PROSE, notes, doc -> doc.footnotes().toMarkers("<FN:", ">")),
                job("tidy notes", PROSE, notes, doc -> doc.footnotes().tidy()),
                job("delete notes", PROSE, notes, doc -> doc.footnotes().deleteAll()),
                job("delete comments", PROSE, comments, doc -> doc.comments().deleteAll()),
                job("comments to notes", PROSE, comments, doc -> doc.comments().toFootnotes()),
                job("accept", TRACKED, doc -> doc.revisions().acceptAll()),
                job("reject", TRACKED, reject),
                job("reject some", TRACKED, doc -> doc.revisions().rejectIf(revision -> true)),
                job("reject formatting", PROSE, tracked(bold), reject),
                job("reject marks", PROSE, tracked(doc -> doc.findText(";").replaceWith("\r")), reject),
                job("reject rows", TABLE, tracked(append), reject),
                job("update fields", FIELDS, doc -> doc.fields().update()),
                job("unlink fields", FIELDS, doc -> doc.fields().unlinkAll()),
                job(
                        "unlink links",
                        many("⟦link:a⟧¶") + "end",
                        doc -> doc.hyperlinks().unlinkAll()),
                job(
                        "delete bookmarks",
                        many("‹bm b#›a‹/bm b#›¶") + "end",
                        doc -> doc.bookmarks().deleteAll()),
                job("add controls", PROSE, doc -> doc.contentControls().addAll(doc.findText("a"), Control.text())),
                job(
                        "unwrap controls",
                        many("⟦sdt:a⟧¶") + "end",
                        doc -> doc.contentControls().unwrapAll()),
                job("add a table", "end", doc -> doc.tables().add(doc.range(0, 0), ROWS)),
                job("append rows", TABLE, append),
                job("delete rows", TABLE, doc -> doc.tables().get(0).deleteRowsIf(row -> row.index() > 0)),
                job(
                        "insert a column",
                        TABLE,
                        doc -> doc.tables().get(0).column(0).insertAfter()),
                job(
                        "delete a column",
                        TABLE,
                        doc -> doc.tables().get(0).column(0).delete()),
                job("shade cells", TABLE, doc -> doc.tables().get(0).shading(Color.RED)),
                job("fit a table", TABLE, doc -> doc.tables().get(0).fitToWindow()),
                job("style a table", TABLE, doc -> doc.tables().get(0).tableStyle("Table Grid")),
                job("row height", TABLE, doc -> doc.tables().get(0).rowHeight(Length.points(20), HeightRule.EXACT)),
                job("merge cells", TABLE, merge),
                job(
                        "split a merged cell",
                        TABLE,
                        merge,
                        doc -> doc.tables().get(0).cell(0, 0).split()),
                job(
                        "split into rows",
                        TABLE,
                        doc -> doc.tables().get(0).cell(0, 0).split(MANY, 1)),
                job("sort", TABLE, sort),
                job("sort, tracked", TABLE, tracked(sort)),
                job("table to text", TABLE, toText),
                job("text to table", PROSE, toTable),
                job("text to table, tracked", PROSE, tracked(toTable)));
    }

    @AfterEach
    void clearTheFlag() {
        Thread.interrupted();
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void stopsAtEachReportAndCanBeDoneAgain(Job job) {
        Doc whole = open(job.before.toBytes());
        job.edit.accept(whole);
        int count = reports.size();
        assertThat(count).isPositive();

        Doc doc = open(job.before.toBytes());
        byte[] before = doc.toBytes();
        for (int report = 1; report <= count; report++) {
            reports.clear();
            stopAt = report;
            assertThatThrownBy(() -> job.edit.accept(doc))
                    .isInstanceOf(DocException.class)
                    .hasMessageContaining("interrupted");
            assertThat(Thread.interrupted()).isTrue();
            assertThat(doc.toBytes()).isEqualTo(before);
        }
        stopAt = -1;
        job.edit.accept(doc);
        assertThat(Saved.of(doc).body()).isEqualTo(Saved.of(whole).body());
    }

    @Test
    void eachPassReachesItsTotal() {
        open(Fixture.of(PROSE).bytes()).find("<FN:*>").toFootnotes();
        assertThat(reports).containsExactly("0/300", "256/300", "300/300", "1/300", "257/300", "300/300");
    }

    @Test
    void aShortEditRunsToItsEnd() {
        Doc doc = open(Fixture.of("a|b").bytes());
        Thread.currentThread().interrupt();
        doc.findText("a").replaceWith("x");
        assertThat(Thread.interrupted()).isTrue();
        assertThat(reports).isEmpty();
        assertThat(Saved.of(doc).body()).isEqualTo("x|b");
    }

    private Doc open(byte[] bytes) {
        return Doc.open(bytes, OpenOptions.defaults().withProgress((stage, done, total) -> {
            if (stage == ProgressListener.Stage.EDITING) {
                reports.add(done + "/" + total);
                if (reports.size() == stopAt) {
                    Thread.currentThread().interrupt();
                }
            }
        }));
    }

    private static Named<Job> job(String name, String body, Consumer<Doc> edit) {
        return job(name, body, doc -> {}, edit);
    }

    private static Named<Job> job(String name, String body, Consumer<Doc> preparation, Consumer<Doc> edit) {
        Doc doc = Fixture.doc(body);
        preparation.accept(doc);
        return named(name, new Job(doc, edit));
    }

    private static Consumer<Doc> tracked(Consumer<Doc> edit) {
        return doc -> doc.tracking("Editor", () -> edit.accept(doc));
    }

    /** Repeats some notation, with a number in place of each "#". */
    private static String many(String each) {
        return IntStream.range(0, MANY)
                .mapToObj(i -> each.replace("#", Integer.toString(i)))
                .collect(Collectors.joining());
    }
}
