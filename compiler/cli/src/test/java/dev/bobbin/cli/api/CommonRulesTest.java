package dev.bobbin.cli.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.froth.Froth;
import dev.bobbin.tcl.Tcl;
import dev.bobbin.tclweb.App;
import dev.bobbin.template.STGroup;
import dev.bobbin.template.STGroupCompiled;
import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.VerifyException;
import dev.bobbin.walc.Walc;
import dev.bobbin.walc.WalcSession;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an embedder learns of one language holds for the others. */
class CommonRulesTest {
    private static final Limits LIMITS = Limits.defaults().withFuel(1_000_000);
    private static final RuntimeException THROWN = new IllegalStateException("out of thread");
    private static final Hosts HOSTS = Hosts.none()
            .with("minus", HostFunction.ofBinaryLong((a, b) -> a - b))
            .with("half", HostFunction.ofUnaryDouble(a -> a / 2))
            .with("flip", HostFunction.of(1, call -> call.returnBoolean(!call.booleanAt(0))))
            .with("twice", HostFunction.of(1, call -> call.returnValue(List.of(call.valueAt(0), call.valueAt(0)))))
            .with("silent", HostFunction.of(0, call -> {}))
            .with("greedy", HostFunction.of(0, call -> call.charge(2_000_000, 0)))
            .with("say", HostFunction.of(0, call -> {
                call.write("said ");
                call.returnLong(1);
            }))
            .with("picky", HostFunction.of(0, call -> {
                throw new RunException(ErrorCode.OUT_OF_RANGE, "too far");
            }))
            .with("broken", HostFunction.of(0, call -> {
                throw THROWN;
            }));

    private final StringBuilder out = new StringBuilder();

    /** What evaluates a text in a new engine of each language. */
    private Map<String, Function<String, Object>> engines() {
        WalcSession walc = new WalcSession(LIMITS).setOutput(out);
        Froth froth = new Froth(LIMITS).setOutput(out);
        Tcl tcl = new Tcl(LIMITS).setOutput(out);
        for (String name : HOSTS.names()) {
            walc.define(name, HOSTS.find(name));
            froth.define(name, HOSTS.find(name));
            tcl.define(name, HOSTS.find(name)).define("tcl::mathfunc::" + name, HOSTS.find(name));
        }
        return Map.of(
                "walc", text -> (long) walc.eval(text).orElseThrow(),
                "froth", text -> froth.eval(text).pop(),
                "tcl", tcl::eval);
    }

    @ParameterizedTest(name = "{3}: {0}, {1}, {2}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            minus(9, 2)  | 9 2 minus           | minus 9 2               | 7
            minus(9, 2)  | { 9 2 minus } !     | expr {minus(9, 2)}      | 7
            say()        | say                 | say                     | said 1
                         | 0 flip              | flip no                 | 1
                         | "a" twice           |                         | [a, a]
                         |                     | twice a                 | a a
                         | silent              |                         | null
                         |                     | silent                  | ``
                         | 3 half              |                         | TYPE_MISMATCH
            half(1 / 0)  |                     | expr {1 / 0}            | DIVISION_BY_ZERO
            minus(.5, 1) | "a" 1 minus         | minus a 1               | TYPE_MISMATCH
                         | "a" 1 +             | expr {"a" + 1}          | TYPE_MISMATCH
            minus(1)     |                     | minus 1                 | WRONG_ARGUMENT_COUNT
            nowhere()    | nowhere             | nowhere                 | UNKNOWN_NAME
            absent       |                     | set absent              | UNSET_VARIABLE
            1 + * 2      | }                   | expr {1 + * 2}          | SYNTAX
                         |                     | error mine              | THROWN
            picky()      | picky               | picky                   | OUT_OF_RANGE
            greedy()     | greedy              | catch greedy            | FUEL
                         | "a.froth" import    | source a.tcl            | HOST_FAILED
            """)
    void theSameCallHasTheSameOutcome(String walc, String froth, String tcl, String expected) {
        Map<String, Function<String, Object>> engines = engines();
        String[] texts = {walc, froth, tcl};
        List<String> languages = List.of("walc", "froth", "tcl");
        for (int i = 0; i < texts.length; i++) {
            if (texts[i] != null) {
                assertEquals(expected, outcomeOf(engines.get(languages.get(i)), texts[i]), languages.get(i));
            }
        }
    }

    private String outcomeOf(Function<String, Object> engine, String text) {
        out.setLength(0);
        try {
            Object result = engine.apply(text);
            return out.toString() + result;
        } catch (BobbinException error) {
            return error.code().name();
        }
    }

    @ParameterizedTest
    @CsvSource({"walc, broken()", "froth, broken", "tcl, broken", "tcl, proc f {} {try broken finally {}}; f"})
    void whatAHostFunctionThrowsIsTheCause(String language, String text) {
        RunException error =
                assertThrows(RunException.class, () -> engines().get(language).apply(text));
        assertEquals(ErrorCode.HOST_FAILED, error.code());
        assertEquals("host function 'broken' failed: " + THROWN, error.reason());
        assertSame(THROWN, error.getCause());
    }

    @Test
    void hostFunctionsInTheOptionsAreNeverIgnored() {
        CompileOptions options = CompileOptions.defaults().withHosts(HOSTS);
        Source empty = Source.of("empty", "");
        List<Executable> uses = List.of(
                () -> Froth.compile(empty, options),
                () -> new Froth().setCompileOptions(options),
                () -> Tcl.compile(empty, options),
                () -> new Tcl().setCompileOptions(options),
                () -> App.compile(empty, options),
                () -> new STGroup().setCompileOptions(options));
        for (Executable use : uses) {
            assertTrue(assertThrows(IllegalArgumentException.class, use)
                    .getMessage()
                    .contains("'minus'"));
        }
    }

    @Test
    void aProgramOfAnotherLanguageIsRefused() {
        Program sum = Walc.compile(Source.of("sum.walc", "1 + 2"));
        Map<String, Executable> uses = Map.of(
                "froth", () -> new Froth().run(sum),
                "tcl", () -> new Tcl().run(sum),
                "tclweb", () -> App.of(sum),
                "template", () -> new STGroupCompiled(sum));
        uses.forEach((language, use) -> assertEquals(
                "sum.walc: this program's language is walc, not " + language,
                assertThrows(VerifyException.class, use).getMessage()));
    }

    @Test
    void relativeNamesStartInTheGrantedFolder(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a.froth"), "\"é\"", StandardCharsets.ISO_8859_1);
        Files.writeString(folder.resolve("a.tcl"), "return é", StandardCharsets.ISO_8859_1);
        Froth froth = new Froth().grantFiles(folder, StandardCharsets.ISO_8859_1);
        assertEquals("é", froth.eval("\"a.froth\" import 7 \"seven\" fwrite").pop());
        try (Tcl tcl = new Tcl().grantFiles(folder, StandardCharsets.ISO_8859_1)) {
            assertEquals("é", tcl.eval("source a.tcl"));
            assertEquals("7\n", tcl.eval("readFile seven"));
        }
    }
}
