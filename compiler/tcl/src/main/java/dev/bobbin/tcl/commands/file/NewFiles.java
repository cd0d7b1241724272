package dev.bobbin.tcl.commands.file;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.bobbin.tcl.commands.channel.ChannelCommands;
import dev.bobbin.tcl.io.Channel;
import dev.bobbin.tcl.io.FileNames;
import dev.bobbin.tcl.io.OpenMode;
import dev.bobbin.tcl.io.Permissions;
import dev.bobbin.tcl.io.Posix;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** The subcommands of {@code file} that make folders, links and temporary files. */
final class NewFiles {
    private NewFiles() {}

    static Value mkdir(Interp in, Value[] words) {
        for (int i = 1; i < words.length; i++) {
            TclList parts = words[i].isEmpty() ? TclList.of(words[i]) : FileNames.split(words[i].text());
            for (int count = 1; count <= parts.size(); count++) {
                Value name = Value.of(FileNames.join(parts.slice(0, count)));
                try {
                    makeFolder(FilePaths.resolve(in, name));
                } catch (IOException failure) {
                    throw Posix.of(failure).error("can't create directory", name);
                }
            }
        }
        return Text.EMPTY;
    }

    private static void makeFolder(Path path) throws IOException {
        try {
            Files.createDirectory(path);
        } catch (IOException failure) {
            if (!Files.isDirectory(path)) {
                throw failure;
            }
        }
    }

    static Value link(Interp in, Value[] words) {
        TclError.checkCount(words, 1, 3, "?-linktype? linkname ?target?");
        if (words.length == 2) {
            return FileStatus.readLink(in, words[1]);
        }
        boolean isHard = words.length == 4
                && new Choices("option", "-symbolic -hard").match(words[1]).equals("-hard");
        Value name = words[words.length - 2];
        Value target = words[words.length - 1];
        String failed = "could not create new link \"" + name + "\": ";
        try {
            Path link = FilePaths.resolve(in, name);
            Path existing = FilePaths.resolve(in, target);
            Path written = link.getFileSystem().getPath(FilePaths.expand(in, target.text()));
            if (Files.exists(link, NOFOLLOW_LINKS)) {
                throw Posix.EEXIST.saying(failed + "that path already exists");
            } else if (!Files.isDirectory(link.resolveSibling("."))) {
                throw Posix.ENOENT.exception();
            } else if (!Files.exists(isHard ? existing : link.resolveSibling(written))) {
                throw Posix.ENOENT.saying(failed + "target \"" + target + "\" doesn't exist");
            } else if (isHard) {
                Files.createLink(link, existing);
            } else {
                Files.createSymbolicLink(link, written);
            }
            return target;
        } catch (IOException failure) {
            Posix cause = Posix.of(failure);
            throw cause == Posix.ENOENT
                    ? cause.error("could not create new link", name)
                    : cause.error("could not create new link \"" + name + "\" pointing to", target);
        }
    }

    static Value tempfile(Interp in, Value[] words) {
        TclError.checkCount(words, 0, 2, "?nameVar? ?template?");
        Path path = temporary(in, words.length > 2 ? words[2].text() : "", false);
        Value name = Value.of(path.toString());
        try {
            Channel channel = ChannelCommands.open(in, name, new OpenMode(Value.of("r+")), Permissions.USUAL);
            if (words.length > 1) {
                in.setVar(words[1].text(), name);
            }
            return Value.of(channel.name());
        } finally {
            if (words.length == 1) {
                FileMoves.delete(in, new Value[] {words[0], name});
            }
        }
    }

    static Value tempdir(Interp in, Value[] words) {
        TclError.checkCount(words, 0, 1, "?template?");
        return Value.of(
                temporary(in, words.length > 1 ? words[1].text() : "", true).toString());
    }

    /** A template may give the folder, the start of the name and the extension. */
    private static Path temporary(Interp in, String template, boolean isFolder) {
        int slash = template.lastIndexOf('/') + 1;
        int dot = isFolder ? template.length() : FileNames.startOfExtension(template);
        String stem = (slash == dot ? "tcl" : template.substring(slash, dot)) + "_";
        Value usual =
                Objects.requireNonNullElse(in.findVar("::env(TMPDIR)"), Value.of(System.getProperty("java.io.tmpdir")));
        String failed = "can't create temporary " + (isFolder ? "directory" : "file");
        try {
            Path folder = FilePaths.resolve(in, slash > 0 ? Value.of(template.substring(0, slash)) : usual);
            return isFolder
                    ? Files.createTempDirectory(folder, stem)
                    : Files.createTempFile(folder, stem, template.substring(dot));
        } catch (IOException failure) {
            throw Posix.of(failure).error(failed, template);
        } catch (IllegalArgumentException badName) {
            throw Posix.EINVAL.error(failed, template);
        }
    }
}
