package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.find.Query;
import io.github.docrange.note.NoteRestart;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import io.github.docrange.text.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Notes, comments and revisions where they meet each other, links and controls. */
class NoteCareTest {
    @ParameterizedTest
    @ValueSource(strings = {"⟦link:abcd⟧", "⟦sdt:abcd⟧", "⟦sdt:⟦link:abcd⟧⟧", "⟦sdt:ab⟧⟦sdt:cd⟧"})
    void rejectingAParagraphBreakMendsWhatItSplitAndNothingElse(String before) {
        Doc doc = Fixture.doc(before);
        doc.tracking(
                "Ed", () -> Stream.of(3, 2, 1).forEach(at -> doc.range(at, at).setText("x\ry")));
        Doc rejected = Saved.of(doc).reopen().revisions().rejectAll();
        assertThat(Saved.of(rejected).body().replace("|", "")).isEqualTo(before);
    }

    @Test
    void aBoundControlIsNotSplitWhileTracking() {
        Doc doc = Fixture.ofXml("<w:p><w:sdt><w:sdtPr><w:dataBinding w:xpath=\"/a\" w:storeItemID=\"{1}\"/></w:sdtPr>"
                        + "<w:sdtContent><w:r><w:t>ab</w:t></w:r></w:sdtContent></w:sdt></w:p>")
                .open();
        assertThatThrownBy(() -> doc.tracking("Ed", () -> doc.range(1, 1).setText("\r")))
                .hasMessageContaining("bound to data");
        assertThat(Saved.of(doc).xml("word/document.xml")).contains("dataBinding");
    }

    @Test
    void aNewCommentOutlivesTheInsertionThatItEndsIn() {
        Doc doc = Fixture.doc("a⟦ins:bcd⟧e");
        doc.comments().add(doc.range(0, 3), "Why?", "Bo").reply("Because.", "Cy");
        Doc rejected = Saved.of(doc.revisions().rejectAll()).reopen();
        assertThat(rejected.comments())
                .extracting(comment -> comment.scope().orElseThrow().text())
                .containsExactly("a", "a");
    }

    @Test
    void aCommentInANoteGoesWhereTheNoteGoes() {
        Doc doc = Fixture.doc("ab");
        doc.comments().add(doc.footnotes().add(doc.range(0, 1), "note").range(), "Why?", "Bo");
        doc.footnotes().toEndnotes().endnotes().toMarkers("{", "}").find("{*}").toFootnotes();
        assertThat(doc.comments().get(0).scope().orElseThrow().text()).isEqualTo("note");
        doc.range(0, 2).delete();
        assertThat(Saved.of(doc).entries()).doesNotContainKey("word/comments.xml");
    }

    @ParameterizedTest
    @ValueSource(strings = {"⟦link:a‹fn 1›b⟧", "⟦sdt:a‹fn 1›b⟧"})
    void aMarkerMayNotSplitWhatItsMarkLiesIn(String body) {
        Doc doc = Fixture.of(body).footnote("‹ref› x¶y").open();
        assertThatThrownBy(() -> doc.footnotes().toMarkers("{", "}")).hasMessageContainingAll("footnote 1", "split");
    }

    @Test
    void narrowingTwiceKeepsWhatLiesInBoth() {
        Doc doc = Fixture.of("a‹fn 1›b‹fn 2›c").footnote("x").footnote("y").open();
        doc.comments().add(doc.range(0, 1), "first", "Bo");
        doc.comments().add(doc.range(4, 5), "last", "Bo");
        assertThat(doc.footnotes().in(doc.range(0, 2)).in(doc.body()))
                .extracting(Note::text)
                .containsExactly("x");
        assertThat(doc.comments().in(doc.range(0, 2)).in(doc.body()))
                .extracting(Comment::text)
                .containsExactly("first");
    }

    @Test
    void numbersAskedBetweenRandomEditsAreThoseOfAFreshCount() {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            Doc doc = Fixture.doc("one¶two«sectPr»¶three\ffour¶five«sectPr»¶six¶seven");
            List<Note> notes = new ArrayList<>();
            for (int step = 0; step < 20; step++) {
                int at = random.nextInt(doc.body().end());
                Range range = doc.range(at, Math.min(doc.body().end(), at + random.nextInt(3)));
                switch (random.nextInt(8)) {
                    case 0 -> range.delete();
                    case 1 -> range.setText("x\ry");
                    case 2 -> doc.tracking("Ed", range::delete);
                    case 3 ->
                        doc.footnotes()
                                .restartRule(List.of(NoteRestart.values()).get(random.nextInt(3)));
                    default -> notes.add(doc.footnotes().add(range, "note " + step));
                }
                Note note = notes.isEmpty() ? null : notes.get(random.nextInt(notes.size()));
                if (note != null && note.exists()) {
                    String asked = note.toString();
                    assertThat(Doc.open(doc.toBytes()).footnotes().stream().map(Note::toString))
                            .as("seed %d, step %d", seed, step)
                            .contains(asked);
                }
            }
        }
    }

    @Test
    void textAfterACustomMarkIsNoPartOfIt() {
        Doc doc = Fixture.doc("«i»a b");
        Note note = doc.footnotes().add(doc.range(0, 1), "x", "*");
        note.mark().insertAfter(",");
        Saved saved = Saved.of(doc);
        assertThat(saved.body()).isEqualTo("«i»a|«rStyle=FootnoteReference»‹fn 1›*|«i»,|«i» b");
        assertThat(saved.reopen().footnotes().get(0).number()).isEqualTo("*");
    }

    @Test
    void aCommentsOwnMarkStaysFirst() {
        Doc doc = Fixture.doc("a");
        doc.comments().add(doc.range(0, 1), "", "Ann").range().setText("x\ny");
        assertThat(Saved.of(doc).items("comment"))
                .containsExactly(
                        "«rStyle=CommentReference»‹annotationRef›|x«pStyle=CommentText»¶y«pStyle=CommentText»¶");
    }

    @Test
    void aBlockThatMovesIntoANoteTakesItsAnchorsAlong() {
        String block = "⟦block:‹bm a›‹c 1›x‹/c 1›‹cref 1›‹/bm a›⟧";
        Doc doc = Fixture.of("a<FN:b¶" + block + "c>d").comment("said").open();
        Saved saved =
                Saved.of(doc.find(Query.marker("<FN:*>").acrossParagraphs()).toFootnotes());
        assertThat(saved.body()).isEqualTo("a|«rStyle=FootnoteReference»‹fn 1›|d");
        assertThat(saved.items("footnote")).singleElement().asString().contains(block);
        assertThat(saved.reopen().comments()).map(Comment::text).containsExactly("said");
    }

    @Test
    void aTrackedNoteCanHoldAControlAroundParagraphs() {
        Doc doc = Fixture.doc("a<FN:b¶⟦block:x⟧c>d");
        doc.tracking(
                "Ed", () -> doc.find(Query.marker("<FN:*>").acrossParagraphs()).toFootnotes());
        assertThat(Saved.of(doc)
                        .reopen()
                        .revisions()
                        .acceptAll()
                        .footnotes()
                        .get(0)
                        .text())
                .isEqualTo("b\rx\rc");
        assertThat(Saved.of(doc.revisions().rejectAll()).reopen().body().text()).isEqualTo("a<FN:b\rx\rc>d\r");
    }

    @Test
    void initialsFitWhatWordAllows() {
        Doc doc = Fixture.doc("a");
        assertThatThrownBy(() -> doc.comments().add(doc.range(0, 1), "x", "Ed", "0123456789"))
                .hasMessageContaining("at most 9");
        doc.comments().add(doc.range(0, 1), "x", "a b c d e f g h i j");
        assertThat(Saved.of(doc).reopen().comments()).map(Comment::initials).containsExactly("ABCDEFGHI");
    }

    @Test
    void aNoteKeepsItsOwnNumber() {
        Map<Consumer<Range>, String> edits = Map.of(
                note -> note.sentences().get(0).setText("New. "), "\u0002 New. Two.\r",
                note -> note.sentences().get(0).delete(), "\u0002 Two.\r",
                note -> note.expand(Unit.PARAGRAPH).setText("New"), "\u0002 New\r",
                note -> note.insertParagraphBefore("New"), "\u0002 New\rOne. Two.\r");
        edits.forEach((edit, after) -> {
            Doc doc = Fixture.of("a‹fn 1›")
                    .footnote("«vertAlign=superscript»‹ref›| One. Two.")
                    .open();
            edit.accept(doc.footnotes().get(0).range());
            Range note = Saved.of(doc).reopen().footnotes().get(0).range();
            assertThat(note.story().range().text()).isEqualTo(after);
            assertThat(Saved.of(doc).items("footnote").get(0))
                    .containsOnlyOnce("superscript")
                    .startsWith("«vertAlign=superscript»‹ref›|");
        });
    }

    @Test
    void aCustomMarkStaysWithItsReference() {
        Doc doc = Fixture.doc("Text. More");
        doc.footnotes().add(doc.range(0, 5), "n", "*");
        assertThat(doc.body().sentences().get(0).text()).isEqualTo("Text.\u0002* ");

        doc.findWildcards("([.,])(^2)").replaceWithPattern("\\2\\1");
        assertThat(doc.body().text()).isEqualTo("Text\u0002*. More\r");
        assertThat(Saved.of(doc).reopen().footnotes().get(0).number()).isEqualTo("*");

        doc.find(Query.caretCodes("^f")).delete();
        assertThat(Saved.of(doc).reopen().body().text()).isEqualTo("Text. More\r");
    }

    @Test
    void aTrackedCopySaysWhatStaysWithTheOriginal() {
        Doc doc = Fixture.doc("<FN:‹bm a›a‹/bm a›> <FN:b⟦ins:c⟧> <FN:d>⟦del:e⟧");
        doc.tracking("Ed", () -> doc.find("<FN:*>").toFootnotes());
        assertThat(doc.warnings())
                .satisfiesExactly(
                        line -> assertThat(line).contains("\"a\"", "bookmarks"),
                        line -> assertThat(line).contains("\"bc\"", "other authors"));
    }
}
