package io.github.docrange.internal.container;

import static io.github.docrange.internal.container.Packages.BODY;
import static io.github.docrange.internal.container.Packages.DEFAULTS;
import static io.github.docrange.internal.container.Packages.TYPES;
import static io.github.docrange.internal.container.Packages.assertRefused;
import static io.github.docrange.internal.container.Packages.parts;
import static io.github.docrange.internal.container.Packages.utf8;
import static io.github.docrange.internal.container.Packages.zip;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.error.OpenException.Reason;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    {\\rtf1\\ansi Hello} | OTHER_FORMAT | RTF | Save it as .docx
                    %PDF-1.7 | OTHER_FORMAT | PDF | open it in Word
                    <!DOCTYPE HTML><title>Sign in</title> | OTHER_FORMAT | HTML | Save it as .docx
                    <?xml version="1.0"?><html/> | OTHER_FORMAT | HTML | Save it as .docx
                    MIME-Version: 1.0 | OTHER_FORMAT | MHTML | save it as .docx
                    <d xmlns="http://schemas.microsoft.com/office/word/2003/wordml"/> | OTHER_FORMAT | Word 2003 | Save it
                    <d xmlns="urn:oasis:names:tc:opendocument:xmlns:office:1.0"><body/></d> | OTHER_FORMAT | .fodt | Save it
                    <d xmlns="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><body/></d> | NOT_A_WORD_FILE | single XML part | whole .docx
                    <order/> | NOT_A_WORD_FILE | XML | not a Word document
                    version https://git-lfs.github.com/spec/v1 | NOT_A_WORD_FILE | Git LFS | git lfs pull
                    UEsDBBQABgAI | NOT_A_WORD_FILE | Base64 | Decode
                    PKZIP is a program | NOT_A_WORD_FILE | not a Word document | neither a zip
                    """)
    void namesATextFormatInAnyEncoding(String content, Reason reason, String name, String advice) {
        assertRefused(utf8(content), reason, "Cannot open the byte array", name, advice);
        assertRefused(utf8("\uFEFF\r\n" + content), reason, name, advice);
        assertRefused(content.getBytes(StandardCharsets.UTF_16), reason, name, advice);
    }

    @ParameterizedTest
    @CsvSource({
        "mimetype=application/vnd.oasis.opendocument.text, OTHER_FORMAT, (.odt). Save it as .docx",
        "mimetype=application/vnd.oasis.opendocument.spreadsheet, OTHER_FORMAT, spreadsheet (.ods)",
        "mimetype=application/vnd.oasis.opendocument.presentation, OTHER_FORMAT, presentation (.odp)",
        "Index/Document.iwa=x, OTHER_FORMAT, Apple Pages",
        "report/[Content_Types].xml=x, NOT_A_WORD_FILE, zip of the folder report",
        "Report.docx=x, NOT_A_WORD_FILE, holds Report.docx",
        "word/document.xml=x, DAMAGED, [Content_Types].xml and _rels/.rels are missing",
        "photo.jpg=x, NOT_A_WORD_FILE, a zip archive"
    })
    void namesAnotherKindOfZip(String part, Reason reason, String words) throws IOException {
        assertRefused(zip(part), reason, words);
    }

    @ParameterizedTest
    @CsvSource({
        "WordDocument, OTHER_FORMAT, (.doc). Save it as .docx",
        "Workbook, OTHER_FORMAT, spreadsheet (.xls)",
        "PowerPoint Document, OTHER_FORMAT, presentation (.ppt)",
        "EncryptedPackage, OTHER_FORMAT, rights management",
        "Thumbnails, NOT_A_WORD_FILE, compound file"
    })
    void namesACompoundFile(String stream, Reason reason, String words) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (POIFSFileSystem system = new POIFSFileSystem()) {
            system.createDocument(new ByteArrayInputStream(new byte[5000]), stream);
            system.writeFilesystem(file);
        }
        assertRefused(file.toByteArray(), reason, words);
    }

    @Test
    void knowsALockFileByNameOrByLayout() throws IOException {
        Path named = Files.write(folder.resolve("~$port.docx"), new byte[0]);
        assertRefused(() -> Container.read(named, DEFAULTS), Reason.NOT_A_WORD_FILE, "~$port.docx", "lock file");

        ByteBuffer owner = ByteBuffer.allocate(162).put((byte) 4).put(utf8("User"));
        owner.position(54).put((byte) 4).put((byte) 0).put("User".getBytes(StandardCharsets.UTF_16LE));
        assertRefused(owner.array(), Reason.NOT_A_WORD_FILE, "lock file");
    }

    @Test
    void opensADocumentThatIsOnlyNamedLikeALockFile() throws IOException {
        Path file = Files.write(folder.resolve("~$real.docx"), zip(TYPES, BODY));
        assertThat(parts(Container.read(file, DEFAULTS))).containsExactly(TYPES, BODY);
    }

    @Test
    void tellsMissingFromEmptyFromAFolder() throws IOException {
        Path file = folder.resolve("in.docx");
        assertRefused(() -> Container.read(file, DEFAULTS), Reason.MISSING, file.toString(), "does not exist");
        Files.createFile(file);
        assertRefused(() -> Container.read(file, DEFAULTS), Reason.EMPTY, file.toString(), "empty");
        assertRefused(() -> Container.read(folder, DEFAULTS), Reason.NOT_A_WORD_FILE, "folder");
        assertRefused(new byte[9000], Reason.DAMAGED, "zeros");
        assertRefused(zip(), Reason.NOT_A_WORD_FILE, "a zip archive");
    }

    @Test
    void reportsAStreamThatFails() {
        InputStream failing = new InputStream() {
            @Override
            public int read() throws IOException {
                throw new IOException("Connection reset");
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                return read();
            }
        };
        assertRefused(() -> Container.read(failing, DEFAULTS), Reason.UNREADABLE, "the stream", "Connection reset");
    }
}
