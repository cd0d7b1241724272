package dev.bobbin.walc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.backend.Source;
import dev.bobbin.vm.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WalcSessionTest {
    private final WalcSession session = new WalcSession(Limits.defaults().withFuel(1_000));

    private String line(String text) {
        return Outcomes.of(() -> session.eval(Source.of("line", text)).orElseThrow());
    }

    @Test
    void variablesPersist() {
        session.set("x", 2);
        assertEquals("7", line("y = x * 3; x = y + 1"));
        assertEquals("42", line("x * y"));
    }

    @Test
    void variablesHideConstants() {
        session.set("e", 1);
        assertEquals("3", line("pi = 3"));
        assertEquals("4", line("pi + e"));
    }

    @Test
    void aFailedLineChangesNothing() {
        session.set("x", 1);
        assertEquals("DIVISION_BY_ZERO at 1:17: Cannot divide by zero.", line("x = 2; y = 3; 1 / 0"));
        assertTrue(line("x = 2; y = " + "x + ".repeat(2_000) + "1").startsWith("FUEL"));
        assertEquals("1", line("x"));
        assertEquals("UNSET_VARIABLE at 1:5: input 'y' has no value", line("x + y"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "  ", "# note", ";\n"})
    void blankLinesHaveNoValue(String text) {
        assertTrue(session.eval(Source.of("line", text)).isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''            | true
            1 + 2         | true
            1 # (         | true
            1 +           | false
            1 + # more    | false
            x =           | false
            max(1,        | false
            (1            | false
            (1))          | true
            4 5 +         | true
            ($            | true
            """)
    void knowsWhenToAskForMore(String text, boolean complete) {
        assertEquals(complete, Walc.isComplete(text));
        assertEquals(complete, Walc.isComplete(text + "\n"));
    }
}
