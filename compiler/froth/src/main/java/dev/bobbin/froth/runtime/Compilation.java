package dev.bobbin.froth.runtime;

import dev.bobbin.froth.analysis.Analysis;
import dev.bobbin.froth.analysis.Key;
import dev.bobbin.froth.analysis.Node;
import dev.bobbin.froth.analysis.Preflight;
import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.froth.value.Equality;
import dev.bobbin.froth.value.Faults;
import dev.bobbin.froth.value.FrothArray;
import dev.bobbin.froth.value.FrothClosure;
import dev.bobbin.froth.value.FrothMap;
import dev.bobbin.froth.value.Plan;
import dev.bobbin.froth.value.Routine;
import dev.bobbin.froth.value.Scratch;
import dev.bobbin.froth.value.Trees;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.RunException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One explicit compile. It hands out addresses and extends a code map, and nothing takes effect until it commits. */
final class Compilation {
    private final Engine engine;
    private final Meter meter;
    /** No program holds the nodes until the compile is over. */
    private final Scratch scratch;

    private final Analysis analysis;
    private final List<Routine> routines = new ArrayList<>();
    private final List<Plan> plans = new ArrayList<>();

    long address;
    Object codeMap;

    Compilation(Engine engine, Meter meter, Object address, Object codeMap) {
        this.engine = engine;
        this.meter = meter;
        this.scratch = new Scratch(meter);
        this.analysis = new Analysis(engine.symbols, scratch);
        this.address = Stores.checked(Faults.as(Long.class, "int", address));
        this.codeMap = codeMap;
    }

    static void preflight(Term function) {
        if (!Preflight.passes(function)) {
            throw new RunException(
                    ErrorCode.NO_SUCH_FORM, "cannot compile a function that uses env, import or applyOperator");
        }
        Preflight.checkBounds(function.depth, function.size);
    }

    /** The node of a function, from the code map if an equal one is there. */
    FrothMap function(Term function, long shadowed) {
        long hidden = shadowed & function.mentions;
        // Code in which an operator's name is a variable is other code.
        long key = engine.stores.ref(hidden == 0 ? function : FrothArray.of(List.of(function, hidden)), meter);
        Object stored = Trees.get(codeMap, key, meter);
        if (stored != null) {
            return Faults.as(FrothMap.class, "map", stored);
        }
        Node node = analysis.finished(
                function,
                hidden,
                (inner, around) -> Node.readShallowly(function(inner, around), engine.symbols, meter));
        node.set(Key.FUNC_ADDR, place(function, hidden, node.freeNames()).address());
        FrothMap map = node.toMap(engine.symbols, scratch);
        codeMap = Trees.set(codeMap, key, map, meter);
        return map;
    }

    /** Gives code to a node that a program has taken through the passes. Only its term and hidden operators count. */
    FrothMap generate(Object given, boolean isMapped) {
        Node node = Node.readShallowly(given, engine.symbols, meter);
        Term function = Faults.term(Term.Kind.FUNCTION, "function", node.term);
        preflight(function);
        long shadowed = node.map(Key.OUTER_SHADOWED_OPS).operators();
        node.set(
                Key.FUNC_ADDR,
                place(function, shadowed, analysis.finished(function, shadowed).freeNames())
                        .address());
        FrothMap map = node.toMap(engine.symbols, scratch);
        if (isMapped && (shadowed & function.mentions) == 0) {
            codeMap = Trees.set(codeMap, engine.stores.ref(function, meter), map, meter);
        }
        return map;
    }

    private Routine place(Term function, long shadowed, List<Symbol> freeNames) {
        Routine routine = new Routine(address, function, freeNames);
        address = Stores.checked(address + function.body.length + 1);
        routines.add(routine);
        plans.add(Plan.general(function, true, shadowed));
        return routine;
    }

    /** A closure as a bytecodeval, and likewise each closure that it captures. */
    FrothClosure closure(FrothClosure root) {
        Map<FrothClosure, Routine> wanted = new LinkedHashMap<>();
        Map<FrothClosure, FrothClosure> sealed = new HashMap<>();
        Deque<FrothClosure> open = new ArrayDeque<>(root.isSealed ? List.of() : List.of(root));
        while (!open.isEmpty()) {
            FrothClosure closure = open.element();
            if (sealed.containsKey(closure)) {
                open.pop();
                continue;
            }
            Routine routine = wanted.computeIfAbsent(closure, this::routineFor);
            List<Object> context = new ArrayList<>();
            Deque<FrothClosure> missing = new ArrayDeque<>();
            for (Symbol name : routine.freeNames()) {
                Object value = captured(closure, name);
                if (value instanceof FrothClosure inner && !inner.isSealed && !sealed.containsKey(inner)) {
                    missing.push(inner);
                }
                context.add(value instanceof FrothClosure inner ? sealed.getOrDefault(inner, inner) : value);
            }
            if (missing.isEmpty()) {
                sealed.put(closure, Routines.close(routine, context, scratch));
            }
            missing.forEach(open::push);
        }
        return sealed.getOrDefault(root, root);
    }

    private Routine routineFor(FrothClosure closure) {
        preflight(closure.function);
        Node node = Node.readShallowly(function(closure.function, closure.env.shadowed), engine.symbols, meter);
        boolean isOfThisFunction = Equality.holds(node.term, closure.function, engine.routines, meter);
        return new Routine(node.address(), isOfThisFunction ? node.term : closure.function, node.freeNames());
    }

    private Object captured(FrothClosure closure, Symbol name) {
        scratch.charge(1, 2 * Integer.BYTES);
        Object value = closure.env.get(name);
        if (value == null && name.extension == null) {
            throw Faults.undefined(name);
        }
        return value != null ? value : name.identifier();
    }

    /** Generates the code, and then makes the addresses valid. */
    void commit() {
        plans.forEach(plan -> engine.tiers.prepare(plan, meter));
        routines.forEach(routine -> engine.routines.claim(routine, meter));
    }
}
