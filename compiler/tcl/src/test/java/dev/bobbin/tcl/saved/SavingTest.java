package dev.bobbin.tcl.saved;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.tcl.Tcl;
import dev.bobbin.tcl.TclException;
import dev.bobbin.tcl.commands.Builtins;
import dev.bobbin.tcl.commands.channel.ChannelCommands;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.TbcxFile;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Encoding;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SavingTest {
    @TempDir
    Path folder;

    private static Program compile(String script) {
        return Tcl.compile(Source.of("s.tcl", script), CompileOptions.defaults());
    }

    private Tcl withFiles(Tcl tcl) {
        return tcl.grantFiles(folder, StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @EnumSource(Encoding.class)
    void loadingAndCallingCompilesNoSource(Encoding encoding) throws IOException {
        Interp in = Builtins.newInterp(Limits.defaults(), false);
        StringBuilder output = new StringBuilder();
        ChannelCommands.channels(in).connect("stdout", null, output);
        ChannelCommands.channels(in).connectInput(new ByteArrayInputStream(Sampler.file(encoding)));
        in.call(Value.of("tbcx::loadchan"), Value.of("stdin"));
        ChannelCommands.channels(in).flush();
        assertEquals(Sampler.output(), output.toString());
        assertEquals(0, in.scripts.compilations);
        in.eval(Value.of("string length compiled"));
        assertEquals(1, in.scripts.compilations);
    }

    @Test
    void theBytesDependOnlyOnTheSource() throws IOException {
        Files.createDirectory(folder.resolve("d"));
        Files.writeString(
                folder.resolve("d/sampler.tcl"),
                "\uFEFF" + Sampler.source().text().replace("\n", "\r\n"),
                StandardCharsets.UTF_16LE);
        withFiles(new Tcl()).eval("proc llength x {}; namespace eval n {tbcx::savefile d/sampler.tcl f}");
        assertArrayEquals(Sampler.file(Encoding.COMPACT), Files.readAllBytes(folder.resolve("f")));
    }

    @Test
    void anErrorIsTheSameAsFromSource() {
        Source source =
                Source.of("s.tcl", "namespace eval n {\n  proc p {} {\n    apply {x {\n list [q]}} 1\n}}\nn::p");
        Program loaded = TbcxFile.read(
                        "s.tbcx",
                        TbcxFile.of(Tcl.compile(source, CompileOptions.defaults()))
                                .toBytes())
                .link(Hosts.none());
        TclException saved = assertThrows(TclException.class, () -> new Tcl().run(loaded));
        assertEquals("s.tcl:3:5: invalid command name \"q\"", saved.getMessage());
        TclException fromSource = assertThrows(TclException.class, () -> new Tcl().run(source));
        assertEquals(fromSource.report() + fromSource.errorInfo(), saved.report() + saved.errorInfo());
    }

    @Test
    void codeRunsOnlyOnItsOwnVersion() throws IOException {
        Program nine = Tcl.compileForVersion9(Source.of("s.tcl", "set n [expr {010}]"), CompileOptions.defaults());
        assertEquals("10", Tcl.version9(Limits.defaults()).run(nine).get("n"));
        assertEquals(
                "incompatible Tcl version: the code was compiled for 9.1, and this is 8.6",
                assertThrows(VerifyException.class, () -> new Tcl().run(nine)).getMessage());
        compile("list").save(folder.resolve("f"));
        Tcl tcl = withFiles(Tcl.version9(Limits.defaults()));
        assertEquals(
                "tbcx: incompatible Tcl version",
                assertThrows(TclException.class, () -> tcl.eval("tbcx::loadfile f"))
                        .reason());
    }

    @Test
    void refusesAnotherLanguage() {
        Program walc = Program.link(BytecodeModule.ofStream("w", new byte[9]), Hosts.none());
        assertEquals(
                "w: this program's language is walc, not tcl",
                assertThrows(VerifyException.class, () -> new Tcl().run(walc)).getMessage());
    }

    @Test
    void loadedCodeCountsAsMemoryForAsLongAsItCanRun() throws IOException {
        compile("proc p$n {} { list a }; apply {{} {}}; #" + "x".repeat(50_000)).save(folder.resolve("f"));
        Tcl tcl = withFiles(new Tcl(Limits.defaults().withMemory(4 << 20)));
        assertEquals("a", tcl.eval("set n 0; time {tbcx::loadfile f} 100; p0"));
        assertEquals(
                ErrorCode.MEMORY,
                assertThrows(LimitException.class, () -> tcl.eval("time {incr n; tbcx::loadfile f} 100"))
                        .code());
    }

    @Test
    void theFileAndTheWorkGrowNoFasterThanTheScript() {
        String deep = "namespace eval n {".repeat(300) + "set ::v 1" + "}".repeat(300);
        assertEquals("1", new Tcl().run(compile(deep)).get("v"));
        Program wide = compile("proc p {} { list a }\n".repeat(5000));
        assertTrue(TbcxFile.of(wide).toBytes().length < 5000 * 600);
        assertEquals(
                "a", new Tcl(Limits.defaults().withFuel(5000 * 600)).run(wide).call("p"));
    }
}
