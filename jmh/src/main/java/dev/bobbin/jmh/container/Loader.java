package dev.bobbin.jmh.container;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.jmh.gate.Engine;
import dev.bobbin.jmh.gate.Resources;
import dev.bobbin.jmh.gate.Work;
import dev.bobbin.jmh.tcl.Shell;
import dev.bobbin.tcl.Tcl;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What loads a library. Each reads its file again for every run, and keeps none of the code from the run before. */
public enum Loader implements Engine<Library> {
    /** Bobbin, from the compiled file. */
    BOBBIN,
    /** Bobbin, from the source. */
    SOURCE,
    /** Tclsh, from the source. */
    TCLSH;

    @Override
    public Work prepare(Library library) {
        String load = (this == BOBBIN ? "tbcx::loadfile" : "source") + " {" + fileOf(library) + "}";
        return (this == TCLSH ? Shell.TCLSH : Shell.BOBBIN)
                .prepare("set load {" + load + "}\n" + Resources.read("tcl/library_user.tcl"));
    }

    private Path fileOf(Library library) {
        try {
            Path file = Files.createTempFile("library", this == BOBBIN ? ".tbcx" : ".tcl");
            file.toFile().deleteOnExit();
            if (this == BOBBIN) {
                Tcl.compile(Source.of("library.tcl", library.text()), CompileOptions.defaults())
                        .save(file);
            } else {
                Files.writeString(file, library.text());
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
