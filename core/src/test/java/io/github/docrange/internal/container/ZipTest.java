package io.github.docrange.internal.container;

import static io.github.docrange.internal.container.Packages.BODY;
import static io.github.docrange.internal.container.Packages.DEFAULTS;
import static io.github.docrange.internal.container.Packages.TYPES;
import static io.github.docrange.internal.container.Packages.assertRefused;
import static io.github.docrange.internal.container.Packages.lastIndexOf;
import static io.github.docrange.internal.container.Packages.open;
import static io.github.docrange.internal.container.Packages.parts;
import static io.github.docrange.internal.container.Packages.save;
import static io.github.docrange.internal.container.Packages.streamed;
import static io.github.docrange.internal.container.Packages.text;
import static io.github.docrange.internal.container.Packages.unzip;
import static io.github.docrange.internal.container.Packages.withBody;
import static io.github.docrange.internal.container.Packages.zeros;
import static io.github.docrange.internal.container.Packages.zip;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.error.OpenException;
import io.github.docrange.error.OpenException.Reason;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZipTest {
    @TempDir
    Path folder;

    /** Opens the file, saves it, and reads the result both with our code and with the JDK's. */
    private static void assertHolds(byte[] file, String... parts) throws IOException {
        Container container = open(file);
        assertThat(parts(container)).containsExactly(parts);
        byte[] saved = save(container.entries());
        assertThat(unzip(saved)).containsExactly(parts);
        assertThat(parts(open(saved))).containsExactly(parts);
    }

    @Test
    void readsEveryWayOfZipping() throws IOException {
        assertHolds(zip(TYPES, BODY, "empty="), TYPES, BODY, "empty=");
        assertHolds(streamed(TYPES, BODY), TYPES, BODY);
        assertHolds(zip(zip -> zip.setUseZip64(Zip64Mode.Always), TYPES, BODY), TYPES, BODY);
        assertHolds(zip(zip -> zip.setUseZip64(Zip64Mode.AlwaysWithCompatibility), TYPES, BODY), TYPES, BODY);
        assertHolds(zip(zip -> zip.setMethod(ZipEntry.STORED), TYPES, BODY, "empty="), TYPES, BODY, "empty=");
    }

    @Test
    void passesOverCommentsAndAppendedBytes() throws IOException {
        assertHolds(zip(zip -> zip.setComment("PK\5\6" + "x".repeat(40)), TYPES, BODY), TYPES, BODY);
        byte[] file = zip(TYPES, BODY);
        assertHolds(Arrays.copyOf(file, file.length + 100_000), TYPES, BODY);
    }

    @Test
    void mendsSlashesKeepsLetterCaseAndDropsFolders() throws IOException {
        assertHolds(
                streamed("[CONTENT_TYPES].XML=t", "word/=", "Word\\Document.xml=a", "/word/b.xml=b", "./word/c.xml=c"),
                "[CONTENT_TYPES].XML=t",
                "Word/Document.xml=a",
                "word/b.xml=b",
                "word/c.xml=c");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "IBM437"})
    void readsNamesBeyondAsciiThatAreNotFlagged(String encoding) throws IOException {
        Consumer<ZipArchiveOutputStream> unflagged = zip -> {
            zip.setEncoding(encoding);
            zip.setUseLanguageEncodingFlag(false);
        };
        assertHolds(zip(unflagged, TYPES, "word/media/Bär.png=x"), TYPES, "word/media/Bär.png=x");
    }

    @Test
    void keepsOneOfTwoEqualPartsAndRefusesTwoThatDiffer() throws IOException {
        assertHolds(zip(TYPES, "a.xml=same", "A.XML=same", "a.xml=same"), TYPES, "a.xml=same");
        assertRefused(zip(TYPES, "a.xml=one", "A.xml=two"), Reason.DAMAGED, "A.xml", "twice");
    }

    @ParameterizedTest
    @ValueSource(ints = {1_500, 65_535, 66_000})
    void holdsManyEntries(int count) throws IOException {
        List<Entry> entries = new ArrayList<>(open(zip(TYPES, BODY)).entries());
        for (int i = 2; i < count; i++) {
            entries.add(entries.get(1).renamed("word/part" + i));
        }
        Path file = folder.resolve("many.docx");

        ContainerWriter.write(entries, file, DEFAULTS, null);

        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertThat(zip.size()).isEqualTo(count);
        }
        List<Entry> reopened = Container.read(file, DEFAULTS).entries();
        assertThat(reopened.size()).isEqualTo(count);
        assertThat(text(reopened.get(count - 1).bytes())).contains("Grüße");
    }

    @Test
    void readsAndWritesAHighlyCompressiblePartOver100Megabytes() throws IOException {
        byte[] part = open(zeros(101)).entries().get(1).bytes();
        assertThat(part.length).isEqualTo(101 << 20);
        part[100 << 20] = 7;

        byte[] saved = save(withBody(part));

        assertThat(Arrays.mismatch(open(saved).entries().get(1).bytes(), part)).isEqualTo(-1);
    }

    @Test
    void copiesAPartOver4GibibytesWithoutInflatingIt() throws IOException {
        Path file = folder.resolve("huge.docx");

        ContainerWriter.write(open(zeros(4100)).entries(), file, DEFAULTS, null);

        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertThat(zip.getEntry("word/zeros.bin").getSize()).isEqualTo(4100L << 20);
        }
        Entry part = Container.read(file, DEFAULTS).entries().get(1);
        assertThat(part.size()).isEqualTo(4100L << 20);
        assertRefused(part::bytes, Reason.OVER_LIMIT, "word/zeros.bin", "2 GiB");
    }

    @Test
    void isIndependentOfItsSourceOnceOpen() throws IOException {
        byte[] bytes = zip(TYPES, BODY);
        Path file = Files.write(folder.resolve("in.docx"), bytes);
        List<Container> opened = List.of(
                open(bytes), Container.read(file, DEFAULTS), Container.read(new ByteArrayInputStream(bytes), DEFAULTS));

        Arrays.fill(bytes, (byte) 0);
        Files.write(file, bytes);
        Files.delete(file);

        assertThat(opened).allSatisfy(container -> assertThat(parts(container)).containsExactly(TYPES, BODY));
    }

    @Test
    void callsEveryBeginningOfAZipCutOff() throws IOException {
        byte[] file = zip(TYPES, BODY);
        for (int length = 2; length < file.length; length++) {
            assertRefused(Arrays.copyOf(file, length), Reason.CUT_OFF, "cut off");
        }
    }

    @Test
    void doesNotTakeAnEmbeddedZipForTheEndOfACutOffFile() throws IOException {
        byte[] inner = zip(TYPES, "xl/workbook.xml=<workbook/>");
        byte[] outer = zip(TYPES, BODY);
        int directory = lastIndexOf(outer, "PK\3\4");
        byte[] cut = ByteBuffer.allocate(directory + inner.length + 9)
                .put(outer, 0, directory)
                .put(inner)
                .array();
        assertRefused(cut, Reason.CUT_OFF, "cut off");
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, directory cannot be read",
        "8, 1, zip archive with a password",
        "10, 12, word/document.xml is damaged: it uses zip method 12",
        "16, 1234, word/document.xml is damaged: its checksum is wrong",
        "20, 30000, word/document.xml is damaged: it runs past the end",
        "24, 5, word/document.xml is damaged: it does not hold the 5 bytes",
        "24, 500, word/document.xml is damaged: it does not hold the 500 bytes",
        "42, 7, word/document.xml is damaged: it is not where"
    })
    void saysWhatIsWrongWithAHeader(int field, short value, String message) throws IOException {
        byte[] file = zip(TYPES, BODY);
        ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putShort(lastIndexOf(file, "PK\1\2") + field, value);
        assertRefused(file, field == 8 ? Reason.OTHER_FORMAT : Reason.DAMAGED, message);
    }

    @Test
    void anyDamageIsRefusedOrLeavesTheContentAsItWas() throws IOException {
        Random random = new Random(1);
        List<byte[]> files = List.of(zip(TYPES, BODY), zip(zip -> zip.setUseZip64(Zip64Mode.Always), TYPES, BODY));
        int refused = 0;
        for (int round = 0; round < 20_000; round++) {
            byte[] file = files.get(round % 2).clone();
            file[random.nextInt(file.length)] = (byte) (random.nextBoolean() ? random.nextInt() : -1);
            try {
                assertThat(open(file).entries().stream()
                                .map(entry -> text(entry.bytes()))
                                .toList())
                        .containsExactly("<Types/>", "<document>Grüße</document>");
            } catch (OpenException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(2_000, 18_000);
    }
}
