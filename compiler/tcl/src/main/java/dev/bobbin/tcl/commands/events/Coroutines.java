package dev.bobbin.tcl.commands.events;

import dev.bobbin.tcl.runtime.Callback;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.CommandEntry;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.ListCall;
import dev.bobbin.tcl.runtime.Names;
import dev.bobbin.tcl.runtime.Namespace;
import dev.bobbin.tcl.runtime.Recoverable;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Which of an interpreter's coroutines is running, and the commands that make, suspend and look into them. */
final class Coroutines implements Recoverable, Sized {
    private static final int BYTES_PER_INJECTION = 128;
    private static final String INJECTION_USAGE = "coroName cmd ?arg1 arg2 ...?";

    @Nullable
    CoroutineCommand current;

    /** Those that were running when a limit was reached, until their commands have been deleted. */
    private final Deque<CoroutineCommand> cutShort = new ArrayDeque<>(0);

    /** {@code yield} or {@code yieldto}, which are called often enough to remember their interpreter's state. */
    private static final class Yield implements Command {
        private final boolean passesControl;
        private @Nullable Coroutines all;

        Yield(boolean passesControl) {
            this.passesControl = passesControl;
        }

        @Override
        public Value invoke(Interp in, Value[] words) {
            all = all != null ? all : of(in);
            return passesControl ? all.yieldTo(in, words) : all.yieldValue(in, words);
        }
    }

    /** Calls the command that {@code yieldto} has suspended with, in place of the one that resumed the coroutine. */
    private static final class Passing extends Callback {
        private final Namespace from;

        Passing(Namespace from) {
            this.from = from;
        }

        @Override
        protected Value succeed(Interp in, Value command) {
            return callFrom(in, from, command.asList().toArray());
        }
    }

    /** A command whose result takes the place of what a coroutine is resumed with. */
    private static final class Injection extends Callback {
        private final TclList command;
        private final boolean takesValue;

        Injection(TclList command, boolean takesValue) {
            this.command = command;
            this.takesValue = takesValue;
        }

        @Override
        protected Value succeed(Interp in, Value given) {
            return in.callLater((takesValue ? command.append(given) : command).toArray());
        }

        @Override
        public void forEachPart(Consumer<@Nullable Object> visitor) {
            super.forEachPart(visitor);
            visitor.accept(command);
        }
    }

    static Command find(String name) {
        return switch (name) {
            case "yield" -> new Yield(false);
            case "yieldto" -> new Yield(true);
            case "coroinject" -> (in, words) -> inject(in, words, true);
            case "inject" -> (in, words) -> inject(in, words, false);
            case "coroprobe" -> Coroutines::probe;
            case "corotype" -> Coroutines::type;
            default -> Coroutines::create;
        };
    }

    private static Coroutines of(Interp in) {
        return in.state(Coroutines.class, same -> new Coroutines());
    }

    private static Value create(Interp in, Value[] words) {
        TclError.checkCount(words, 2, -1, "name cmd ?arg ...?");
        String name = words[1].text();
        Namespace from = in.frame.namespace;
        Namespace home = in.namespaces.homeOf(from, name);
        if (home == null) {
            throw new TclError(
                    "can't create procedure \"" + name + "\": unknown namespace", "TCL", "LOOKUP", "NAMESPACE");
        }
        TclList command = TclList.copyOf(words, 2, words.length);
        return new CoroutineCommand(in, of(in), home, Names.tail(name)).start(in, (same, none) -> {
            new ListCall(command).enter(in);
            return callFrom(in, from, command.toArray());
        });
    }

    private static Value callFrom(Interp in, Namespace from, Value[] command) {
        CommandEntry found = in.namespaces.findCommand(from, command[0].text());
        return found != null ? in.callLater(found, command) : in.callUnknownLater(from, command);
    }

    private Value yieldValue(Interp in, Value[] words) {
        TclError.checkCount(words, 0, 1, "?returnValue?");
        return running("yield").suspend(in, words.length > 1 ? words[1] : Text.EMPTY, null);
    }

    private Value yieldTo(Interp in, Value[] words) {
        TclError.checkCount(words, 1, -1, "command ?arg ...?");
        CoroutineCommand coroutine = running("yieldto");
        if (in.frame.namespace.isDeleted) {
            throw new TclError("yieldto called in deleted namespace", "TCL", "COROUTINE", "YIELDTO_IN_DELETED");
        }
        return coroutine.suspend(in, TclList.copyOf(words, 1, words.length), new Passing(in.frame.namespace));
    }

    private CoroutineCommand running(String command) {
        if (current == null) {
            throw new TclError(command + " can only be called in a coroutine", "TCL", "COROUTINE", "ILLEGAL_YIELD");
        }
        return current;
    }

    /** {@code info coroutine}. */
    static Value currentName(Interp in, Value[] words) {
        TclError.checkCount(words, 0, 0, "");
        CoroutineCommand coroutine = of(in).current;
        return coroutine == null ? Text.EMPTY : Value.of(coroutine.name());
    }

    private static Value inject(Interp in, Value[] words, boolean takesValue) {
        TclError.checkCount(words, 2, -1, INJECTION_USAGE);
        CoroutineCommand coroutine = suspended(in, words[1], "can only inject a command into");
        in.meter().charge(0, BYTES_PER_INJECTION);
        TclList command = TclList.copyOf(words, 2, words.length);
        coroutine.inject(new Injection(takesValue ? command.append(Value.of(coroutine.type())) : command, takesValue));
        return Text.EMPTY;
    }

    private static Value probe(Interp in, Value[] words) {
        TclError.checkCount(words, 2, -1, INJECTION_USAGE);
        return suspended(in, words[1], "can only inject a probe command into")
                .probe(in, TclList.copyOf(words, 2, words.length));
    }

    private static Value type(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 1, "coroName");
        return Value.of(named(in, words[1], "can only get coroutine type of").type());
    }

    private static CoroutineCommand suspended(Interp in, Value name, String complaint) {
        CoroutineCommand coroutine = named(in, name, complaint);
        if (!coroutine.isSuspended()) {
            throw new TclError(complaint + " a suspended coroutine", "TCL", "COROUTINE", "ACTIVE");
        }
        return coroutine;
    }

    private static CoroutineCommand named(Interp in, Value name, String complaint) {
        CommandEntry entry = in.namespaces.findCommand(in.frame.namespace, name.text());
        if (entry != null && entry.command instanceof CoroutineCommand coroutine) {
            return coroutine;
        }
        throw new TclError(complaint + " a coroutine", "TCL", "LOOKUP", "COROUTINE", name.text());
    }

    @Override
    public void recover(Interp in) {
        for (; current != null; current = current.resumer) {
            cutShort.add(current);
        }
        // The traces of a deletion may reach a limit too.
        while (!cutShort.isEmpty()) {
            in.namespaces.delete(in, cutShort.element().entry);
            cutShort.remove();
        }
    }

    @Override
    public long ownBytes() {
        return 0;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(current);
    }
}
