package io.github.docrange.internal.container;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;

/** New content, as a sequence of buffers that is never joined for saving. */
final class Chunks implements EntryContent {
    private final ByteBuffer[] buffers;

    /** The offset of each buffer in the content, strictly ascending, followed by the total size. */
    private final long[] starts;

    Chunks(List<ByteBuffer> chunks) {
        ByteBuffer[] kept = new ByteBuffer[chunks.size()];
        int count = 0;
        for (ByteBuffer chunk : chunks) {
            if (chunk.hasRemaining()) {
                kept[count++] = chunk.slice();
            }
        }
        buffers = Arrays.copyOf(kept, count);
        starts = new long[count + 1];
        for (int i = 0; i < count; i++) {
            starts[i + 1] = starts[i] + buffers[i].remaining();
        }
    }

    @Override
    public long size() {
        return starts[buffers.length];
    }

    @Override
    public byte[] bytes() {
        byte[] all = new byte[Math.toIntExact(size())];
        copy(0, all, all.length);
        return all;
    }

    /** Copies a stretch of the content to the start of an array. */
    void copy(long from, byte[] into, int length) {
        int found = Arrays.binarySearch(starts, from);
        int filled = 0;
        for (int i = found >= 0 ? found : -found - 2; filled < length; i++) {
            int offset = (int) (from + filled - starts[i]);
            int count = Math.min(length - filled, buffers[i].remaining() - offset);
            buffers[i].get(offset, into, filled, count);
            filled += count;
        }
    }

    @Override
    public long crc() {
        CRC32 crc = new CRC32();
        for (ByteBuffer buffer : buffers) {
            crc.update(buffer.duplicate());
        }
        return crc.getValue();
    }
}
