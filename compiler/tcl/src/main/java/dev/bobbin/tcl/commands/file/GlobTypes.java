package dev.bobbin.tcl.commands.file;

import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The {@code -types} of {@code glob}: a file must be of one of the kinds, and have all of the properties. */
final class GlobTypes {
    private static final Map<String, String> KINDS = Map.of(
            "b",
            "blockSpecial",
            "c",
            "characterSpecial",
            "d",
            "directory",
            "f",
            "file",
            "l",
            "link",
            "p",
            "fifo",
            "s",
            "socket");
    private static final Set<String> PROPERTIES = Set.of("r", "w", "x", "readonly", "hidden");

    private final Set<String> kinds = new HashSet<>();
    private final Set<String> properties = new HashSet<>();

    GlobTypes(TclList words) {
        Ambient.charge(words.size(), 0);
        for (Value word : words) {
            if (KINDS.containsKey(word.text())) {
                kinds.add(KINDS.get(word.text()));
            } else if (PROPERTIES.contains(word.text())) {
                properties.add(word.text());
            } else {
                throw new TclError("bad argument to \"-types\": " + word, "TCL", "ARGUMENT", "BAD");
            }
        }
    }

    boolean wantsHidden() {
        return properties.contains("hidden");
    }

    boolean accepts(Path path) {
        try {
            return properties.stream().allMatch(property -> has(path, property))
                    && (kinds.isEmpty()
                            || (kinds.contains("link") && Files.isSymbolicLink(path))
                            || kinds.contains(FileStatus.type(path)));
        } catch (IOException leadsNowhere) {
            return false;
        }
    }

    private static boolean has(Path path, String property) {
        return switch (property) {
            case "r" -> Files.isReadable(path);
            case "w" -> Files.isWritable(path);
            case "x" -> Files.isExecutable(path);
            case "readonly" -> !Files.isWritable(path);
            default -> String.valueOf(path.getFileName()).startsWith(".");
        };
    }
}
