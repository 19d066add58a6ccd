package io.github.docrange.internal.container;

import io.github.docrange.error.OpenException.Reason;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Lists the entries of a zip in memory, within the limits, and inflates none of them. */
final class ZipReader {
    private static final int LOCAL_HEADER = 0x04034b50;
    private static final int DIRECTORY_HEADER = 0x02014b50;
    private static final int END_RECORD = 0x06054b50;
    private static final int ZIP64_LOCATOR = 0x07064b50;
    private static final int LOCAL_HEADER_SIZE = 30;
    private static final int END_RECORD_SIZE = 22;
    private static final int ZIP64_LOCATOR_SIZE = 20;
    private static final int ZIP64_END_RECORD_SIZE = 56;
    private static final int MAX_COMMENT = 0xFFFF;

    private final Source source;
    private final byte[] file;
    private final ByteBuffer numbers;

    ZipReader(Source source, byte[] file) {
        this.source = source;
        this.file = file;
        this.numbers = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Tells whether the bytes begin as a zip does, however few there are. */
    static boolean isZip(byte[] file) {
        return file.length >= 2 && file[0] == 'P' && file[1] == 'K' && (file.length == 2 || file[2] < '\t');
    }

    List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        Map<String, Zipped> seen = new HashMap<>();
        long expanded = 0;
        long compressed = 0;
        for (ZipArchiveEntry header : directory()) {
            String name = Entry.normalise(header.getName());
            if (name.isEmpty() || name.endsWith("/")) {
                continue;
            }
            Zipped content = content(name, header);
            expanded += content.size();
            source.checkExpandedSize(expanded);
            compressed += content.rawSize();
            if (compressed > file.length) {
                throw source.damagedPart(name, "it overlaps another part", null);
            }
            Zipped twin = seen.putIfAbsent(name.toLowerCase(Locale.ROOT), content);
            if (twin == null) {
                entries.add(new Entry(name, content));
            } else if (!twin.sameAs(content)) {
                throw source.damagedPart(name, "the zip holds it twice, with different content", null);
            }
        }
        return entries;
    }

    private List<ZipArchiveEntry> directory() {
        int end = endRecord();
        source.checkEntries(countHeaders(directoryStart(end), end));
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .setIgnoreLocalFileHeader(true)
                .get()) {
            List<ZipArchiveEntry> headers = Collections.list(zip.getEntriesInPhysicalOrder());
            // The library stops in silence at a broken header, which would lose the parts after it.
            int stated = Short.toUnsignedInt(numbers.getShort(end + 10));
            if (headers.size() < stated && stated != 0xFFFF) {
                throw new IOException("Only " + headers.size() + " of " + stated + " entries are listed");
            }
            return headers;
        } catch (IOException | RuntimeException e) {
            throw endsAt(end) ? source.damaged("the zip's directory cannot be read", e) : source.cutOff(e);
        }
    }

    private int endRecord() {
        int last = file.length - END_RECORD_SIZE;
        for (int at = last; at >= Math.max(0, last - MAX_COMMENT); at--) {
            if (numbers.getInt(at) == END_RECORD) {
                if (at > 0 && !endsAt(at) && belongsToInnerZip(at)) {
                    break;
                }
                return at;
            }
        }
        throw source.cutOff(null);
    }

    private boolean endsAt(int end) {
        return end + END_RECORD_SIZE + Short.toUnsignedInt(numbers.getShort(end + 20)) == file.length;
    }

    /** In a file that is cut off, the last end record can be that of an embedded workbook or document. */
    private boolean belongsToInnerZip(int end) {
        long start = directoryStart(end);
        return start > file.length - 4 || numbers.getInt((int) start) != DIRECTORY_HEADER;
    }

    private long directoryStart(int end) {
        int locator = end - ZIP64_LOCATOR_SIZE;
        if (locator >= 0 && numbers.getInt(locator) == ZIP64_LOCATOR) {
            long record = numbers.getLong(locator + 8);
            boolean inside = record >= 0 && record <= file.length - ZIP64_END_RECORD_SIZE;
            return inside ? Math.max(0, numbers.getLong((int) record + 48)) : 0;
        }
        return Integer.toUnsignedLong(numbers.getInt(end + 16));
    }

    /** Counts before the library makes an object of each header; the count that the zip states may be false. */
    private int countHeaders(long from, int to) {
        int count = 0;
        for (int at = (int) Math.min(from, to); at < to; at++) {
            if (file[at] == 'P' && numbers.getInt(at) == DIRECTORY_HEADER) {
                count++;
            }
        }
        return count;
    }

    private Zipped content(String name, ZipArchiveEntry header) {
        if (header.getGeneralPurposeBit().usesEncryption()) {
            throw source.refuse(
                    Reason.OTHER_FORMAT,
                    "it is a zip archive with a password, which is not how Word encrypts. Unpack it with a zip tool.");
        }
        if (header.getMethod() != ZipEntry.STORED && header.getMethod() != ZipEntry.DEFLATED) {
            throw source.damagedPart(
                    name, "it uses zip method " + header.getMethod() + ", and a Word file allows only deflate", null);
        }
        long at = header.getLocalHeaderOffset();
        if (at < 0 || at > file.length - LOCAL_HEADER_SIZE || numbers.getInt((int) at) != LOCAL_HEADER) {
            throw source.damagedPart(name, "it is not where the zip's directory says", null);
        }
        long data = at
                + LOCAL_HEADER_SIZE
                + Short.toUnsignedInt(numbers.getShort((int) at + 26))
                + Short.toUnsignedInt(numbers.getShort((int) at + 28));
        if (header.getCompressedSize() < 0 || header.getCompressedSize() > file.length - data) {
            throw source.damagedPart(name, "it runs past the end of the file", null);
        }
        return new Zipped(source, name, header, file, (int) data);
    }
}
