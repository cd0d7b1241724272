package dev.bobbin.tcl.commands.channel;

import dev.bobbin.tcl.io.Channel;
import dev.bobbin.tcl.io.Channels;
import dev.bobbin.tcl.io.OpenMode;
import dev.bobbin.tcl.io.Permissions;
import dev.bobbin.tcl.runtime.Callback;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One call of Tcl 9's {@code foreachLine}. */
final class LineLoop extends Callback {
    private final Value variable;
    private final Channel file;
    private final Value body;

    private LineLoop(Value variable, Channel file, Value body) {
        this.variable = variable;
        this.file = file;
        this.body = body;
    }

    static Value start(Interp in, Value[] words) {
        TclError.checkCount(words, 3, 3, "varName filename body");
        Channel file = ChannelCommands.open(in, words[2], new OpenMode(Value.of("r")), Permissions.USUAL);
        return new LineLoop(words[1], file, words[3]).succeed(in, Text.EMPTY);
    }

    @Override
    protected Value succeed(Interp in, Value ignored) {
        try {
            String line = file.forReading().readLine();
            if (line != null) {
                in.setVar(variable.text(), Value.of(line));
                in.then(this);
                return in.evalLater(body);
            }
        } catch (Completion failure) {
            abandon(in);
            throw failure;
        }
        abandon(in);
        return Text.EMPTY;
    }

    @Override
    protected Value fail(Interp in, Completion completion) {
        if (completion.completionCode() == Completion.CONTINUE) {
            return succeed(in, Text.EMPTY);
        }
        abandon(in);
        if (completion.completionCode() != Completion.BREAK) {
            throw completion;
        }
        return Text.EMPTY;
    }

    @Override
    protected void abandon(Interp in) {
        Channels channels = ChannelCommands.channels(in);
        if (file.equals(channels.find(file.name()))) {
            channels.close(file);
        }
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        super.forEachPart(visitor);
        visitor.accept(variable);
        visitor.accept(body);
    }
}
