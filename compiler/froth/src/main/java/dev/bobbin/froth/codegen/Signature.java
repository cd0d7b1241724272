package dev.bobbin.froth.codegen;

import dev.bobbin.froth.syntax.Term;
import dev.bobbin.froth.value.FrothClosure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A guess at how a recursive closure can be a function of the core that never touches the data stack. */
final class Signature {
    static final int MOST_VALUES = 8;

    final FrothClosure closure;

    /**
     * By depth on the stack, the closures among its arguments that it is compiled for. A {@link FrothClosure}, as the
     * callee itself is, takes no parameter; a {@link Shape} does.
     */
    private final Map<Integer, Object> fixed;

    /** How many values it takes, itself included. */
    int takes;

    int results = 1;
    boolean isRefuted;

    Signature(FrothClosure closure, Map<Integer, Object> fixed) {
        this.closure = closure;
        this.fixed = fixed;
        this.takes = Math.max(Collections.max(fixed.keySet()) + 1, bindersOf(closure));
    }

    /** How many values a closure binds before it does anything else. */
    static int bindersOf(FrothClosure closure) {
        return (int) Arrays.stream(closure.function.body)
                .takeWhile(term -> term.kind == Term.Kind.BINDER)
                .count();
    }

    boolean isParameter(int depth) {
        return !(fixed.get(depth) instanceof FrothClosure);
    }

    int parameterCount() {
        return (int) IntStream.range(0, takes).filter(this::isParameter).count();
    }

    /** The stack as its function finds it, deepest first. */
    List<Value> arguments() {
        List<Value> arguments = new ArrayList<>();
        int slot = 0;
        for (int depth = takes - 1; depth >= 0; depth--) {
            Object known = fixed.get(depth);
            if (known instanceof FrothClosure) {
                arguments.add(new Value.Known(known));
            } else {
                Value.Local parameter = new Value.Local(slot++);
                arguments.add(known instanceof Shape shape ? new Value.Shaped(shape, parameter) : parameter);
            }
        }
        return arguments;
    }

    /** It was found to reach the data stack: for one more value, or else for something that no guess can mend. */
    Restart reachesDataStack(boolean forValue) {
        isRefuted = !forValue || ++takes > MOST_VALUES;
        return new Restart();
    }

    /** It was found to leave another number of values. */
    Restart leaves(int count) {
        isRefuted = count != 0;
        results = 0;
        return new Restart();
    }
}
