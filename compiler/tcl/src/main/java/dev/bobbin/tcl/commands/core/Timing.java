package dev.bobbin.tcl.commands.core;

import dev.bobbin.tcl.runtime.Callback;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code time} and {@code timerate}, which run a script again and again. */
final class Timing extends Callback {
    private static final long NANOS_PER_MICROSECOND = 1000;
    private static final long MICROS_PER_MILLISECOND = 1000;
    private static final double MICROS_PER_SECOND = 1e6;
    private static final long USUAL_MILLISECONDS = 1000;
    private static final int SHOWN_DIGITS = 7;

    private final Value script;
    private final long mostTurns;
    private final long start = System.nanoTime();
    private long turns;

    /** How long {@code timerate} goes on for; negative for {@code time}. */
    private final long mostMicros;

    /** The microseconds that are taken off each turn. */
    private final double overhead;

    private Timing(Value script, long mostTurns, long mostMicros, double overhead) {
        this.script = script;
        this.mostTurns = mostTurns;
        this.mostMicros = mostMicros;
        this.overhead = overhead;
    }

    static Value time(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 2, "command ?count?");
        return new Timing(words[1], words.length > 2 ? words[2].asInt() : 1, -1, 0).succeed(in, Text.EMPTY);
    }

    static Value timeRate(Interp in, Value[] words) {
        int at = 1;
        double overhead = 0;
        for (; at < words.length - 1; at++) {
            if (words[at].is("-overhead")) {
                overhead = words[++at].asDouble();
            } else if (!words[at].is("-direct") && !words[at].is("-calibrate")) {
                at += words[at].is("--") ? 1 : 0;
                break;
            }
        }
        if (at >= words.length || at < words.length - 3) {
            throw TclError.usage(words, "?-direct? ?-calibrate? ?-overhead double? command ?time ?max-count??");
        }
        long milliseconds = at + 1 < words.length ? words[at + 1].asInt() : USUAL_MILLISECONDS;
        long turns = at + 2 < words.length ? words[at + 2].asLong() : Long.MAX_VALUE;
        return new Timing(words[at], turns, Math.max(0, milliseconds) * MICROS_PER_MILLISECOND, overhead)
                .succeed(in, Text.EMPTY);
    }

    @Override
    protected Value succeed(Interp in, Value ignored) {
        if (turns < mostTurns && (mostMicros < 0 || turns == 0 || micros() < mostMicros)) {
            turns++;
            in.then(this);
            in.meter().charge(1, 0);
            return in.evalLater(script);
        } else if (mostMicros >= 0) {
            return rate();
        }
        Value each = turns > 1 ? Value.of((double) micros() / turns) : Value.of(turns < 1 ? 0 : micros());
        return Value.of(each + " microseconds per iteration");
    }

    @Override
    protected Value fail(Interp in, Completion completion) {
        int code = completion.completionCode();
        if (mostMicros < 0 || (code != Completion.BREAK && code != Completion.CONTINUE)) {
            throw completion;
        }
        return code == Completion.BREAK ? rate() : succeed(in, Text.EMPTY);
    }

    private long micros() {
        return (System.nanoTime() - start) / NANOS_PER_MICROSECOND;
    }

    private Value rate() {
        if (turns == 0) {
            return Value.of("0 \u00b5s/# 0 # 0 #/sec 0 net-ms");
        }
        double net = Math.max(1, (double) micros() - overhead * (double) turns);
        double each = net / (double) turns;
        int decimals = Math.max(0, SHOWN_DIGITS - Long.toString((long) each).length());
        return Value.of(String.format(
                Locale.ROOT,
                "%." + decimals + "f \u00b5s/# %d # %.0f #/sec %.3f net-ms",
                each,
                turns,
                MICROS_PER_SECOND / each,
                net / MICROS_PER_MILLISECOND));
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        super.forEachPart(visitor);
        visitor.accept(script);
    }
}
