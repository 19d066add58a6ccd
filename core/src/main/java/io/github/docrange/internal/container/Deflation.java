package io.github.docrange.internal.container;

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
    /** Large enough for the priming to cost little, and small enough to keep several threads busy. */
    static final int PIECE = 384 << 10;

    /** How many new bytes make it worth calling one more thread. */
    static final int PARALLEL_SHARE = PIECE;

    private final Chunks content;
    private final byte[][] pieces;
    private final Levels levels;

    private long crc;

    Deflation(Chunks content) {
        this.content = content;
        this.pieces = new byte[(int) Math.max(1, (content.size() + PIECE - 1) / PIECE)][];
        this.levels = new Levels(content, pieces.length);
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
        pieces[index] = deflate(index, levels.of(index));
        if (levels.wantsDefault(index, pieces[index].length)) {
            pieces[index] = deflate(index, Deflater.DEFAULT_COMPRESSION);
        }
    }

    private byte[] deflate(int index, int level) {
        long start = (long) index * PIECE;
        try (Compressor compressor = new Compressor(content, level)) {
            if (index > 0) {
                compressor.primeFor(start);
            }
            return compressor.deflate(start, (int) Math.min(PIECE, content.size() - start), index == pieces.length - 1);
        }
    }
}
