package io.github.docrange.internal.container;

import java.util.zip.Deflater;

/** Chooses the deflate level for each piece of a part: as light as should keep it within 15% of the default level's size. */
final class Levels {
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

    /** Samples that shrink more times than this, as form letters do, hide what the light level costs. */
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

    /** A dictionary is indexed in full, which flatters the light level. So there, what precedes a sample is deflated too. */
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
