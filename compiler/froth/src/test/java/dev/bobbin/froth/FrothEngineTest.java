package dev.bobbin.froth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is Froth's own in its {@code javax.script} engine. The command line's module tests what engines share. */
class FrothEngineTest {
    private final ScriptEngine engine = new FrothEngine.Factory().getScriptEngine();

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [ a "s" ] /b . /c       | {a=1, b=[1, s], c=null}
            { 2 /b } !              | {a=1}
            2 /dup                  | {a=1, dup=2}
            env 'a delete restore   | {}
            $ 2 'b : restore        | {b=2}
            """)
    void topLevelBindingsComeBack(String script, String bindings) throws ScriptException {
        engine.put("a", 1);
        engine.eval(script);
        assertEquals(bindings, new TreeMap<>(engine.getBindings(ScriptContext.ENGINE_SCOPE)).toString());
        assertEquals(1L, engine.eval("1 2 drop!"));
    }

    @Test
    void eachProgramHasItsOwnStackAndAFailureBindsNothing() throws ScriptException {
        assertEquals(2L, engine.eval("1 2"));
        assertNull(engine.eval(""));
        assertThrows(ScriptException.class, () -> engine.eval("5 /n +"));
        assertEquals(Map.of(), Map.copyOf(engine.getBindings(ScriptContext.ENGINE_SCOPE)));
    }

    @Test
    void aVastValueOfSharedPartsGoesBackWithoutBeingCopied() throws ScriptException {
        engine.eval("[ ] 100 { /x [ x x ] } times! /list $ 100 { /x $ x 'a : x 'b : } times! /tree");
        assertEquals(List.of(2L, 2L), engine.eval("[ list # tree # ]"));
    }

    @Test
    void javasArraysAreArrays() throws ScriptException {
        engine.put("arguments", new Object[] {"a", new int[] {1, 2}});
        assertEquals(List.of("a", List.of(1L, 2L)), engine.eval("arguments"));
    }

    @Test
    void theLibraryCanBeCalledUnlessABindingHidesIt() throws Exception {
        assertEquals(120L, ((Invocable) engine).invokeFunction("fact", 5));
        engine.put("fact", 1);
        assertThrows(NoSuchMethodException.class, () -> ((Invocable) engine).invokeFunction("fact", 5));
    }

    @Test
    void aBindingWithNoValueInFrothIsExplainedWhereItIsUsed() {
        engine.put("host", new Object());
        assertEquals(
                "'host' cannot be used: Froth has no value for a java.lang.Object in <eval> at line number 1 at column"
                        + " number 3",
                assertThrows(ScriptException.class, () -> engine.eval("1 host")).getMessage());
    }
}
