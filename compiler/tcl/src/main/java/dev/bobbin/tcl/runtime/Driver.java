package dev.bobbin.tcl.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Closure;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.dialect.LoopSignal;
import dev.bobbin.vm.dialect.Machine;
import org.jspecify.annotations.Nullable;

/** Takes a command to its end: has the core run the code that it asks for, and then calls its callbacks. */
final class Driver {
    /** What a command gives when it has asked for something to be run. */
    static final Value PENDING = Value.of("pending").append(" result");

    /** What a command pays for the small objects that it makes. */
    private static final int BYTES_PER_COMMAND = 96;

    /** A call takes about as long as this many instructions of the core. */
    private static final long FUEL_PER_COMMAND = 24;

    private final Interp in;

    /** The callbacks of the instruction that is running, next first. */
    @Nullable
    Callback chain;

    /** How many scripts are waiting for others. */
    int depth;

    int depthLimit = 1000;
    long commands;

    private Value @Nullable [] wantedWords;
    private @Nullable Command wantedCommand;
    private @Nullable Unit wantedUnit;
    private @Nullable Closure wantedCode;

    /** The break or continue that the core is carrying as a {@link LoopSignal}. */
    private @Nullable Completion signal;

    private static final class Plain extends Callback {}

    Driver(Interp in) {
        this.in = in;
    }

    Value wantCommand(@Nullable Command command, Value[] words) {
        wantedCommand = command;
        wantedWords = words;
        return PENDING;
    }

    /** Comes before the arguments of {@link #wantCode} are pushed. */
    void checkDepth() {
        if (depth >= depthLimit) {
            throw tooDeep();
        }
    }

    static TclError tooDeep() {
        return new TclError("too many nested evaluations (infinite loop?)", "TCL", "LIMIT", "STACK");
    }

    /** The arguments are on the stack. */
    Value wantCode(Closure code, @Nullable Unit unit) {
        wantedCode = code;
        wantedUnit = unit;
        return PENDING;
    }

    /** Runs a command, and has its result pushed now or when its scripts have run. */
    void invoke(Command command, Value[] words, Machine machine) {
        Value result = call(command, words, machine);
        if (result != null) {
            Stacks.push(machine.stack(), result);
        }
    }

    /** Runs a command and gives its result; or gives null, and has the result pushed now or when scripts have run. */
    @SuppressWarnings("ReferenceEquality")
    @Nullable
    Value call(Command command, Value[] words, Machine machine) {
        machine.charge(FUEL_PER_COMMAND + words.length, BYTES_PER_COMMAND);
        commands++;
        if (command instanceof Dispatcher dispatcher && tryEnter(dispatcher.frameFor(in, words), machine)) {
            return null;
        }
        Value result;
        try {
            result = command.invoke(in, words);
        } catch (Completion completion) {
            drive(Text.EMPTY, completion, machine);
            return null;
        }
        if (result != PENDING && chain == null) {
            return result;
        }
        drive(result, null, machine);
        return null;
    }

    /** Starts a procedure in its frame, unless that needs compiling or would end in an error. */
    private boolean tryEnter(@Nullable CallFrame frame, Machine machine) {
        Procedure procedure = frame == null ? null : frame.procedure;
        if (frame == null || procedure == null || depth >= depthLimit) {
            return false;
        }
        Unit body = procedure.unit;
        if (body == null
                || !procedure.takes(frame.words.length - frame.firstArgument)
                || !body.holdsIn(frame.namespace.scope, in)) {
            return false;
        }
        in.frame.attach(machine);
        procedure.pushArguments(frame.words, frame.firstArgument, machine.stack());
        frame.callee = body;
        in.frame = frame;
        depth++;
        machine.call(body.code, body.code.parameterCount(), frame);
        frame.bindMembers(machine);
        return true;
    }

    void resume(Callback waiting, Machine machine) {
        depth--;
        if (waiting instanceof CallFrame frame && frame.endsPlainly()) {
            // The result is already where it belongs.
            frame.leave(in);
            return;
        }
        chain = waiting;
        drive(Stacks.pop(machine.stack()), null, machine);
    }

    void recover(Callback waiting, RunException error, Machine machine) {
        depth--;
        chain = waiting;
        Completion completion = completionOf(error);
        if (waiting.callee != null) {
            waiting.callee.log(completion);
        }
        drive(Text.EMPTY, completion, machine);
    }

    @SuppressWarnings("ReferenceEquality")
    private void drive(Value first, @Nullable Completion firstFailure, Machine machine) {
        Value result = first;
        Completion failure = firstFailure;
        while (chain != null || (failure == null && result == PENDING)) {
            try {
                if (failure == null && result == PENDING) {
                    Value[] words = wantedWords;
                    if (words == null) {
                        transfer(machine);
                        return;
                    }
                    wantedWords = null;
                    machine.charge(FUEL_PER_COMMAND + words.length, BYTES_PER_COMMAND);
                    result = (wantedCommand != null ? wantedCommand : CallSite.commandOf(words[0], in))
                            .invoke(in, words);
                } else {
                    Callback callback = requireNonNull(chain);
                    Completion passed = failure;
                    chain = callback.next;
                    failure = null;
                    result = passed == null ? callback.succeed(in, result) : callback.fail(in, passed);
                }
            } catch (Completion completion) {
                failure = completion;
            }
        }
        if (failure != null) {
            throw forCore(failure, machine);
        }
        Stacks.push(machine.stack(), result);
    }

    private void transfer(Machine machine) {
        Callback head = chain != null ? chain : new Plain();
        Closure code = requireNonNull(wantedCode);
        head.callee = wantedUnit;
        chain = null;
        depth++;
        machine.call(code, code.parameterCount(), head);
        if (head instanceof CallFrame frame && frame.slots == null) {
            frame.bindMembers(machine);
        }
    }

    /** What a handler throws for a completion. */
    RunException forCore(Completion completion, Machine machine) {
        int code = completion.completionCode();
        if (code == Completion.BREAK || code == Completion.CONTINUE) {
            signal = completion;
            return new LoopSignal(code == Completion.BREAK, "");
        } else if (code == Completion.ERROR && completion.position() != null) {
            completion.here = machine.position();
        }
        return completion;
    }

    Completion completionOf(RunException error) {
        if (error instanceof Completion completion) {
            return completion;
        } else if (error instanceof LoopSignal && signal != null) {
            return signal;
        }
        Completion converted = new TclError(error.reason());
        converted.here = error.position();
        return converted;
    }

    void reset() {
        chain = null;
        depth = 0;
        wantedWords = null;
        wantedCommand = null;
        wantedUnit = null;
        wantedCode = null;
        signal = null;
    }
}
