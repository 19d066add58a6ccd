package io.github.docrange.internal.container;

import io.github.docrange.error.OpenException;
import io.github.docrange.io.ProgressListener.Stage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/** Content that lies in a zip in memory, stored or deflated. */
final class Zipped implements Content, Compressed {
    /** Deflate spends at least two bits on 258 bytes. */
    private static final int MAX_RATIO = 1032;

    /** How much is inflated between two looks at the interrupt flag. */
    private static final int STEP = 256 << 10;

    private final Source source;
    private final String name;
    private final byte[] file;
    private final int offset;
    private final int length;
    private final long size;
    private final ZipFormat.Header header;

    Zipped(Source source, String name, ZipFormat.Header header, byte[] file, int offset) {
        this.source = source;
        this.name = name;
        this.file = file;
        this.offset = offset;
        this.length = (int) header.rawSize();
        this.size = header.size();
        // Some writers call an empty entry deflated and give it no bytes, which strict readers refuse.
        this.header = length == 0 ? new ZipFormat.Header(ZipFormat.STORED, header.crc(), 0, size) : header;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public long crc() {
        return header.crc();
    }

    @Override
    public ZipFormat.Header header() {
        return header;
    }

    @Override
    public void writeRaw(OutputStream out) throws IOException {
        out.write(file, offset, length);
    }

    @Override
    public byte[] bytes() {
        boolean stored = header.method() == ZipFormat.STORED;
        if (stored ? size != length : size > (long) length * MAX_RATIO) {
            throw wrongSize();
        }
        String what = "the part ".concat(name);
        source.checkFits(size, what);
        if (!stored && size > Source.freeHeap() / 2) {
            // Only a size that has proved true may put the heap under pressure.
            inflate(new byte[STEP], false);
        }
        byte[] bytes = source.allocate(size, what);
        if (stored) {
            System.arraycopy(file, offset, bytes, 0, length);
        } else {
            inflate(bytes, true);
        }
        CRC32 actual = new CRC32();
        actual.update(bytes);
        if (actual.getValue() != crc()) {
            throw damaged("its checksum is wrong", null);
        }
        return bytes;
    }

    /** Inflates into the target, or over and over into its start if the bytes are not to be kept. */
    private void inflate(byte[] target, boolean keep) {
        Work work = Work.of(source.options());
        Inflater inflater = new Inflater(true);
        try {
            inflater.setInput(file, offset, length);
            int done = 0;
            while (done < size) {
                if (done > 0) {
                    work.checkInterrupt(Stage.READING);
                }
                int count = inflater.inflate(target, keep ? done : 0, (int) Math.min(STEP, size - done));
                if (count == 0) {
                    throw wrongSize();
                }
                done += count;
            }
            if (inflater.inflate(new byte[1]) > 0) {
                throw wrongSize();
            }
        } catch (DataFormatException e) {
            throw damaged("it cannot be decompressed", e);
        } finally {
            inflater.end();
        }
    }

    private OpenException wrongSize() {
        return damaged("it does not hold the " + Source.number(size) + " bytes that the zip states", null);
    }

    private OpenException damaged(String how, @Nullable Throwable cause) {
        return source.damagedPart(name, how, cause);
    }
}
