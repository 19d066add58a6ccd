package io.github.docrange.internal.template;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.field.MergeValues;
import io.github.docrange.internal.wml.Marks;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives the text of a value, by the format of its tag. It keeps the formats that it has made, so it belongs to one thread. */
final class ValueText {
    /** A number with more zeros than this before or after its digits is refused, since a short one could fill the memory. */
    private static final int MOST_ZEROS = 1000;

    private final Locale locale;
    private final ZoneId zone;
    private final Map<String, NumberFormat> numberFormats = new HashMap<>();
    private final Map<String, DateTimeFormatter> dateFormats = new HashMap<>();

    /** Makes one. {@code zone} is the time zone for moments that have none of their own. */
    ValueText(Locale locale, ZoneId zone) {
        this.locale = locale;
        this.zone = zone;
    }

    /** Gives the text of a value, and refuses one that has none or that does not suit the format. */
    String of(Object value, String format) {
        if (value instanceof CharSequence text
                && (format.isEmpty() || text.toString().isBlank())) {
            return text.toString();
        }
        try {
            Object typed = value instanceof CharSequence text ? read(text.toString(), format) : value;
            if (typed instanceof Number number) {
                return number(number, format);
            }
            TemporalAccessor date = date(typed);
            if (date != null) {
                return format.isEmpty() ? plain(date) : dateFormat(format, date).format(date);
            }
        } catch (IllegalArgumentException | DateTimeException e) {
            throw new DocException(
                    "The value " + Marks.quote(value.toString()) + " cannot be written by the format \"" + format
                            + "\": " + e.getMessage() + ".",
                    e);
        }
        if (!format.isEmpty()) {
            throw new DocException("A format needs a number or a date, and the value is a "
                    + value.getClass().getSimpleName() + ".");
        }
        return ownText(value);
    }

    private static String ownText(Object value) {
        if (ModelReader.items(value) != null || MergeValues.hasNoText(value)) {
            throw new DocException("A " + value.getClass().getSimpleName()
                    + " has no text to show: name a value in it, or make the tag a section.");
        }
        return value.toString();
    }

    private Object read(String text, String format) {
        return FormatPatterns.isForNumbers(format) ? TypedValues.number(text, locale) : TypedValues.date(text, locale);
    }

    private String number(Number number, String format) {
        if (format.isEmpty() && (number instanceof Integer || number instanceof Long)) {
            return number.toString();
        }
        boolean binary = number instanceof Double || number instanceof Float;
        if (binary && !Double.isFinite(number.doubleValue())) {
            return number.toString();
        }
        BigDecimal exact;
        try {
            exact = number instanceof BigDecimal decimal ? decimal : new BigDecimal(number.toString());
        } catch (NumberFormatException spelledOtherwise) {
            // Such as a fraction, whose text is 1/2.
            return format.isEmpty() ? number.toString() : number(number.doubleValue(), format);
        }
        if (Math.abs((long) exact.scale()) > MOST_ZEROS) {
            throw new DocException("The number " + exact + " is too long to write out.");
        } else if (!format.isEmpty()) {
            NumberFormat writer = numberFormats.computeIfAbsent(format, this::numberFormat);
            String text = writer.format(exact);
            // What is rounded to zero has no sign.
            return exact.signum() < 0 && text.equals(writer.format(-0.0)) ? writer.format(0) : text;
        }
        String plain = (binary ? exact.stripTrailingZeros() : exact).toPlainString();
        return plain.indexOf('.') < 0
                ? plain
                : plain.replace('.', DecimalFormatSymbols.getInstance(locale).getDecimalSeparator());
    }

    private NumberFormat numberFormat(String format) {
        NumberFormat made = switch (format) {
            case "number" -> NumberFormat.getNumberInstance(locale);
            case "integer" -> NumberFormat.getIntegerInstance(locale);
            case "currency" -> {
                if (DecimalFormatSymbols.getInstance(locale)
                        .getInternationalCurrencySymbol()
                        .equals("XXX")) {
                    throw new IllegalArgumentException("the locale \"" + locale.toLanguageTag()
                            + "\" has no currency. Give one with a country, such as de-DE");
                }
                yield NumberFormat.getCurrencyInstance(locale);
            }
            case "percent" -> NumberFormat.getPercentInstance(locale);
            default -> {
                if (!FormatPatterns.isForNumbers(format)) {
                    throw new IllegalArgumentException(
                            "a number takes a pattern such as #,##0.00, or number, integer, currency or percent");
                }
                yield new DecimalFormat(format, DecimalFormatSymbols.getInstance(locale));
            }
        };
        made.setRoundingMode(RoundingMode.HALF_UP);
        return made;
    }

    @SuppressWarnings("JavaUtilDate") // The caller chooses the class.
    private @Nullable TemporalAccessor date(Object value) {
        if (value instanceof Instant instant) {
            return instant.atZone(zone);
        } else if (value instanceof Calendar calendar) {
            return calendar.toInstant().atZone(calendar.getTimeZone().toZoneId());
        } else if (value instanceof Date date) {
            // The date classes of JDBC are local, and print in ISO form.
            String text = date.toString();
            if (TypedValues.isIsoDate(text)) {
                return TypedValues.date(text, locale);
            }
            return text.matches("[0-9:]{8}")
                    ? LocalTime.parse(text)
                    : Instant.ofEpochMilli(date.getTime()).atZone(zone);
        }
        return value instanceof TemporalAccessor temporal ? temporal : null;
    }

    private static String plain(TemporalAccessor date) {
        return (date instanceof ZonedDateTime zoned ? zoned.toOffsetDateTime() : date).toString();
    }

    private DateTimeFormatter dateFormat(String format, TemporalAccessor date) {
        if (FormatPatterns.isDateStyle(format)) {
            FormatStyle style = FormatStyle.valueOf(format.toUpperCase(Locale.ROOT));
            return (date.isSupported(ChronoField.EPOCH_DAY)
                            ? DateTimeFormatter.ofLocalizedDate(style)
                            : DateTimeFormatter.ofLocalizedTime(style))
                    .withLocale(locale);
        }
        return dateFormats.computeIfAbsent(format, pattern -> {
            if (FormatPatterns.bare(pattern).chars().noneMatch(Character::isLetter)) {
                throw new IllegalArgumentException(
                        "a date takes a pattern such as d MMMM yyyy, or short, medium, long or full");
            }
            return DateTimeFormatter.ofPattern(pattern, locale);
        });
    }
}
