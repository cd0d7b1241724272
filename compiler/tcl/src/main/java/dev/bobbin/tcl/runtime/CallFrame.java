package dev.bobbin.tcl.runtime;

import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.dialect.Frame;
import dev.bobbin.vm.dialect.Machine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A level of variables: the global one, that of a {@code namespace eval}, or that of a call, which ends it. */
public final class CallFrame extends Callback {
    /** The frame that was current when this one began; null for the global one. */
    public final @Nullable CallFrame caller;

    public final int level;
    public final Namespace namespace;

    /** The command that began it. */
    public final Value[] words;

    /** The procedure that is running; null if the frame's variables are its namespace's. */
    public @Nullable Procedure procedure;

    /** Whatever the command that made the frame wants its commands to find, such as the method that is running. */
    public @Nullable Object context;

    /** The index in {@link #words} of the procedure's first argument, in what {@link Dispatcher#frameFor} gives. */
    public int firstArgument = 1;

    /** The frame that is current once it has ended. That is its caller, unless it took the place of another. */
    public @Nullable CallFrame returnTo;

    /** The command that is to be called in its place when it has returned. */
    public @Nullable TailCall tailCall;

    /** The slots of its code, from the first time that any other code could reach them. */
    @Nullable
    Frame slots;

    /** Its locals that are more than a slot, or have none. */
    @Nullable
    Locals locals;

    private boolean isMethodCall;

    /** A frame one level above its caller. */
    public CallFrame(@Nullable CallFrame caller, Namespace namespace, Value[] words) {
        this.caller = caller;
        this.level = caller == null ? 0 : caller.level + 1;
        this.namespace = namespace;
        this.words = words;
        this.returnTo = caller;
    }

    /** Comes before other code runs. The first time, the running function can only be this frame's own. */
    void attach(Machine machine) {
        if (slots == null && procedure != null) {
            slots = machine.frame();
        }
    }

    Frame slots(Machine machine) {
        attach(machine);
        return requireNonNull(slots);
    }

    /** Comes when its code is about to start. */
    void bindMembers(Machine machine) {
        if (context instanceof Members members) {
            isMethodCall = true;
            namespace.methodCalls++;
            members.bind(slots(machine));
        }
    }

    /** Adds a local that it does not have. */
    void addLocal(Variable variable) {
        if (locals == null) {
            locals = new Locals();
        }
        locals.add(variable);
    }

    /** The frame at a level at or below this one's, or null. */
    public @Nullable CallFrame atLevel(long wanted) {
        CallFrame frame = this;
        while (frame != null && frame.level != wanted) {
            frame = frame.caller;
        }
        return frame;
    }

    /** Whether a return from it has nothing to do but {@link #leave}. */
    boolean endsPlainly() {
        return next == null && tailCall == null;
    }

    @Override
    protected Value succeed(Interp in, Value result) {
        leave(in);
        if (tailCall != null) {
            tailCall.schedule(in);
        }
        return result;
    }

    @Override
    protected Value fail(Interp in, Completion completion) {
        leave(in);
        int code = completion.completionCode();
        if (code == Completion.RETURN) {
            Value result = Completions.leaveLevel(completion);
            if (tailCall != null) {
                tailCall.schedule(in);
            }
            return result;
        }
        Completion error = code == Completion.BREAK || code == Completion.CONTINUE
                ? Completions.unexpected(completion)
                : completion;
        throw error.note(requireNonNull(procedure).describe(this) + " line " + error.line);
    }

    void leave(Interp in) {
        in.frame = requireNonNull(returnTo);
        if (locals != null) {
            releaseLocals(in, locals);
        }
        abandon(in);
    }

    /** As in Tcl, unset traces are told first of the locals that the body does not name, and then of its own. */
    void releaseLocals(Interp in, Locals all) {
        boolean hasTraces = false;
        for (int i = 0; i < all.size(); i++) {
            Variable local = all.at(i);
            if (local.link != null) {
                in.variables.scopes.unlink(local);
            } else {
                hasTraces |= !local.traces.isEmpty() || local.hasTracedElements;
            }
        }
        if (hasTraces) {
            inOrderOfEnding(all).forEach(name -> in.variables.release(requireNonNull(all.get(name))));
        }
    }

    private List<String> inOrderOfEnding(Locals all) {
        Set<String> named = new LinkedHashSet<>(
                callee == null ? List.of() : callee.compiled.module().main().localNames());
        Ambient.charge(named.size(), 0);
        List<String> order = new ArrayList<>(HashOrder.of(
                all.keySet().stream().filter(name -> !named.contains(name)).toList()));
        named.stream().filter(all::containsKey).forEach(order::add);
        return order;
    }

    @Override
    protected void abandon(Interp in) {
        if (isMethodCall) {
            Teardown.endMethodCall(in, namespace);
        }
    }

    @Override
    public long ownBytes() {
        return 128L + Integer.BYTES * (long) words.length;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        super.forEachPart(visitor);
        visitor.accept(caller);
        visitor.accept(returnTo);
        visitor.accept(namespace);
        visitor.accept(context);
        Arrays.asList(words).forEach(visitor);
        if (locals != null) {
            locals.values().forEach(visitor);
        }
    }
}
