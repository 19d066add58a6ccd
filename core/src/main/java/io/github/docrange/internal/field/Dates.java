package io.github.docrange.internal.field;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and writes dates for the switch {@code \@}. */
public final class Dates {
    private static final Pattern ITEM =
            Pattern.compile("'[^']*'|(?i:am/pm)|M{1,4}|[dD]{1,4}|[yY]{1,4}|h{1,2}|H{1,2}|m{1,2}|[sS]{1,2}");

    private static final Pattern TIME = Pattern.compile("(?i)(\\d{1,2}):(\\d\\d)(?::(\\d\\d))?(?:\\h?([ap])\\.?m\\b)?");
    private static final Pattern TOKEN = Pattern.compile("[0-9]+|[\\p{L}\\p{M}]+");

    private record Day(int year, int month, int day) {}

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

    /**
     * Lists the dates that a text can mean: none if it is no date, and two if its day and month can be swapped.
     *
     * @param language has the names of months that are understood besides the English ones
     */
    public static List<LocalDateTime> readings(String text, ZoneId zone, Locale language) {
        LocalDateTime iso = parse(text, zone);
        if (iso != null || text.length() > 100) {
            return iso == null ? List.of() : List.of(iso);
        }
        Matcher time = TIME.matcher(text);
        boolean timed = time.find();
        String day = timed ? text.substring(0, time.start()) + text.substring(time.end()) : text;
        List<String> numbers = new ArrayList<>();
        int month = 0;
        for (MatchResult token : TOKEN.matcher(day).results().toList()) {
            String word = token.group();
            int named = month(word, language);
            if (word.matches("[0-9]{1,4}")) {
                numbers.add(word);
            } else if (named > 0 && month == 0) {
                month = named;
            } else if (!isFiller(word, language)) {
                return List.of();
            }
        }
        List<LocalDateTime> readings = new ArrayList<>();
        for (Day it : days(numbers, month, day.matches(".*\\d\\. ?\\d+\\..*"))) {
            try {
                // Windows reads a year of two digits as one from 1930 to 2029.
                int year = it.year >= 100 ? it.year : it.year + (it.year < 30 ? 2000 : 1900);
                readings.add(LocalDate.of(year, it.month, it.day).atTime(timed ? time(time) : LocalTime.MIDNIGHT));
            } catch (DateTimeException noSuchDay) {
                // Another order of the numbers may still give a date.
            }
        }
        return readings;
    }

    /** Tells whether a text shows a moment as some time zone has it: by a picture, or for "" in any order of its numbers. */
    static boolean showsInSomeZone(String text, Instant moment, String picture, Locale language) {
        for (int minutes = -12 * 60; minutes <= 14 * 60; minutes += 15) {
            LocalDateTime local = LocalDateTime.ofInstant(moment, ZoneOffset.ofTotalSeconds(minutes * 60));
            if (picture.isEmpty()
                    ? readings(text, ZoneOffset.UTC, language).stream()
                            .anyMatch(it ->
                                    it.truncatedTo(ChronoUnit.MINUTES).equals(local.truncatedTo(ChronoUnit.MINUTES)))
                    : format(local, picture, language).equals(text)) {
                return true;
            }
        }
        return false;
    }

    /** Lists the orders in which the numbers may stand. No country puts the month first in a date with full stops. */
    private static List<Day> days(List<String> numbers, int namedMonth, boolean dotted) {
        if (numbers.size() != (namedMonth > 0 ? 2 : 3)) {
            return List.of();
        }
        int first = Integer.parseInt(numbers.get(0));
        int second = Integer.parseInt(numbers.get(1));
        boolean yearFirst = numbers.get(0).length() == 4;
        if (namedMonth > 0) {
            return List.of(yearFirst ? new Day(first, namedMonth, second) : new Day(second, namedMonth, first));
        }
        int third = Integer.parseInt(numbers.get(2));
        if (yearFirst) {
            return List.of(new Day(first, second, third));
        }
        Day dayFirst = new Day(third, second, first);
        return dotted ? List.of(dayFirst) : List.of(dayFirst, new Day(third, first, second));
    }

    private static LocalTime time(Matcher time) {
        int hour = Integer.parseInt(time.group(1));
        String half = time.group(4);
        return LocalTime.of(
                half == null ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0),
                Integer.parseInt(time.group(2)),
                time.group(3) == null ? 0 : Integer.parseInt(time.group(3)));
    }

    /** Gives the number of the month that a word names, or 0. */
    private static int month(String word, Locale language) {
        return Stream.of(Month.values())
                .filter(month -> names(word, month::getDisplayName, language))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    /** Tells whether a word adds nothing to a date, as a weekday or the ending of an ordinal does. */
    private static boolean isFiller(String word, Locale language) {
        return word.matches("(?i)st|nd|rd|th|of|de|er|[年月日]")
                || Stream.of(DayOfWeek.values()).anyMatch(day -> names(word, day::getDisplayName, language));
    }

    private static boolean names(String word, BiFunction<TextStyle, Locale, String> name, Locale language) {
        return Stream.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)
                .flatMap(style -> Stream.of(name.apply(style, language), name.apply(style, Locale.US)))
                .anyMatch(it -> !it.matches("\\d+") && it.replace(".", "").equalsIgnoreCase(word));
    }

    /**
     * Gives a merge value as text. A date of any class is written in a form that {@link #parse} reads, and keeps its own
     * zone if it has one.
     */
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
        // The date classes of JDBC print in ISO form, except that a timestamp has a space in place of the T.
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
