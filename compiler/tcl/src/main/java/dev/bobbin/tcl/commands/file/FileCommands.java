package dev.bobbin.tcl.commands.file;

import dev.bobbin.tcl.commands.channel.ChannelCommands;
import dev.bobbin.tcl.io.FileNames;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.util.Arrays;
import java.util.List;

/** The subcommands of {@code file}. Those that only work on names are here, and need no files. */
public final class FileCommands {
    private FileCommands() {}

    /** A subcommand. */
    public static Command find(String name) {
        return switch (name) {
            case "dirname" -> FileCommands::dirname;
            case "tail" -> FileCommands::tail;
            case "extension" -> (in, words) -> Value.of(name(words).substring(FileNames.startOfExtension(name(words))));
            case "rootname" ->
                (in, words) -> Value.of(name(words).substring(0, FileNames.startOfExtension(name(words))));
            case "split" -> (in, words) -> FileNames.split(name(words));
            case "join" -> FileCommands::join;
            case "pathtype" -> (in, words) -> Value.of(FileNames.isAbsolute(name(words)) ? "absolute" : "relative");
            case "nativename" ->
                (in, words) -> Value.of(FileNames.join(List.of(Value.of(FilePaths.expand(in, name(words))))));
            case "normalize" -> (in, words) -> Value.of(FilePaths.normalize(in, Value.of(name(words))));
            case "tildeexpand" -> (in, words) -> Value.of(FilePaths.expandTilde(in, name(words)));
            case "home" -> FileCommands::home;
            case "separator" -> (in, words) -> constant(words, 0, 1, "?name?", "/");
            case "volumes" -> (in, words) -> constant(words, 0, 0, "", "/");
            case "system" -> (in, words) -> constant(words, 1, 1, "name", "native");
            case "channels" -> ChannelCommands.find("names");
            case "copy" -> (in, words) -> FileMoves.transfer(in, words, true);
            case "rename" -> (in, words) -> FileMoves.transfer(in, words, false);
            case "delete" -> FileMoves::delete;
            case "mkdir" -> NewFiles::mkdir;
            case "link" -> NewFiles::link;
            case "tempfile" -> NewFiles::tempfile;
            case "tempdir" -> NewFiles::tempdir;
            default -> FileStatus.find(name);
        };
    }

    static String name(Value[] words) {
        TclError.checkCount(words, 1, 1, "name");
        return words[1].text();
    }

    private static Value constant(Value[] words, int least, int most, String parameters, String result) {
        TclError.checkCount(words, least, most, parameters);
        return Value.of(result);
    }

    private static Value home(Interp in, Value[] words) {
        TclError.checkCount(words, 0, 1, "?user?");
        return Value.of(FilePaths.home(in, words.length == 1 ? "" : words[1].text()));
    }

    private static Value join(Interp in, Value[] words) {
        TclError.checkCount(words, 1, -1, "name ?name ...?");
        return Value.of(FileNames.join(Arrays.asList(words).subList(1, words.length)));
    }

    /** A home folder on its own has a parent and a tail only once it is spelled out. */
    private static TclList parts(Interp in, String name) {
        TclList parts = FileNames.split(name);
        return parts.size() == 1 && FileNames.hasTilde(name) ? FileNames.split(FilePaths.expand(in, name)) : parts;
    }

    private static Value dirname(Interp in, Value[] words) {
        TclList parts = parts(in, name(words));
        if (parts.size() > 1) {
            return Value.of(FileNames.join(parts.slice(0, parts.size() - 1)));
        }
        return Value.of(parts.size() == 1 && parts.get(0).is("/") ? "/" : ".");
    }

    private static Value tail(Interp in, Value[] words) {
        TclList parts = parts(in, name(words));
        Value last = parts.size() == 0 ? Text.EMPTY : parts.get(parts.size() - 1);
        return last.is("/") ? Text.EMPTY : last;
    }
}
