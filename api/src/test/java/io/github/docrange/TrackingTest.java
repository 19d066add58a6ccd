package io.github.docrange;

import static io.github.docrange.testing.Saved.assertEdit;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.io.OpenOptions;
import io.github.docrange.revision.Marking;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a tracked edit writes. */
class TrackingTest {
    private static void assertTracked(String before, Consumer<Doc> action, String after) {
        assertEdit(before, doc -> doc.tracking("Bo", () -> action.accept(doc)), after);
    }

    private static void assertReplace(String before, String found, String replacement, String after) {
        assertTracked(before, doc -> doc.findText(found).replaceWith(replacement), after);
    }

    @Test
    void aReplacementMarksOnlyWhatDiffers() {
        assertReplace("«b»Analyze", "Analyze", "Analyse", "«b»Analy⟦del:«b»z⟧⟦ins:«b»s⟧«b»e");
        assertReplace("word?", "word?", "word ?", "word⟦ins: ⟧?");
        assertReplace("the red car", "the red car", "the blue bus", "the ⟦del:red car⟧⟦ins:blue bus⟧");
        assertReplace("same", "same", "same", "same");
        assertReplace("one two", "one two", "one\rtwo", "one⟦del: ⟧«ins»¶two");
        assertTracked("one¶two", doc -> doc.body().setText("one\rtwo!"), "one¶two⟦ins:!⟧");
    }

    @ParameterizedTest
    @CsvSource({"WORDS, we ⟦del:analyze⟧⟦ins:analyse⟧", "WHOLE, ⟦del:we analyze⟧⟦ins:we analyse⟧"})
    void coarserMarkingIsAnOption(Marking marking, String after) {
        assertEdit(
                "we analyze",
                doc -> doc.tracking("Bo", marking, () -> doc.range(0, 10).setText("we analyse")),
                after);
    }

    @Test
    void anAdditionAtAnEdgeJoinsALinkOnlyIfAllOfTheOldTextIsInIt() {
        assertReplace("see ⟦link:site⟧.", "site", "sites", "see ⟦link:site⟦ins:s⟧⟧.");
        assertReplace("see ⟦link:site⟧.", "see site", "see site now", "see ⟦link:site⟧⟦ins: now⟧.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(word)", "words", "a word", "ward", "wor", "word", "other"})
    void theResultAndARangeOnTheOldTextCoverAllOfTheNew(String text) {
        Doc doc = Fixture.doc("a word here");
        Range old = doc.range(2, 6);
        Range after = doc.range(7, 11);
        doc.tracking(
                "Bo", () -> assertThat(doc.range(2, 6).setText(text).text()).isEqualTo(text));
        assertThat(List.of(old.text(), after.text())).containsExactly(text, "here");
    }

    @Test
    void anEditInAnotherAuthorsInsertionNestsAndOneInOurOwnIsPlain() {
        assertReplace("⟦ins:colour⟧", "colour", "color", "⟦ins:colo⟦del:u⟧r⟧");
        assertTracked(
                "ab",
                doc -> {
                    doc.range(1, 1).setText("one\rtwo");
                    doc.findText("e\rt").delete();
                },
                "a⟦ins:on⟧⟦ins:wo⟧b");
    }

    @Test
    void textNeverRunsIntoATable() {
        String table = "⟦table:⟦row:⟦cell:c⟧⟧⟧";
        assertTracked("a¶b¶" + table + "d", doc -> doc.range(1, 4).delete(), "a¶⟦del:b⟧«del»¶" + table + "d");
        assertTracked("⟦del:a⟧b¶" + table + "d", doc -> doc.range(0, 2).delete(), "⟦del:a⟧⟦del:b⟧¶" + table + "d");
    }

    @Test
    void aNoteIsDeletedWithItsMark() {
        Doc doc = Fixture.of("a‹fn 1›").footnote("‹ref›note").open();
        doc.tracking("Bo", () -> doc.range(1, 2).delete());
        assertThat(Saved.of(doc).items("footnote")).containsExactly("⟦del:‹ref›note⟧«del»¶");
        doc.revisions().get(0).reject();
        assertThat(Saved.of(doc).items("footnote")).containsExactly("‹ref›note");
    }

    @Test
    void formattingThatIsChangedBackLeavesNoRevision() {
        assertTracked("a", doc -> doc.range(0, 1).bold(), "«b bCs rPrChange»a");
        assertTracked("a", doc -> doc.range(0, 1).bold().clearFont(), "a");
    }

    @Test
    void aSecondAuthorsFormattingIsNotPassedOffAsTheFirsts() {
        Doc doc = Fixture.doc("a");
        doc.tracking("Ann", () -> doc.range(0, 1).bold())
                .tracking("Bo", () -> doc.range(0, 1).italic());
        assertThat(doc.revisions()).extracting(Revision::author).containsExactly("Bo");
        assertThat(Saved.of(doc.revisions().rejectAll()).body()).isEqualTo("a");
    }

    @Test
    void theDateComesFromTheClock() {
        Instant noon = Instant.parse("2024-05-06T12:00:00Z");
        Doc doc =
                Doc.open(Fixture.of("a").bytes(), OpenOptions.defaults().withClock(Clock.fixed(noon, ZoneOffset.UTC)));
        doc.tracking("Bo", () -> doc.range(0, 1).delete());
        assertThat(Saved.of(doc).reopen().revisions().get(0).date()).contains(noon);
    }

    @Test
    void theFilesSwitchIsReadAndSetAndOnlyTrackingWritesMarkup() {
        Doc doc = Fixture.doc("a");
        assertThat(doc.revisions().isTrackingInWord()).isFalse();
        Doc again = Saved.of(doc.revisions().setTrackingInWord(true)).reopen();
        assertThat(again.revisions().isTrackingInWord()).isTrue();
        again.range(1, 1).setText("b");
        again.tracking("Bo", () -> again.range(2, 2).setText("c"));
        Saved saved = Saved.of(again.revisions().setTrackingInWord(false));
        assertThat(saved.body()).isEqualTo("a|b⟦ins:c⟧");
        assertThat(saved.xml("word/settings.xml")).doesNotContain("trackRevisions");
    }

    @Test
    void everyChangeOfALongBatchNamesItsOwnAuthor() {
        Doc doc = Fixture.doc("a¶".repeat(40) + "b¶".repeat(40) + "a");
        doc.tracking("A & \"Co\"", () -> doc.findText("a").delete());
        doc.tracking("Zoë", () -> doc.findText("b").delete());
        assertThat(Saved.of(doc).reopen().revisions().stream().map(Revision::author))
                .containsExactlyElementsOf(IntStream.rangeClosed(0, 80)
                        .mapToObj(i -> i / 40 == 1 ? "Zoë" : "A & \"Co\"")
                        .toList());
    }
}
