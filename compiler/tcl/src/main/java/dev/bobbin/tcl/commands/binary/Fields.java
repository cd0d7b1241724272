package dev.bobbin.tcl.commands.binary;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;

/** Steps through the fields of a format of {@code binary format} or {@code binary scan}, and their arguments. */
class Fields {
    /** The count of a field that has none. */
    static final int NONE = -1;

    /** The count {@code *}. */
    static final int ALL = -2;

    char type;
    boolean isUnsigned;
    int count;

    private final String format;
    private final Value[] words;
    private int nextWord;
    private int at;
    private int start;

    /** The fields of the format that is one of some words. */
    Fields(Value[] words, int index) {
        this.words = words;
        this.format = words[index].text();
        this.nextWord = index + 1;
        Ambient.charge(format.length(), 0);
    }

    /** Moves to the next field, if there is one. */
    final boolean nextField() {
        start = at;
        while (at < format.length() && format.charAt(at) == ' ') {
            at++;
        }
        if (at == format.length()) {
            return false;
        }
        type = format.charAt(at++);
        isUnsigned = take('u');
        count = take('*') ? ALL : NONE;
        while (count != ALL && at < format.length() && Bytes.digit(format.charAt(at), 10) >= 0) {
            count = (int) Math.min(10L * Math.max(count, 0) + format.charAt(at++) - '0', Integer.MAX_VALUE);
        }
        if (type == '@' && count == NONE) {
            throw new TclError("missing count for \"@\" field specifier");
        }
        return true;
    }

    private boolean take(char c) {
        boolean isThere = at < format.length() && format.charAt(at) == c;
        at += isThere ? 1 : 0;
        return isThere;
    }

    final Value argument() {
        if (nextWord == words.length) {
            throw new TclError("not enough arguments for all format specifiers");
        }
        return words[nextWord++];
    }

    /** The count, given what {@code *} means. */
    final long countOr(long all) {
        return count == ALL ? all : count == NONE ? 1 : count;
    }

    /** The size of one number of this field, which must be of numbers. */
    final int numberBytes() {
        return switch (type) {
            case 'c' -> 1;
            case 's', 'S', 't' -> 2;
            case 'i', 'I', 'n', 'f', 'r', 'R' -> 4;
            case 'w', 'W', 'm', 'd', 'q', 'Q' -> 8;
            default ->
                throw new TclError("bad field specifier \"" + Character.toString(format.codePointAt(start)) + '"');
        };
    }

    final boolean isReal() {
        return switch (type) {
            case 'f', 'r', 'R', 'd', 'q', 'Q' -> true;
            default -> false;
        };
    }

    /** Whether the high end comes first. The native order is taken to be little-endian on every machine. */
    final boolean isBigEndian() {
        return type < 'a';
    }

    /** How many bits a digit of this field has, which must be of binary or hexadecimal digits. */
    final int digitBits() {
        return type == 'b' || type == 'B' ? 1 : 4;
    }

    /** How far a digit is shifted within its byte. */
    final int shiftOfDigit(int index) {
        int low = ((index & 7) * digitBits()) & 7;
        return isBigEndian() ? Byte.SIZE - digitBits() - low : low;
    }
}
