package dev.bobbin.stress.harness;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The command line of {@code bobbin stress}.
 *
 * @param name the scenario or group to run, or null for all
 * @param quick whether to use small sizes
 * @param seed where all randomness comes from
 * @param size the bytes in each large stream, or null for the default
 * @param seconds the time for each fuzz target, or null for the default
 * @param onlyCase the one case to replay, or null
 */
public record Options(
        @Nullable String name,
        boolean quick,
        long seed,
        @Nullable Long size,
        @Nullable Long seconds,
        @Nullable String onlyCase) {
    static final String USAGE = """
            Usage: bobbin stress [NAME] [--quick] [--seed N] [--size SIZE] [--time TIME] [--case CASE]
              NAME         the scenario or group to run; by default, all
              --quick      small sizes, for CI
              --seed N     where all randomness comes from; by default, 1
              --size SIZE  the bytes in each large stream, as in 5g
              --time TIME  how long each fuzz target runs, as in 90s or 10m
              --case CASE  replay only the case that a failure named
            """;

    private static final long DEFAULT_SEED = 1;
    private static final Pattern AMOUNT = Pattern.compile("([1-9]\\d{0,14})([a-z]?)");
    private static final Map<String, Long> BYTES = Map.of("", 1L, "k", 1L << 10, "m", 1L << 20, "g", 1L << 30);
    private static final Map<String, Long> SECONDS = Map.of("", 1L, "s", 1L, "m", 60L, "h", 3600L);
    private static final long MOST_BYTES = 1L << 44;
    private static final long MOST_SECONDS = 1000 * 3600L;

    /** Throws {@link IllegalArgumentException}, with a message for the user, if the words make no sense. */
    static Options parse(String... arguments) {
        String name = null;
        boolean quick = false;
        long seed = DEFAULT_SEED;
        Long size = null;
        Long seconds = null;
        String onlyCase = null;
        Deque<String> words = new ArrayDeque<>(List.of(arguments));
        while (!words.isEmpty()) {
            String word = words.pop();
            if (word.matches("--(seed|size|time|case)=.*")) {
                words.push(word.substring(word.indexOf('=') + 1));
                word = word.substring(0, word.indexOf('='));
            }
            switch (word) {
                case "--quick" -> quick = true;
                case "--seed" -> seed = seed(value(word, words));
                case "--size" -> size = amount(value(word, words), BYTES, MOST_BYTES, "a size such as 64m or 5g");
                case "--time" ->
                    seconds = amount(value(word, words), SECONDS, MOST_SECONDS, "a time such as 90s or 10m");
                case "--case" -> onlyCase = value(word, words);
                default -> {
                    if (word.startsWith("-")) {
                        throw new IllegalArgumentException("unknown option '" + word + "'");
                    }
                    if (name != null) {
                        throw new IllegalArgumentException("give one NAME, not '" + name + "' and '" + word + "'");
                    }
                    name = word;
                }
            }
        }
        return new Options(name, quick, seed, size, seconds, onlyCase);
    }

    private static String value(String option, Deque<String> words) {
        if (words.isEmpty()) {
            throw new IllegalArgumentException(option + " needs a value");
        }
        return words.pop();
    }

    private static long seed(String text) {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("a seed is a 64-bit integer, not '" + text + "'", e);
        }
    }

    private static long amount(String text, Map<String, Long> units, long most, String wanted) {
        Matcher parts = AMOUNT.matcher(text.toLowerCase(Locale.ROOT));
        Long unit = parts.matches() ? units.get(parts.group(2)) : null;
        if (unit == null || Long.parseLong(parts.group(1)) > most / unit) {
            throw new IllegalArgumentException("expected " + wanted + ", not '" + text + "'");
        }
        return Long.parseLong(parts.group(1)) * unit;
    }

    boolean selects(Scenario scenario) {
        return name == null || (scenario.name() + "/").startsWith(name + "/");
    }

    /** The arguments that run one scenario, or one case of it, as these options do. */
    List<String> wordsFor(Scenario scenario, @Nullable String oneCase) {
        List<String> words = new ArrayList<>(List.of(scenario.name(), "--seed", Long.toString(seed)));
        if (quick) {
            words.add("--quick");
        }
        if (size != null) {
            words.addAll(List.of("--size", size.toString()));
        }
        if (seconds != null) {
            words.addAll(List.of("--time", seconds + "s"));
        }
        if (oneCase != null) {
            words.addAll(List.of("--case", oneCase));
        }
        return words;
    }
}
