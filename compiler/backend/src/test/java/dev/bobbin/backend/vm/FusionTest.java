package dev.bobbin.backend.vm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bobbin.backend.generated.Outcome;
import dev.bobbin.backend.generated.Script;
import dev.bobbin.backend.generated.Variant;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.LinkOption;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.ValueArray;
import dev.bobbin.vm.Vm;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each row is a stretch of code on parameters, and the dispatches that it takes. */
class FusionTest {
    private static final String HEADER = ".function main i j x y array/";

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            load i/pop/push 1/dup/pop/pop/nop                          | 0
            load i/store j                                             | 1
            push_int 5/store j                                         | 1
            load i/load j/add/store i                                  | 1
            load i/push_int 7/rem/store i                              | 1
            push 1/load x/div/store x                                  | 1
            push 2/push 3/mul/push 4/add/store x                       | 1
            load i/load i/mul/load j/add/store i                       | 1
            load y/load x/load x/mul/sub/store x                       | 1
            load x/push 2/mul/load y/add/store x                       | 1
            load x/load y/mul/push 1/sub/store x                       | 2
            load x/call_host sqrt 1/store y                            | 1
            load i/load j/lt/jump_if a/a: nop                          | 1
            push_int 3/load i/ge/jump_unless a/a: nop                  | 1
            load x/push 4/gt/jump_if a/a: nop                          | 1
            load array/load i/array_get/store j                        | 1
            load array/load i/array_get/jump_if a/a: nop               | 1
            load array/load i/push_true/array_set                      | 1
            load i/load j/add/load j/mul/load i/sub/store i            | 1
            load y/load x/push 2/div/load y/mul/sub/store x            | 1
            load i/push_int 31/mul/load j/add/push_int 7/rem/store i   | 1
            load i/push_int 2/rem/push_int 0/eq/jump_if a/a: nop       | 1
            load x/load y/sub/push 0.5/gt/jump_if a/a: nop             | 1
            load i/load j/add/return                                   | 0
            load i/push_int 2/ge/jump_if a/load j/return/a: nop        | 0
            load x/neg/return                                          | 0
            load i/load j/add/load j/load i/sub/div/store i            | 3
            load i/load j/add/load j/push_int 1/add/store j/store i    | 2
            load i/load j/add/load i/push_int 1/add/store j/store i    | 3
            load i/load j/gt/jump_if a/jump b/a: nop/b: nop            | 1
            load i/load j/lt/jump_if a/jump b/nop/a: jump b/b: nop     | 1
            """)
    void fuses(String code, long dispatches) {
        assertEquals(dispatches, dispatches(code) - dispatches("nop"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"push_int 1", "load j"})
    void aCountedLoopTakesOneDispatchATurn(String step) {
        String loop = "push_int 1/store j/a: load i/push_int %d/lt/jump_unless b/load i/%s/add/store i/jump a/b: nop";
        assertEquals(100, dispatches(loop.formatted(110, step)) - dispatches(loop.formatted(10, step)));
    }

    /** With i = 1 and j = 2, and i for the result. A store moves up only past what can neither see it nor undo it. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            load i/load j/add/load j/push_int 5/add/store j/store i                       | 3
            load i/load j/add/load i/push_int 5/add/store j/store i/load j/store i        | 6
            load i/load j/add/load j/load i/sub/store j/store i/load j/store i            | 1
            load i/load j/add/load j/load j/mul/load i/add/store j/store i/load j/store i | 5
            load i/load j/add/load j/push_int 5/add/store i/store i                       | 3
            load i/load j/add/dup/store j/store i/load i/load j/add/store i               | 6
            a: load i/load j/add/load j/push_int 0/div/store j/store i/b: jump d/c: pop/d: nop/.catch a b c | 1
            """)
    void aStoreThatMovesUpChangesNothing(String code, String expected) {
        assertEquals(
                expected,
                Runs.result(".function main/push_int 1/push_int 2/call f/.function f i j/" + code + "/load i"));
    }

    @Test
    void aCallTakesTheArithmeticOfItsLastArgumentAlong() {
        String call = "load i/push_int 1/sub/call f/return/.function f i";
        assertEquals(2, dispatches(call) - dispatches("nop"));
    }

    @Test
    void unfusedCodeTakesADispatchForEachInstruction() {
        String code = "load i/load i/mul/load j/add/store i/load i/push_int 3/lt/jump_if a/a: nop";
        assertEquals(10, dispatches(code, LinkOption.UNFUSED) - dispatches("nop", LinkOption.UNFUSED));
    }

    @Test
    void countingChangesNothing() {
        for (long seed = 0; seed < 100; seed++) {
            Program plain = Script.generate(seed).link(Variant.COMPACT_FUSED);
            Program counted = Program.link(plain.module(), plain.hosts(), LinkOption.COUNT_DISPATCHES);
            assertEquals(Outcome.of(new Vm().load(plain)), Outcome.of(new Vm().load(counted)));
        }
    }

    private static long dispatches(String code, LinkOption... options) {
        LinkOption[] counting = Arrays.copyOf(options, options.length + 1);
        counting[options.length] = LinkOption.COUNT_DISPATCHES;
        Program program = Program.link(Runs.link(HEADER + code + "/load i").module(), Hosts.math(), counting);
        Vm vm = new Vm().load(program).setLong(0, 1).setLong(1, 2).set(2, 3).set(3, 4);
        vm.setValue(4, ValueArray.of(false, true)).run();
        return vm.dispatches();
    }
}
