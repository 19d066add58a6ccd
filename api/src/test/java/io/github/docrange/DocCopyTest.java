package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.internal.story.Snapshot;
import io.github.docrange.io.OpenOptions;
import io.github.docrange.io.SaveOptions;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocCopyTest {
    @Test
    void aCopyHasTheUnsavedEditsAndThenGoesItsOwnWay() {
        Doc doc = Fixture.of("one|two‹fn 1›¶three")
                .footnote("note")
                .header("head")
                .open();
        doc.findText("one").replaceWith("1");
        Range three = doc.findText("three").get(0);

        Doc copy = doc.copy();
        doc.findText("note").replaceWith("mine");
        doc.findText("two").replaceWith("2");
        copy.findText("head").replaceWith("top");
        copy.findText("three").replaceWith("3");

        assertThat(Saved.texts(doc)).containsExactly("12\u0002\rthree\r", "head\r", "mine\r");
        assertThat(Saved.texts(copy)).containsExactly("1two\u0002\r3\r", "top\r", "note\r");
        assertThat(Saved.of(copy).body()).isEqualTo("1|two‹fn 1›¶3");
        assertThat(three.text()).isEqualTo("three");
    }

    @Test
    void anUneditedCopyOfACopyIsSavedAsTheSameBytes() {
        Doc doc = Fixture.of("a‹pic›").header("head").open();

        assertThat(doc.copy().copy().toBytes()).isEqualTo(doc.toBytes());
    }

    @Test
    void aDeletedPictureDoesNotComeBackInACopyOfACopy() {
        Doc doc = Fixture.of("a¶b").header("head‹pic›").open();
        doc.stories().get(1).range().delete();

        assertThat(Saved.of(doc.copy().copy().toBytes()).entries()).doesNotContainKey("word/media/dot.png");
    }

    @Test
    void aCopyKeepsWhatItsSourceRollsBackAndIsNotTracked() {
        Doc doc = Fixture.doc("a");
        List<Doc> copies = new ArrayList<>();

        assertThatThrownBy(() -> doc.transaction(() -> {
                    doc.findText("a").replaceWith("b");
                    doc.tracking(
                            "Ann", () -> copies.add(doc.copy().findText("b").replaceWith("c")));
                    throw new IllegalStateException();
                }))
                .isInstanceOf(IllegalStateException.class);

        assertThat(Saved.of(doc).body()).isEqualTo("a");
        assertThat(Saved.of(copies.get(0)).body()).isEqualTo("c");
    }

    @Test
    void aCopyHasTheEditsMadeThroughPoi() {
        Doc doc = Doc.create();
        doc.poi().getParagraphs().get(0).createRun().setText("from POI");
        doc.poi().getProperties().getCoreProperties().setTitle("Title");

        Doc copy = doc.copy();
        copy.poi().getParagraphs().get(0).createRun().setText("!");

        assertThat(Saved.of(copy).body()).isEqualTo("from POI|!");
        assertThat(Saved.of(copy).xml("docProps/core.xml")).contains(">Title<");
        assertThat(doc.body().text()).isEqualTo("from POI\r");
    }

    @Test
    void aCopyKeepsThePasswordTheTypeAndTheClock(@TempDir Path folder) {
        Path file = folder.resolve("a.dotx");
        Fixture.doc("a").save(file, SaveOptions.defaults().withPassword("key"));
        OpenOptions options =
                OpenOptions.defaults().withPassword("key").withClock(Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));

        Doc copy = Doc.open(file, options).copy();
        copy.tracking("Ann", () -> copy.findText("a").replaceWith("b"));

        assertThatThrownBy(() -> Doc.open(copy.toBytes())).hasMessageContaining("password");
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        copy.save(plain, SaveOptions.defaults().withoutEncryption());
        assertThat(Saved.of(plain.toByteArray()).xml("[Content_Types].xml")).contains("template.main");
        assertThat(Saved.of(plain.toByteArray()).xml("word/document.xml")).contains("1970-01-01");
    }

    @Test
    void threadsOpenOneSnapshotWhileItsSourceIsEdited() throws Exception {
        Doc doc = Fixture.of("Dear na|me‹fn 1›¶" + "«b»name¶".repeat(50))
                .footnote("name")
                .header("name")
                .open();
        Snapshot snapshot = doc.document.snapshot();
        Callable<byte[]> letter = () ->
                new Doc(snapshot.open()).findText("name").replaceWith("Ann").toBytes();
        byte[] expected = doc.copy().findText("name").replaceWith("Ann").toBytes();

        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            List<Future<byte[]>> letters = new ArrayList<>();
            for (int i = 0; i < 200; i++) {
                letters.add(threads.submit(letter));
                doc.findText(i % 2 == 0 ? "name" : "other").replaceWith(i % 2 == 0 ? "other" : "name");
            }
            for (Future<byte[]> each : letters) {
                assertThat(each.get()).isEqualTo(expected);
            }
        } finally {
            threads.shutdownNow();
        }
    }
}
