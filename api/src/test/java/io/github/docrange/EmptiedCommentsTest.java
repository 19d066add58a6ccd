package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A comment outlives the text that it is on, and a diagnostic says so. */
class EmptiedCommentsTest {
    private static final String BODY = "⟦table:⟦row:⟦cell:a‹c 1›bc‹/c 1›‹cref 1›d⟧⟧⟦row:⟦cell:e⟧⟧⟧f";

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyWayOfDeletingAllItsTextIsReported(boolean tracked) {
        List<Consumer<Doc>> edits = List.of(
                doc -> at(doc, "bc").delete(),
                doc -> at(doc, "abcd").delete(),
                doc -> List.of("c", "b").forEach(text -> at(doc, text).delete()),
                doc -> doc.tables().get(0).row(0).delete(),
                doc -> doc.tables().deleteAll(),
                doc -> doc.body().delete());
        for (Consumer<Doc> edit : edits) {
            Doc doc = Fixture.of(BODY).comment("Why?").open();
            if (tracked) {
                doc.tracking("Ed", () -> edit.accept(doc));
            } else {
                edit.accept(doc);
            }
            assertThat(kinds(doc)).containsExactly(DiagnosticKind.COMMENT_WITHOUT_TEXT);
            assertThat(doc.warnings().get(0)).contains("\"Why?\" by Ann");
            assertThat(Saved.of(doc).items("comment")).containsExactly("Why?");
        }
    }

    @Test
    void deletingAllItsOwnTextIsReported() {
        Doc doc = Fixture.of(BODY).comment("Why?").open();
        doc.comments().get(0).range().setText("How?");
        assertThat(doc.diagnostics()).isEmpty();
        doc.comments().get(0).range().delete();
        assertThat(kinds(doc)).containsExactly(DiagnosticKind.COMMENT_WITHOUT_TEXT);
        assertThat(Saved.of(doc).items("comment")).containsExactly("");
    }

    @Test
    void rejectingItsTextIsReported() {
        Doc doc = Fixture.of("a‹c 1›⟦ins:b⟧‹/c 1›‹cref 1›").comment("Why?").open();
        assertThat(kinds(doc.revisions().rejectAll())).containsExactly(DiagnosticKind.COMMENT_WITHOUT_TEXT);
    }

    @Test
    void aCommentThatKeepsSomeTextOrNeverHadAnyIsNotReported() {
        Doc doc = Fixture.of(BODY + "‹c 2›‹/c 2›‹cref 2›g")
                .comment("Why?")
                .comment("Here")
                .open();
        at(doc, "cd").delete();
        at(doc, "b").setText("x");
        at(doc, "fg").delete();
        assertThat(doc.diagnostics()).isEmpty();
    }

    private static Range at(Doc doc, String text) {
        return doc.findText(text).get(0);
    }

    private static List<DiagnosticKind> kinds(Doc doc) {
        return doc.diagnostics().stream().map(Diagnostic::kind).toList();
    }
}
