package io.github.docrange.internal.diff;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.revision.Marking;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffTest {
    private static String show(String old, String now, List<Difference> differences) {
        StringBuilder shown = new StringBuilder();
        int at = 0;
        for (Difference difference : differences) {
            shown.append(old, at, difference.oldStart())
                    .append('[')
                    .append(old, difference.oldStart(), difference.oldEnd());
            shown.append('>')
                    .append(now, difference.newStart(), difference.newEnd())
                    .append(']');
            at = difference.oldEnd();
        }
        return shown + old.substring(at);
    }

    private static String applied(String old, String now, List<Difference> differences) {
        return show(old, now, differences).replaceAll("\\[[^>]*>|]", "");
    }

    @ParameterizedTest
    @CsvSource({
        "CHARACTERS, Analyze, Analyse, Analy[z>s]e",
        "CHARACTERS, word?, word ?, word[> ]?",
        "CHARACTERS, colour, color, colo[u>]r",
        "CHARACTERS, on line, online, on[ >]line",
        "CHARACTERS, walking, running, [walking>running]",
        "CHARACTERS, the red car stops, the blue bus stops, the [red car>blue bus] stops",
        "CHARACTERS, Organize and analyze, organise and analyse, [O>o]rgani[z>s]e and analy[z>s]e",
        "CHARACTERS, same, same, same",
        "CHARACTERS, 我喜欢猫, 我喜欢狗, 我喜欢[猫>狗]",
        "WORDS, we analyze it, we analyse it, we [analyze>analyse] it",
        "WHOLE, we analyze it, we analyse it, [we analyze it>we analyse it]"
    })
    void marksWhatAReaderWould(Marking marking, String old, String now, String marked) {
        assertThat(show(old, now, Diff.readable(old, now, marking))).isEqualTo(marked);
    }

    @ParameterizedTest
    @CsvSource({
        "walking, talking, [w>t]alking",
        "a😀b, a😁b, a[😀>😁]b",
        "cafe\u0301s, cafe\u0300s, caf[e\u0301>e\u0300]s",
        "cafes, cafe\u0301s, caf[e>e\u0301]s"
    })
    void rawKeepsCharactersWhole(String old, String now, String marked) {
        assertThat(show(old, now, Diff.raw(old, now))).isEqualTo(marked);
    }

    @Test
    void everyDiffLeadsToTheNewText() {
        Random random = new Random(5);
        for (int round = 0; round < 300; round++) {
            int size = round % 30 == 0 ? 3000 : 12;
            String old = text(random, size);
            String now = text(random, size);
            assertThat(applied(old, now, Diff.raw(old, now))).isEqualTo(now);
            for (Marking marking : Marking.values()) {
                assertThat(applied(old, now, Diff.readable(old, now, marking))).isEqualTo(now);
            }
        }
    }

    @Test
    void longTextsKeepTheirSmallChangesSmall() {
        String words = IntStream.range(0, 50_000).mapToObj(i -> "w" + i).collect(Collectors.joining(" "));
        String added = "new ".repeat(2000);
        assertThat(Diff.raw("a " + words + " b", "c " + added + words + " d")).hasSizeLessThan(4);
        String same = "la ".repeat(20_000);
        assertThat(Diff.raw("a " + same + "b " + same + "c", "x " + same + "y " + same + "z"))
                .hasSize(3);
    }

    private static String text(Random random, int size) {
        List<String> pieces = List.of("a", "b", "cd", " ", " ", "\r", "😀", "e\u0301", ".");
        return random.ints(random.nextInt(size), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining());
    }
}
