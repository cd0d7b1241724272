package dev.bobbin.froth.codegen;

import static java.util.Objects.requireNonNull;

import dev.bobbin.backend.Emitter;
import dev.bobbin.backend.FunctionEmitter;
import dev.bobbin.backend.Source;
import dev.bobbin.froth.analysis.Analysis;
import dev.bobbin.froth.analysis.Node;
import dev.bobbin.froth.analysis.Preflight;
import dev.bobbin.froth.runtime.FrothDialect;
import dev.bobbin.froth.syntax.Symbols;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.froth.value.FrothClosure;
import dev.bobbin.froth.value.Plan;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.Opcode;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One compilation: a plan's function, the functions of the core that its recursion needs, and their constants. */
public final class Unit {
    /** What may be compiled in line: the terms of one function that is known at run time, and those of all. */
    private static final int MOST_TERMS_INLINED = 400;

    private static final int INLINING_BUDGET = 3000;
    private static final int MOST_OPEN_BLOCKS = 100;
    private static final int MOST_RESTARTS = 24;
    private static final int MOST_SIGNATURES = 16;
    private static final int FUEL_PER_TERM = 20;

    final Plan plan;

    /** The generators that have been found to need the data stack. Under another plan they may not. */
    final Set<Term> spillingGenerators = new HashSet<>();

    /** How deep the compiler's own recursion is, in functions and generators. */
    int openBlocks;

    private final Analysis analysis;
    private final Meter meter;
    private final Source library;
    private final Map<List<Object>, Node> nodes = new HashMap<>();
    private final Map<List<Object>, Signature> signatures = new HashMap<>();
    private final Map<Signature, FunctionEmitter> functions = new HashMap<>();
    private final Deque<Signature> uncompiled = new ArrayDeque<>();
    private final Map<Object, Integer> constants = new LinkedHashMap<>();

    /** A module has one source. Terms of the library take the position of the call that led to them. */
    private Source source;

    private Emitter module;
    private @Nullable Term placed;
    private @Nullable Term caller;
    private int restarts;
    private long spent;

    /** Code whose constant {@code BigInt(n)} stands for the nth of these values. */
    public record Result(BytecodeModule module, List<Object> constants) {
        /** The value that a constant stands for. */
        public Object valueOf(Constant placeholder) {
            return constants.get(((Constant.BigInt) placeholder).value().intValue());
        }
    }

    private Unit(Plan plan, Symbols symbols, Source library, Meter meter) {
        this.plan = plan;
        this.analysis = new Analysis(symbols, meter);
        this.meter = meter;
        this.library = library;
        this.source = plan.function.source == null ? library : plan.function.source;
        this.module = new Emitter(source, Instructions.LANGUAGE, FrothDialect.PLAIN);
    }

    /** Compiles a plan whose function {@link Preflight#allowsCode}. The first function takes the closure. */
    public static Result compile(Plan plan, Symbols symbols, Source library, @Nullable Encoding encoding, Meter meter) {
        Unit unit = new Unit(plan, symbols, library, meter);
        while (true) {
            try {
                unit.entry();
                while (!unit.uncompiled.isEmpty()) {
                    unit.direct(unit.uncompiled.pop());
                }
                return new Result(unit.module.finish(encoding), List.copyOf(unit.constants.keySet()));
            } catch (Restart wrongGuess) {
                unit.restart();
            }
        }
    }

    private void restart() {
        restarts++;
        openBlocks = 0;
        placed = null;
        caller = null;
        spent = 0;
        functions.clear();
        uncompiled.clear();
        constants.clear();
        module = new Emitter(source, Instructions.LANGUAGE, FrothDialect.PLAIN);
    }

    private void entry() {
        Code code = new Code(this, module.function("closure", List.of("self")), 1);
        Bodies bodies = new Bodies(this, code);
        VirtualStack stack = bodies.stack;
        Exit exit = () -> {
            stack.spill(0);
            code.out.emit(Opcode.PUSH_NULL).emit(Opcode.RETURN);
        };
        place(code, plan.function);
        FrothClosure only = plan.only;
        if (only != null && plan.selfDepth != Plan.NO_SELF) {
            Value self = new Value.Known(only);
            stack.need(plan.selfDepth + 1, "!");
            stack.settle();
            stack.values.set(0, self);
            // With its arguments here from the start, every turn of the loop is the same.
            for (int binder = 0; binder < Math.min(Signature.bindersOf(only), Signature.MOST_VALUES); binder++) {
                place(code, only.function.body[binder]);
                stack.need(binder + 1, "binder");
            }
            bodies.calls.enterLoop(self, exit);
        } else {
            Scope scope = only != null
                    ? Scope.of(only)
                    : new Scope(plan.known, new Value.Local(0), plan.isSealed, plan.shadowed);
            bodies.function(nodeOf(plan.function, plan.shadowed), scope, exit);
        }
    }

    private void direct(Signature signature) {
        Code code = new Code(this, requireNonNull(functions.get(signature)), signature.parameterCount());
        Bodies bodies = new Bodies(this, code);
        VirtualStack stack = bodies.stack;
        Value self = new Value.Known(signature.closure);
        signature.arguments().forEach(stack::push);
        stack.guess = signature::reachesDataStack;
        place(code, signature.closure.function);
        bodies.calls.enterLoop(self, () -> {
            if (stack.values.size() != signature.results) {
                throw signature.leaves(stack.values.size());
            } else if (signature.results == 0) {
                code.out.emit(Opcode.PUSH_NULL);
            }
            stack.load(signature.results);
            code.out.emit(Opcode.RETURN);
        });
    }

    Node nodeOf(Term function, long shadowed) {
        return nodes.computeIfAbsent(
                List.of(function, shadowed & function.mentions), key -> analysis.finished(function, shadowed));
    }

    /** Whether a closure may be compiled in line. One that is written here costs nothing the first time. */
    boolean mayInline(Term function, boolean isWrittenHere) {
        if (spent > INLINING_BUDGET + 2L * plan.function.size || openBlocks > MOST_OPEN_BLOCKS) {
            return false;
        } else if (isWrittenHere) {
            return true;
        }
        Source own = function.source;
        if (!Preflight.allowsCode(function)
                || (function.size > MOST_TERMS_INLINED && !function.equals(plan.function))) {
            return false;
        } else if (own != null && !own.equals(library) && source.equals(library)) {
            source = own;
            throw new Restart();
        }
        return own == null || own.equals(library) || own.equals(source);
    }

    boolean mayGuess() {
        return restarts < MOST_RESTARTS;
    }

    @Nullable
    Signature signatureOf(FrothClosure closure, Map<Integer, Object> fixed) {
        Signature signature = signatures.computeIfAbsent(
                List.of(closure, fixed),
                key -> signatures.size() < MOST_SIGNATURES ? new Signature(closure, fixed) : null);
        return signature == null || signature.isRefuted || !mayGuess() ? null : signature;
    }

    FunctionEmitter functionFor(Signature signature) {
        return functions.computeIfAbsent(signature, key -> {
            uncompiled.add(signature);
            return module.function("closure", Collections.nCopies(signature.parameterCount(), ""));
        });
    }

    void place(Code code, Term term) {
        placed = source.equals(term.source) ? term : caller;
        if (placed != null) {
            code.out.at(placed.offset);
        }
    }

    /** Compiles a function's terms. Those with no place in the source take that of the call. */
    void withinCall(Runnable terms) {
        Term outer = caller;
        caller = placed;
        terms.run();
        caller = outer;
    }

    void spend(int terms) {
        spent += terms;
        meter.charge((long) terms * FUEL_PER_TERM, 0);
    }

    Constant placeholder(Object value) {
        return new Constant.BigInt(BigInteger.valueOf(constants.computeIfAbsent(value, key -> constants.size())));
    }
}
