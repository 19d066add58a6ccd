package io.github.docrange.internal.footnotes;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.internal.container.Container;
import io.github.docrange.internal.model.note.NoteIndex;
import io.github.docrange.internal.model.note.NoteMark;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wiring.Features;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.io.OpenOptions;
import io.github.docrange.io.SaveOptions;
import io.github.docrange.notation.DocxBuilder;
import io.github.docrange.notation.DocxContents;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of the engine itself. */
class NoteEditsTest {
    @ParameterizedTest
    @CsvSource({
        "a⟦link:b⟧c, 1, 2, ",
        "‹begin›‹code REF a›‹sep›abc‹end›, 1, 2, ",
        "‹begin›‹code TOC›‹sep›a¶bc¶‹end›d, 2, 3, table of contents",
        "‹begin›‹code TOC›‹sep›a¶bc¶‹end›d, 5, 6, ",
        "‹begin›‹code INDEX›‹sep›‹begin›‹code PAGE›‹sep›12‹end›3‹end›, 1, 1, table of contents",
        "⟦field TOC:abc⟧, 1, 2, table of contents"
    })
    void noNoteMayStandInWhatWordWritesAnew(String body, int from, int to, @Nullable String why) {
        String objection = new NoteSites().objection(open(DocxBuilder.of(body)).body(), from, to);
        if (why == null) {
            assertThat(objection).isNull();
        } else {
            assertThat(objection).contains(why);
        }
    }

    @Test
    void aMarkerBecomesANoteWithItsFormattingBeforeThoseThatFollow() {
        Document document = open(DocxBuilder.of("a[|«b»x|]b‹fn 1›").footnote("old"));
        TextStory body = document.body();
        MarkersToNotes.convert(
                document, NoteType.FOOTNOTE, List.of(new MarkersToNotes.Marker(body.span(1, 4), body.span(2, 3))));
        DocxContents saved = save(document);
        assertThat(saved.body()).isEqualTo("a|«rStyle=FootnoteReference»‹fn 1›|b‹fn 2›");
        assertThat(saved.items("footnote"))
                .containsExactly("«rStyle=FootnoteReference»‹ref›| |«b»x«pStyle=FootnoteText»¶", "old");
    }

    @Test
    void aFootnoteBecomesAnEndnoteWithTheSameText() {
        Document document = open(DocxBuilder.of("a‹fn 1›").footnote("‹ref› «i»x"));
        List<LiveNote> made = NoteEdits.swap(document, marks(document));
        assertThat(made).map(LiveNote::number).containsExactly("i");
        DocxContents saved = save(document);
        assertThat(saved.items("footnote")).isEmpty();
        assertThat(saved.items("endnote")).singleElement().asString().endsWith("«i»x");
    }

    @Test
    void tidyingLeavesOneSpaceAndTheFormatOfTheLastText() {
        Document document = open(DocxBuilder.of("a‹fn 1›").footnote("‹ref›   x «jc=right»¶¶ "));
        Tidying.tidy(document, marks(document));
        assertThat(save(document).items("footnote")).containsExactly("‹ref› x«jc=right»¶");
    }

    private static List<NoteMark> marks(Document document) {
        return NoteIndex.of(document).in(List.of(), NoteType.FOOTNOTE);
    }

    private static Document open(DocxBuilder file) {
        OpenOptions options = OpenOptions.defaults();
        return Features.connect(Document.of(Container.read(file.bytes(), options), options));
    }

    private static DocxContents save(Document document) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        document.save(out, SaveOptions.defaults());
        return DocxContents.of(out.toByteArray());
    }
}
