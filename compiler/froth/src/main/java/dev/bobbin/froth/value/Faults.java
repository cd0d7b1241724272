package dev.bobbin.froth.value;

import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.RunException;

/** The errors of Froth's operators, and the checks that raise them. */
public final class Faults {
    private Faults() {}

    /** A type error, for the caller to throw. */
    public static RunException type(String expected, Object got) {
        return new RunException(ErrorCode.TYPE_MISMATCH, "type error: expected " + expected + ", got " + typeOf(got));
    }

    /** An unbound name or an absent key, for the caller to throw. */
    public static RunException undefined(Symbol name) {
        return new RunException(ErrorCode.UNKNOWN_NAME, "undefined name: " + name.text);
    }

    /** A bad index, for the caller to throw. */
    public static RunException outOfBounds(long index, long size) {
        return new RunException(
                ErrorCode.OUT_OF_RANGE, "index out of bounds: " + index + " (array size: " + size + ")");
    }

    /** An index that must be below a size. */
    public static int index(long index, int size) {
        if (index < 0 || index >= size) {
            throw outOfBounds(index, size);
        }
        return (int) index;
    }

    /** A value that must be of a class. */
    public static <T> T as(Class<T> type, String expected, Object value) {
        if (!type.isInstance(value)) {
            throw type(expected, value);
        }
        return type.cast(value);
    }

    /** A value that must be a term of one kind. */
    public static Term term(Term.Kind kind, String expected, Object value) {
        if (value instanceof Term term && term.kind == kind) {
            return term;
        }
        throw type(expected, value);
    }

    /** The name in a value that must be a quoted identifier. */
    public static Symbol name(String expected, Object value) {
        return term(Term.Kind.IDENTIFIER, expected, value).symbol();
    }

    private static String typeOf(Object value) {
        if (value instanceof FrothClosure closure) {
            return closure.isSealed ? "bytecode" : "closure";
        } else if (value instanceof Symbol) {
            return "string";
        } else if (value instanceof FrothArray) {
            return "array";
        } else if (value instanceof FrothMap) {
            return "map";
        } else if (value instanceof Term) {
            return "term";
        }
        return value instanceof Long
                ? "int"
                : value instanceof Cons ? "cons" : value instanceof Nil ? "nil" : "no value";
    }
}
