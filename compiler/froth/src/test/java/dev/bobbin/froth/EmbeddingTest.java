package dev.bobbin.froth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.RunException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmbeddingTest {
    private final StringBuilder out = new StringBuilder();
    private final Froth froth = new Froth().setOutput(out);

    @Test
    void valuesCrossInBothDirections() {
        froth.push(3)
                .push(true)
                .push(false)
                .push("s")
                .push(null)
                .push(List.of(1L, List.of()))
                .push(Map.of("k", (short) 2));
        froth.eval("stack dup! write");
        assertEquals("[ 3 0 1 \"s\" . [ 1 [ ] ] $ 2 'k : ]", out.toString());
        assertEquals(Arrays.asList(3L, 0L, 1L, "s", null, List.of(1L, List.of()), Map.of("k", 2L)), froth.pop());
        assertEquals(0, froth.size());
    }

    @Test
    void otherValuesAreOpaqueAndBelongToTheirInterpreter() {
        Object closure = froth.eval("4 /n { n * }").pop();
        assertEquals("<closure:{ n * }>", closure.toString());
        assertEquals(12, froth.push(3).push(closure).eval("!").popLong());
        assertThrows(IllegalArgumentException.class, () -> new Froth().push(closure));
        assertThrows(IllegalArgumentException.class, () -> froth.push(1.5));
        List<Object> cycle = new ArrayList<>();
        cycle.add(cycle);
        assertThrows(IllegalArgumentException.class, () -> froth.push(cycle));
        assertTrue(froth.eval(". 60 { dup! , } times!").pop().toString().endsWith("..."));
    }

    @Test
    void aPopThatFailsLeavesTheStack() {
        assertEquals(
                ErrorCode.STACK_UNDERFLOW,
                assertThrows(RunException.class, froth::pop).code());
        assertEquals(
                "type error: expected int, got string",
                assertThrows(RunException.class, froth.push("s")::popLong).reason());
        assertEquals("s", froth.popString());
    }

    @Test
    void bindingsAndTheStackCarryOverUnlessARunFails() {
        froth.set("n", 2).eval("n 1 + /m 9");
        assertThrows(CompileException.class, () -> froth.eval("0 /m }"));
        assertEquals(List.of(3L, 1), List.of(froth.get("m"), froth.size()));
        assertThrows(RunException.class, () -> froth.eval("0 /m 1 /lost missing"));
        assertEquals(List.of(3L, 0), List.of(froth.get("m"), froth.size()));
        assertNull(froth.get("lost"));
        assertEquals(
                Map.of(), Froth.withoutLibrary(Limits.defaults()).eval("env").pop());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            { 17 5 divmod } !                                        | 3 2
            { 0 /divmod 17 5 divmod } !                              | 17 5 0
            'divmod isOperator 'divmod arity 9 2 'divmod applyOperator | 0 2 4 1
            0 . { 9 2 divmod } compile! nip! nip! open close !       | 4 1
            . $ { 9 2 divmod } eval!                                 | . 4 , 1 , 0
            { 5 divmod } !                                           | stack underflow in 'divmod'
            { 5 . divmod } !                                         | type error: expected int, got nil
            { 5 0 divmod } ! | host function 'divmod' failed: java.lang.ArithmeticException: / by zero
            """)
    void anAddedOperatorIsLikeTheOthers(String program, String expected) {
        Outcome outcome = Tier.agreed(
                program,
                Limits.defaults(),
                fresh -> fresh.define("divmod", 2, (stack, meter) -> {
                    long divisor = stack.popLong();
                    long dividend = stack.popLong();
                    stack.push(dividend / divisor).push(dividend % divisor);
                }));
        assertEquals(expected, outcome.stack() + outcome.reason());
    }

    @Test
    void codeThatIsAlreadyCompiledSeesAnOperatorThatIsAddedLater() {
        froth.eval("{ { 1 } { late } ?! } /f 5000 { 0 f! drop! } times!");
        froth.define("late", 0, (stack, meter) -> stack.push(2));
        assertEquals(2, froth.eval("1 f!").popLong());
    }

    @Test
    void misuseIsRefused() {
        for (String name : List.of("+", "two words", "1", "", "a_b")) {
            assertThrows(IllegalArgumentException.class, () -> froth.define(name, 0, (stack, meter) -> {}), name);
        }
        froth.define("again", 0, (stack, meter) -> froth.eval("1"));
        assertInstanceOf(
                IllegalStateException.class,
                assertThrows(RunException.class, () -> froth.eval("again")).getCause());
        assertEquals(1, froth.eval("1").popLong());
    }

    @Test
    void aFailedCompileChangesNothing() {
        froth.eval("[ 0 ] ref /last { 1 } /fine { env } /dynamic");
        assertThrows(RunException.class, () -> froth.eval("5000 . { fine dynamic } compile! /f"));
        assertNull(froth.get("f"));
        assertNull(froth.eval("last 1 + deref").pop());
        assertEquals(
                ErrorCode.BAD_TARGET,
                assertThrows(RunException.class, () -> froth.eval("[ 1 2 ] 5000 close"))
                        .code());
        assertEquals(1, froth.eval("'{ 1 } ref last -").popLong());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"1 {|false", "[ { }|false", "( a|false", "'|false", "{ }|true", "}|true", "\"a|true"})
    void aPromptCanTellWhetherMoreIsToCome(String text, boolean isComplete) {
        assertEquals(isComplete, Froth.isComplete(text));
    }
}
