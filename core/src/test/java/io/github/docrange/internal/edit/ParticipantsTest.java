package io.github.docrange.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.internal.TestDocuments;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.transfer.Copier;
import io.github.docrange.internal.transfer.Transfer;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.notation.DocxBuilder;
import io.github.docrange.notation.DocxContents;
import org.junit.jupiter.api.Test;

class ParticipantsTest {
    @Test
    void aNoteGoesWithItsMarkAndTakesItsCommentAlong() {
        Document document = TestDocuments.open(DocxBuilder.of("a‹fn 1›b‹fn 2›")
                .footnote("‹c 1›one‹/c 1›‹cref 1›")
                .footnote("two")
                .comment("said"));
        Editor.apply(document.body(), Edit.delete(1, 2));
        DocxContents saved = TestDocuments.save(document);
        assertThat(saved.body()).isEqualTo("ab‹fn 1›");
        assertThat(saved.items("footnote")).containsExactly("two");
        assertThat(saved.items("comment")).isEmpty();
    }

    @Test
    void notesFollowAParagraphThatIsMovedWithoutTheEditor() {
        Document document = TestDocuments.open(
                DocxBuilder.of("a‹fn 1›¶b‹fn 2›¶c").footnote("one").footnote("two"));
        Node first = document.body().paraAt(0).node();
        document.atomically(() -> first.next().addAfter(first));
        DocxContents saved = TestDocuments.save(document);
        assertThat(saved.body()).isEqualTo("b‹fn 1›¶a‹fn 2›¶c");
        assertThat(saved.items("footnote")).containsExactly("two", "one");
    }

    @Test
    void notesThatAreOutOfOrderStaySoThroughAnEditThatMovesNone() {
        Document document = TestDocuments.open(
                DocxBuilder.of("a‹fn 2›b‹fn 1›").footnote("one").footnote("two"));
        Editor.apply(document.body(), Edit.insert(2, Content.of("\r"), Edit.Side.NEXT));
        assertThat(TestDocuments.save(document).body()).isEqualTo("a‹fn 2›¶b‹fn 1›");
    }

    @Test
    void aCopyGetsANoteOfItsOwn() {
        Document document = TestDocuments.open(DocxBuilder.of("a‹fn 1›¶b").footnote("‹bm x›one‹/bm x›"));
        TextStory body = document.body();
        document.atomically(() ->
                Editor.apply(body, Edit.replace(3, 4, Transfer.within(body).copied(new Copier(body).copy(0, 2)))));
        DocxContents saved = TestDocuments.save(document);
        assertThat(saved.body()).isEqualTo("a‹fn 1›¶a‹fn 2›");
        assertThat(saved.items("footnote")).containsExactly("‹bm x›one‹/bm x›", "one");
    }
}
