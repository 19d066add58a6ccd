package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.error.OpenException;
import io.github.docrange.notation.Meaning;
import io.github.docrange.notation.Shared;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Accepting and rejecting on real files. */
class RevisionCorpusTest {
    private static final String MARKUP =
            "(?s).*<w:(ins|del|delText|delInstrText|move(From|To)\\w*|\\w+Change|cell(Ins|Del|Merge)|customXml\\w+Range\\w+)[ />].*";

    @ParameterizedTest
    @ValueSource(strings = {"Accepted", "Rejected"})
    void agreesWithThePowerToolsBaselines(String outcome) {
        List<Path> baselines = Shared.corpus().stream()
                .filter(file -> file.toString().endsWith("-" + outcome + ".docx"))
                .toList();
        assertThat(baselines).hasSize(11);
        for (Path baseline : baselines) {
            Path source = Path.of(baseline.toString().replace("-" + outcome, ""));
            Saved expected = Saved.of(Doc.open(baseline));
            for (boolean oneByOne : new boolean[] {false, true}) {
                Saved actual = Saved.of(decide(Doc.open(source), outcome.equals("Accepted"), oneByOne));
                String body = Meaning.of(expected, "word/document.xml");
                if (source.toString().contains("RP015")) {
                    // PowerTools leaves an empty paragraph where a moved paragraph's mark should go with its text.
                    body = body.replaceFirst("(?m)^¶.*\n", "");
                }
                assertThat(Meaning.of(actual, "word/document.xml"))
                        .as("%s", baseline)
                        .isEqualTo(body);
                List<String> stories = new ArrayList<>(Saved.texts(expected.reopen()));
                if (baseline.endsWith("RP050-Deleted-Footnote-Accepted.docx")) {
                    // PowerTools leaves the empty element of the deleted note.
                    assertThat(stories.remove(stories.size() - 1)).isEmpty();
                }
                assertThat(Saved.texts(actual.reopen()).stream().skip(1))
                        .as("%s", baseline)
                        .containsExactlyElementsOf(stories.subList(1, stories.size()));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void noMarkupIsLeftInAnyFile(boolean accept) {
        int decided = 0;
        for (Path file : Shared.corpus()) {
            Doc doc;
            try {
                doc = Doc.open(file);
                if (doc.revisions().isEmpty()) {
                    continue;
                }
            } catch (OpenException e) {
                continue;
            }
            Saved all = Saved.of(decide(doc, accept, false));
            assertThat(all.xml("word/document.xml").matches(MARKUP))
                    .as("markup in %s", file)
                    .isFalse();
            assertThat(all.reopen().revisions()).as("%s", file).isEmpty();
            assertThat(Saved.texts(decide(Doc.open(file), accept, true)))
                    .as("%s", file)
                    .isEqualTo(Saved.texts(doc));
            OneAtATimeTest.assertListsFollowDecisions(Doc.open(file).toBytes(), new Random(accept ? 1 : 2));
            decided++;
        }
        assertThat(decided).isGreaterThan(10);
    }

    /**
     * The three baselines that are not followed to the letter are faulty files, and what we make of their sources is sound.
     * In RP015 the paragraph mark is itself marked as moved, so it cannot stay at both ends of the move.
     */
    @ParameterizedTest
    @CsvSource({"RP015-MoveFrom-MoveTo, true", "RP015-MoveFrom-MoveTo, false", "RP050-Deleted-Footnote, true"})
    void theBaselinesThatDifferAreAtFault(String name, boolean accept) {
        Path source = Shared.corpus().stream()
                .filter(file -> file.endsWith(name + ".docx"))
                .findFirst()
                .orElseThrow();
        byte[] baseline = Doc.open(source.resolveSibling(name + (accept ? "-Accepted.docx" : "-Rejected.docx")))
                .toBytes();
        assertThatThrownBy(() -> Shared.assertValid(baseline))
                .hasMessageContaining(name.startsWith("RP015") ? "is not paired" : "has no mark");
        Shared.assertValid(decide(Doc.open(source), accept, false).toBytes());
    }

    @Test
    void aRedlineAndItsOutcomesAreValid() {
        Doc doc = Fixture.of(
                        "Analyze ⟦link:this⟧ ⟦sdt:box⟧‹fn 1› ⟦field PAGE:1⟧.¶⟦table:⟦row:⟦cell:a⟧⟦cell:b⟧⟧⟧The ⟦ins:colour⟧ end")
                .footnote("‹ref›note")
                .open();
        doc.tracking("Bo", () -> {
            doc.findText("colour").replaceWith("color\r");
            doc.findText("The").bold().style("Heading 1");
            doc.range(8, 25).delete();
            doc.findText("Analyze").replaceWith("Analyse");
        });
        byte[] redline = doc.toBytes();
        Shared.assertValid(redline);
        Shared.assertValid(Doc.open(redline).revisions().acceptAll().toBytes());
        Shared.assertValid(Doc.open(redline).revisions().rejectAll().toBytes());
    }

    private static Doc decide(Doc doc, boolean accept, boolean oneByOne) {
        if (oneByOne) {
            doc.revisions().forEach(accept ? Revision::accept : Revision::reject);
            return doc;
        }
        return accept ? doc.revisions().acceptAll() : doc.revisions().rejectAll();
    }
}
