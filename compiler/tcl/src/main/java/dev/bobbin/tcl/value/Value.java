package dev.bobbin.tcl.value;

import static java.util.Objects.requireNonNull;

import dev.bobbin.vm.Sized;
import java.math.BigInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A string, which may be held as a number, a list or a dictionary. Each conversion throws Tcl's own error. */
public abstract class Value implements Sized {
    /** What the value was last read as, such as a list, a script or a pattern. */
    @Nullable
    Object form;

    /** A value with no cached form. */
    protected Value() {}

    /** A string. */
    public static Text of(String text) {
        return text.length() > 1 ? new Text(text) : text.isEmpty() ? Text.EMPTY : Text.ofCodePoint(text.charAt(0));
    }

    /** An integer. */
    public static IntValue of(long number) {
        return IntValue.valueOf(number);
    }

    /** 1 or 0. */
    public static IntValue of(boolean truth) {
        return IntValue.valueOf(truth ? 1 : 0);
    }

    /** A double. */
    public static DoubleValue of(double number) {
        return new DoubleValue(number);
    }

    /** An integer of any size. */
    public static Value of(BigInteger number) {
        return number.bitLength() < Long.SIZE ? of(number.longValue()) : new BigValue(number);
    }

    /** Its characters. */
    public abstract String text();

    /** Itself as a {@link Text}, which can be indexed by code point. */
    public Text asText() {
        Text text = form(Text.class);
        return text != null ? text : remember(new Text(text()));
    }

    /** Whether it is the empty string. */
    public boolean isEmpty() {
        return text().isEmpty();
    }

    /** Whether it is this string. */
    public final boolean is(String text) {
        return text().equals(text);
    }

    /** The {@link IntValue}, {@link BigValue} or {@link DoubleValue} that it spells, or null. */
    public @Nullable Value number() {
        if (form instanceof IntValue || form instanceof DoubleValue || form instanceof BigValue) {
            return (Value) form;
        }
        Value number = Numbers.parse(text());
        return number == null ? null : remember(number);
    }

    /** A 64-bit integer. As in Tcl, one of up to 64 bits without its sign wraps. */
    public long asLong() {
        Value number = number();
        if (number instanceof IntValue integer) {
            return integer.value;
        } else if (number instanceof BigValue big && big.value.abs().bitLength() <= Long.SIZE) {
            return big.value.longValue();
        }
        throw number instanceof BigValue ? Numbers.tooLarge() : Numbers.expected("integer", this);
    }

    /** A 32-bit integer. As in Tcl, one of up to 32 bits without its sign wraps. */
    public final int asInt() {
        long value = asLong();
        if (value > 0xFFFFFFFFL || value < -0xFFFFFFFFL || number() instanceof BigValue) {
            throw Numbers.tooLarge();
        }
        return (int) value;
    }

    /** An integer of any size. */
    public final BigInteger asBigInteger() {
        return number() instanceof BigValue big ? big.value : BigInteger.valueOf(asLong());
    }

    /** A number of any kind but NaN, as a double. */
    public double asDouble() {
        Value number = number();
        if (number == null) {
            throw Numbers.expected("floating-point number", this);
        }
        return number.asDouble();
    }

    /** A number, or a word such as {@code yes}. */
    public boolean asBoolean() {
        Value number = number();
        Boolean word = number == null ? Numbers.booleanWord(text()) : null;
        if (number == null && word == null) {
            throw Numbers.expected("boolean value", this);
        }
        return word != null ? word : requireNonNull(number).asDouble() != 0;
    }

    /** Its elements. */
    public TclList asList() {
        return form instanceof TclList list ? list : remember(ListSyntax.parse(text(), "list"));
    }

    /** Its entries. */
    public TclDict asDict() {
        if (form instanceof TclDict dict) {
            return dict;
        }
        return remember(TclDict.ofPairs(form instanceof TclList list ? list : ListSyntax.parse(text(), "dict")));
    }

    /** The form that it last remembered, if that is of a class; or null. */
    public final <T> @Nullable T form(Class<T> type) {
        return type.isInstance(form) ? type.cast(form) : null;
    }

    /** Keeps what it has been read as, in place of any other form, and gives that back. */
    public final <T> T remember(T read) {
        if (!isUniversal()) {
            form = read;
        }
        return read;
    }

    /** Whether every interpreter shares this object, so that it may remember nothing. */
    boolean isUniversal() {
        return false;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(form);
    }

    @Override
    public final String toString() {
        return text();
    }
}
