package io.github.docrange;

import static io.github.docrange.FieldsTest.results;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.error.OpenException;
import io.github.docrange.list.ListKind;
import io.github.docrange.notation.Shared;
import io.github.docrange.testing.Saved;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldCorpusTest {
    private static Path file(String name) {
        return Shared.folder().resolve("corpus").resolve(name + ".docx");
    }

    /** One file's heading styles lost their numbering after its fields were last updated, so it is put back. */
    private static Doc open(String name) {
        Doc doc = Doc.open(file(name));
        if (name.contains("complex2005")) {
            List<Heading> headings = doc.headings().stream().toList();
            doc.lists().apply(headings.get(0).range(), ListKind.OUTLINE);
            ListItem first = doc.lists().at(headings.get(0).range()).orElseThrow();
            for (Heading heading : headings.subList(1, headings.size())) {
                doc.lists().setLevel(doc.lists().continueFrom(heading.range(), first), heading.level());
            }
        }
        return doc;
    }

    /** A table's lines without their page numbers, and without a full stop after a heading's number. */
    private static List<String> lines(Field table) {
        return table.result()
                .lines()
                .map(line -> line.replaceAll("\t[^\t]*$", "")
                        .replace(".\t", "\t")
                        .replaceAll("\\s+", " ")
                        .strip())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"openxml-sdk/complex2005_12rtm, 37", "docx-rs/spec_vanish, 7", "powertools/HC061-Hyperlink-in-Field, 2"
    })
    void wipedResultsComeBackAsWordHadThem(String name, int count) {
        Doc doc = open(name);
        Fields fields = doc.fields()
                .ofType("SEQ", "STYLEREF", "REF")
                .where(field -> !field.type().equals("REF")
                        || doc.bookmarks().find(field.code().arguments().get(0)).isPresent());
        // Word puts a direction mark before some numbers.
        List<String> cached =
                results(fields).stream().map(text -> text.replace("\u200E", "")).toList();
        fields.forEach(field -> field.setResult(""));
        doc.fields().update();
        assertThat(results(fields)).hasSize(count).isEqualTo(cached);
    }

    @ParameterizedTest
    @CsvSource({"openxml-sdk/complex2005_12rtm, 47", "docx4j/toc, 11", "docx4j/Docx4j_GettingStarted, 71"})
    void wipedTablesComeBackAsWordHadThem(String name, int matching) {
        Doc doc = open(name);
        Fields tables = doc.fields().ofType("TOC");
        List<String> cached =
                tables.stream().flatMap(table -> lines(table).stream()).toList();
        tables.forEach(table -> table.setResult(""));
        doc.fields().update();
        List<String> rebuilt =
                tables.stream().flatMap(table -> lines(table).stream()).toList();
        List<String> shared = cached.stream().filter(rebuilt::contains).toList();
        assertThat(shared).as("of %s in %s", cached, rebuilt).hasSize(matching);
        assertThat(rebuilt).containsSubsequence(shared).hasSizeLessThan(cached.size() + 5);
        Shared.assertValid(doc.toBytes(), file(name));
    }

    @Test
    void everyFileCanBeUpdatedAndUnlinked() {
        int withFields = 0;
        for (Path path : Shared.corpus()) {
            Doc doc;
            try {
                doc = Doc.open(path);
            } catch (OpenException lockedOrBroken) {
                continue;
            }
            if (doc.fields().isEmpty() && doc.hyperlinks().isEmpty()) {
                continue;
            }
            withFields++;
            doc.fields().update();
            // What Word draws for a legacy check box or list becomes text, as on unwrapping it.
            Doc drawn = Saved.of(doc).reopen();
            drawn.contentControls().unwrapIf(ContentControl::isLegacy);
            List<String> texts = Saved.texts(drawn);
            doc.hyperlinks().unlinkAll();
            doc.fields().unlinkAll();
            assertThat(doc.fields()).as("%s", path).isEmpty();
            assertThat(Saved.texts(Saved.of(doc).reopen())).as("%s", path).isEqualTo(texts);
        }
        assertThat(withFields).isGreaterThan(30);
    }
}
