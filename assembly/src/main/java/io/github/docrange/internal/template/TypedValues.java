package io.github.docrange.internal.template;

import io.github.docrange.internal.field.Dates;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Reads the numbers and dates that a model holds as text, as one from a spreadsheet does. Text that is none, or that can mean two,
 * gets an {@link IllegalArgumentException} that says why.
 */
final class TypedValues {
    private static final Pattern NUMBER = Pattern.compile("[-+]?([0-9]+(\\.[0-9]+)?|\\.[0-9]+)([eE][-+]?[0-9]{1,3})?");
    private static final Pattern WITH_POINT =
            Pattern.compile("[-+]?[1-9][0-9]{0,2}([,'’\\h][0-9]{3}){1,20}(\\.[0-9]+)?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("[-+]?([1-9][0-9]{0,2}([.\\h][0-9]{3}){1,20}|[0-9]+)(,[0-9]+)?");
    private static final Pattern POINT_BEFORE_THREE = Pattern.compile("[-+]?[1-9][0-9]{0,2}\\.[0-9]{3}");
    private static final Pattern ISO_DATE = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}([T ][0-9]{2}:[^ ]*)?");
    private static final Pattern FULL_YEAR = Pattern.compile("[0-9]{4}");

    private TypedValues() {}

    /** Reads a number as JSON spells it, or with the separators of a locale. */
    static BigDecimal number(String typed, Locale locale) {
        String text = typed.strip().replace('\u2212', '-');
        boolean comma = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',';
        if (comma && POINT_BEFORE_THREE.matcher(text).matches()) {
            throw new IllegalArgumentException(
                    "its point may part thousands or decimals. Leave it out, or write a comma");
        } else if (NUMBER.matcher(text).matches()) {
            return new BigDecimal(text);
        } else if (!(comma ? WITH_COMMA : WITH_POINT).matcher(text).matches()) {
            throw new IllegalArgumentException(
                    "it is no number such as 1234.5, nor one with the separators of the locale "
                            + locale.toLanguageTag());
        }
        return new BigDecimal(
                comma ? text.replaceAll("[.\\h]", "").replace(',', '.') : text.replaceAll("[,'’\\h]", ""));
    }

    /** Reads an ISO date, which keeps its offset, or another that has a full year and only one meaning. */
    static TemporalAccessor date(String typed, Locale locale) {
        String text = typed.strip();
        if (isIsoDate(text)) {
            return text.length() == 10
                    ? LocalDate.parse(text)
                    : DateTimeFormatter.ISO_DATE_TIME.parseBest(
                            text.replace(' ', 'T'), ZonedDateTime::from, LocalDateTime::from);
        }
        List<LocalDateTime> readings = FULL_YEAR.matcher(text).find()
                ? Dates.readings(text, ZoneOffset.UTC, locale).stream()
                        .distinct()
                        .toList()
                : List.of();
        if (readings.size() != 1) {
            throw new IllegalArgumentException(
                    readings.isEmpty()
                            ? "it is no date such as 2030-12-31"
                            : "it can be read with the day or the month first. Write it as 2030-12-31 is written");
        }
        return text.indexOf(':') < 0 ? readings.get(0).toLocalDate() : readings.get(0);
    }

    static boolean isIsoDate(String text) {
        return ISO_DATE.matcher(text).matches();
    }
}
