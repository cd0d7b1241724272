package dev.bobbin.vm.code;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entry of a function's pool. Immutable, and equal by value. */
public sealed interface Constant {
    /** How deeply lists, dictionaries and default values may nest. */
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

    /** A function of the module, by index, that is a script to be run in a namespace. */
    record Chunk(String namespace, int function) implements Constant {}

    /** A function of the module, by index, that is the body of an anonymous procedure. */
    record Lambda(String namespace, List<Parameter> parameters, int function) implements Constant {
        /** Copies the list. */
        public Lambda {
            parameters = List.copyOf(parameters);
        }
    }

    /** A parameter of a {@link Lambda}, with its default value if it has one. */
    record Parameter(String name, @Nullable Constant fallback) {}
}
