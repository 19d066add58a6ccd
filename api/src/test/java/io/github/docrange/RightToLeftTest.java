package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** New notes, comments and cells take the direction of their letters. */
class RightToLeftTest {
    private static final String MARK = "«rStyle=FootnoteReference»‹ref›|";
    private static final String END = "«pStyle=FootnoteText bidi»¶";

    @Test
    void aNoteGoesTheWayOfMostOfItsLetters() {
        Doc doc = Fixture.doc("a b");
        doc.footnotes().add(doc.range(0, 1), "שלום PDF עולם.\nעוד");
        doc.footnotes().add(doc.range(3, 4), "The word שלום here");
        assertThat(Saved.of(doc).items("footnote"))
                .containsExactly(
                        MARK + "«rtl» |«rtl»שלום |PDF|«rtl» עולם." + END + "«rtl»עוד" + END,
                        MARK + " |The word |«rtl»שלום| here«pStyle=FootnoteText»¶");
    }

    @Test
    void soDoesOneMadeOfAMarker() {
        Doc doc = Fixture.doc("«rtl»שלום<עולם>«bidi»¶").find("<*>").toFootnotes();
        assertThat(Saved.of(doc).items("footnote")).containsExactly(MARK + "«rtl» |«rtl»עולם" + END);
    }

    @ParameterizedTest
    @ValueSource(strings = {END, "«pStyle=FootnoteText»¶"})
    void aNoteKeepsItsOwnDirectionThroughAMarker(String end) {
        Doc doc = Fixture.of("a‹fn 1›").footnote("‹ref›| |«rtl»עולם" + end).open();
        doc.footnotes().toMarkers("<", ">").find("<*>").toFootnotes();
        assertThat(Saved.of(doc).items("footnote")).singleElement().asString().endsWith("«rtl»עולם" + end);
    }

    @Test
    void aCommentAndTheFootnoteMadeOfIt() {
        Doc doc = Fixture.doc("a");
        doc.comments().add(doc.range(0, 1), "נכון?", "Ann");
        assertThat(Saved.of(doc).items("comment"))
                .singleElement()
                .asString()
                .endsWith("«rtl»נכון?«pStyle=CommentText bidi»¶");
        assertThat(Saved.of(doc.comments().toFootnotes()).items("footnote"))
                .containsExactly(MARK + "«rtl» |«b bCs»Ann|«rtl»: |«rtl»נכון?" + END);
    }

    @Test
    void cellsMadeFromData() {
        Doc doc = Fixture.doc("⟦table:⟦row:⟦cell:«b»a⟧⟦cell:«rtl»שם⟧⟧⟧");
        doc.tables().get(0).appendRow(List.of("שלום!", "b"));
        assertThat(Saved.of(doc).body()).contains("⟦row:⟦cell:«b bCs rtl»שלום!", "⟦cell:b");
    }
}
