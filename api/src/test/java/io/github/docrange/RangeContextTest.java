package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.list.ListKind;
import io.github.docrange.section.SectionStart;
import io.github.docrange.testing.Fixture;
import io.github.docrange.text.Landmark;
import io.github.docrange.text.Unit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Where a range lies, and going from it to landmarks. */
class RangeContextTest {
    private static final String OUTLINE =
            "pre¶A«outlineLvl=0»¶B«outlineLvl=1»¶C«outlineLvl=2»¶D«outlineLvl=1»¶«outlineLvl=0»¶"
                    + "⟦table:⟦row:⟦cell:in‹fn 1›⟧⟦cell:⟦box:boxed⟧⟧⟧⟧end«sectPr»¶E«outlineLvl=0»¶last";

    private final Doc doc = Fixture.of(OUTLINE).footnote("note").header("head").open();

    private Range at(String text) {
        return doc.findText(text).first().orElseThrow();
    }

    private String path(String text) {
        return at(text).enclosingHeadings().stream().map(Heading::text).collect(Collectors.joining("/"));
    }

    /** Goes forward through all, and checks that going back meets the same. */
    private static List<String> visit(Doc doc, Landmark landmark) {
        List<Range> found = Stream.iterate(
                        doc.range(0, 0).next(landmark),
                        Optional::isPresent,
                        at -> at.orElseThrow().next(landmark))
                .map(Optional::orElseThrow)
                .toList();
        for (int i = 0; i < found.size(); i++) {
            assertThat(found.get(i).previous(landmark))
                    .isEqualTo(i == 0 ? Optional.empty() : Optional.of(found.get(i - 1)));
        }
        return found.stream().map(Range::text).toList();
    }

    @Test
    void headingsAboveARange() {
        assertThat(Stream.of("last", "pre", "C", "in", "note", "boxed", "head").map(this::path))
                .containsExactly("E", "", "A/B/C", "A/D", "A/D", "A/D", "");
    }

    @Test
    void anEnclosingHeadingHasItsLevelAndNumber() {
        doc.lists().applyAll(doc.findRegex("^[AE]$"), ListKind.NUMBERS);
        Heading heading = at("last").enclosingHeadings().get(0);
        assertThat(heading.fullText()).isEqualTo("2. E");
        assertThat(heading.level()).isEqualTo(1);
        Heading deleted = at("last").enclosingHeadings().get(0);
        heading.range().delete();
        assertThat(deleted.fullText()).isEqualTo("E");
    }

    @Test
    void theSectionAroundARangeFollowsNewAndDeletedBreaks() {
        Doc three = Fixture.doc("a¶b«sectPr»¶c¶d¶e");
        Range c = three.findText("c").get(0);
        assertThat(c.expand(Unit.SECTION).text()).isEqualTo("c\rd\re\r");
        three.sections().insertBreak(three.findText("e").get(0).collapseToStart(), SectionStart.CONTINUOUS);
        assertThat(c.expand(Unit.SECTION)).isEqualTo(three.sections().get(1).range());
        assertThat(c.expand(Unit.SECTION).text()).startsWith("c\rd\r").doesNotContain("e");
        three.findText("b\r").delete();
        assertThat(c.expand(Unit.SECTION).text()).startsWith("a\rc\rd\r").doesNotContain("e");
    }

    @Test
    void theContextFollowsEditsAndRollbacks() {
        assertThat(path("last")).isEqualTo("E");
        assertThatThrownBy(() -> doc.transaction(() -> {
                    at("D").clearParagraphFormat().style("Heading 1");
                    at("end").expand(Unit.PARAGRAPH).moveStart(Unit.WORD, 1).delete();
                    assertThat(path("in")).isEqualTo("D");
                    assertThat(at("last").sectionIndex()).hasValue(0);
                    throw new IllegalStateException();
                }))
                .isInstanceOf(IllegalStateException.class);
        assertThat(path("in")).isEqualTo("A/D");
        assertThat(at("last").sectionIndex()).hasValue(1);
        at("D").expand(Unit.PARAGRAPH).delete();
        assertThat(path("in")).isEqualTo("A/B/C");
    }

    @Test
    void sectionsAndTables() {
        assertThat(Stream.of("end", "E", "note", "head").map(text -> at(text).sectionIndex()))
                .containsExactly(OptionalInt.of(0), OptionalInt.of(1), OptionalInt.of(0), OptionalInt.empty());
        assertThat(Stream.of(at("in"), at("in").expand(Unit.TABLE), at("in").through(at("end")), at("end"))
                        .map(Range::isInTable))
                .containsExactly(true, true, false, false);
        assertThat(at("in").cell().orElseThrow().range().plainText()).isEqualTo("in");
        assertThat(at("end").cell()).isEmpty();
    }

    @Test
    void goesToHeadingsTablesNotesAndPictures() {
        assertThat(visit(doc, Landmark.HEADING)).containsExactly("A\r", "B\r", "C\r", "D\r", "E\r");
        assertThat(at("in").previous(Landmark.HEADING).orElseThrow().text()).isEqualTo("D\r");
        assertThat(visit(Fixture.doc("⟦table:⟦row:⟦cell:⟦table:⟦row:⟦cell:a⟧⟧⟧b⟧⟧⟧x"), Landmark.TABLE))
                .containsExactly("a\u0007b\u0007", "a\u0007");
        Doc mixed = Fixture.of("a‹en 1›⟦box:‹pic›⟧⟦del:‹pic›⟧¶‹fn 1›‹pic›")
                .footnote("f")
                .endnote("e")
                .open();
        assertThat(visit(mixed, Landmark.NOTE)).hasSize(2);
        assertThat(mixed.body().next(Landmark.FOOTNOTE)).contains(mixed.range(4, 5));
        assertThat(mixed.body().next(Landmark.PICTURE)).contains(mixed.range(5, 6));
    }

    @Test
    void goesToFieldsAndComments() {
        Doc fields = Fixture.doc(
                "a⟦field PAGE:1⟧‹begin›‹code TOC›‹sep›‹begin›‹code REF x›‹sep›t‹end›¶u‹end›b‹begin›‹code XE›‹end›c");
        assertThat(visit(fields, Landmark.FIELD)).containsExactly("1", "t\ru", "t", "");
        Doc comments = Fixture.of("a‹c 1›b¶c‹c 2›d‹/c 1›‹cref 1›e‹/c 2›‹cref 2›f‹cref 3›")
                .comment("1")
                .comment("2")
                .comment("3")
                .open();
        assertThat(visit(comments, Landmark.COMMENT)).containsExactly("b\rcd", "de", "");
    }
}
