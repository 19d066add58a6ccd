package io.github.docrange;

import static io.github.docrange.testing.Saved.assertEdit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.field.CrossReference;
import io.github.docrange.list.ListKind;
import io.github.docrange.revision.RevisionKind;
import io.github.docrange.section.HeaderKind;
import io.github.docrange.section.Orientation;
import io.github.docrange.table.SortOrder;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import io.github.docrange.text.Unit;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class RelocateTest {

    private static final String TABLE = "⟦table:⟦row:⟦cell:x⟧⟦cell:y⟧⟧⟧";

    private static Range paragraph(Doc doc, int index) {
        return doc.body().paragraphs().get(index);
    }

    private static Range text(Doc doc, String text) {
        return doc.findText(text).first().orElseThrow();
    }

    /** Checks the untracked result, and that deciding the tracked move at either end gives that or the original, with nothing pending. */
    private static void assertMove(Fixture before, Consumer<Doc> move, String after) {
        Doc plain = before.open();
        move.accept(plain);
        assertThat(Saved.of(plain).body()).isEqualTo(after);
        for (boolean accept : new boolean[] {true, false}) {
            for (RevisionKind end : List.of(RevisionKind.MOVED_FROM, RevisionKind.MOVED_TO)) {
                Doc doc = before.open();
                doc.tracking("Me", () -> move.accept(doc));
                Doc saved = Saved.of(doc).reopen();
                Revision revision =
                        saved.revisions().where(each -> each.kind() == end).get(0);
                if (accept) {
                    revision.accept();
                } else {
                    revision.reject();
                }
                assertThat(withoutRunBorders(saved))
                        .as("%s accepted: %s", end, accept)
                        .isEqualTo(withoutRunBorders(accept ? plain : before.open()));
                assertThat(Saved.of(saved).xml("word/document.xml")).doesNotContain("\"Me\"");
            }
        }
    }

    private static void assertMove(String before, Consumer<Doc> move, String after) {
        assertMove(Fixture.of(before), move, after);
    }

    private static String withoutRunBorders(Doc doc) {
        return Saved.of(doc).body().replace("|", "");
    }

    @Test
    void movesTextWithItsFormat() {
        assertMove("one |«b»two| three", doc -> text(doc, "two").relocateTo(doc.range(0, 0)), "«b»two|one | three");
    }

    @Test
    void wholeParagraphsStayWhole() {
        String before = "a«jc=center»¶bb¶c";
        assertMove(before, doc -> paragraph(doc, 0).relocateTo(paragraph(doc, 2)), "bb¶a«jc=center»¶c");
        assertMove(before, doc -> paragraph(doc, 0).relocateTo(doc.body().collapseToEnd()), "bb¶c¶a«jc=center»¶");
        assertMove(before, doc -> paragraph(doc, 2).relocateTo(paragraph(doc, 0)), "c¶a«jc=center»¶bb");
        assertEdit(before, doc -> paragraph(doc, 0).relocateTo(doc.range(3, 3)), "b¶a«jc=center»¶b¶c");
    }

    @Test
    void aMarkInTheRangeTakesItsFormatAlong() {
        assertMove("ab«jc=center»¶cd¶ef", doc -> doc.range(1, 4).relocateTo(doc.range(7, 7)), "a|d¶e|b«jc=center»¶c|f");
    }

    @Test
    void tablesStayApartAndCellsKeepAParagraph() {
        assertMove(
                TABLE + "a¶" + TABLE + "b",
                doc -> text(doc, "a")
                        .expand(Unit.PARAGRAPH)
                        .relocateTo(doc.body().collapseToEnd()),
                TABLE + "¶" + TABLE + "b¶a");
        assertMove(
                "a¶" + TABLE + "b",
                doc -> doc.tables().get(0).range().relocateTo(doc.body().collapseToEnd()),
                "a¶b¶" + TABLE);
        assertMove(
                "a¶b¶" + TABLE + "c",
                doc -> paragraph(doc, 0).relocateTo(doc.tables().get(0).range()),
                "b¶a¶" + TABLE + "c");
        assertMove(
                TABLE + "b",
                doc -> paragraph(doc, 0).relocateTo(doc.tables().get(0).range()),
                "x¶⟦table:⟦row:⟦cell:⟧⟦cell:y⟧⟧⟧b");
        assertMove(
                "a¶" + TABLE + "b",
                doc -> paragraph(doc, 1).relocateTo(doc.range(0, 0)),
                "x¶a¶⟦table:⟦row:⟦cell:⟧⟦cell:y⟧⟧⟧b");
    }

    @Test
    void bookmarksCommentsNotesAndControlsGoAlong() {
        assertMove(
                Fixture.of("a¶‹bm t›b‹c 1›⟦sdt:c⟧‹/c 1›‹cref 1›‹/bm t›⟦link:d⟧¶e")
                        .comment("said"),
                doc -> paragraph(doc, 1).relocateTo(doc.range(0, 0)),
                "‹bm t›b‹c 1›⟦sdt:c⟧‹/c 1›‹cref 1›‹/bm t›⟦link:d⟧¶a¶e");
        assertMove(
                Fixture.of("a‹fn 1›¶b‹fn 2›¶c").footnote("‹ref› first").footnote("‹ref› second"),
                doc -> {
                    paragraph(doc, 1).relocateTo(doc.range(0, 0));
                    assertThat(doc.footnotes().stream().map(Note::text)).containsExactly("second", "first");
                },
                "b‹fn 1›¶a‹fn 2›¶c");
    }

    @Test
    void aBookmarkThatReachesBeyondTheRangeStays() {
        assertMove("‹bm t›ab‹/bm t›cd", doc -> doc.range(1, 3).relocateTo(doc.range(4, 4)), "‹bm t›a‹/bm t›d|b|c");
    }

    @Test
    void anotherAuthorsChangesStayPending() {
        assertMove("a¶b⟦ins:c⟧⟦del:d⟧¶e", doc -> paragraph(doc, 1).relocateTo(doc.range(0, 0)), "b⟦ins:c⟧⟦del:d⟧¶a¶e");
    }

    @Test
    void aReferenceFollowsItsClause() {
        Doc doc = Fixture.doc("Pay¶Deliver¶See ");
        doc.lists().apply(doc.range(0, 12), ListKind.NUMBERS, 1);
        doc.fields().addCrossReference(doc.body().collapseToEnd(), paragraph(doc, 1), CrossReference.NUMBER);
        doc.tracking("Me", () -> paragraph(doc, 1).relocateTo(paragraph(doc, 0)));
        doc.fields().update();
        assertThat(Saved.of(doc).reopen().body().text()).isEqualTo("Deliver\rPay\rSee 1\r");
    }

    @Test
    void bothEndsOfATrackedMoveHaveARangeOfOneName() {
        Doc doc = Fixture.doc("a¶b¶c");
        doc.tracking("Me", () -> paragraph(doc, 1).relocateTo(paragraph(doc, 0)));
        Saved saved = Saved.of(doc);
        assertThat(saved.reopen().revisions().stream().map(Revision::kind))
                .containsExactly(RevisionKind.MOVED_TO, RevisionKind.MOVED_FROM);
        assertThat(Pattern.compile("<w:move(From|To)RangeStart [^>]*w:name=\"(\\w+)\"")
                        .matcher(saved.xml("word/document.xml"))
                        .results()
                        .map(found -> found.group(2)))
                .hasSize(2)
                .containsOnly("move1");
    }

    @Test
    void whatIsMovedAgainIsStillOneMove() {
        assertMove(
                "a¶b¶c¶d",
                doc -> paragraph(doc, 0).relocateTo(paragraph(doc, 2)).relocateTo(text(doc, "d")),
                "b¶c¶a¶d");
    }

    @Test
    void theEmptyEndThatATrackedMoveLeavesIsNeitherMovedNorRepeated() {
        Doc doc = Fixture.doc("a¶b¶c");
        doc.tracking("Me", () -> {
            paragraph(doc, 2).relocateTo(paragraph(doc, 0));
            doc.range(4, 7).repeat(List.of("1", "2"), Range::insertBefore);
            paragraph(doc, 1).relocateTo(doc.range(doc.body().end(), doc.body().end()));
        });
        assertThat(Saved.of(doc.revisions().acceptAll()).reopen().body().text()).isEqualTo("c\r1b\r2b\ra\r");
    }

    @Test
    void rejectingBringsABookmarkBackAfterEditsToTheMovedText() {
        Doc doc = Fixture.doc("a¶one ‹bm t›two‹/bm t› three¶c");
        doc.tracking("Me", () -> paragraph(doc, 1).relocateTo(paragraph(doc, 0)));
        doc.tracking("You", () -> text(doc, "one").setText("a longer start"));
        assertThat(doc.bookmarks().get("t").text()).isEqualTo("two");
        doc.revisions().rejectAll();
        assertThat(withoutRunBorders(doc)).isEqualTo("a¶one ‹bm t›two‹/bm t› three¶c");
    }

    @Test
    void rangesInTheTextGoAlongAndOthersStay() {
        for (boolean tracked : new boolean[] {false, true}) {
            Doc doc = Fixture.doc("one¶two words¶three¶end");
            Range inside = text(doc, "words");
            Range whole = paragraph(doc, 1);
            Range across = text(doc, "one").through(text(doc, "two"));
            Range all = doc.body();
            Range unread = text(doc, "two");
            Runnable moves = () -> {
                assertThat(whole.relocateTo(text(doc, "end"))).isEqualTo(whole);
                assertThat(across.text()).isEqualTo("one\r");
                text(doc, "three").insertAfter("!");
                paragraph(doc, 2)
                        .relocateTo(doc.range(1, 1).expand(Unit.PARAGRAPH).collapseToEnd());
            };
            if (tracked) {
                doc.tracking("Me", moves);
            } else {
                moves.run();
            }
            assertThat(all.text()).isEqualTo("one\rtwo words\rthree!\rend\r");
            assertThat(List.of(inside.text(), whole.text(), unread.text()))
                    .containsExactly("words", "two words\r", "two");
        }
    }

    @Test
    void aRollbackBringsRangesBack() {
        Doc doc = Fixture.doc("one two three");
        Range read = text(doc, "two");
        Range[] made = new Range[1];
        assertThatThrownBy(() -> doc.transaction(() -> {
                    made[0] = read.relocateTo(doc.range(0, 0));
                    throw new IllegalStateException("at " + read.start());
                }))
                .hasMessage("at 0");
        assertThat(List.of(read, made[0])).containsOnly(doc.range(4, 7));
    }

    @Test
    void aSectionMovesWithItsBreakAndKeepsTheHeaderThatItInherits() {
        Doc doc = Fixture.doc("a«sectPr»¶b«sectPr»¶c«sectPr»¶d");
        doc.sections().get(0).header(HeaderKind.PRIMARY).getOrCreate().range().setText("first");
        HeaderFooter third = doc.sections().get(2).header(HeaderKind.PRIMARY);
        third.unlink();
        third.getOrCreate().range().setText("third");
        paragraph(doc, 1).relocateTo(paragraph(doc, 3));
        assertThat(Saved.of(doc).reopen().sections().stream()
                        .map(section -> section.range().plainText() + " "
                                + section.header(HeaderKind.PRIMARY)
                                        .story()
                                        .orElseThrow()
                                        .range()
                                        .plainText()))
                .containsExactly("a first", "c third", "b first", "d third");
    }

    @Test
    void theEndOfABodyThatEndsWithATableLiesAfterIt() {
        Doc doc = Fixture.ofXml("<w:p><w:r><w:t>a</w:t></w:r></w:p><w:p><w:r><w:t>b</w:t></w:r></w:p>"
                        + "<w:tbl><w:tr><w:tc><w:p><w:r><w:t>x</w:t></w:r></w:p></w:tc></w:tr></w:tbl>")
                .open();
        Doc tracked = doc.copy();
        String before = Saved.of(doc).body();

        paragraph(doc, 0).relocateTo(doc.body().collapseToEnd());
        tracked.tracking(
                "Me", () -> paragraph(tracked, 0).relocateTo(tracked.body().collapseToEnd()));

        assertThat(Saved.of(doc).body()).isEqualTo("b¶⟦table:⟦row:⟦cell:x⟧⟧⟧a");
        assertThat(Saved.of(tracked.copy().revisions().acceptAll()).body())
                .isEqualTo(Saved.of(doc).body());
        assertThat(Saved.of(tracked.revisions().rejectAll()).body()).isEqualTo(before);
    }

    @Test
    void aSectionWithoutAHeaderGetsNone() {
        Doc doc = Fixture.doc("a«sectPr»¶b«sectPr»¶c");
        doc.sections().get(1).header(HeaderKind.PRIMARY).getOrCreate().range().setText("head");
        assertThatThrownBy(() -> doc.tracking("Me", () -> paragraph(doc, 1).relocateTo(paragraph(doc, 0))))
                .hasMessageContaining("would inherit one");
        paragraph(doc, 1).relocateTo(paragraph(doc, 0));
        assertThat(Saved.of(doc).reopen().sections().stream()
                        .map(section -> section.header(HeaderKind.PRIMARY)
                                .story()
                                .orElseThrow()
                                .range()
                                .plainText()))
                .containsExactly("head", "", "head");
    }

    @Test
    void refusesByNameAndChangesNothing() {
        Doc doc = Fixture.of("ab‹begin›‹code PAGE›‹sep›12‹end›«sectPr»¶" + TABLE + "end")
                .header("head")
                .open();
        byte[] before = doc.toBytes();
        Range end = doc.body().collapseToEnd();
        assertThatThrownBy(() -> doc.range(0, 2).relocateTo(doc.range(1, 1))).hasMessageContaining("inside it");
        assertThatThrownBy(() -> doc.range(1, 3).relocateTo(end)).hasMessageContaining("a part of a field");
        assertThatThrownBy(() -> doc.range(0, 6).relocateTo(end)).hasMessageContaining("a part of a table");
        assertThatThrownBy(() -> paragraph(doc, 0).relocateTo(text(doc, "y"))).hasMessageContaining("section break");
        assertThatThrownBy(() -> doc.range(0, 1).relocateTo(text(doc, "head")))
                .hasMessageContaining("only within its story");
        assertThat(doc.range(0, 2).relocateTo(doc.range(2, 2)).text()).isEqualTo("ab");
        doc.tracking(
                "Me",
                () -> text(doc, "end")
                        .relocateTo(doc.range(doc.body().end(), doc.body().end())));
        doc.tracking("Me", () -> doc.tables().get(0).range().relocateTo(doc.range(4, 4)));
        assertThat(doc.toBytes()).isEqualTo(before);
    }

    @Test
    void sortsParagraphsAsRowsAreSorted() {
        String before = "pear«jc=center»¶¶10¶Apple¶9";
        assertEdit(before, doc -> doc.body().sortParagraphs(), "9¶10¶Apple¶pear«jc=center»¶");
        assertEdit("b¶10¶a¶9", doc -> doc.body().sortParagraphs(SortOrder.DESCENDING), "b¶a¶10¶9");
        assertEdit(
                "ccc¶a¶bb¶z",
                doc -> doc.range(0, 7).sortParagraphs(Comparator.comparing(String::length)),
                "a¶bb¶ccc¶z");
    }

    @Test
    void aTrackedSortMovesOnlyWhatIsOutOfOrder() {
        Doc doc = Fixture.doc("a¶e¶b¶c¶d¶f");
        Range held = text(doc, "e");
        Range all = doc.body();
        doc.tracking("Me", () -> doc.body().sortParagraphs());
        assertThat(all.text()).isEqualTo("a\rb\rc\rd\re\rf\r");
        assertThat(held.start()).isEqualTo(8);
        assertThat(doc.revisions().stream().map(Revision::text)).containsExactly("e\r", "e\r");
        assertThat(Saved.of(doc.revisions().rejectAll()).body()).isEqualTo("a¶e¶b¶c¶d¶f");
    }

    @Test
    void aBookmarkAroundAListStillHoldsItWhenSorted() {
        Doc doc = Fixture.doc("‹bm t›b¶c¶a‹/bm t›¶end");
        doc.bookmarks().get("t").range().sortParagraphs();
        assertThat(doc.bookmarks().get("t").range().plainText()).isEqualTo("a\nb\nc");
    }

    @Test
    void splitsATableAndJoinsItAgainOnRejection() {
        String before = "⟦table:⟦row:⟦cell:a⟧⟧⟦row:⟦cell:b⟧⟧⟧end";
        assertEdit(
                before,
                doc -> {
                    Range held = text(doc, "b");
                    assertThat(doc.tables().get(0).splitAt(1).range().contains(held))
                            .isTrue();
                },
                "⟦table:⟦row:⟦cell:a⟧⟧⟧¶⟦table:⟦row:⟦cell:b⟧⟧⟧end");
        assertEdit(
                before,
                doc -> doc.tracking("Me", () -> doc.tables().get(0).splitAt(1))
                        .revisions()
                        .rejectAll(),
                before);
        assertThatThrownBy(() -> Fixture.doc(before).tables().get(0).splitAt(0)).hasMessageContaining("first row");
    }

    @Test
    void theLastSectionMovesWithItsPageAndHeader() {
        Doc doc = threeSections();
        Range last = doc.sections().get(2).range();
        Range moved = last.relocateTo(doc.body());
        assertThat(List.of(moved.text(), last.text())).containsExactly("c\r", "c\r");
        assertThat(sectionsOf(doc)).containsExactly("c C LANDSCAPE", "a A PORTRAIT", "b B PORTRAIT");
        assertThat(Saved.of(doc).body()).isEqualTo("c«sectPr»¶a«sectPr»¶b");
    }

    @Test
    void aSectionThatMovesToTheEndBecomesTheLast() {
        Doc doc = threeSections();
        assertThatThrownBy(() -> doc.tracking(
                        "Me",
                        () -> doc.sections()
                                .get(0)
                                .range()
                                .relocateTo(doc.body().collapseToEnd())))
                .hasMessageContaining("make another section the last one");
        assertThat(doc.sections()
                        .get(0)
                        .range()
                        .relocateTo(doc.body().collapseToEnd())
                        .text())
                .isEqualTo("a\r");
        assertThat(sectionsOf(doc)).containsExactly("b B PORTRAIT", "c C LANDSCAPE", "a A PORTRAIT");
        assertThat(Saved.of(doc).body()).isEqualTo("b«sectPr»¶c«sectPr»¶a");
    }

    private static Doc threeSections() {
        Doc doc = Fixture.of("a").header("A").open();
        doc.append(Fixture.of("b").header("B").open());
        doc.append(Fixture.of("c").header("C").open());
        doc.sections().get(2).setOrientation(Orientation.LANDSCAPE);
        return doc;
    }

    private static List<String> sectionsOf(Doc doc) {
        return Saved.of(doc).reopen().sections().stream()
                .map(section -> section.range().plainText() + " "
                        + section.header().story().orElseThrow().range().plainText() + " " + section.orientation())
                .toList();
    }

    @Test
    void aSortedListStillRestartsAtItsTop() {
        Doc doc = Doc.create();
        doc.body().setText("x\ny\nc\nb\na\nend");
        doc.lists().apply(paragraph(doc, 0).through(paragraph(doc, 4)), ListKind.NUMBERS);
        doc.lists().restart(paragraph(doc, 2));
        Doc tracked = doc.copy();

        paragraph(doc, 2).through(paragraph(doc, 4)).sortParagraphs();
        tracked.tracking(
                "Me", () -> paragraph(tracked, 2).through(paragraph(tracked, 4)).sortParagraphs());

        Doc rejected = tracked.copy().revisions().rejectAll();
        List<Doc> results = List.of(Saved.of(doc).reopen(), tracked.revisions().acceptAll(), rejected);
        assertThat(results)
                .extracting(result -> result.body().text())
                .containsExactly("x\ry\ra\rb\rc\rend\r", "x\ry\ra\rb\rc\rend\r", "x\ry\rc\rb\ra\rend\r");
        assertThat(results)
                .allSatisfy(
                        result -> assertThat(result.lists().labels()).containsExactly("1.", "2.", "1.", "2.", "3."));
    }
}
