package dev.bobbin.cli.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.RunException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.IntBinaryOperator;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Calls from Java into the engines that have functions. */
class InvocableTest {
    enum Language {
        TCL("""
                proc compare {a b} {expr {$b - $a}}
                proc isBig {n} {expr {$n > 10}}
                proc asByte {x} {return $x}
                proc asDouble {x} {return $x}
                proc asList {x} {return $x}
                proc asMap {x} {return $x}
                proc call {} {absent word}
                proc replaced {} {return script}
                oo::class create Difference {
                    method applyAsInt {a b} {expr {$a - $b}}
                    method Hidden {} {}
                }
                Difference new
                """),
        FROTH("""
                { swap! - } /compare { 10 > } /isBig { } /asByte { } /asDouble { } /asList { } /asMap
                { absent } /call { "script" } /replaced
                $ { - } 'applyAsInt : 1 'Hidden :
                """);

        final String script;

        Language(String script) {
            this.script = script;
        }
    }

    interface Rules {
        boolean isBig(long n);

        byte asByte(Object value);

        double asDouble(int value);

        List<Object> asList(Object value);

        Map<String, Object> asMap(Object value);

        void call();

        default String replaced() {
            return "Java";
        }

        default String kept(int... numbers) {
            return "big: " + isBig(numbers[1]);
        }
    }

    private Invocable engine;
    private Object object;

    private void start(Language language) throws ScriptException {
        ScriptEngine started = new ScriptEngineManager().getEngineByName(language == Language.TCL ? "Tcl" : "Froth");
        object = started.eval(language.script);
        engine = (Invocable) started;
    }

    @ParameterizedTest
    @EnumSource
    void callsFunctionsAndMethods(Language language) throws Exception {
        start(language);
        assertEquals("5", engine.invokeFunction("compare", 2, 7).toString());
        assertEquals("[a] $b", engine.invokeFunction("asByte", "[a] $b"));
        assertEquals("script", engine.invokeFunction("replaced", (Object[]) null));
        assertEquals("-5", engine.invokeMethod(object, "applyAsInt", 2, 7).toString());

        assertThrows(NoSuchMethodException.class, () -> engine.invokeFunction("absent"));
        assertThrows(NoSuchMethodException.class, () -> engine.invokeMethod(object, "compare"));
        assertThrows(NoSuchMethodException.class, () -> engine.invokeMethod(object, "Hidden"));
        assertThrows(IllegalArgumentException.class, () -> engine.invokeMethod("compare", "x"));
        assertThrows(IllegalArgumentException.class, () -> engine.invokeMethod(null, "compare"));
        assertThrows(NullPointerException.class, () -> engine.invokeFunction(null));
        assertEquals(
                language == Language.TCL ? 7 : 2,
                assertThrows(ScriptException.class, () -> engine.invokeFunction("call"))
                        .getLineNumber());
    }

    @ParameterizedTest
    @EnumSource
    void implementsInterfacesWithTheirTypes(Language language) throws Exception {
        start(language);
        Rules rules = engine.getInterface(Rules.class);
        assertTrue(rules.isBig(11));
        assertFalse(rules.isBig(10));
        assertEquals(-128, rules.asByte(-128));
        assertEquals(3.0, rules.asDouble(3));
        assertEquals(List.of("a b", "c"), rules.asList(List.of("a b", "c")));
        assertEquals(Map.of("k", "v w"), rules.asMap(Map.of("k", "v w")));
        assertEquals("script", rules.replaced());
        assertEquals("big: true", rules.kept(1, 20));
        for (Object misfit : List.of(128, "text")) {
            assertEquals(
                    ErrorCode.TYPE_MISMATCH,
                    assertThrows(RunException.class, () -> rules.asByte(misfit)).code());
        }
        assertNotEquals(rules, engine.getInterface(Rules.class));
        assertTrue(rules.toString().contains("Rules"));

        @SuppressWarnings("unchecked")
        Comparator<Integer> descending = engine.getInterface(Comparator.class);
        List<Integer> numbers = new ArrayList<>(List.of(2, 3, 1));
        numbers.sort(descending.reversed());
        assertEquals(List.of(1, 2, 3), numbers);
        assertEquals(4, engine.getInterface(object, IntBinaryOperator.class).applyAsInt(6, 2));
    }

    @ParameterizedTest
    @EnumSource
    void anInterfaceFailsAsItsMethodsDeclare(Language language) throws Exception {
        start(language);
        assertThrows(ScriptException.class, engine.getInterface(Callable.class)::call);
        assertThrows(RunException.class, engine.getInterface(Rules.class)::call);
        assertNull(engine.getInterface(Runnable.class));
        assertNull(engine.getInterface(object, Runnable.class));
        assertThrows(IllegalArgumentException.class, () -> engine.getInterface(String.class));
        assertThrows(IllegalArgumentException.class, () -> engine.getInterface(null, Runnable.class));
    }
}
