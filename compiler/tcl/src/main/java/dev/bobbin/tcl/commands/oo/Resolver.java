package dev.bobbin.tcl.commands.oo;

import dev.bobbin.tcl.value.Ambient;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works out chains. Tcl defines the order by a depth-first walk along every path, in which a method that is met again
 * moves to the end, and whatever was reached through a mixin comes first. That can take exponential time, so this walks
 * backwards instead, keeps the first meeting, and never enters a class twice in the same state.
 */
final class Resolver {
    /** The walk has passed through a mixin. */
    private static final int MIXED_IN = 1;

    /** Any method will do, since the call is from inside or a method on this path has been exported. */
    private static final int ADMITTED = 2;

    /** The walk seeks class methods. */
    private static final int CLASS_SIDE = 4;

    /** The class has been entered, and it is now its own turn. */
    private static final int ITS_TURN = 8;

    private static final TclClass[] NO_FILTERS = {};

    private final TclClass type;
    private final @Nullable Definitions own;
    private final @Nullable TclClass asClass;
    private final Deque<Step> steps = new ArrayDeque<>();

    private record Step(Definitions at, int state) {
        // Written out, since those that a record is given are slow to start.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Step step && step.at.equals(at) && step.state == state;
        }

        @Override
        public int hashCode() {
            return at.object.hashCode() * 2 * ITS_TURN + state;
        }
    }

    Resolver(TclObject object) {
        this.type = object.type();
        this.own = object.own;
        this.asClass = object.system.hasClassMethods ? object.asClass : null;
    }

    /** One for an instance that has no definitions of its own. */
    Resolver(TclClass type) {
        this.type = type;
        this.own = null;
        this.asClass = null;
    }

    Chain chainOf(String name, boolean isOutside, boolean withFilters) {
        Map<Method, @Nullable TclClass> filters = withFilters ? filters() : Map.of();
        List<Method> found = methods(name, isOutside);
        boolean isUnknown = found.isEmpty();
        List<Method> all = new ArrayList<>(filters.keySet());
        all.addAll(isUnknown ? methods("unknown", false) : found);
        return new Chain(all.toArray(new Method[0]), filters.values().toArray(NO_FILTERS), isUnknown, isOutside);
    }

    /** A call that names no method goes to {@code unknown}, past any filters. */
    Chain namelessChain() {
        return new Chain(methods("unknown", false).toArray(new Method[0]), NO_FILTERS, true, true);
    }

    /** The constructors or the destructors. */
    Chain specialChain(String name) {
        push(type, ADMITTED);
        return new Chain(walk(name, true).toArray(new Method[0]), NO_FILTERS, false, false);
    }

    private List<Method> methods(String name, boolean isOutside) {
        Method first = own == null ? null : visible(own, name);
        if (isOutside && first != null && first.scope != Method.Scope.PUBLIC) {
            return List.of();
        }
        int state = !isOutside || first != null ? ADMITTED : 0;
        if (own != null) {
            pushAll(own.mixins, state | MIXED_IN);
            if (asClass != null) {
                push(asClass, state | MIXED_IN | CLASS_SIDE);
            }
            push(own, state | ITS_TURN);
        }
        push(type, state);
        return walk(name, false);
    }

    private List<Method> walk(String name, boolean isSpecial) {
        Set<Step> seen = new HashSet<>();
        Set<Method> plain = new LinkedHashSet<>();
        Set<Method> mixedIn = new LinkedHashSet<>();
        while (!steps.isEmpty()) {
            Step step = steps.pop();
            if (!seen.add(step)) {
                continue;
            }
            Method method = methodAt(step, name, isSpecial);
            if ((step.state & ITS_TURN) == 0) {
                enter((TclClass) step.at, step.state, method);
            } else if (method != null && method.action != null) {
                ((step.state & MIXED_IN) != 0 ? mixedIn : plain).add(method);
            }
        }
        plain.addAll(mixedIn);
        List<Method> found = new ArrayList<>(plain);
        Collections.reverse(found);
        return found;
    }

    private void enter(TclClass at, int state, @Nullable Method method) {
        if ((state & CLASS_SIDE) == 0) {
            pushAll(at.mixins, state | MIXED_IN);
        }
        if (method == null) {
            pushAll(at.superclasses, state);
        } else if ((state & ADMITTED) != 0 || method.scope == Method.Scope.PUBLIC) {
            push(at, state | ADMITTED | ITS_TURN);
            pushAll(at.superclasses, state | ADMITTED);
        }
    }

    private static @Nullable Method methodAt(Step step, String name, boolean isSpecial) {
        if (isSpecial) {
            TclClass at = (TclClass) step.at;
            return name.equals(Method.CONSTRUCTOR) ? at.constructor : at.destructor;
        }
        Definitions side = (step.state & CLASS_SIDE) != 0 ? ((TclClass) step.at).classMethods : step.at;
        return side == null ? null : visible(side, name);
    }

    private static @Nullable Method visible(Definitions definitions, String name) {
        Method method = definitions.methods.get(name);
        return method == null || method.scope == Method.Scope.PRIVATE ? null : method;
    }

    /** The methods that filter each call, with the class that named each, or null where the object did. */
    private Map<Method, @Nullable TclClass> filters() {
        Map<Method, @Nullable TclClass> filters = new LinkedHashMap<>();
        for (Map.Entry<String, @Nullable TclClass> name :
                FilterNames.of(own, type).entrySet()) {
            for (Method method : methods(name.getKey(), false)) {
                filters.put(method, name.getValue());
            }
        }
        return filters;
    }

    private void pushAll(List<TclClass> classes, int state) {
        for (TclClass each : classes) {
            push(each, state);
        }
    }

    private void push(Definitions at, int state) {
        Ambient.charge(Ancestry.FUEL_PER_CLASS, Ancestry.BYTES_PER_CLASS);
        steps.push(new Step(at, state));
    }
}
