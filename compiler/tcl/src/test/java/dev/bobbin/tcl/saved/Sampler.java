package dev.bobbin.tcl.saved;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.tcl.Tcl;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.code.Encoding;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A script with every kind of body that is saved. */
final class Sampler {
    static final Path FOLDER = Path.of(System.getProperty("bobbin.root"), "compiler/tcl/src/test/resources/saved");

    private Sampler() {}

    static Source source() throws IOException {
        return Source.read("sampler.tcl", FOLDER.resolve("sampler.tcl"), StandardCharsets.UTF_8);
    }

    /** What it prints on tclsh. */
    static String output() throws IOException {
        return Files.readString(FOLDER.resolve("sampler.out"));
    }

    static byte[] file(Encoding encoding) throws IOException {
        return TbcxFile.of(Tcl.compile(source(), CompileOptions.defaults().withEncoding(encoding)))
                .toBytes();
    }
}
