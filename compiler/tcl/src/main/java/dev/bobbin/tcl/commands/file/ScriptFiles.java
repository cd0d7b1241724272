package dev.bobbin.tcl.commands.file;

import dev.bobbin.backend.Source;
import dev.bobbin.tcl.commands.channel.ChannelCommands;
import dev.bobbin.tcl.io.Channel;
import dev.bobbin.tcl.io.Encoding;
import dev.bobbin.tcl.io.OpenMode;
import dev.bobbin.tcl.io.Permissions;
import dev.bobbin.tcl.io.Posix;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.CompileException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** {@code source}, the working folder, and Tcl 9's commands on whole files. */
public final class ScriptFiles {
    private static final char END_OF_SCRIPT = 0x1A;

    private ScriptFiles() {}

    /** A command. */
    public static Command find(String name) {
        return switch (name) {
            case "source" -> ScriptFiles::source;
            case "cd" -> ScriptFiles::cd;
            case "pwd" -> ScriptFiles::pwd;
            case "readFile" -> ScriptFiles::readFile;
            case "writeFile" -> ScriptFiles::writeFile;
            default -> GlobCommand::glob;
        };
    }

    /** Reads a script up to any Control-Z, after which there may be bytes of any kind. */
    public static Source read(String name, InputStream in, Charset charset) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        byte[] chunk = new byte[8192];
        for (int count = in.read(chunk); count >= 0 && all.size() <= Source.MAX_BYTES; count = in.read(chunk)) {
            // The bytes, their copy, and their text.
            Ambient.charge(count, 4L * (all.size() + count));
            all.write(chunk, 0, count);
        }
        byte[] bytes = all.toByteArray();
        String actual = Source.charsetOf(bytes, charset).name();
        boolean isWide = actual.startsWith("UTF-16") || actual.startsWith("UTF-32");
        int end = isWide ? bytes.length : 0;
        while (end < bytes.length && bytes[end] != END_OF_SCRIPT) {
            end++;
        }
        Source source = Source.read(name, new ByteArrayInputStream(bytes, 0, end), charset);
        int stop = source.text().indexOf(END_OF_SCRIPT);
        return stop < 0 ? source : Source.of(name, source.text().substring(0, stop));
    }

    private static Value source(Interp in, Value[] words) {
        if (words.length != 2 && words.length != 4) {
            throw TclError.usage(words, "?-encoding name? fileName");
        }
        Charset charset = in.host().charset;
        if (words.length == 4) {
            new Choices("option", "-encoding").matchExactly(words[1]);
            charset = Encoding.named(words[2].text()).charset();
        }
        return in.sourceLater(read(in, words[words.length - 1], charset));
    }

    /** Reads the script in the file of a name. */
    public static Source read(Interp in, Value name, Charset charset) {
        try (InputStream file = Files.newInputStream(FilePaths.resolve(in, name))) {
            return read(name.text(), file, charset);
        } catch (IOException failure) {
            throw Posix.of(failure).error("couldn't read file", name);
        } catch (CompileException undecodable) {
            throw new TclError(
                    "couldn't read file \"" + name + "\": " + undecodable.getMessage(),
                    "TCL",
                    "ENCODING",
                    "ILLEGALSEQUENCE");
        }
    }

    private static Value cd(Interp in, Value[] words) {
        TclError.checkCount(words, 0, 1, "?dirName?");
        in.host().requireFiles();
        Value name = words.length == 2 ? words[1] : Value.of(FilePaths.home(in, ""));
        try {
            Path folder = FilePaths.resolve(in, name).toRealPath();
            if (!Files.isDirectory(folder) || !Files.isExecutable(folder)) {
                throw (Files.isDirectory(folder) ? Posix.EACCES : Posix.ENOTDIR).exception();
            }
            in.host().folder = folder;
            return Text.EMPTY;
        } catch (IOException failure) {
            throw Posix.of(failure).error("couldn't change working directory to", name);
        }
    }

    private static Value pwd(Interp in, Value[] words) {
        TclError.checkCount(words, 0, 0, "");
        return Value.of(FilePaths.normalize(in, Value.of(".")));
    }

    private static Value readFile(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 2, "filename ?mode?");
        Channel channel = open(in, words[1], "r", words.length == 3 ? words[2] : null);
        try {
            return Value.of(channel.forReading().read(Long.MAX_VALUE));
        } finally {
            ChannelCommands.channels(in).close(channel);
        }
    }

    private static Value writeFile(Interp in, Value[] words) {
        TclError.checkCount(words, 2, 3, "filename ?mode? data");
        Channel channel = open(in, words[1], "w", words.length == 4 ? words[2] : null);
        try {
            channel.write(in.meter(), words[words.length - 1].text(), false);
            return Text.EMPTY;
        } finally {
            ChannelCommands.channels(in).close(channel);
        }
    }

    private static Channel open(Interp in, Value name, String access, @Nullable Value mode) {
        boolean isBinary =
                mode != null && new Choices("mode", "binary text").match(mode).equals("binary");
        return ChannelCommands.open(
                in, name, new OpenMode(Value.of(isBinary ? access + "b" : access)), Permissions.USUAL);
    }
}
