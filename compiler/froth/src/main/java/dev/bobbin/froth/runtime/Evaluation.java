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
import dev.bobbin.vm.Closure;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.LinkOption;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.dialect.Continuation;
import dev.bobbin.vm.dialect.Machine;
import dev.bobbin.vm.dialect.Tracer;
import dev.bobbin.vm.dialect.ValueStack;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The tree-walking evaluator. It is one instruction of the core, and keeps its own frames on the heap. When it meets
 * compiled code it asks the core for a call, and goes on afterwards.
 */
final class Evaluation implements Continuation, Sized {
    static final String FUNCTION_NAME = "evaluate";

    /** Evaluates the closure that it is given; or for null, the program that the engine has been given. */
    static final Closure ENTRY = entry();

    private static final int FRAME_BYTES = 48;

    /** The evaluator that waits, through some compiled code, for this one. */
    final @Nullable Evaluation outer;

    private final Engine engine;

    /** Whether it runs a program, whose bindings are kept, as opposed to a call. */
    private final boolean isProgram;

    private Term block;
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
    private record Frame(
            Kind kind,
            Term block,
            int index,
            Env env,
            boolean isSealed,
            int mark,
            @Nullable Frame outer) {}

    private Evaluation(Engine engine, FrothClosure closure, boolean isProgram) {
        this.engine = engine;
        this.isProgram = isProgram;
        this.outer = engine.evaluation;
        this.block = closure.function;
        this.body = block.body;
        this.env = closure.env;
        this.isSealed = closure.isSealed;
    }

    private static Closure entry() {
        Emitter module = new Emitter(Source.of(Library.NAME, ""), Instructions.LANGUAGE, FrothDialect.PLAIN);
        module.function(FUNCTION_NAME, List.of("closure"))
                .emit(Opcode.LOAD, 0)
                .emit(Instructions.of(Instructions.EVALUATE));
        return requireNonNull(Program.link(module.finish(null), Hosts.none(), LinkOption.UNWATCHED)
                .instantiate()
                .get(0));
    }

    static void start(@Nullable Object closure, Engine engine, Machine machine) {
        Evaluation evaluation = closure == null
                ? new Evaluation(engine, engine.beginProgram(machine.data()), true)
                : new Evaluation(engine, (FrothClosure) closure, false);
        engine.evaluation = evaluation;
        evaluation.enter(evaluation.block, machine);
        evaluation.walk(machine, machine.data());
    }

    @Override
    public void resume(Machine machine) {
        machine.stack().drop(1);
        walk(machine, machine.data());
    }

    private void walk(Machine machine, ValueStack data) {
        Tracer tracer = machine.tracer();
        while (index < body.length || unwind(machine)) {
            if (tracer != null) {
                Glimpses.trace(block, waiting == null ? isProgram : waiting.kind == Kind.IMPORT, index, env, tracer);
            }
            Term term = body[index++];
            switch (term.kind) {
                case IDENTIFIER -> identifier(term.symbol(), machine, data);
                case BINDER -> bind(term.symbol(), data, machine);
                case LITERAL, QUOTE -> {
                    if (term.isNumber()) {
                        data.pushLong(term.number);
                    } else {
                        data.pushReference(term.unwrapped());
                    }
                }
                case FUNCTION -> {
                    machine.charge(0, FrothClosure.BYTES);
                    data.pushReference(new FrothClosure(term, env, isSealed));
                }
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
        engine.evaluation = outer;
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
            block = frame.block;
            body = block.body;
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

    private void bind(Symbol name, ValueStack data, Meter meter) {
        Stacks.need(data, 1, "binder");
        // A program's bindings are many and long-lived, so they go straight into the map.
        boolean isGlobal = isProgram && waiting == null;
        meter.charge(0, isGlobal ? env.costOfMap() + FrothMap.BYTES_PER_CHANGE : env.costOfBinding(1));
        env = isGlobal ? Env.of(env.asMap().with(name, Stacks.at(data, 0))) : env.with(name, data, 0);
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
            case RESTORE -> {
                machine.charge(0, Env.BYTES);
                env = Env.of(Faults.as(FrothMap.class, "map", Stacks.pop(data)));
            }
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
        // A call into the library keeps its frame, since that is where an error in the word is to be placed.
        boolean isTail = index == body.length
                && (Library.holds(call) || !Library.holds(callee.function))
                && (waiting == null ? !isProgram : waiting.kind == Kind.CALL);
        machine.stack().pushReference(callee);
        Closure code = engine.tiers.codeOf(callee, machine);
        if (code != null && isTail && waiting == null) {
            engine.evaluation = outer;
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

    private void descend(Kind kind, Term inner, int mark, Meter meter) {
        suspend(kind, mark);
        enter(inner, meter);
    }

    private void suspend(Kind kind, int mark) {
        int allowed = engine.limits.callDepth();
        if (++engine.depth >= allowed) {
            throw new LimitException(
                    ErrorCode.CALL_DEPTH, "call depth limit reached: calls may nest " + allowed + " deep");
        }
        waiting = new Frame(kind, block, index, env, isSealed, mark, waiting);
    }

    private void enter(Term next, Meter meter) {
        block = next;
        body = next.body;
        index = 0;
        meter.charge(body.length + 1L, FRAME_BYTES);
    }

    void addTo(Trail trail) {
        trail.add(block, index);
        for (Frame frame = waiting; frame != null && !trail.isFull(); frame = frame.outer) {
            if (frame.kind != Kind.GENERATOR) {
                trail.add(frame.block, frame.index);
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
        visitor.accept(block);
        visitor.accept(outer);
        for (Frame frame = waiting; frame != null; frame = frame.outer) {
            visitor.accept(frame.env);
            visitor.accept(frame.block);
        }
    }
}
