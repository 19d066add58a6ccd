package io.github.docrange.internal.container;

import static io.github.docrange.internal.container.Packages.BODY;
import static io.github.docrange.internal.container.Packages.DEFAULTS;
import static io.github.docrange.internal.container.Packages.TYPES;
import static io.github.docrange.internal.container.Packages.assertRefused;
import static io.github.docrange.internal.container.Packages.entries;
import static io.github.docrange.internal.container.Packages.lastIndexOf;
import static io.github.docrange.internal.container.Packages.parts;
import static io.github.docrange.internal.container.Packages.prose;
import static io.github.docrange.internal.container.Packages.save;
import static io.github.docrange.internal.container.Packages.text;
import static io.github.docrange.internal.container.Packages.unzip;
import static io.github.docrange.internal.container.Packages.zip;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.error.OpenException.Reason;
import io.github.docrange.io.OpenOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import org.apache.poi.poifs.crypt.CipherAlgorithm;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;

class EncryptionTest {
    private static final String PASSWORD = "Sésame 😀";
    private static final OpenOptions UNLOCKING = DEFAULTS.withPassword(PASSWORD);
    private static final String LONG_BODY = "word/document.xml=" + text(prose(400_000));
    private static final byte[] ENCRYPTED = save(entries(TYPES, LONG_BODY), DEFAULTS, PASSWORD);

    @Test
    void opensWithItsPasswordAndRemembersIt() throws IOException {
        Container container = Container.read(ENCRYPTED, UNLOCKING);

        assertThat(container.password()).isEqualTo(PASSWORD);
        assertThat(unzip(save(container.entries()))).containsExactly(TYPES, LONG_BODY);
    }

    @Test
    void opensAFileTooLargeForPoiToHoldInMemory() throws IOException {
        String video = "word/media/video.mp4=" + "v".repeat(Encryption.MAX_IN_MEMORY);
        byte[] stored = zip(zip -> zip.setMethod(ZipEntry.STORED), TYPES, video);
        byte[] file = save(Container.read(stored, DEFAULTS).entries(), DEFAULTS, PASSWORD);

        assertThat(Container.read(file, UNLOCKING).entries().get(1).bytes().length)
                .isEqualTo(Encryption.MAX_IN_MEMORY);
        assertRefused(Arrays.copyOf(file, file.length - 5000), Reason.CUT_OFF, "cut off");
    }

    @Test
    void encryptsWithAes256() throws IOException {
        try (POIFSFileSystem system = new POIFSFileSystem(new ByteArrayInputStream(ENCRYPTED))) {
            assertThat(new EncryptionInfo(system).getHeader().getCipherAlgorithm())
                    .isEqualTo(CipherAlgorithm.aes256);
        }
        assertThat(lastIndexOf(ENCRYPTED, "word/document.xml")).isEqualTo(-1);
    }

    @Test
    void tellsAMissingPasswordFromAWrongOne() {
        assertRefused(ENCRYPTED, Reason.PASSWORD_NEEDED, "encrypted", "OpenOptions.withPassword");
        for (String wrong : List.of("sésame 😀", "")) {
            assertRefused(
                    () -> Container.read(ENCRYPTED, DEFAULTS.withPassword(wrong)), Reason.WRONG_PASSWORD, "is wrong");
        }
    }

    @Test
    void aPlainFileIgnoresAPassword() throws IOException {
        assertThat(Container.read(zip(TYPES, BODY), UNLOCKING).password()).isNull();
    }

    @Test
    void opensTheEncryptionOfWord2007() throws IOException, GeneralSecurityException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (POIFSFileSystem system = new POIFSFileSystem()) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
            encryptor.confirmPassword(PASSWORD);
            try (OutputStream out = encryptor.getDataStream(system)) {
                out.write(zip(TYPES, BODY));
            }
            system.writeFilesystem(file);
        }
        assertThat(parts(Container.read(file.toByteArray(), UNLOCKING))).containsExactly(TYPES, BODY);
    }

    @Test
    void callsACutOffFileCutOff() {
        for (int length = 4; length < ENCRYPTED.length - 512; length += 499) {
            assertRefused(Arrays.copyOf(ENCRYPTED, length), Reason.CUT_OFF, "cut off");
        }
    }

    @Test
    void namesThePartThatDamageFallsIn() {
        byte[] file = ENCRYPTED.clone();
        Arrays.fill(file, file.length / 3, file.length / 3 + 16, (byte) 0);
        assertRefused(() -> parts(Container.read(file, UNLOCKING)), Reason.DAMAGED, "word/document.xml");
    }

    @Test
    void refusesEndlessHashing() {
        String latin = new String(ENCRYPTED, StandardCharsets.ISO_8859_1);
        byte[] file = latin.replace("spinCount=\"100000\"", "spinCount=\"2000000000\"")
                .replace(" encoding=\"UTF-8\"", " ".repeat(13))
                .getBytes(StandardCharsets.ISO_8859_1);
        assertRefused(() -> Container.read(file, UNLOCKING), Reason.DAMAGED, "EncryptionInfo", "2000000000");
    }

    @Test
    void limitsHoldForWhatIsInside() {
        assertRefused(
                () -> Container.read(ENCRYPTED, UNLOCKING.withMaxExpandedSize(300_000)), Reason.OVER_LIMIT, "300,000");
    }
}
