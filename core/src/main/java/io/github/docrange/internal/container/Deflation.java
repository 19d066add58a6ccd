package io.github.docrange.internal.container;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;

/**
 * The deflating of one new part, as tasks that can run in any order. The part is cut at fixed offsets. Each piece is
 * primed with the bytes before it and ends on a byte border, so the pieces join into one deflate stream that is the
 * same whoever made them.
 */
final class Deflation implements Compressed {
    /** With its dictionary, a piece stays below the 512 KiB from which G1 gives an array a region of its own. */
    static final int PIECE = 384 << 10;

    /** The lightest level whose output is within about 15% of the default level's, whatever the part. */
    private static final int LEVEL = 4;

    /** A third faster. It is used for a long part if samples of that grow by no more than {@link #LIGHT_GROWTH}. */
    private static final int LIGHT_LEVEL = 3;

    private static final double LIGHT_GROWTH = 1.135;
    private static final int SAMPLES = 4;
    private static final int SAMPLE = 24 << 10;

    /** How many new bytes make it worth calling one more thread. */
    static final int PARALLEL_SHARE = PIECE;

    private static final int DICTIONARY = 32 << 10;
    private static final int OUTPUT_BUFFER = 16 << 10;

    private final Chunks content;
    private final byte[][] pieces;
    private final int level;
    private long crc;

    Deflation(Chunks content) {
        this.content = content;
        this.pieces = new byte[(int) Math.max(1, (content.size() + PIECE - 1) / PIECE)][];
        this.level = pieces.length > 2 * SAMPLES
                        && sampled(LIGHT_LEVEL) <= LIGHT_GROWTH * sampled(Deflater.DEFAULT_COMPRESSION)
                ? LIGHT_LEVEL
                : LEVEL;
    }

    private int sampled(int atLevel) {
        int size = 0;
        for (int i = 1; i <= SAMPLES; i++) {
            size += deflate(content.size() * i / (SAMPLES + 1), SAMPLE, atLevel).length;
        }
        return size;
    }

    /** Gives the tasks, all of which must have run before the result is read. */
    List<Runnable> tasks() {
        List<Runnable> tasks = new ArrayList<>();
        for (int i = 0; i < pieces.length; i++) {
            tasks.add(new Piece(i));
        }
        return tasks;
    }

    @Override
    public ZipFormat.Header header() {
        long rawSize = 0;
        for (byte[] piece : pieces) {
            rawSize += piece.length;
        }
        return new ZipFormat.Header(ZipFormat.DEFLATED, crc, rawSize, content.size());
    }

    @Override
    public void writeRaw(OutputStream out) throws IOException {
        for (byte[] piece : pieces) {
            out.write(piece);
        }
    }

    /** Not a lambda, whose first use costs a fresh JVM more than deflating a small part. */
    private final class Piece implements Runnable {
        private final int index;

        Piece(int index) {
            this.index = index;
        }

        @Override
        public void run() {
            deflate(index);
        }
    }

    private void deflate(int index) {
        if (index == 0) {
            crc = content.crc();
        }
        long start = (long) index * PIECE;
        pieces[index] = deflate(start, (int) Math.min(PIECE, content.size() - start), level);
    }

    private byte[] deflate(long start, int length, int atLevel) {
        int primer = start == 0 ? 0 : DICTIONARY;
        byte[] input = content.copy(start - primer, primer + length);
        boolean last = start + length == content.size();
        Deflater deflater = new Deflater(atLevel, true);
        try {
            if (primer > 0) {
                deflater.setDictionary(input, 0, primer);
            }
            deflater.setInput(input, primer, length);
            if (last) {
                deflater.finish();
            }
            ByteArrayOutputStream output = new ByteArrayOutputStream(length / 4);
            byte[] buffer = new byte[OUTPUT_BUFFER];
            int count;
            do {
                count = deflater.deflate(buffer, 0, buffer.length, last ? Deflater.NO_FLUSH : Deflater.SYNC_FLUSH);
                output.write(buffer, 0, count);
            } while (last ? !deflater.finished() : count == buffer.length);
            return output.toByteArray();
        } finally {
            deflater.end();
        }
    }
}
