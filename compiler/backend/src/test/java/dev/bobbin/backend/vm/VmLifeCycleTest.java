package dev.bobbin.backend.vm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bobbin.backend.generated.Outcome;
import dev.bobbin.backend.generated.Variant;
import dev.bobbin.vm.BobbinException;
import dev.bobbin.vm.Closure;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.HostFunction;
import dev.bobbin.vm.Hosts;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.Vm;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VmLifeCycleTest {
    private static final int COLLECTIONS = 5;
    private static final Limits LIMITS = Limits.defaults()
            .withFuel(1_000_000)
            .withMemory(1 << 20)
            .withCallDepth(50)
            .withOutput(100);

    /** Needs every call that the limits allow, and an empty data stack. */
    private static final String PROBE = ".function main/a: data_pop/b: push_int 48/call f/array_of 2/.catch a b b/"
            + ".function f n/load n/push_int 0/eq/jump_if end/load n/push_int 1/sub/call f/return/"
            + "end: push_int 50000/push_null/new_array/array_length/call_host print 1";

    private final Vm vm = new Vm(LIMITS);
    private WeakReference<Object> made = new WeakReference<>(null);
    private final Hosts hosts = Hosts.standard()
            .with("make", HostFunction.of(0, call -> {
                Object value = new Object();
                made = new WeakReference<>(value);
                call.returnValue(value);
            }))
            .with("collected", HostFunction.of(0, call -> call.returnBoolean(isCollected())))
            .with("nest", HostFunction.of(1, call -> call.callNested((Closure) call.valueAt(0))))
            .with("cancel", HostFunction.of(0, call -> vm.cancel()))
            .with("reenter", HostFunction.of(0, call -> vm.run()))
            .with("crash", HostFunction.of(0, call -> {
                throw new UnsatisfiedLinkError();
            }));

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            push 1/push 0/div                              | DIVISION_BY_ZERO
            push_int 0x7fffffffffffffff/dup/add            | OVERFLOW
            push_null/neg                                  | TYPE_MISMATCH
            .locals x/push 1/load x/add                    | UNSET_VARIABLE
            array_of 0/push_int 0/array_get                | OUT_OF_RANGE
            push_null/throw                                | THROWN
            call_host reenter 0                            | HOST_FAILED
            call_host crash 0                              | UnsatisfiedLinkError
            a: jump a                                      | FUEL
            a: push_null/data_push/jump a                  | MEMORY
            call f                                         | CALL_DEPTH
            a: push_null/call_host print 1/pop/jump a      | OUTPUT
            call_host cancel 0                             | CANCELLED
            """)
    void isCleanAfterAnError(String failing, String expected) {
        Outcome fresh = Outcome.of(new Vm(LIMITS).load(Runs.link(PROBE)));
        assertEquals("50000\n", fresh.output());
        for (String call : List.of("call f", "closure f/call_host nest 1")) {
            load(".function main/call_host make 0/dup/data_push/" + call + "/.function f/" + failing);
            Throwable error = assertThrows(Throwable.class, vm::run);
            assertEquals(
                    expected,
                    error instanceof BobbinException ours
                            ? ours.code().name()
                            : error.getClass().getSimpleName());
            assertTrue(isCollected());
            assertEquals(fresh, Outcome.of(vm.load(Runs.link(PROBE))));
        }
    }

    @Test
    void isCleanAfterItsDeadline() {
        Vm hurried = new Vm(Limits.defaults().withTimeout(Duration.ZERO)).load(Runs.link("a: jump a"));
        assertEquals(
                ErrorCode.DEADLINE,
                assertThrows(LimitException.class, hurried::run).code());
        assertEquals(3, hurried.load(Runs.link("push_int 1/push_int 2/add")).runLong());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ".locals x/call_host make 0/store x/push_int 1",
                "call_host make 0/push_int 1",
                "call_host make 0/pop/push_int 1",
                "call_host make 0/push_const \"a reference\"",
                "push_null/call_host make 0/push_null/throw",
                "call_host make 0/tail_call g/.function g x/push_int 1",
                "call_host make 0/closure g/call_value 0/.function g/.captures 1/push_int 1"
            })
    void aFrameLetsGoOfItsReferences(String body) {
        // The padding keeps the later instructions from overwriting the slots in question.
        String text = ".function main/a: push_null/push_null/call f/b: call_host collected 0/return/"
                + "c: call_host collected 0/.catch a b c/.function f/" + body;
        for (Variant variant : List.of(Variant.COMPACT_FUSED, Variant.COMPACT_UNFUSED)) {
            assertEquals(true, vm.load(Runs.link(variant, text, hosts)).run());
        }
    }

    @Test
    void aTailCallLetsGoOfTheCallersReferences() {
        load(".function main/.locals a b/call_host make 0/store b/tail_call f/.function f/call_host collected 0");
        assertEquals(true, vm.run());
    }

    @Test
    void aLiveReferenceIsKeptAndARunLetsGoOfItsResult() {
        assertEquals(false, load("call_host make 0/call_host collected 0").run());
        assertNotNull(load("call_host make 0").run());
        assertTrue(isCollected());
    }

    @Test
    void aClosureKeepsItsProgramsCodeAlive() {
        // Large enough for a block of direct memory to itself.
        String text = ".function main/push_int 2/closure f/.function f/.captures 1/push_int 0/"
                + "load_capture 0/add/".repeat(2000);
        Closure function = (Closure) new Vm().load(Runs.link(text)).run();
        System.gc();
        assertEquals(List.of(2L), function.captures());
        assertEquals(4000, vm.load(function).runLong());
    }

    @Test
    void inputsLastUntilTheNextLoad() {
        Program program = Runs.link(".function main a b/load a/load b/sub/store a/load a");
        vm.load(program).set("a", 5).setLong(program.slot("b"), 2);
        assertEquals(List.of(3.0, 3.0), List.of(vm.run(), vm.run()));
        assertEquals(3L, vm.setValue(0, 5).run());
        assertEquals(4.5, vm.set(0, 5).set(1, 0.5).runDouble());
        assertEquals(
                ErrorCode.TYPE_MISMATCH,
                assertThrows(RunException.class, vm::runLong).code());

        RunException unset = assertThrows(RunException.class, vm.load(program).set(0, 1)::run);
        assertEquals("test.basm:3:1: input 'b' has no value", unset.getMessage());
        assertThrows(IllegalArgumentException.class, () -> vm.set("c", 1));
        assertThrows(IndexOutOfBoundsException.class, () -> vm.set(2, 1));
        assertThrows(IllegalStateException.class, new Vm()::run);
    }

    @Test
    void refusesARunFromWithinARun() {
        RunException error = assertThrows(RunException.class, load("call_host reenter 0")::run);
        assertInstanceOf(IllegalStateException.class, error.getCause());
    }

    @Test
    void refusesASecondThreadAndLetsTheFirstFinish() {
        List<Throwable> refusals = new ArrayList<>();
        Hosts intruder = Hosts.none()
                .with(
                        "intrude",
                        HostFunction.of(
                                0,
                                call -> CompletableFuture.runAsync(() -> {
                                            refusals.add(assertThrows(IllegalStateException.class, vm::run));
                                            refusals.add(assertThrows(
                                                    IllegalStateException.class, () -> vm.runStream(new byte[9])));
                                        })
                                        .join()));
        vm.load(Runs.link(Variant.COMPACT_FUSED, "push_const \"kept\"/dup/call_host intrude 0/array_of 3", intruder));
        assertEquals("[\"kept\", \"kept\", null]", Outcome.show(vm.run()));
        assertEquals(2, refusals.size());
    }

    @Test
    void threadsShareOneProgram() throws Exception {
        Program sum = Runs.link(".function main n/push_int 0/a: load n/closure f/call_value 0/add/"
                + "load n/push_int 1/sub/dup/store n/push_int 0/gt/jump_if a/"
                + ".function f/.captures 1/closure g/load_capture 0/call_value 1/.function g x/load x");
        List<Callable<Long>> jobs = IntStream.range(0, 16)
                .<Callable<Long>>mapToObj(
                        i -> () -> new Vm().load(sum).setLong(0, 10_000 + i).runLong())
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            long n = 10_000;
            for (Future<Long> result : threads.invokeAll(jobs)) {
                assertEquals(n * ++n / 2, result.get());
            }
        } finally {
            threads.shutdown();
        }
    }

    private Vm load(String text) {
        return vm.load(Runs.link(Variant.COMPACT_FUSED, text, hosts));
    }

    private boolean isCollected() {
        for (int i = 0; i < COLLECTIONS && !made.refersTo(null); i++) {
            System.gc();
        }
        return made.refersTo(null);
    }
}
