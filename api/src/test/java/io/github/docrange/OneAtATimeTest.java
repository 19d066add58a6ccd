package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.error.DocException;
import io.github.docrange.io.OpenOptions;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists that are kept while their items go one by one stay what a fresh look would give. */
class OneAtATimeTest {
    /** Decides random changes in two copies of a file, of which one has to list afresh each time. */
    static void assertListsFollowDecisions(byte[] file, Random random) {
        Doc kept = Doc.open(file);
        Doc fresh = Doc.open(file);
        for (int step = 0; step < 25 && !fresh.revisions().isEmpty(); step++) {
            int index = random.nextInt(fresh.revisions().count());
            boolean accept = random.nextBoolean();
            for (Doc doc : List.of(kept, fresh)) {
                Revision revision = doc.revisions().get(index);
                if (accept) {
                    revision.accept();
                } else {
                    revision.reject();
                }
            }
            fresh.revisions().setTrackingInWord(!fresh.revisions().isTrackingInWord());
            int from = random.nextInt(fresh.body().end());
            int to = Math.min(fresh.body().end(), from + random.nextInt(12));
            assertThat(listed(kept.revisions().in(kept.range(from, to))))
                    .as("from %d to %d", from, to)
                    .isEqualTo(listed(fresh.revisions().in(fresh.range(from, to))));
            assertThat(listed(kept.revisions())).isEqualTo(listed(fresh.revisions()));
        }
        assertThat(Saved.texts(kept)).isEqualTo(Saved.texts(fresh));
    }

    private static List<String> listed(Revisions revisions) {
        return revisions.stream()
                .map(one -> one.kind() + " " + one.author() + " " + one.text() + " "
                        + one.range().start() + "-" + one.range().end())
                .toList();
    }

    @Test
    void changesThatComeToTouchAreOneAndARollbackPartsThem() {
        Doc doc = Fixture.doc("⟦del:a⟧⟦ins:b⟧⟦del:c⟧¶d¶⟦ins:e⟧");
        assertThatThrownBy(() -> doc.transaction(() -> {
                    doc.revisions().get(1).reject();
                    assertThat(doc.revisions()).map(Revision::text).containsExactly("ac", "e");
                    throw new IllegalStateException("undo");
                }))
                .hasMessage("undo");
        assertThat(doc.revisions()).map(Revision::text).containsExactly("a", "b", "c", "e");
        assertThat(doc.revisions().rejectIf(revision -> revision.text().compareTo("c") < 0))
                .isEqualTo(2);
        assertThat(doc.revisions().acceptIf(revision -> revision.text().equals("e")))
                .isEqualTo(1);
        assertThat(Saved.of(doc).body()).isEqualTo("a⟦del:c⟧¶d¶e");
    }

    @Test
    void oneAuthorsChangesGoByIndex() {
        Doc doc = Fixture.doc("⟦ins:a⟧ b ⟦del:c⟧¶d ⟦ins:e⟧");
        doc.tracking("Bo", () -> doc.findRegex("[bd]").delete());
        assertThat(doc.revisions().by("Ann").by("Bo").count()).isZero();
        while (!doc.revisions().by("Ann").isEmpty()) {
            doc.revisions().by("Ann").get(0).accept();
        }
        assertThat(doc.revisions().by("Bo").get(1).text()).isEqualTo("d");
        assertThat(Saved.of(doc).body().replace("|", "")).isEqualTo("a ⟦del:b⟧ ¶⟦del:d⟧ e");
    }

    /** After two edits only a part of a long paragraph is read. A document that is opened anew for each link reads all of it. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void linksGoIntoALongParagraphAsIntoAShortOne(boolean tracked) {
        String runs = "some |«b»words |".repeat(40);
        String plain = "plain |text ⟦field PAGE:seven⟧ ‹begin›‹code XE x›‹end›and ⟦link:link⟧ more ".repeat(10);
        OpenOptions options = OpenOptions.defaults().withClock(Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));
        byte[] file = Fixture.of(plain + "⟦link:" + runs + "⟧" + plain + "‹begin›‹code HYPERLINK x›‹sep›" + runs
                        + "‹end›⟦sdt:" + runs + "⟧⟦field QUOTE x:" + runs + "⟧" + plain)
                .bytes();
        Doc doc = Doc.open(file, options);
        Random random = new Random(1);
        for (int step = 0; step < 60; step++) {
            Doc fresh = Doc.open(file, options);
            int from = random.nextInt(doc.body().end() - 10);
            int to = from + 1 + random.nextInt(8);
            assertThat(link(doc.range(from, to), tracked)).isEqualTo(link(fresh.range(from, to), tracked));
            file = fresh.toBytes();
        }
        assertThat(Saved.of(doc).body()).isEqualTo(Saved.of(file).body());
    }

    /** Tries to make a link, and tells what there is in its place afterwards. */
    private static List<String> link(Range range, boolean tracked) {
        Doc doc = range.doc();
        List<String> found = new ArrayList<>();
        Runnable add = () -> found.add(doc.hyperlinks().add(range, Fixture.LINK).text());
        try {
            doc.transaction(tracked ? () -> doc.tracking("Bo", add) : add);
        } catch (DocException refusal) {
            found.add(refusal.toString());
        }
        doc.hyperlinks().in(range).forEach(link -> found.add(link.text()));
        doc.fields().in(range).forEach(field -> found.add(field.code() + field.result()));
        return found;
    }

    @Test
    void notesGoByIndex() {
        Doc doc = Fixture.doc("a<1>b<2>c<3>d<4>e<5>").find("<*>").toFootnotes();
        doc.footnotes().get(0).delete();
        doc.footnotes().get(1).toEndnote();
        doc.tracking("Bo", () -> doc.footnotes().get(2).delete());
        assertThat(doc.footnotes())
                .map(note -> note.number() + "=" + note.text())
                .containsExactly("1=2", "2=4");
        doc.revisions().rejectAll();
        assertThatThrownBy(() -> doc.transaction(() -> {
                    doc.footnotes().get(0).delete();
                    throw new IllegalStateException("undo");
                }))
                .hasMessage("undo");
        assertThat(doc.footnotes()).map(Note::text).containsExactly("2", "4", "5");
        assertThat(Saved.of(doc).reopen().endnotes()).map(Note::text).containsExactly("3");
    }

    @Test
    void commentsGoByIndexAndByRange() {
        Doc doc = Fixture.doc("a b c");
        doc.findRegex("\\w")
                .forEach(word -> doc.comments().add(word, word.text(), "Ann").reply("re", "Bo"));
        assertThat(doc.comments().in(doc.range(2, 5))).map(Comment::text).containsExactly("b", "re", "c", "re");
        doc.comments().get(2).delete();
        doc.comments().get(1).delete();
        assertThat(doc.comments().in(doc.range(0, 3))).map(Comment::text).containsExactly("a");
        doc.range(0, 0).setText("xyz ");
        assertThat(doc.comments().in(doc.range(0, 3))).isEmpty();
        assertThat(doc.comments()).map(Comment::text).containsExactly("a", "c", "re");
        assertThat(Saved.of(doc).reopen().comments()).map(Comment::text).containsExactly("a", "c", "re");
    }
}
