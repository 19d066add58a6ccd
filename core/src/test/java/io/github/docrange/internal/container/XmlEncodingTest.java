package io.github.docrange.internal.container;

import static io.github.docrange.internal.container.Packages.assertRefused;
import static io.github.docrange.internal.container.Packages.text;
import static io.github.docrange.internal.container.Packages.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.error.OpenException.Reason;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XmlEncodingTest {
    private static String xml(String encoding, String text) {
        return "<?xml version='1.0' encoding='" + encoding + "'?><t>" + text + "</t>";
    }

    private static String converted(String xml, String charset) {
        return text(XmlEncoding.toUtf8(xml.getBytes(Charset.forName(charset)), "word/document.xml"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsWideEncodingsWithOrWithoutMarkAndDeclaration(String charset) {
        assertThat(converted(xml("UTF-16", "é😀"), charset)).isEqualTo(xml("UTF-8", "é😀"));
        assertThat(converted("\uFEFF" + xml("UTF-16", "é😀"), charset)).isEqualTo(xml("UTF-8", "é😀"));
        assertThat(converted("\uFEFF<t>é</t>", charset)).isEqualTo("<t>é</t>");
    }

    @ParameterizedTest
    @CsvSource({"ISO-8859-1, Grüße", "latin1, é", "windows-1252, “5 €”", "Shift_JIS, 日本語", "US-ASCII, plain"})
    void readsTheDeclaredEncoding(String charset, String text) {
        assertThat(converted(xml(charset, text), charset)).isEqualTo(xml("UTF-8", text));
    }

    @Test
    void believesTheBytesOverTheDeclaration() {
        assertThat(converted(xml("utf-16", "é"), "UTF-8")).isEqualTo(xml("UTF-8", "é"));
        assertThat(converted(xml("UTF-8", "é"), "UTF-16")).isEqualTo(xml("UTF-8", "é"));
        assertThat(converted("\uFEFF" + xml("ISO-8859-1", "é"), "UTF-8")).isEqualTo(xml("UTF-8", "é"));
    }

    @Test
    void leavesUtf8Alone() {
        for (String xml : List.of("", "<t encoding='latin1'/>", xml("utf-8", "é"), "\uFEFF" + xml("UTF-8", "é"))) {
            byte[] bytes = utf8(xml);
            assertThat(XmlEncoding.toUtf8(bytes, "part")).isSameAs(bytes);
        }
    }

    @Test
    void namesThePartThatCannotBeDecoded() {
        assertRefused(() -> converted(xml("Martian", ""), "UTF-8"), Reason.DAMAGED, "word/document.xml", "Martian");
        assertRefused(() -> converted(xml("US-ASCII", "é"), "UTF-8"), Reason.DAMAGED, "word/document.xml", "byte 44");
    }
}
