package io.github.docrange.internal.container;

import static io.github.docrange.internal.container.Packages.BODY;
import static io.github.docrange.internal.container.Packages.DEFAULTS;
import static io.github.docrange.internal.container.Packages.TYPES;
import static io.github.docrange.internal.container.Packages.assertRefused;
import static io.github.docrange.internal.container.Packages.entries;
import static io.github.docrange.internal.container.Packages.open;
import static io.github.docrange.internal.container.Packages.parts;
import static io.github.docrange.internal.container.Packages.save;
import static io.github.docrange.internal.container.Packages.text;
import static io.github.docrange.internal.container.Packages.unzip;
import static io.github.docrange.internal.container.Packages.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.error.OpenException;
import io.github.docrange.error.OpenException.Reason;
import io.github.docrange.error.SaveException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlatOpcTest {
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\r\n";

    @TempDir
    Path folder;

    private static String flat(String parts) {
        return "<pkg:package xmlns:pkg='http://schemas.microsoft.com/office/2006/xmlPackage'>" + parts
                + "</pkg:package>";
    }

    private static String xmlPart(String name, String type, String xml) {
        return "<pkg:part pkg:name='" + name + "' pkg:contentType='" + type + "'>\n<pkg:xmlData>\n" + xml
                + "\n</pkg:xmlData></pkg:part>";
    }

    private static String picture(String base64) {
        return "<pkg:part pkg:name='/word/a.png' pkg:contentType='image/png'><pkg:binaryData>" + base64
                + "</pkg:binaryData></pkg:part>";
    }

    private static String body(String xml) {
        return xmlPart("/word/document.xml", "application/main+xml", xml);
    }

    private static String bodyOf(byte[] file) {
        return text(open(file).entries().get(1).bytes()).replace(DECLARATION, "");
    }

    @Test
    void becomesEntriesWithContentTypes() throws IOException {
        String file = flat(xmlPart("/_rels/.rels", "application/vnd.openxmlformats-package.relationships+xml", "<r/>")
                + body("<d>é</d>")
                + picture("UE5H\r\n IQ=="));

        assertThat(unzip(save(open(utf8(file)).entries())))
                .containsExactly(
                        "[Content_Types].xml=" + DECLARATION
                                + "<Types xmlns=\"http://schemas.openxmlformats.org/package/2006/content-types\">"
                                + "<Default Extension=\"rels\""
                                + " ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                                + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
                                + "<Override PartName=\"/word/document.xml\" ContentType=\"application/main+xml\"/>"
                                + "<Override PartName=\"/word/a.png\" ContentType=\"image/png\"/></Types>",
                        "_rels/.rels=" + DECLARATION + "<r/>",
                        "word/document.xml=" + DECLARATION + "<d>é</d>",
                        "word/a.png=PNG!");
    }

    @Test
    void keepsTextAndAttributesExactly() {
        String xml = "<d a='1&#10;&#9;&quot;😀' xml:space='preserve'> &lt;&#13;<![CDATA[&]]>😀<!--c--><?p d?></d>";
        assertThat(bodyOf(utf8(flat(body(xml)))))
                .isEqualTo("<d a=\"1&#xa;&#x9;&quot;😀\" xml:space=\"preserve\"> &lt;&#xd;&amp;😀<!--c--><?p d?></d>");
    }

    @Test
    void aPartTakesOverThePrefixesDeclaredAroundIt() {
        String file = flat(body("<w:d xmlns:v='inner'><v:e pkg:a='1'/></w:d>"))
                .replaceFirst(">", " xmlns:w='urn:w' xmlns:v='outer'>");
        assertThat(bodyOf(utf8(file)))
                .isEqualTo("<w:d xmlns:w=\"urn:w\" xmlns:v=\"inner\"><v:e"
                        + " xmlns:pkg=\"http://schemas.microsoft.com/office/2006/xmlPackage\" pkg:a=\"1\"/></w:d>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "ISO-8859-1"})
    void readsAnyEncodingAndPrefix(String charset) {
        String file = "<?xml version='1.0' encoding='" + charset + "'?>"
                + flat(body("<d>é</d>")).replace("pkg", "p");
        assertThat(bodyOf(file.getBytes(Charset.forName(charset)))).isEqualTo("<d>é</d>");
    }

    @Test
    void readsAfterAByteOrderMark() {
        assertThat(bodyOf(utf8("\uFEFF" + DECLARATION + flat(body("<d/>"))))).isEqualTo("<d/>");
    }

    @Test
    void refusesDamageNamingThePart() {
        assertRefused(utf8(flat(body("<d><e></d>"))), Reason.DAMAGED, "word/document.xml", "line 3");
        assertRefused(utf8(flat(body("<d/><d/>"))), Reason.DAMAGED, "word/document.xml", "more than one root");
        assertRefused(utf8(flat(body("<d>&who;</d>"))), Reason.DAMAGED, "word/document.xml");
        assertRefused(utf8(flat(picture("UE*H"))), Reason.DAMAGED, "word/a.png", "Base64");
        assertRefused(utf8(flat(body("<a/>") + body("<b/>"))), Reason.DAMAGED, "word/document.xml", "twice");
        assertRefused(utf8(flat("<pkg:part/>")), Reason.DAMAGED, "no part with a name");
        assertRefused(utf8("<!DOCTYPE p [<!ENTITY e 'x'>]>" + flat(body("<d>&e;</d>"))), Reason.DAMAGED, "DTD");
    }

    @Test
    void refusesTwoPackagesInOneFile() {
        assertRefused(utf8(flat(body("<a/>")) + flat(body("<b/>"))), Reason.DAMAGED, "not well-formed");
    }

    @Test
    void callsEveryBeginningCutOff() {
        byte[] file = utf8(flat(body("<d a='é'>é&amp;</d>") + picture("UE5H")));
        for (int length = flat("").indexOf('>'); length < file.length; length++) {
            assertRefused(Arrays.copyOf(file, length), Reason.CUT_OFF, "cut off");
        }
    }

    @Test
    void anyDamageIsRefusedOrOpens() {
        byte[] sound = utf8(DECLARATION + flat(body("<w:d xmlns:w='w' a='é'>é&amp;<!--c--></w:d>") + picture("UE5H")));
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 5_000; round++) {
            byte[] file = sound.clone();
            file[random.nextInt(file.length)] = (byte) random.nextInt();
            try {
                assertThat(open(file).entries()).hasSize(3);
            } catch (OpenException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(2_500, 4_999);
    }

    @Test
    void obeysTheLimits() {
        byte[] file = utf8(flat(body("<a><b><c/></b></a>") + picture("UE5H")));
        assertThat(Container.read(file, DEFAULTS.withMaxDepth(3).withMaxEntries(2))
                        .entries())
                .hasSize(3);
        assertRefused(() -> Container.read(file, DEFAULTS.withMaxDepth(2)), Reason.OVER_LIMIT, "withMaxDepth");
        assertRefused(() -> Container.read(file, DEFAULTS.withMaxEntries(1)), Reason.OVER_LIMIT, "withMaxEntries");
        assertRefused(
                () -> Container.read(file, DEFAULTS.withMaxExpandedSize(20)), Reason.OVER_LIMIT, "withMaxExpandedSize");
    }

    @Test
    void aNameEndingInXmlIsSavedAsFlatOpc() throws IOException {
        Container before = open(utf8(flat(body("<d>é</d>") + picture("UE5H".repeat(100)))));
        Path file = folder.resolve("out.XML");

        ContainerWriter.write(before.entries(), file, DEFAULTS, null);

        assertThat(Files.readString(file))
                .contains("<?mso-application progid=\"Word.Document\"?>", "<d>é</d></pkg:xmlData>");
        assertThat(parts(Container.read(file, DEFAULTS))).isEqualTo(parts(before));
    }

    @Test
    void aPartThatCannotStandInsideXmlIsSavedAsBinaryData() {
        String types = "[Content_Types].xml=<Types><Default Extension='XML' ContentType='text/xml'/></Types>";
        String[] parts = {types, "a.xml=<open>", "b.xml=<!DOCTYPE b><b/>", "c.xml=", "d.bin=?"};
        Path file = folder.resolve("out.xml");

        ContainerWriter.write(entries(parts), file, DEFAULTS, null);

        List<String> after = parts(Container.read(file, DEFAULTS));
        assertThat(after).endsWith(parts[1], parts[2], parts[3], parts[4]);
        assertThat(after.get(0)).contains("\"/a.xml\" ContentType=\"text/xml\"");
    }

    @Test
    void isNeverSavedInTheClearWhenAPasswordIsDue() {
        Path file = folder.resolve("out.xml");
        assertThatThrownBy(() -> ContainerWriter.write(entries(TYPES, BODY), file, DEFAULTS, "secret"))
                .isInstanceOf(SaveException.class)
                .hasMessageContaining("withoutEncryption");
        assertThat(file).doesNotExist();
    }
}
