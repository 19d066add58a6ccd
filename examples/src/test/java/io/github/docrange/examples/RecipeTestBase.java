package io.github.docrange.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.Doc;
import io.github.docrange.Note;
import io.github.docrange.Range;
import io.github.docrange.find.Query;
import io.github.docrange.format.Font;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs recipes as a user does: through the command, from file to file. */
abstract class RecipeTestBase {
    @TempDir
    Path dir;

    /** What the last run printed. */
    Run run;

    /** Runs a recipe on its sample, and opens the result. */
    Doc sample(String recipe) {
        succeed(recipe, "--sample-dir", dir);
        return Doc.open(dir.resolve("after.docx"));
    }

    String csvOfSample(String recipe) throws IOException {
        succeed(recipe, "--sample-dir", dir);
        String text = Files.readString(dir.resolve("after.csv"));
        assertThat(text).startsWith("\uFEFF");
        return text.substring(1).replace("\r\n", "\n");
    }

    /** Runs a recipe on a document, and opens the result. */
    Doc apply(Doc doc, String recipe, Object... options) {
        doc.save(dir.resolve("in.docx"));
        succeed(Stream.concat(Stream.of(recipe, dir.resolve("in.docx"), dir.resolve("out.docx")), Stream.of(options))
                .toArray());
        return Doc.open(dir.resolve("out.docx"));
    }

    private void succeed(Object... args) {
        run = Run.of(args);
        assertThat(run.exitCode()).as(run.err()).isZero();
    }

    static Doc doc(String text) {
        return Doc.create().range(0, 0).setText(text).doc();
    }

    static Range first(Doc doc, String text) {
        return doc.findText(text).first().orElseThrow();
    }

    static List<String> lines(Doc doc) {
        return doc.body().paragraphs().stream()
                .map(Range::text)
                .map(text -> text.substring(0, text.length() - 1))
                .toList();
    }

    static List<String> notes(Doc doc) {
        return doc.footnotes().stream().map(Note::text).toList();
    }

    static List<String> comments(Doc doc) {
        return doc.comments().stream()
                .map(comment -> comment.scope().orElseThrow().text() + ": " + comment.text())
                .toList();
    }

    static List<String> inFont(Doc doc, Font font) {
        return doc.find(Query.formatted(font)).texts();
    }
}
