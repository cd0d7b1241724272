package dev.bobbin.tcl;

import dev.bobbin.tcl.commands.channel.ChannelCommands;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Closure;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.HostCall;
import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.RunException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One call of a command that the host has defined. */
final class CommandCall implements HostCall {
    private final Interp in;
    private final Value[] words;
    private Value result = Text.EMPTY;

    private CommandCall(Interp in, Value[] words) {
        this.in = in;
        this.words = words;
    }

    static Value invoke(Interp in, HostFunction function, Value[] words) {
        if (words.length - 1 != function.arity()) {
            throw TclError.usage(words, "arg ".repeat(function.arity()).strip());
        }
        CommandCall call = new CommandCall(in, words);
        try {
            function.call(words[0].text(), call);
            return call.result;
        } catch (RunException error) {
            throw errorOf(error);
        }
    }

    static Value invoke(TclCommand command, Value[] words) {
        List<String> arguments = Conversions.strings(Arrays.asList(words).subList(1, words.length));
        try {
            return Conversions.toTcl(command.call(arguments));
        } catch (RunException error) {
            throw errorOf(error);
        } catch (LimitException passing) {
            throw passing;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new LimitException(ErrorCode.CANCELLED, "the thread was interrupted");
        } catch (Exception failure) {
            throw errorOf(new RunException(
                    ErrorCode.HOST_FAILED, "host function '" + words[0] + "' failed: " + failure, null, failure));
        }
    }

    private static Completion errorOf(RunException error) {
        if (error instanceof Completion ours) {
            return ours;
        } else if (error instanceof TclException chosen) {
            return chosen.toCompletion();
        }
        Throwable thrown = Objects.requireNonNullElse(error.getCause(), error);
        Completion completion =
                new TclError(error.reason(), "JAVA", thrown.getClass().getName());
        completion.ofHost = error;
        return completion;
    }

    private Value argument(int index) {
        return words[1 + Objects.checkIndex(index, words.length - 1)];
    }

    @Override
    public double doubleAt(int index) {
        return argument(index).asDouble();
    }

    @Override
    public long longAt(int index) {
        return argument(index).asLong();
    }

    @Override
    public boolean booleanAt(int index) {
        return argument(index).asBoolean();
    }

    @Override
    public Object valueAt(int index) {
        return argument(index).text();
    }

    @Override
    public void returnDouble(double value) {
        result = Value.of(value);
    }

    @Override
    public void returnLong(long value) {
        result = Value.of(value);
    }

    @Override
    public void returnBoolean(boolean value) {
        result = Value.of(value);
    }

    @Override
    public void returnValue(@Nullable Object value) {
        result = Conversions.toTcl(value);
    }

    @Override
    public @Nullable Object callNested(Closure function, @Nullable Object... arguments) {
        return in.machine().callNested(function, arguments);
    }

    @Override
    public void charge(long work, long bytes) {
        in.meter().charge(work, bytes);
    }

    @Override
    public void write(CharSequence text) {
        ChannelCommands.channels(in).get("stdout").write(in.meter(), text.toString(), false);
    }
}
