package dev.bobbin.tcl.commands.events;

import dev.bobbin.tcl.commands.channel.ChannelCommands;
import dev.bobbin.tcl.runtime.Completions;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The failures of event handlers, which wait here until the event loop is idle and reports them. */
public final class BackgroundErrors implements Sized {
    private static final int BYTES_PER_ERROR = 512;

    /** The words that a report starts with. */
    Value handler = Value.of("::tcl::Bgerror");

    /** Each is a message and its options. */
    private final Deque<TclList> waiting = new ArrayDeque<>();

    private BackgroundErrors() {}

    static BackgroundErrors of(Interp in) {
        return in.state(BackgroundErrors.class, same -> new BackgroundErrors());
    }

    /** Has a failure that no script is waiting for reported when the event loop is next idle. */
    public static void raise(Interp in, Completion failure) {
        in.meter().charge(0, BYTES_PER_ERROR + 2 * failure.ownBytes());
        of(in).waiting.add(TclList.of(failure.result, Completions.optionsOf(failure)));
        EventLoop.of(in).agenda.addIdler(null);
        in.publish(failure);
    }

    /** Passes each to the handler, which may drop the rest with a {@code break}. */
    void report(Interp in) {
        while (!waiting.isEmpty()) {
            TclList error = waiting.remove();
            Value[] call =
                    handler.asList().append(error.get(0)).append(error.get(1)).toArray();
            try {
                in.run((same, none) -> {
                    in.enterLater(in.globalFrame);
                    return in.callLater(call);
                });
            } catch (Completion failure) {
                if (failure.completionCode() == Completion.BREAK) {
                    waiting.clear();
                } else if (failure.isError()) {
                    complain(in, "error in background error handler:\n" + failure.errorInfo());
                }
            }
        }
    }

    /** {@code ::tcl::Bgerror}, the first handler: it calls {@code bgerror}, or else writes to {@code stderr}. */
    static Value callBgerror(Interp in, Value[] words) {
        TclError.checkCount(words, 2, 2, "msg options");
        int level = requiredOption(words[2], "-level");
        int given = requiredOption(words[2], "-code");
        int code = level != 0 ? Completion.RETURN : given;
        if (code == Completion.OK) {
            return Text.EMPTY;
        }
        TclDict options = words[2].asDict();
        Completion ended = new Completion(code, 0, words[1], options);
        Completion error = code == Completion.ERROR
                ? ended
                : new Completion(Completion.ERROR, 0, Completions.unexpected(ended).result, options);
        Value info = options.get("-errorinfo");
        error.info = code == Completion.ERROR && info != null ? new StringBuilder(info.text()) : null;
        in.publish(error);
        try {
            in.call(Value.of("::bgerror"), error.result);
        } catch (Completion failure) {
            if (!failure.isError()) {
                throw failure;
            }
            boolean exists = in.namespaces.findCommand(in.namespaces.global, "bgerror") != null;
            complain(
                    in,
                    exists
                            ? "bgerror failed to handle background error.\n    Original error: " + error.result
                                    + "\n    Error in bgerror: " + failure.result
                            : error.errorInfo());
        }
        return Text.EMPTY;
    }

    private static int requiredOption(Value options, String name) {
        Value value = options.asList().size() % 2 == 0 ? options.asDict().get(name) : null;
        if (value == null) {
            throw new TclError("missing return option \"" + name + '"', "TCL", "ARGUMENT", "MISSING");
        }
        return value.asInt();
    }

    private static void complain(Interp in, String text) {
        try {
            ChannelCommands.channels(in).get("stderr").write(in.meter(), text, true);
        } catch (Completion ignored) {
            // With stderr closed there is nobody left to tell.
        }
    }

    @Override
    public long ownBytes() {
        return (long) Long.BYTES * waiting.size();
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(handler);
        waiting.forEach(visitor);
    }
}
