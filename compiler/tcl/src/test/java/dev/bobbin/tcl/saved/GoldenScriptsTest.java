package dev.bobbin.tcl.saved;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bobbin.tcl.Tcl;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Files that a release wrote, which must run for ever. Each is {@code ./bobbin compile sampler.tcl} with the option in
 * its name, beside what tclsh printed for the script of that time. A new release adds a folder, and changes none.
 */
class GoldenScriptsTest {
    @ParameterizedTest
    @CsvSource({"0.1, compact, false", "0.1, wide, false", "0.1, tcl9, true"})
    void stillRuns(String release, String name, boolean isTcl9) throws IOException {
        Path folder = Sampler.FOLDER.resolve("golden").resolve(release);
        StringBuilder output = new StringBuilder();
        Tcl tcl = isTcl9 ? Tcl.version9(Limits.defaults()) : new Tcl();
        tcl.setOutput(output).run(Program.load(folder.resolve(name + ".tbcx"), Hosts.none()));
        assertEquals(Files.readString(folder.resolve("sampler.out")), output.toString());
    }
}
