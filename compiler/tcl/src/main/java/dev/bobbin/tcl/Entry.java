package dev.bobbin.tcl;

import dev.bobbin.tcl.commands.channel.ChannelCommands;
import dev.bobbin.tcl.runtime.Callback;
import dev.bobbin.tcl.runtime.Completions;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Malformed;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.LimitException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One call from Java into an interpreter. Results and errors become text inside it, under its limits. */
final class Entry extends Callback {
    private final boolean needsResult;
    private @Nullable TclException error;

    private Entry(boolean needsResult) {
        this.needsResult = needsResult;
    }

    /** Runs an action, and afterwards flushes every channel unless a script is still running. */
    static String run(Interp in, boolean needsResult, Supplier<Value> action) {
        Entry entry = new Entry(needsResult);
        boolean isNested = in.isRunning();
        RuntimeException failure;
        String result = "";
        try {
            result = in.run((same, none) -> {
                        in.then(entry);
                        return action.get();
                    })
                    .text();
            failure = entry.error;
        } catch (Completion early) {
            failure = exceptionOf(early);
        } catch (LimitException limit) {
            failure = limit;
        } catch (RuntimeException other) {
            failure = in.scripts.hasLoadedCode ? Malformed.whenRun(other) : other;
        }
        if (!isNested) {
            failure = finish(in, failure);
        }
        if (failure != null) {
            throw failure;
        }
        return result;
    }

    /** Gives what the run ends with. Output that was lost matters more than an exit, but less than an error. */
    private static @Nullable RuntimeException finish(Interp in, @Nullable RuntimeException failure) {
        Integer exitCode = in.host().exitCode;
        in.host().exitCode = null;
        try {
            ChannelCommands.channels(in).flush();
        } catch (Completion lost) {
            return failure == null || exitCode != null ? exceptionOf(lost) : failure;
        }
        return exitCode != null ? new TclExit(exitCode) : failure;
    }

    @Override
    protected Value succeed(Interp in, Value result) {
        return needsResult ? Value.of(result.text()) : Text.EMPTY;
    }

    @Override
    protected Value fail(Interp in, Completion completion) {
        try {
            return succeed(in, Completions.atTopLevel(completion));
        } catch (Completion uncaught) {
            if (uncaught.placeInFile == null) {
                uncaught.placeInFile = completion.placeInFile != null ? completion.placeInFile : completion.position();
            }
            in.publish(uncaught);
            error = exceptionOf(uncaught);
            return Text.EMPTY;
        }
    }

    static TclException exceptionOf(Completion error) {
        return new TclException(
                error.result.text(),
                error.placeInFile,
                error.errorInfo(),
                Conversions.strings(error.errorCode().asList()),
                error.ofHost);
    }
}
