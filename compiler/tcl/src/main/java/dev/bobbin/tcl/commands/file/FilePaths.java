package dev.bobbin.tcl.commands.file;

import dev.bobbin.tcl.io.Channel;
import dev.bobbin.tcl.io.FileNames;
import dev.bobbin.tcl.io.Posix;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.TclList;
import dev.bobbin.tcl.value.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The one way from a script's name for a file to the file, and so the place that refuses a sandbox. */
public final class FilePaths {
    /** No system takes a longer name. */
    private static final int LONGEST = 32 << 10;

    private FilePaths() {}

    /** The file that a name means. */
    public static Path resolve(Interp in, Value name) throws IOException {
        in.host().requireFiles();
        Ambient.charge(Channel.SYSTEM_CALL, 0);
        String text = expand(in, name.text());
        if (text.isEmpty() || text.length() > LONGEST) {
            throw (text.isEmpty() ? Posix.ENOENT : Posix.ENAMETOOLONG).exception();
        }
        try {
            return in.host().folder.resolve(text).toAbsolutePath();
        } catch (InvalidPathException invalid) {
            throw Posix.EINVAL.exception();
        }
    }

    /** A name with its home folder spelled out, if this version of Tcl does that. */
    static String expand(Interp in, String name) {
        return FileNames.hasTilde(name) ? expandTilde(in, name) : name;
    }

    static String expandTilde(Interp in, String name) {
        int end = name.indexOf('/') < 0 ? name.length() : name.indexOf('/');
        return name.startsWith("~") ? home(in, name.substring(1, end)) + name.substring(end) : name;
    }

    /** The home folder of a user, or of this one if the name is empty. */
    static String home(Interp in, String user) {
        if (user.isEmpty()) {
            Value home = in.findVar("::env(HOME)");
            if (home == null) {
                throw new TclError(
                        "couldn't find HOME environment variable to expand path", "TCL", "VALUE", "PATH", "HOMELESS");
            }
            return home.text();
        }
        in.host().requireFiles();
        if (!user.equals(System.getProperty("user.name"))) {
            throw new TclError("user \"" + user + "\" doesn't exist", "TCL", "VALUE", "PATH", "NOUSER");
        }
        return System.getProperty("user.home");
    }

    /** The absolute name with no dots, and no links but for its last part. Without files only the text counts. */
    public static String normalize(Interp in, Value name) {
        String text = expand(in, name.text());
        if (text.isEmpty()) {
            return text;
        } else if (!text.startsWith("/")) {
            in.host().requireFiles();
            text = in.host().folder.toAbsolutePath() + "/" + text;
        }
        TclList parts = FileNames.split(text);
        StringBuilder done = new StringBuilder();
        boolean mayExist = in.host().hasFiles && text.length() <= LONGEST;
        for (int i = 0; i < parts.size(); i++) {
            String part = parts.get(i).text();
            if (part.equals("..")) {
                done.setLength(Math.max(done.lastIndexOf("/"), 0));
            } else if (!part.equals(".") && !part.equals("/")) {
                done.append('/').append(part, part.startsWith("./") ? 2 : 0, part.length());
                if (mayExist && i < parts.size() - 1) {
                    followLink(done);
                }
            }
        }
        return done.isEmpty() ? "/" : done.toString();
    }

    private static void followLink(StringBuilder name) {
        Ambient.charge(Channel.SYSTEM_CALL + name.length(), 0);
        try {
            Path path = Path.of(name.toString());
            if (Files.isSymbolicLink(path)) {
                String real = path.toRealPath().toString();
                name.replace(0, name.length(), real.equals("/") ? "" : real);
            }
        } catch (IOException | InvalidPathException leadsNowhere) {
            // It stays as it was written.
        }
    }
}
