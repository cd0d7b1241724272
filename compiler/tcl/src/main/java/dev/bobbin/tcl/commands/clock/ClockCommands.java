package dev.bobbin.tcl.commands.clock;

import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.IntValue;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The subcommands of {@code clock}. */
public final class ClockCommands {
    private static final Choices UNITS = new Choices("unit", "years months weeks days weekdays hours minutes seconds");

    private ClockCommands() {}

    /** A subcommand. */
    public static Command find(String name) {
        return switch (name) {
            case "seconds" -> (in, words) -> counter(words, 1_000_000);
            case "milliseconds" -> (in, words) -> counter(words, 1000);
            case "microseconds" -> (in, words) -> counter(words, 1);
            case "clicks" -> ClockCommands::clicks;
            case "format" -> inRange(ClockCommands::format);
            case "scan" -> inRange(ClockCommands::scan);
            default -> inRange(ClockCommands::add);
        };
    }

    private static Command inRange(Command command) {
        return (in, words) -> {
            Ambient.charge(256, 0);
            try {
                return command.invoke(in, words);
            } catch (DateTimeException | ArithmeticException outOfRange) {
                throw new TclError("requested date too large to represent", "CLOCK", "dateTooLarge");
            }
        };
    }

    private static long microseconds() {
        Instant now = Instant.now();
        return now.getEpochSecond() * 1_000_000 + now.getNano() / 1000;
    }

    private static Value counter(Value[] words, long unit) {
        TclError.checkCount(words, 0, 0, "");
        return Value.of(microseconds() / unit);
    }

    private static Value clicks(Interp in, Value[] words) {
        TclError.checkCount(words, 0, 1, "?-switch?");
        boolean isCoarse = words.length == 2
                && new Choices("option", "-milliseconds -microseconds")
                        .match(words[1])
                        .equals("-milliseconds");
        return Value.of(microseconds() / (isCoarse ? 1000 : 1));
    }

    private static Value format(Interp in, Value[] words) {
        checkPairs(words, "format clockval ?-format string?");
        Map<String, Value> options = new HashMap<>();
        for (int i = 2; i < words.length; i += 2) {
            options.put(
                    option(
                            words[i],
                            "-format -gmt -locale -timezone",
                            ": must be -format, -gmt, -locale, or -timezone"),
                    words[i + 1]);
        }
        long seconds = seconds(words[1]);
        Zone zone = Zone.of(in, options);
        Value format = options.getOrDefault("-format", Value.of("%a %b %d %H:%M:%S %Z %Y"));
        return TimeFormat.format(format.text(), zone.at(seconds), zone);
    }

    private static Value scan(Interp in, Value[] words) {
        checkPairs(words, "scan string ?-base seconds? ?-format string?");
        Map<String, Value> options = new HashMap<>();
        for (int i = 2; i < words.length; i += 2) {
            options.put(
                    option(
                            words[i],
                            "-base -format -gmt -locale -timezone",
                            ", must be -base, -format, -gmt, -locale or -timezone"),
                    words[i + 1]);
        }
        ZonedDateTime base = Zone.of(in, options).at(seconds(options.getOrDefault("-base", Value.of("now"))));
        Value format = options.get("-format");
        if (format == null && options.containsKey("-locale")) {
            throw new TclError("legacy [clock scan] does not support -locale", "CLOCK", "flagWithLegacyFormat");
        }
        String text = words[1].text();
        return Value.of(
                format == null ? FreeTimeScanner.scan(text, base) : TimeScanner.scan(text, format.text(), base));
    }

    private static Value add(Interp in, Value[] words) {
        checkPairs(words, "add clockval ?number units?...");
        Map<String, Value> options = new HashMap<>();
        for (int i = 2; i < words.length; i += 2) {
            if (!(words[i].number() instanceof IntValue)) {
                options.put(
                        option(words[i], "-gmt -locale -timezone", ", must be -gmt, -locale or -timezone"),
                        words[i + 1]);
            }
        }
        ZonedDateTime time = Zone.of(in, options).at(seconds(words[1]));
        for (int i = 2; i < words.length; i += 2) {
            Ambient.charge(64, 0);
            if (words[i].number() instanceof IntValue count) {
                String unit = UNITS.find(words[i + 1]);
                unit = unit == null && "weeks".startsWith(words[i + 1].text()) && !words[i + 1].isEmpty()
                        ? "weeks"
                        : unit;
                if (unit == null) {
                    throw new TclError(
                            "unknown unit \"" + words[i + 1]
                                    + "\", must be  years, months, weeks, days, hours, minutes or seconds",
                            "CLOCK",
                            "badUnit",
                            words[i + 1].text());
                }
                time = plus(time, count.value, unit);
            }
        }
        return Value.of(time.toEpochSecond());
    }

    private static ZonedDateTime plus(ZonedDateTime time, long count, String unit) {
        if (!unit.equals("weekdays")) {
            ChronoUnit step = ChronoUnit.valueOf(unit.toUpperCase(Locale.ROOT));
            return step.isDateBased()
                    ? time.toLocalDateTime().plus(count, step).atZone(time.getZone())
                    : time.plus(count, step);
        }
        long weeks = (count - Long.signum(count)) / 5;
        LocalDateTime day = time.toLocalDateTime().plusWeeks(weeks);
        for (long left = Math.abs(count - 5 * weeks); left > 0; ) {
            day = day.plusDays(Long.signum(count));
            left -= day.getDayOfWeek().getValue() <= 5 ? 1 : 0;
        }
        return day.atZone(time.getZone());
    }

    private static long seconds(Value time) {
        return time.is("now") ? microseconds() / 1_000_000 : time.asLong();
    }

    private static void checkPairs(Value[] words, String form) {
        if (words.length % 2 == 1) {
            throw new TclError(
                    "wrong # args: should be \"clock " + form + " ?-gmt boolean? ?-locale LOCALE? ?-timezone ZONE?\"",
                    "CLOCK",
                    "wrongNumArgs");
        }
    }

    private static String option(Value given, String known, String rule) {
        String option = new Choices("option", known).find(given);
        if (option == null) {
            throw new TclError("bad option \"" + given + '"' + rule, "CLOCK", "badOption", given.text());
        }
        return option;
    }
}
