package dev.bobbin.tcl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.backend.Source;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EmbeddingTest {
    private final Tcl tcl = new Tcl();

    static Stream<Arguments> values() {
        return Stream.of(
                Arguments.of(null, ""),
                Arguments.of(true, "1"),
                Arguments.of(-7, "-7"),
                Arguments.of(2.0, "2.0"),
                Arguments.of(BigInteger.TEN.pow(20), "100000000000000000000"),
                Arguments.of(new byte[] {65, -23}, "Aé"),
                Arguments.of(0.1f, "0.1"),
                Arguments.of(new int[] {1, -2}, "1 -2"),
                Arguments.of(new double[] {1, 2e30}, "1.0 2e+30"),
                Arguments.of(Path.of("a"), "a"),
                Arguments.of(List.of("a b", List.of(1, "$"), ""), "{a b} {1 {$}} {}"),
                Arguments.of(Map.of("k", List.of(1, 2)), "k {1 2}"));
    }

    @ParameterizedTest
    @MethodSource("values")
    void takesJavaValues(Object value, String text) {
        assertEquals(text, tcl.set("a(k)", value).get("a(k)"));
        assertEquals(text, tcl.call("set", "x", value));
        assertEquals(text, tcl.define("ns::give", words -> value).eval("ns::give"));
    }

    @Test
    void refusesWhatHasNoValue() {
        List<Object> endless = new ArrayList<>();
        endless.add(endless);
        assertEquals(
                List.of("TCL", "LIMIT", "NESTING"),
                assertThrows(TclException.class, () -> tcl.set("x", endless)).errorCode());
        assertNull(tcl.get("x"));
        assertEquals(
                "unmatched open brace in list",
                assertThrows(TclException.class, () -> tcl.split("{")).reason());
        assertEquals(
                "invalid command name \"nope\"",
                assertThrows(TclException.class, () -> tcl.call("nope")).reason());
    }

    @Test
    void endsAtTopLevelAsTclshDoes() {
        assertEquals("5", tcl.eval("return 5; error no"));
        assertEquals(
                "invoked \"break\" outside of a loop",
                assertThrows(TclException.class, () -> tcl.eval("break")).reason());
    }

    @Test
    void tellsWhereAnErrorWas() {
        tcl.run(Source.of("lib.tcl", "proc p {} {\n  throw {A {b c}} boom\n}"));
        TclException error = assertThrows(TclException.class, () -> tcl.call("p"));
        assertEquals("lib.tcl:2:3: boom", error.getMessage());
        assertEquals(List.of("A", "b c"), error.errorCode());
        assertTrue(error.errorInfo().contains("(procedure \"p\" line 2)"), error.errorInfo());
        assertEquals(error.errorInfo(), tcl.get("errorInfo"));
    }

    @Test
    void javaCommandsRaiseErrorsAndCallBack() {
        tcl.define("refuse", words -> {
            throw new TclException("no", "MY", "CODE");
        });
        tcl.define("parse", words -> Integer.parseInt(words.get(0)));
        tcl.define("again", words -> tcl.eval(words.get(0)));
        assertEquals("no {MY CODE}", tcl.eval("catch refuse m; list $m $errorCode"));
        assertEquals("JAVA java.lang.NumberFormatException", tcl.eval("catch {parse x}; set errorCode"));
        assertEquals("4", tcl.eval("apply {x {again {incr x}; set x}} 3"));
        assertEquals("E", tcl.eval("catch {again {throw E e}}; set errorCode"));
        TclException endless = assertThrows(TclException.class, () -> tcl.eval("proc r {} {again r}; r"));
        assertEquals("too many nested evaluations (infinite loop?)", endless.reason());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            open a                | files
            source a              | files
            glob *                | files
            pwd                   | files
            cd                    | files
            readFile a            | files
            writeFile a b         | files
            file exists a         | files
            file size a           | files
            file stat a s         | files
            file attributes a     | files
            file normalize a      | files
            file mkdir a          | files
            file delete a         | files
            file copy a b         | files
            file rename a b       | files
            file link a b         | files
            file tempfile         | files
            file tempdir          | files
            file home root        | files
            gets stdin            | standard input
            set env(HOME)         | environment
            pid                   | environment
            exit                  | exit
            """)
    void saysWhatIsWithheld(String script, String what) {
        String reason = assertThrows(TclException.class, () -> tcl.eval(script)).reason();
        assertTrue(reason.endsWith("not allowed: this interpreter has no " + what), reason);
    }

    @Test
    void aSandboxWorksOnNamesAndKnowsNoUser() {
        assertEquals("a/b /b", tcl.eval("list [file join a b] [file normalize /a/../b]"));
        assertEquals("1", tcl.eval("set env(OWN) 1; set env(OWN)"));
        assertNull(tcl.get("tcl_platform(user)"));
    }

    @Test
    void aTildeIsTheGrantedHome() {
        assertEquals("/h/a", tcl.grantEnvironment(Map.of("HOME", "/h")).eval("file normalize ~/a"));
        assertEquals("09:00", tcl.grantEnvironment(Map.of("TZ", "Asia/Tokyo")).eval("clock format 0 -format %R"));
    }

    @Test
    void exitCannotBeCaughtAndFlushes() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        tcl.grantExit().setOutputStreams(out, out);
        String script = "puts -nonewline a; try {catch {exit 7}} finally {puts b}";
        assertEquals(7, assertThrows(TclExit.class, () -> tcl.eval(script)).code());
        assertEquals("a", out.toString(StandardCharsets.UTF_8));
        assertEquals("1", tcl.eval("list 1"));
    }

    @Test
    void anotherThreadCancels() throws InterruptedException {
        Thread canceller = new Thread(tcl::cancel);
        tcl.define("started", words -> {
            canceller.start();
            return null;
        });
        assertEquals(
                ErrorCode.CANCELLED,
                assertThrows(LimitException.class, () -> tcl.eval("started; while 1 {}"))
                        .code());
        canceller.join();
    }

    @Test
    void aVastResultIsALimit() {
        Tcl small = new Tcl(Limits.defaults().withMemory(4 << 20));
        String script = "set x a; for {set i 0} {$i < 50} {incr i} {set x [list $x $x]}; ";
        for (String end : List.of("set x", "error $x", "throw $x m")) {
            assertThrows(LimitException.class, () -> small.eval(script + end), end);
        }
    }
}
