package io.github.docrange.internal.story;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.internal.TestDocuments;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.notation.DocxBuilder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A span keeps alive exactly the versions that it has yet to pass, so {@link Span#catchUp} counts the history that it held.
 * The edits here make no spans, so no result depends on the garbage collector.
 */
class SpanRefresherTest {
    private final Document document = TestDocuments.open(DocxBuilder.of("one two¶three"));
    private final TextStory body = document.body();

    @ParameterizedTest
    @ValueSource(ints = {1000, 10_000})
    void aSpanThatIsNeverReadHoldsOnlyTheLastFewHundredEdits(int edits) {
        Span two = body.span(4, 7);
        for (int i = 0; i < edits; i++) {
            replaceFirstLetter();
        }
        assertThat(two.catchUp()).as("the versions held by its two ends").isBetween(1, 2 * 300);
        assertThat(two.text()).isEqualTo("two");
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
