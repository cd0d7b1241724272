package dev.bobbin.backend.vm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bobbin.backend.Emitter;
import dev.bobbin.backend.FunctionEmitter;
import dev.bobbin.backend.Label;
import dev.bobbin.backend.Source;
import dev.bobbin.backend.generated.Outcome;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.code.Operation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WithdrawTest {
    private final Emitter emitter = new Emitter(Source.of("w", ""), "toy", ToyDialect.INSTANCE);
    private final FunctionEmitter main = emitter.function("main", List.of());

    private static Operation toy(String mnemonic) {
        return ToyDialect.INSTANCE.operations().stream()
                .filter(row -> row.mnemonic().equals(mnemonic))
                .findFirst()
                .orElseThrow();
    }

    private Label here() {
        Label label = main.newLabel();
        main.bind(label);
        return label;
    }

    /** Three turns, each adding 1, 10 and 100. Those from one label up to another are withdrawn afterwards. */
    @ParameterizedTest
    @CsvSource({"0, 0, 333", "0, 1, 330", "1, 2, 303", "2, 3, 33", "1, 3, 3", "0, 3, 0", "3, 3, 333"})
    void whatFollowsKeepsItsOperandsAndLabels(int from, int to, long sum) {
        int total = main.newLocal("total");
        int turns = main.newLocal("turns");
        main.pushLong(0).emit(Opcode.STORE, total).pushLong(3).emit(Opcode.STORE, turns);
        Label[] marks = {here(), null, null, null};
        for (int i = 1, amount = 1; i < marks.length; i++, amount *= 10) {
            main.pushLong(amount).emit(toy("incr"), total);
            marks[i] = here();
        }
        main.emit(toy("countdown"), turns, marks[0].operand()).emit(Opcode.LOAD, total);
        main.withdraw(marks[from], marks[to]);
        for (Encoding encoding : Encoding.values()) {
            assertEquals(
                    sum,
                    new Vm()
                            .load(Program.link(emitter.finish(encoding), Hosts.none()))
                            .runLong());
        }
    }

    @Test
    void aWithdrawnBranchNeedsNoTarget() {
        Label start = here();
        main.emit(toy("countdown"), main.newLocal("n"), main.newLabel().operand());
        main.withdraw(start, here()).pushString("kept");
        Vm vm = new Vm().load(Program.link(emitter.finish(null), Hosts.none()));
        assertEquals("\"kept\"", Outcome.of(vm).result());
    }

    @Test
    void itsLabelsAreBoundAndInOrder() {
        Label start = here();
        main.pushLong(1);
        assertThrows(IllegalArgumentException.class, () -> main.withdraw(here(), start));
        assertThrows(IllegalArgumentException.class, () -> main.withdraw(start, main.newLabel()));
        assertThrows(IllegalArgumentException.class, () -> main.withdraw(main.newLabel(), start));
    }
}
