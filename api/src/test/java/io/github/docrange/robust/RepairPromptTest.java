package io.github.docrange.robust;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.Doc;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What makes Word offer to repair the files that other libraries write, or stops those libraries, each with the right result. */
class RepairPromptTest {
    @Test
    void everyPrefixThatIsIgnorableStaysDeclared() {
        Map<String, byte[]> entries = Fixture.of("a").entries();
        String declared =
                "xmlns:w16du=\"http://schemas.microsoft.com/office/word/2023/wordml/word16du\" xmlns:next=\"urn:next\"";
        entries.compute(
                "word/document.xml",
                (name, xml) -> new String(xml, StandardCharsets.UTF_8)
                        .replace("mc:Ignorable=\"w14 w15\"", declared + " mc:Ignorable=\"w14 w15 w16du next\"")
                        .getBytes(StandardCharsets.UTF_8));
        Saved saved = Saved.of(Doc.open(Fixture.zip(entries)).findText("a").replaceWith("b"));
        assertThat(saved.body()).isEqualTo("b");
        assertThat(saved.xml("word/document.xml")).contains("Ignorable=\"w14 w15 w16du next\"");
        assertThat(saved.root("word/document.xml").lookupNamespaceURI("w16du")).endsWith("word16du");
        assertThat(saved.root("word/document.xml").lookupNamespaceURI("next")).isEqualTo("urn:next");
    }

    @Test
    void markupInAFootersNewTextIsText() {
        Doc doc = Fixture.of("a").footer("{name}").open();
        doc.findText("{name}").replaceWith("R&D </w:t> &amp; ]]>");
        assertThat(Saved.of(doc).story("word/footer.xml")).isEqualTo("R&D </w:t> &amp; ]]>");
    }

    @Test
    void aThumbnailThatCompressesVeryWellIsNoBombEvenForPoi() {
        byte[] thumbnail = new byte[106_496];
        Doc doc = Fixture.of("a")
                .entry("docProps/thumbnail.emf", "image/x-emf", null, "", thumbnail)
                .open();
        doc.poi().createParagraph().createRun().setText("b");
        Saved saved = Saved.of(doc);
        assertThat(saved.body()).isEqualTo("a¶b");
        assertThat(saved.entries().get("docProps/thumbnail.emf")).isEqualTo(thumbnail);
    }

    @Test
    void aMoveThatStartsInAParagraphWhoseMarkIsMovedCanBeAccepted() {
        Doc doc = Fixture.ofXml("""
                <w:p><w:pPr><w:rPr><w:moveFrom w:id="1" @/></w:rPr></w:pPr><w:moveFromRangeStart w:id="2" w:name="m" @/>
                <w:moveFrom w:id="3" @><w:r><w:t>a</w:t></w:r></w:moveFrom></w:p><w:moveFromRangeEnd w:id="2"/>
                <w:p><w:r><w:t>b</w:t></w:r><w:moveToRangeStart w:id="4" w:name="m" @/>
                <w:moveTo w:id="5" @><w:r><w:t>a</w:t></w:r></w:moveTo><w:moveToRangeEnd w:id="4"/></w:p>""".replace("@", "w:author=\"Ann\"")).open();
        Saved saved = Saved.of(doc.revisions().acceptAll());
        assertThat(saved.body()).isEqualTo("b|a");
        assertThat(saved.xml("word/document.xml")).doesNotContain("w:move");
    }
}
