package dev.bobbin.backend.vm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bobbin.backend.generated.Outcome;
import dev.bobbin.backend.generated.Variant;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.dialect.Dialect;
import dev.bobbin.vm.dialect.Machine;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The hooks that spare a dialect its handler. Unfused code has no fast paths, and must agree. */
class FastPathTest {
    private int slowCalls;

    private final Dialect counting = new Dialect("counting", 1, ToyDialect.INSTANCE, List.of()) {
        @Override
        public void execute(int opcode, Machine machine) {
            slowCalls += machine.operation().mnemonic().equals("larger") ? 1 : 0;
            super.execute(opcode, machine);
        }

        @Override
        public void increment(int slot, Machine machine) {
            slowCalls++;
            super.increment(slot, machine);
        }
    };

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            push_int 3/push_int 7/larger                                        | 7   | 0 |
            push_int 9/store x/load x/push_int 7/larger                         | 9   | 0 |
            push_int 9/store x/load x/neg/load x/larger/push_int 1/add          | 10  | 0 |
            push_int 2/store x/load x/push_int 7/larger/store x/load x          | 7   | 0 |
            push_int 2/store x/load x/load x/push_int 7/larger/store x          | 2   | 0 |
            push_const "a"/store x/load x/push_const "b"/larger                 | "b" | 0 |
            push_const "a"/push_const "b"/larger/store x/load x                 | "b" | 0 |
            push 2.5/push_int 1/larger/store x/load x                           | 2.5 | 1 |
            trace x/load x/push_int 1/larger                                    | 2   | 1 | get-x
            trace x/push_int 4/push_int 5/larger/store x/load x                 | 5   | 0 | set-x get-x
            push_null/push_int 1/larger                                         | TYPE_MISMATCH at main:4 | 1 |
            load x/push_int 1/larger                                            | UNKNOWN_NAME at main:2  | 0 |
            push_int 1/store x/push_int 2/incr x/load x                         | 3   | 0 |
            push_int 1/store x/load x/load x/incr x/load x/array_of 2           | [1, 2] | 0 |
            push_int 2/incr x/load x                                            | 2   | 1 |
            push_int 1/store x/push 0.5/incr x/load x                           | 1.5 | 1 |
            trace x/push_int 1/incr x/load x                                    | 3   | 1 | get-x set-x get-x
            push_int 0x7fffffffffffffff/store x/push_int 1/incr x/load x        | 9223372036854775808 | 1 |
            """)
    void onlyTheUncommonCaseIsSlow(String body, String result, int slow, String output) {
        String text = Runs.lines(".locals x/" + body);
        Outcome outcome = Runs.agreed(variant -> run(variant, text), text);
        assertEquals(result, outcome.result());
        assertEquals(output == null ? "" : output, outcome.output().strip());

        slowCalls = 0;
        run(Variant.COMPACT_FUSED, text);
        assertEquals(slow, slowCalls);
    }

    private Outcome run(Variant variant, String text) {
        return Outcome.of(new Vm().load(variant.link(text, counting, Hosts.none())));
    }
}
