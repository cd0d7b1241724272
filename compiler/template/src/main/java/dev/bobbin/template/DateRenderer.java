package dev.bobbin.template;

import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Renders a {@link Date}, a {@link Calendar} or a value of {@code java.time}. The formats are {@code short} (the
 * default), {@code medium}, {@code long} and {@code full}, each also after {@code date:} or {@code time:}, and any
 * pattern. It has no state, so threads may share it.
 */
public class DateRenderer implements AttributeRenderer<Object> {
    /** In the order of the constants of {@link DateFormat}. */
    private static final List<String> STYLES = List.of("full", "long", "medium", "short");

    /** The renderer. */
    public DateRenderer() {}

    @Override
    public String toString(Object value, @Nullable String format, Locale locale) {
        String wanted = format == null ? "short" : format;
        boolean hasDate = !wanted.startsWith("time:");
        boolean hasTime = !wanted.startsWith("date:");
        int style = STYLES.indexOf(hasDate && hasTime ? wanted : wanted.substring(wanted.indexOf(':') + 1));
        if (value instanceof TemporalAccessor temporal) {
            if (style >= 0 && !has(temporal, ChronoField.EPOCH_DAY) && !has(temporal, ChronoField.NANO_OF_DAY)) {
                // No style fits a year or a month.
                return value.toString();
            }
            DateTimeFormatter formatter = style < 0
                    ? DateTimeFormatter.ofPattern(wanted)
                    : styled(
                            temporal,
                            hasDate,
                            hasTime,
                            FormatStyle.valueOf(STYLES.get(style).toUpperCase(Locale.ROOT)));
            boolean hasZone = temporal.query(TemporalQueries.zone()) != null;
            return formatter
                    .withLocale(locale)
                    .withZone(hasZone ? null : ZoneId.systemDefault())
                    .format(temporal);
        }
        Date date = value instanceof Calendar calendar ? calendar.getTime() : (Date) value;
        if (style < 0) {
            return new SimpleDateFormat(wanted, locale).format(date);
        } else if (hasDate && hasTime) {
            return DateFormat.getDateTimeInstance(style, style, locale).format(date);
        }
        return (hasDate ? DateFormat.getDateInstance(style, locale) : DateFormat.getTimeInstance(style, locale))
                .format(date);
    }

    private static boolean has(TemporalAccessor value, ChronoField field) {
        return value instanceof Instant || value.isSupported(field);
    }

    /** A value shows only the parts that it has. */
    private static DateTimeFormatter styled(
            TemporalAccessor value, boolean wantsDate, boolean wantsTime, FormatStyle style) {
        boolean time = has(value, ChronoField.NANO_OF_DAY) && (wantsTime || !has(value, ChronoField.EPOCH_DAY));
        boolean date = wantsDate && has(value, ChronoField.EPOCH_DAY);
        if (date && time) {
            return DateTimeFormatter.ofLocalizedDateTime(style);
        }
        return time ? DateTimeFormatter.ofLocalizedTime(style) : DateTimeFormatter.ofLocalizedDate(style);
    }
}
