package io.github.docrange.internal.control;

import io.github.docrange.internal.xml.Node;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Shows and reads dates in the format and language of a {@code w:date}, in the Gregorian calendar. */
final class ControlDates {
    private static final Pattern TOKEN =
            Pattern.compile("'([^']*)'|(?i:am/pm)|[dD]{1,4}|M{1,4}|[yY]{1,4}|[hHms]{1,2}|(?s:.)");
    private static final Pattern ISO = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:[TZ+-].*)?");

    private ControlDates() {}

    static String full(LocalDate date) {
        return date + "T00:00:00Z";
    }

    static String format(Node picker, LocalDate date) {
        return formatter(picker).format(date.atStartOfDay());
    }

    /** Reads a date written as 2026-03-01 or in the control's own format. */
    static @Nullable LocalDate parse(Node picker, String text) {
        LocalDate date = iso(text);
        return date != null ? date : own(picker, text);
    }

    /** Gives the date that a control shows. Its stored date is out of date once the text has been edited. */
    static @Nullable LocalDate read(Node picker, String text) {
        LocalDate stored = iso(picker.attr("fullDate", ""));
        LocalDate shown = stored != null && format(picker, stored).equals(text) ? stored : parse(picker, text);
        return shown != null ? shown : stored;
    }

    /** Stores the date that an edited text shows, or none if it cannot be read. A stored date that it still shows is kept. */
    static void follow(Node picker, String text) {
        LocalDate stored = iso(picker.attr("fullDate", ""));
        if (stored != null && format(picker, stored).equalsIgnoreCase(text)) {
            return;
        }
        LocalDate shown = parse(picker, text);
        if (!Objects.equals(shown, stored)) {
            picker.set("fullDate", shown == null ? null : full(shown));
        }
    }

    /** Tells whether a value in a data store can be worked out again from the text that a control shows for it. */
    static boolean canRestore(Node picker, String stored) {
        if (stored.isEmpty() || "text".equals(picker.val("storeMappedDataAs"))) {
            return true;
        }
        LocalDate date = iso(stored);
        return date != null && full(date).startsWith(stored) && date.equals(parse(picker, format(picker, date)));
    }

    private static @Nullable LocalDate iso(String text) {
        Matcher iso = ISO.matcher(text);
        try {
            return iso.matches() ? LocalDate.parse(iso.group(1)) : null;
        } catch (DateTimeParseException e) {
            return null;
        }
    }

    private static @Nullable LocalDate own(Node picker, String text) {
        try {
            LocalDate date = LocalDate.parse(text, formatter(picker));
            // The parser would take 31 February for the last day of that month.
            boolean clipped = date.getDayOfMonth() == date.lengthOfMonth()
                    && !text.contains(Integer.toString(date.getDayOfMonth()));
            return clipped ? null : date;
        } catch (DateTimeParseException e) {
            return null;
        }
    }

    private static DateTimeFormatter formatter(Node picker) {
        DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
        String format = Objects.requireNonNullElse(picker.val("dateFormat"), "");
        for (Matcher token = TOKEN.matcher(format.isBlank() ? "yyyy-MM-dd" : format); token.find(); ) {
            String text = token.group();
            if (text.equalsIgnoreCase("am/pm")) {
                builder.appendText(ChronoField.AMPM_OF_DAY);
                continue;
            }
            switch (text.charAt(0)) {
                case 'd', 'D' -> builder.appendPattern((text.length() > 2 ? "E" : "d").repeat(text.length()));
                case 'y', 'Y' -> builder.appendPattern(text.length() > 2 ? "uuuu" : "uu");
                case 'M', 'h', 'H', 'm', 's' -> builder.appendPattern(text);
                default -> builder.appendLiteral(Objects.requireNonNullElse(token.group(1), text));
            }
        }
        return builder.toFormatter(Locale.forLanguageTag(Objects.requireNonNullElse(picker.val("lid"), "en-US")));
    }
}
