package io.github.docrange.internal.story;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.internal.TestDocuments;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortcutTest {
    /** A span that is read after every edit takes no shortcut, so it is the measure for a twin that is seldom read. */
    private record Twins(Span watched, Span neglected) {
        void check() {
            assertThat(Stretch.of(neglected)).isEqualTo(Stretch.of(watched));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void aSpanEndsUpInTheSamePlaceHoweverSeldomItIsRead(int seed) {
        Random random = new Random(seed);
        Document document = TestDocuments.open("one two three ".repeat(20) + "¶¶" + "four five ".repeat(20));
        TextStory body = document.body();
        List<Twins> all = new ArrayList<>();
        for (int round = 0; round < 12; round++) {
            for (int i = 0; i < 40; i++) {
                int from = random.nextInt(body.length() + 1);
                int to = Math.min(body.length(), from + random.nextInt(12));
                all.add(new Twins(body.span(from, to), body.span(from, to)));
            }
            Runnable edits = () -> {
                for (int i = 0; i < 40; i++) {
                    edit(body, random);
                    all.forEach(twins -> Stretch.of(twins.watched));
                    all.get(random.nextInt(all.size())).check();
                }
                all.stream().filter(twins -> random.nextInt(3) == 0).forEach(Twins::check);
            };
            if (random.nextInt(3) == 0) {
                TestDocuments.rollBack(document, edits);
            } else {
                edits.run();
            }
        }
        all.forEach(Twins::check);
    }

    @Test
    void eachOfManySpansPassesManyEditsInAFewSteps() {
        int count = 4000;
        Document document = TestDocuments.open("ab ".repeat(count));
        TextStory body = document.body();
        List<Span> words = IntStream.range(0, count)
                .mapToObj(i -> body.span(3 * i, 3 * i + 2))
                .toList();
        long[] steps = {0};
        // In a transaction the spans are not refreshed, so each has to pass all edits before its own.
        document.transaction(() -> {
            for (Span word : words) {
                steps[0] += word.catchUp(document.journal());
                Editor.apply(body, List.of(Edit.replace(word.start(), word.end(), Content.of("xyz"))));
            }
        });
        assertThat(body.text()).isEqualTo("xyz ".repeat(count) + "\r");
        assertThat(steps[0] / count)
                .as("steps for both ends; one by one they are 4,000")
                .isBetween(2L, 80L);
    }

    private static void edit(TextStory body, Random random) {
        List<Edit> edits = new ArrayList<>();
        for (int from = random.nextInt(body.length()); from < body.length(); from += 10 + random.nextInt(900)) {
            int to = Math.min(body.length() - 1, from + random.nextInt(5));
            String text =
                    List.of("", "x", "yy", "a word", "more", "", "z", "a\rb").get(random.nextInt(8));
            edits.add(Edit.replace(from, to, Content.of(text)));
        }
        int mark = body.text().indexOf('\r', random.nextInt(body.length()));
        boolean join = random.nextInt(5) == 0 && mark + 1 < body.length();
        Editor.apply(body, join ? List.of(Edit.delete(mark, mark + 1)) : edits);
    }
}
