package dev.bobbin.backend.vm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bobbin.backend.Assembler;
import dev.bobbin.backend.CompileOptions;
import dev.bobbin.backend.Source;
import dev.bobbin.backend.generated.Outcome;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.FunctionCode;
import dev.bobbin.vm.code.InstructionCursor;
import dev.bobbin.vm.code.Opcode;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstructionsTest {
    static List<Case> cases() throws IOException {
        return Case.read("instructions.cases");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void gives(Case row) {
        row.check(Runs.outcome(row.text(), Limits.defaults()), function -> row.text());
    }

    @Test
    void theTableHasEveryOpcode() throws IOException {
        Set<Opcode> missing = EnumSet.allOf(Opcode.class);
        for (Case row : cases()) {
            BytecodeModule module = Runs.link(row.text()).module();
            for (FunctionCode function : module.functions()) {
                for (InstructionCursor cursor = new InstructionCursor(module, function); cursor.next(); ) {
                    missing.remove(cursor.operation());
                }
            }
        }
        assertEquals(Set.of(), missing);
    }

    @Test
    void oneVmRunsTheWholeTableAsFreshOnesDo() throws IOException {
        Vm reused = new Vm();
        for (Case row : cases()) {
            Program program = Runs.link(row.text());
            assertEquals(Outcome.of(new Vm().load(program)), Outcome.of(reused.load(program)), row.place());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 63, 64, 65, 300})
    void anUnsetLocalIsNoticedAtAnySlot(int slot) {
        String locals = ".locals" + " \"\"".repeat(slot + 1);
        String program = ".function main/push_false/call f/pop/push_true/call f/.function f skip/" + locals
                + "/load skip/jump_if a/push_null/store %1$d/a: load %1$d".formatted(slot + 1);
        assertEquals("UNSET_VARIABLE at f:13 main:6", Runs.result(program));
    }

    @Test
    void codePastSixtyFourKilobytesRunsWide() {
        String text =
                "push_int 0\njump_over: push_true\njump_unless end\n" + "push_int 3\nadd\n".repeat(20_000) + "end:";
        Program program = Assembler.compile(Source.of("long.basm", text), CompileOptions.defaults());
        assertEquals(Encoding.WIDE, program.module().main().encoding());
        assertEquals(60_000, new Vm().load(program).runLong());
    }
}
