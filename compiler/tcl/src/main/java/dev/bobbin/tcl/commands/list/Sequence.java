package dev.bobbin.tcl.commands.list;

import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.BigValue;
import dev.bobbin.tcl.value.DoubleValue;
import dev.bobbin.tcl.value.Numbers;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Set;

/** {@code lseq}. It reckons in decimal, so that three steps of 0.1 reach 0.3. */
final class Sequence {
    private static final String PARAMETERS = "n ??op? n ??by? n??";
    private static final Set<String> KEYWORDS = Set.of("..", "to", "count", "by");
    private static final int BYTES_PER_NUMBER = 24;
    private static final int WORK_PER_DOUBLE = 32;

    private final Interp in;
    private final Value[] words;
    private int at = 1;
    private boolean isReal;

    private Sequence(Interp in, Value[] words) {
        this.in = in;
        this.words = words;
    }

    static Value make(Interp in, Value[] words) {
        return new Sequence(in, words).make();
    }

    private TclList make() {
        boolean hasStart = words.length > 2 && !words[2].is("by");
        BigDecimal start = hasStart ? number(true) : BigDecimal.ZERO;
        boolean hasEnd = hasStart && !skip("count");
        if (hasEnd && !skip("to")) {
            skip("..");
        }
        BigDecimal limit = number(hasEnd);
        BigDecimal step = (skip("by") || at < words.length)
                ? number(true)
                : BigDecimal.valueOf(hasEnd && limit.compareTo(start) < 0 ? -1 : 1);
        if (at < words.length) {
            throw TclError.usage(words, PARAMETERS);
        } else if (!hasEnd) {
            return elements(start, step, limit);
        } else if (step.signum() == 0) {
            return TclList.EMPTY;
        }
        return elements(
                start,
                step,
                limit.subtract(start).divide(step, 0, RoundingMode.FLOOR).add(BigDecimal.ONE));
    }

    private boolean skip(String keyword) {
        boolean isNext = at < words.length && words[at].is(keyword);
        at += isNext ? 1 : 0;
        return isNext;
    }

    /** The next word, which may be an expression. All but the count have a say in the type of the elements. */
    private BigDecimal number(boolean setsType) {
        if (at == words.length || KEYWORDS.contains(words[at].text())) {
            throw TclError.usage(words, PARAMETERS);
        }
        Value word = words[at++];
        Value value = word.number() != null ? word : in.call(Value.of("::expr"), word);
        if (value.number() instanceof DoubleValue real
                && Double.isFinite(real.value)
                && (setsType || real.value == Math.rint(real.value))) {
            isReal |= setsType;
            return new BigDecimal(real.text());
        } else if (value.number() instanceof BigValue) {
            throw Numbers.tooLarge();
        }
        return BigDecimal.valueOf(value.asLong());
    }

    private TclList elements(BigDecimal start, BigDecimal step, BigDecimal count) {
        int size = count.max(BigDecimal.ZERO)
                .min(BigDecimal.valueOf(Integer.MAX_VALUE))
                .intValue();
        TclList.payFor(size);
        Ambient.charge(size, (long) size * (BYTES_PER_NUMBER + Integer.BYTES));
        if (!isReal
                && size > 0
                && start.add(step.multiply(BigDecimal.valueOf(size - 1L)))
                                .toBigInteger()
                                .bitLength()
                        >= Long.SIZE) {
            throw Numbers.tooLarge();
        }
        Value[] items = new Value[size];
        for (int i = 0; i < size; i++) {
            if (isReal) {
                Ambient.charge(WORK_PER_DOUBLE, 0);
                items[i] =
                        Value.of(start.add(step.multiply(BigDecimal.valueOf(i))).doubleValue());
            } else {
                items[i] = Value.of(start.longValue() + i * step.longValue());
            }
        }
        return TclList.of(items);
    }
}
