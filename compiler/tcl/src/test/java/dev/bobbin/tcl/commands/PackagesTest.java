package dev.bobbin.tcl.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bobbin.tcl.Tcl;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the grants and the environment do to the search for packages, and what the limits do. */
class PackagesTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theEnvironmentLeadsThePathWhicheverIsGrantedFirst(boolean filesFirst, @TempDir Path folder)
            throws IOException {
        write(folder.resolve("my lib/a/pkgIndex.tcl"), "\uFEFFpackage ifneeded a 3 {package provide a 3}\r\n");
        Map<String, String> environment = Map.of("TCLLIBPATH", "{my lib} other", "TCL_LIBRARY", "/tcl/library");
        try (Tcl tcl = new Tcl().set("auto_path", "own")) {
            if (filesFirst) {
                tcl.grantFiles(folder, StandardCharsets.UTF_8).grantEnvironment(environment);
            } else {
                tcl.grantEnvironment(environment).grantFiles(folder, StandardCharsets.UTF_8);
            }
            assertEquals("{my lib} other /tcl/library /tcl", tcl.eval("lrange $auto_path 0 3"));
            assertEquals(
                    "own /tcl/library 3", tcl.eval("list [lindex $auto_path end] [info library] [package require a]"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "TCL8_6_TM_PATH, false, 1",
        "TCL8.4_TM_PATH, false, 1",
        "TCL9_0_TM_PATH, true, 1",
        "TCL9_0_TM_PATH, false, 0"
    })
    void modulesAreSoughtWhereTheEnvironmentSays(String variable, boolean isTcl9, String isFound, @TempDir Path folder)
            throws IOException {
        write(folder.resolve("second/n/a-1.0.tm"), "");
        try (Tcl tcl = isTcl9 ? Tcl.version9(Limits.defaults()) : new Tcl()) {
            tcl.grantFiles(folder, StandardCharsets.UTF_8)
                    .grantEnvironment(Map.of(variable, "first" + File.pathSeparator + "second"));
            assertEquals(isFound, tcl.eval("expr {![catch {package require n::a}]}"));
        }
    }

    @Test
    void theEnvironmentAloneFindsNothing(@TempDir Path folder) throws IOException {
        write(folder.resolve("pkgIndex.tcl"), "package provide a 1");
        write(folder.resolve("a-1.tm"), "");
        Tcl tcl = new Tcl()
                .grantEnvironment(Map.of(
                        "TCLLIBPATH",
                        folder.toString(),
                        "TCL8_6_TM_PATH",
                        folder.toString(),
                        "TCL_PKG_PREFER_LATEST",
                        ""));
        assertEquals(
                List.of("1", "", "latest"),
                tcl.split(tcl.eval("list [catch {package require a}] $auto_path [package prefer]")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while 1 {package provide [incr i] 1}",
                "while 1 {package ifneeded a [incr i] [string repeat x 100000]}",
                "package vcompare 1 [string repeat 1. 500000]1",
                "while 1 {tcl::tm::path add [string repeat x 100000][incr i]}",
                "set z [zlib gzip [string repeat a 300000]]; while 1 {lappend all [zlib gunzip $z]}"
            })
    void whatIsHeldCountsAgainstTheMemoryLimit(String script) {
        Tcl tcl = new Tcl(Limits.defaults().withMemory(4 << 20));
        assertEquals(
                ErrorCode.MEMORY,
                assertThrows(LimitException.class, () -> tcl.eval(script)).code());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "package unknown {apply {{name args} {package require $name.x}}}; package require a",
                "proc p n {set ::auto_index(c$n) [list p [incr n]]; c[expr {$n - 1}]}; p 0"
            })
    void endlessLoadingIsAnError(String script) {
        assertEquals("too many nested evaluations (infinite loop?)", new Tcl().eval("catch {" + script + "} m; set m"));
    }

    @Test
    void aPackageWhoseLoadingMetALimitCanBeRequiredAgain() {
        Tcl tcl = new Tcl(Limits.defaults().withFuel(100_000));
        tcl.eval("package ifneeded a 1 {while {$::stuck} {}; package provide a 1}");
        assertThrows(LimitException.class, () -> tcl.set("stuck", true).eval("package require a"));
        assertEquals("1", tcl.set("stuck", false).eval("package require a"));
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.resolve("..").normalize());
        Files.writeString(file, text);
    }
}
