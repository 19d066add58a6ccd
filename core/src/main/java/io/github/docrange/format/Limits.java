package io.github.docrange.format;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.xml.XmlText;

/** Refuses values that Word cannot hold. */
final class Limits {
    private static final int MOST_POINTS = 1584;

    private Limits() {}

    static double between(String what, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new DocException(
                    what + " must be from " + plain(least) + " to " + plain(most) + ", not " + plain(value) + ".");
        }
        return value;
    }

    static Length signed(String what, Length length) {
        between(what + ", in points,", length.toPoints(), -MOST_POINTS, MOST_POINTS);
        return Length.twips(length.toTwips());
    }

    static Length unsigned(String what, Length length) {
        between(what + ", in points,", length.toPoints(), 0, MOST_POINTS);
        return Length.twips(length.toTwips());
    }

    static String name(String what, String name) {
        if (name.isBlank()) {
            throw new DocException(what + " cannot be blank.");
        }
        return XmlText.check(name);
    }

    static String plain(double number) {
        return number == Math.rint(number) && Math.abs(number) < 1e15
                ? Long.toString((long) number)
                : Double.toString(number);
    }
}
