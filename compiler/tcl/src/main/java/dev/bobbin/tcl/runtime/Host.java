package dev.bobbin.tcl.runtime;

import dev.bobbin.tcl.value.TclError;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What the embedder has granted an interpreter. At first that is nothing. */
public final class Host {
    public boolean hasFiles;
    public boolean hasEnvironment;
    public boolean hasExit;

    /** Where relative names start. {@code cd} changes this, and never the folder of the process. */
    public Path folder = Path.of("");

    /** The charset of scripts that have no byte order mark. */
    public Charset charset = StandardCharsets.UTF_8;

    /** What {@code exit} was given, while the run that called it is ending; otherwise null. */
    public @Nullable Integer exitCode;

    /** The error for a script that wants what has not been granted. */
    public static TclError withheld(String what) {
        return new TclError("not allowed: this interpreter has no " + what, "TCL", "SAFE", "DENIED");
    }

    /** Throws unless files have been granted. */
    public void requireFiles() {
        if (!hasFiles) {
            throw withheld("files");
        }
    }
}
