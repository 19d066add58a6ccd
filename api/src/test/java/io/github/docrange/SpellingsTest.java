package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.find.Query;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** However a file spells the same document, an edit gives the same result. */
class SpellingsTest {
    private static final String MAIN = "word/document.xml";
    private static final String BODY = "Café «b»ol|«i»d ⟦link:and old⟧¶⟦table:⟦row:⟦cell:old & new⟧⟧⟧untouched";
    private static final String AFTER = "Café |«b»a\tb|«i» ⟦link:and a\tb⟧¶⟦table:⟦row:⟦cell:a\tb & new⟧⟧⟧untouched";

    private static Map<String, byte[]> respelt(UnaryOperator<String> change, Charset charset) {
        Map<String, byte[]> entries = Fixture.of(BODY).entries();
        String xml = new String(entries.get(MAIN), StandardCharsets.UTF_8);
        byte[] changed = change.apply(xml).getBytes(charset);
        assertThat(entries.put(MAIN, changed)).isNotEqualTo(changed);
        return entries;
    }

    private static Saved edited(Map<String, byte[]> entries) {
        return Saved.of(Doc.open(Fixture.zip(entries)).findText("old").replaceWith("a\tb"));
    }

    private static void assertSame(UnaryOperator<String> change) {
        assertThat(edited(respelt(change, StandardCharsets.UTF_8)).body()).isEqualTo(AFTER);
    }

    @Test
    void otherPrefixes() {
        assertSame(xml -> xml.replaceAll("(?<=[</ ])w:", "word:").replace("xmlns:w=", "xmlns:word="));
        assertSame(xml -> xml.replaceAll("(?<=[</])w:", "")
                .replace(
                        "<document ",
                        "<document xmlns='http://schemas.openxmlformats.org/wordprocessingml/2006/main' "));
        assertSame(xml -> xml.replace(
                "<w:p>", "<w:p xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"));
    }

    @Test
    void indentsCommentsCdataAndReferences() {
        assertSame(xml -> "<?xml version='1.0'?>\n<!-- a <w:p> -->\n<?app x?>\n" + xml.replace("><", ">\r\n  <")
                + "\n<!-- end -->");
        assertSame(xml -> xml.replace("<w:r>", "<!-- <w:t>old</w:t> --><w:r><?pi old?>"));
        assertSame(xml -> xml.replace("and old", "and o<![CDATA[l]]>&#100;")
                .replace("é", "&#xE9;")
                .replace(">ol<", ">o<!-- c -->l<"));
    }

    @ParameterizedTest
    @CsvSource({"UTF-16,UTF-16,false", "UTF-16,UTF-16LE,true", "ISO-8859-1,ISO-8859-1,false", "UTF-8,UTF-8,true"})
    void encodings(String declared, String actual, boolean mark) {
        String start = (mark ? "\uFEFF" : "") + "<?xml version=\"1.0\" encoding=\"" + declared + "\"?>";
        assertThat(edited(respelt(xml -> start + xml, Charset.forName(actual))).body())
                .isEqualTo(AFTER);
    }

    @Test
    void strictStaysStrict() {
        Map<String, byte[]> entries = Fixture.of(BODY).entries();
        entries.replaceAll((name, bytes) -> new String(bytes, StandardCharsets.UTF_8)
                .replaceAll(
                        "http://schemas.openxmlformats.org/(wordprocessingml|officeDocument|drawingml)/2006/",
                        "http://purl.oclc.org/ooxml/$1/")
                .getBytes(StandardCharsets.UTF_8));
        Saved saved = edited(entries);
        assertThat(saved.body()).isEqualTo(AFTER);
        assertThat(saved.xml(MAIN)).doesNotContain("wordprocessingml/2006");
    }

    @Test
    void theMainPartIsFoundByItsRelationshipInAnyLetterCase() {
        Map<String, byte[]> entries = new TreeMap<>();
        Fixture.of(BODY)
                .entries()
                .forEach((name, bytes) -> entries.put(
                        name.replace("word/", "Text/").replace("document.xml", "My Main.xml"),
                        new String(bytes, StandardCharsets.UTF_8)
                                .replace("word/document.xml", "text/my%20main.XML")
                                .getBytes(StandardCharsets.UTF_8)));
        Saved saved = edited(entries);
        assertThat(saved.entries().keySet()).isEqualTo(entries.keySet());
        assertThat(saved.reopen().body().text()).startsWith("Café a\tb and a\tb");
    }

    @Test
    void danglingRelationshipsAndOddTargetsAreSavedAsTheyWere() {
        Map<String, byte[]> entries =
                Fixture.of(BODY).header("old").footnote("old").entries();
        entries.keySet().removeAll(Set.of("word/header.xml", "word/footnotes.xml"));
        String odd = "C:\\My Files\\a b|c.docx";
        entries.compute(
                "word/_rels/document.xml.rels",
                (name, bytes) -> new String(bytes, StandardCharsets.UTF_8)
                        .replace(Fixture.LINK, odd)
                        .getBytes(StandardCharsets.UTF_8));
        Saved saved = edited(entries);
        assertThat(saved.body()).isEqualTo(AFTER);
        assertThat(saved.xml("word/_rels/document.xml.rels")).contains(odd, "header.xml");
    }

    @Test
    void manyDocumentsAtOnceGiveTheSameBytesAsOneAtATime() throws Exception {
        Query shared = Query.wildcards("<o[a-z]@>");
        List<Callable<byte[]>> jobs = new ArrayList<>();
        for (int i = 0; i < 32; i++) {
            byte[] file = Fixture.of((BODY + i + "¶").repeat(40)).bytes();
            jobs.add(() -> Doc.open(file).find(shared).replaceWith("x").toBytes());
        }
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try {
            List<Future<byte[]>> together = threads.invokeAll(jobs);
            for (int i = 0; i < jobs.size(); i++) {
                assertThat(together.get(i).get()).isEqualTo(jobs.get(i).call());
            }
        } finally {
            threads.shutdown();
        }
    }
}
