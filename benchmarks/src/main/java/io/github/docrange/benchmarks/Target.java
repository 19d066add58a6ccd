package io.github.docrange.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** A promise about the time of one trial, as a ratio to the fastest of some others. */
record Target(String name, Trial subject, Bound bound, double threshold, List<Trial> others) {
    enum Bound {
        /** The others take at least so many times as long. */
        TIMES_FASTER,
        /** The subject takes at most so many times as long. */
        TIMES_AS_LONG,
        /** The subject finishes. */
        FINISHES
    }

    /** Whether a target holds, and its line in the report. */
    record Verdict(boolean met, String line) {}

    static Target faster(String name, Trial subject, double times, Trial... peers) {
        return new Target(name, subject, Bound.TIMES_FASTER, times, List.of(peers));
    }

    static Target within(String name, Trial subject, double times, Trial base) {
        return new Target(name, subject, Bound.TIMES_AS_LONG, times, List.of(base));
    }

    static Target linear(String name, Trial small) {
        return within(name, small.tenTimesTheSize(), 13, small);
    }

    static Target finishes(String name, Trial subject) {
        return new Target(name, subject, Bound.FINISHES, 0, List.of());
    }

    /** Judges by each trial's milliseconds, which are NaN if it failed. */
    Verdict judge(ToDoubleFunction<Trial> millis) {
        double own = millis.applyAsDouble(subject);
        double other = others.stream().mapToDouble(millis).min().orElse(Double.NaN);
        return switch (bound) {
            case TIMES_FASTER -> ratio(other / own >= threshold, own, other, other / own, "x faster", "at least");
            case TIMES_AS_LONG -> ratio(own / other <= threshold, own, other, own / other, "x as long", "at most");
            case FINISHES -> verdict(!Double.isNaN(own), own, "finishes in -Xmx" + subject.heap());
        };
    }

    private Verdict ratio(boolean met, double own, double other, double ratio, String unit, String limit) {
        return verdict(
                met,
                own,
                String.format(
                        Locale.ROOT, "against %8.2f ms %7.2f%-9s (%s %.1f)", other, ratio, unit, limit, threshold));
    }

    private Verdict verdict(boolean met, double own, String detail) {
        return new Verdict(
                met, String.format(Locale.ROOT, "%-6s %-22s %8.2f ms %s", met ? "ok" : "MISSED", name, own, detail));
    }
}
