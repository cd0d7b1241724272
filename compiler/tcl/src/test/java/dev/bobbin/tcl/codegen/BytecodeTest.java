package dev.bobbin.tcl.codegen;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bobbin.tcl.commands.Builtins;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.runtime.Procedure;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.code.BytecodeModule;
import dev.bobbin.vm.code.ExceptionRange;
import dev.bobbin.vm.code.InstructionCursor;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the body of a procedure compiles to. */
class BytecodeTest {
    private final Interp in = Builtins.newInterp(Limits.defaults(), false);

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            expr {$a * 2 + 1}                    | load push_int mul push_int add
            set b $a; return $b                  | load store load return push_const
            while {$a < 3} {incr a}              | load push_int lt jump_unless nop nop push_int incr jump push_const
            switch $a {x {return 1}}             | load switch jump push_int return push_const jump push_const
            foreach b $a {break}                 | load foreach_start foreach_step nop nop jump jump pop push_const
            """)
    void needsNoCall(String body, String mnemonics) {
        BytecodeModule module = compile(body);
        List<String> found = new ArrayList<>();
        for (InstructionCursor at = new InstructionCursor(module, module.main()); at.next(); ) {
            found.add(at.operation().mnemonic());
        }
        assertEquals(mnemonics, String.join(" ", found));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            switch $a {x {} y {}}     | StringTable
            foreach {b c} $a {}       | SlotGroups
            dict update a k b {}      | Slots
            """)
    void hasItsTable(String body, String kind) {
        assertEquals(
                List.of(kind),
                compile(body).main().auxData().stream()
                        .map(table -> table.getClass().getSimpleName())
                        .toList());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            catch {set a}             | CATCH
            while 1 {eval break}      | LOOP
            """)
    void hasItsRange(String body, ExceptionRange.Kind kind) {
        assertEquals(
                List.of(kind),
                compile(body).main().ranges().stream()
                        .map(ExceptionRange::kind)
                        .distinct()
                        .toList());
    }

    @Test
    void aDynamicScriptIsCompiledOnce() {
        in.eval(Value.of(
                "proc p n {for {set i 0} {$i < $n} {incr i} {set c set; eval \"$c x 1\"; expr \"1 + [set x]\"}}; p 1"));
        long before = in.scripts.compilations;
        in.call(Value.of("p"), Value.of(100));
        assertEquals(before, in.scripts.compilations);
    }

    private BytecodeModule compile(String body) {
        in.call(Value.of("proc"), Value.of("p"), Value.of("a"), Value.of(body));
        in.eval(Value.of("catch {p 3}"));
        return ((Procedure) in.namespaces.global.commands.get("p").command).unit.compiled.module();
    }
}
