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

    /** The lightest level whose output is within 15% of the default level's, on long documents and on real ones. */
    static final int LEVEL = 4;

    /** How many new bytes make it worth calling one more thread. */
    static final int PARALLEL_SHARE = PIECE;

    private static final int DICTIONARY = 32 << 10;
    private static final int OUTPUT_BUFFER = 16 << 10;

    private final Chunks content;
    private final byte[][] pieces;
    private long crc;

    Deflation(Chunks content) {
        this.content = content;
        this.pieces = new byte[(int) Math.max(1, (content.size() + PIECE - 1) / PIECE)][];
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
        int primer = index == 0 ? 0 : DICTIONARY;
        int length = (int) Math.min(PIECE, content.size() - start);
        byte[] input = content.copy(start - primer, primer + length);
        boolean last = index == pieces.length - 1;
        Deflater deflater = new Deflater(LEVEL, true);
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
            pieces[index] = output.toByteArray();
        } finally {
            deflater.end();
        }
    }
}
