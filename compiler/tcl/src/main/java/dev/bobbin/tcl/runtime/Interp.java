package dev.bobbin.tcl.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.backend.Source;
import dev.bobbin.tcl.math.RandomNumbers;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Meter;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.dialect.Machine;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One interpreter, as its commands see it. */
public final class Interp implements Sized, AutoCloseable {
    /** Fewer than the core allows or a stack of 1 MiB holds, so that a script gets Tcl's own error. */
    private static final int MOST_NESTED_RUNS = 128;

    public final Namespaces namespaces = new Namespaces();
    public final Variables variables = new Variables(this);
    public final Scripts scripts = new Scripts(this);
    public final CallFrame globalFrame = new CallFrame(null, namespaces.global, new Value[0]);

    /** The frame whose variables commands see. */
    public CallFrame frame = globalFrame;

    /** What {@code info script} gives. */
    public String scriptName = "";

    /** Null unless there are execution traces. */
    public @Nullable Tracer tracer;

    final Driver driver = new Driver(this);
    final RandomNumbers random = new RandomNumbers();

    /** What the next run, nested or not, does. */
    @Nullable
    Command entry;

    private final Limits limits;
    private final boolean isTcl9;
    private final Host host = new Host();
    private final Ambient ambient;
    private final Vm vm;
    private final Map<Class<?>, Object> states = new LinkedHashMap<>();
    private @Nullable Machine machine;
    private int nestedRuns;

    /** Whether the last run ended with no word to its callbacks. */
    private boolean wasCutShort;

    /** An interpreter with no commands: see {@code Builtins}. */
    public Interp(Limits limits, boolean isTcl9) {
        this.limits = limits;
        this.isTcl9 = isTcl9;
        this.ambient = new Ambient(isTcl9);
        this.vm = new Vm(limits).setEngine(this).load(Stubs.ENTER);
    }

    static Interp of(Machine machine) {
        if (machine.engine() instanceof Interp in) {
            return in;
        }
        throw new RunException(ErrorCode.TYPE_MISMATCH, "this code is Tcl, and needs a Tcl interpreter to run it");
    }

    /** What each run may use. */
    public Limits limits() {
        return limits;
    }

    /** Whether Tcl 9's rules hold where they differ from 8.6's. */
    public boolean isTcl9() {
        return isTcl9;
    }

    /** What the embedder has granted. */
    public Host host() {
        return host;
    }

    /** The VM, for setting its output and cancelling it. */
    public Vm vm() {
        return vm;
    }

    /** Whether a script is running. */
    public boolean isRunning() {
        return machine != null;
    }

    /** Who is paid for work, while a script is running. */
    public Meter meter() {
        return machine();
    }

    /** The VM as a handler sees it, while a script is running. */
    public Machine machine() {
        return requireNonNull(machine, "no script is running");
    }

    /** The generator of {@code rand()}. */
    public RandomNumbers random() {
        return random;
    }

    /** Some state of this interpreter's. It counts for memory if it is {@link Sized}, and is closed with it. */
    public <T> T state(Class<T> type, Function<Interp, T> maker) {
        Object known = states.get(type);
        if (known == null) {
            known = maker.apply(this);
            states.put(type, known);
        }
        return type.cast(known);
    }

    /** The value of a variable or element of the current frame. */
    public Value getVar(String name) {
        return variables.get(name);
    }

    /** The value of a variable or element, or null if it has none. */
    public @Nullable Value findVar(String name) {
        return variables.find(name);
    }

    /** Sets a variable or element, and gives its value after any traces. */
    public Value setVar(String name, Value value) {
        return variables.update(name, Update.SET, new Value[] {value}, 0);
    }

    /** Unsets a variable or element. */
    public void unsetVar(String name, boolean complain) {
        variables.unset(name, complain);
    }

    /** Has a callback go on after whatever the running command asks for next, or gives. The last added is first. */
    public void then(Callback callback) {
        callback.next = driver.chain;
        driver.chain = callback;
    }

    /** Asks for a command to be called. */
    public Value callLater(Value... words) {
        return words.length == 0 ? Text.EMPTY : driver.wantCommand(null, words);
    }

    /** Asks for a command that has been found already to be called. */
    public Value callLater(Command command, Value[] words) {
        return driver.wantCommand(command, words);
    }

    /** Asks for the command of an entry to be called, with its execution traces. */
    public Value callLater(CommandEntry found, Value[] words) {
        return driver.wantCommand(commandOf(found), words);
    }

    /** Asks for a script to be evaluated in the current frame. */
    public Value evalLater(Value script) {
        if (script instanceof TclList command) {
            new ListCall(command).enter(this);
            return callLater(command.toArray());
        }
        return runLater(scripts.of(script));
    }

    /** Asks for a file to be evaluated in the current frame. A {@code return} ends it. */
    public Value sourceLater(Source source) {
        Unit unit = scripts.of(source);
        then(new Sourcing(scriptName, source.name()));
        scriptName = source.name();
        return runLater(unit);
    }

    /** Asks for compiled code to be run in the current frame. */
    public Value runLater(Unit unit, Value... arguments) {
        driver.checkDepth();
        frame.attach(machine());
        for (Value argument : arguments) {
            Stacks.push(machine().stack(), argument);
        }
        return driver.wantCode(unit.code, unit);
    }

    /** Makes a frame the current one until what the running command asks for next has ended. */
    public void enterLater(CallFrame other) {
        frame.attach(machine());
        then(new FrameSwitch(frame));
        frame = other;
    }

    /** How many runs are on the Java stack above the first. A coroutine cannot yield across one. */
    public int nestedRuns() {
        return nestedRuns;
    }

    /** How many scripts are waiting for others. */
    public int depth() {
        return driver.depth;
    }

    /** Sets that count, on a switch between coroutines. */
    public void setDepth(int depth) {
        driver.depth = depth;
    }

    /** How many commands have been called, not counting those that were compiled in line. */
    public long commandCount() {
        return driver.commands;
    }

    /** How many scripts may wait for others. */
    public int recursionLimit() {
        return driver.depthLimit;
    }

    /** Sets how many scripts may wait for others. */
    public void setRecursionLimit(int limit) {
        driver.depthLimit = limit;
    }

    /** Calls a command to its end, on the Java stack. */
    public Value call(Value... words) {
        return run((in, none) -> callLater(words));
    }

    /** Evaluates a script to its end, on the Java stack. */
    public Value eval(Value script) {
        return run((in, none) -> evalLater(script));
    }

    /**
     * Runs something as a command, to its end: nested if a script is running, and otherwise under fresh limits.
     *
     * @throws Completion if it does not end plainly; see {@link Completions#atTopLevel}
     */
    public Value run(Command action) {
        entry = action;
        return machine != null ? runNested(machine) : runFresh();
    }

    private Value runNested(Machine running) {
        if (nestedRuns >= MOST_NESTED_RUNS) {
            throw Driver.tooDeep();
        }
        frame.attach(running);
        Callback chain = driver.chain;
        driver.chain = null;
        nestedRuns++;
        try {
            return valueOf(running.callNested(Stubs.ENTER));
        } catch (RunException e) {
            Completion completion = driver.completionOf(e);
            completion.here = running.position();
            throw completion;
        } finally {
            nestedRuns--;
            driver.chain = chain;
        }
    }

    private Value runFresh() {
        Ambient outer = Ambient.swap(ambient);
        String script = scriptName;
        try {
            return valueOf(vm.run());
        } catch (RunException e) {
            throw driver.completionOf(e);
        } catch (RuntimeException | Error e) {
            wasCutShort = true;
            throw e;
        } finally {
            machine = null;
            entry = null;
            frame = globalFrame;
            scriptName = script;
            driver.reset();
            ambient.setMeter(null);
            Ambient.swap(outer);
        }
    }

    private static Value valueOf(@Nullable Object result) {
        return result instanceof Long integer
                ? Value.of(integer.longValue())
                : result instanceof Double real ? Value.of(real.doubleValue()) : (Value) requireNonNull(result);
    }

    void enter(Machine running) {
        machine = running;
        ambient.setMeter(running);
        Command action = requireNonNull(entry);
        if (wasCutShort) {
            wasCutShort = false;
            for (Object state : List.copyOf(states.values())) {
                if (state instanceof Recoverable interrupted) {
                    interrupted.recover(this);
                }
            }
        }
        driver.invoke(action, new Value[0], running);
    }

    /** What a name calls in the current namespace: its command, or else the handler of unknown ones. */
    public Command commandFor(String name) {
        CommandEntry found = namespaces.findCommand(frame.namespace, name);
        return found != null ? commandOf(found) : Interp::unknown;
    }

    /** What calling an entry does: its command, with its execution traces. */
    public Command commandOf(CommandEntry found) {
        Tracer active = tracer;
        return active != null && active.watches(found) ? active.around(found) : found.command;
    }

    /**
     * Whether a command must be called through {@link #commandOf}, and never compiled in line. The answer holds for as
     * long as {@link Namespaces#epoch} does.
     */
    public boolean isTraced(CommandEntry found) {
        return tracer != null && tracer.watches(found);
    }

    private static Value unknown(Interp in, Value[] words) {
        return in.callUnknownLater(in.frame.namespace, words);
    }

    /** Asks for a command that a namespace lacks to be passed to that namespace's handler of unknown ones. */
    public Value callUnknownLater(Namespace from, Value[] words) {
        Value handler = from.unknownHandler != null ? from.unknownHandler : namespaces.global.unknownHandler;
        TclList prefix = handler == null ? TclList.of(Value.of("::unknown")) : handler.asList();
        CommandEntry found = prefix.isEmpty()
                ? null
                : namespaces.findCommand(from, prefix.get(0).text());
        if (found == null) {
            throw invalidCommand(words[0].text());
        }
        return callLater(
                found,
                new ListBuilder()
                        .addAll(prefix)
                        .addAll(TclList.of(words.clone()))
                        .toList()
                        .toArray());
    }

    /** For the caller to throw. */
    public static TclError invalidCommand(String name) {
        return new TclError("invalid command name \"" + name + '"', "TCL", "LOOKUP", "COMMAND", name);
    }

    /** Sets {@code errorInfo} and {@code errorCode}, if a completion that has been caught is an error. */
    public void publish(Completion completion) {
        if (completion.isError()) {
            variables.setQuietly("errorInfo", Value.of(completion.errorInfo()));
            variables.setQuietly("errorCode", completion.errorCode());
        }
    }

    @Override
    public void close() {
        for (Object state : List.copyOf(states.values())) {
            try {
                if (state instanceof AutoCloseable resource) {
                    resource.close();
                }
            } catch (Exception e) {
                throw e instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
            }
        }
    }

    @Override
    public long ownBytes() {
        return 0;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(namespaces.global);
        visitor.accept(frame);
        visitor.accept(scripts);
        visitor.accept(driver.chain);
        states.values().forEach(visitor);
    }
}
