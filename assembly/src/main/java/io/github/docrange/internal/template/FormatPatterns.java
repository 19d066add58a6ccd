package io.github.docrange.internal.template;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Judges the format of a tag by its spelling alone. */
final class FormatPatterns {
    private static final Set<String> NUMBER_STYLES = Set.of("number", "integer", "currency", "percent");
    private static final Set<String> DATE_STYLES = Set.of("short", "medium", "long", "full");
    private static final Pattern QUOTED = Pattern.compile("'[^']*'");

    /** What marks the pattern of a date that has a zero in it, as HH:00 has. */
    private static final Pattern DATE_LETTERS = Pattern.compile("yy|dd|HH|hh");

    /** A comma before fewer than three digits, or another sign between digits, as in 0,00 and # ##0. */
    private static final Pattern LOCAL_SEPARATOR = Pattern.compile("[0#],[0#]{1,2}(?![0#,])|[0#][^0#,.;E]+[0#]");

    /** Minutes that stand beside neither hours nor seconds. It is tried on the letters of a pattern. */
    private static final Pattern LONE_MINUTES = Pattern.compile("(?<![HhKkm])m++(?!s)");

    private FormatPatterns() {}

    static boolean isForNumbers(String format) {
        String bare = bare(format);
        return NUMBER_STYLES.contains(format)
                || bare.indexOf('#') >= 0
                || (bare.indexOf('0') >= 0 && !DATE_LETTERS.matcher(bare).find());
    }

    static boolean isDateStyle(String format) {
        return DATE_STYLES.contains(format);
    }

    /**
     * Finds a spelling that other programs have, and that Java would accept but write a wrong value for. Gives what is wrong, to
     * follow the tag's place in a message, or null.
     */
    static @Nullable String mistakeIn(String format) {
        String bare = bare(format);
        if (isForNumbers(format)) {
            return LOCAL_SEPARATOR.matcher(bare).find()
                    ? "must part thousands and decimals as #,##0.00 does. The locale decides which signs are shown"
                    : null;
        }
        String letters = bare.replaceAll("[^A-Za-z]", "");
        if (letters.contains("D") && letters.matches(".*[MLm].*")) {
            return "has D, which is the day of the year. Write d for the day of the month";
        } else if (letters.contains("Y") && !letters.contains("w")) {
            return "has Y, which is the year that the week belongs to. Write y for the year";
        } else if (bare.toLowerCase(Locale.ROOT).contains("am/pm")) {
            return "has am/pm. Write a for that";
        }
        return !isDateStyle(format)
                        && letters.matches(".*[dy].*")
                        && LONE_MINUTES.matcher(letters).find()
                ? "has m, which is the minute. Write M for the month"
                : null;
    }

    /** Gives a pattern in which each quoted text is one quotation mark. */
    static String bare(String format) {
        return format.indexOf('\'') < 0 ? format : QUOTED.matcher(format).replaceAll("'");
    }
}
