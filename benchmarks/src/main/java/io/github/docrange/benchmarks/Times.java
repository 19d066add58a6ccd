package io.github.docrange.benchmarks;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The milliseconds that a job took in each of its turns. A trial that failed has none, and all its figures are NaN. */
record Times(List<Double> millis) {
    static final Times FAILED = new Times(List.of());

    double median() {
        return median(millis.stream().mapToDouble(Double::doubleValue));
    }

    /** Gives the median ratio to a job that had the neighbouring turns, in which the machine's changing speed cancels. */
    double over(Times other) {
        return median(IntStream.range(0, Math.min(millis.size(), other.millis.size()))
                .mapToDouble(turn -> millis.get(turn) / other.millis.get(turn)));
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
