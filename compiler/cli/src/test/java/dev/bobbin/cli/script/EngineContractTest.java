package dev.bobbin.cli.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds for all the {@code javax.script} engines. */
class EngineContractTest {
    private static final String LIMITS = "dev.bobbin.limits";

    private final ScriptEngineManager manager = new ScriptEngineManager();

    enum Language {
        WALC("walc", "a * b", "a = a + 1; c = 7", "(1 +"),
        TCL("tcl", "expr {$a * $b}", "incr a; set c 7", "set x {"),
        FROTH("froth", "a b *", "a 1 + /a 7 /c", "{ 1");

        final String name;
        final String product;
        final String assignments;
        final String unfinished;

        Language(String name, String product, String assignments, String unfinished) {
            this.name = name;
            this.product = product;
            this.assignments = assignments;
            this.unfinished = unfinished;
        }
    }

    private static double number(Object result) {
        return Double.parseDouble(result.toString());
    }

    private static Bindings bindings(Map<String, Object> entries) {
        return new SimpleBindings(new HashMap<>(entries));
    }

    @ParameterizedTest
    @EnumSource
    void isFoundAndDescribesItself(Language language) throws IOException {
        ScriptEngine engine = manager.getEngineByName(language.name);
        ScriptEngineFactory factory = engine.getFactory();
        assertSame(factory, manager.getEngineByExtension(language.name).getFactory());
        assertSame(
                factory, manager.getEngineByMimeType("text/x-" + language.name).getFactory());
        assertEquals(language.name, factory.getParameter(ScriptEngine.NAME));
        assertNull(factory.getParameter("THREADING"));
        assertEquals(language != Language.WALC, engine instanceof Invocable);
        String bom = Files.readString(Path.of(System.getProperty("bobbin.root"), "bom", "pom.xml"));
        String version = "<version>" + factory.getParameter(ScriptEngine.ENGINE_VERSION) + "</version>";
        assertEquals(bom.indexOf("<version>"), bom.indexOf(version));
    }

    @ParameterizedTest
    @EnumSource
    void readsBothScopesAndWritesOnlyWhatChangedToItsOwn(Language language) throws ScriptException {
        ScriptEngine engine = manager.getEngineByName(language.name);
        manager.put("a", 2);
        manager.put("b", 100);
        manager.put("foreign object", new Object());
        engine.put("b", 5);
        assertEquals(10, number(engine.eval(language.product)));
        assertEquals(Map.of("b", 5), Map.copyOf(engine.getBindings(ScriptContext.ENGINE_SCOPE)));

        engine.eval(language.assignments);
        assertEquals(
                Set.of("a", "b", "c"),
                engine.getBindings(ScriptContext.ENGINE_SCOPE).keySet());
        assertEquals(List.of(3.0, 7.0), List.of(number(engine.get("a")), number(engine.get("c"))));
        assertEquals(2, manager.get("a"));
        engine.put("b", 6);
        assertEquals(18, number(engine.eval(new StringReader("\uFEFF" + language.product + "\r\n"))));
    }

    @ParameterizedTest
    @EnumSource
    void oneRunsVariablesDoNotReachAnothersBindings(Language language) throws ScriptException {
        ScriptEngine engine = manager.getEngineByName(language.name);
        CompiledScript product = ((Compilable) engine).compile(language.product);
        assertSame(engine, product.getEngine());
        for (int a = 0; a < 3; a++) {
            assertEquals(7 * a, number(product.eval(bindings(Map.of("a", a, "b", 7)))));
        }
        assertThrows(ScriptException.class, () -> product.eval(bindings(Map.of("a", 1))));
        assertThrows(ScriptException.class, product::eval);

        Bindings own = bindings(Map.of("a", 1));
        engine.eval(language.assignments, own);
        assertEquals(2, number(own.get("a")));
        assertEquals(Set.of(), engine.getBindings(ScriptContext.ENGINE_SCOPE).keySet());
    }

    @ParameterizedTest
    @EnumSource
    void compilingReportsSyntaxAndRunsNothing(Language language) throws ScriptException {
        ScriptEngine engine = manager.getEngineByName(language.name);
        ScriptException error = assertThrows(
                ScriptException.class,
                () -> ((Compilable) engine).compile(new StringReader("\n" + language.unfinished)));
        assertInstanceOf(CompileException.class, error.getCause());
        assertEquals(2, error.getLineNumber());
        ((Compilable) engine).compile(language.assignments);
        assertNull(engine.get("c"));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            walc  | 1 / 0               | 3  | DIVISION_BY_ZERO
            walc  | 2 * text            | 5  | TYPE_MISMATCH
            walc  | 2 * absent          | 5  | UNSET_VARIABLE
            tcl   | list; error oops    | 7  | THROWN
            tcl   | open data.txt       | 1  | HOST_FAILED
            tcl   | exit                | 1  | HOST_FAILED
            tcl   | list $env(HOME)     | 1  | UNSET_VARIABLE
            froth | 1 text +            | 8  | TYPE_MISMATCH
            froth | 1 fraction          | 3  | TYPE_MISMATCH
            froth | "a.froth" import    | 11 | HOST_FAILED
            """)
    void anErrorHasItsPlaceAndCause(String name, String script, int column, ErrorCode code) {
        ScriptEngine engine = manager.getEngineByName(name);
        engine.put(ScriptEngine.FILENAME, "rules");
        engine.put("text", "abc");
        engine.put("fraction", 0.5);
        ScriptException error = assertThrows(ScriptException.class, () -> engine.eval("\r\n\r\n" + script));
        assertEquals(
                List.of("rules", 3, column, code),
                List.of(
                        error.getFileName(),
                        error.getLineNumber(),
                        error.getColumnNumber(),
                        ((BobbinException) error.getCause()).code()));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            walc  | 1     | a + a + a + a + a
            tcl   | 50000 | catch {set dev.bobbin.limits 1; while 1 {}}
            froth | 50000 | { 0 } { } while!
            """)
    void takesLimitsUntilItStarts(String name, long fuel, String script) {
        ScriptEngine engine = manager.getEngineByName(name);
        engine.put(LIMITS, fuel);
        assertTrue(assertThrows(ScriptException.class, () -> engine.eval(""))
                .getMessage()
                .contains("must be a dev.bobbin.vm.Limits"));
        for (int turn = 0; turn < 2; turn++) {
            engine.put(LIMITS, Limits.defaults().withFuel(fuel));
            ScriptException error =
                    assertThrows(ScriptException.class, () -> engine.eval(script, bindings(Map.of("a", 1))));
            assertInstanceOf(LimitException.class, error.getCause());
        }
        engine.put(LIMITS, Limits.defaults());
        assertTrue(assertThrows(ScriptException.class, () -> engine.eval(""))
                .getMessage()
                .contains("keeps the limits"));
    }

    @ParameterizedTest
    @CsvSource({"tcl, puts -nonewline $word", "froth, word print"})
    void writesToTheWriterOfTheMoment(String name, String script) throws ScriptException {
        ScriptEngine engine = manager.getEngineByName(name);
        CompiledScript compiled = ((Compilable) engine).compile(script);
        List<StringWriter> writers = List.of(new StringWriter(), new StringWriter(), new StringWriter());
        ScriptContext other = new SimpleScriptContext();
        other.setAttribute("word", "c", ScriptContext.ENGINE_SCOPE);
        other.setWriter(writers.get(2));
        engine.put("word", "é");

        engine.getContext().setWriter(new BufferedWriter(writers.get(0)));
        compiled.eval();
        compiled.eval(other);
        assertThrows(ScriptException.class, () -> engine.eval(script + "\nunknown-word"));
        engine.getContext().setWriter(writers.get(1));
        compiled.eval();
        engine.getContext().setWriter(null);
        compiled.eval();
        assertEquals("[éé, é, c]", writers.toString());
    }

    @ParameterizedTest
    @CsvSource({"tcl", "froth"})
    void aWriterThatFailsIsAnError(String name) throws IOException, ScriptException {
        ScriptEngine engine = manager.getEngineByName(name);
        Writer closed = Writer.nullWriter();
        closed.close();
        String script = engine.getFactory().getOutputStatement("lost");
        engine.getContext().setWriter(closed);
        assertThrows(ScriptException.class, () -> engine.eval(script));
        engine.getContext().setWriter(new StringWriter());
        engine.eval(script);
        assertEquals("lost\n", engine.getContext().getWriter().toString());
    }

    @Property(seed = "10", tries = 60)
    void anOutputStatementPrintsAnyText(
            @ForAll
                    @StringLength(max = 12)
                    @Chars({
                        'a', '-', ' ', '"', '\\', '$', '[', ']', '{', '}', '(', ';', '#', '\n', '\r', '\t', '\0', 'é'
                    })
                    String text)
            throws ScriptException {
        for (Language language : Language.values()) {
            ScriptEngine engine = manager.getEngineByName(language.name);
            engine.getContext().setWriter(new StringWriter());
            String statement = engine.getFactory().getOutputStatement(text);
            engine.eval(engine.getFactory().getProgram(statement, statement));
            assertEquals(
                    language == Language.WALC ? "" : (text + "\n").repeat(2),
                    engine.getContext().getWriter().toString());
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            walc  | o = 2                                                                      | max
            tcl   | oo::objdefine [set o [oo::object new]] method less {x y} {expr {$x - $y}}  | less
            froth | $ { - } 'less : /o                                                         | less
            """)
    void aMethodCallCanBeSpelled(String name, String setUp, String method) throws ScriptException {
        ScriptEngine engine = manager.getEngineByName(name);
        engine.put("a", 9);
        engine.put("b", 0);
        ScriptEngineFactory factory = engine.getFactory();
        assertEquals(
                9, number(engine.eval(factory.getProgram(setUp, factory.getMethodCallSyntax("o", method, "a", "b")))));
        assertFalse(engine.get("a") instanceof String);
    }
}
