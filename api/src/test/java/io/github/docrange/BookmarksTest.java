package io.github.docrange;

import static io.github.docrange.testing.Saved.assertEdit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.error.DocException;
import io.github.docrange.notation.Shared;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import io.github.docrange.text.Picture;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BookmarksTest {
    private static final String FIELD = "‹begin›‹code SEQ x›‹sep›1‹end›";

    private static void assertAdd(String before, int from, int to, String after) {
        assertEdit(
                before,
                doc -> assertThat(doc.bookmarks().add(doc.range(from, to), "k").text())
                        .isEqualTo(doc.range(from, to).text()),
                after);
    }

    private static void assertSet(String before, String text, String after) {
        assertEdit(before, doc -> doc.bookmarks().get("k").setText(text), after);
    }

    @Test
    void addingSplitsRunsAtTheEdges() {
        assertAdd("«b»abcd", 1, 3, "«b»a‹bm k›«b»bc‹/bm k›«b»d");
        assertAdd("ab", 1, 1, "a‹bm k›‹/bm k›b");
        assertAdd("ab", 3, 3, "ab‹bm k›‹/bm k›");
        assertAdd("ab¶cd", 0, 3, "‹bm k›ab¶‹/bm k›cd");
        assertAdd("ab¶cd", 1, 4, "a‹bm k›b¶c‹/bm k›d");
    }

    @Test
    void aCoveredLinkOrFieldLiesWhollyInside() {
        assertAdd("a⟦link:bc⟧d", 1, 3, "a‹bm k›⟦link:bc⟧‹/bm k›d");
        assertAdd("a⟦link:bc⟧d", 1, 2, "a⟦link:‹bm k›b‹/bm k›c⟧d");
        String saved = Saved.of(Fixture.doc("a" + FIELD + "b")).body();
        Doc doc = Fixture.doc("a" + FIELD + "b");
        doc.bookmarks().add(doc.range(1, 2), "k");
        assertThat(Saved.of(doc).body().replace("|", ""))
                .isEqualTo(saved.replace("|", "")
                        .replace("‹begin›", "‹bm k›‹begin›")
                        .replace("‹end›", "‹end›‹/bm k›"));
    }

    @Test
    void everyStretchCanBeMarkedAndFilled() {
        String body = "a«b»b⟦link:cd⟧" + FIELD
                + "⟦del:x⟧⟦sdt:ef⟧¶⟦table:⟦row:⟦cell:g⟧⟦cell:h¶i⟧⟧⟧⟦ins:jk⟧«del»¶⟦field PAGE:12⟧";
        Doc all = Fixture.doc(body);
        int length = all.body().end();
        for (int from = 0; from < length; from++) {
            for (int to = from; to <= length; to++) {
                all.bookmarks().add(all.range(from, to), "k" + from + "_" + to);
                Doc doc = Fixture.doc(body);
                Bookmark bookmark = doc.bookmarks().add(doc.range(from, to), "k");
                Runnable fill = () -> bookmark.setText("N\rW");
                if ((from + to) % 2 == 0) {
                    fill.run();
                } else {
                    doc.tracking("Bo", fill);
                }
                assertThat(Doc.open(doc.toBytes()).bookmarks().get("k").text())
                        .as("%d to %d", from, to)
                        .isEqualTo("N\rW");
            }
        }
        Bookmarks reopened = Saved.of(all).reopen().bookmarks();
        assertThat(reopened.count()).isEqualTo(length * (length + 3) / 2);
        assertThat(reopened)
                .allSatisfy(it -> assertThat(
                                "k" + it.range().start() + "_" + it.range().end())
                        .isEqualTo(it.name()));
    }

    @Test
    void newTextStaysInside() {
        assertSet("a‹bm k›«b»old‹/bm k›z", "new", "a‹bm k›«b»new‹/bm k›z");
        assertSet("a‹bm k›‹/bm k›z", "new", "a‹bm k›new‹/bm k›z");
        assertSet("a‹bm k›old‹/bm k›z", "", "a‹bm k›‹/bm k›z");
        assertSet("a‹bm k›‹/bm k›z", "1\n2", "a‹bm k›1¶2‹/bm k›z");
        assertSet("a‹bm k›z", "new", "a‹bm k›new‹/bm k›z");
    }

    @Test
    void aPictureStaysInsideAndCanBeReplaced() {
        Picture picture = Picture.of(Fixture.png());
        assertEdit("a‹bm k›old‹/bm k›z", doc -> doc.bookmarks().get("k").setPicture(picture), "a‹bm k›‹pic›‹/bm k›z");
        assertEdit(
                "a‹bm k›‹/bm k›z",
                doc -> {
                    doc.bookmarks().get("k").setPicture(picture);
                    doc.bookmarks().get("k").setPicture(picture);
                },
                "a‹bm k›‹pic›‹/bm k›z");
    }

    @Test
    void oneThatArrivesWithCopiedTextIsFoundByName() {
        Doc doc = Fixture.doc("x");
        assertThat(doc.bookmarks().find("k")).isEmpty();
        doc.range(0, 1).setFormattedText(Fixture.doc("a‹bm k›b‹/bm k›c").range(0, 3));
        assertThat(doc.bookmarks().get("k").text()).isEqualTo("b");
    }

    @Test
    void emptyNeighboursKeepTheirOrder() {
        assertSet("‹bm a›‹/bm a›‹bm k›‹/bm k›‹bm z›‹/bm z›", "x", "‹bm a›‹/bm a›‹bm k›x‹/bm k›‹bm z›‹/bm z›");
        assertSet("a‹bm o›‹bm k›‹/bm k›‹/bm o›", "x", "a‹bm o›‹bm k›x‹/bm k›‹/bm o›");
    }

    @Test
    void trackedTextIsARevisionInside() {
        assertEdit(
                "a‹bm k›old‹/bm k›z",
                doc -> doc.tracking("Bo", () -> doc.bookmarks().get("k").setText("X")),
                "a‹bm k›⟦del:old⟧⟦ins:X⟧‹/bm k›z");
    }

    @Test
    void allStoriesAreListedAndHiddenOnesOnRequest() {
        Doc doc = Fixture.of("‹bm a›x‹/bm a›‹bm _Ref1›y‹/bm _Ref1›‹fn 1›⟦box:‹bm boxed›b‹/bm boxed›⟧")
                .header("‹bm top›h‹/bm top›")
                .footnote("‹bm note›n‹/bm note›")
                .open();
        assertThat(doc.bookmarks().names()).containsExactly("a", "boxed", "top", "note");
        assertThat(doc.bookmarks().includingHidden().count()).isEqualTo(5);
        assertThat(doc.bookmarks().get("_ref1").text()).isEqualTo("y");
        doc.bookmarks().get("BOXED").setText("B");
        doc.bookmarks().get("a").moveTo(doc.bookmarks().get("top").range());
        Bookmarks reopened = Saved.of(doc).reopen().bookmarks();
        assertThat(reopened.get("boxed").text() + reopened.get("a").text()).isEqualTo("Bh");
    }

    @Test
    void aRangeNarrowsThem() {
        Doc doc = Fixture.doc("‹bm all›‹bm a›a‹/bm a›‹bm b›b‹/bm b›¶‹bm e›‹/bm e›c‹/bm all›");
        assertThat(doc.bookmarks().in(doc.range(1, 3)).names()).containsExactly("all", "b");
        assertThat(doc.bookmarks().in(doc.range(3, 4)).names()).containsExactly("all", "e");
        assertThat(doc.bookmarks().in(doc.range(3, 4)).find("a")).isEmpty();
    }

    @Test
    void deletingLeavesTheText() {
        assertEdit(
                "‹bm t1›a‹/bm t1›‹bm k›b‹/bm k›‹bm _t›‹/bm _t›",
                doc -> assertThat(doc.bookmarks().deleteIf(it -> it.name().contains("t")))
                        .isEqualTo(1),
                "a‹bm k›b‹/bm k›‹bm _t›‹/bm _t›");
    }

    @Test
    void namesFollowRollbacksAndDeletedNotes() {
        Doc doc = Fixture.of("‹bm a›x‹/bm a›‹fn 1›")
                .footnote("‹bm note›n‹/bm note›")
                .open();
        Bookmark inNote = doc.bookmarks().get("note");
        assertThatThrownBy(() -> doc.transaction(() -> {
                    doc.bookmarks().get("a").delete();
                    doc.bookmarks().add(doc.range(0, 1), "b");
                    doc.range(1, 2).setText("");
                    assertThatThrownBy(inNote::text).hasMessageContaining("\"note\" has been deleted");
                    throw new IllegalStateException();
                }))
                .isInstanceOf(IllegalStateException.class);
        assertThat(doc.bookmarks().find("b")).isEmpty();
        assertThat(doc.bookmarks().get("a").text() + inNote.text()).isEqualTo("xn");
    }

    @Test
    void badNamesAreRefused() {
        Doc doc = Fixture.doc("‹bm a›x‹/bm a›");
        for (String name : List.of("", "1a", "a b", "a\"", "x".repeat(41))) {
            assertThatThrownBy(() -> doc.bookmarks().add(doc.body(), name))
                    .isInstanceOf(DocException.class)
                    .hasMessageContaining("uniqueName");
        }
        assertThatThrownBy(() -> doc.bookmarks().add(doc.body(), "A"))
                .hasMessageContainingAll("\"x\" at position 0", "moveTo");
        assertThatThrownBy(() -> doc.bookmarks().get("b")).hasMessageContainingAll("\"b\"", "It has a.");
        assertThat(Saved.of(doc).body()).isEqualTo("‹bm a›x‹/bm a›");
    }

    @Test
    void anyTextGivesALegalUniqueName() {
        Doc doc = Fixture.doc("x");
        Bookmarks bookmarks = doc.bookmarks();
        assertThat(Stream.of(
                                "Größe & Maß!",
                                "größe maß",
                                "1.2 Scope",
                                "?",
                                "_x",
                                "y".repeat(50),
                                "y".repeat(60),
                                "a" + "𠀀".repeat(30))
                        .map(text -> bookmarks
                                .add(doc.range(0, 1), bookmarks.uniqueName(text))
                                .name()))
                .containsExactly(
                        "Größe_Maß",
                        "größe_maß_2",
                        "B_1_2_Scope",
                        "Bookmark",
                        "x",
                        "y".repeat(40),
                        "y".repeat(32) + "_2",
                        "a" + "𠀀".repeat(19));
    }

    @Test
    void whatIsWrittenIsValid() {
        Doc doc = Fixture.doc("a⟦sdt:bc⟧¶⟦table:⟦row:⟦cell:d⟧⟦cell:e⟧⟧⟧⟦link:f⟧⟦box:g⟧");
        for (int from = 0; from < doc.body().end(); from++) {
            doc.bookmarks().add(doc.range(from, from + 1), "k" + from);
        }
        Shared.assertValid(doc.toBytes());
    }
}
