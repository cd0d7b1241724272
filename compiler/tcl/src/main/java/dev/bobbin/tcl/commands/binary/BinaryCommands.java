package dev.bobbin.tcl.commands.binary;

import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;

/** The subcommands of {@code binary}. */
public final class BinaryCommands {
    private static final Choices ENCODING_OPTIONS = new Choices("option", "-maxlen -wrapchar");
    private static final Choices DECODING_OPTIONS = new Choices("option", "-strict");

    private BinaryCommands() {}

    /** The subcommand of a name. */
    public static Command find(String name) {
        return switch (name) {
            case "format" -> (in, words) -> Packer.pack(words);
            case "scan" -> Unpacker::unpack;
            case "encode" -> (in, words) -> encode(words);
            default -> (in, words) -> decode(words);
        };
    }

    private static String encodingIn(Value[] words) {
        TclError.checkCount(words, 1, -1, "subcommand ?arg ...?");
        String name = words[1].text();
        if (!name.equals("base64") && !name.equals("hex") && !name.equals("uuencode")) {
            throw new TclError(
                    "unknown subcommand \"" + name + "\": must be base64, hex, or uuencode",
                    "TCL",
                    "LOOKUP",
                    "SUBCOMMAND",
                    name);
        }
        return name;
    }

    private static Value encode(Value[] words) {
        String encoding = encodingIn(words);
        String data = words[words.length - 1].text();
        if (encoding.equals("hex")) {
            TclError.checkCount(words, 2, 2, "hex data");
            return Encoders.hex(data);
        } else if (words.length % 2 == 0) {
            throw TclError.usage(words, encoding + " ?-maxlen len? ?-wrapchar char? data");
        }
        boolean isBase64 = encoding.equals("base64");
        int lineLength = isBase64 ? 0 : Encoders.USUAL_UU_LINE;
        String lineEnd = "\n";
        for (int i = 2; i + 1 < words.length; i += 2) {
            if (ENCODING_OPTIONS.matchExactly(words[i]).equals("-wrapchar")) {
                lineEnd = words[i + 1].text();
                continue;
            }
            lineLength = words[i + 1].asInt();
            if (isBase64
                    ? lineLength < 0
                    : (lineLength < Encoders.SHORTEST_UU_LINE || lineLength > Encoders.LONGEST_UU_LINE)) {
                throw new TclError("line length out of range", "TCL", "BINARY", "ENCODE", "LINE_LENGTH");
            }
        }
        return isBase64 ? Encoders.base64(data, lineLength, lineEnd) : Encoders.uuencode(data, lineLength, lineEnd);
    }

    private static Value decode(Value[] words) {
        String encoding = encodingIn(words);
        TclError.checkCount(words, 2, 3, encoding + " ?options? data");
        boolean isStrict = words.length == 4;
        if (isStrict) {
            DECODING_OPTIONS.matchExactly(words[2]);
        }
        Decoder decoder = new Decoder(words[words.length - 1].text(), isStrict);
        return encoding.equals("hex")
                ? decoder.hex()
                : encoding.equals("base64") ? decoder.base64() : decoder.uuencode();
    }
}
