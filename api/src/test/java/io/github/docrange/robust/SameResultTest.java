package io.github.docrange.robust;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.Doc;
import io.github.docrange.notation.Rounds;
import io.github.docrange.testing.Saved;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Random sequences of every verb give the same result however the file is spelt, and on any number of threads. */
class SameResultTest {
    private static final int SEQUENCES = Rounds.of(16);
    private static final long FIRST_SEED = Long.getLong("docrange.seed", 0);
    private static final int STEPS = 16;
    private static final List<byte[]> SAMPLES = Samples.all();

    /** Earlier edits have given these files the parts that the samples lack. */
    private static final List<byte[]> FILES = IntStream.range(0, SEQUENCES)
            .mapToObj(i -> {
                byte[] sample = SAMPLES.get(i % SAMPLES.size());
                return new Sequence(sample, sample, -FIRST_SEED - i - 1)
                        .replay(STEPS, sample, false)
                        .file();
            })
            .toList();

    private static Sequence sequence(int number, long seed) {
        return new Sequence(FILES.get(number), SAMPLES.get(number / 4 % SAMPLES.size()), FIRST_SEED + seed);
    }

    @ParameterizedTest
    @EnumSource
    void anySpellingGivesWhatTheCleanFileGives(Respelling respelling) {
        boolean strict = respelling == Respelling.STRICT;
        for (int i = 0; i < SEQUENCES; i++) {
            long seed = (long) List.of(Respelling.values()).indexOf(respelling) * SEQUENCES + i;
            byte[] spelling = respelling.of(FILES.get(i));
            assertThat(spelling).isNotEqualTo(FILES.get(i));

            Sequence.Outcome clean = sequence(i, seed).replay(STEPS, FILES.get(i), !strict);
            Sequence.Outcome respelt = sequence(i, seed).replay(STEPS, spelling, !strict);

            String place = "seed " + (FIRST_SEED + seed) + " " + clean.calls();
            assertThat(lowerCase(respelt.calls())).as(place).isEqualTo(lowerCase(clean.calls()));
            assertThat(Saved.texts(Doc.open(respelt.file()))).as(place).isEqualTo(Saved.texts(Doc.open(clean.file())));
            if (strict) {
                Saved saved = Saved.of(respelt.file());
                wordParts(saved)
                        .keySet()
                        .forEach(part -> assertThat(saved.xml(part))
                                .as(place)
                                .doesNotContain("wordprocessingml/2006/main", "officeDocument/2006/relationships"));
            } else {
                Map<String, String> expected = elements(clean.file());
                Map<String, String> actual = elements(respelt.file());
                assertThat(actual.keySet()).as(place).isEqualTo(expected.keySet());
                actual.forEach((part, xml) -> assertThat(difference(expected.get(part), xml))
                        .as("%s, %s", part, place)
                        .isEmpty());
            }
        }
    }

    @Test
    void manyThreadsGiveTheBytesThatOneGives() throws Exception {
        List<Callable<byte[]>> jobs = new ArrayList<>();
        for (int i = 0; i < 4 * SEQUENCES; i++) {
            int number = i % SEQUENCES;
            Sequence sequence = sequence(number, i);
            jobs.add(() -> sequence.replay(STEPS, FILES.get(number), true).file());
        }
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try {
            List<Future<byte[]>> together = threads.invokeAll(jobs);
            for (int i = 0; i < jobs.size(); i++) {
                assertThat(together.get(i).get())
                        .as("job %d", i)
                        .isEqualTo(jobs.get(i).call());
            }
        } finally {
            threads.shutdown();
        }
    }

    private static String difference(String expected, String actual) {
        int at = Arrays.mismatch(expected.toCharArray(), actual.toCharArray());
        UnaryOperator<String> around = xml -> xml.substring(Math.max(0, at - 100), Math.min(xml.length(), at + 200));
        return at < 0 ? "" : around.apply(actual) + " in place of " + around.apply(expected);
    }

    /** Messages name parts in the file's own letter case. */
    private static List<String> lowerCase(List<String> calls) {
        return calls.stream().map(call -> call.toLowerCase(Locale.ROOT)).toList();
    }

    private static Map<String, Element> wordParts(Saved saved) {
        Map<String, Element> parts = new TreeMap<>();
        saved.entries().keySet().stream()
                .filter(part -> part.matches("(?i)word/[^/]*\\.xml"))
                .forEach(part -> parts.put(part, saved.root(part)));
        return parts;
    }

    private static Map<String, String> elements(byte[] file) {
        Map<String, String> parts = new TreeMap<>();
        wordParts(Saved.of(file)).forEach((part, root) -> parts.put(part.toLowerCase(Locale.ROOT), spell(root)));
        return parts;
    }

    /** Spells an element without prefixes, indents or comments. */
    private static String spell(Element element) {
        Map<String, String> attributes = new TreeMap<>();
        for (int i = 0; i < element.getAttributes().getLength(); i++) {
            Node attribute = element.getAttributes().item(i);
            // Prefixes are listed as ignorable where they are declared, used or not.
            if (!attribute.getNodeName().matches("xmlns.*|.*:Ignorable")) {
                attributes.put(qualified(attribute), attribute.getNodeValue());
            }
        }
        StringBuilder children = new StringBuilder();
        StringBuilder text = new StringBuilder();
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            children.append(child instanceof Element inner ? spell(inner) : "");
            text.append(child instanceof Text piece ? piece.getData() : "");
        }
        boolean isText = element.getLocalName().matches("t|.*Text");
        return qualified(element) + attributes + "("
                + (isText ? text : text.toString().strip()) + children + ")\n";
    }

    private static String qualified(Node node) {
        return Integer.toHexString(String.valueOf(node.getNamespaceURI()).hashCode()) + ":" + node.getLocalName();
    }
}
