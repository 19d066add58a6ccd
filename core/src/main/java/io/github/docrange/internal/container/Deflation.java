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

    /** Up to this size, a lighter level saves no time worth having. */
    private static final int TINY = 32 << 10;

    /** For a part of one piece, which is not worth sampling. */
    private static final int SHORT_LEVEL = 4;

    /** What shrinks more times than this at {@link #SHORT_LEVEL} can be far smaller still at the default level. */
    private static final int REPETITIVE = 7;

    /** Up to twice as fast. A longer part gets it, with enough pieces at the default level to keep to {@link #GROWTH}. */
    private static final int LIGHT_LEVEL = 3;

    /** How much larger than at the default level the samples may be. The rest of 15% is for what they miss. */
    private static final double GROWTH = 1.135;

    private static final int USUAL_SAMPLES = 4;
    private static final int MOST_SAMPLES = 32;
    private static final int PIECES_TO_A_SAMPLE = 16;
    private static final int SAMPLE = 24 << 10;

    /** How many new bytes make it worth calling one more thread. */
    static final int PARALLEL_SHARE = PIECE;

    private static final int DICTIONARY = 32 << 10;
    private static final int OUTPUT_BUFFER = 16 << 10;

    private final Chunks content;
    private final byte[][] pieces;

    /** The share of the pieces that need the default level if the rest get {@link #LIGHT_LEVEL}. */
    private final double share;

    private long crc;

    Deflation(Chunks content) {
        this.content = content;
        this.pieces = new byte[(int) Math.max(1, (content.size() + PIECE - 1) / PIECE)][];
        this.share = pieces.length > 1 ? neededShare() : 0;
    }

    private double neededShare() {
        double growth = (double) sampled(LIGHT_LEVEL) / sampled(Deflater.DEFAULT_COMPRESSION);
        return growth <= GROWTH ? 0 : (growth - GROWTH) / (growth - 1);
    }

    private int levelOf(int piece) {
        if (pieces.length == 1) {
            return content.size() <= TINY ? Deflater.DEFAULT_COMPRESSION : SHORT_LEVEL;
        }
        // The pieces of the default level are spread evenly, from the first on.
        return Math.ceil((piece + 1) * share) > Math.ceil(piece * share) ? Deflater.DEFAULT_COMPRESSION : LIGHT_LEVEL;
    }

    /** What precedes a sample is deflated too. A dictionary is indexed in full, which flatters the light level. */
    private int sampled(int level) {
        int samples = Math.max(
                Math.min(USUAL_SAMPLES, (pieces.length + 1) / 2),
                Math.min(MOST_SAMPLES, pieces.length / PIECES_TO_A_SAMPLE));
        int size = 0;
        Deflater deflater = new Deflater(level, true);
        try {
            for (int i = 1; i <= samples; i++) {
                byte[] input = content.copy(content.size() * i / (samples + 1), DICTIONARY + SAMPLE);
                deflater.reset();
                feed(deflater, input, 0, DICTIONARY, false);
                size += feed(deflater, input, DICTIONARY, SAMPLE, false).length;
            }
            return size;
        } finally {
            deflater.end();
        }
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
        pieces[index] = deflate(index, levelOf(index));
        if (levelOf(index) == SHORT_LEVEL && content.size() > (long) REPETITIVE * pieces[0].length) {
            pieces[0] = deflate(0, Deflater.DEFAULT_COMPRESSION);
        }
    }

    private byte[] deflate(int index, int level) {
        long start = (long) index * PIECE;
        int length = (int) Math.min(PIECE, content.size() - start);
        int primer = index == 0 ? 0 : DICTIONARY;
        byte[] input = content.copy(start - primer, primer + length);
        Deflater deflater = new Deflater(level, true);
        try {
            if (primer > 0) {
                deflater.setDictionary(input, 0, primer);
            }
            return feed(deflater, input, primer, length, index == pieces.length - 1);
        } finally {
            deflater.end();
        }
    }

    /** Deflates some bytes up to a byte border, or if they are the last to the end of the stream. */
    private static byte[] feed(Deflater deflater, byte[] input, int from, int length, boolean last) {
        deflater.setInput(input, from, length);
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
    }
}
