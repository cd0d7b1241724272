package dev.bobbin.tcl.commands.channel;

import dev.bobbin.tcl.io.Channels;
import dev.bobbin.tcl.io.Encoding;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.tcl.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The subcommands of {@code encoding}. */
public final class EncodingCommands {
    private static final Choices OPTIONS = new Choices("option", "-profile -failindex");
    private static final List<String> PROFILES = List.of("replace", "strict", "tcl8");

    private final Encoding encoding;
    private final String data;
    private final TextBuilder result = new TextBuilder();
    private String profile = "tcl8";
    private @Nullable Value failVariable;

    private EncodingCommands(Interp in, Value[] words) {
        int last = words.length - 1;
        if (last < 1 || (last > 2 && (last % 2 == 1 || !words[1].text().startsWith("-")))) {
            throw TclError.usage(words, "?encoding? data");
        }
        for (int i = 1; i < last - 1; i += 2) {
            if (OPTIONS.match(words[i]).equals("-profile")) {
                profile = new Choices("profile name", PROFILES).matchExactly(words[i + 1]);
            } else {
                failVariable = words[i + 1];
            }
        }
        encoding = last == 1 ? ChannelCommands.channels(in).systemEncoding : Encoding.named(words[last - 1].text());
        data = words[last].text();
        Ambient.charge(data.length(), data.length());
    }

    /** A subcommand. */
    public static Command find(String name) {
        return switch (name) {
            case "convertfrom" -> (in, words) -> new EncodingCommands(in, words).convert(in, true);
            case "convertto" -> (in, words) -> new EncodingCommands(in, words).convert(in, false);
            case "names" -> (in, words) -> listed(words, Encoding.names());
            case "profiles" -> (in, words) -> listed(words, PROFILES);
            case "system" -> EncodingCommands::system;
            default -> EncodingCommands::dirs;
        };
    }

    private static Value listed(Value[] words, List<String> names) {
        TclError.checkCount(words, 0, 0, "");
        return TclList.ofStrings(names);
    }

    /** No encoding is read from a file, so the search path is only echoed. */
    private static Value dirs(Interp in, Value[] words) {
        TclError.checkCount(words, 0, 1, "?dirList?");
        return words.length == 1 ? Text.EMPTY : words[1];
    }

    private static Value system(Interp in, Value[] words) {
        TclError.checkCount(words, 0, 1, "?encoding?");
        Channels channels = ChannelCommands.channels(in);
        if (words.length == 1) {
            return Value.of(channels.systemEncoding.name());
        }
        channels.systemEncoding = Encoding.named(words[1].text());
        return Text.EMPTY;
    }

    private Value convert(Interp in, boolean decodes) {
        if (encoding.endOfPlain(data, 0, data.length()) < data.length()) {
            return decodes ? decode(in) : encode(in);
        }
        setFailIndex(in, -1);
        return Value.of(data);
    }

    private Value decode(Interp in) {
        byte[] bytes = new byte[data.length()];
        Encoding.copyLowBytes(data, 0, bytes.length, bytes, 0);
        for (int at = 0; at < bytes.length; ) {
            int decoded = encoding.decode(bytes, at, bytes.length);
            if (decoded < 0 && profile.equals("strict")) {
                return fail(
                        in,
                        at,
                        String.format("unexpected byte sequence starting at index %d: '\\x%02X'", at, bytes[at]));
            } else if (decoded < 0) {
                decoded = Encoding.decoded(profile.equals("replace") ? 0xFFFD : bytes[at] & 0xFF, 1);
            }
            result.appendCodePoint(Encoding.codePoint(decoded));
            at += Encoding.size(decoded);
        }
        return finish(in, -1);
    }

    private Value encode(Interp in) {
        byte[] bytes = new byte[Encoding.MOST_BYTES];
        for (int at = 0, index = 0; at < data.length(); index++) {
            int c = data.codePointAt(at);
            if (profile.equals("strict") && encoding.encode(c, bytes, 0) < 0) {
                return fail(in, index, String.format("unexpected character at index %d: 'U+%06X'", index, c));
            }
            int size = encoding.encodeAnyway(c, bytes, 0);
            for (int i = 0; i < size; i++) {
                result.append((char) (bytes[i] & 0xFF));
            }
            at += Character.charCount(c);
        }
        return finish(in, -1);
    }

    private Value fail(Interp in, int index, String message) {
        if (failVariable == null) {
            throw new TclError(message, "TCL", "ENCODING", "ILLEGALSEQUENCE", Integer.toString(index));
        }
        return finish(in, index);
    }

    private Value finish(Interp in, int failIndex) {
        setFailIndex(in, failIndex);
        return result.toValue();
    }

    private void setFailIndex(Interp in, int index) {
        if (failVariable != null) {
            in.setVar(failVariable.text(), Value.of(index));
        }
    }
}
