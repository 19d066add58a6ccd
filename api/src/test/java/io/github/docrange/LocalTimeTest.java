package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.form.Control;
import io.github.docrange.io.OpenOptions;
import io.github.docrange.notation.Shared;
import io.github.docrange.section.Orientation;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Word shows {@code w:date} as it stands, and keeps the instant beside it. */
class LocalTimeTest {
    private static final Instant NOW = Instant.parse("2024-05-06T22:30:00Z");
    private static final String IN_TOKYO = "2024-05-07T07:30:00Z";

    @Test
    void aRevisionHasTheLocalTimeAndTheInstant() {
        Doc doc = open("ab", "Asia/Tokyo");
        doc.tracking("Ann", () -> doc.range(0, 1).setText("c"));
        Saved saved = Saved.of(doc);
        for (String name : List.of("ins", "del")) {
            assertThat(saved.elements("word/document.xml", name))
                    .map(revision -> revision.getAttribute("w:date") + " " + revision.getAttribute("w16du:dateUtc"))
                    .containsExactly(IN_TOKYO + " " + NOW);
        }
        assertThat(saved.root("word/document.xml").getAttribute("mc:Ignorable")).contains("w16du");
        assertThat(saved.reopen().revisions())
                .hasSize(2)
                .allSatisfy(revision -> assertThat(revision.date()).contains(NOW));
    }

    @Test
    void aCommentHasThemTooAndTakesThemAlongWhenItGoes() {
        Doc doc = open("ab", "Asia/Tokyo");
        Comment first = doc.comments().add(doc.range(0, 1), "one", "Ann");
        first.reply("two", "Bob");
        first.range().insertParagraphAfter("more");
        Doc again = Doc.open(doc.toBytes(), options("Asia/Tokyo"));
        again.comments().add(again.range(1, 2), "three", "Ann");
        Saved saved = Saved.of(again);
        assertThat(saved.elements("word/comments.xml", "comment"))
                .map(comment -> comment.getAttribute("w:date"))
                .containsOnly(IN_TOKYO);
        assertThat(saved.elements("word/commentsIds.xml", "commentId"))
                .map(id -> id.getAttribute("w16cid:durableId"))
                .hasSize(3)
                .doesNotHaveDuplicates();
        assertThat(saved.reopen().comments())
                .hasSize(3)
                .allSatisfy(comment -> assertThat(comment.date()).contains(NOW));

        again.comments().get(0).delete();
        assertThat(Saved.of(again).elements("word/commentsExtensible.xml", "commentExtensible"))
                .hasSize(1);
        assertThat(Saved.of(again.comments().deleteAll()).entries().keySet())
                .noneMatch(name -> name.contains("comments"));
    }

    @Test
    void inUtcTheInstantIsNotRepeated() {
        Doc doc = open("ab", "UTC");
        doc.tracking("Ann", () -> doc.range(0, 1).setText("c"));
        doc.comments().add(doc.body(), "one", "Ann");
        Saved saved = Saved.of(doc);
        assertThat(saved.xml("word/document.xml")).contains("w:date=\"" + NOW).doesNotContain("w16du");
        assertThat(saved.entries()).doesNotContainKey("word/commentsExtensible.xml");
        assertThat(saved.reopen().comments().get(0).date()).contains(NOW);
    }

    @Test
    void anInstantThatCannotBeReadGivesWayToTheLocalTime() {
        Doc doc = Fixture.ofXml(
                        "<w:p><w:ins xmlns:du='http://schemas.microsoft.com/office/word/2023/wordml/word16du' w:id='1' w:author='Ann' w:date='"
                                + IN_TOKYO + "' du:dateUtc='soon'><w:r><w:t>a</w:t></w:r></w:ins></w:p>")
                .open();
        assertThat(doc.revisions().get(0).date()).contains(Instant.parse(IN_TOKYO));
    }

    @Test
    void theInstantSurvivesPoi() {
        Doc doc = open("ab", "Asia/Tokyo");
        doc.poi();
        doc.tracking("Ann", () -> doc.range(0, 1).insertAfter("c"));
        doc.comments().add(doc.body(), "one", "Ann");
        Doc again = Doc.open(PoiViews.write(doc.poi()));
        assertThat(again.revisions().get(0).date()).contains(NOW);
        assertThat(again.comments().get(0).date()).contains(NOW);
    }

    @Test
    void everyKindOfRevisionIsValidWithIt() {
        Doc doc = Doc.create(options("Asia/Tokyo"));
        doc.body().setText("one two three\rfour");
        Table table = doc.tables().add(doc.findText("four").get(0), 2, 2);
        doc.tracking("Ann", () -> {
            doc.findText("one").replaceWith("1\r").findText("two").bold().style("Heading 1");
            doc.contentControls().add(doc.findText("three").get(0), Control.text());
            table.appendRow("a", "b");
            table.column(0).insertAfter();
            table.columnWidthsPercent(20, 30, 50).repeatHeaderRows(1);
            doc.sections().get(0).setOrientation(Orientation.LANDSCAPE);
        });
        doc.comments().add(doc.range(0, 1), "one", "Ann").reply("two", "Bob");
        assertThat(doc.revisions())
                .isNotEmpty()
                .allSatisfy(revision -> assertThat(revision.date()).contains(NOW));
        Shared.assertValid(doc.toBytes());
    }

    private static Doc open(String body, String zone) {
        return Doc.open(Fixture.of(body).bytes(), options(zone));
    }

    private static OpenOptions options(String zone) {
        return OpenOptions.defaults().withClock(Clock.fixed(NOW, ZoneId.of(zone)));
    }
}
