package io.github.docrange.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.Doc;
import io.github.docrange.Note;
import io.github.docrange.examples.samples.TextSamples;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class AppendRecipeTest extends RecipeTestBase {
    @Test
    void theSampleIsAppendedToItself() {
        assertThat(Run.of("append", "--sample-dir", dir).out()).contains("Documents appended: 1", "Sections: 2");

        Doc joined = Doc.open(dir.resolve("after.docx"));
        assertThat(joined.lists().labels()).containsExactly("1.", "2.", "2.1.", "1.", "2.", "2.1.");
        assertThat(joined.footnotes()).extracting(Note::number).containsExactly("1", "2", "3", "4");
        assertThat(comments(joined)).hasSize(2);
    }

    @Test
    void severalDocumentsFlowOnAndCountOn() {
        Path in = dir.resolve("in.docx");
        Path out = dir.resolve("out.docx");
        TextSamples.handbook().save(in);

        assertThat(Run.of("append", in, out, "--with", in, "--with", in, "--target-section", "--continue-lists")
                        .out())
                .contains("Sections: 1");

        assertThat(Doc.open(out).lists().labels()).endsWith("5.", "6.", "6.1.");
        assertThat(Run.of("append", in, out, "--with", dir.resolve("none.docx")).err())
                .contains("--with: there is no file");
    }
}
