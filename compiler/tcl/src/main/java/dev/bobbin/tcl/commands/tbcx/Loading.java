package dev.bobbin.tcl.commands.tbcx;

import dev.bobbin.tcl.commands.channel.ChannelCommands;
import dev.bobbin.tcl.commands.file.FilePaths;
import dev.bobbin.tcl.io.Channel;
import dev.bobbin.tcl.io.Posix;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.TclDialect;
import dev.bobbin.tcl.saved.SavedScript;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TextBuilder;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.VerifyException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The commands that read a compiled file. */
final class Loading {
    /** The faults that the package has its own words for. The container's messages start with the same. */
    private static final List<String> FAULTS = List.of(
            "short read",
            "bad header",
            "incompatible Tcl version",
            "code too large",
            "too many literals",
            "aux too many",
            "too many exceptions",
            "LPString too large",
            "bignum too large",
            "unknown literal tag",
            "unsupported AuxData tag",
            "foreach aux mismatch");

    private Loading() {}

    static Command find(String name) {
        return switch (name) {
            case "loadfile" -> Loading::loadfile;
            case "loadchan" -> Loading::loadchan;
            default -> Loading::dumpfile;
        };
    }

    private static Value loadfile(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 1, "in.tbcx");
        try {
            return load(in, read(in, words[1]), words[1].text());
        } catch (VerifyException refusal) {
            throw loadError(refusal);
        }
    }

    private static Value loadchan(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 1, "channelName");
        Channel channel = ChannelCommands.channels(in).get(words[1].text());
        channel.forReading().setEofChar(-1);
        channel.makeBinary();
        try {
            return load(in, TbcxFile.read(channel.name(), PaidInput.of(channel.forReading())), in.scriptName);
        } catch (IOException failure) {
            throw Posix.of(failure).error("error reading", words[1]);
        } catch (VerifyException refusal) {
            throw loadError(refusal);
        }
    }

    private static Value load(Interp in, TbcxFile file, String name) {
        return in.scripts.loadLater(new SavedScript(file.module(TclDialect.PLAIN), in.isTcl9()), name);
    }

    private static TbcxFile read(Interp in, Value name) {
        try {
            Path path = FilePaths.resolve(in, name);
            if (Files.isRegularFile(path)) {
                long size = Files.size(path);
                Ambient.charge(size, PaidInput.HELD_PER_BYTE * size);
                return TbcxFile.read(name.text(), path);
            }
            try (InputStream pipe = new BufferedInputStream(Files.newInputStream(path))) {
                return TbcxFile.read(name.text(), PaidInput.of(pipe));
            }
        } catch (IOException failure) {
            throw Posix.of(failure).error("couldn't open", name);
        }
    }

    /** Scripts compare the message, so the place and the cause go into {@code errorInfo}. */
    private static Completion loadError(VerifyException refusal) {
        String fault =
                FAULTS.stream().filter(refusal.reason()::startsWith).findFirst().orElse(null);
        return fault == null
                ? new TclError("tbcx: " + refusal.getMessage())
                : new TclError("tbcx: " + fault).note(refusal.getMessage());
    }

    private static Value dumpfile(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 1, "filename");
        TextBuilder text = new TextBuilder();
        try {
            read(in, words[1]).dumpSections(new Writer() {
                @Override
                public void write(char[] chars, int start, int count) {
                    text.append(new String(chars, start, count));
                }

                @Override
                public void flush() {}

                @Override
                public void close() {}
            });
        } catch (IOException failure) {
            throw Posix.of(failure).error("error reading", words[1]);
        } catch (VerifyException refusal) {
            throw new TclError(dumpFault(refusal.reason())).note(refusal.getMessage());
        }
        return Value.of(text.toString());
    }

    private static String dumpFault(String reason) {
        if (reason.startsWith("short read")) {
            return "unexpected EOF";
        } else if (reason.startsWith("bad header")) {
            return "bad tbcx header";
        }
        return reason.startsWith("LPString too large")
                ? "LPString too large"
                : reason.replaceFirst(" \\(in [a-z ]+\\)$", "");
    }
}
