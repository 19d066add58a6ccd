package io.github.docrange.notation;

/**
 * How many trials a property test makes. {@code -Ddocrange.rounds=N} asks for N times the full number. A run that is given neither
 * that nor the shared documents makes a third of it, which keeps a plain build short.
 */
public final class Rounds {
    private Rounds() {}

    /** Gives the number of trials to make in this run, for a test's full number. */
    public static int of(int full) {
        Integer factor = Integer.getInteger("docrange.rounds");
        if (factor != null) {
            return full * factor;
        }
        return Shared.isGiven() ? full : Math.max(1, full / 3);
    }
}
