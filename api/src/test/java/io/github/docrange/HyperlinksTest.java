package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import io.github.docrange.text.Unit;
import java.util.List;
import org.junit.jupiter.api.Test;

class HyperlinksTest {
    private static final String FIELD =
            "‹begin›‹code HYPERLINK \"https://a.org/x\" \\l \"top\" \\o \"Tip\"›‹sep›one‹end›";

    private static Range at(Doc doc, String text) {
        return doc.findText(text).first().orElseThrow();
    }

    private static List<String> links(Doc doc) {
        return doc.hyperlinks().stream().map(Hyperlink::toString).toList();
    }

    @Test
    void readsAllThreeFormsInOrder() {
        Doc doc = Fixture.doc(FIELD + " ⟦link:two⟧ ⟦field HYPERLINK \\l here:three⟧");
        assertThat(links(doc))
                .containsExactly("one <https://a.org/x#top>", "two <" + Fixture.LINK + ">", "three <#here>");
        assertThat(doc.hyperlinks().get(0).screenTip()).isEqualTo("Tip");
        assertThat(doc.hyperlinks().get(0).bookmark()).isEmpty();
        assertThat(doc.hyperlinks().get(2).bookmark()).contains("here");
        assertThat(doc.hyperlinks().in(at(doc, "w")))
                .containsExactly(doc.hyperlinks().get(1));
    }

    @Test
    void addsAcrossRuns() {
        Saved.assertEdit(
                "a b|«b»c d",
                doc -> doc.hyperlinks().add(at(doc, "bc"), "https://b.org"),
                "a ⟦link:«rStyle=Hyperlink»b|«rStyle=Hyperlink b»c⟧«b» d");
    }

    @Test
    void aLinkInANoteHasItsRelationshipThere() {
        Doc doc = Fixture.of("a‹fn 1›").footnote("‹ref›see MARK.").open();
        doc.hyperlinks()
                .add(at(doc, "MARK"), "https://b.org/a b?q=1&r=%", "this")
                .setScreenTip("T");
        Saved saved = Saved.of(doc);
        assertThat(links(saved.reopen())).containsExactly("this <https://b.org/a%20b?q=1&r=%25>");
        assertThat(saved.xml("word/_rels/footnotes.xml.rels")).contains("b.org");
    }

    @Test
    void retargetsRewordsAndUnlinksBothForms() {
        Doc doc = Fixture.doc(FIELD + " ⟦link:two⟧ ‹bm B›b‹/bm B›");
        for (Hyperlink link : doc.hyperlinks()) {
            link.setAddress("file:c\\o").setText("new");
        }
        assertThat(links(Saved.of(doc).reopen())).containsExactly("new <file:c\\o>", "new <file:c\\o>");
        doc.hyperlinks().forEach(link -> link.setBookmark("b"));
        assertThat(links(Saved.of(doc).reopen())).containsExactly("new <#B>", "new <#B>");
        assertThat(doc.hyperlinks().unlinkIf(link -> true)).isEqualTo(2);
        assertThat(Saved.of(doc).body()).isEqualTo("new| |new| ‹bm B›b‹/bm B›");
    }

    @Test
    void trackedChangesCanBeAcceptedOrRejected() {
        Doc doc = Fixture.doc("one ⟦link:two⟧ ⟦link:three⟧");
        List<String> before = links(doc);
        doc.tracking("Bo", () -> {
            doc.hyperlinks().get(0).setAddress("https://c.org");
            doc.hyperlinks().get(1).unlink();
            doc.hyperlinks().add(at(doc, "one"), "https://d.org");
        });
        Doc accepted = Saved.of(doc).reopen();
        accepted.revisions().acceptAll();
        assertThat(links(accepted)).containsExactly("one <https://d.org>", "two <https://c.org>");
        doc.revisions().rejectAll();
        assertThat(links(doc)).isEqualTo(before);
    }

    @Test
    void refusesWhatCannotBeALinkAndChangesNothing() {
        Doc doc = Fixture.doc("a ⟦link:bc⟧¶d");
        assertThatThrownBy(() -> doc.hyperlinks().add(at(doc, "a b"), "x")).hasMessageContaining("overlaps");
        assertThatThrownBy(() -> doc.hyperlinks().add(doc.body(), "x")).hasMessageContaining("one paragraph");
        assertThatThrownBy(() -> doc.hyperlinks().addToBookmark(at(doc, "d"), "No"))
                .hasMessageContaining("\"No\"");
        assertThat(Saved.of(doc).body()).isEqualTo("a ⟦link:bc⟧¶d");
    }

    @Test
    void linksToAHeading() {
        Doc doc = Fixture.doc("Head¶see");
        String name = doc.hyperlinks()
                .add(at(doc, "see"), at(doc, "Head").expand(Unit.PARAGRAPH))
                .bookmark()
                .orElseThrow();
        assertThat(Saved.of(doc).reopen().bookmarks().get(name).range().text()).isEqualTo("Head");
    }
}
