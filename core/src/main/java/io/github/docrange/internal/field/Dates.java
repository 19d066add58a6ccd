package io.github.docrange.internal.field;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and writes dates for the switch {@code \@}. */
final class Dates {
    private static final Pattern ITEM =
            Pattern.compile("'[^']*'|(?i:am/pm)|M{1,4}|[dD]{1,4}|[yY]{1,4}|h{1,2}|H{1,2}|m{1,2}|[sS]{1,2}");

    private Dates() {}

    /** Reads an ISO date, with or without a time and an offset. */
    static @Nullable LocalDateTime parse(String text, ZoneId zone) {
        try {
            return switch (text.indexOf('T') < 0 ? 0 : text.matches(".*T.*[Z+-].*") ? 2 : 1) {
                case 0 -> LocalDate.parse(text.strip()).atStartOfDay();
                case 1 -> LocalDateTime.parse(text.strip());
                default ->
                    OffsetDateTime.parse(text.strip()).atZoneSameInstant(zone).toLocalDateTime();
            };
        } catch (DateTimeException notADate) {
            return null;
        }
    }

    /** Spells a merge value. A date of any class is spelled so that {@link #parse} reads it; a zoned one in its own zone. */
    @SuppressWarnings("JavaUtilDate") // The caller chooses the class.
    static String text(Object value) {
        if (value instanceof ZonedDateTime zoned) {
            return zoned.toLocalDateTime().toString();
        } else if (value instanceof OffsetDateTime offset) {
            return offset.toLocalDateTime().toString();
        } else if (value instanceof Calendar calendar) {
            return text(calendar.toInstant().atZone(calendar.getTimeZone().toZoneId()));
        } else if (value instanceof Date date && date.getClass() == Date.class) {
            return date.toInstant().toString();
        }
        // The dates of JDBC spell themselves in ISO form, a timestamp with a space in place of the T.
        return value instanceof Date ? value.toString().replace(' ', 'T') : value.toString();
    }

    /** Gives the picture that a language has for a short date. */
    static String usualPicture(Locale locale) {
        return DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                        FormatStyle.SHORT, null, IsoChronology.INSTANCE, locale)
                .replaceAll("y+", "yyyy");
    }

    static String format(LocalDateTime date, String picture, Locale locale) {
        return ITEM.matcher(picture).replaceAll(hit -> Matcher.quoteReplacement(item(date, hit.group(), locale)));
    }

    private static String item(LocalDateTime date, String item, Locale locale) {
        if (item.charAt(0) == '\'') {
            return item.substring(1, item.length() - 1);
        }
        String pattern = switch (item.charAt(0)) {
            case 'a', 'A' -> date.getHour() < 12 ? "'AM'" : "'PM'";
            case 'd', 'D' -> (item.length() > 2 ? "E" : "d").repeat(item.length());
            case 'y', 'Y' -> item.length() > 2 ? "yyyy" : "yy";
            case 'S' -> item.toLowerCase(Locale.ROOT);
            default -> item;
        };
        return DateTimeFormatter.ofPattern(pattern, locale).format(date);
    }
}
