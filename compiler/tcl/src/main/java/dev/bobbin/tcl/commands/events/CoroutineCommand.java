package dev.bobbin.tcl.commands.events;

import dev.bobbin.tcl.runtime.CallFrame;
import dev.bobbin.tcl.runtime.Callback;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.CommandEntry;
import dev.bobbin.tcl.runtime.Fibers;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Namespace;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.dialect.Coroutine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One coroutine, as the command that resumes it. */
final class CoroutineCommand implements Command, CommandEntry.Watcher, Sized {
    private static final int BYTES = 160;

    final CommandEntry entry;

    /** While it runs, the coroutine that resumed it; or null. */
    @Nullable
    CoroutineCommand resumer;

    private final Coroutines all;
    private final Coroutine fiber;

    /** The frame and depth of whichever side is waiting. Its own depth is counted from that of its resumer. */
    private CallFrame otherFrame;

    private int otherDepth;

    private int nestedRunsAtResume;
    private boolean isRunning;
    private boolean isDeleted;

    /** Whether it stopped at a {@code yieldto}, and so is resumed with any number of words. */
    private boolean takesList;

    /** What its resumer does with what it suspends with, or null. */
    private @Nullable Callback handOver;

    /** What it does first when it is next resumed, oldest first; or null. */
    private @Nullable List<Callback> injections;

    /** A command to run in place of going on, when it is next resumed; or null. */
    private @Nullable TclList probe;

    /** Defines its command. */
    CoroutineCommand(Interp in, Coroutines all, Namespace home, String name) {
        in.meter().charge(0, 2 * BYTES);
        this.all = all;
        this.fiber = Fibers.create(in);
        this.otherFrame = in.globalFrame;
        this.entry = in.namespaces.define(in, home, name, this);
        entry.watchers.add(this);
    }

    /** Takes over on the resumer's side, once the coroutine has suspended or ended. */
    private final class Returning extends Callback {
        @Override
        protected Value succeed(Interp in, Value result) {
            switchBack(in);
            if (handOver != null) {
                in.then(handOver);
                handOver = null;
            }
            return result;
        }

        @Override
        protected Value fail(Interp in, Completion completion) {
            switchBack(in);
            throw completion;
        }
    }

    /** Takes over on the coroutine's side, once it has been resumed. */
    private final class Waking extends Callback {
        @Override
        protected Value succeed(Interp in, Value given) {
            if (probe != null) {
                return runProbe(in, probe);
            } else if (injections != null) {
                injections.forEach(in::then);
                injections = null;
            }
            return given;
        }
    }

    Value start(Interp in, Command action) {
        return switchIn(in, Fibers.startLater(in, fiber, action));
    }

    @Override
    public Value invoke(Interp in, Value[] words) {
        if (!isSuspended()) {
            throw new TclError("coroutine \"" + words[0] + "\" is already running", "TCL", "COROUTINE", "BUSY");
        } else if (!takesList) {
            TclError.checkCount(words, 0, 1, "?arg?");
        }
        Value given = takesList ? TclList.copyOf(words, 1, words.length) : words.length > 1 ? words[1] : Text.EMPTY;
        return switchIn(in, Fibers.resumeLater(in, fiber, given));
    }

    private Value switchIn(Interp in, Value request) {
        in.then(new Returning());
        isRunning = true;
        nestedRunsAtResume = in.nestedRuns();
        resumer = all.current;
        all.current = this;
        int depth = in.depth();
        swap(in, depth + otherDepth);
        otherDepth = depth;
        return request;
    }

    private void switchBack(Interp in) {
        isRunning = false;
        all.current = resumer;
        resumer = null;
        int depth = in.depth() - otherDepth;
        swap(in, otherDepth);
        otherDepth = depth;
        if (fiber.isFinished()) {
            in.namespaces.delete(in, entry);
        } else if (isDeleted) {
            Fibers.abandon(in, fiber);
        }
    }

    private void swap(Interp in, int depth) {
        CallFrame leaving = in.frame;
        in.frame = otherFrame;
        otherFrame = leaving;
        in.setDepth(depth);
    }

    /** Asks for the running coroutine to be suspended; with a callback, as {@code yieldto} does. */
    Value suspend(Interp in, Value value, @Nullable Callback inResumer) {
        if (in.nestedRuns() != nestedRunsAtResume) {
            throw new TclError("cannot yield: C stack busy", "TCL", "COROUTINE", "CANT_YIELD");
        }
        takesList = inResumer != null;
        handOver = inResumer;
        in.then(new Waking());
        return Fibers.suspendLater(in, value);
    }

    /** Has a callback get what it is next resumed with. The latest to be added is first. */
    void inject(Callback injection) {
        injections = injections != null ? injections : new ArrayList<>(1);
        injections.add(injection);
    }

    /** Asks for a command to be run within it, which leaves it suspended as it was. */
    Value probe(Interp in, TclList command) {
        Value request = Fibers.resumeLater(in, fiber, Text.EMPTY);
        probe = command;
        return switchIn(in, request);
    }

    private Value runProbe(Interp in, TclList command) {
        probe = null;
        Value result = Text.EMPTY;
        try {
            result = in.call(command.toArray());
        } catch (Completion failure) {
            handOver = new Callback() {
                @Override
                protected Value succeed(Interp same, Value ignored) {
                    throw failure.note("injected coroutine probe command");
                }
            };
        }
        in.then(new Waking());
        return Fibers.suspendLater(in, result);
    }

    boolean isSuspended() {
        return !isRunning && !fiber.isFinished();
    }

    /** What {@code corotype} gives. */
    String type() {
        return !isSuspended() ? "active" : takesList ? "yieldto" : "yield";
    }

    /** What {@code info coroutine} gives. */
    String name() {
        return isDeleted ? "" : entry.fullName();
    }

    /** One that is deleted while it runs goes on until it next suspends. */
    @Override
    public void changed(Interp in, String oldName, @Nullable String newName) {
        if (newName == null) {
            isDeleted = true;
            if (isSuspended()) {
                Fibers.abandon(in, fiber);
            }
        }
    }

    @Override
    public long ownBytes() {
        return BYTES;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(fiber);
        visitor.accept(resumer);
        visitor.accept(otherFrame);
        if (injections != null) {
            injections.forEach(visitor);
        }
    }
}
