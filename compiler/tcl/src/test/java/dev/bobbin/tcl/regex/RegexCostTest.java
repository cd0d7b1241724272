package dev.bobbin.tcl.regex;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Meter;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What patterns cost, counted in the fuel and the memory that they pay for. */
class RegexCostTest implements Meter {
    private static final long FUEL = 50_000_000;

    private long spent;

    @Override
    public void charge(long work, long bytes) {
        spent += work;
        if (spent > FUEL) {
            throw new LimitException(ErrorCode.FUEL, "out of fuel");
        }
    }

    @Override
    public void write(CharSequence text) {
        throw new AssertionError("a pattern wrote " + text);
    }

    @BeforeEach
    void startMeter() {
        Ambient ambient = new Ambient(false);
        ambient.setMeter(this);
        Ambient.swap(ambient);
    }

    @AfterEach
    void stopMeter() {
        Ambient.swap(null);
    }

    private long cost(String pattern, int length) {
        spent = 0;
        new Regex(pattern, 0).find("a".repeat(length), 0);
        return spent;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "b",
                "a*b",
                "(a*)*b",
                "(a|aa)+$",
                "(a|a*b)*",
                "(a|(aa)*b)*$",
                "(.*)(.*)(.*)a",
                "(a+?)*$",
                "(?=a*b)a",
                "((?!a*b)a)*",
                "(?=(?=.*$).*b)",
                "a.*?b"
            })
    void growsInProportionToTheText(String pattern) {
        long small = cost(pattern, 10_000);
        long large = cost(pattern, 100_000);
        assertTrue(large > 5 * small && large < 12 * small, small + " and then " + large);
    }

    @Test
    void backReferencesRunOutOfFuel() {
        Regex regex = new Regex("^(a*)(a*)(a*)(a*)\\1\\2\\3\\4$", 0);
        assertThrows(LimitException.class, () -> regex.test("a".repeat(2001)));
        spent = 0;
        assertTrue(regex.test("aaaa"));
    }

    @Test
    void anAutomatonWithAMillionStatesStaysSmall() {
        SplittableRandom random = new SplittableRandom(1);
        String text =
                random.ints(60_000, 0, 2).mapToObj(i -> i == 0 ? "a" : "b").collect(Collectors.joining());
        Regex regex = new Regex("[ab]*a[ab]{20}", 0);
        assertArrayEquals(new int[] {0, text.lastIndexOf('a', text.length() - 21) + 21}, regex.find(text, 0));
        assertTrue(regex.ownBytes() < 6 << 20, () -> regex.ownBytes() + " bytes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "(?=", "(?:a|b", "(a*?b*"})
    void theDeepestNestingFitsASmallStack(String opening) throws InterruptedException, ExecutionException {
        String closing = opening.equals("(?=") ? ")" : ")+";
        FutureTask<int[]> match = new FutureTask<>(() -> requireNonNull(
                new Regex(opening.repeat(Regex.MOST_NESTING) + "a" + closing.repeat(Regex.MOST_NESTING), 0)
                        .find("-a", 0)));
        new Thread(null, match, "small stack", 256 << 10).start();
        assertEquals(1, match.get()[0]);
    }
}
