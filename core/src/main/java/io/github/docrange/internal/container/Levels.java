package io.github.docrange.internal.container;

import java.util.zip.Deflater;

/**
 * Chooses the deflate level for each piece of a part. It picks the fastest levels that should keep the part within 15%
 * of the size that the default level gives.
 */
final class Levels {
    /** A part up to this size gets the default level, because a faster one would save too little time. */
    private static final int TINY = 32 << 10;

    /** The level for a part of one piece, which is too short to be worth sampling. */
    private static final int SHORT_LEVEL = 4;

    /**
     * A part whose compression ratio at {@link #SHORT_LEVEL} is above this is deflated again, because such repetitive
     * content can be far smaller at the default level.
     */
    private static final int REPETITIVE = 7;

    /**
     * The level for most pieces of a longer part. It is up to twice as fast as the default. Enough pieces get the
     * default level to keep the size within {@link #GROWTH}.
     */
    private static final int LIGHT_LEVEL = 3;

    /**
     * The largest allowed ratio of the samples' size to their size at the default level. It is below 1.15 to leave room
     * for sampling error.
     */
    private static final double GROWTH = 1.135;

    /**
     * Above this compression ratio, which form letters reach, samples underestimate how much larger the light level's
     * output is. The whole part then gets the default level.
     */
    private static final int ALL_ALIKE = 30;

    private static final int USUAL_SAMPLES = 4;
    private static final int MOST_SAMPLES = 32;
    private static final int PIECES_TO_A_SAMPLE = 16;
    private static final int SAMPLE = 24 << 10;

    private final Chunks content;
    private final int pieces;

    /** The share of the pieces that need the default level if the rest get {@link #LIGHT_LEVEL}. */
    private final double share;

    Levels(Chunks content, int pieces) {
        this.content = content;
        this.pieces = pieces;
        this.share = pieces > 1 ? neededShare() : 0;
    }

    int of(int piece) {
        if (pieces == 1) {
            return content.size() <= TINY ? Deflater.DEFAULT_COMPRESSION : SHORT_LEVEL;
        }
        // The pieces of the default level are spread evenly, from the first on.
        return Math.ceil((piece + 1) * share) > Math.ceil(piece * share) ? Deflater.DEFAULT_COMPRESSION : LIGHT_LEVEL;
    }

    /** Tells whether a piece that came out at this size should be deflated again, at the default level. */
    boolean wantsDefault(int piece, int deflated) {
        return of(piece) == SHORT_LEVEL && content.size() > (long) REPETITIVE * deflated;
    }

    private double neededShare() {
        int samples = Math.max(
                Math.min(USUAL_SAMPLES, (pieces + 1) / 2), Math.min(MOST_SAMPLES, pieces / PIECES_TO_A_SAMPLE));
        int usual = sampled(samples, Deflater.DEFAULT_COMPRESSION);
        if (samples * SAMPLE > ALL_ALIKE * usual) {
            return 1;
        }
        double growth = (double) sampled(samples, LIGHT_LEVEL) / usual;
        return growth <= GROWTH ? 0 : (growth - GROWTH) / (growth - 1);
    }

    /**
     * Gives the total deflated size of the samples. zlib indexes every position of a dictionary, which the light level
     * does not do for ordinary input, so a dictionary would make that level look better than it is. For that level the
     * bytes before each sample are deflated instead.
     */
    private int sampled(int samples, int level) {
        int size = 0;
        try (Compressor compressor = new Compressor(content, level)) {
            for (int i = 1; i <= samples; i++) {
                long start = content.size() * i / (samples + 1);
                compressor.reset();
                if (level == LIGHT_LEVEL) {
                    compressor.deflate(start, Compressor.WINDOW, false);
                } else {
                    compressor.primeFor(start + Compressor.WINDOW);
                }
                size += compressor.deflate(start + Compressor.WINDOW, SAMPLE, false).length;
            }
            return size;
        }
    }
}
