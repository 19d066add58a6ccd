package io.github.docrange.internal.container;

import java.util.Arrays;
import java.util.zip.Deflater;

/** Deflates stretches of some content. They pass through one small buffer, so how the content is chunked has no effect. */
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

    /** Lets the first stretch, which starts at least a window into the content, refer to what comes before it. */
    void primeFor(long start) {
        content.copy(start - WINDOW, input, WINDOW);
        deflater.setDictionary(input);
    }

    /** Deflates a stretch up to a byte border, or if it is the last to the end of the stream. */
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
