package dev.bobbin.backend.vm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.backend.generated.Outcome;
import dev.bobbin.backend.generated.Variant;
import dev.bobbin.vm.Closure;
import dev.bobbin.vm.CompileException;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.Vm;
import dev.bobbin.vm.code.Flow;
import dev.bobbin.vm.code.Operation;
import dev.bobbin.vm.dialect.Coroutine;
import dev.bobbin.vm.dialect.Dialect;
import dev.bobbin.vm.dialect.Machine;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DialectTest {
    private static final String LIBRARY = Runs.lines(".function name/push_const \"library\"/"
            + ".function halve n/load n/push_int 2/div/"
            + ".function call_back f/load f/call_value 0/push_const \"library\"/array_of 2");

    /** Extends the toy with one instruction and one rule. */
    private static final Dialect LOUD =
            new Dialect("loud", 1, ToyDialect.INSTANCE, List.of(Operation.of(0x80, "shout", 1, 1, Flow.NEXT))) {
                @Override
                public void execute(int opcode, Machine machine) {
                    if (opcode == 0x80) {
                        machine.stack().push(machine.stack().pop() + "!");
                    } else {
                        super.execute(opcode, machine);
                    }
                }

                @Override
                public Object caught(RunException error, Machine machine) {
                    return error.code().name();
                }
            };

    static List<Case> cases() throws IOException {
        return Case.read("dialect.cases");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void gives(Case row) {
        row.check(
                run(row.text(), ToyDialect.INSTANCE, Limits.defaults()),
                function -> LIBRARY.contains(".function " + function + " ") ? LIBRARY : row.text());
    }

    @Test
    void oneVmRunsTheWholeTableAsFreshOnesDo() throws IOException {
        Vm reused = newVm(Limits.defaults());
        for (Case row : cases()) {
            Program program = link(row.text());
            assertEquals(
                    Outcome.of(newVm(Limits.defaults()).load(program)), Outcome.of(reused.load(program)), row.place());
        }
    }

    @Test
    void aDialectThatDoesNotOpenItsFramesCannotSeeThem() {
        Dialect closed = new Dialect("closed", 1, Dialect.CORE, List.of(Operation.of(0x60, "look", 0, 1, Flow.NEXT))) {
            @Override
            public void execute(int opcode, Machine machine) {
                machine.stack().pushBoolean(machine.frame().isSet(0));
            }
        };
        Vm vm = new Vm().load(Variant.COMPACT_FUSED.link(Runs.lines(".locals x/look"), closed, Hosts.none()));
        assertThrows(IllegalStateException.class, vm::run);
    }

    @Test
    void oneDialectExtendsAnother() {
        String text = "push_int -7/push_int 2/div/shout/depth/a: break/b: array_of 3/.catch a b b";
        assertEquals(
                "[\"-4!\", 0, \"THROWN\"]", run(text, LOUD, Limits.defaults()).result());
        assertThrows(CompileException.class, () -> link(text));
    }

    @ParameterizedTest
    @ValueSource(ints = {0x01, 0x5F, 0x60, 0x100})
    void aDialectCannotTakeAnOpcodeThatIsNotFree(int code) {
        assertThrows(
                IllegalArgumentException.class,
                () -> new Dialect("x", 1, LOUD, List.of(Operation.of(code, "x", 0, 0, Flow.NEXT))) {});
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            CALL_DEPTH | push_null/closure f/nest
            CALL_DEPTH | push_null/closure f/twice
            CALL_DEPTH | push_null/closure f/apply 1
            CALL_DEPTH | push_null/push_null/closure f/spawn/resume
            CALL_DEPTH | library "call_back"/closure main/call_value 1
            CALL_DEPTH | closure main/attempt
            FUEL       | push_null/closure f/become
            FUEL       | push_int 100000000/store x/a: countdown x a/push_null
            FUEL       | a: continue/b: push_null/.loop a b b a
            MEMORY     | push_int 100000000/spread/push_null
            MEMORY     | a: load x/closure f/spawn/store x/jump a
            """)
    void limitsHoldThroughHandlers(String code, String body) {
        Limits limits = Limits.defaults().withFuel(200_000).withCallDepth(300).withMemory(1 << 20);
        String text = ".function main/push_null/call f/.function f x/" + body;
        assertEquals(code, run(text, ToyDialect.INSTANCE, limits).result().split(" ")[0]);
    }

    @Test
    void nestedRunsStopAtTwoHundredAndOne() {
        String text = ".function main/push_int 201/call f/.function f n/"
                + "load n/jump_unless z/load n/push_int 1/sub/closure f/nest/return/z: load n";
        Outcome outcome = run(text, ToyDialect.INSTANCE, Limits.defaults());
        assertTrue(outcome.report().contains("calls from Java may nest 200 deep"), outcome.report());
    }

    @Test
    void eachEngineHasItsOwnSiteCaches() {
        Program program = link("find \"name\"");
        Vm first = newVm(Limits.defaults());
        assertEquals("lookup ", Outcome.of(first.load(program)).output());
        assertEquals("", Outcome.of(first.load(program)).output());
        assertEquals(
                "lookup ", Outcome.of(newVm(Limits.defaults()).load(program)).output());

        Closure kept = program.instantiate().get(0);
        assertEquals("lookup ", Outcome.of(first.load(kept)).output());
        first.load(link("push_null")).run();
        assertEquals("", Outcome.of(first.load(kept)).output());
    }

    @Test
    void aCoroutineOutlivesItsRunButStaysWithItsVm() {
        Vm vm = new Vm();
        Object counter = vm.load(link(".function main/push_int 0/closure f/spawn/"
                        + ".function f n/a: load n/push_int 1/add/dup/store n/yield/pop/jump a"))
                .run();
        Program next = link(".function main c/push_null/load c/resume");
        vm.load(next).setValue(0, counter);
        assertEquals(List.of(1L, 2L, 3L), List.of(vm.run(), vm.run(), vm.run()));
        assertEquals(
                "TYPE_MISMATCH at main:4",
                Outcome.of(new Vm().load(next).setValue(0, counter)).result());
    }

    @Test
    void anAbandonedCoroutineIsFinished() {
        Vm vm = new Vm();
        Coroutine counter = (Coroutine)
                vm.load(link(".function main/push_int 0/closure f/spawn/.function f n/a: load n/yield/pop/jump a"))
                        .run();
        vm.load(link(".function main c/push_null/load c/resume")).setValue(0, counter);
        assertEquals(0L, vm.run());
        assertEquals(List.of(), counter.abandon());
        assertEquals("TYPE_MISMATCH at main:4", Outcome.of(vm).result());
    }

    static Stream<Consumer<Machine>> faultyHandlers() {
        return Stream.of(
                machine -> machine.stack().pushLong(1),
                machine -> machine.stack().drop(1),
                Machine::branch,
                machine -> machine.call((Closure) machine.stack().valueAt(0), 0),
                machine -> {
                    machine.call((Closure) machine.stack().pop(), 0);
                    machine.setCache("for the callee's program");
                },
                machine -> {
                    machine.stack().pushLong(1);
                    machine.suspend();
                    machine.suspend();
                },
                machine -> {
                    machine.stack().push(machine.stack().valueAt(0));
                    machine.suspend();
                });
    }

    @ParameterizedTest
    @MethodSource("faultyHandlers")
    void aHandlerThatBreaksItsRowIsStoppedAndTheVmGoesOn(Consumer<Machine> handler) {
        Dialect faulty =
                new Dialect("faulty", 1, ToyDialect.INSTANCE, List.of(Operation.of(0x80, "fault", 1, 1, Flow.NEXT))) {
                    @Override
                    public void execute(int opcode, Machine machine) {
                        if (opcode == 0x80) {
                            handler.accept(machine);
                        } else {
                            super.execute(opcode, machine);
                        }
                    }
                };
        String text = ".function main/push_null/push_null/closure f/spawn/dup/data_push/resume/data_pop/resume/"
                + ".function f x/closure main/fault";
        Vm vm = new Vm().load(Variant.COMPACT_FUSED.link(Runs.lines(text), faulty, Hosts.none()));
        assertThrows(IllegalStateException.class, vm::run);
        assertEquals(0, vm.load(link("depth")).runLong());
    }

    private static Outcome run(String text, Dialect dialect, Limits limits) {
        return Runs.agreed(
                variant -> Outcome.of(newVm(limits).load(variant.link(Runs.lines(text), dialect, Hosts.standard()))),
                text);
    }

    private static Program link(String text) {
        return Variant.COMPACT_FUSED.link(Runs.lines(text), ToyDialect.INSTANCE, Hosts.standard());
    }

    private static Vm newVm(Limits limits) {
        Map<String, Closure> functions = Runs.link(LIBRARY).instantiate().stream()
                .collect(Collectors.toMap(Closure::name, function -> function));
        return new Vm(limits).setEngine(new ToyDialect.Engine(functions));
    }
}
