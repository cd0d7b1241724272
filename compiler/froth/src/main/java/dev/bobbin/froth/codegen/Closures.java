package dev.bobbin.froth.codegen;

import static java.util.Objects.requireNonNull;

import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.value.Env;
import dev.bobbin.froth.value.FrothArray;
import dev.bobbin.froth.value.FrothMap;
import dev.bobbin.froth.value.Plan;
import dev.bobbin.vm.code.Opcode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Emits what makes a value real. For a closure that is its whole environment, or if it is sealed its free names. */
final class Closures {
    /** Without a bound, a closure that makes its own successor would be compiled again and again. */
    private static final int MOST_REMOVES = 3;

    private final Code code;
    private final Unit unit;

    /** The closures and scopes that every path to here has made. */
    Map<Object, Value.Local> made = new HashMap<>();

    Closures(Code code, Unit unit) {
        this.code = code;
        this.unit = unit;
    }

    void load(Value value) {
        if (value instanceof Value.Known known) {
            code.pushConstant(known.value);
        } else if (value instanceof Value.Local local) {
            code.out.emit(Opcode.LOAD, local.slot);
        } else if (value instanceof Value.Shaped closure) {
            load(closure.parameter);
        } else {
            load(make((Value.Virtual) value));
        }
    }

    private Value.Local make(Value.Virtual closure) {
        Value.Local local = made.get(closure);
        if (local == null) {
            Scope scope = closure.scope;
            List<FrothMap.Entry> visible = scope.isSealed ? freeBindings(closure) : scope.bound.entries();
            unit.spend(visible.size());
            if (scope.isSealed) {
                bind(scope.holder, visible);
            } else {
                load(environment(scope));
            }
            code.emit(Instructions.CLOSE, code.constant(planOf(closure, visible)));
            local = code.store();
            made.put(closure, local);
        }
        return local;
    }

    private static List<FrothMap.Entry> freeBindings(Value.Virtual closure) {
        List<FrothMap.Entry> bindings = new ArrayList<>();
        for (Symbol name : closure.function.freeNames()) {
            Object value = closure.scope.bound.get(name);
            if (value != null) {
                bindings.add(new FrothMap.Entry(name, value));
            }
        }
        return bindings;
    }

    private Value environment(Scope scope) {
        // The closures that it binds come first, since their environments are the start of this one.
        for (FrothMap.Entry binding : unmade(scope)) {
            if (binding.value() instanceof Value.Virtual closure) {
                make(closure);
            }
        }
        List<FrothMap.Entry> rest = unmade(scope);
        Scope start = scope;
        for (int i = 0; i < rest.size(); i++) {
            start = requireNonNull(start.parent);
        }
        Value holder = start.parent == null ? start.holder : requireNonNull(made.get(start));
        if (rest.isEmpty()) {
            return holder;
        }
        bind(holder, rest);
        Value.Local local = code.store();
        made.put(scope, local);
        return local;
    }

    /** The bindings since the last environment that has been made, oldest first. */
    private List<FrothMap.Entry> unmade(Scope scope) {
        List<FrothMap.Entry> bindings = new ArrayList<>();
        for (Scope link = scope; link.parent != null && !made.containsKey(link); link = link.parent) {
            bindings.add(requireNonNull(link.binding));
        }
        Collections.reverse(bindings);
        return bindings;
    }

    private void bind(Value holder, List<FrothMap.Entry> bindings) {
        load(holder);
        if (!bindings.isEmpty()) {
            bindings.forEach(binding -> load((Value) binding.value()));
            FrothArray names =
                    FrothArray.of(bindings.stream().map(FrothMap.Entry::key).toList());
            code.emit(Instructions.BIND, code.constant(names), bindings.size());
        }
    }

    private Plan planOf(Value.Virtual closure, List<FrothMap.Entry> visible) {
        Scope scope = closure.scope;
        if (scope.known == null || unit.plan.remove >= MOST_REMOVES) {
            return Plan.general(closure.function.term, scope.isSealed, scope.shadowed);
        }
        Env known = scope.known;
        for (FrothMap.Entry binding : visible) {
            known = known.with(
                    binding.key(), binding.value() instanceof Value.Known constant ? constant.value : Plan.VARIES);
        }
        return Plan.derived(closure.function.term, scope.isSealed, known, unit.plan);
    }
}
