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
import io.github.docrange.testing.Saved;
import io.github.docrange.testing.Shared;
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
    void captionsAreNumberedByChapterWhenSaved(String style) {
        Doc doc = Doc.open(report(style).toBytes());
        assertThat(doc.body().text())
                .endsWith(
                        "Start\rpic1\rFigure 1.1: A\rMiddle\rpic2\rFigure 2.1: B\rFigure 2.2: C\rpic3\rSee Figure 2.1 and 2.\r");
        assertThat(at(doc, "Figure 1.1").font().isBold()).isTrue();
        assertThat(at(doc, ": A").font().isBold()).isFalse();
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
