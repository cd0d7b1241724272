package dev.bobbin.tcl.commands.packages;

import dev.bobbin.tcl.commands.file.FilePaths;
import dev.bobbin.tcl.io.FileNames;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks for the files of libraries. What cannot be read is not there, and a sandbox has nothing. */
final class Folders {
    private Folders() {}

    static String join(String folder, String name) {
        return FileNames.join(List.of(Value.of(folder), Value.of(name)));
    }

    /** The names in a folder, in order, without the hidden ones. */
    static List<String> namesIn(Interp in, String folder) {
        Path path = resolve(in, folder);
        String[] names = path == null ? null : path.toFile().list();
        if (names == null) {
            return List.of();
        }
        Ambient.charge(64L * names.length, 64L * names.length);
        Arrays.sort(names);
        List<String> shown = new ArrayList<>();
        for (String name : names) {
            if (!name.startsWith(".")) {
                shown.add(FileNames.hasTilde(name) ? "./" + name : name);
            }
        }
        return shown;
    }

    static boolean isReadable(Interp in, String file) {
        Path path = resolve(in, file);
        return path != null && path.toFile().isFile() && Files.isReadable(path);
    }

    static boolean isExecutable(Interp in, String file) {
        Path path = resolve(in, file);
        return path != null && path.toFile().isFile() && Files.isExecutable(path);
    }

    private static @Nullable Path resolve(Interp in, String name) {
        try {
            return in.host().hasFiles ? FilePaths.resolve(in, Value.of(name)) : null;
        } catch (IOException | TclError namesNothing) {
            return null;
        }
    }
}
