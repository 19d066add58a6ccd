package io.github.docrange.internal.story;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.internal.TestDocuments;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.notation.DocxBuilder;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An ended {@link ParaVersion} leads to all later ones, so the versions that are still alive are the history that is held. */
class SpanRefresherTest {
    private final Document document = TestDocuments.open(DocxBuilder.of("one two¶three"));
    private final TextStory body = document.body();

    @ParameterizedTest
    @CsvSource({"1, false", "100, false", "3000, false", "3000, true"})
    void spansThatAreNeverReadHoldAsManyEditsAsTheyAreAndAFewHundred(int count, boolean splitAndJoin) {
        List<Span> held = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            held.add(body.span(4, 7));
        }
        List<WeakReference<ParaVersion>> versions = new ArrayList<>();
        for (int i = 0; i < 5 * count + 2000; i++) {
            versions.add(new WeakReference<>(body.paraAt(body.length() - 8).version()));
            if (!splitAndJoin) {
                replaceFirstLetter();
            } else {
                Editor.apply(
                        body,
                        List.of(
                                i % 2 == 0
                                        ? Edit.replace(3, 4, Content.of("\r"))
                                        : Edit.replace(3, 4, Content.of(" "))));
            }
        }
        System.gc();
        assertThat(versions.stream().filter(version -> !version.refersTo(null)).count())
                .isBetween(1L, count + 600L);
        assertThat(held).allMatch(span -> span.text().equals("two"));
    }

    @Test
    void aRollbackStillPutsItBack() {
        Span two = body.span(4, 7);
        TestDocuments.rollBack(document, () -> {
            Editor.apply(body, List.of(Edit.delete(2, 6)));
            for (int i = 0; i < 1000; i++) {
                replaceFirstLetter();
            }
        });
        replaceFirstLetter();
        assertThat(two.text()).isEqualTo("two");
    }

    private void replaceFirstLetter() {
        Editor.apply(body, List.of(Edit.replace(0, 1, Content.of("x"))));
    }
}
