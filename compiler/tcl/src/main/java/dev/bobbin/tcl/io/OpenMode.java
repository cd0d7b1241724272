package dev.bobbin.tcl.io;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** How a file is to be opened: the {@code access} argument of {@code open}. */
public final class OpenMode {
    private static final List<String> FLAGS =
            List.of("RDONLY", "WRONLY", "RDWR", "APPEND", "BINARY", "CREAT", "EXCL", "NOCTTY", "NONBLOCK", "TRUNC");

    private final Set<String> flags = new HashSet<>();
    private String direction = "";
    private boolean startsAtEnd;

    /** From letters such as {@code r+}, or a list of flags such as {@code RDWR CREAT}. */
    public OpenMode(Value access) {
        String text = access.text();
        if (!text.isEmpty() && text.charAt(0) >= 'a' && text.charAt(0) <= 'z') {
            readLetters(text);
            return;
        }
        for (Value flag : access.asList()) {
            int index = FLAGS.indexOf(flag.text());
            if (index < 0) {
                throw new TclError("invalid access mode \"" + flag + "\": must be " + Choices.enumerate(FLAGS));
            }
            direction = index <= FLAGS.indexOf("RDWR") ? flag.text() : direction;
            flags.add(flag.text());
        }
        if (direction.isEmpty()) {
            throw new TclError("access mode must include either RDONLY, WRONLY, or RDWR");
        }
        startsAtEnd = appends();
    }

    private void readLetters(String text) {
        char first = text.charAt(0);
        if ("rwa".indexOf(first) < 0 || !List.of("", "+", "b", "+b", "b+").contains(text.substring(1))) {
            throw new TclError("illegal access mode \"" + text + '"');
        }
        direction = text.contains("+") ? "RDWR" : first == 'r' ? "RDONLY" : "WRONLY";
        startsAtEnd = first == 'a';
        if (first != 'r') {
            flags.add("CREAT");
        }
        if (first == 'w' || (first == 'a' && !reads())) {
            flags.add(first == 'w' ? "TRUNC" : "APPEND");
        }
        if (text.contains("b")) {
            flags.add("BINARY");
        }
    }

    boolean reads() {
        return !direction.equals("WRONLY");
    }

    boolean writes() {
        return !direction.equals("RDONLY");
    }

    boolean appends() {
        return flags.contains("APPEND");
    }

    boolean isBinary() {
        return flags.contains("BINARY");
    }

    /** Opens a file, which gets {@code permissions} if it is new. */
    FileChannel open(Path path, int permissions) throws IOException {
        Set<StandardOpenOption> options = EnumSet.of(reads() ? READ : WRITE);
        if (writes()) {
            options.add(WRITE);
        }
        if (flags.contains("CREAT")) {
            options.add(flags.contains("EXCL") ? CREATE_NEW : CREATE);
        }
        if (flags.contains("TRUNC")) {
            options.add(TRUNCATE_EXISTING);
        } else if (appends() && !reads()) {
            // Java will not append to a file that it also reads, so there the channel goes to the end by itself.
            options.add(APPEND);
        }
        FileAttribute<?>[] attributes = Permissions.attributes(path, permissions);
        if (!writes() && flags.contains("CREAT") && (flags.contains("EXCL") || Files.notExists(path))) {
            Files.createFile(path, attributes);
        }
        FileChannel file = FileChannel.open(path, options, attributes);
        return startsAtEnd && Files.isRegularFile(path) ? file.position(file.size()) : file;
    }
}
