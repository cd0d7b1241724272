package dev.bobbin.tcl.commands.clock;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TclError;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code clock scan} with a format. As in Tcl, a field that is too large runs over into the next. */
final class TimeScanner {
    private static final Pattern ZONE = Pattern.compile("[-+]\\d\\d(:?\\d\\d){0,2}|[A-Za-z]{1,4}");

    private final String text;
    private final Map<Character, Long> fields = new HashMap<>();
    private ZoneId zone;
    private int at;

    private TimeScanner(String text, ZoneId zone) {
        this.text = text;
        this.zone = zone;
    }

    static long scan(String text, String written, ZonedDateTime base) {
        Ambient.charge(text.length() + 8L * written.length(), 0);
        TimeScanner scanner = new TimeScanner(text.strip(), base.getZone());
        String format = TimeFormat.expand(written).strip();
        for (int i = 0; i < format.length(); i++) {
            char c = format.charAt(i);
            if (c == '%' && i + 1 < format.length()) {
                scanner.group(format.charAt(++i));
            } else if (!Character.isWhitespace(c)) {
                scanner.expect(String.valueOf(c));
            } else if (!Character.isWhitespace(format.charAt(i + 1))) {
                check(scanner.skipSpace());
            }
        }
        check(scanner.at == scanner.text.length());
        return scanner.seconds(base.toLocalDate());
    }

    private void group(char group) {
        switch (group) {
            case 'a', 'A' -> fields.put('u', name(TimeFormat.DAYS));
            case 'b', 'B', 'h' -> fields.put('m', name(TimeFormat.MONTHS));
            case 'p', 'P' -> fields.put('p', name(List.of("am", "pm")) - 1);
            case 'd', 'e' -> number('d', 2);
            case 'm', 'N' -> number('m', 2);
            case 'H', 'k' -> number('H', 2);
            case 'I', 'l' -> number('I', 2);
            case 'u', 'w' -> number('u', 1);
            case 'C', 'g', 'M', 'S', 'U', 'V', 'W', 'y' -> number(group, 2);
            case 'j' -> number(group, 3);
            case 'G', 'Y' -> number(group, 4);
            case 'J', 's' -> number(group, 18);
            case 'z', 'Z' -> zone();
            case '%' -> expect("%");
            default -> expect("%" + group);
        }
    }

    private boolean skipSpace() {
        int start = at;
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at > start;
    }

    private void expect(String literal) {
        check(text.regionMatches(true, at, literal, 0, literal.length()));
        at += literal.length();
    }

    private void number(char field, int mostDigits) {
        skipSpace();
        int start = at;
        at += field == 's' && (text.startsWith("-", at) || text.startsWith("+", at)) ? 1 : 0;
        int digits = at;
        while (at < text.length() && at - digits < mostDigits && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        check(at > digits && (mostDigits != 4 || at - digits == 4));
        fields.put(field, Long.parseLong(text, start, at, 10));
    }

    /** Takes the longest start of a name that fits only one. */
    private long name(List<String> names) {
        for (int end = Math.min(text.length(), at + "September".length()); end > at; end--) {
            int number = TimeFormat.numberOf(names, text.substring(at, end));
            if (number > 0) {
                at = end;
                return number;
            }
        }
        throw mismatch();
    }

    private void zone() {
        Matcher name = ZONE.matcher(text).region(at, text.length());
        check(name.lookingAt());
        Zone abbreviated = Zone.abbreviated(name.group());
        zone = (abbreviated != null ? abbreviated : Zone.named(name.group())).id();
        at = name.end();
    }

    private long seconds(LocalDate base) {
        if (has('s')) {
            return get('s', 0);
        }
        long hour = has('I') && has('p') ? get('I', 0) % 12 + 12 * get('p', 0) : get('H', 0);
        boolean hasTime = has('H') || (has('I') && has('p'));
        long time = hasTime ? 3600 * hour + (has('M') ? 60 * get('M', 0) + get('S', 0) : 0) : 0;
        return date(base).atStartOfDay().plusSeconds(time).atZone(zone).toEpochSecond();
    }

    private LocalDate date(LocalDate base) {
        long year = get(
                'Y',
                !has('y')
                        ? base.getYear()
                        : has('C') ? 100 * get('C', 0) + get('y', 0) : TimeFormat.fullYear(get('y', 0)));
        if (has('J')) {
            return LocalDate.ofEpochDay(get('J', 0) - TimeFormat.JULIAN_DAY_OF_EPOCH);
        } else if (has('m') && has('d')) {
            return TimeFormat.date(year, get('m', 0), get('d', 0));
        } else if (has('j')) {
            return TimeFormat.date(year, 1, get('j', 0));
        } else if (has('d')) {
            return TimeFormat.date(base.getYear(), base.getMonthValue(), get('d', 0));
        } else if (!has('u')) {
            return base;
        } else if (get('u', 0) > 7) {
            throw new TclError("day of week is greater than 7", "CLOCK", "badDayOfWeek");
        }
        LocalDate inWeek = base;
        if (has('V')) {
            long weekYear = get('G', has('g') ? TimeFormat.fullYear(get('g', 0)) : base.get(IsoFields.WEEK_BASED_YEAR));
            inWeek = TimeFormat.date(weekYear, 1, 4).plusWeeks(get('V', 0) - 1);
        }
        return inWeek.with(ChronoField.DAY_OF_WEEK, (get('u', 0) + 6) % 7 + 1);
    }

    private boolean has(char field) {
        return fields.containsKey(field);
    }

    private long get(char field, long otherwise) {
        return fields.getOrDefault(field, otherwise);
    }

    private static void check(boolean matches) {
        if (!matches) {
            throw mismatch();
        }
    }

    private static TclError mismatch() {
        return new TclError("input string does not match supplied format", "CLOCK", "badInputString");
    }
}
