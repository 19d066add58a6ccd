package io.github.docrange.internal.picture;

/**
 * How the stored pixels of an image must be mirrored and then turned to stand upright. The constants are in the order of
 * Exif's values 1 to 8. Word ignores the tag in a picture that is already in a document, so the drawing has to say it.
 */
enum ExifOrientation {
    UPRIGHT(false, 0),
    MIRROR(true, 0),
    TURN_180(false, 180),
    MIRROR_TURN_180(true, 180),
    MIRROR_TURN_270(true, 270),
    TURN_90(false, 90),
    MIRROR_TURN_90(true, 90),
    TURN_270(false, 270);

    /** Whether left and right are exchanged. */
    final boolean mirrored;

    /** The clockwise turn. */
    final int degrees;

    ExifOrientation(boolean mirrored, int degrees) {
        this.mirrored = mirrored;
        this.degrees = degrees;
    }

    /** Reads the value of Exif's tag. One that has no meaning counts as upright. */
    static ExifOrientation of(int value) {
        return value >= 1 && value <= values().length ? values()[value - 1] : UPRIGHT;
    }

    boolean swapsSides() {
        return degrees % 180 != 0;
    }
}
