package dev.bobbin.vm.code;

import java.math.BigInteger;
import java.util.List;

/** An entry of a function's pool. Immutable, and equal by value. */
public sealed interface Constant {
    /** How deeply lists and dictionaries may nest. */
    int MAX_NESTING = 100;

    /** A 64-bit integer. */
    record Int(long value) implements Constant {}

    /** A double. Zeros of different sign are different constants. */
    record Real(double value) implements Constant {}

    /** A boolean. */
    record Bool(boolean value) implements Constant {}

    /** A string. */
    record Text(String value) implements Constant {}

    /** An integer of any size. */
    record BigInt(BigInteger value) implements Constant {}

    /** A byte string. */
    record Binary(Bytes value) implements Constant {}

    /** A list. */
    record Sequence(List<Constant> items) implements Constant {
        /** Copies the list. */
        public Sequence {
            items = List.copyOf(items);
        }
    }

    /** A dictionary, as keys and values in turn. Its order is part of its value. */
    record Dictionary(List<Constant> keysAndValues) implements Constant {
        /** Copies the list, which must have an even length. */
        public Dictionary {
            if (keysAndValues.size() % 2 != 0) {
                throw new IllegalArgumentException("a key has no value");
            }
            keysAndValues = List.copyOf(keysAndValues);
        }
    }
}
