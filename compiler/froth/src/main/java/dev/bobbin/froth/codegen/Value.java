package dev.bobbin.froth.codegen;

import dev.bobbin.froth.analysis.Node;
import dev.bobbin.froth.value.FrothClosure;

/** What the compiler knows of a value, and where that is if it exists yet. Compared by identity. */
abstract sealed class Value {
    /** Whether two descriptions are sure to be of one value. */
    static boolean same(Value a, Value b) {
        return a.equals(b) || (a instanceof Known x && b instanceof Known y && x.value.equals(y.value));
    }

    /** Whether it is a closure whose function is known. */
    final boolean isKnownClosure() {
        return this instanceof Virtual
                || this instanceof Shaped
                || (this instanceof Known known && known.value instanceof FrothClosure);
    }

    /** A constant. */
    static final class Known extends Value {
        final Object value;

        Known(Object value) {
            this.value = value;
        }
    }

    /** A value in a local, which keeps it for as long as anything refers to this. */
    static final class Local extends Value {
        final int slot;

        /** Whether more than its first binding may refer to it. */
        boolean isAliased;

        Local(int slot) {
            this.slot = slot;
        }
    }

    /** A closure of a known shape, in a parameter that is never stored to. */
    static final class Shaped extends Value {
        final Shape shape;
        final Local parameter;

        Shaped(Shape shape, Local parameter) {
            this.shape = shape;
            this.parameter = parameter;
        }
    }

    /** A result that is still on the operand stack. These lie there in the order in which they lie here. */
    static final class Stacked extends Value {}

    /** A closure that has not been made, and never will be if it is only called. */
    static final class Virtual extends Value {
        final Node function;
        final Scope scope;

        Virtual(Node function, Scope scope) {
            this.function = function;
            this.scope = scope;
        }
    }
}
