package dev.bobbin.tcl.commands.channel;

import dev.bobbin.tcl.commands.events.EventLoop;
import dev.bobbin.tcl.io.Channel;
import dev.bobbin.tcl.io.ChannelReader;
import dev.bobbin.tcl.io.Encoding;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;

/** One call of {@code fcopy}. */
final class Copying {
    private static final int CHARS_AT_A_TIME = 16 << 10;
    private static final Choices OPTIONS = new Choices("option", "-size -command");

    private final Channel from;
    private final Channel to;
    private long most = Long.MAX_VALUE;
    private long copied;

    private Copying(Interp in, Value[] words) {
        from = ChannelCommands.channel(in, words[1]);
        from.forReading();
        to = ChannelCommands.channel(in, words[2]);
        to.forWriting();
    }

    static Value copy(Interp in, Value[] words) {
        if (words.length != 3 && words.length != 5 && words.length != 7) {
            throw TclError.usage(words, "input output ?-size size? ?-command callback?");
        }
        Copying copying = new Copying(in, words);
        TclList callback = null;
        for (int i = 3; i < words.length; i += 2) {
            if (OPTIONS.match(words[i]).equals("-command")) {
                callback = words[i + 1].asList();
            } else {
                copying.most = words[i + 1].asLong() < 0 ? Long.MAX_VALUE : words[i + 1].asLong();
            }
        }
        if (callback == null) {
            copying.run(in);
            return Value.of(copying.copied);
        }
        try {
            copying.run(in);
            callback = callback.append(Value.of(copying.copied));
        } catch (Completion failure) {
            callback = callback.append(Value.of(copying.copied)).append(failure.result);
        }
        EventLoop.of(in).soon(callback);
        return Text.EMPTY;
    }

    private void run(Interp in) {
        Encoding read = from.encoding;
        Encoding written = to.encoding;
        boolean wasBlocking = from.isBlocking;
        try {
            setBlocking(true);
            // Between like encodings Tcl copies and counts bytes, valid or not.
            if (read.name().equals(written.name())) {
                from.encoding = Encoding.BINARY;
                to.encoding = Encoding.BINARY;
            }
            ChannelReader reader;
            do {
                reader = from.forReading();
                String text = reader.read(Math.min(most - copied, CHARS_AT_A_TIME));
                to.write(in.meter(), text, false);
                copied += text.codePointCount(0, text.length());
            } while (copied < most && !reader.isAtEnd() && !reader.isBlocked());
        } finally {
            setBlocking(wasBlocking);
            from.encoding = read;
            to.encoding = written;
        }
        to.forWriting().flush("error writing");
    }

    /** A device that is written in Tcl is not told, since no script has asked for the change. */
    private void setBlocking(boolean isBlocking) {
        from.isBlocking = isBlocking;
        if (from.isStandard()) {
            from.device.base().setBlocking(isBlocking);
        }
    }
}
