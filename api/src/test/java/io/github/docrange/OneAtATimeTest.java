package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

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
