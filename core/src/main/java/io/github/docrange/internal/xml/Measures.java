package io.github.docrange.internal.xml;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the lengths in a file, which are numbers of small steps or have a unit. */
public final class Measures {
    private static final Pattern MEASURE =
            Pattern.compile("\\s*([-+]?[0-9]{1,12}(?:\\.[0-9]+)?)(mm|cm|in|pt|pc|pi)?\\s*");

    private static final Map<String, Double> POINTS =
            Map.of("mm", 72 / 25.4, "cm", 72 / 2.54, "in", 72.0, "pt", 1.0, "pc", 12.0, "pi", 12.0);

    private Measures() {}

    /** Reads as points a measure that has a unit, or is in steps of which a point has so many. */
    public static @Nullable Double points(@Nullable String value, int steps) {
        Matcher measure = MEASURE.matcher(value == null ? "" : value);
        if (!measure.matches()) {
            return null;
        }
        double number = Double.parseDouble(measure.group(1));
        return measure.group(2) == null ? number / steps : number * POINTS.getOrDefault(measure.group(2), 1.0);
    }
}
