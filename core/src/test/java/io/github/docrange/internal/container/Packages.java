package io.github.docrange.internal.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.docrange.error.OpenException;
import io.github.docrange.error.OpenException.Reason;
import io.github.docrange.io.OpenOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/** Files made and read by other zip code than ours. Parts are written as {@code name=text}. */
final class Packages {
    static final OpenOptions DEFAULTS = OpenOptions.defaults();
    static final String TYPES = "[Content_Types].xml=<Types/>";
    static final String BODY = "word/document.xml=<document>Grüße</document>";

    private Packages() {}

    static byte[] zip(String... parts) throws IOException {
        return zip(zip -> {}, parts);
    }

    static byte[] zip(Consumer<ZipArchiveOutputStream> setUp, String... parts) throws IOException {
        SeekableInMemoryByteChannel channel = new SeekableInMemoryByteChannel();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(channel)) {
            setUp.accept(zip);
            for (String part : parts) {
                String[] nameAndText = part.split("=", 2);
                zip.putArchiveEntry(new ZipArchiveEntry(nameAndText[0]));
                zip.write(utf8(nameAndText[1]));
                zip.closeArchiveEntry();
            }
            zip.finish();
            return Arrays.copyOf(channel.array(), (int) channel.size());
        }
    }

    /** Makes a zip as the JDK streams it: names as given, sizes after the data. */
    static byte[] streamed(String... parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String part : parts) {
                String[] nameAndText = part.split("=", 2);
                zip.putNextEntry(new ZipEntry(nameAndText[0]));
                zip.write(utf8(nameAndText[1]));
            }
        }
        return bytes.toByteArray();
    }

    /** Makes a package whose part word/zeros.bin truly expands to so many MiB, by repeating one deflated block. */
    static byte[] zeros(int mebibytes) throws IOException {
        byte[] block = new byte[1 << 20];
        byte[] deflated = new byte[4096];
        Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION, true);
        deflater.setInput(block);
        int length = deflater.deflate(deflated, 0, deflated.length, Deflater.FULL_FLUSH);
        deflater.end();
        ByteArrayOutputStream raw = new ByteArrayOutputStream();
        CRC32 crc = new CRC32();
        for (int i = 0; i < mebibytes; i++) {
            raw.write(deflated, 0, length);
            crc.update(block);
        }
        raw.writeBytes(new byte[] {3, 0}); // An empty last block.
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            zip.putArchiveEntry(new ZipArchiveEntry("[Content_Types].xml"));
            zip.closeArchiveEntry();
            ZipArchiveEntry entry = new ZipArchiveEntry("word/zeros.bin");
            entry.setMethod(ZipEntry.DEFLATED);
            entry.setSize((long) mebibytes << 20);
            entry.setCompressedSize(raw.size());
            entry.setCrc(crc.getValue());
            zip.addRawArchiveEntry(entry, new ByteArrayInputStream(raw.toByteArray()));
        }
        return bytes.toByteArray();
    }

    /** Makes XML with about the redundancy of a long document's. */
    static byte[] prose(int size) {
        Random random = new Random(size);
        StringBuilder xml = new StringBuilder();
        while (xml.length() < size) {
            xml.append("<w:p><w:r><w:rPr><w:lang w:val=\"en-GB\"/></w:rPr><w:t xml:space=\"preserve\">");
            for (int words = 1 + random.nextInt(12); words > 0; words--) {
                int word = random.nextInt(1 + random.nextInt(3000));
                xml.append(Integer.toString(word * 7919, 36)).append(' ');
            }
            xml.append("</w:t></w:r></w:p>");
        }
        return Arrays.copyOf(utf8(xml.toString()), size);
    }

    static List<Entry> entries(String... parts) {
        return Arrays.stream(parts)
                .map(part -> part.split("=", 2))
                .map(part -> Entry.of(part[0], utf8(part[1])))
                .toList();
    }

    static List<Entry> withBody(byte[] body) {
        return List.of(entries(TYPES).get(0), Entry.of("word/document.xml", body));
    }

    static Container open(byte[] file) {
        return Container.read(file, DEFAULTS);
    }

    static byte[] save(List<Entry> entries) {
        return save(entries, DEFAULTS, null);
    }

    static byte[] save(List<Entry> entries, OpenOptions options, @Nullable String password) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ContainerWriter.write(entries, out, options, password);
        return out.toByteArray();
    }

    static List<String> parts(Container container) {
        return container.entries().stream()
                .map(entry -> entry.name() + "=" + text(entry.bytes()))
                .toList();
    }

    /** Reads by the local headers, with the JDK, which checks sizes and checksums. */
    static List<String> unzip(byte[] file) throws IOException {
        List<String> parts = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.add(entry.getName() + "=" + text(zip.readAllBytes()));
            }
        }
        return parts;
    }

    static void assertRefused(byte[] file, Reason reason, String... words) {
        assertRefused(() -> parts(open(file)), reason, words);
    }

    static void assertRefused(Runnable action, Reason reason, String... words) {
        OpenException refusal = catchThrowableOfType(OpenException.class, action::run);
        assertThat(refusal).isNotNull().hasMessageContainingAll(words);
        assertThat(refusal.reason()).as(refusal.getMessage()).isEqualTo(reason);
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    static int lastIndexOf(byte[] file, String latin) {
        return new String(file, StandardCharsets.ISO_8859_1).lastIndexOf(latin);
    }

    /** Starts a class of the tests in a JVM of its own, whose output and errors go to one stream. */
    static Process java(String option, Class<?> main, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                option,
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }
}
