package io.github.docrange.internal.model.section;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.internal.TestDocuments;
import io.github.docrange.internal.edit.Edit;
import io.github.docrange.internal.edit.Editor;
import io.github.docrange.internal.section.SectionEdits;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.notation.DocxBuilder;
import io.github.docrange.section.SectionStart;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BodySectionTest {
    @Test
    void aBreakWhoseMarkIsDeletedEndsNoSection() {
        Document document = TestDocuments.open("a«sectPr»¶b«del sectPr»¶c«sectPr»¶d");
        assertThat(BodySection.all(document))
                .map(section -> section.span().text())
                .containsExactly("a\r", "bc\r", "d\r");
        assertThat(BodySection.storedProperties(document)).hasSize(4);
    }

    @Test
    void sectionsAreThoseOfAWalkAfterRandomEdits() {
        Random random = new Random(1);
        Document document = TestDocuments.open("a¶b«sectPr»¶".repeat(40) + "z");
        TextStory body = document.body();
        for (int round = 0; round < 300; round++) {
            int at = random.nextInt(body.length() - 1);
            Runnable edit = random.nextInt(3) == 0
                    ? () -> Editor.apply(body, Edit.delete(at, at + 1))
                    : () -> SectionEdits.insertBreak(body.span(at, at), SectionStart.CONTINUOUS);
            if (random.nextInt(4) == 0) {
                TestDocuments.rollBack(document, edit);
            } else {
                edit.run();
            }
            int index = 0;
            for (Para para = body.first(); para != null; para = para.next()) {
                assertThat(BodySection.indexAt(document, para.start())).isEqualTo(index);
                if (para.node().at("pPr", "sectPr") != null) {
                    assertThat(body.sectionBreak(index++)).isSameAs(para);
                }
            }
            assertThat(BodySection.all(document)).hasSize(index + 1);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                                                        | 9360
            <w:pgSz w:w="11906"/>                                                     | 9026
            <w:pgSz w:w="10000"/><w:pgMar w:left="1000" w:right="2cm"/>               | 7866
            <w:pgSz w:w="12240"/><w:cols w:num="2" w:space="360"/>                    | 4500
            <w:pgSz w:w="1000"/>                                                      | 9360
            """)
    void textIsAsWideAsAColumnOfItsOwnSection(String properties, int twips) {
        TextStory body = TestDocuments.open(DocxBuilder.ofXml("<w:p><w:pPr><w:sectPr>" + properties
                        + "</w:sectPr></w:pPr></w:p><w:p/><w:sectPr><w:pgSz w:w=\"20000\"/></w:sectPr>"))
                .body();
        assertThat(TextWidth.at(body, 0)).isEqualTo(twips);
        assertThat(TextWidth.at(body, 1)).isEqualTo(17_120);
    }
}
