package dev.bobbin.tcl.commands.channel;

import dev.bobbin.tcl.io.Channel;
import dev.bobbin.tcl.io.ChannelReader;
import dev.bobbin.tcl.io.ChannelWriter;
import dev.bobbin.tcl.io.Encoding;
import dev.bobbin.tcl.io.LineEnd;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import java.util.List;
import java.util.Locale;

/** {@code fconfigure}. */
final class ChannelOptions {
    private static final List<String> NAMES =
            List.of("-blocking", "-buffering", "-buffersize", "-encoding", "-eofchar", "-translation");
    private static final Choices OPTIONS = new Choices("option", NAMES);
    private static final int LARGEST_BUFFER = 1 << 20;

    private ChannelOptions() {}

    static Value configure(Interp in, Value[] words) {
        if (words.length < 2 || (words.length > 3 && words.length % 2 == 1)) {
            throw TclError.usage(words, "channelId ?-option value ...?");
        }
        Channel channel = ChannelCommands.channel(in, words[1]);
        if (words.length == 3) {
            Value own = OPTIONS.find(words[2]) == null ? channel.device.option(words[2]) : null;
            return own != null ? own : get(channel, option(words[2]));
        }
        ListBuilder all = new ListBuilder();
        for (String name : words.length == 2 ? NAMES : List.<String>of()) {
            TclList values = get(channel, name);
            all.add(name).add(values.size() == 1 ? values.get(0) : values);
        }
        for (int i = 2; i < words.length; i += 2) {
            if (OPTIONS.find(words[i]) != null || !channel.device.configure(words[i], words[i + 1])) {
                set(channel, option(words[i]), words[i + 1]);
            }
        }
        return (words.length == 2 ? all.addAll(channel.device.options()) : all).toList();
    }

    private static String option(Value given) {
        String name = OPTIONS.find(given);
        if (name == null) {
            throw new TclError("bad option \"" + given + "\": should be one of " + Choices.enumerate(NAMES));
        }
        return name;
    }

    /** One value, or one for each side. */
    private static TclList get(Channel channel, String option) {
        ChannelReader reader = channel.reader();
        ChannelWriter writer = channel.writer();
        ListBuilder values = new ListBuilder();
        switch (option) {
            case "-blocking" -> values.add(Value.of(channel.isBlocking));
            case "-buffering" -> values.add(lower(channel.buffering));
            case "-buffersize" -> values.add(Value.of(channel.bufferSize));
            case "-encoding" -> values.add(channel.encoding.name());
            default -> {
                boolean isEof = option.equals("-eofchar");
                if (reader != null) {
                    values.add(isEof ? character(reader.eofChar()) : lower(reader.lineEnd));
                }
                if (writer != null) {
                    values.add(isEof ? character(writer.eofChar) : lower(writer.lineEnd));
                }
            }
        }
        return values.toList();
    }

    private static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static String character(int c) {
        return c < 0 ? "" : Character.toString(c);
    }

    private static void set(Channel channel, String option, Value value) {
        switch (option) {
            case "-blocking" -> {
                channel.device.setBlocking(value.asBoolean());
                channel.isBlocking = value.asBoolean();
            }
            case "-buffering" -> {
                String mode = new Choices("", "full line none").find(value);
                if (mode == null) {
                    throw bad(option, "must be one of full, line, or none");
                }
                channel.buffering = Channel.Buffering.valueOf(mode.toUpperCase(Locale.ROOT));
            }
            case "-buffersize" -> channel.bufferSize = Math.max(1, Math.min(value.asInt(), LARGEST_BUFFER));
            case "-encoding" ->
                channel.encoding =
                        value.isEmpty() || value.is("binary") ? Encoding.BINARY : Encoding.named(value.text());
            case "-eofchar" -> setEofChars(channel, value.asList());
            default -> setTranslation(channel, value.asList());
        }
    }

    private static void setEofChars(Channel channel, TclList given) {
        if (given.size() > 2) {
            throw bad("-eofchar", "should be a list of zero, one, or two elements");
        }
        int input = given.size() == 0 ? -1 : eofChar(given.get(0));
        int output = given.size() == 2 ? eofChar(given.get(1)) : input;
        ChannelReader reader = channel.reader();
        ChannelWriter writer = channel.writer();
        if (reader != null) {
            reader.setEofChar(input);
        }
        if (writer != null) {
            writer.eofChar = output;
        }
    }

    private static int eofChar(Value given) {
        int c = given.isEmpty() ? -1 : given.text().charAt(0);
        if (c == 0 || c >= 0x80) {
            throw bad("-eofchar", "must be non-NUL ASCII character");
        }
        return c;
    }

    private static void setTranslation(Channel channel, TclList given) {
        if (given.size() < 1 || given.size() > 2) {
            throw bad("-translation", "must be a one or two element list");
        }
        Value input = given.get(0);
        Value output = given.get(given.size() - 1);
        ChannelReader reader = channel.reader();
        ChannelWriter writer = channel.writer();
        if (reader != null && !input.isEmpty()) {
            reader.lineEnd = lineEnd(input, LineEnd.AUTO);
            if (input.is("binary")) {
                reader.setEofChar(-1);
                channel.encoding = Encoding.BINARY;
            }
        }
        if (writer != null && !output.isEmpty()) {
            writer.lineEnd = lineEnd(output, LineEnd.platform());
            if (output.is("binary")) {
                writer.eofChar = -1;
                channel.encoding = Encoding.BINARY;
            }
        }
    }

    private static LineEnd lineEnd(Value name, LineEnd auto) {
        return switch (name.text()) {
            case "auto" -> auto;
            case "binary", "lf" -> LineEnd.LF;
            case "cr" -> LineEnd.CR;
            case "crlf" -> LineEnd.CRLF;
            case "platform" -> LineEnd.platform();
            default -> throw bad("-translation", "must be one of auto, binary, cr, lf, crlf, or platform");
        };
    }

    private static TclError bad(String option, String rule) {
        return new TclError("bad value for " + option + ": " + rule);
    }
}
