package io.github.docrange.internal.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A second thread writes what a bulk edit has finished. The result must not depend on whether that thread runs, or
 * when.
 */
class BackgroundWriterTest {
    private static final int MANY = 600;
    private static final Executor NEW_THREAD = task -> new Thread(task).start();

    private final Journal journal = new Journal();

    static Stream<Named<Executor>> executors() {
        return Stream.of(
                Named.of("a new thread", NEW_THREAD),
                Named.of(
                        "a thread that is waited for",
                        task -> CompletableFuture.runAsync(task, NEW_THREAD).join()),
                Named.of("the caller", Runnable::run),
                Named.of("none that comes", task -> {}));
    }

    @ParameterizedTest
    @MethodSource("executors")
    void namespacesAreDeclaredInTheOrderOfTheEdits(Executor executor) {
        String xml = sameWithAndWithout(executor, tree -> {
            List<Node> paragraphs = tree.root().children();
            for (int i = 0; i < MANY; i++) {
                add(paragraphs.get(i), Node.of("{urn:" + i / 50 + "}x:a"));
                if (i % 250 == 249) {
                    tree.root().append(tree.fold(Node.of("{urn:new" + i + "}x:b")));
                }
            }
        });

        assertThat(xml).contains("xmlns:x_4=\"urn:4\" xmlns:x_5=\"urn:new249\" xmlns:x_6=\"urn:5\"");
    }

    @ParameterizedTest
    @MethodSource("executors")
    void aParagraphCanBeReadCopiedAndEditedAgainAtOnce(Executor executor) {
        String xml = sameWithAndWithout(executor, tree -> {
            List<Node> paragraphs = tree.root().children();
            for (int i = 0; i < MANY; i++) {
                Node paragraph = add(paragraphs.get(i), Node.of("tab"));
                assertThat(paragraph.isFolded()).isTrue();
                switch (i) {
                    case 100 -> assertThat(paragraph.view().child("tab")).isNotNull();
                    case 200 -> paragraph.addAfter(paragraph.copy());
                    case 300 -> add(paragraph, Node.of("br"));
                    case 400 -> paragraph.append(Node.of("cr"));
                    case 500 -> assertThat(xml(tree).split("<w:tab/>")).hasSize(503);
                    default -> {}
                }
            }
        });

        assertThat(xml).contains("<w:tab/><w:br/>", "<w:tab/><w:cr/>");
        assertThat(xml.split("<w:tab/>")).hasSize(MANY + 2);
    }

    @ParameterizedTest
    @MethodSource("executors")
    void aNodeThatIsUsedAgainStaysInEachParagraph(Executor executor) {
        String xml = sameWithAndWithout(executor, tree -> {
            Node shared = Node.of("tab");
            tree.root().children().forEach(paragraph -> add(paragraph, Node.of("r", shared)));
        });

        assertThat(xml.split("<w:r><w:tab/></w:r>")).hasSize(MANY + 1);
    }

    @ParameterizedTest
    @MethodSource("executors")
    void anEditThatIsTakenBackIsNotWritten(Executor executor) {
        String xml = sameWithAndWithout(executor, tree -> {
            List<Node> paragraphs = tree.root().children();
            for (int i = 0; i < MANY; i++) {
                Node paragraph = paragraphs.get(i);
                int mark = journal.open();
                add(paragraph, Node.of("tab"));
                journal.undoTo(mark, () -> {});
                journal.close();
                if (i % 2 == 0) {
                    add(paragraph, Node.of("br"));
                }
            }
        });

        assertThat(xml).doesNotContain("<w:tab/>");
        assertThat(xml.split("<w:br/>")).hasSize(MANY / 2 + 1);
    }

    @ParameterizedTest
    @MethodSource("executors")
    void aFailureToWriteEndsTheEditAndLosesNothing(Executor executor) {
        XmlTree tree = tree();
        String before = xml(tree);
        List<Node> paragraphs = tree.root().children();
        int mark = journal.open();

        assertThatThrownBy(() -> edit(tree, executor, () -> {
                    for (int i = 0; i < MANY; i++) {
                        add(paragraphs.get(i), Node.of(i == 100 ? "unknown:tab" : "tab"));
                    }
                }))
                .hasMessage("no namespace is known for unknown:tab");
        journal.undoTo(mark, () -> {});

        assertThat(xml(tree)).isEqualTo(before);
        add(paragraphs.get(0), Node.of("br"));
        assertThat(xml(tree)).isEqualTo(before.replaceFirst("</w:p>", "<w:br/></w:p>"));
    }

    @Test
    void whatTheHelperCannotWriteIsLeftToTheEditingThread() {
        Executor shallow =
                task -> CompletableFuture.runAsync(task, on(256 << 10)).join();

        Runnable edit = () -> sameWithAndWithout(shallow, tree -> {
            List<Node> paragraphs = tree.root().children();
            for (int i = 0; i < MANY; i++) {
                Node nest = Node.of("tab");
                for (int depth = i == 30 ? 20_000 : 0; depth > 0; depth--) {
                    nest = Node.of("smartTag", nest);
                }
                add(paragraphs.get(i), nest);
            }
        });

        assertThat(CompletableFuture.runAsync(edit, on(64 << 20))).succeedsWithin(Duration.ofMinutes(5));
    }

    @Test
    void paragraphsThatGrowAreWrittenInSmallBatches() {
        XmlTree tree = tree();
        List<Node> added = new ArrayList<>();
        journal.open();

        edit(tree, task -> {}, () -> {
            for (Node paragraph : tree.root().children().subList(0, 40)) {
                added.add(Node.of("t").setText("word ".repeat(10_000)));
                add(paragraph, added.get(added.size() - 1));
                // A node has a parent until it is written.
                assertThat(added.stream().filter(node -> node.parent() != null).count())
                        .isLessThanOrEqualTo(6);
            }
        });
    }

    @Test
    void anErrorLetsGoOfWhatIsUnwrittenAndLosesNothing() {
        XmlTree tree = tree();
        String before = xml(tree);
        List<Node> paragraphs = tree.root().children();
        List<Runnable> queued = new ArrayList<>();
        Node unwritten = Node.of("br");
        int mark = journal.open();

        assertThatThrownBy(() -> edit(tree, queued::add, () -> {
                    paragraphs.subList(0, 70).forEach(paragraph -> add(paragraph, Node.of("tab")));
                    add(paragraphs.get(70), unwritten);
                    throw new OutOfMemoryError("for the test");
                }))
                .hasMessage("for the test");
        queued.forEach(Runnable::run);
        journal.undoTo(mark, () -> {});

        assertThat(unwritten.parent()).isNotNull();
        assertThat(xml(tree)).isEqualTo(before);
    }

    @Test
    void oneHelperIsCalledUntilItComesAndNoneForAShortEdit() {
        XmlTree tree = tree();
        List<Node> paragraphs = tree.root().children();
        List<Runnable> queued = new ArrayList<>();
        journal.open();

        edit(tree, queued::add, () -> paragraphs.subList(0, 20).forEach(paragraph -> add(paragraph, Node.of("br"))));
        assertThat(queued).isEmpty();

        edit(tree, queued::add, () -> paragraphs.forEach(paragraph -> add(paragraph, Node.of("br"))));
        String after = xml(tree);
        assertThat(queued).hasSize(1);
        queued.get(0).run();
        assertThat(xml(tree)).isEqualTo(after);
    }

    private String sameWithAndWithout(Executor executor, Consumer<XmlTree> change) {
        XmlTree alone = tree();
        XmlTree helped = tree();
        journal.open();
        change.accept(alone);
        edit(helped, executor, () -> change.accept(helped));
        assertThat(xml(helped)).isEqualTo(xml(alone));
        return xml(helped);
    }

    private static Executor on(int stackSize) {
        return task -> new Thread(null, task, "of a set stack", stackSize).start();
    }

    private static void edit(XmlTree tree, Executor executor, Runnable change) {
        tree.withHelper(executor::execute, () -> {
            change.run();
            return tree;
        });
    }

    private static Node add(Node paragraph, Node child) {
        paragraph.rewrite(() -> paragraph.append(child));
        return paragraph;
    }

    private XmlTree tree() {
        XmlTree tree = new XmlTree(Node.of("body"), journal, false);
        for (int i = 0; i < MANY; i++) {
            tree.root().append(tree.fold(Node.of("p", Node.of("t").setText(i + " word".repeat(200)))));
        }
        return tree;
    }

    private static String xml(XmlTree tree) {
        StringBuilder xml = new StringBuilder();
        for (ByteBuffer chunk : tree.write()) {
            xml.append(StandardCharsets.UTF_8.decode(chunk));
        }
        return xml.toString();
    }
}
