package dev.bobbin.tcl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChannelsTest {
    private static Tcl withFiles(Path folder, Limits limits) {
        return new Tcl(limits).grantFiles(folder, StandardCharsets.UTF_8);
    }

    /** Gives at most a few bytes at a time, as a pipe may. */
    private static InputStream trickle(byte[] bytes, int most) {
        return new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] into, int at, int count) {
                return super.read(into, at, Math.min(count, most));
            }
        };
    }

    @Test
    void silentInputHoldsUpNeitherTimersNorAReadThatMayNotBlock() throws IOException {
        Pipe pipe = Pipe.open();
        Tcl tcl = new Tcl().grantInput(Channels.newInputStream(pipe.source()));
        tcl.eval("fconfigure stdin -blocking 0; fileevent stdin readable {set got [list [gets stdin] [eof stdin]]}");
        assertEquals("timer", tcl.eval("after 1 {set got timer}; vwait got; set got"));
        assertEquals("-1 1 0", tcl.eval("list [gets stdin line] [fblocked stdin] [eof stdin]"));
        pipe.sink().write(StandardCharsets.UTF_8.encode("one\ntwo\n"));
        assertEquals("one 0", tcl.eval("vwait got; set got"));
        assertEquals("two 0", tcl.eval("vwait got; set got"));
        tcl.eval("update; fconfigure stdin -blocking 1");
        pipe.sink().write(StandardCharsets.UTF_8.encode("three\n"));
        assertEquals("three", tcl.eval("gets stdin"));
        pipe.sink().close();
        assertEquals("{} 1", tcl.eval("vwait got; set got"));
        pipe.source().close();
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of("a", "é", "€", "😀", "\r", "\n", "\r\n")
                .list()
                .ofMaxSize(30)
                .map(parts -> String.join("", parts));
    }

    @Property(tries = 200, seed = "1")
    void agreesWithJavaHoweverTheBytesArrive(
            @ForAll("texts") String text, @ForAll @IntRange(min = 1, max = 5) int most, @ForAll boolean isWide) {
        byte[] bytes = text.getBytes(isWide ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Tcl tcl = new Tcl()
                .grantInput(trickle(bytes, most))
                .setOutputStreams(out, out)
                .set("text", text);
        tcl.set("name", isWide ? "utf-16be" : "utf-8").eval("foreach c {stdin stdout} {fconfigure $c -encoding $name}");
        String lines = tcl.eval("set all {}; while {[gets stdin line] >= 0} {lappend all $line}; set all");
        assertEquals(text.lines().toList(), tcl.split(lines));
        tcl.set("most", most).eval("fconfigure stdout -translation lf -buffersize $most; puts -nonewline $text");
        assertArrayEquals(bytes, out.toByteArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MEMORY | lassign [chan pipe] r w; while 1 {puts $w $text}
            MEMORY | gets [chan create read {h {watch read}}]
            OUTPUT | chan push stdout {h write}; while 1 {puts -nonewline a}
            FUEL   | set text {}; chan push stdout {h write}; while 1 {puts a}
            """)
    void handlersAndPipesAreUnderTheLimits(String code, String script) {
        Tcl tcl = new Tcl(
                Limits.defaults().withMemory(1 << 20).withOutput(100_000).withFuel(5_000_000));
        tcl.set("text", "a".repeat(1000));
        tcl.eval("proc h {has m args} {expr {$m eq {initialize} ? [list $m finalize {*}$has] : $::text}}");
        assertEquals(
                code,
                assertThrows(LimitException.class, () -> tcl.eval(script))
                        .code()
                        .name());
    }

    @Test
    void noHandlerRunsOnceACallHasEnded(@TempDir Path folder) throws IOException {
        try (Tcl tcl = withFiles(folder, Limits.defaults())) {
            tcl.eval("""
                    proc shout {m c args} {
                        if {$m eq "finalize"} {error "too late"}
                        expr {$m eq "write" ? [string toupper [lindex $args 0]] : "initialize finalize write"}
                    }
                    proc never {m args} {if {$m ne "initialize"} {error "too late"}; list $m finalize watch write}
                    puts [chan create write never] lost
                    puts -nonewline [chan push [open a w] shout] kept""");
            assertEquals("KEPT", Files.readString(folder.resolve("a")));
        }
    }

    @Test
    void filesAreFlushedAfterAnErrorAndClosedWithTheInterpreter(@TempDir Path folder) throws IOException {
        Tcl tcl = withFiles(folder, Limits.defaults());
        assertThrows(TclException.class, () -> tcl.eval("set f [open a wb]; puts $f kept; error boom"));
        assertEquals("kept\n", Files.readString(folder.resolve("a")));
        tcl.close();
        assertEquals("", tcl.eval("chan names"));
    }

    @Test
    void openFilesAreBounded(@TempDir Path folder) {
        try (Tcl tcl = withFiles(folder, Limits.defaults())) {
            assertEquals(
                    "EMFILE",
                    assertThrows(TclException.class, () -> tcl.eval("while 1 {open a w}"))
                            .errorCode()
                            .get(1));
            assertEquals("512", tcl.eval("llength [chan names]"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            read stdin                                                       | MEMORY
            gets stdin                                                       | MEMORY
            fcopy stdin stdout                                               | OUTPUT
            while 1 {catch {puts stderr x}}                                  | OUTPUT
            fcopy stdin [open a w]                                           | FUEL
            while 1 {set f [open a w]; fconfigure $f -buffersize 999999; puts $f a} | MEMORY
            glob [string repeat {{a,b}} 60]                                  | FUEL
            """)
    void endlessWorkEndsInALimit(String script, ErrorCode code, @TempDir Path folder) {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 'x';
            }
        };
        try (Tcl tcl = withFiles(
                folder,
                Limits.defaults().withMemory(4 << 20).withOutput(100_000).withFuel(5_000_000))) {
            assertEquals(
                    code,
                    assertThrows(
                                    LimitException.class,
                                    () -> tcl.grantInput(endless).eval(script))
                            .code());
        }
    }

    @Test
    void lostOutputIsAnError() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        Tcl tcl = new Tcl().setOutputStreams(closed, closed);
        assertEquals("error writing \"stdout\": I/O error", tcl.eval("catch {puts a} m; set m"));
        assertEquals(
                "error flushing \"stdout\": I/O error",
                assertThrows(TclException.class, () -> tcl.eval("puts -nonewline a"))
                        .reason());
    }

    @Test
    void aFolderIsNotCopiedIntoItself(@TempDir Path folder) {
        Tcl tcl = withFiles(folder, Limits.defaults());
        assertThrows(TclException.class, () -> tcl.eval("file mkdir d/e; file copy d d/e"));
        assertFalse(Files.exists(folder.resolve("d/e/d")));
    }

    @Test
    void aFileTakesThePlaceOfClosedOutput(@TempDir Path folder) throws IOException {
        try (Tcl tcl = withFiles(folder, Limits.defaults())) {
            tcl.eval("close stdout; open log wb; puts moved");
        }
        assertEquals("moved\n", Files.readString(folder.resolve("log")));
    }
}
