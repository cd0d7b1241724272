package dev.bobbin.tcl.commands.zlib;

import dev.bobbin.tcl.commands.system.SystemCommands;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.tcl.value.Value;
import java.util.zip.Deflater;

/** {@code zlib}, on whole strings. */
public final class ZlibCommand {
    private static final Choices COMMANDS =
            new Choices("command", "adler32 compress crc32 decompress deflate gunzip gzip inflate push stream");
    private static final Choices GZIP_OPTIONS = new Choices("option", "-header -level");
    private static final Choices GUNZIP_OPTIONS = new Choices("option", "-buffersize -headerVar");
    private static final int LEAST_BUFFER = 16;
    private static final int MOST_BUFFER = 65_536;

    private ZlibCommand() {}

    /** The command. */
    public static Value run(Interp in, Value[] words) {
        TclError.checkCount(words, 1, -1, "command arg ?...?");
        String command = COMMANDS.match(words[1]);
        switch (command) {
            case "adler32", "crc32" -> {
                TclError.checkCount(words, 2, 3, command + " data ?startValue?");
                boolean isCrc = command.equals("crc32");
                int start = words.length > 3 ? words[3].asInt() : isCrc ? 0 : 1;
                byte[] data = Streams.bytesOf(words[2]);
                return Value.of(
                        Integer.toUnsignedLong(isCrc ? Checksums.crc(start, data) : Checksums.adler(start, data)));
            }
            case "compress", "deflate" -> {
                TclError.checkCount(words, 2, 3, command + " data ?level?");
                int level = words.length > 3 ? levelOf(words[3]) : Deflater.DEFAULT_COMPRESSION;
                TextBuilder packed = new TextBuilder();
                Streams.deflate(Streams.bytesOf(words[2]), level, command.equals("deflate"), packed);
                return packed.toValue();
            }
            case "decompress", "inflate" -> {
                TclError.checkCount(words, 2, 3, command + " data ?bufferSize?");
                if (words.length > 3) {
                    checkBufferSize(words[3]);
                }
                TextBuilder plain = new TextBuilder();
                Streams.inflate(Streams.bytesOf(words[2]), 0, command.equals("inflate"), plain);
                return plain.toValue();
            }
            case "gzip", "gunzip" -> {
                return command.equals("gzip") ? gzip(words) : gunzip(in, words);
            }
            default -> throw SystemCommands.leftOut("zlib " + command);
        }
    }

    private static Value gzip(Value[] words) {
        checkOptions(words, "gzip data ?-level level? ?-header header?");
        int level = Deflater.DEFAULT_COMPRESSION;
        TclDict header = null;
        for (int i = 3; i < words.length; i += 2) {
            if (GZIP_OPTIONS.match(words[i]).equals("-level")) {
                level = levelOf(words[i + 1]);
            } else {
                header = words[i + 1].asDict();
            }
        }
        return Gzip.pack(Streams.bytesOf(words[2]), level, header);
    }

    private static Value gunzip(Interp in, Value[] words) {
        checkOptions(words, "gunzip data ?-headerVar varName?");
        Value variable = null;
        for (int i = 3; i < words.length; i += 2) {
            if (GUNZIP_OPTIONS.match(words[i]).equals("-headerVar")) {
                variable = words[i + 1];
            } else {
                checkBufferSize(words[i + 1]);
            }
        }
        Gzip.Unpacked unpacked = Gzip.unpack(Streams.bytesOf(words[2]));
        if (variable != null) {
            in.setVar(variable.text(), unpacked.header());
        }
        return unpacked.data();
    }

    private static void checkOptions(Value[] words, String usage) {
        TclError.checkCount(words, words.length % 2 == 0 ? words.length : 2, 6, usage);
    }

    private static int levelOf(Value word) {
        int level = word.asInt();
        if (level < 0 || level > Deflater.BEST_COMPRESSION) {
            throw new TclError("level must be 0 to 9", "TCL", "VALUE", "COMPRESSIONLEVEL");
        }
        return level;
    }

    /** The size is only a hint. */
    private static void checkBufferSize(Value word) {
        if (word.asInt() < LEAST_BUFFER || word.asInt() > MOST_BUFFER) {
            throw new TclError("buffer size must be 16 to 65536", "TCL", "VALUE", "BUFFERSIZE");
        }
    }
}
