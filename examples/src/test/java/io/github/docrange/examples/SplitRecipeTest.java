package io.github.docrange.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.Doc;
import io.github.docrange.Heading;
import io.github.docrange.Note;
import io.github.docrange.examples.samples.TextSamples;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SplitRecipeTest extends RecipeTestBase {
    @Test
    void eachChapterKeepsItsNumbersAndItsOwnNotes() {
        assertThat(Run.of("split", "--sample-dir", dir).out()).contains("Parts made: 3");

        Path parts = dir.resolve("after");
        assertThat(parts.toFile().list())
                .containsExactlyInAnyOrder("0 Start.docx", "1 Arriving.docx", "2 Fees day night.docx");
        Doc fees = Doc.open(parts.resolve("2 Fees day night.docx"));
        assertThat(fees.headings()).extracting(Heading::fullText).containsExactly("2. Fees: day/night", "2.1. Winter");
        assertThat(fees.footnotes()).extracting(Note::number).containsExactly("2");
        assertThat(comments(fees)).containsExactly("Half price: Is this still so?");
        assertThat(comments(Doc.open(parts.resolve("1 Arriving.docx")))).isEmpty();
    }

    @Test
    void splitsAtLowerLevelsIntoFilesOfTheSameType() {
        Path in = dir.resolve("book.dotx");
        Doc book = TextSamples.handbook();
        book.range(0, book.headings().get(0).range().start()).delete().doc().save(in);

        assertThat(Run.of("split", in, dir, "--level", 2).exitCode()).isZero();

        assertThat(dir.toFile().list())
                .containsExactlyInAnyOrder("book.dotx", "1 Arriving.dotx", "2 Fees day night.dotx", "3 Winter.dotx");
        assertThat(Run.of("split", in, dir.resolve("out.docx")).err()).contains("OUT must be a folder");
    }
}
