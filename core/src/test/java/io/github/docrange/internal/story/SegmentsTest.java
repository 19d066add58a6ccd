package io.github.docrange.internal.story;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.internal.TestDocuments;
import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.edit.Runs;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.notation.DocxContents;
import io.github.docrange.notation.Rounds;
import io.github.docrange.revision.Marking;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SegmentsTest {
    private static final Clock CLOCK = Clock.fixed(Instant.EPOCH, ZoneOffset.UTC);
    private static final List<String> PARTS = List.of(
            "plain words ",
            "|a run|",
            "«b»bold|",
            "tab\there",
            "‹bm b#›marked‹/bm b#›",
            "‹proof›",
            "‹pic›",
            "⟦link:a |link⟧",
            "⟦sdt:a control⟧",
            "⟦ins:new⟧",
            "⟦del:old⟧",
            "⟦field PAGE:7⟧",
            "‹begin›‹code XE x›‹end›",
            "‹begin›‹code PAGE›‹sep›12‹end›");

    /** The twin gets the same edits, but never keeps segments, so it reads its whole paragraph for each. */
    @ParameterizedTest
    @MethodSource("seeds")
    void whatIsKeptEqualsAFreshReadingAndEditsGiveTheSameDocument(int seed) {
        Random random = new Random(seed);
        String notation = "before¶" + longParagraph(random, seed) + "¶after";
        Document document = TestDocuments.open(notation);
        Document twin = TestDocuments.open(notation);
        int[] segmented = {0};
        for (int round = 0; round < 12; round++) {
            Runnable edits = () -> {
                for (int i = 0; i < 10; i++) {
                    long choice = random.nextLong();
                    edit(document, new Random(choice));
                    for (Para para = twin.body().first(); para != null; para = para.next()) {
                        para.dropSegments();
                    }
                    edit(twin, new Random(choice));
                    segmented[0] += checkAgainstFreshReading(document.body(), random);
                    assertThat(document.body().text()).isEqualTo(twin.body().text());
                }
            };
            if (round % 4 == 2) {
                String before = document.body().text();
                TestDocuments.rollBack(twin, () -> {
                    TestDocuments.rollBack(document, edits);
                    checkAgainstFreshReading(document.body(), random);
                });
                assertThat(document.body().text()).isEqualTo(before);
            } else {
                edits.run();
            }
        }
        assertThat(segmented[0]).as("edits after which there were segments").isPositive();
        assertThat(TestDocuments.save(document).body())
                .isEqualTo(TestDocuments.save(twin).body());
    }

    @ParameterizedTest
    @CsvSource({"'', false", "'', true", "|, false", "|, true"})
    void anEditInAHugeParagraphReadsAndMovesOnlyAFewNodes(String border, boolean tracked) {
        Document document = TestDocuments.open(("Pay it now. " + border).repeat(5000));
        TextStory body = document.body();
        document.as(tracked ? Author.of("Bo", CLOCK, Marking.WHOLE) : null, () -> {
            for (int i = 0; i < 200; i++) {
                int at = 12 * (i % 2 == 0 ? i : 5000 - i);
                long changes = document.journal().changes();
                Editor.apply(body, Edit.replace(at, at + 3, Content.of("Buy")));
                if (i > 1) {
                    Para para = body.paraAt(at);
                    assertThat(document.journal().changes() - changes).isLessThan(50);
                    assertThat(Atoms.near(para, true, at, at).all())
                            .hasSizeLessThan(70)
                            .allMatch(atom -> atom.text.length() <= Segments.LONGEST_TEXT);
                }
            }
        });
        String changed = tracked ? "⟦del:Pay⟧⟦ins:Buy⟧" : "Buy";
        assertThat(TestDocuments.save(document).body())
                .startsWith(changed + " it now. " + border + "Pay it now. " + (tracked ? "" : border) + changed);
    }

    @Test
    void aLongTextIsNeverCutBetweenTheHalvesOfACharacter() {
        String faces = "\uD83D\uDE00".repeat(2000);
        Document document = TestDocuments.open("abc" + faces);
        Editor.apply(document.body(), Edit.replace(0, 1, Content.of("x")));
        Editor.apply(document.body(), Edit.replace(1, 2, Content.of("y")));
        DocxContents saved = TestDocuments.save(document);
        assertThat(saved.elements("word/document.xml", "t")).hasSizeGreaterThan(3);
        assertThat(saved.body()).isEqualTo("xyc" + faces);
    }

    static IntStream seeds() {
        int first = Integer.getInteger("docrange.seed", 0);
        return IntStream.range(first, first + Rounds.of(12));
    }

    private static String longParagraph(Random random, int seed) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 500; i++) {
            text.append(PARTS.get(random.nextInt(PARTS.size())).replace("#", Integer.toString(i)));
            text.append(random.nextInt(300) == 0 ? "one long text ".repeat(200) : "");
        }
        return switch (seed % 6) {
            case 0 -> "one huge run ".repeat(1500);
            case 1 -> "⟦sdt:" + text + "⟧";
            case 2 -> "‹begin›‹code QUOTE x›‹sep›" + text + "¶‹end›";
            case 3 -> "⟦ins:" + "a |few runs ".repeat(300) + "⟧" + text;
            default -> text + "«jc=center»";
        };
    }

    private static void edit(Document document, Random random) {
        TextStory body = document.body();
        int from = random.nextInt(body.length() - 1);
        int to = Math.min(body.length() - 1, from + random.nextInt(random.nextInt(8) == 0 ? 150 : 12));
        Edit.Side side = any(Edit.Side.values(), random);
        Node leaf = AtomsReader.ofRealNodes().at(body, from).node;
        Runnable edit = switch (random.nextInt(40) / 3) {
            case 0, 1 -> () -> Editor.apply(body, Edit.delete(from, to));
            case 2, 3 -> () -> Editor.apply(body, Edit.insert(from, Content.of("in\tserted"), side));
            case 4 -> () -> Editor.apply(body, Edit.insert(from, Content.of("long ".repeat(300)), side));
            case 5, 6 ->
                () -> Runs.each(
                        body,
                        List.of(body.span(from, to)),
                        run -> run.ensure("rPr").ensure("i"),
                        mark -> {});
            case 7 -> () -> changeNodes(leaf, random);
            case 13 -> () -> Editor.apply(body, Edit.replace(from, to, Content.of("a\rb")));
            default -> () -> Editor.apply(body, Edit.replace(from, to, Content.of("a new run")));
        };
        Author author = random.nextBoolean() ? Author.of("Bo", CLOCK, any(Marking.values(), random)) : null;
        document.as(author, () -> document.atomically(edit));
    }

    /** Changes the XML without the editor, in ways that do not depend on how a run's text is divided. */
    private static void changeNodes(Node leaf, Random random) {
        Node run = leaf.up();
        if (!run.is("r") || run.mayHold("fldChar") || TextLength.inline(List.of(run)) > 5000) {
            return;
        }
        switch (random.nextInt(5)) {
            case 0 -> run.addBefore(Node.of("r", Atoms.textNode("added")));
            case 1 -> run.remove();
            case 2 -> run.up().append(run);
            case 3 -> run.addBefore(Node.of("smartTag")).append(run);
            default -> Objects.requireNonNull(run.ancestor("p")).ensure("pPr").ensure("keepNext");
        }
    }

    /** Gives 1 if some paragraph has segments, and else 0. */
    private static int checkAgainstFreshReading(TextStory body, Random random) {
        int segmented = 0;
        for (Para para = body.first(); para != null; para = para.next()) {
            ParaSummary fresh = new ParaSummary(para.node().view());
            assertThat(para.content()).isEqualTo(fresh.text(para.before));
            assertThat(para.unpairedMarks).isEqualTo(fresh.unpairedFieldChars());
            if (para.segments() != null && para.length() > 1) {
                segmented = 1;
                int from = random.nextInt(para.length() - 1);
                int to = from + random.nextInt(para.length() - from);
                int start = para.start();
                assertThat(body.text(start + from, start + to))
                        .isEqualTo(para.content().substring(from, to));
                assertThat(body.charAt(start + from)).isEqualTo(para.content().charAt(from));
                Atoms near = Atoms.near(para, true, start + from, start + from);
                assertThat(near.suffice(para, start + from, start + from)).isTrue();
                assertThat(describe(Atoms.read(para, para))).containsSequence(describe(near));
            }
        }
        return segmented;
    }

    private static List<List<Object>> describe(Atoms atoms) {
        return atoms.all().stream()
                .map(atom -> List.<Object>of(atom.node, atom.kind, atom.start, atom.text, atom.fieldDepth, atom.inCode))
                .toList();
    }

    private static <T> T any(T[] choices, Random random) {
        return choices[random.nextInt(choices.length)];
    }
}
