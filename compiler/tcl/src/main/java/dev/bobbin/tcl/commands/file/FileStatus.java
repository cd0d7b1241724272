package dev.bobbin.tcl.commands.file;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.bobbin.tcl.io.Permissions;
import dev.bobbin.tcl.io.Posix;
import dev.bobbin.tcl.runtime.Command;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.ListBuilder;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.UserPrincipal;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.attribute.UserPrincipalNotFoundException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The subcommands of {@code file} that read or set what the system knows of a file. */
final class FileStatus {
    private static final List<String> ATTRIBUTES = List.of("-group", "-owner", "-permissions");
    private static final int TYPE_SHIFT = 12;

    private interface Query {
        Value on(Path path) throws IOException;
    }

    private FileStatus() {}

    static Command find(String name) {
        return switch (name) {
            case "exists" -> test(Files::exists);
            case "isfile" -> test(Files::isRegularFile);
            case "isdirectory" -> test(Files::isDirectory);
            case "readable" -> test(Files::isReadable);
            case "writable" -> test(Files::isWritable);
            case "executable" -> test(Files::isExecutable);
            case "owned" -> test(FileStatus::isOwned);
            case "size" -> (in, words) -> ask(in, only(words), "could not read", path -> Value.of(Files.size(path)));
            case "type" ->
                (in, words) -> ask(in, only(words), "could not read", path -> Value.of(type(path, NOFOLLOW_LINKS)));
            case "readlink" -> (in, words) -> readLink(in, only(words));
            case "atime" -> (in, words) -> time(in, words, "lastAccessTime");
            case "mtime" -> (in, words) -> time(in, words, "lastModifiedTime");
            case "stat" -> (in, words) -> stat(in, words);
            case "lstat" -> (in, words) -> stat(in, words, NOFOLLOW_LINKS);
            default -> FileStatus::attributes;
        };
    }

    private static Value only(Value[] words) {
        return Value.of(FileCommands.name(words));
    }

    private static Command test(Predicate<Path> holds) {
        return (in, words) -> {
            Value name = only(words);
            in.host().requireFiles();
            try {
                Path path = FilePaths.resolve(in, name);
                return Value.of(holds.test(path) && (!name.text().endsWith("/") || Files.isDirectory(path)));
            } catch (IOException | TclError namesNothing) {
                return Value.of(false);
            }
        };
    }

    private static boolean isOwned(Path path) {
        try {
            return Files.getOwner(path).getName().equals(System.getProperty("user.name"));
        } catch (IOException | UnsupportedOperationException unknown) {
            return false;
        }
    }

    private static Value ask(Interp in, Value name, String action, Query query) {
        try {
            return query.on(FilePaths.resolve(in, name));
        } catch (IOException failure) {
            throw Posix.of(failure).error(action, name);
        } catch (UnsupportedOperationException notOnThisSystem) {
            throw Posix.EINVAL.error(action, name);
        }
    }

    static Value readLink(Interp in, Value name) {
        return ask(
                in,
                name,
                "could not read link",
                path -> Value.of(Files.readSymbolicLink(path).toString()));
    }

    static String type(Path path, java.nio.file.LinkOption... options) throws IOException {
        BasicFileAttributes basic = Files.readAttributes(path, BasicFileAttributes.class, options);
        if (!basic.isOther()) {
            return basic.isDirectory() ? "directory" : basic.isRegularFile() ? "file" : "link";
        }
        return switch (isUnix(path) ? (Integer) Files.getAttribute(path, "unix:mode", options) >> TYPE_SHIFT : 0) {
            case 1 -> "fifo";
            case 2 -> "characterSpecial";
            case 6 -> "blockSpecial";
            case 12 -> "socket";
            default -> "unknown";
        };
    }

    private static boolean isUnix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("unix");
    }

    private static Value time(Interp in, Value[] words, String attribute) {
        TclError.checkCount(words, 1, 2, "name ?time?");
        return ask(in, words[1], "could not read", path -> {
            if (words.length == 3) {
                Files.setAttribute(path, attribute, FileTime.from(words[2].asLong(), TimeUnit.SECONDS));
            }
            return number(Files.getAttribute(path, attribute));
        });
    }

    private static Value number(@Nullable Object attribute) {
        return Value.of(
                attribute instanceof FileTime time
                        ? time.to(TimeUnit.SECONDS)
                        : attribute instanceof Number n ? n.longValue() : 0);
    }

    /** Without a variable it gives a dictionary, as in Tcl 9. */
    private static Value stat(Interp in, Value[] words, java.nio.file.LinkOption... options) {
        TclError.checkCount(words, 1, 2, "name varName");
        Value fields = ask(in, words[1], "could not read", path -> {
            Map<String, Object> known = Files.readAttributes(path, isUnix(path) ? "unix:*" : "*", options);
            ListBuilder pairs = new ListBuilder();
            for (String field : List.of("dev", "ino", "nlink", "uid", "gid", "size", "ctime", "mode")) {
                pairs.add(field).add(number(known.get(field)));
            }
            pairs.add("atime").add(number(known.get("lastAccessTime")));
            pairs.add("mtime").add(number(known.get("lastModifiedTime")));
            return pairs.add("type").add(type(path, options)).toList();
        });
        if (words.length == 2) {
            return fields;
        }
        TclList pairs = fields.asList();
        for (int i = 0; i < pairs.size(); i += 2) {
            in.setVar(words[2] + "(" + pairs.get(i) + ")", pairs.get(i + 1));
        }
        return Text.EMPTY;
    }

    private static Value attributes(Interp in, Value[] words) {
        TclError.checkCount(words, 1, -1, "name ?-option value ...?");
        Choices options = new Choices("option", ATTRIBUTES);
        if (words.length == 3) {
            String option = options.match(words[2]);
            return ask(in, words[1], "could not read", path -> attribute(path, option));
        }
        ListBuilder all = new ListBuilder();
        for (String option : words.length == 2 ? ATTRIBUTES : List.<String>of()) {
            all.add(option).add(ask(in, words[1], "could not read", path -> attribute(path, option)));
        }
        for (int i = 2; i < words.length; i += 2) {
            String option = options.match(words[i]);
            if (i + 1 == words.length) {
                throw new TclError("value for \"" + words[i] + "\" missing", "TCL", "OPERATION", "FATTR", "NOVALUE");
            }
            Value value = words[i + 1];
            ask(
                    in,
                    words[1],
                    "could not set " + option.substring(1) + " for file",
                    path -> set(path, words[1], option, value));
        }
        return all.toList();
    }

    private static Value attribute(Path path, String option) throws IOException {
        if (option.equals("-permissions")) {
            // As in tclsh, only the bit that marks a plain file is left out.
            int mode = (Integer) Files.getAttribute(path, "unix:mode") & Short.MAX_VALUE;
            return Value.of(String.format("0%04o", mode));
        }
        return Value.of(((UserPrincipal) Files.getAttribute(path, "posix:" + option.substring(1))).getName());
    }

    private static int mode(Path path) throws IOException {
        return (Integer) Files.getAttribute(path, "unix:mode") & ((1 << TYPE_SHIFT) - 1);
    }

    private static Value set(Path path, Value name, String option, Value value) throws IOException {
        UserPrincipalLookupService users = path.getFileSystem().getUserPrincipalLookupService();
        try {
            switch (option) {
                case "-owner" -> Files.setOwner(path, users.lookupPrincipalByName(value.text()));
                case "-group" ->
                    Files.setAttribute(path, "posix:group", users.lookupPrincipalByGroupName(value.text()));
                default -> Files.setAttribute(path, "unix:mode", Permissions.parse(value, mode(path)));
            }
        } catch (UserPrincipalNotFoundException unknown) {
            boolean isOwner = option.equals("-owner");
            throw new TclError(
                    "could not set " + option.substring(1) + " for file \"" + name + "\": "
                            + (isOwner ? "user" : "group") + " \"" + value + "\" does not exist",
                    "TCL",
                    "OPERATION",
                    isOwner ? "SETOWN" : "SETGRP",
                    isOwner ? "NO_USER" : "NO_GROUP");
        }
        return value;
    }
}
