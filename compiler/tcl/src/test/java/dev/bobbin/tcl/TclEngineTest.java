package dev.bobbin.tcl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bobbin.backend.Source;
import dev.bobbin.backend.script.Evaluator.Script;
import dev.bobbin.backend.script.Scope;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleScriptContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is Tcl's own in its {@code javax.script} engine. The command line's module tests what engines share. */
class TclEngineTest {
    private final ScriptEngine engine = new TclEngine.Factory().getScriptEngine();

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            unset a                                     | {}
            set b 2; catch {error x}                    | {a=1, b=2}
            set b 2; error x                            | {a=1, b=2}
            unset a; set a(k) 1                         | {}
            set t(k) 1; namespace eval n {variable v 1} | {a=1}
            upvar 0 a b; incr b                         | {a=2}
            set {} 1; set javax.script.filename x       | {a=1}
            set dev.bobbin.limits 0                     | {a=1}
            proc p {} {set l 1; lappend ::a 2}; p       | {a=1 2}
            """)
    void globalScalarsComeBack(String script, String bindings) throws ScriptException {
        engine.put("a", 1);
        try {
            engine.eval(script);
        } catch (ScriptException raised) {
            assertEquals("x", ((TclException) raised.getCause()).reason());
        }
        engine.eval("");
        assertEquals(bindings, new TreeMap<>(engine.getBindings(ScriptContext.ENGINE_SCOPE)).toString());
    }

    @Test
    void aBindingIsReadAgainIfItCanHaveChanged() throws ScriptException {
        List<String> names = new ArrayList<>(List.of("a b"));
        engine.put("env", names);
        engine.put("n", 1);
        engine.eval("set writes 0; trace add variable n write {apply {args {incr ::writes}}}");
        names.add("c");
        assertEquals("{a b} c 0", engine.eval("concat $env $writes"));
        assertSame(names, engine.get("env"));
        engine.put("n", 2);
        assertEquals("1", engine.eval("set writes"));
    }

    @Test
    void aConstantStaysInTheEngine() throws ScriptException {
        engine.eval("const c 1");
        assertEquals("1", engine.eval("set c", engine.createBindings()));
        assertNull(engine.get("c"));
        engine.put("c", 2);
        assertEquals("1", engine.eval("set c"));
    }

    @Test
    void aCallSeesAndChangesTheBindings() throws Exception {
        engine.eval("proc add {n} {incr ::total $n}");
        engine.put("total", 40);
        ((Invocable) engine).invokeFunction("add", 2);
        assertEquals("42", engine.get("total"));
    }

    @Test
    void aValueTooLargeToComeBackIsALimitAndIsDropped() throws ScriptException {
        engine.put("dev.bobbin.limits", Limits.defaults().withMemory(1 << 20));
        String vast = "set x abcd; for {set i 0} {$i < 40} {incr i} {set x [list $x $x]}";
        assertInstanceOf(
                LimitException.class,
                assertThrows(ScriptException.class, () -> engine.eval(vast)).getCause());
        assertEquals("0", engine.eval("info exists x"));
    }

    @Test
    void aCompiledScriptIsNotCompiledAgain() {
        TclEngine tcl = new TclEngine(Limits.defaults());
        Scope scope = new Scope(new SimpleScriptContext());
        // It is too long for the cache of texts.
        Script script = tcl.compile(Source.of("long", "incr runs\n".repeat(2000)));
        assertEquals(1, tcl.in.scripts.compilations);
        assertEquals(List.of("2000", "4000"), List.of(script.run(scope), script.run(scope)));
        assertEquals(1, tcl.in.scripts.compilations);
    }

    @Test
    void aCompiledScriptSeesARedefinedCommand() throws ScriptException {
        CompiledScript compiled = ((Compilable) engine).compile("llength {a b}");
        assertEquals("2", compiled.eval());
        engine.eval("proc llength {list} {return mine}");
        assertEquals("mine", compiled.eval());
    }

    @Test
    void channelsFollowTheContext() throws IOException, ScriptException {
        ScriptContext context = engine.getContext();
        BufferedReader first = new BufferedReader(new StringReader("één\r\ntwo\nthree"));
        context.setReader(first);
        context.setErrorWriter(new StringWriter());
        assertEquals("één", engine.eval("puts stderr warned; close stderr; gets stdin"));
        assertEquals("two", first.readLine());
        assertEquals("th", engine.eval("puts stderr again; read stdin 2"));
        assertEquals("ree", engine.eval("read stdin"));
        assertEquals("warned\nagain\n", context.getErrorWriter().toString());

        String pairs = "x" + "😀".repeat(5000);
        context.setReader(new StringReader(pairs));
        assertEquals(pairs, engine.eval("read stdin"));
        context.setReader(null);
        assertEquals("-1", engine.eval("gets stdin line"));
    }
}
