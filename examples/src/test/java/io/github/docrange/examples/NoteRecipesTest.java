package io.github.docrange.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.Doc;
import io.github.docrange.Range;
import io.github.docrange.format.Font;
import java.util.List;
import org.junit.jupiter.api.Test;

class NoteRecipesTest extends RecipeTestBase {
    private static final List<String> NOTES = List.of(
            "Isaac Newton, Principia (1687), Book III.",
            "Pierre-Simon Laplace, Mécanique céleste, Book IV.",
            "These are spring tides, whatever the season.",
            "In the Minas Basin.");

    @Test
    void markersOfBothKindsBecomeFootnotes() {
        Doc doc = sample("footnotes");
        assertThat(notes(doc)).isEqualTo(NOTES);
        assertThat(doc.body().text()).doesNotContain("FN:").contains("the Sun.\u0002 Laplace", "Fundy\u0002\u0007");
        assertThat(inFont(doc, Font.of().italic())).containsExactly("Principia", "Mécanique céleste");
        assertThat(run.out()).contains("footnotes: 4", "before.docx", "after.docx");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void footnotesBecomeMarkersAndComeBack() {
        Doc doc = sample("markers");
        assertThat(doc.footnotes()).isEmpty();
        assertThat(doc.body().text()).contains("Fundy{FN:In the Minas Basin.}");
        assertThat(notes(apply(doc, "footnotes"))).isEqualTo(NOTES);
    }

    @Test
    void aMarkerHoldsSeveralParagraphsOnlyOnRequest() {
        Doc doc = doc("a{FN:one\ntwo}b");
        assertThat(apply(doc, "footnotes").footnotes()).isEmpty();
        assertThat(run.err()).startsWith("warning: ").contains("{FN:");
        assertThat(apply(doc, "footnotes", "--across-paragraphs")
                        .footnotes()
                        .get(0)
                        .range()
                        .text())
                .isEqualTo("one\rtwo");
    }

    @Test
    void notesAreTidied() {
        Range note = sample("tidy-notes").footnotes().get(0).range();
        assertThat(note.story().range().text()).isEqualTo("\u0002\tA week later than last year.\r");
        assertThat(note.paragraphFormat().firstLineIndent().orElseThrow().toTwips())
                .isEqualTo(-283);
    }

    @Test
    void commentsBecomeFootnotes() {
        Doc doc = sample("comments-to-footnotes");
        assertThat(doc.comments()).isEmpty();
        assertThat(doc.body().text()).contains("approved\u0002.", "spring\u0002.");
        assertThat(notes(doc)).hasSize(2);
        assertThat(notes(doc).get(0))
                .containsSubsequence("Copy Editor", "By how many votes?", "Author", "Seven to two.");
    }
}
