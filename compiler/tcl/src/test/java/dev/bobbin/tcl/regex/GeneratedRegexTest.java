package dev.bobbin.tcl.regex;

import dev.bobbin.tcl.cases.Bobbin;
import java.io.IOException;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Generated patterns match, divide and fail to compile as they do on tclsh. */
class GeneratedRegexTest {
    private static final int CASES = Integer.getInteger("generated", 1000);

    /** tclsh can take minutes over a long pattern with many constraints. */
    private static final int LONGEST_PATTERN = 45;

    private final Patterns make = new Patterns(new SplittableRandom(Long.getLong("seed", 1)));

    private static String quote(String text) {
        return text.chars().mapToObj("\\u%04x"::formatted).collect(Collectors.joining("", " \"", "\""));
    }

    private static void check(Supplier<String> patterns, UnaryOperator<String> script)
            throws IOException, InterruptedException {
        Bobbin.assertAgreesWithTclsh(Stream.generate(patterns)
                .filter(pattern -> pattern.length() <= LONGEST_PATTERN)
                .limit(CASES)
                .map(pattern -> script.apply(quote(pattern)))
                .toList());
    }

    @Test
    void matchesAndGroups() throws IOException, InterruptedException {
        check(
                () -> make.pattern(false),
                pattern -> "regexp -inline -indices " + make.pick("-all -all -line -nocase") + pattern
                        + quote(make.text(10)));
    }

    @Test
    void textsLongEnoughForTheSlowAndSureMethods() throws IOException, InterruptedException {
        check(
                () -> make.pattern(false),
                pattern -> "regexp -inline -indices" + pattern + " [string repeat" + quote(make.text(3))
                        + " 40][string cat" + quote(make.text(6)) + "]");
    }

    @Test
    void backReferences() throws IOException, InterruptedException {
        check(() -> make.pattern(true), pattern -> "regexp -inline -indices" + pattern + quote(make.text(8)));
    }

    @Test
    void substitutions() throws IOException, InterruptedException {
        check(
                () -> make.pattern(false),
                pattern ->
                        "regsub -all -start " + make.pick("0 0 1 end") + pattern + quote(make.text(8)) + " {<&\\1>}");
    }

    @Test
    void syntax() throws IOException, InterruptedException {
        check(make::jumble, pattern -> "regexp -about --" + pattern);
    }
}
