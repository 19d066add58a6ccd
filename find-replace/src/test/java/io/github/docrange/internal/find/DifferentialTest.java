package io.github.docrange.internal.find;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.find.Query;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Generates each pattern in Word's syntax and in Java's, and compares the matches and their groups. */
class DifferentialTest {
    private static final String[][] ATOMS = {
        {"a", "a"},
        {"b", "b"},
        {"a", "a"},
        {"1", "1"},
        {" ", " "},
        {"^13", "\\r"},
        {"\\*", "\\*"},
        {"😀", "😀"},
        {"?", "[^\\a]"},
        {"[ab]", "[ab]"},
        {"[!a]", "[^a\\a]"},
        {"[0-9a-b]", "[0-9a-b]"},
        {"[!^13 ]", "[^\\r \\a]"}
    };
    private static final String[][] REPEATS = {
        {"@", "+?"}, {"{2}", "{2}"}, {"{1,}", "{1,}"}, {"{2,}", "{2,}"}, {"{1;3}", "{1,3}"}
    };
    private static final String[][] OTHERS = {
        {"*", "[^\\a]*?"}, {"*", "[^\\a]*?"}, {"<", "(?<!\\w)(?=\\w)"}, {">", "(?<=\\w)(?!\\w)"}
    };

    static String text(Random random, String alphabet, int length) {
        int[] letters = alphabet.codePoints().toArray();
        StringBuilder text = new StringBuilder();
        random.ints(length, 0, letters.length).forEach(i -> text.appendCodePoint(letters[i]));
        return text.toString();
    }

    @Test
    void wildcardsAgreeWithJavaRegex() {
        Random random = new Random(2024);
        int hits = 0;
        for (int round = 0; round < 20_000; round++) {
            Twin twin = new Twin(random);
            boolean ignoreCase = random.nextInt(4) == 0;
            boolean wholeWord = random.nextInt(6) == 0;
            Query query = Query.wildcards(twin.word.toString());
            query = ignoreCase ? query.ignoreCase() : query;
            query = wholeWord ? query.wholeWord() : query;
            // No letter of the texts is punctuation but the star, so this takes other paths to the same result.
            boolean skipping = random.nextInt(4) == 0;
            query = skipping ? query.ignorePunctuation() : query;
            String regex = wholeWord ? "(?<!\\w)" + twin.java + "(?!\\w)" : twin.java.toString();
            Pattern pattern =
                    Pattern.compile("(?![\\x{DC00}-\\x{DFFF}])" + regex, ignoreCase ? Pattern.CASE_INSENSITIVE : 0);
            for (int i = 0; i < 4; i++) {
                String text = text(random, "aaaaabbbA1  \r\u0007😀" + (skipping ? "" : "*"), random.nextInt(24));
                int from = random.nextInt(4) == 0 ? random.nextInt(text.length() + 1) : 0;
                List<String> expected = pattern.matcher(text)
                        .region(from, text.length())
                        .useTransparentBounds(true)
                        .results()
                        .map(hit -> spans(twin, hit::start, hit::end))
                        .toList();
                assertThat(Searcher.of(query).all(text, from, text.length()).hits())
                        .as("%s on \"%s\" from %d", query, text.replace("\r", "¶"), from)
                        .map(hit -> spans(twin, hit::start, hit::end))
                        .isEqualTo(expected);
                hits += expected.size();
            }
        }
        assertThat(hits).isGreaterThan(20_000);
    }

    @Test
    void longRepeatedGroupsAgreeWithJavaRegex() {
        Random random = new Random(7);
        Pattern doubles = Pattern.compile("(c.*?d)-\\1", Pattern.CASE_INSENSITIVE);
        int hits = 0;
        for (int round = 0; round < 500; round++) {
            List<String> parts = Stream.generate(() -> "c" + text(random, "abcd", random.nextInt(90)) + "d")
                    .limit(3)
                    .toList();
            String text = random.ints(8, 0, 3)
                    .mapToObj(i ->
                            random.nextBoolean() ? parts.get(i) : parts.get(i).replace('a', 'A'))
                    .collect(Collectors.joining("-"));
            List<String> expected =
                    doubles.matcher(text).results().map(hit -> hit.group()).toList();
            assertThat(Searches.texts(Query.wildcards("(c*d)-\\1").ignoreCase(), text))
                    .isEqualTo(expected);
            hits += expected.size();
        }
        assertThat(hits).isGreaterThan(500);
    }

    @Test
    void regexesAgreeWithJavaRegexWhateverTheyStartWith() {
        Random random = new Random(9);
        String[] parts = {"a", "a", "b", "\\.", "\\\\", ".", "😀", "[ab]", "(b)", "\\Qa\\E", "\\w"};
        String[] repeats = {"", "", "", "?", "*", "+", "{0,2}", "\\Q\\E?", "|b"};
        for (int round = 0; round < 5_000; round++) {
            String regex = Stream.generate(
                            () -> parts[random.nextInt(parts.length)] + repeats[random.nextInt(repeats.length)])
                    .limit(3)
                    .collect(Collectors.joining());
            String text = text(random, "aab.\\😀\r", 30) + "a";
            List<String> expected = Pattern.compile(regex)
                    .matcher(text)
                    .results()
                    .map(hit -> hit.group())
                    .filter(hit -> !hit.isEmpty())
                    .toList();
            if (StandardCharsets.UTF_8.newEncoder().canEncode(String.join(" ", expected))) {
                assertThat(Searches.texts(Query.regex(regex), text))
                        .as(regex)
                        .filteredOn(hit -> !hit.isEmpty())
                        .isEqualTo(expected);
            }
        }
    }

    private static String spans(Twin twin, IntUnaryOperator start, IntUnaryOperator end) {
        return twin.compared.stream()
                .map(group -> start.applyAsInt(group) + "-" + end.applyAsInt(group))
                .toList()
                .toString();
    }

    /** One pattern in both syntaxes. Every sequence takes a character, as Java and Word differ on empty matches. */
    private static final class Twin {
        final StringBuilder word = new StringBuilder();
        final StringBuilder java = new StringBuilder();

        /** The groups outside any repeat. Inside one, Java can keep a capture from a turn that it gave back. */
        final List<Integer> compared = new ArrayList<>(List.of(0));

        private final Random random;
        private int groups;

        Twin(Random random) {
            this.random = random;
            sequence(0, false);
        }

        private void sequence(int depth, boolean inRepeat) {
            int length = 1 + random.nextInt(depth == 0 ? 4 : 2);
            int solid = random.nextInt(length);
            for (int i = 0; i < length; i++) {
                if (i != solid && random.nextInt(5) < 2) {
                    add(OTHERS);
                } else {
                    item(depth, inRepeat);
                }
            }
        }

        private void item(int depth, boolean inRepeat) {
            boolean repeated = random.nextInt(3) == 0;
            int earlier = compared.get(random.nextInt(compared.size()));
            if (depth < 2 && random.nextInt(4) == 0) {
                int group = ++groups;
                add("(", "(");
                sequence(depth + 1, inRepeat || repeated);
                add(")", ")");
                if (!inRepeat && !repeated && group <= 9) {
                    compared.add(group);
                }
            } else if (earlier > 0 && random.nextBoolean()) {
                add("\\" + earlier, "(?:\\" + earlier + ")");
            } else {
                add(ATOMS);
            }
            if (repeated) {
                add(REPEATS);
            }
        }

        private void add(String[][] choices) {
            String[] choice = choices[random.nextInt(choices.length)];
            // A digit would join the caret code before it.
            add(choice[0].equals("1") ? "[1]" : choice[0], choice[1]);
        }

        private void add(String inWord, String inJava) {
            word.append(inWord);
            java.append(inJava);
        }
    }
}
