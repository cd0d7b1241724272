package dev.bobbin.tcl.commands.clock;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TclError;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAdjusters;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code clock scan} with no format: a date, a time, a zone, a weekday and distances such as {@code 2 days ago}. */
final class FreeTimeScanner {
    private static final int LONGEST = 1000;
    private static final String MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*+\\.?";
    private static final String YEAR = "(?:,? ++(\\d{4}|\\d\\d(?! *+(?::|[ap]m)))(?![\\d:]))?";
    private static final Pattern COMPACT =
            Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:[t ]?(\\d\\d):?(\\d\\d):?(\\d\\d))?(?!\\d)");
    private static final Pattern ISO_DATE = Pattern.compile("(\\d{2,4})-(\\d\\d?)-(\\d\\d?)(?:t(?=\\d))?");
    private static final Pattern US_DATE = Pattern.compile("(\\d\\d?)/(\\d\\d?)(?:/(\\d{1,4}))?");
    private static final Pattern DASHED_DATE = Pattern.compile("(\\d\\d?)-" + MONTH + "-(\\d{2,4})");
    private static final Pattern DAY_FIRST = Pattern.compile("(\\d\\d?) *+" + MONTH + YEAR);
    private static final Pattern MONTH_FIRST = Pattern.compile(MONTH + " *+(\\d\\d?)(?![\\d:])" + YEAR);
    private static final Pattern TIME =
            Pattern.compile("(\\d\\d?)(?=:| *+[ap]\\.?m)(?::(\\d\\d?)(?::(\\d\\d?))?)?(?: *+([ap])\\.?m\\.?)?");
    private static final Pattern OFFSET = Pattern.compile("[-+]\\d\\d:?\\d\\d(?!\\d| *+[a-z])");
    private static final Pattern DISTANCE = Pattern.compile("(?:([-+]?) *+(\\d{1,15})|(next|last|this))? *+"
            + "(year|month|fortnight|week|day|hour|minute|min|second|sec)s?\\b");
    private static final Pattern WEEKDAY =
            Pattern.compile("(?:(next|last) ++)?(mon|tue|wed|thu|fri|sat|sun)(?:[a-z]{0,3}day|s|r|rs|nes)?\\b\\.?");
    private static final Pattern NEAR_MONTH = Pattern.compile("(next|last) ++" + MONTH);
    private static final Pattern BARE_TIME = Pattern.compile("\\d{1,4}(?![\\d/.-])");
    private static final Pattern LATE_YEAR = Pattern.compile("\\d{4}(?!\\d)");
    private static final Pattern WORD = Pattern.compile("[a-z]++");

    private final String text;
    private final Matcher found;
    private int at;
    private LocalDate date;
    private ZoneId zone;
    private boolean hasDate;
    private long time = -1;
    private int weekday;
    private int weeksOn;
    private int nearMonth;
    private boolean isNearMonthAhead;
    private long months;
    private long days;
    private long seconds;

    private FreeTimeScanner(String text, ZonedDateTime base) {
        this.text = text;
        this.found = WORD.matcher(text.toLowerCase(Locale.ROOT));
        this.date = base.toLocalDate();
        this.zone = base.getZone();
    }

    static long scan(String text, ZonedDateTime base) {
        Ambient.charge(16L * text.length(), 0);
        FreeTimeScanner scanner = new FreeTimeScanner(text, base);
        while (scanner.at < text.length()) {
            if (text.length() > LONGEST) {
                throw scanner.error("too long");
            } else if (Character.isWhitespace(text.charAt(scanner.at)) || text.charAt(scanner.at) == ',') {
                scanner.at++;
            } else if (!scanner.takeDate() && !scanner.takeOther()) {
                throw scanner.error("syntax error (characters " + scanner.at + "-" + (text.length() - 1) + ")");
            }
        }
        return scanner.seconds(base);
    }

    private boolean take(Pattern pattern) {
        boolean isThere = found.usePattern(pattern).region(at, text.length()).lookingAt();
        at = isThere ? found.end() : at;
        return isThere;
    }

    private long number(int group, long otherwise) {
        return found.group(group) == null ? otherwise : Long.parseLong(found.group(group));
    }

    private boolean takeDate() {
        if (take(COMPACT)) {
            setDate(1, number(2, 0), 3);
            time = found.group(4) == null ? time : 3600 * number(4, 0) + 60 * number(5, 0) + number(6, 0);
        } else if (take(ISO_DATE)) {
            setDate(1, number(2, 0), 3);
        } else if (take(US_DATE)) {
            setDate(3, number(1, 0), 2);
        } else if (take(DASHED_DATE) || take(DAY_FIRST)) {
            setDate(3, TimeFormat.numberOf(TimeFormat.MONTHS, found.group(2)), 1);
        } else if (take(MONTH_FIRST)) {
            setDate(3, TimeFormat.numberOf(TimeFormat.MONTHS, found.group(1)), 2);
        } else {
            return false;
        }
        return true;
    }

    private void setDate(int yearGroup, long month, int dayGroup) {
        if (hasDate) {
            throw error("more than one date in string");
        }
        long year = number(yearGroup, date.getYear());
        date = TimeFormat.date(year < 100 ? year + (year < 39 ? 2000 : 1900) : year, month, number(dayGroup, 0));
        hasDate = true;
    }

    private boolean takeOther() {
        int start = at;
        if (take(TIME)) {
            if (time >= 0) {
                throw error("more than one time of day in string");
            }
            long hour = found.group(4) == null
                    ? number(1, 0)
                    : number(1, 0) % 12 + (found.group(4).equals("p") ? 12 : 0);
            time = 3600 * hour + 60 * number(2, 0) + number(3, 0);
        } else if (time >= 0 && take(OFFSET)) {
            zone = Zone.named(found.group()).id();
        } else if (take(DISTANCE)) {
            String word = Objects.requireNonNullElse(found.group(3), "");
            move(
                    found.group(4),
                    word.equals("this")
                            ? 0
                            : number(2, 1) * (word.equals("last") || "-".equals(found.group(1)) ? -1 : 1));
        } else if (hasDate && time >= 0 && take(LATE_YEAR)) {
            date = date.withYear(Integer.parseInt(found.group()));
        } else if (time < 0 && take(BARE_TIME)) {
            int digits = Integer.parseInt(found.group());
            int hour = found.group().length() <= 2 ? digits : digits / 100;
            int minute = found.group().length() <= 2 ? 0 : digits % 100;
            time = 3600L * hour + 60L * minute;
            at = hour < 24 && minute < 60 ? at : start;
        } else if (take(NEAR_MONTH)) {
            nearMonth = TimeFormat.numberOf(TimeFormat.MONTHS, found.group(2));
            isNearMonthAhead = found.group(1).equals("next");
        } else if (take(WEEKDAY)) {
            weekday = TimeFormat.numberOf(TimeFormat.DAYS, found.group(2));
            weeksOn = found.group(1) == null ? 0 : found.group(1).equals("next") ? 1 : -1;
        } else if (!take(WORD) || !takeWord(found.group())) {
            at = start;
        }
        return at > start;
    }

    private boolean takeWord(String word) {
        switch (word) {
            case "now", "today" -> move("day", 0);
            case "tomorrow" -> move("day", 1);
            case "yesterday" -> move("day", -1);
            case "ago" -> {
                months = -months;
                days = -days;
                seconds = -seconds;
            }
            default -> {
                Zone named = Zone.abbreviated(word);
                zone = named == null ? zone : named.id();
                return named != null;
            }
        }
        return true;
    }

    private void move(String unit, long count) {
        switch (unit) {
            case "year" -> months += 12 * count;
            case "month" -> months += count;
            case "fortnight" -> days += 14 * count;
            case "week" -> days += 7 * count;
            case "day" -> days += count;
            case "hour" -> seconds = Math.addExact(seconds, 3600 * count);
            case "minute", "min" -> seconds = Math.addExact(seconds, 60 * count);
            default -> seconds += count;
        }
    }

    /** Whatever names another day starts from its midnight. */
    private long seconds(ZonedDateTime base) {
        boolean keepsTime = !hasDate && weekday == 0 && nearMonth == 0 && months == 0 && days == 0;
        LocalDateTime local = date.atStartOfDay()
                .plusSeconds(time >= 0 ? time : keepsTime ? base.toLocalTime().toSecondOfDay() : 0);
        ZonedDateTime moved =
                local.plusMonths(months).plusDays(days).atZone(zone).plusSeconds(seconds);
        if (weekday != 0 && !hasDate) {
            moved = moved.with(TemporalAdjusters.nextOrSame(DayOfWeek.of(weekday)))
                    .plusWeeks(weeksOn);
        }
        if (nearMonth != 0) {
            int sign = isNearMonthAhead ? 1 : -1;
            moved = moved.plusMonths(sign * (1L + Math.floorMod(sign * (nearMonth - moved.getMonthValue()) - 1, 12)));
        }
        return moved.toEpochSecond();
    }

    private TclError error(String reason) {
        return new TclError("unable to convert date-time string \"" + text + "\": " + reason);
    }
}
