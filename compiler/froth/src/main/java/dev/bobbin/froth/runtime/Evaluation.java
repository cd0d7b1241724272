package dev.bobbin.froth.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.backend.Emitter;
import dev.bobbin.backend.Source;
import dev.bobbin.froth.codegen.Instructions;
import dev.bobbin.froth.syntax.Operator;
import dev.bobbin.froth.syntax.Symbol;
import dev.bobbin.froth.syntax.Term;
import dev.bobbin.froth.value.Env;
import dev.bobbin.froth.value.Faults;
import dev.bobbin.froth.value.FrothClosure;
import dev.bobbin.froth.value.FrothMap;
import dev.bobbin.froth.value.Stacks;
import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.Closure;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.dialect.Continuation;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.ValueStack;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The tree-walking evaluator. It is one instruction of the core, and keeps its own frames on the heap. When it meets
 * compiled code it asks the core for a call, and goes on afterwards.
 */
final class Evaluation implements Continuation, Sized {
    /** Evaluates the closure that it is given; or for null, the program that the engine has been given. */
    static final Closure ENTRY = entry();

    private static final int FRAME_BYTES = 48;

    private final Engine engine;

    /** Whether it runs a program, whose bindings are kept, as opposed to a call. */
    private final boolean isProgram;

    private Term[] body;
    private int index;
    private Env env;
    private boolean isSealed;
    private @Nullable Frame waiting;

    private enum Kind {
        CALL,
        GENERATOR,
        IMPORT
    }

    /** Terms that wait for a call, a generator or an import to end. {@code mark} is a generator's depth. */
    @SuppressWarnings("ArrayRecordComponent") // Frames are never compared.
    private record Frame(
            Kind kind,
            Term[] body,
            int index,
            Env env,
            boolean isSealed,
            int mark,
            @Nullable Frame outer) {}

    private Evaluation(Engine engine, FrothClosure closure, boolean isProgram) {
        this.engine = engine;
        this.isProgram = isProgram;
        this.body = closure.function.body;
        this.env = closure.env;
        this.isSealed = closure.isSealed;
    }

    private static Closure entry() {
        Emitter module = new Emitter(Source.of(Library.NAME, ""), Instructions.LANGUAGE, FrothDialect.PLAIN);
        module.function("evaluate", List.of("closure"))
                .emit(Opcode.LOAD, 0)
                .emit(Instructions.of(Instructions.EVALUATE));
        return requireNonNull(
                Program.link(module.finish(null), Hosts.none()).instantiate().get(0));
    }

    static void start(@Nullable Object closure, Engine engine, Machine machine) {
        Evaluation evaluation = closure == null
                ? new Evaluation(engine, engine.beginProgram(machine.data()), true)
                : new Evaluation(engine, (FrothClosure) closure, false);
        evaluation.pay(machine);
        evaluation.run(machine);
    }

    @Override
    public void resume(Machine machine) {
        machine.stack().drop(1);
        run(machine);
    }

    @Override
    public void recover(Machine machine, RunException error) {
        addTrail(engine.trail);
        throw error;
    }

    private void run(Machine machine) {
        engine.evaluation = this;
        try {
            walk(machine, machine.data());
        } catch (BobbinException e) {
            engine.failedInEvaluator = true;
            addTrail(engine.trail);
            throw e;
        } finally {
            engine.evaluation = null;
        }
    }

    private void walk(Machine machine, ValueStack data) {
        while (index < body.length || unwind(machine)) {
            Term term = body[index++];
            switch (term.kind) {
                case IDENTIFIER -> identifier(term.symbol(), machine, data);
                case BINDER -> bind(term.symbol(), data);
                case LITERAL, QUOTE -> {
                    if (term.isNumber()) {
                        data.pushLong(term.number);
                    } else {
                        data.pushReference(term.unwrapped());
                    }
                }
                case FUNCTION -> data.pushReference(new FrothClosure(term, env, isSealed));
                case GENERATOR -> descend(Kind.GENERATOR, term, data.size(), machine);
                case APPLY -> {
                    if (!apply(term, machine, data)) {
                        return;
                    }
                }
            }
        }
        if (isProgram) {
            engine.endProgram(env, data);
        }
        machine.stack().push(null);
    }

    /** Goes back to the nearest frame that has terms left, and says whether there is one. */
    private boolean unwind(Machine machine) {
        for (Frame frame = waiting; frame != null && index == body.length; frame = waiting) {
            switch (frame.kind) {
                case CALL -> {
                    env = frame.env;
                    isSealed = frame.isSealed;
                }
                case GENERATOR -> machine.data().pushReference(Handlers.collect(frame.mark, machine));
                case IMPORT -> engine.files.endImport();
            }
            body = frame.body;
            index = frame.index;
            waiting = frame.outer;
            engine.depth--;
        }
        return index < body.length;
    }

    private void identifier(Symbol name, Machine machine, ValueStack data) {
        Operator operator = name.operator;
        if (operator != null && (name.bit & env.shadowed) == 0) {
            operate(operator, machine, data);
        } else if (!env.push(name, data)) {
            Handlers.runExtension(name, machine);
        }
    }

    private void bind(Symbol name, ValueStack data) {
        Stacks.need(data, 1, "binder");
        // A program's bindings are many and long-lived, so they go straight into the map.
        env = isProgram && waiting == null
                ? Env.of(env.asMap().with(name, Stacks.at(data, 0)))
                : env.with(name, data, 0);
        data.drop(1);
    }

    private void operate(Operator first, Machine machine, ValueStack data) {
        Operator operator = first;
        Stacks.need(data, operator.arity, operator.text);
        while (operator == Operator.APPLY_OPERATOR) {
            machine.charge(1, 0);
            Object quoted = Stacks.pop(data);
            Symbol name = Faults.name("quoted operator", quoted);
            if (name.operator == null && name.extension == null) {
                throw Faults.type("operator", quoted);
            } else if (name.operator == null) {
                Handlers.runExtension(name, machine);
                return;
            }
            operator = name.operator;
            Stacks.need(data, operator.arity, operator.text);
        }
        switch (operator) {
            case ENV -> {
                machine.charge(0, env.costOfMap());
                data.pushReference(env.asMap());
            }
            case RESTORE -> env = Env.of(Faults.as(FrothMap.class, "map", Stacks.pop(data)));
            case IMPORT -> descend(Kind.IMPORT, engine.files.beginImport(Stacks.pop(data), machine), 0, machine);
            default -> Operators.apply(operator, data, engine, machine);
        }
    }

    /** Says whether the callee is evaluated here, as opposed to control having passed to its code. */
    private boolean apply(Term call, Machine machine, ValueStack data) {
        Stacks.need(data, 1, "!");
        FrothClosure callee = Handlers.callee(data);
        data.drop(1);
        engine.noteCall(call);
        boolean isTail = index == body.length && (waiting == null ? !isProgram : waiting.kind == Kind.CALL);
        machine.stack().pushReference(callee);
        Closure code = engine.tiers.codeOf(callee, machine);
        if (code != null && isTail && waiting == null) {
            machine.tailCall(code, 1);
        } else if (code != null) {
            machine.call(code, 1, this);
        } else {
            machine.stack().drop(1);
            if (!isTail) {
                suspend(Kind.CALL, 0);
            }
            env = callee.env;
            isSealed = callee.isSealed;
            enter(callee.function, machine);
        }
        return code == null;
    }

    private void descend(Kind kind, Term block, int mark, Meter meter) {
        suspend(kind, mark);
        enter(block, meter);
    }

    private void suspend(Kind kind, int mark) {
        int allowed = engine.limits.callDepth();
        if (++engine.depth >= allowed) {
            throw new LimitException(
                    ErrorCode.CALL_DEPTH, "call depth limit reached: calls may nest " + allowed + " deep");
        }
        waiting = new Frame(kind, body, index, env, isSealed, mark, waiting);
    }

    private void enter(Term block, Meter meter) {
        body = block.body;
        index = 0;
        pay(meter);
    }

    /** No term but an operator, which pays for itself, allocates more than a binding. */
    private void pay(Meter meter) {
        meter.charge(body.length + 1L, FRAME_BYTES + (long) Math.min(body.length, Short.MAX_VALUE) * Env.BYTES);
    }

    private void addTrail(Trail trail) {
        trail.add(body, index);
        for (Frame frame = waiting; frame != null && !trail.isFull(); frame = frame.outer) {
            if (frame.kind != Kind.GENERATOR) {
                trail.add(frame.body, frame.index);
            }
        }
    }

    @Override
    public long ownBytes() {
        long bytes = FRAME_BYTES;
        for (Frame frame = waiting; frame != null; frame = frame.outer) {
            bytes += FRAME_BYTES;
        }
        return bytes;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(env);
        Arrays.asList(body).forEach(visitor);
        for (Frame frame = waiting; frame != null; frame = frame.outer) {
            visitor.accept(frame.env);
            if (frame.kind == Kind.IMPORT) {
                Arrays.asList(frame.body).forEach(visitor);
            }
        }
    }
}
