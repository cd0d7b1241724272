package dev.bobbin.stress.fuzz;

import dev.bobbin.tcl.regex.Regex;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Meter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Tcl regular expression, and after a NUL a text: it is refused, runs out of fuel, or gives answers that agree. */
public final class RegexTarget implements FuzzTarget {
    private static final long FUEL = 2_000_000;
    private static final long MOST_BYTES = 64 << 20;

    /** What would mean something else inside a lookahead: a director, options, or a back reference. */
    private static final Pattern CANNOT_NEST = Pattern.compile("^\\*|^\\(\\?\\p{L}|\\\\[1-9]");

    @Override
    public String name() {
        return "tcl-regex";
    }

    @Override
    public List<byte[]> seeds() {
        return Stream.of(
                        "(a|ab)(c|bcd){1,2}?(d*)$\0xabcd",
                        "^(?:\\m[[:alpha:]_-]+\\M\\s*?)+(?!\\d)\0one two_ é\uD83D\uDE00",
                        "(?in)([^\\n[.tab.]]+)=\\1*(?=;|\\Z)\0a\nb=Bb;",
                        "(?x) \\x41 \\u00e9? \\012 # note\0A\n",
                        "(?b)\\(a\\{2\\}\\)*\\<\\1\0aa aa",
                        "***=a.b\0a.b",
                        "((a|a*b)*)(?=a*)\0" + "a".repeat(100))
                .map(seed -> seed.getBytes(StandardCharsets.UTF_8))
                .toList();
    }

    @Override
    public boolean accepts(byte[] input) {
        String[] parts = new String(input, StandardCharsets.UTF_8).split("\0", 2);
        Ambient ambient = new Ambient(false);
        ambient.setMeter(new Allowance());
        Ambient outer = Ambient.swap(ambient);
        try {
            check(parts[0], parts[parts.length - 1]);
            return true;
        } catch (TclError | LimitException refusal) {
            return false;
        } finally {
            Ambient.swap(outer);
        }
    }

    private static void check(String pattern, String text) {
        Regex regex = new Regex(pattern, 0);
        int[] spans = regex.find(text, 0);
        require(regex.test(text) == (spans != null), "test and find disagree");
        require(Arrays.equals(spans, regex.find(text, 0)), "a second search finds something else");
        require(spans == null || !regex.traits().contains("REG_UIMPOSSIBLE"), "an impossible pattern matches");
        for (int i = 0; spans != null && i < spans.length; i += 2) {
            boolean isInside = spans[0] <= spans[i] && spans[i] <= spans[i + 1] && spans[i + 1] <= spans[1];
            require(isInside || (spans[i] == -1 && spans[i + 1] == -1), "a group lies outside the match");
        }
        if (!CANNOT_NEST.matcher(pattern).find()) {
            int[] ahead = new Regex("(?=" + pattern + ")", 0).find(text, 0);
            require(
                    ahead == null ? spans == null : spans != null && spans[0] == ahead[0],
                    "as a lookahead it starts elsewhere");
        }
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }

    private static final class Allowance implements Meter {
        private long spent;

        @Override
        public void charge(long work, long bytes) {
            spent += work;
            if (spent > FUEL || bytes > MOST_BYTES) {
                throw new LimitException(spent > FUEL ? ErrorCode.FUEL : ErrorCode.MEMORY, "limit reached");
            }
        }

        @Override
        public void write(CharSequence text) {
            throw new AssertionError("a pattern wrote " + text);
        }
    }
}
