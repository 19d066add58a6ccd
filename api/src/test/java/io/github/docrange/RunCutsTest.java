package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.find.Query;
import io.github.docrange.testing.RandomRuns;
import io.github.docrange.testing.Saved;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** However a text is cut into runs, the matches and the result are those of the JDK's regexes on the plain string. */
class RunCutsTest {
    private static final List<String> TOKENS = List.of("a", "a", "b", "b", "ab", " ", "\t", "[", "]", "1", "😀", "\r");

    /** A query and a verb, with the expression and replacement that mean the same to the JDK. */
    private record Job(Query query, Consumer<Matches> verb, String regex, String replacement) {}

    private static final List<Job> JOBS = List.of(
            new Job(Query.text("ab"), found -> found.replaceWith("<&>"), "ab", "<&>"),
            new Job(Query.text("a"), Matches::delete, "a", ""),
            new Job(
                    Query.anyOf("a", "ab", "b"),
                    found -> found.replaceWith(hit -> hit.text() + "\r"),
                    "ab|a|b",
                    "$0\r"),
            new Job(Query.marker("[*]"), Matches::unwrap, "\\[([^\\[\\]\r]*)]", "$1"),
            new Job(Query.marker("[*]"), found -> found.replaceWithPattern("\\1-\\1"), "\\[([^\\[\\]\r]*)]", "$1-$1"),
            new Job(
                    Query.wildcards("(a{1,})(?)(b)"),
                    found -> found.replaceWithPattern("\\3\\2.\\1"),
                    "(?s)(a+)(.)(b)",
                    "$3$2.$1"),
            new Job(Query.wildcards("[ab]"), found -> found.replaceWithPattern("(^&)"), "[ab]", "($0)"),
            new Job(
                    Query.regex("(a)?(b)\\s(1)?"),
                    found -> found.replaceWithPattern("$1x$2$3y"),
                    "(a)?(b)\\s(1)?",
                    "$1x$2$3y"),
            new Job(Query.regex("a\\r"), found -> found.replaceWithPattern("^&x^p"), "a\r", "$0x\r"),
            new Job(Query.regex("(?=b)"), found -> found.replaceWith("_"), "(?=b)", "_"),
            new Job(
                    Query.regex("(?s)(a+)(.)(b+)"),
                    found -> found.rewrite(hit -> hit.group(3).text() + "é" + hit.text()),
                    "(?s)(a+)(.)(b+)",
                    "$3é$0"),
            new Job(Query.caretCodes("^pa"), found -> found.replaceWith(" "), "\ra", " "));

    @Test
    void theMatchesAndTheResultDoNotDependOnRuns() {
        for (int seed = 0; seed < 360; seed++) {
            Random random = new Random(seed);
            Job job = JOBS.get(seed % JOBS.size());
            String text =
                    random.ints(40, 0, TOKENS.size()).mapToObj(TOKENS::get).collect(Collectors.joining()) + ".\r";
            Pattern oracle = Pattern.compile(job.regex);
            Doc doc = RandomRuns.doc(text, random);
            boolean tracked = seed / JOBS.size() % 3 == 0;
            int bookmarks =
                    Saved.of(doc).elements("word/document.xml", "bookmarkStart").size();

            Matches found = doc.find(job.query);
            assertThat(found.stream()
                            .map(hit -> List.of(hit.start(), hit.end()))
                            .toList())
                    .as("seed %d", seed)
                    .isEqualTo(oracle.matcher(text)
                            .results()
                            .map(hit -> List.of(hit.start(), hit.end()))
                            .toList());
            if (tracked) {
                doc.tracking("Bo", () -> job.verb.accept(found));
            } else {
                job.verb.accept(found);
            }

            assertThat(doc.body().text())
                    .as("seed %d", seed)
                    .isEqualTo(oracle.matcher(text).replaceAll(job.replacement));
            assertThat(Saved.of(doc).elements("word/document.xml", "bookmarkStart"))
                    .as("seed %d", seed)
                    .hasSize(bookmarks);
            if (tracked) {
                doc.revisions().by("Bo").rejectAll();
                assertThat(doc.body().text()).as("seed %d, rejected", seed).isEqualTo(text);
            }
        }
    }
}
