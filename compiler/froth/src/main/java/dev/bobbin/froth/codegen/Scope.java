package dev.bobbin.froth.codegen;

import dev.bobbin.froth.syntax.Operator;
import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.value.Env;
import dev.bobbin.froth.value.FrothClosure;
import dev.bobbin.froth.value.FrothMap;
import dev.bobbin.froth.value.Plan;
import org.jspecify.annotations.Nullable;

/** An environment at compile time: the bindings that the code has made, over that of a closure. Immutable. */
final class Scope {
    /** The closure's environment, where {@link Plan#VARIES} marks what is not known; or null if none is. */
    final @Nullable Env known;

    /** Where the closure's environment is at run time. */
    final Value holder;

    final boolean isSealed;
    final long shadowed;

    /** The newest binding, which a scope with no parent lacks. */
    final @Nullable Scope parent;

    final FrothMap.@Nullable Entry binding;

    /** The {@link Value} of each name that the code has bound. */
    final FrothMap bound;

    /** How deeply closures that have not been made nest in it. */
    final int nesting;

    Scope(@Nullable Env known, Value holder, boolean isSealed, long shadowed) {
        this.known = known;
        this.holder = holder;
        this.isSealed = isSealed;
        this.shadowed = shadowed;
        this.parent = null;
        this.binding = null;
        this.bound = FrothMap.EMPTY;
        this.nesting = 0;
    }

    private Scope(Scope parent, Symbol name, Value value) {
        this.known = parent.known;
        this.holder = parent.holder;
        this.isSealed = parent.isSealed;
        this.shadowed = parent.shadowed | name.bit;
        this.parent = parent;
        this.binding = new FrothMap.Entry(name, value);
        this.bound = parent.bound.with(name, value);
        this.nesting = Math.max(parent.nesting, value instanceof Value.Virtual closure ? closure.scope.nesting + 1 : 0);
    }

    /** The scope in which a closure starts. */
    static Scope of(FrothClosure closure) {
        return new Scope(closure.env, new Value.Known(closure.env), closure.isSealed, closure.env.shadowed);
    }

    Scope with(Symbol name, Value value) {
        return new Scope(this, name, value);
    }

    /** The built-in operator that a name means here, or null. */
    @Nullable
    Operator operator(Symbol name) {
        return (name.bit & shadowed) == 0 ? name.operator : null;
    }

    /** The value of a name, or null if that must be looked up at run time. */
    @Nullable
    Value find(Symbol name) {
        if (bound.get(name) instanceof Value value) {
            return value;
        }
        Object constant = known == null ? null : known.get(name);
        return constant == null || constant == Plan.VARIES ? null : new Value.Known(constant);
    }
}
