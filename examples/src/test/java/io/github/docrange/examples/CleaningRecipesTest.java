package io.github.docrange.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.Doc;
import io.github.docrange.examples.samples.TextSamples;
import io.github.docrange.field.FieldCode;
import io.github.docrange.form.Control;
import io.github.docrange.section.SectionStart;
import org.junit.jupiter.api.Test;

class CleaningRecipesTest extends RecipeTestBase {
    @Test
    void paragraphsAndCellsAreTrimmed() {
        Doc doc = sample("trim");
        assertThat(lines(doc))
                .startsWith("Manuscript", "It was a dark night.", "", "")
                .endsWith("Ship", "Port", "Petrel", "Leith", "The end.");
        assertThat(first(doc, "dark").font().isBold()).isTrue();
    }

    @Test
    void trimmingKeepsAFieldThatShowsOnlySpaces() {
        Doc doc = doc(" Name:");
        doc.fields().add(doc.range(6, 6), FieldCode.parse("FILLIN Name"), "  ");
        Doc after = apply(doc, "trim");
        assertThat(lines(after)).containsExactly("Name:  ");
        assertThat(after.fields()).hasSize(1);
    }

    @Test
    void emptyParagraphsGo() {
        assertThat(lines(sample("drop-empty-paragraphs")))
                .startsWith("Manuscript", "  It was a dark night.  ", "1.\tThe ship\tleft\t\tport.");
    }

    @Test
    void anEmptyParagraphKeepsTwoTablesApart() {
        Doc doc = doc("a\n\n\nb\n\nc");
        doc.tables().convertFromText(first(doc, "a"), ";");
        doc.tables().convertFromText(first(doc, "b"), ";");
        Doc after = apply(doc, "drop-empty-paragraphs");
        assertThat(lines(after)).containsExactly("a", "", "b", "c");
        assertThat(after.tables()).hasSize(2);
    }

    @Test
    void anEmptyParagraphThatHoldsABreakOrAFieldStays() {
        Doc doc = doc("a\nb\n\nc\n\nd");
        doc.fields().addIndexEntry(doc.range(4, 4), "term");
        doc.sections().insertBreak(first(doc, "b"), SectionStart.NEXT_PAGE);
        Doc after = apply(doc, "drop-empty-paragraphs");
        assertThat(lines(after)).containsExactly("a", "", "b", "", "c", "d");
        assertThat(after.sections()).hasSize(2);
        assertThat(after.fields()).hasSize(1);
    }

    @Test
    void onlyTheFirstTabStays() {
        assertThat(lines(sample("first-tab"))).contains("1.\tThe ship left port.");
        assertThat(lines(apply(doc("a\t\tb\tc\nd\te"), "first-tab"))).containsExactly("a\tb c", "d\te");
    }

    @Test
    void paragraphsGoByTheirOpeningWords() {
        assertThat(lines(sample("delete-paragraphs")))
                .containsSequence(
                        "1.\tThe ship\tleft\t\tport.", "TODOS is a word, and this TODO opens nothing.", " Ship ");
    }

    @Test
    void commentsGoByInitials() {
        assertThat(comments(sample("delete-comments"))).containsExactly("ship: Which ship?");
    }

    @Test
    void bookmarksGoByPrefix() {
        Doc doc = sample("delete-bookmarks");
        assertThat(doc.bookmarks().names()).containsExactly("Ending");
        assertThat(lines(doc)).isEqualTo(lines(TextSamples.manuscript()));
    }

    @Test
    void aBlankControlIsNoEmptyParagraph() {
        Doc doc = doc("a\r \r\rb");
        doc.contentControls().add(doc.range(2, 3), Control.text().keepingText());
        Doc after = apply(doc, "drop-empty-paragraphs");
        assertThat(after.contentControls()).hasSize(1);
        assertThat(lines(after)).hasSize(3);
    }

    @Test
    void fieldsGoByWholeWords() {
        Doc doc = doc("a b");
        doc.fields().add(doc.range(2, 3), FieldCode.parse("HYPERLINK \"https://example.org/update\""), "link");
        doc.fields().add(doc.range(0, 1), FieldCode.parse("DATE"));
        assertThat(lines(apply(doc, "delete-fields", "--code", "date"))).containsExactly(" link");
    }
}
