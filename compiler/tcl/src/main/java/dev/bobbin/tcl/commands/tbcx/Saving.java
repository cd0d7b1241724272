package dev.bobbin.tcl.commands.tbcx;

import dev.bobbin.backend.Source;
import dev.bobbin.tcl.commands.Builtins;
import dev.bobbin.tcl.commands.channel.ChannelCommands;
import dev.bobbin.tcl.commands.file.FilePaths;
import dev.bobbin.tcl.commands.file.ScriptFiles;
import dev.bobbin.tcl.io.Channel;
import dev.bobbin.tcl.io.Posix;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Unit;
import dev.bobbin.tcl.saved.ScriptSaver;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.AtomicFile;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.code.BytecodeModule;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The commands that compile a script and write its file. */
final class Saving {
    /** What it costs to make the interpreter that says what commands mean. */
    private static final int FUEL_OF_A_MODEL = 1 << 14;

    private static final int BYTES_OF_A_MODEL = 1 << 17;

    private Saving() {}

    static Command find(String name) {
        return switch (name) {
            case "save" -> Saving::save;
            case "savefile" -> Saving::savefile;
            default -> Saving::savechan;
        };
    }

    private static Value save(Interp in, Value[] words) {
        TclError.checkCount(words, 2, 2, "script outPath");
        return write(in, Source.verbatim(Unit.NO_FILE, words[1].text()), words[2]);
    }

    private static Value savefile(Interp in, Value[] words) {
        TclError.checkCount(words, 2, 2, "in.tcl outPath");
        return write(in, ScriptFiles.read(in, words[1], in.host().charset), words[2]);
    }

    private static Value write(Interp in, Source source, Value name) {
        boolean[] hasOpened = {false};
        try {
            Path target = FilePaths.resolve(in, name);
            byte[] file = compile(in, source);
            AtomicFile.write(target, out -> {
                hasOpened[0] = true;
                out.write(file);
            });
        } catch (IOException failure) {
            TclError error = Posix.of(failure).error(hasOpened[0] ? "error writing" : "couldn't open", name);
            throw hasOpened[0] ? new TclError("tbcx: short write").note(error.result.text()) : error;
        }
        return Value.of(FilePaths.normalize(in, name));
    }

    private static Value savechan(Interp in, Value[] words) {
        TclError.checkCount(words, 2, 2, "script channelName");
        Channel channel = ChannelCommands.channels(in).get(words[2].text());
        channel.forWriting().eofChar = -1;
        channel.makeBinary();
        byte[] file = compile(in, Source.verbatim(Unit.NO_FILE, words[1].text()));
        channel.write(in.meter(), new String(file, StandardCharsets.ISO_8859_1), false);
        channel.flush();
        return Text.EMPTY;
    }

    private static byte[] compile(Interp in, Source source) {
        Ambient.charge(FUEL_OF_A_MODEL, BYTES_OF_A_MODEL + 8L * source.text().length());
        Interp model = Builtins.newInterp(Limits.defaults(), in.isTcl9());
        try {
            BytecodeModule module = new ScriptSaver(source, model, in.scripts.encoding).module();
            return TbcxFile.of(Program.link(module, Hosts.none())).toBytes();
        } catch (CompileException tooLarge) {
            String what = tooLarge.reason().contains("string") ? "string" : "code";
            throw new TclError("tbcx: " + what + " too large").note(tooLarge.getMessage());
        }
    }
}
