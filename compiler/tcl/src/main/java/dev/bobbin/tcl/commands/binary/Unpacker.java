package dev.bobbin.tcl.commands.binary;

import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** One call of {@code binary scan}. */
final class Unpacker extends Fields {
    private static final int BYTES_PER_NUMBER = 32;

    private final String data;
    private int cursor;

    private Unpacker(Value[] words) {
        super(words, 2);
        data = words[1].text();
    }

    static Value unpack(Interp in, Value[] words) {
        TclError.checkCount(words, 2, -1, "value formatString ?varName ...?");
        Unpacker unpacker = new Unpacker(words);
        int set = 0;
        while (unpacker.nextField()) {
            if (!unpacker.move()) {
                int bits = unpacker.itemBits();
                String variable = unpacker.argument().text();
                Value value = unpacker.field(bits);
                if (value == null) {
                    break;
                }
                in.setVar(variable, value);
                set++;
            }
        }
        return Value.of(set);
    }

    /** Moves the cursor, if that is what this field does. */
    private boolean move() {
        switch (type) {
            case 'x' -> cursor = (int) Math.min(data.length(), cursor + countOr(data.length()));
            case 'X' -> cursor = (int) Math.max(0, cursor - countOr(cursor));
            case '@' -> cursor = (int) Math.min(data.length(), countOr(data.length()));
            default -> {
                return false;
            }
        }
        return true;
    }

    private int itemBits() {
        return switch (type) {
            case 'a', 'A', 'C' -> Byte.SIZE;
            case 'b', 'B', 'h', 'H' -> digitBits();
            default -> Byte.SIZE * numberBytes();
        };
    }

    /** The value of this field, or null if too few bytes are left. */
    private @Nullable Value field(int bits) {
        int start = cursor;
        long items = count == ALL ? (long) (data.length() - start) * Byte.SIZE / bits : countOr(0);
        long end = start + (items * bits + 7) / Byte.SIZE;
        if (end > data.length()) {
            return null;
        }
        cursor = (int) end;
        if (type == 'a' || type == 'A' || type == 'C') {
            return string(start);
        } else if (bits < Byte.SIZE) {
            return digits(start, items, bits);
        }
        int size = bits / Byte.SIZE;
        if (count == NONE) {
            return number(start, size);
        }
        TclList.payFor(items);
        Ambient.charge(items, size == 1 ? 0 : BYTES_PER_NUMBER * items);
        Value[] numbers = new Value[(int) items];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = number(start + i * size, size);
        }
        return TclList.of(numbers);
    }

    private Value string(int start) {
        byte[] bytes = Bytes.of(data, start, cursor);
        int length = bytes.length;
        while (type == 'A' && length > 0 && (bytes[length - 1] == ' ' || bytes[length - 1] == 0)) {
            length--;
        }
        for (int i = 0; type == 'C' && i < length; i++) {
            if (bytes[i] == 0) {
                return Bytes.toValue(bytes, i);
            }
        }
        return Bytes.toValue(bytes, length);
    }

    private Value digits(int start, long items, int bits) {
        byte[] digits = Bytes.allocate(items);
        int digitsPerByteLog = Integer.numberOfTrailingZeros(Byte.SIZE / bits);
        for (int i = 0; i < digits.length; i++) {
            int digit = (data.charAt(start + (i >> digitsPerByteLog)) >> shiftOfDigit(i)) & ((1 << bits) - 1);
            digits[i] = (byte) Bytes.HEX_DIGITS.charAt(digit);
        }
        return Bytes.toValue(digits, digits.length);
    }

    private Value number(int start, int size) {
        long bits = 0;
        for (int i = 0; i < size; i++) {
            bits = (bits << Byte.SIZE) | (data.charAt(start + (isBigEndian() ? i : size - 1 - i)) & 0xFF);
        }
        if (isReal()) {
            return Value.of(size == Double.BYTES ? Double.longBitsToDouble(bits) : Float.intBitsToFloat((int) bits));
        } else if (isUnsigned) {
            return bits >= 0
                    ? Value.of(bits)
                    : Value.of(BigInteger.valueOf(bits & Long.MAX_VALUE).setBit(Long.SIZE - 1));
        }
        int spare = Long.SIZE - Byte.SIZE * size;
        return Value.of((bits << spare) >> spare);
    }
}
