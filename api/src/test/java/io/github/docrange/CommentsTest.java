package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.io.OpenOptions;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Comments are added, read, answered, deleted and turned into footnotes. */
class CommentsTest {
    private static List<String> shown(Comments comments) {
        return comments.stream()
                .map(comment -> (comment.parent().isPresent() ? "> " : "") + comment.author() + ": " + comment.text()
                        + " on " + comment.scope().map(Range::text).orElse("nothing")
                        + (comment.isResolved() ? ", resolved" : ""))
                .toList();
    }

    /** A thread and a lone comment, with all the companion parts that Word writes. */
    private static Fixture threaded() {
        String comment =
                "<w:comment w:id=\"%1$d\" w:author=\"%2$s\"><w:p w14:paraId=\"0000000%1$d\"><w:r><w:t>%3$s</w:t></w:r></w:p></w:comment>";
        Fixture fixture = Fixture.of("‹c 1›‹c 2›a‹/c 1›‹cref 1›‹/c 2›‹cref 2›b¶‹c 3›c‹/c 3›‹cref 3›")
                .part(
                        "comments",
                        comment.formatted(1, "Ann", "why")
                                + comment.formatted(2, "Bo", "because")
                                + comment.formatted(3, "Cy", "hm"));
        companion(fixture, "commentsExtended", "commentsEx", "2012/wordml", """
                <x:commentEx x:paraId="00000001" x:done="1"/><x:commentEx x:paraId="00000002" x:paraIdParent="00000001" x:done="1"/>\
                <x:commentEx x:paraId="00000003"/>""");
        companion(fixture, "commentsIds", "commentsIds", "2016/wordml/cid", """
                <x:commentId x:paraId="00000002" x:durableId="0000000B"/><x:commentId x:paraId="00000003" x:durableId="0000000C"/>""");
        companion(fixture, "commentsExtensible", "commentsExtensible", "2018/wordml/cex", """
                <x:commentExtensible x:durableId="0000000B"/><x:commentExtensible x:durableId="0000000C"/>""");
        companion(fixture, "people", "people", "2012/wordml", "<x:person x:author=\"Bo\"/><x:person x:author=\"Cy\"/>");
        return fixture;
    }

    private static void companion(Fixture fixture, String name, String root, String namespace, String children) {
        String xml = "<x:%1$s xmlns:x=\"http://schemas.microsoft.com/office/word/%2$s\">%3$s</x:%1$s>"
                .formatted(root, namespace, children);
        fixture.entry(
                "word/" + name + ".xml",
                "application/vnd.openxmlformats-officedocument.wordprocessingml." + name + "+xml",
                "http://schemas.microsoft.com/office/2011/relationships/" + name,
                "rId" + name,
                xml.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void threadsAreRead() {
        Doc doc = threaded().open();
        assertThat(shown(doc.comments()))
                .containsExactly("Ann: why on a, resolved", "> Bo: because on a, resolved", "Cy: hm on c");
        assertThat(doc.comments().threads()).extracting(Comment::author).containsExactly("Ann", "Cy");
        assertThat(shown(doc.comments().in(doc.range(1, 4)))).containsExactly("Cy: hm on c");
    }

    @Test
    void aCommentIsAddedAroundItsRange() {
        Instant now = Instant.parse("2024-05-06T07:08:09Z");
        Doc doc = Doc.open(
                Fixture.of("abc¶de").bytes(), OpenOptions.defaults().withClock(Clock.fixed(now, ZoneOffset.UTC)));
        doc.tracking("Bo", () -> doc.comments().add(doc.range(1, 5), "a & b\nc", "Ann Lee"));
        Saved saved = Saved.of(doc);
        assertThat(saved.body()).isEqualTo("a‹c 1›bc¶d‹/c 1›‹cref 1›e");
        Comment comment = saved.reopen().comments().get(0);
        assertThat(List.of(comment.author(), comment.initials(), comment.text()))
                .containsExactly("Ann Lee", "AL", "a & b\rc");
        assertThat(comment.date()).contains(now);
    }

    @Test
    void commentsOnAPointAndInANoteFollowEdits() {
        Doc doc = Fixture.of("ab‹fn 1›").footnote("‹ref› note").open();
        doc.comments().add(doc.footnotes().get(0).range(), "x", "Ann", "A.");
        Comment point = doc.comments().add(doc.range(1, 1), "y", "Bo");
        doc.range(0, 1).setText("long");
        assertThat(point.scope().orElseThrow().start()).isEqualTo(4);
        assertThat(shown(Saved.of(doc).reopen().comments())).containsExactly("Bo: y on ", "Ann: x on note");
    }

    @Test
    void aCommentInAHeaderIsRefused() {
        Doc doc = Fixture.of("a").header("head").open();
        assertThatThrownBy(() -> doc.comments().add(doc.findText("head").first().orElseThrow(), "x", "Ann"))
                .hasMessageContaining("allows none in a header");
    }

    @Test
    void repliesAndResolvedStatesOutliveEditsAndSaving() {
        Doc doc = Fixture.of("‹c 1›a‹/c 1›‹cref 1›b").comment("why").open();
        Comment first = doc.comments().get(0);
        first.reply("because", "Bo").reply("fine", "Cy").resolve();
        first.range().setText("why\nnot");
        assertThat(shown(Saved.of(doc).reopen().comments()))
                .containsExactly(
                        "Ann: why\rnot on a, resolved", "> Bo: because on a, resolved", "> Cy: fine on a, resolved");
        assertThat(first.reopen().replies()).hasSize(2).noneMatch(Comment::isResolved);
    }

    @Test
    void aReplyStaysInItsThreadWhenASearchLeadsToAnEditOfItsLastParagraph() {
        Doc doc = threaded().open();

        doc.tables().convertFromText(doc.findText("because").get(0), ",");

        // Word knows a comment by the id of its last paragraph.
        assertThat(Saved.of(doc).xml("word/comments.xml"))
                .contains("</w:tbl><w:p w14:paraId=\"00000002\"/></w:comment>");
    }

    @Test
    void deletingAThreadLeavesNothingOfItInTheCompanionParts() {
        Doc doc = threaded().open();
        long byAnn = doc.comments().stream()
                .filter(comment -> comment.author().equals("Ann"))
                .count();
        assertThat(doc.comments().deleteIf(comment -> comment.author().equals("Ann")))
                .isEqualTo(byAnn);
        Saved saved = Saved.of(doc);
        assertThat(saved.body()).isEqualTo("a|b¶‹c 3›c‹/c 3›‹cref 3›");
        for (String part : List.of("commentsExtended", "commentsIds", "commentsExtensible", "people")) {
            assertThat(saved.xml("word/" + part + ".xml"))
                    .doesNotContain("00000001", "00000002", "0000000B", "Bo")
                    .containsAnyOf("00000003", "0000000C", "Cy");
        }
    }

    @Test
    void deletingAllRemovesTheParts() {
        Doc doc = threaded().open();
        Saved saved = Saved.of(doc.comments().deleteAll());
        assertThat(saved.body()).isEqualTo("a|b¶c");
        assertThat(String.join(" ", saved.entries().keySet())
                        + saved.xml("[Content_Types].xml")
                        + saved.xml("word/_rels/document.xml.rels"))
                .doesNotContain("comments", "people");
        doc.comments().add(doc.range(0, 1), "new", "Di").reply("yes", "Ed");
        assertThat(shown(Saved.of(doc).reopen().comments())).containsExactly("Di: new on a", "> Ed: yes on a");
    }

    @Test
    void aRollbackBringsThreadsBack() {
        Doc doc = threaded().open();
        assertThatThrownBy(() -> doc.transaction(() -> {
                    doc.comments().get(2).reply("x", "Di");
                    doc.comments().deleteAll();
                    throw new IllegalStateException("stop");
                }))
                .hasMessage("stop");
        assertThat(shown(doc.comments())).isEqualTo(shown(threaded().open().comments()));
        assertThat(Saved.of(doc).entries())
                .containsExactlyInAnyOrderEntriesOf(threaded().entries());
    }

    @Test
    void deletingIsRefusedWhileChangesAreTracked() {
        Doc doc = threaded().open();
        assertThatThrownBy(() -> doc.tracking("Bo", () -> doc.comments().deleteAll()))
                .hasMessageContaining("Cannot delete a comment while");
    }

    @Test
    void eachThreadBecomesAFootnoteWithItsAuthorsInBold() {
        Saved saved = Saved.of(threaded().open().comments().toFootnotes());
        assertThat(saved.body()).isEqualTo("a|@‹fn 1›|b¶c|@‹fn 2›".replace("@", ToFootnotesTest.MARK));
        assertThat(saved.items("footnote"))
                .containsExactly(
                        ToFootnotesTest.HEAD + "«b bCs»Ann|: |why" + ToFootnotesTest.TAIL + "«b bCs»Bo|: |because"
                                + ToFootnotesTest.TAIL,
                        ToFootnotesTest.HEAD + "«b bCs»Cy|: |hm" + ToFootnotesTest.TAIL);
        assertThat(saved.entries()).doesNotContainKey("word/comments.xml");
    }

    @Test
    void aCommentInANoteStaysWithAWarning() {
        Doc doc = Fixture.of("a‹fn 1›")
                .footnote("‹ref› ‹c 1›b‹/c 1›‹cref 1›")
                .comment("why")
                .open();
        assertThat(doc.comments().toFootnotes().warnings())
                .singleElement()
                .asString()
                .contains("\"why\" by Ann");
        assertThat(doc.comments()).hasSize(1);
    }
}
