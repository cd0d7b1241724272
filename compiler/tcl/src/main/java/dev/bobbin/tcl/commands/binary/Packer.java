package dev.bobbin.tcl.commands.binary;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.BigValue;
import dev.bobbin.tcl.value.DoubleValue;
import dev.bobbin.tcl.value.IntValue;
import dev.bobbin.tcl.value.Numbers;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import java.util.Arrays;

/** One call of {@code binary format}. */
final class Packer extends Fields {
    private byte[] bytes = new byte[16];
    private int length;
    private int cursor;

    private Packer(Value[] words) {
        super(words, 1);
    }

    static Value pack(Value[] words) {
        TclError.checkCount(words, 1, -1, "formatString ?arg ...?");
        Packer packer = new Packer(words);
        try {
            while (packer.nextField()) {
                packer.field();
            }
        } catch (TclError error) {
            // Tcl reports a fault in the shape of the call before a wrong value that stands ahead of it.
            new Packer(words).checkShape();
            throw error;
        }
        return Bytes.toValue(packer.bytes, packer.length);
    }

    private void checkShape() {
        while (nextField()) {
            switch (type) {
                case 'a', 'A', 'b', 'B', 'h', 'H' -> argument();
                case 'x' -> zeros();
                case 'X', '@' -> {}
                default -> {
                    numberBytes();
                    Value numbers = argument();
                    if (count != NONE) {
                        listOf(numbers);
                    }
                }
            }
        }
    }

    private long zeros() {
        if (count == ALL) {
            throw new TclError("cannot use \"*\" in format string with \"x\"");
        }
        return countOr(0);
    }

    private TclList listOf(Value argument) {
        TclList list = argument.asList();
        if (count > list.size()) {
            throw new TclError("number of elements in list does not match count");
        }
        return list;
    }

    private void field() {
        switch (type) {
            case 'a', 'A' -> string(argument().text());
            case 'b', 'B', 'h', 'H' -> digits(argument().text());
            case 'x' -> blank(zeros(), 0);
            case 'X' -> cursor -= (int) Math.min(cursor, countOr(cursor));
            case '@' -> {
                cursor = 0;
                claim(countOr(length));
            }
            default -> numbers(numberBytes(), argument());
        }
    }

    /** Moves past the next bytes, and gives where they start. */
    private int claim(long size) {
        long end = cursor + size;
        if (end > bytes.length) {
            byte[] larger = Bytes.allocate(Math.max(end, bytes.length * 3L / 2));
            System.arraycopy(bytes, 0, larger, 0, length);
            bytes = larger;
        }
        cursor = (int) end;
        length = Math.max(length, cursor);
        return (int) (end - size);
    }

    private int blank(long size, int filler) {
        int start = claim(size);
        Ambient.charge(size / 2, 0);
        Arrays.fill(bytes, start, cursor, (byte) filler);
        return start;
    }

    private void string(String text) {
        int start = blank(countOr(text.length()), type == 'A' ? ' ' : 0);
        for (int i = Math.min(text.length(), cursor - start) - 1; i >= 0; i--) {
            bytes[start + i] = (byte) text.charAt(i);
        }
    }

    private void digits(String text) {
        int bits = digitBits();
        long wanted = countOr(text.length());
        int start = blank((wanted * bits + 7) / Byte.SIZE, 0);
        for (int i = 0; i < Math.min(wanted, text.length()); i++) {
            int digit = Bytes.digit(text.charAt(i), 1 << bits);
            if (digit < 0) {
                throw new TclError("expected " + (bits == 1 ? "binary" : "hexadecimal") + " string but got \"" + text
                        + "\" instead");
            }
            bytes[start + i / (Byte.SIZE / bits)] |= (byte) (digit << shiftOfDigit(i));
        }
    }

    private void numbers(int size, Value argument) {
        if (count == NONE) {
            put(claim(size), size, bitsOf(argument, size));
            return;
        }
        TclList list = listOf(argument);
        int wanted = (int) countOr(list.size());
        Ambient.charge(wanted, 0);
        int start = claim((long) wanted * size);
        for (int i = 0; i < wanted; i++) {
            put(start + i * size, size, bitsOf(list.get(i), size));
        }
    }

    private long bitsOf(Value value, int size) {
        if (isReal()) {
            double real = value.number() instanceof DoubleValue held ? held.value : value.asDouble();
            // As in Tcl 8.6, what is too large for a float becomes the largest.
            return size == Double.BYTES
                    ? Double.doubleToRawLongBits(real)
                    : Float.floatToRawIntBits((float) Math.max(-Float.MAX_VALUE, Math.min(real, Float.MAX_VALUE)));
        } else if (value instanceof IntValue integer) {
            return integer.value;
        } else if (value.number() == null) {
            throw new TclError(Numbers.expected("integer", value).result.text(), "TCL", "VALUE", "NUMBER");
        }
        return value.number() instanceof BigValue big && Ambient.isTcl9() ? big.value.longValue() : value.asLong();
    }

    private void put(int start, int size, long bits) {
        if (size == 1) {
            bytes[start] = (byte) bits;
            return;
        }
        for (int i = 0; i < size; i++) {
            bytes[start + (isBigEndian() ? size - 1 - i : i)] = (byte) (bits >> (Byte.SIZE * i));
        }
    }
}
