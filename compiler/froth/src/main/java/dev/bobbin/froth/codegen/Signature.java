package dev.bobbin.froth.codegen;

import dev.bobbin.froth.syntax.Term;
import dev.bobbin.froth.value.FrothClosure;
import java.util.Arrays;

/** A guess at how a recursive closure can be a function of the core that never touches the data stack. */
final class Signature {
    private static final int MOST_VALUES = 8;

    final FrothClosure closure;

    /** How far below the top of the stack the closure is passed to itself. That is not a parameter. */
    final int selfDepth;

    /** How many values it takes, itself included. */
    int takes;

    int results = 1;
    boolean isRefuted;

    Signature(FrothClosure closure, int selfDepth) {
        this.closure = closure;
        this.selfDepth = selfDepth;
        int binders = (int) Arrays.stream(closure.function.body)
                .takeWhile(term -> term.kind == Term.Kind.BINDER)
                .count();
        this.takes = Math.max(selfDepth + 1, binders);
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
