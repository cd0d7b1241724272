package dev.bobbin.cli.command;

import dev.bobbin.cli.io.Failure;
import dev.bobbin.vm.Limits;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A way to write a limit: a number and a unit, or {@code unlimited}. */
enum Quantity {
    COUNT("a whole number such as 1000000 or 1e9"),
    SIZE("a size such as 4096, 64k, 64m or 2g"),
    NANOSECONDS("a time such as 500ms, 2s, 5m or 1h");

    private static final Pattern FORM = Pattern.compile("(\\d[\\d_]{0,40}(?:\\.\\d{1,20})?(?:e\\d{1,2})?) ?([a-z]*+)");

    private final String example;

    Quantity(String example) {
        this.example = example;
    }

    /** The amount, or {@link Limits#UNLIMITED} for that word and for anything larger. */
    long parse(String option, String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        if (lower.equals("unlimited")) {
            return Limits.UNLIMITED;
        }
        Matcher parts = FORM.matcher(lower);
        long unit = parts.matches() ? unit(parts.group(2)) : 0;
        if (unit != 0) {
            BigDecimal amount = new BigDecimal(parts.group(1).replace("_", "")).multiply(BigDecimal.valueOf(unit));
            if (unit > 1 || amount.stripTrailingZeros().scale() <= 0) {
                return amount.min(BigDecimal.valueOf(Limits.UNLIMITED)).longValue();
            }
        }
        throw Failure.usage(option + " takes " + example + ", or unlimited, not '" + text + "'");
    }

    /** What one of the unit is worth, or 0 if there is no such unit. */
    private long unit(String name) {
        return switch (this) {
            case COUNT -> name.isEmpty() ? 1 : 0;
            case SIZE ->
                switch (name) {
                    case "", "b" -> 1;
                    case "k", "kb", "kib" -> 1L << 10;
                    case "m", "mb", "mib" -> 1L << 20;
                    case "g", "gb", "gib" -> 1L << 30;
                    default -> 0;
                };
            case NANOSECONDS ->
                switch (name) {
                    case "ms" -> 1_000_000L;
                    case "", "s" -> 1_000_000_000L;
                    case "m", "min" -> 60_000_000_000L;
                    case "h" -> 3_600_000_000_000L;
                    default -> 0;
                };
        };
    }
}
