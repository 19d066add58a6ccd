package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.find.Query;
import io.github.docrange.format.Length;
import io.github.docrange.format.ParagraphFormat;
import io.github.docrange.notation.Shared;
import io.github.docrange.note.NoteNumberFormat;
import io.github.docrange.testing.Saved;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Notes and comments in real documents. */
class NotesCorpusTest {
    private static Stream<DynamicTest> each(Predicate<Doc> wanted, Consumer<Doc> check) {
        return Shared.corpus().stream()
                .filter(file -> wanted.test(Doc.open(file)))
                .map(file -> DynamicTest.dynamicTest(file.toString(), () -> {
                    try {
                        check.accept(Doc.open(file));
                    } catch (AssertionError | RuntimeException e) {
                        throw new AssertionError(file + ": " + e, e);
                    }
                }));
    }

    private static List<String> texts(Notes notes) {
        return notes.stream().map(Note::text).toList();
    }

    /** Gives the paragraph formatting of each note, and of the paragraph of its mark. */
    private static List<ParagraphFormat> formats(Doc doc) {
        return Stream.concat(doc.footnotes().stream(), doc.endnotes().stream())
                .flatMap(note ->
                        Stream.of(note.mark().paragraphFormat(), note.range().paragraphFormat()))
                .toList();
    }

    @TestFactory
    Stream<DynamicTest> everyMarkerBecomesANoteOrAWarning() {
        return each(doc -> true, doc -> {
            int old = doc.footnotes().count();
            Matches markers = doc.body().findRegex("\\b[A-Z][a-z]{3,}\\b");
            // Saving brings controls that are bound to one value into line.
            markers.replaceWithPattern("<FN:$0>").toBytes();
            Matches found = doc.body().find("<FN:*>");
            List<String> words =
                    found.stream().map(match -> match.group(1).text()).toList();
            Doc saved = Saved.of(found.toFootnotes()).reopen();
            int left = saved.body().find("<FN:*>").count();
            assertThat(doc.warnings().stream().filter(warning -> warning.startsWith("No footnote")))
                    .hasSize(left);
            assertThat(saved.footnotes().count()).isEqualTo(old + words.size() - left);
            if (left == 0 && old == 0) {
                assertThat(texts(saved.footnotes())).isEqualTo(words);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> notesGoToMarkersAndBack() {
        return each(doc -> !doc.footnotes().isEmpty() || !doc.endnotes().isEmpty(), doc -> {
            String body = doc.body().text();
            List<String> footnotes = texts(doc.footnotes());
            List<String> endnotes = texts(doc.endnotes());
            List<ParagraphFormat> formats = formats(doc);
            doc.footnotes().toMarkers("{FN:", "}").endnotes().toMarkers("{EN:", "}");
            Doc back = Saved.of(doc).reopen();
            assertThat(back.footnotes()).allMatch(Note::hasCustomMark);
            back.find(Query.marker("{FN:*}").acrossParagraphs()).toFootnotes();
            back.find(Query.marker("{EN:*}").acrossParagraphs()).toEndnotes();
            Doc saved = Saved.of(back).reopen();
            assertThat(saved.body().text()).isEqualTo(body);
            assertThat(texts(saved.footnotes())).isEqualTo(footnotes);
            assertThat(texts(saved.endnotes())).isEqualTo(endnotes);
            assertThat(formats(saved)).isEqualTo(formats);
        });
    }

    @TestFactory
    Stream<DynamicTest> commentsAreAnsweredAndThenDeletedWithoutTrace() {
        return each(doc -> !doc.comments().isEmpty(), doc -> {
            String body = doc.body().text();
            List<Comment> threads = doc.comments().threads();
            threads.forEach(thread -> thread.reply("Agreed", "Editor").resolve());
            Doc answered = Saved.of(doc).reopen();
            assertThat(answered.comments().threads())
                    .hasSameSizeAs(threads)
                    .allMatch(thread -> thread.isResolved() && !thread.replies().isEmpty());
            Saved saved = Saved.of(answered.comments().deleteAll());
            assertThat(saved.reopen().body().text()).isEqualTo(body);
            assertThat(saved.entries().keySet()).noneMatch(name -> name.matches("word/comments.*"));
            saved.entries()
                    .forEach((name, bytes) -> assertThat(saved.xml(name).contains(":commentRe"))
                            .as(name)
                            .isFalse());
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"mammoth/strict-format.docx", "powertools/HC031-Complicated-Document.docx"})
    void whatIsWrittenIsValid(String name) {
        Path file = Shared.folder().resolve("corpus").resolve(name);
        Doc doc = Doc.open(file);
        Range word = doc.body().findRegex("\\w{4}").first().orElseThrow();
        doc.comments().add(word, "Why?", "Ann").reply("Because.", "Bo").resolve();
        doc.footnotes().add(word, "Star.", "*");
        doc.tracking("Bo", () -> doc.footnotes().add(word, "Tracked.").toEndnote());
        doc.footnotes().tidy().separator("\t", Length.cm(1)).numberFormat(NoteNumberFormat.SYMBOLS);
        Shared.assertValid(doc.toBytes(), file);
    }
}
