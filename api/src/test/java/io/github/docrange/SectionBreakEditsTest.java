package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.find.Query;
import io.github.docrange.notation.Shared;
import io.github.docrange.revision.Marking;
import io.github.docrange.section.Orientation;
import io.github.docrange.section.SectionStart;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What edits do to the section breaks that they cover, tracked and untracked. */
class SectionBreakEditsTest {
    private static final String TABLE = "⟦table:⟦row:⟦cell:c⟧⟧⟧";

    @Test
    void squeezingBlankLinesKeepsTheBreakOnTheMarkThatIsLeft() {
        String before = "wide«jc=right»¶¶«sectPr»¶¶tall";
        String after = "wide«jc=right sectPr»¶tall";
        assertBothWays(before, doc -> doc.findWildcards("(^13){2,}").replaceWithPattern("\\1"), after);
        assertBothWays(before, doc -> doc.findWildcards("(^13)^13{1,}").replaceWithPattern("\\1"), after);
        assertBothWays(before, doc -> doc.findWildcards("^13{2,}").replaceWithPattern("^p"), after);
        assertBothWays(before, doc -> doc.findRegex("\r+(?=t)").replaceWith("\r"), after);
        assertBothWays(before, doc -> doc.findRegex("\r\r+").rewrite(match -> "\r"), after);
        assertBothWays(before, doc -> doc.findRegex("\r\r+").get(0).setText("\r"), after);
    }

    @Test
    void aMatchWithoutAWholeParagraphOfTextKeepsEveryBreakAndSaysSo() {
        assertBothWays(
                "a«sectPr»¶«sectPr»¶¶b",
                doc -> doc.findWildcards("^13{2,}").replaceWithPattern("^p"),
                "a«sectPr»¶«sectPr»¶b",
                DiagnosticKind.SKIPPED);
        assertBothWays(
                "a¶b«sectPr»¶c",
                doc -> doc.findRegex("\r(?=.)").replaceWith(" "),
                "a b «sectPr»¶c",
                DiagnosticKind.SKIPPED);
        assertBothWays(
                "a¶ «sectPr»¶b", doc -> doc.findRegex("(?m)^ \r").delete(), "a¶«sectPr»¶b", DiagnosticKind.SKIPPED);
        assertBothWays("a«sectPr»¶b", doc -> doc.findText("\r").get(0).delete(), "a«sectPr»¶b", DiagnosticKind.SKIPPED);
        assertBothWays(
                "a¶«sectPr»¶¶",
                doc -> doc.findWildcards("^13{2,}").replaceWithPattern("^p"),
                "a«sectPr»¶",
                DiagnosticKind.SKIPPED);
        assertBothWays(
                "xa«sectPr»¶by", doc -> doc.findText("a\rb").replaceWith("Z"), "xZ«sectPr»¶y", DiagnosticKind.SKIPPED);
    }

    @Test
    void aBreakPassesToAMarkOfTheNewText() {
        assertBothWays("a«sectPr»¶b", doc -> doc.range(0, 3).setText("x\ry"), "x«sectPr»¶y");
        assertBothWays("a«sectPr»¶b", doc -> doc.range(0, 3).setText("x\ry\rz"), "x¶y«sectPr»¶z");
        assertBothWays("a«sectPr»¶b¶c", doc -> doc.range(0, 4).setText("x\ry\r"), "x«sectPr»¶y¶c");
        assertBothWays(
                "a«sectPr»¶b¶c",
                doc -> doc.findWildcards("(a^13)(b^13)").replaceWithPattern("\\2\\1"),
                "b«sectPr»¶a¶c");
    }

    @Test
    void theRangeOfTheNewTextHoldsTheMarkThatKeptItsBreak() {
        Doc doc = Fixture.doc("a«sectPr»¶¶b");
        Range old = doc.range(1, 3);
        assertThat(doc.range(1, 3).setText("x\r").text()).isEqualTo("x\r");
        assertThat(old.text()).isEqualTo("x\r");
    }

    @Test
    void caretBFindsBreaksAndRemovesThemWithoutALoss() {
        Doc found = Fixture.doc("a¶b«sectPr»¶^b¶d«del sectPr»¶e");
        assertThat(found.find(Query.caretCodes("^b")).stream().map(Range::start))
                .containsExactly(3);
        assertThat(found.find(Query.caretCodes("^^b")).stream().map(Range::start))
                .containsExactly(4);
        assertThatThrownBy(() -> Query.wildcards("^b")).hasMessageContaining("without wildcards");

        Query breaks = Query.caretCodes("^b");
        assertBothWays("a¶«sectPr»¶b", doc -> doc.find(breaks).delete(), "a¶b");
        assertBothWays("a«jc=right sectPr»¶b", doc -> doc.find(breaks).replaceWithPattern("^p"), "a«jc=right»¶b");
        assertBothWays("a«sectPr»¶" + TABLE + "b", doc -> doc.find(breaks).delete(), "a¶" + TABLE + "b");
        assertBothWays(
                TABLE + "«sectPr»¶" + TABLE + "b", doc -> doc.find(breaks).delete(), TABLE + "¶" + TABLE + "b");
        assertBothWays("a«sectPr»¶", doc -> doc.find(breaks).delete(), "a«sectPr»¶", DiagnosticKind.SKIPPED);
    }

    @Test
    void anyOtherBreakThatGoesIsALoss() {
        DiagnosticKind lost = DiagnosticKind.SECTION_REMOVED;
        assertBothWays("a¶b«sectPr»¶c", doc -> doc.findText("b\r").delete(), "a¶c", lost);
        assertBothWays("a¶«sectPr»¶c", doc -> doc.body().paragraphs().get(1).delete(), "a¶c", lost);
        assertBothWays("a«sectPr»¶«sectPr»¶c", doc -> doc.range(1, 3).setText("\r"), "a«sectPr»¶c", lost);

        assertBothWays("a«sectPr»¶b", doc -> doc.body().setText("x\r"), "x", lost);

        Doc doc = Fixture.doc("a«sectPr»¶b");
        assertThatThrownBy(() -> doc.strictly(() -> doc.body().setText("new"))).isInstanceOf(LossException.class);
        assertThat(Saved.of(doc).body()).isEqualTo("a«sectPr»¶b");
    }

    @Test
    void acceptingADeletedBreakIsALossButRejectingANewOneIsNot() {
        Doc deleted = Fixture.doc("a«del sectPr»¶b").revisions().acceptAll();
        assertThat(kinds(deleted)).containsExactly(DiagnosticKind.SECTION_REMOVED);
        assertThat(Fixture.doc("a«ins sectPr»¶b").revisions().rejectAll().diagnostics())
                .isEmpty();
    }

    @Test
    void theDiagnosticNamesTheHeaderThatIsNoLongerShown() {
        Doc doc = Fixture.doc("ab");
        doc.sections().get(0).header().getOrCreate().range().setText("first");
        doc.sections()
                .insertBreak(doc.range(1, 1), SectionStart.NEXT_PAGE)
                .header()
                .unlink()
                .range()
                .setText("second");
        doc.range(1, 2).delete();
        assertThat(doc.warnings()).singleElement().asString().contains("\"a", "loses the header word/header.xml");
        assertThat(doc.sections().get(0).header().story().orElseThrow().range().text())
                .isEqualTo("second\r");
    }

    @Test
    void aListLabelStaysWhileTheSqueezeIsPending() {
        Doc doc = Fixture.doc("item¶«sectPr»¶b");
        doc.range(0, 1).style("List Number");
        doc.tracking("Bo", () -> doc.findWildcards("^13{2,}").replaceWithPattern("^p"));
        assertThat(doc.lists().labelOf(doc.range(0, 1))).isEqualTo("1.");
    }

    @Test
    void aLandscapeSectionSurvivesTheSqueeze() {
        Path file = Shared.folder().resolve("faults/section-lost-with-blank-lines.docx");
        for (boolean tracked : List.of(false, true)) {
            Doc doc = Doc.open(file);
            Runnable squeeze = () -> doc.findWildcards("(^13){2,}").replaceWithPattern("\\1");
            doc.strictly(tracked ? () -> doc.tracking("Bo", squeeze) : squeeze);
            Shared.assertValid(doc.toBytes(), file);
            Doc result = Saved.of(doc.revisions().acceptAll()).reopen();
            assertThat(result.body().text()).isEqualTo("Wide page\rTall page\r");
            assertThat(result.sections().stream().map(Section::orientation))
                    .containsExactly(Orientation.LANDSCAPE, Orientation.PORTRAIT);
        }
    }

    /** Checks an edit untracked, then tracked and accepted, then tracked and rejected. Run borders are ignored. */
    private static void assertBothWays(String before, Consumer<Doc> edit, String after, DiagnosticKind... reported) {
        Doc plain = Fixture.doc(before);
        edit.accept(plain);
        assertThat(body(plain)).as("untracked").isEqualTo(after);
        assertThat(kinds(plain)).containsExactly(reported);
        for (Marking marking : Marking.values()) {
            Doc tracked = Fixture.doc(before);
            Saved redline = Saved.of(tracked.tracking("Bo", marking, () -> edit.accept(tracked)));
            assertThat(tracked.body().text())
                    .as("pending")
                    .isEqualTo(plain.body().text());
            assertThat(kinds(tracked)).containsExactly(reported);
            assertThat(body(redline.reopen().revisions().acceptAll()))
                    .as("accepted")
                    .isEqualTo(body(plain));
            Doc rejected = redline.reopen().revisions().rejectAll();
            assertThat(body(rejected)).as("rejected").isEqualTo(before);
            assertThat(rejected.diagnostics()).isEmpty();
        }
    }

    private static String body(Doc doc) {
        return Saved.of(doc).body().replace("|", "");
    }

    private static List<DiagnosticKind> kinds(Doc doc) {
        return doc.diagnostics().stream().map(Diagnostic::kind).toList();
    }
}
