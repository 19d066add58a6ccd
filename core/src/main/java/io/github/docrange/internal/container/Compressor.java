package io.github.docrange.internal.container;

import java.util.Arrays;
import java.util.zip.Deflater;

/**
 * Deflates byte ranges of some content. The bytes are copied through one small buffer, so the output does not depend on
 * how the content is divided into buffers.
 */
final class Compressor implements AutoCloseable {
    /** How far back a deflate stream can refer. */
    static final int WINDOW = 32 << 10;

    private final Chunks content;
    private final Deflater deflater;
    private final byte[] input;
    private byte[] output;

    Compressor(Chunks content, int level) {
        this.content = content;
        input = new byte[(int) Math.min(WINDOW, content.size())];
        output = new byte[input.length + 64];
        deflater = new Deflater(level, true);
    }

    /**
     * Sets the {@link #WINDOW} bytes before a position as the dictionary, so that what is deflated next can refer back
     * to them. The position must be at least that far into the content.
     */
    void primeFor(long start) {
        content.copy(start - WINDOW, input, WINDOW);
        deflater.setDictionary(input);
    }

    /**
     * Deflates a range. The last range ends the deflate stream. Any other is flushed to a whole byte, so that the
     * output for the next range can be appended to it.
     */
    byte[] deflate(long start, int length, boolean last) {
        int size = 0;
        int done = 0;
        do {
            int count = Math.min(WINDOW, length - done);
            content.copy(start + done, input, count);
            deflater.setInput(input, 0, count);
            done += count;
            boolean ends = last && done == length;
            if (ends) {
                deflater.finish();
            }
            int flush = !last && done == length ? Deflater.SYNC_FLUSH : Deflater.NO_FLUSH;
            do {
                if (size == output.length) {
                    output = Arrays.copyOf(output, 2 * size);
                }
                size += deflater.deflate(output, size, output.length - size, flush);
            } while (ends ? !deflater.finished() : size == output.length || !deflater.needsInput());
        } while (done < length);
        return Arrays.copyOf(output, size);
    }

    /** Starts a new stream. */
    void reset() {
        deflater.reset();
    }

    @Override
    public void close() {
        deflater.end();
    }
}
