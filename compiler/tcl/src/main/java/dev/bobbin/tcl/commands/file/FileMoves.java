package dev.bobbin.tcl.commands.file;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.util.Objects.requireNonNull;

import dev.bobbin.tcl.io.Channel;
import dev.bobbin.tcl.io.FileNames;
import dev.bobbin.tcl.io.Posix;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code file copy}, {@code file rename} and {@code file delete}. None follows a link. */
final class FileMoves {
    private static final Choices OPTIONS = new Choices("option", "-force --");

    private final Interp in;
    private final List<Value> names;
    private boolean isForced;

    private FileMoves(Interp in, Value[] words) {
        this.in = in;
        int first = 1;
        while (first < words.length
                && words[first].text().startsWith("-")
                && OPTIONS.matchExactly(words[first++]).equals("-force")) {
            isForced = true;
        }
        names = Arrays.asList(words).subList(first, words.length);
    }

    static Value delete(Interp in, Value[] words) {
        FileMoves request = new FileMoves(in, words);
        for (Value name : request.names) {
            try {
                Path path = name.isEmpty() ? null : FilePaths.resolve(in, name);
                if (path != null && request.isForced && Files.isDirectory(path, NOFOLLOW_LINKS)) {
                    deleteTree(path);
                } else if (path != null) {
                    Files.deleteIfExists(path);
                }
            } catch (DirectoryNotEmptyException full) {
                throw Posix.EEXIST.saying("error deleting \"" + name + "\": directory not empty");
            } catch (IOException failure) {
                throw Posix.of(failure).error("error deleting", name);
            }
        }
        return Text.EMPTY;
    }

    static Value transfer(Interp in, Value[] words, boolean copies) {
        FileMoves request = new FileMoves(in, words);
        int sources = request.names.size() - 1;
        if (sources < 1) {
            throw TclError.usage(words, "?-option value ...? source ?source ...? target");
        }
        Value target = request.names.get(sources);
        String action = copies ? "error copying" : "error renaming";
        boolean isFolder = FileStatus.find("isdirectory")
                .invoke(in, new Value[] {words[0], target})
                .asBoolean();
        if (sources > 1 && !isFolder) {
            throw Posix.ENOTDIR.saying(action + ": target \"" + target + "\" is not a directory");
        }
        for (Value source : request.names.subList(0, sources)) {
            Value tail = FileCommands.find("tail").invoke(in, new Value[] {words[0], source});
            request.transfer(
                    action, source, isFolder ? Value.of(FileNames.join(List.of(target, tail))) : target, copies);
        }
        return Text.EMPTY;
    }

    private void transfer(String action, Value source, Value target, boolean copies) {
        String subject = source.text();
        try {
            Path from = FilePaths.resolve(in, source);
            boolean isFolder = FileStatus.type(from, NOFOLLOW_LINKS).equals("directory");
            subject += target.is(subject) ? "" : "\" to \"" + target;
            Path to = FilePaths.resolve(in, target);
            if (Files.exists(to, NOFOLLOW_LINKS)) {
                checkOverwrite(source, target, isFolder, Files.isDirectory(to, NOFOLLOW_LINKS));
            }
            if (isFolder
                    && to.getParent() != null
                    && to.getParent().toRealPath().startsWith(from.toRealPath())) {
                throw new TclError(action + " \"" + subject + "\": trying to "
                        + (copies ? "copy" : "rename a volume or move") + " a directory into itself");
            } else if (!copies) {
                move(from, to, isFolder);
            } else {
                copyTree(from, to);
            }
        } catch (IOException failure) {
            throw (failure instanceof DirectoryNotEmptyException ? Posix.EEXIST : Posix.of(failure))
                    .error(action, subject);
        }
    }

    private void checkOverwrite(Value source, Value target, boolean isFolder, boolean replacesFolder)
            throws IOException {
        if (!isForced) {
            throw Posix.EEXIST.exception();
        } else if (isFolder != replacesFolder) {
            throw new TclError("can't overwrite " + (replacesFolder ? "directory" : "file") + " \"" + target
                    + "\" with " + (isFolder ? "directory" : "file") + " \"" + source + '"');
        }
    }

    private static void move(Path from, Path to, boolean isFolder) throws IOException {
        if (isFolder && !Files.getFileStore(from).equals(Files.getFileStore(requireNonNull(to.getParent())))) {
            copyTree(from, to);
            deleteTree(from);
        } else {
            Files.move(from, to, REPLACE_EXISTING);
        }
    }

    private static void copyTree(Path from, Path to) throws IOException {
        Files.walkFileTree(from, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) throws IOException {
                return visitFile(folder, attributes);
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                Ambient.charge(Channel.SYSTEM_CALL + attributes.size() / 8, 0);
                Files.copy(file, to.resolve(from.relativize(file)), REPLACE_EXISTING, COPY_ATTRIBUTES, NOFOLLOW_LINKS);
                return FileVisitResult.CONTINUE;
            }
        });
    }

    private static void deleteTree(Path top) throws IOException {
        Files.walkFileTree(top, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                return postVisitDirectory(file, null);
            }

            @Override
            public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException failure) throws IOException {
                Ambient.charge(Channel.SYSTEM_CALL, 0);
                Files.delete(folder);
                return FileVisitResult.CONTINUE;
            }
        });
    }
}
