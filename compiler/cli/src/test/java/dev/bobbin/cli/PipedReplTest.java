package dev.bobbin.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, {@code ~} stands for a line end. */
class PipedReplTest {
    @ParameterizedTest(name = "[{0}]")
    @CsvSource(delimiter = '|', textBlock = """
            ''                   | ''     | 0 | ''
            x = 2~~# note~x * k~ | 2~20~  | 0 | ''
            (1 +~2~)~3 *~4       | 3~12~  | 0 | ''
            1~2~(3 +~4 4)~5      | 1~2~5~ | 1 | <stdin>:4:3:
            x = 1~x / 0~x        | 1~1~   | 1 | <stdin>:2:3:
            1~(2 +               | 1~     | 1 | <stdin>:2:
            """)
    void evaluatesEachEntry(String input, String out, int exitCode, String place) {
        Outcome outcome = repl("--set k=10", input.replace('~', '\n').getBytes(StandardCharsets.UTF_8));
        assertEquals(new Outcome(exitCode, out.replace('~', '\n'), outcome.err()), outcome);
        assertEquals(place.isEmpty(), outcome.err().isEmpty());
        assertTrue(outcome.err().startsWith(place), outcome.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsMarkedTextWithAnyLineEnd(Charset charset) {
        assertEquals(Outcome.success("1\n2\n3\n"), repl("", "\ufeff1\r\n2\r3\n".getBytes(charset)));
    }

    @Test
    void namesTheLineOfAByteThatIsNotValid() {
        byte[] latin = "1\n2 # é\n".getBytes(StandardCharsets.ISO_8859_1);
        repl("", latin).assertFailed(1, "<stdin>:2:5: byte 0xe9");
        assertEquals(Outcome.success("1\n2\n"), repl("--charset latin1", latin));
    }

    @Test
    void namesTheLineOfAFaultInAnEarlierEntry() {
        byte[] input = "list\nproc f {} {\n  error bad\n}\nlist\nf\n".getBytes(StandardCharsets.UTF_8);
        repl("--lang tcl", input).assertFailed(1, "<stdin>:3:3: bad");
    }

    @Test
    void anEntryHasAtMostAThousandLines() {
        assertEquals(Outcome.success("1000\n"), repl("", ("1 +\n".repeat(999) + "1").getBytes(StandardCharsets.UTF_8)));
        repl("", ("1 +\n".repeat(1000) + "1").getBytes(StandardCharsets.UTF_8)).assertFailed(1, "1000 lines");
    }

    private static Outcome repl(String options, byte[] input) {
        return Outcome.of("repl " + options, Path.of(""), input);
    }
}
