package dev.bobbin.froth.codegen;

import dev.bobbin.froth.analysis.Node;
import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.value.Env;
import dev.bobbin.froth.value.FrothMap;
import dev.bobbin.froth.value.Plan;
import java.util.ArrayList;
import java.util.List;

/**
 * What is known of a closure that is passed to a function of the core: enough to compile its calls in line there.
 *
 * @param free the names that it captures, each with its value or {@link Plan#VARIES}
 */
record Shape(Node function, boolean isSealed, long shadowed, List<FrothMap.Entry> free) {
    static Shape of(Value.Virtual closure) {
        Scope scope = closure.scope;
        List<FrothMap.Entry> free = new ArrayList<>();
        for (Symbol name : closure.function.freeNames()) {
            free.add(new FrothMap.Entry(
                    name, scope.find(name) instanceof Value.Known known ? known.value : Plan.VARIES));
        }
        return new Shape(closure.function, scope.isSealed, scope.shadowed, free);
    }

    /** The scope in which a closure of this shape starts. */
    Scope scopeOf(Value closure) {
        Env known = Env.EMPTY;
        for (FrothMap.Entry name : free) {
            known = known.with(name.key(), name.value());
        }
        return new Scope(known, closure, isSealed, shadowed);
    }
}
