package dev.bobbin.tcl.commands.clock;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.tcl.value.Value;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.util.List;

/** The format groups of {@code clock format}. */
final class TimeFormat {
    static final List<String> MONTHS = List.of(
            "January",
            "February",
            "March",
            "April",
            "May",
            "June",
            "July",
            "August",
            "September",
            "October",
            "November",
            "December");
    static final List<String> DAYS =
            List.of("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday");
    static final long JULIAN_DAY_OF_EPOCH = 2_440_588;

    private TimeFormat() {}

    /** A format with the groups that stand for several others spelled out. */
    static String expand(String format) {
        TextBuilder plain = new TextBuilder();
        for (int i = 0; i < format.length(); i++) {
            if (format.charAt(i) != '%' || i + 1 == format.length()) {
                plain.append(format.charAt(i));
                continue;
            }
            char group = format.charAt(++i);
            // English has no other eras or numerals.
            if ((group == 'E' || group == 'O') && i + 1 < format.length()) {
                group = format.charAt(++i);
            }
            plain.append(
                    switch (group) {
                        case 'c' -> "%a %b %e %H:%M:%S %Y";
                        case '+' -> "%a %b %e %H:%M:%S %Z %Y";
                        case 'D', 'x' -> "%m/%d/%Y";
                        case 'T', 'X' -> "%H:%M:%S";
                        case 'R' -> "%H:%M";
                        case 'r' -> "%I:%M:%S %P";
                        case 'n' -> "\n";
                        case 't' -> "\t";
                        default -> "%" + group;
                    });
        }
        return plain.toString();
    }

    static Value format(String written, ZonedDateTime time, Zone zone) {
        String format = expand(written);
        TextBuilder text = new TextBuilder();
        for (int i = 0; i < format.length(); i++) {
            if (format.charAt(i) == '%' && i + 1 < format.length()) {
                Ambient.charge(32, 0);
                text.append(group(format.charAt(++i), time, zone));
            } else {
                text.append(format.charAt(i));
            }
        }
        return text.toValue();
    }

    private static String group(char group, ZonedDateTime time, Zone zone) {
        int weekday = time.getDayOfWeek().getValue();
        int year = time.get(ChronoField.YEAR_OF_ERA);
        return switch (group) {
            case 'a' -> DAYS.get(weekday - 1).substring(0, 3);
            case 'A' -> DAYS.get(weekday - 1);
            case 'b', 'h' -> MONTHS.get(time.getMonthValue() - 1).substring(0, 3);
            case 'B' -> MONTHS.get(time.getMonthValue() - 1);
            case 'C' -> zeros(year / 100, 2);
            case 'd' -> zeros(time.getDayOfMonth(), 2);
            case 'e' -> spaced(time.getDayOfMonth());
            case 'E' -> time.getYear() > 0 ? "C.E." : "B.C.E.";
            case 'g' -> zeros(Math.floorMod(time.get(IsoFields.WEEK_BASED_YEAR), 100), 2);
            case 'G' -> zeros(time.get(IsoFields.WEEK_BASED_YEAR), 4);
            case 'H' -> zeros(time.getHour(), 2);
            case 'I' -> zeros(time.get(ChronoField.CLOCK_HOUR_OF_AMPM), 2);
            case 'j' -> zeros(time.getDayOfYear(), 3);
            case 'J' -> zeros(time.toLocalDate().toEpochDay() + JULIAN_DAY_OF_EPOCH, 7);
            case 'k' -> spaced(time.getHour());
            case 'l' -> spaced(time.get(ChronoField.CLOCK_HOUR_OF_AMPM));
            case 'm' -> zeros(time.getMonthValue(), 2);
            case 'M' -> zeros(time.getMinute(), 2);
            case 'N' -> spaced(time.getMonthValue());
            case 'p' -> time.getHour() < 12 ? "AM" : "PM";
            case 'P' -> time.getHour() < 12 ? "am" : "pm";
            case 's' -> Long.toString(time.toEpochSecond());
            case 'S' -> zeros(time.getSecond(), 2);
            case 'u' -> Integer.toString(weekday);
            case 'U' -> zeros((time.getDayOfYear() + 6 - weekday % 7) / 7, 2);
            case 'V' -> zeros(time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), 2);
            case 'w' -> Integer.toString(weekday % 7);
            case 'W' -> zeros((time.getDayOfYear() + 7 - weekday) / 7, 2);
            case 'y' -> zeros(year % 100, 2);
            case 'Y' -> zeros(year, 4);
            case 'z' -> time.getOffset().getId().replace("Z", "+0000").replace(":", "");
            case 'Z' -> zone.nameAt(time);
            case '%' -> "%";
            default -> "%" + group;
        };
    }

    private static String zeros(long number, int width) {
        String digits = Long.toString(number);
        return number < 0 ? digits : "0".repeat(Math.max(width - digits.length(), 0)) + digits;
    }

    private static String spaced(int number) {
        return (number < 10 ? " " : "") + number;
    }

    /** The number, from 1, of the only name that starts with a word; or 0. */
    static int numberOf(List<String> names, String word) {
        int found = 0;
        for (int i = 0; i < names.size(); i++) {
            if (names.get(i).regionMatches(true, 0, word, 0, word.length())) {
                found = found == 0 ? i + 1 : -1;
            }
        }
        return Math.max(found, 0);
    }

    /** A date whose month and day may run over into the next. */
    static LocalDate date(long year, long month, long day) {
        return LocalDate.of(Math.toIntExact(year), 1, 1).plusMonths(month - 1).plusDays(day - 1);
    }

    /** The year that two digits stand for. */
    static long fullYear(long digits) {
        return digits + (digits < 38 ? 2000 : 1900);
    }
}
