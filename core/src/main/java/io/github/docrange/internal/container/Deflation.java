package io.github.docrange.internal.container;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;

/**
 * Deflates one new part, as tasks that can run in any order. The part is cut into pieces at fixed offsets. Each piece
 * uses the bytes before it as its dictionary and ends on a whole byte, so the pieces join into one deflate stream,
 * which is the same whichever threads made them.
 */
final class Deflation implements Compressed {
    /**
     * The size of a piece: large enough that setting its dictionary costs little, and small enough to keep several
     * threads busy.
     */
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

    /**
     * The task that deflates one piece. It is a class because the first use of a lambda costs a fresh JVM more time
     * than deflating a small part.
     */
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
