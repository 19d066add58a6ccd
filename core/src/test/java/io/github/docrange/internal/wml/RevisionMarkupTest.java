package io.github.docrange.internal.wml;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.internal.TestDocuments;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.notation.DocxBuilder;
import io.github.docrange.notation.Notation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RevisionMarkupTest {
    private static final String DELETED_ROW =
            "<w:tbl><w:tr><w:trPr><w:del w:id=\"9\" w:author=\"Ann\"/></w:trPr><w:tc>%s</w:tc></w:tr></w:tbl><w:p/>";

    @Test
    void everyRevisionAndAnchorIsFoundWithoutUnfoldingTheWholeDocument() {
        assertThat(RevisionElement.namesAnd(AnchorKind.names(kind -> true)))
                .allSatisfy(name -> assertThat(Node.bitsFor(name)).as(name).isNotZero());
    }

    @ParameterizedTest
    @CsvSource({
        "‹pic›, false, false",
        "⟦ins:‹pic›⟧, false, false",
        "⟦del:‹pic›⟧, true, true",
        "⟦moveFrom:⟦link:‹pic›⟧⟧, true, true",
        "⟦del:⟦box:‹pic›⟧⟧, true, false"
    })
    void aDeletionReachesIntoATextBoxButNotIntoItsStory(String body, boolean deleted, boolean inStory) {
        Node picture =
                TestDocuments.open(body).body().root().descendants("pic:pic").get(0);
        assertThat(RevisionMarkup.isDeleted(picture)).isEqualTo(deleted);
        assertThat(RevisionMarkup.isDeletedInStory(picture)).isEqualTo(inStory);
    }

    @Test
    void aTextBoxInADeletedRowIsNoStory() {
        Document document =
                TestDocuments.open(DocxBuilder.ofXml(DELETED_ROW.formatted(new Notation().toXml("⟦box:a⟧"))));
        assertThat(document.stories().all()).containsExactly(document.body());
    }

    @Test
    void tellsWhoseChangeANodeLiesIn() {
        Node root = TestDocuments.open("⟦ins:a⟧b").body().root();
        List<Node> texts = root.descendants("t");
        assertThat(RevisionMarkup.isBy(RevisionMarkup.insertionAround(texts.get(0)), "Ann"))
                .isTrue();
        assertThat(RevisionMarkup.insertionAround(texts.get(1))).isNull();
        assertThat(RevisionMarkup.liesInChangeByOther(texts.get(0), "Ann")).isFalse();
        assertThat(RevisionMarkup.liesInChangeByOther(texts.get(0), "Bob")).isTrue();
        assertThat(RevisionMarkup.holdsChangeByOther(root, "Ann")).isFalse();
        assertThat(RevisionMarkup.holdsChangeByOther(root, "Bob")).isTrue();
    }
}
