package dev.bobbin.backend.vm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bobbin.backend.generated.Outcome;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.LinkOption;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.Vm;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An operator that hands its result on must act as the same code unfused, at every edge of every kind of number. */
class ChainsTest {
    private static final List<Object> VALUES = List.of(
            0L, 3L, -7L, 1L << 31, 1L << 62, Long.MAX_VALUE, Long.MIN_VALUE, -0.0, 2.5, 1e308, -1 / 0.0, 0 / 0.0, true);
    private static final List<String> LINKS = List.of(
            "%s/load c/add", "%s/load c/sub", "load c/%s/sub", "load c/%s/mul", "%s/push_int 5/rem", "%s/dup/mul");
    private static final List<String> ENDS = List.of(
            "store c/load c",
            "return",
            "push_int 3/lt/jump_if yes/load c/return/yes: load a",
            "call f/return/.function f v/load v",
            "push_int 3/lt/jump_if yes/push_false/return/yes: push_true",
            "push 2.5/ge/jump_unless no/push_true/return/no: push_false");

    @ParameterizedTest
    @ValueSource(strings = {"load a/load b/add", "load a/load b/mul", "load a/push 2/mul", "load a/push_int 1/sub"})
    void chainsAgreeWithUnfusedCode(String first) {
        SplittableRandom random = new SplittableRandom(first.hashCode());
        for (String second : LINKS) {
            for (String third : LINKS) {
                for (String end : ENDS) {
                    compare(third.formatted(second.formatted(first)) + "/" + end, random);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "top: load a/load b/lt/jump_unless end/load a/load c/add/store a/jump top/end: load a",
                "top: load a/load a/le/jump_unless end/load a/load a/add/store a/jump top/end: load a",
                "top: push_int 9/load a/le/jump_if end/push_int 2/load a/add/store a/jump top/end: load a",
                "top: load a/load b/ne/jump_unless end/load b/push_int 1/add/store b/jump top/end: load b",
                "top: load a/load b/gt/jump_if end/load a/load c/load c/mul/add/store a/jump top/end: load a",
                "top: load a/load b/add/store a/load a/load c/sub/push_int 9/lt/jump_if top/load a",
                "top: load a/load b/add/store a/load a/load c/sub/push 9/lt/jump_if top/load a"
            })
    void loopsAgreeWithUnfusedCode(String loop) {
        SplittableRandom random = new SplittableRandom(loop.hashCode());
        for (int round = 0; round < 20; round++) {
            compare(loop, random);
        }
    }

    private static void compare(String body, SplittableRandom random) {
        Program fused = Runs.link(".function main a b c/" + body);
        Program unfused = Program.link(fused.module(), fused.hosts(), LinkOption.UNFUSED);
        Vm vm = new Vm(Limits.defaults().withFuel(random.nextInt(4) == 0 ? random.nextInt(1, 24) : 300));
        for (int round = 0; round < 30; round++) {
            // Mostly one kind for all three, since mixed kinds leave the chain at once.
            int from = round % 3 == 1 ? VALUES.indexOf(-0.0) : 0;
            int to = round % 3 == 0 ? VALUES.indexOf(-0.0) : VALUES.size();
            List<Object> inputs = random.ints(3, from, to).mapToObj(VALUES::get).toList();
            assertEquals(outcome(vm, unfused, inputs), outcome(vm, fused, inputs), () -> body + " on " + inputs);
        }
    }

    private static Outcome outcome(Vm vm, Program program, List<Object> inputs) {
        vm.load(program);
        for (int slot = 0; slot < inputs.size(); slot++) {
            vm.setValue(slot, inputs.get(slot));
        }
        return Outcome.of(vm);
    }
}
