package io.github.docrange;

import static io.github.docrange.FieldsTest.at;
import static io.github.docrange.FieldsTest.results;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.field.Caption;
import io.github.docrange.field.CrossReference;
import io.github.docrange.field.FieldCode;
import io.github.docrange.field.KeptReason;
import io.github.docrange.format.Font;
import io.github.docrange.list.ListKind;
import io.github.docrange.notation.Shared;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaptionsAndContentsTest {
    private static Doc report(String chapterStyle) {
        Doc doc = Doc.create();
        doc.body().setText("toc\ntof\nStart\npic1\nMiddle\npic2\npic3\nSee ref and num.");
        at(doc, "Start").style(chapterStyle);
        at(doc, "Middle").style(chapterStyle);
        doc.lists().apply(at(doc, "Start"), ListKind.NUMBERS);
        doc.lists().continueFrom(at(doc, "Middle"), doc.lists().get(0));
        Caption figure = Caption.of("Figure")
                .withChapter(chapterStyle, ".")
                .withLabelFont(Font.of().bold());
        doc.fields().addCaption(at(doc, "pic3"), figure.withText("C").above());
        Range second = doc.fields().addCaption(at(doc, "pic2"), figure.withText("B"));
        doc.fields().addCaption(at(doc, "pic1"), figure.withText("A"));
        doc.fields().addCrossReference(at(doc, "ref"), second, CrossReference.CAPTION_LABEL);
        doc.fields().addCrossReference(at(doc, "num"), at(doc, "Middle"), CrossReference.NUMBER);
        return doc;
    }

    private static Doc withTables() {
        Doc doc = report("Heading 1");
        doc.fields().add(at(doc, "tof"), FieldCode.parse("TOC \\h \\c Figure"));
        doc.fields().add(at(doc, "toc"), FieldCode.parse("TOC \\o \"1-3\" \\h"));
        return doc;
    }

    @ParameterizedTest
    @ValueSource(strings = {"Heading 1", "Title"})
    void captionsAreNumberedByChapterAtOnce(String style) {
        Doc doc = report(style);
        assertThat(Saved.of(doc).reopen().body().text())
                .isEqualTo(report(style).body().text());
        assertThat(doc.body().text())
                .endsWith(
                        "Start\rpic1\rFigure 1.1: A\rMiddle\rpic2\rFigure 2.1: B\rFigure 2.2: C\rpic3\rSee Figure 2.1 and 2.\r");
        assertThat(at(doc, "Figure 1.1").font().isBold()).isTrue();
        assertThat(at(doc, ": A").font().isBold()).isFalse();
        assertThat(doc.findText("Figure 2.1").last().orElseThrow().font().isBold())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aNewCaptionRenumbersItsLabelAndTheReferencesToIt(boolean sharedWithPoi) {
        Doc doc = Fixture.doc("a¶‹bm B›Figure ⟦field SEQ Figure:1⟧‹/bm B›¶⟦field REF B:Figure 1⟧ ⟦field SEQ Table:9⟧");
        if (sharedWithPoi) {
            doc.poi();
        }
        assertThat(doc.fields()
                        .addCaption(doc.range(0, 1), Caption.of("Figure"))
                        .plainText())
                .contains("Figure 1");
        assertThat(doc.body().text()).isEqualTo("a\rFigure 1\rFigure 2\rFigure 2 9\r");
        doc.transaction(() -> {
            doc.transaction(() -> doc.fields().addCaption(doc.range(0, 1), Caption.of("Figure")));
            Range second = doc.fields().addCaption(doc.range(0, 1), Caption.of("Figure"));
            doc.fields().addCrossReference(doc.range(0, 1), second, CrossReference.CAPTION_LABEL);
            assertThat(doc.body().text()).startsWith("Figure ?\rFigure 1\rFigure ?\rFigure ?\r");
        });
        String after = "Figure 3\rFigure 1\rFigure 2\rFigure 3\rFigure 4\rFigure 4 9\r";
        assertThat(doc.body().text()).isEqualTo(after);
        assertThat(Saved.of(doc).reopen().body().text()).isEqualTo(after);
        assertThat(doc.warnings()).isEmpty();
    }

    @Test
    void aTrackedCaptionIsRejectedWithItsRenumbering() {
        Doc doc = Fixture.doc("a¶Figure ⟦field SEQ Figure:1⟧");
        doc.transaction(() -> doc.tracking("Bo", () -> doc.fields().addCaption(doc.range(0, 1), Caption.of("Figure"))));
        assertThat(doc.body().text()).isEqualTo("a\rFigure 1\rFigure 2\r");
        assertThat(Saved.of(doc).reopen().revisions().rejectAll().body().text()).isEqualTo("a\rFigure 1\r");
    }

    @Test
    void tablesListHeadingsAndCaptionsWithLinks() {
        Doc doc = Saved.of(withTables()).reopen();
        assertThat(results(doc.fields().ofType("TOC")))
                .containsExactly(
                        "1.\tStart\t?\r2.\tMiddle\t?\r", "Figure 1.1: A\t?\rFigure 2.1: B\t?\rFigure 2.2: C\t?\r");
        assertThat(doc.hyperlinks().stream()
                        .map(link -> doc.bookmarks()
                                .get(link.bookmark().orElseThrow())
                                .range()
                                .text()))
                .containsExactly("Start", "Middle", "Figure 1.1: A", "Figure 2.1: B", "Figure 2.2: C");
    }

    @Test
    void anEntryKeepsItalicsAndSubscriptsButNoSizeOrHiddenText() {
        Doc doc = Fixture.doc("x¶«sz=40» CO|«vertAlign=subscript»2|«vanish» i|\t|«i»in |«i»vivo«outlineLvl=0»¶y");
        doc.fields().add(at(doc, "x"), FieldCode.parse("TOC \\u \\n"));
        assertThat(Saved.of(doc).body())
                .contains("CO|«vertAlign=subscript»2| |«i»in vivo")
                .containsOnlyOnce("sz=40");
    }

    @Test
    void aRebuiltTableKeepsPagesAndASecondUpdateChangesNothing() {
        Doc doc = withTables();
        doc.fields().ofType("PAGEREF").get(1).setResult("7");
        doc.findText("Start").last().orElseThrow().style("Normal");
        at(doc, "pic3").style("Heading 2");
        assertThat(doc.fields().update().kept()).hasSize(5).allMatch(kept -> kept.reason() == KeptReason.NEEDS_LAYOUT);
        assertThat(doc.fields().get(0).result()).isEqualTo("2.\tMiddle\t7\rpic3\t?\r");
        doc.tracking("Bo", () -> doc.fields().update());
        assertThat(doc.revisions()).isEmpty();
    }

    @Test
    void aTrackedRebuildCanBeAcceptedOrRejected() {
        Doc doc = withTables();
        at(doc, "pic3").style("Heading 2");
        String before = doc.body().text();
        Doc plain = Saved.of(doc).reopen();
        plain.fields().update();
        doc.tracking("Bo", () -> doc.fields().update());
        Doc accepted = Saved.of(doc).reopen();
        accepted.revisions().acceptAll();
        assertThat(accepted.body().text()).isEqualTo(plain.body().text()).isNotEqualTo(before);
        doc.revisions().rejectAll();
        assertThat(doc.body().text()).isEqualTo(before);
    }

    @Test
    void theOutputIsValid() {
        Doc doc = withTables();
        doc.properties()
                .set("Title", "T")
                .set("Company", "C")
                .set("Due", Instant.EPOCH)
                .set("LastSavedTime", Instant.EPOCH);
        doc.properties().setVariable("v", "w");
        doc.fields().setUpdateOnOpen(true);
        doc.tracking("Bo", () -> doc.hyperlinks().add(at(doc, "See"), "https://example.org"));
        Shared.assertValid(doc.toBytes());
    }
}
