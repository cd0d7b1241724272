package dev.bobbin.tcl.commands.channel;

import dev.bobbin.tcl.commands.file.FilePaths;
import dev.bobbin.tcl.commands.system.SystemCommands;
import dev.bobbin.tcl.io.Channel;
import dev.bobbin.tcl.io.ChannelReader;
import dev.bobbin.tcl.io.ChannelWriter;
import dev.bobbin.tcl.io.Channels;
import dev.bobbin.tcl.io.Device;
import dev.bobbin.tcl.io.OpenMode;
import dev.bobbin.tcl.io.Permissions;
import dev.bobbin.tcl.io.PipeEnd;
import dev.bobbin.tcl.io.Posix;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.Glob;
import dev.bobbin.tcl.value.IntValue;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.io.IOException;
import java.util.Locale;

/** {@code open}, {@code puts}, {@code gets} and their kin, and the subcommands of {@code chan}. */
public final class ChannelCommands {
    private static final Choices ORIGINS = new Choices("origin", "start current end");

    private ChannelCommands() {}

    /** A command, or a subcommand of {@code chan}. */
    public static Command find(String name) {
        return switch (name) {
            case "puts" -> ChannelCommands::puts;
            case "gets" -> ChannelCommands::gets;
            case "read" -> ChannelCommands::read;
            case "open" -> ChannelCommands::open;
            case "close" -> ChannelCommands::close;
            case "flush" -> ChannelCommands::flush;
            case "eof" -> ChannelCommands::eof;
            case "seek" -> ChannelCommands::seek;
            case "tell" -> (in, words) -> Value.of(only(in, words).tell());
            case "fblocked", "blocked" -> ChannelCommands::blocked;
            case "fconfigure", "configure" -> ChannelOptions::configure;
            case "fcopy", "copy" -> Copying::copy;
            case "create" -> ScriptDevice::create;
            case "postevent" -> ScriptDevice::postEvent;
            case "push" -> Transformation::push;
            case "pop" -> Transformation::pop;
            case "pipe" -> ChannelCommands::pipe;
            case "foreachLine" -> LineLoop::start;
            case "names" -> ChannelCommands::names;
            case "pending" -> ChannelCommands::pending;
            case "truncate" -> ChannelCommands::truncate;
            default -> SystemCommands.find(name);
        };
    }

    /** The channels of an interpreter. */
    public static Channels channels(Interp in) {
        return in.state(Channels.class, same -> new Channels());
    }

    static Channel channel(Interp in, Value name) {
        return channels(in).get(name.text());
    }

    private static Channel only(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 1, "channelId");
        return channel(in, words[1]);
    }

    private static Value puts(Interp in, Value[] words) {
        boolean endsLine = words.length < 3 || !words[1].is("-nonewline");
        int count = words.length - (endsLine ? 1 : 2);
        if (count == 3 && endsLine && words[3].is("nonewline")) {
            channel(in, words[1]).write(in.meter(), words[2].text(), false);
        } else if (count == 1 || count == 2) {
            Channel channel = channels(in).get(count == 1 ? "stdout" : words[words.length - 2].text());
            channel.write(in.meter(), words[words.length - 1].text(), endsLine);
        } else {
            throw TclError.usage(words, "?-nonewline? ?channelId? string");
        }
        return Text.EMPTY;
    }

    private static Value gets(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 2, "channelId ?varName?");
        String line = channel(in, words[1]).forReading().readLine();
        Text value = line == null ? Text.EMPTY : Value.of(line);
        if (words.length == 2) {
            return value;
        }
        in.setVar(words[2].text(), value);
        return Value.of(line == null ? -1 : value.length());
    }

    private static Value read(Interp in, Value[] words) {
        boolean trims = words.length > 1 && words[1].is("-nonewline");
        if (words.length < (trims ? 3 : 2) || words.length > 3) {
            throw TclError.usage(words[0] + " channelId ?numChars?\" or \"" + words[0] + " ?-nonewline? channelId");
        }
        ChannelReader reader = channel(in, words[trims ? 2 : 1]).forReading();
        long count = Long.MAX_VALUE;
        if (words.length == 3 && !trims) {
            trims = words[2].is("nonewline");
            if (words[2].number() instanceof IntValue given && given.value >= 0) {
                count = given.value;
            } else if (!trims) {
                throw new TclError(
                        "expected non-negative integer but got \"" + words[2] + '"', "TCL", "VALUE", "NUMBER");
            }
        }
        String text = reader.read(count);
        return Value.of(trims && text.endsWith("\n") ? text.substring(0, text.length() - 1) : text);
    }

    private static Value open(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 3, "fileName ?access? ?permissions?");
        if (words[1].text().startsWith("|")) {
            throw SystemCommands.leftOut("open |command");
        }
        int permissions = words.length > 3 ? Permissions.ofNumber(words[3]) : Permissions.USUAL;
        OpenMode mode = new OpenMode(words.length > 2 ? words[2] : Value.of("r"));
        return Value.of(open(in, words[1], mode, permissions).name());
    }

    /** Opens the file that a script names. */
    public static Channel open(Interp in, Value name, OpenMode mode, int permissions) {
        try {
            return channels(in).open(FilePaths.resolve(in, name), mode, permissions);
        } catch (IOException failure) {
            throw Posix.of(failure).error("couldn't open", name);
        }
    }

    private static Value close(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 2, "channelId ?direction?");
        Channel channel = channel(in, words[1]);
        if (words.length == 3) {
            String side = new Choices("direction", "read write").match(words[2]);
            if ((side.equals("read") ? channel.reader() : channel.writer()) == null) {
                throw new TclError("Half-close of " + side + "-side not possible, side not opened or already closed");
            } else if (channel.reader() != null && channel.writer() != null) {
                throw new TclError("half-close of channels not supported by files");
            }
        }
        channels(in).close(channel);
        return Text.EMPTY;
    }

    private static Value flush(Interp in, Value[] words) {
        only(in, words).forWriting().flush("error flushing");
        return Text.EMPTY;
    }

    private static Value eof(Interp in, Value[] words) {
        ChannelReader reader = only(in, words).reader();
        return Value.of(reader != null && reader.isAtEnd());
    }

    private static Value blocked(Interp in, Value[] words) {
        return Value.of(only(in, words).forReading().isBlocked());
    }

    private static Value seek(Interp in, Value[] words) {
        TclError.checkCount(words, 2, 3, "channelId offset ?origin?");
        Channel channel = channel(in, words[1]);
        long offset = words[2].asLong();
        Ambient.charge(Channel.SYSTEM_CALL, 0);
        String origin = words.length == 3 ? "start" : ORIGINS.match(words[3]);
        channel.seek(offset, Device.Origin.valueOf(origin.toUpperCase(Locale.ROOT)));
        return Text.EMPTY;
    }

    private static Value truncate(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 2, "channelId ?length?");
        Channel channel = channel(in, words[1]);
        if (words.length == 3 && words[2].asLong() < 0) {
            throw new TclError("cannot truncate to negative length of file");
        }
        channel.truncate(words.length == 3 ? words[2].asLong() : channel.tell());
        return Text.EMPTY;
    }

    private static Value names(Interp in, Value[] words) {
        TclError.checkCount(words, 0, 1, "?pattern?");
        ListBuilder names = new ListBuilder();
        for (String name : channels(in).names()) {
            if (words.length == 1 || Glob.matches(words[1].text(), name)) {
                names.add(name);
            }
        }
        return names.toList();
    }

    private static Value pending(Interp in, Value[] words) {
        TclError.checkCount(words, 2, 2, "mode channelId");
        boolean isInput = new Choices("mode", "input output").match(words[1]).equals("input");
        ChannelReader reader = channel(in, words[2]).reader();
        ChannelWriter writer = channel(in, words[2]).writer();
        if (isInput) {
            return Value.of(reader == null ? -1 : reader.pending());
        }
        return Value.of(writer == null ? -1 : writer.pending());
    }

    private static Value pipe(Interp in, Value[] words) {
        if (words.length > 1) {
            throw TclError.usage(words[0] + " ");
        }
        Channels channels = channels(in);
        channels.requireRoom(2);
        PipeEnd end = new PipeEnd();
        Channel reading = channels.add(channels.freeName(), end, true, false);
        Channel writing = channels.add(channels.freeName(), end.other(), false, true);
        return TclList.of(Value.of(reading.name()), Value.of(writing.name()));
    }
}
